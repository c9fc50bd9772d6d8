// Metrics of your own, and the options that carry them into the library.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "graph.hpp"
#include "setting.hpp"

namespace degseq {

/// A metric of your own, which displaces a built-in one of the same name. It runs on the calling
/// thread; if it throws, the work ends and the caller gets that exception.
struct Metric {
    std::string name;
    std::function<double(const Graph &)> measure;
    /// If `measure_all` is set, it takes the place of `measure`, and gives a value for each label.
    std::vector<std::string> labels = {};
    std::function<std::vector<double>(const Graph &)> measure_all = {};

    /// A metric with several values, such as one for each vertex. Each gets a row `name[label]`.
    static Metric several(std::string its_name, std::vector<std::string> its_labels,
                          std::function<std::vector<double>(const Graph &)> values) {
        return {std::move(its_name), {}, std::move(its_labels), std::move(values)};
    }

    /// The same, with labels from 0.
    static Metric numbered(std::string its_name, std::size_t count,
                           std::function<std::vector<double>(const Graph &)> values) {
        std::vector<std::string> numbers;
        while (numbers.size() < count) numbers.push_back(std::to_string(numbers.size()));
        return several(std::move(its_name), std::move(numbers), std::move(values));
    }
};

namespace detail {

/// The library keeps the addresses of its metrics, so it stays where it is made.
class Analysis {
public:
    /// From any struct of options, and the limits that only some have. Zeros leave the defaults.
    template <class Options>
    explicit Analysis(const Options &options, const Settings &limits = {})
        : handle_(make(degseq_analysis_free, {},
                       [](auto, auto, auto out) { return degseq_analysis_new(out); })) {
        if (!options.metrics.empty()) set({"metrics", options.metrics});
        set({"sources", options.sources});
        for (const Setting &limit : limits) {
            if (limit.value != "0") set(limit);
        }
        for (const Setting &setting : options.further) set(setting);
        for (const Metric &metric : options.own) relays_.push_back({&metric, &thrown_});
        for (Relay &relay : relays_) check(add(relay));
    }

    Analysis(const Analysis &) = delete;
    Analysis &operator=(const Analysis &) = delete;

    const degseq_analysis *handle() const noexcept { return handle_.get(); }

    /// Runs `work()`. What a metric threw takes the place of the cancellation that it caused.
    template <class Work>
    auto run(Work &&work) {
        try {
            return work();
        } catch (...) {
            if (thrown_) std::rethrow_exception(thrown_);
            throw;
        }
    }

private:
    struct Relay {
        const Metric *metric;
        std::exception_ptr *thrown;
    };

    void set(const Setting &setting) { detail::apply(degseq_analysis_set, handle_.get(), setting); }

    degseq_status add(Relay &relay) {
        const Metric &metric = *relay.metric;
        if (!metric.measure_all) return degseq_analysis_add_metric(handle_.get(), metric.name.c_str(), &call, &relay);
        std::vector<std::string> rows;
        for (const std::string &label : metric.labels) rows.push_back(metric.name + "[" + label + "]");
        return degseq_analysis_add_metrics(handle_.get(), c_strings(rows).data(), rows.size(), &call, &relay);
    }

    static void fill(const Metric &metric, const Graph &graph, double *room) {
        if (!metric.measure_all) return void(*room = metric.measure(graph));
        std::vector<double> values = metric.measure_all(graph);
        if (values.size() != metric.labels.size()) {
            throw Error(Status::invalid_argument, "the metric `" + metric.name + "` gave " +
                                                      std::to_string(values.size()) + " values, not " +
                                                      std::to_string(metric.labels.size()));
        }
        std::copy(values.begin(), values.end(), room);
    }

    // The metric gets a graph of its own, which it may keep. An exception must not unwind through
    // the library, so it waits in `thrown_`.
    static std::int32_t call(void *user_data, const degseq_graph *lent, double *value) {
        const auto &relay = *static_cast<Relay *>(user_data);
        try {
            fill(*relay.metric, Graph(copy_of(lent)), value);
            return 0;
        } catch (...) {
            *relay.thrown = std::current_exception();
            return 1;
        }
    }

    Owned<degseq_analysis> handle_;
    std::vector<Relay> relays_;
    std::exception_ptr thrown_;
};

}  // namespace detail
}  // namespace degseq
