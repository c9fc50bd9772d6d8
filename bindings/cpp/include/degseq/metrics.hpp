#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "analysis.hpp"
#include "graph.hpp"
#include "table.hpp"

namespace degseq {

/// As a number of sources, makes path metrics exact on any graph.
inline constexpr std::size_t all_sources = SIZE_MAX;

struct MeasureOptions {
    /// Names and groups with commas between them, such as "paths,triangles"; empty for all.
    std::string metrics = {};
    /// Paths are followed from this many random vertices; 0 lets the size of the graph decide.
    std::size_t sources = 0;
    Seed seed = {};
    /// 0 means one per core.
    std::uint32_t threads = 1;
    /// These are taken beside the built-in ones.
    std::vector<Metric> own = {};
    /// Any of names("analysis_options").
    Settings further = {};
};

/// A report with a field for each metric, NaN if it is undefined.
inline Report measure(const Graph &graph, const MeasureOptions &options = {},
                      const Progress &progress = {}) {
    detail::Analysis analysis(options);
    auto report = analysis.run([&] {
        return detail::make(degseq_report_free, progress, [&](auto watch, auto data, auto out) {
            return degseq_analysis_measure(analysis.handle(), graph.handle(), detail::resolve(options.seed),
                                           options.threads, watch, data, out);
        });
    });
    return Report(report.get());
}

/// Each "size" of a component, from the largest down, and the "count" of those that have it.
inline Table component_sizes(const Graph &graph) {
    auto table = detail::make(degseq_table_free, {}, [&](auto, auto, auto out) {
        return degseq_graph_component_sizes(graph.handle(), out);
    });
    return Table(table.get());
}

}  // namespace degseq
