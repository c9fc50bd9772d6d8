// Options by name.
#pragma once

#include <initializer_list>
#include <locale>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "handle.hpp"
#include "table.hpp"

namespace degseq {

/// The name of an option and its value, which may be text, a bool or a number.
struct Setting {
    Setting(std::string option, std::string text) : name(std::move(option)), value(std::move(text)) {}

    template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
    Setting(std::string option, Number number) : name(std::move(option)) {
        std::ostringstream text;
        text.imbue(std::locale::classic());
        text.precision(17);
        text << std::boolalpha << number;
        value = text.str();
    }

    std::string name, value;
};

/// For a call that takes several.
class Settings {
public:
    Settings() = default;
    Settings(std::initializer_list<Setting> settings) : all_(settings) {}

    Settings &add(Setting setting) { return all_.push_back(std::move(setting)), *this; }
    auto begin() const noexcept { return all_.begin(); }
    auto end() const noexcept { return all_.end(); }

private:
    std::vector<Setting> all_;
};

/// The names that the running library knows, in the column "name". `topic` is "methods",
/// "heuristics", "starts", "constraints", "metrics", "formats", one that ends in "_options", or "topics".
inline Table names(const std::string &topic) {
    auto table = detail::make(degseq_table_free, {}, [&](auto, auto, auto out) {
        return degseq_names(topic.c_str(), out);
    });
    return Table(table.get());
}

namespace detail {

template <class Handle>
void apply(degseq_status (*set)(Handle *, const char *, const char *), Handle *handle,
           const Setting &setting) {
    check(set(handle, setting.name.c_str(), setting.value.c_str()));
}

}  // namespace detail
}  // namespace degseq
