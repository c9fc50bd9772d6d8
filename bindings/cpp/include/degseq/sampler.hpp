#pragma once

#include <cstdint>

#include "chain.hpp"
#include "method.hpp"
#include "stream.hpp"
#include "study.hpp"

namespace degseq {

enum class Heuristic : std::int32_t {
    tuned = DEGSEQ_HEURISTIC_TUNED,
    naive = DEGSEQ_HEURISTIC_NAIVE,
    gkantsidis = DEGSEQ_HEURISTIC_GKANTSIDIS,
    geometric = DEGSEQ_HEURISTIC_GEOMETRIC,
    optimal = DEGSEQ_HEURISTIC_OPTIMAL,
    doubling = DEGSEQ_HEURISTIC_DOUBLING,
};

enum class Start : std::int32_t {
    lowest = DEGSEQ_START_LOWEST,
    highest = DEGSEQ_START_HIGHEST,
    random = DEGSEQ_START_RANDOM,
};

namespace detail {

struct SamplerCalls {
    using Handle = degseq_sampler;
    static constexpr auto set = degseq_sampler_set;
    static constexpr auto set_seed = degseq_sampler_set_seed;
    static constexpr auto set_next_index = degseq_sampler_set_next_index;
    static constexpr auto set_threads = degseq_sampler_set_threads;
    static constexpr auto set_progress = degseq_sampler_set_progress;
    static constexpr auto run_batch = degseq_sampler_run_batch;
};

}  // namespace detail

/// A numbered stream of independent random graphs in which vertex i has degree `degrees[i]`. By
/// default they are simple and connected. Each option is the degseq_sampler_set_ call of its name.
class Sampler : public detail::Stream<Sampler, detail::SamplerCalls> {
public:
    explicit Sampler(const Degrees &degrees)
        : Stream(detail::make(degseq_sampler_free, {}, [&](auto, auto, auto out) {
              return degseq_sampler_new(degrees.data(), degrees.size(), out);
          })) {}

    explicit Sampler(std::initializer_list<double> degrees) : Sampler(Degrees(degrees)) {}

    Sampler &method(Method value) { return set(degseq_sampler_set_method, value); }
    Sampler &connected(bool value) { return set(degseq_sampler_set_connected, value); }
    Sampler &swaps_per_edge(double value) { return set(degseq_sampler_set_swaps_per_edge, value); }
    Sampler &heuristic(Heuristic value) { return set(degseq_sampler_set_heuristic, value); }
    Sampler &start(Start value) { return set(degseq_sampler_set_start, value); }
    Sampler &max_attempts(std::uint64_t value) { return set(degseq_sampler_set_max_attempts, value); }

    /// Switching chain number `index`, at the start graph; the method and heuristic play no part.
    Chain chain(std::uint64_t index = 0, const Progress &progress = {}) {
        detail::Owned<degseq_chain> owner(nullptr, degseq_chain_free);
        run(progress, [&] {
            degseq_chain *started = nullptr;
            degseq_status status = degseq_sampler_chain(handle(), index, &started);
            owner.reset(started);
            return status;
        });
        return Chain(std::move(owner));
    }

    /// After how many "swaps_per_edge" chains from a dense and a sparse core agree. Failing to is a
    /// result, not an exception: read the flag "converged".
    Findings converge(const ConvergeOptions &options = {}, const Progress &progress = {}) {
        detail::Analysis analysis(options, {{"max_swaps_per_edge", options.max_swaps_per_edge}});
        return study(analysis, progress, [&](detail::StudyOutputs &out) {
            return degseq_analysis_converge(analysis.handle(), handle(), &out.report,
                                            &out.summary, &out.series);
        });
    }

    /// The same, with `start` in place of the dense core. It has the degrees, in any order.
    Findings converge_from(const Graph &start, const ConvergeOptions &options = {},
                           const Progress &progress = {}) {
        detail::Analysis analysis(options, {{"max_swaps_per_edge", options.max_swaps_per_edge}});
        return study(analysis, progress, [&](detail::StudyOutputs &out) {
            return degseq_analysis_converge_from(analysis.handle(), handle(), start.handle(),
                                                 &out.report, &out.summary, &out.series);
        });
    }
};

/// A uniformly random simple connected graph in which vertex i has degree `degrees[i]`.
inline Graph connected_graph(const Degrees &degrees, Seed seed = {}, const Progress &progress = {}) {
    return Sampler(degrees).seed(detail::resolve(seed)).sample(progress);
}

}  // namespace degseq
