// Metrics of your own, and the options that carry them into the library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <string>
#include <vector>

#include "graph.hpp"
#include "setting.hpp"

namespace degseq {

/// A metric of your own, which displaces a built-in one of the same name. It runs on the calling
/// thread; if it throws, the work ends and the caller gets that exception.
struct Metric {
    std::string name;
    std::function<double(const Graph &)> measure;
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
        for (Relay &relay : relays_) {
            check(degseq_analysis_add_metric(handle_.get(), relay.metric->name.c_str(), &call, &relay));
        }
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

    // The metric gets a graph of its own, which it may keep. An exception must not unwind through
    // the library, so it waits in `thrown_`.
    static std::int32_t call(void *user_data, const degseq_graph *lent, double *value) {
        const auto &relay = *static_cast<Relay *>(user_data);
        try {
            *value = relay.metric->measure(Graph(copy_of(lent)));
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
