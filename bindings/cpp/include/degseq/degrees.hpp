// Checking and drawing degree sequences.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "arguments.hpp"
#include "handle.hpp"
#include "report.hpp"

namespace degseq {

/// Throws, naming the condition that fails, unless a simple (and connected) graph has the degrees.
inline void check(const Degrees &degrees, bool connected = true) {
    detail::check(degseq_check(degrees.data(), degrees.size(), connected));
}

/// Whether a simple (and connected) graph has the degrees.
inline bool is_realizable(const Degrees &degrees, bool connected = true) {
    degseq_status status = degseq_check(degrees.data(), degrees.size(), connected);
    if (status == DEGSEQ_NOT_GRAPHICAL || status == DEGSEQ_NOT_CONNECTABLE) return false;
    detail::check(status);
    return true;
}

/// A distribution of degrees: see the DEGSEQ_LAW_ constants.
struct Law {
    static Law power_law(double exponent, std::uint32_t min, std::uint32_t max) {
        return {DEGSEQ_LAW_POWER, exponent, min, max, 0};
    }
    static Law heavy_tail(double exponent, std::uint32_t min, std::uint32_t max, double mean) {
        return {DEGSEQ_LAW_HEAVY_TAIL, exponent, min, max, mean};
    }
    static Law binomial(std::uint32_t min, std::uint32_t max, double mean) {
        return {DEGSEQ_LAW_BINOMIAL, 0, min, max, mean};
    }
    static Law regular(std::uint32_t degree) { return {DEGSEQ_LAW_REGULAR, 0, degree, degree, 0}; }

    std::int32_t family;
    double exponent;
    std::uint32_t min, max;
    double mean;
};

enum class Requirement : std::int32_t {
    even_sum = DEGSEQ_REQUIRE_EVEN_SUM,
    graphical = DEGSEQ_REQUIRE_GRAPHICAL,
    connectable = DEGSEQ_REQUIRE_CONNECTABLE,
};

struct DrawOptions {
    Seed seed = {};
    Requirement requirement = Requirement::even_sum;
    /// The most sequences to draw before Status::out_of_reach; 0 means 1,000.
    std::uint64_t max_draws = 0;
};

struct DrawnDegrees {
    std::vector<std::uint32_t> degrees;
    Report report;
};

/// Draws `n` degrees, again and again until they meet the requirement.
inline DrawnDegrees draw_degrees(const Law &law, std::size_t n, const DrawOptions &options = {},
                                 const Progress &progress = {}) {
    if (n > UINT32_MAX) throw Error(Status::too_large, "the number of vertices is above 2^32 - 1");
    std::vector<std::uint32_t> degrees(n);
    auto report = detail::make(degseq_report_free, progress, [&](auto watch, auto data, auto out) {
        return degseq_draw_degrees(law.family, law.exponent, law.min, law.max, law.mean,
                                   static_cast<std::int32_t>(options.requirement), options.max_draws,
                                   detail::resolve(options.seed), watch, data, n, degrees.data(), out);
    });
    return {std::move(degrees), Report(report.get())};
}

}  // namespace degseq
