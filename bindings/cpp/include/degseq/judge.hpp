// How to read a table or a graph that is held in memory, by the rules for files.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <vector>

#include "graph.hpp"
#include "setting.hpp"

namespace degseq {

/// The table of a graph has a row for each vertex, and a column for each attribute.
enum class Holder : std::int32_t {
    frame = DEGSEQ_HOLDER_FRAME,
    array = DEGSEQ_HOLDER_ARRAY,
    graph = DEGSEQ_HOLDER_GRAPH,
    digraph = DEGSEQ_HOLDER_DIGRAPH,
};

enum class Form : std::int32_t {
    edges = DEGSEQ_FORM_EDGES,
    matrix = DEGSEQ_FORM_MATRIX,
    graph = DEGSEQ_FORM_GRAPH,
};

/// How an object is to be read, as a plain value.
struct Verdict {
    Form form;
    /// An adjacency matrix for which none was set is undirected; refuse it unless it is symmetric.
    Kind kind;
    /// The columns that hold the ends of edges, from 0.
    std::array<std::size_t, 2> ends;
    /// 1 if the first column of a matrix names its rows, and else 0.
    std::size_t name_columns;
    /// For an adjacency matrix, the row of the same vertex as each column of cells. For a graph with
    /// two sides, the side of each vertex.
    std::vector<std::uint32_t> places;
    /// For Graph::with_origin.
    Origin origin;
    /// What may be misread.
    std::vector<Message> warnings;
};

/// Add every column in order, with at least its first `Judge::rows` cells; for a graph, with all.
class Judge {
public:
    static constexpr std::size_t rows = DEGSEQ_JUDGED_ROWS;

    /// The options are "kind", "input_format", "ends" and "simplify".
    Judge(Holder holder, std::size_t row_count, std::size_t column_count, const Settings &options = {})
        : handle_(detail::make(degseq_judge_free, {}, [&](auto, auto, auto out) {
              return degseq_judge_new(static_cast<std::int32_t>(holder), row_count, column_count, out);
          })) {
        for (const Setting &option : options) detail::apply(degseq_judge_set, handle_.get(), option);
    }

    /// NaN is a missing value.
    Judge &add_numbers(const Table::Reals &column) {
        return after(degseq_judge_add_numbers(handle_.get(), column.data(), column.size(), 1));
    }

    /// "" is a missing value. Give the first column of a frame whole, as it may name the rows.
    Judge &add_texts(const Table::Texts &column) {
        return after(degseq_judge_add_texts(handle_.get(), detail::c_strings(column).data(), column.size()));
    }

    Judge &row_names(const Table::Texts &all) { return name(DEGSEQ_AXIS_ROWS, all); }
    Judge &column_names(const Table::Texts &all) { return name(DEGSEQ_AXIS_COLUMNS, all); }

    /// The edges of a graph. An edge within the sides that `own_attribute` marks is an error.
    template <class Pairs = std::initializer_list<Edge>>
    Judge &edges(const Pairs &pairs, const std::string &own_attribute = {}) {
        std::vector<std::uint32_t> ends = detail::ends_of(pairs);
        const char *own = own_attribute.empty() ? nullptr : own_attribute.c_str();
        return after(degseq_judge_set_edges(handle_.get(), ends.data(), ends.size() / 2, own));
    }

    /// Throws if the object could as well mean two things, with the options that settle it.
    Verdict verdict() const {
        auto owner = detail::make(degseq_verdict_free, {}, [&](auto, auto, auto out) {
            return degseq_judge_run(handle_.get(), out);
        });
        const degseq_verdict *found = owner.get();
        const std::uint32_t *places = degseq_verdict_places(found);
        return {static_cast<Form>(degseq_verdict_form(found)),
                static_cast<Kind>(degseq_verdict_kind(found)),
                {degseq_verdict_end(found, 0), degseq_verdict_end(found, 1)},
                degseq_verdict_name_columns(found),
                {places, places + degseq_verdict_place_count(found)},
                {degseq_verdict_source(found), degseq_verdict_is_assumed(found) != 0},
                detail::messages(degseq_verdict_warning, found)};
    }

private:
    Judge &after(degseq_status status) { return detail::check(status), *this; }

    Judge &name(std::int32_t axis, const Table::Texts &all) {
        return after(degseq_judge_set_names(handle_.get(), axis, detail::c_strings(all).data(), all.size()));
    }

    detail::Owned<degseq_judge> handle_;
};

}  // namespace degseq
