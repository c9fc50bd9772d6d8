// The options and results of the studies of a Sampler or a Rewirer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "metrics.hpp"

namespace degseq {

// An empty or zero option takes the default of its call in degseq.h. `metrics`, `sources`, `own` and
// `further` are as in MeasureOptions; the seed and the threads are those of the sampler or rewirer.

struct ConvergeOptions {
    std::string metrics = {};
    std::size_t sources = 0;
    double max_swaps_per_edge = 0;
    std::vector<Metric> own = {};
    Settings further = {};
};

struct FindKOptions {
    std::string metrics = {};
    std::size_t sources = 0;
    double max_swaps_per_edge = 0;
    std::uint32_t max_k = 0;
    std::vector<Metric> own = {};
    Settings further = {};
};

struct NullModelOptions {
    std::string metrics = {};
    std::size_t sources = 0;
    std::vector<Metric> own = {};
    Settings further = {};
};

/// The verdict, the figures for each metric, and the observations behind them.
struct Findings {
    Report report;
    Table summary, series;
};

namespace detail {

/// Owns the three outputs of a study, even if a callback throws.
struct StudyOutputs {
    StudyOutputs() = default;
    StudyOutputs(const StudyOutputs &) = delete;
    StudyOutputs &operator=(const StudyOutputs &) = delete;
    ~StudyOutputs() {
        degseq_report_free(report);
        degseq_table_free(summary);
        degseq_table_free(series);
    }

    Findings copy() const { return {Report(report), Table(summary), Table(series)}; }

    degseq_report *report = nullptr;
    degseq_table *summary = nullptr, *series = nullptr;
};

}  // namespace detail
}  // namespace degseq
