#pragma once

#include <cstdint>

#include "arguments.hpp"
#include "handle.hpp"
#include "report.hpp"

namespace degseq {

struct CountOptions {
    Seed seed = {};
    /// With false, counts all simple graphs.
    bool connected = true;
    /// 0 lets the size of the graph decide.
    std::uint64_t samples = 0;
    /// 0 means one per core.
    std::uint32_t threads = 1;
};

/// Estimates the number of labelled simple connected graphs. The report has "log_count",
/// its "standard_error" and the "effective_sample_size"; distrust it if it has a warning.
inline Report count_graphs(const Degrees &degrees, const CountOptions &options = {},
                           const Progress &progress = {}) {
    auto report = detail::make(degseq_report_free, progress, [&](auto watch, auto data, auto out) {
        return degseq_count_graphs(degrees.data(), degrees.size(), options.connected, options.samples,
                                   detail::resolve(options.seed), options.threads, watch, data, out);
    });
    return Report(report.get());
}

}  // namespace degseq
