#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "error.hpp"

namespace degseq {

/// Named fields that describe a result. It is a plain value, and outlives what it describes.
class Report {
public:
    using Value = std::variant<std::uint64_t, double, bool, std::string>;
    using Field = std::pair<std::string, Value>;

    Report() = default;

    /// Copies a report of the C library; null gives an empty one.
    explicit Report(const degseq_report *report)
        : warnings_(detail::messages(degseq_report_warning, report)) {
        if (report) json_ = degseq_report_json(report);
        for (std::size_t index = 0; index < degseq_report_field_count(report); index++) {
            const char *name = degseq_report_field_name(report, index);
            if (auto value = read(report, name, degseq_report_field_type(report, index))) {
                fields_.emplace_back(name, std::move(*value));
            }
        }
    }

    auto begin() const noexcept { return fields_.begin(); }
    auto end() const noexcept { return fields_.end(); }
    bool empty() const noexcept { return fields_.empty(); }
    bool contains(std::string_view name) const noexcept { return find(name) != nullptr; }

    /// These throw Status::no_such_field, or Status::invalid_argument for a field of another type.
    std::uint64_t count(std::string_view name) const { return get<std::uint64_t>(name); }
    bool flag(std::string_view name) const { return get<bool>(name); }
    std::string text(std::string_view name) const { return get<std::string>(name); }
    double real(std::string_view name) const {
        const auto *whole = std::get_if<std::uint64_t>(find(name));
        return whole ? static_cast<double>(*whole) : get<double>(name);
    }

    std::string method() const { return text("method"); }
    /// "exact", "asymptotic", "weighted" or "approximate".
    std::string guarantee() const { return text("guarantee"); }
    std::uint64_t seed() const { return count("seed"); }
    /// A reason to distrust the result, if there is one.
    std::optional<std::string> warning() const {
        return contains("warning") ? std::optional(text("warning")) : std::nullopt;
    }
    /// The kind and details of each of its sentences.
    std::vector<Message> warnings() const { return warnings_; }

    /// The fields as a JSON object on one line.
    std::string json() const { return json_; }

    friend bool operator==(const Report &a, const Report &b) { return a.fields_ == b.fields_; }
    friend bool operator!=(const Report &a, const Report &b) { return !(a == b); }

private:
    static std::optional<Value> read(const degseq_report *report, const char *name, int type) {
        std::uint64_t whole = 0;
        double number = 0;
        const char *words = nullptr;
        switch (type) {
        case DEGSEQ_FIELD_COUNT:
        case DEGSEQ_FIELD_FLAG:
            detail::check(degseq_report_get_count(report, name, &whole));
            return type == DEGSEQ_FIELD_FLAG ? Value(whole != 0) : Value(whole);
        case DEGSEQ_FIELD_REAL:
            detail::check(degseq_report_get_real(report, name, &number));
            return Value(number);
        case DEGSEQ_FIELD_TEXT:
            detail::check(degseq_report_get_text(report, name, &words));
            return Value(std::string(words));
        default:  // A type from a later release.
            return std::nullopt;
        }
    }

    const Value *find(std::string_view name) const noexcept {
        for (const Field &field : fields_) {
            if (field.first == name) return &field.second;
        }
        return nullptr;
    }

    template <class Type>
    const Type &get(std::string_view name) const {
        const Value *value = find(name);
        if (const Type *typed = std::get_if<Type>(value)) return *typed;
        std::string field = "field \"" + std::string(name) + '"';
        if (value) throw Error(Status::invalid_argument, "the " + field + " has another type");
        throw Error(Status::no_such_field, "the report has no " + field);
    }

    std::vector<Field> fields_;
    std::vector<Message> warnings_;
    std::string json_ = "{}";
};

}  // namespace degseq
