// Degrees and seeds on their way into the library.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <sstream>
#include <type_traits>
#include <vector>

#include "error.hpp"

namespace degseq {

/// A seed, or none to take one from the operating system. The report gives it either way.
using Seed = std::optional<std::uint64_t>;

namespace detail {

inline std::uint64_t resolve(Seed seed) {
    std::uint64_t value = seed.value_or(0);
    if (!seed) check(degseq_random_seed(&value));
    return value;
}

/// What keeps `value` from being a uint32_t; null if nothing does.
template <class Number>
const char *fault_of(Number value) noexcept {
    static_assert(std::is_arithmetic_v<Number>, "degrees and vertices are numbers");
    if constexpr (std::is_floating_point_v<Number>) {
        if (std::isnan(value)) return "not a number";
        if (std::trunc(value) != value) return "not a whole number";
    }
    if constexpr (std::is_signed_v<Number>) {
        if (value < 0) return "negative";
    }
    return static_cast<double>(value) > UINT32_MAX ? "above 2^32 - 1" : nullptr;
}

template <class Number>
std::uint32_t narrow(Number value, const char *array, std::size_t position) {
    if (const char *fault = fault_of(value)) {
        std::ostringstream message;
        message.precision(15);
        message << array << '[' << position << "] is " << fault << ": " << +value;
        throw Error(Status::invalid_argument, message.str());
    }
    return static_cast<std::uint32_t>(value);
}

template <class Range, class = void>
inline constexpr bool is_uint32_array = false;

template <class Range>
inline constexpr bool
    is_uint32_array<Range, std::void_t<decltype(std::data(std::declval<const Range &>()))>> =
        std::is_convertible_v<decltype(std::data(std::declval<const Range &>())),
                              const std::uint32_t *>;

}  // namespace detail

/// A parameter that takes degrees as a braced list or as any range of numbers. Arrays of uint32_t
/// are borrowed, as by a string_view; anything else is checked and converted.
class Degrees {
public:
    Degrees(std::initializer_list<double> degrees) { convert(degrees); }

    template <class Range, class = decltype(std::begin(std::declval<const Range &>()))>
    Degrees(const Range &degrees) {
        if constexpr (detail::is_uint32_array<Range>) {
            borrowed_ = std::data(degrees);
            size_ = std::size(degrees);
        } else {
            convert(degrees);
        }
    }

    template <class Number, class = std::enable_if_t<std::is_same_v<Number, std::uint32_t>>>
    Degrees(const Number *degrees, std::size_t count) : borrowed_(degrees), size_(count) {}

    const std::uint32_t *data() const noexcept { return owned_.empty() ? borrowed_ : owned_.data(); }
    std::size_t size() const noexcept { return size_; }

private:
    template <class Range>
    void convert(const Range &degrees) {
        for (auto degree : degrees) owned_.push_back(detail::narrow(degree, "degrees", size_++));
    }

    std::vector<std::uint32_t> owned_;
    const std::uint32_t *borrowed_ = nullptr;
    std::size_t size_ = 0;
};

}  // namespace degseq
