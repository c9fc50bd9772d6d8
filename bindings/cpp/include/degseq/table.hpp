#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "error.hpp"

namespace degseq {

/// Named columns of equal length, as a plain value. NaN stands for a number that is undefined.
class Table {
public:
    using Reals = std::vector<double>;
    using Texts = std::vector<std::string>;
    using Column = std::pair<std::string, std::variant<Reals, Texts>>;

    Table() = default;

    /// Copies a table of the C library, without columns of a type from a later release.
    explicit Table(const degseq_table *table) : rows_(degseq_table_row_count(table)) {
        for (std::size_t column = 0; column < degseq_table_column_count(table); column++) {
            const char *name = degseq_table_column_name(table, column);
            auto type = degseq_table_column_type(table, column);
            if (type == DEGSEQ_FIELD_REAL) {
                const double *numbers = degseq_table_reals(table, column);
                columns_.emplace_back(name, Reals(numbers, numbers + rows_));
            } else if (type == DEGSEQ_FIELD_TEXT) {
                Texts cells;
                for (std::size_t row = 0; row < rows_; row++) {
                    cells.emplace_back(degseq_table_text(table, column, row));
                }
                columns_.emplace_back(name, std::move(cells));
            }
        }
    }

    std::size_t row_count() const noexcept { return rows_; }
    auto begin() const noexcept { return columns_.begin(); }
    auto end() const noexcept { return columns_.end(); }

    /// These throw Status::no_such_field, or Status::invalid_argument for a column of another type.
    /// They copy, so that a loop over the column of a temporary table is safe.
    Reals reals(std::string_view name) const { return get<Reals>(name); }
    Texts texts(std::string_view name) const { return get<Texts>(name); }

private:
    template <class Cells>
    const Cells &get(std::string_view name) const {
        for (const auto &[heading, cells] : columns_) {
            if (heading != name) continue;
            if (const Cells *typed = std::get_if<Cells>(&cells)) return *typed;
            throw Error(Status::invalid_argument, "the column \"" + heading + "\" has another type");
        }
        throw Error(Status::no_such_field, "the table has no column \"" + std::string(name) + '"');
    }

    std::size_t rows_ = 0;
    std::vector<Column> columns_;
};

}  // namespace degseq
