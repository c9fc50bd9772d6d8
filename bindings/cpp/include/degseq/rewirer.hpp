#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "chain.hpp"
#include "method.hpp"
#include "stream.hpp"
#include "study.hpp"
#include "two_sided.hpp"

namespace degseq {

/// What rewiring keeps besides the degrees: see the DEGSEQ_KEEP_ constants. Join them with `|`.
enum class Keep : std::uint32_t {
    nothing = 0,
    connected = DEGSEQ_KEEP_CONNECTED,
    triangles = DEGSEQ_KEEP_TRIANGLES,
    joint_degrees = DEGSEQ_KEEP_JOINT_DEGREES,
    component_sizes = DEGSEQ_KEEP_COMPONENT_SIZES,
    projection_degrees = DEGSEQ_KEEP_PROJECTION_DEGREES,
    reciprocity = DEGSEQ_KEEP_RECIPROCITY,
};

constexpr Keep operator|(Keep a, Keep b) noexcept {
    return static_cast<Keep>(static_cast<std::uint32_t>(a) | static_cast<std::uint32_t>(b));
}

namespace detail {

struct RewirerCalls {
    using Handle = degseq_rewirer;
    static constexpr auto set = degseq_rewirer_set;
    static constexpr auto set_seed = degseq_rewirer_set_seed;
    static constexpr auto set_next_index = degseq_rewirer_set_next_index;
    static constexpr auto set_threads = degseq_rewirer_set_threads;
    static constexpr auto set_progress = degseq_rewirer_set_progress;
    static constexpr auto run_batch = degseq_rewirer_run_batch;
};

}  // namespace detail

/// A numbered stream of independent rewirings of one graph, of any kind. Edge i of each continues
/// edge i of the input. Each option is the degseq_rewirer_set_ call of its name.
class Rewirer : public detail::Stream<Rewirer, detail::RewirerCalls> {
public:
    explicit Rewirer(const Graph &graph)
        : Stream(detail::make(degseq_rewirer_free, {}, [&](auto, auto, auto out) {
              return degseq_rewirer_new(graph.handle(), out);
          })) {}

    /// Samples digraphs with these degrees, connected or not. Nothing else can be kept.
    static Rewirer directed(const Degrees &out, const Degrees &in) {
        std::size_t n = detail::common_size(out, in);
        return Rewirer(detail::make(degseq_rewirer_free, {}, [&](auto, auto, auto made) {
            return degseq_rewirer_new_directed(out.data(), in.data(), n, made);
        }));
    }

    /// The same for bipartite graphs. The second side is numbered after the first.
    static Rewirer bipartite(const Degrees &left, const Degrees &right) {
        return Rewirer(detail::make(degseq_rewirer_free, {}, [&](auto, auto, auto made) {
            return degseq_rewirer_new_bipartite(left.data(), left.size(), right.data(), right.size(),
                                                made);
        }));
    }

    Rewirer &method(Method value) { return set(degseq_rewirer_set_method, value); }
    Rewirer &k(std::uint32_t value) { return set(degseq_rewirer_set_k, value); }
    Rewirer &keep(Keep value) { return set(degseq_rewirer_set_keep, value); }
    /// Any of names("constraints"), with commas between them.
    Rewirer &keep(const std::string &listed) { return option("keep", listed); }
    Rewirer &swaps_per_edge(double value) { return set(degseq_rewirer_set_swaps_per_edge, value); }

    /// A number for each edge: every vertex keeps its degrees in each type. None removes them.
    Rewirer &edge_types(const std::vector<std::uint32_t> &types) {
        detail::check(degseq_rewirer_set_edge_types(handle(), types.data(), types.size()));
        return *this;
    }
    /// For an option that names a column of the edges, a number for each edge instead.
    Rewirer &array(const std::string &name, const std::vector<double> &numbers) {
        detail::check(degseq_rewirer_set_array(handle(), name.c_str(), numbers.data(), numbers.size()));
        return *this;
    }
    /// Deals the positions of the edges, and so their weights, at random over all edges.
    Rewirer &shuffle_weights(bool value = true) { return option("shuffle_weights", value); }

    /// An empty function removes it. While one is set, only the calling thread works.
    Rewirer &constraint(Constraint allows) {
        auto judge = allows ? std::make_unique<detail::Judge>(std::move(allows)) : nullptr;
        detail::check(appoint(judge.get()));
        judge_ = std::move(judge);
        return *this;
    }

    /// Chain number `index`, at the input graph. It has its own copy of the constraint, so that
    /// chains can run on different threads.
    Chain chain(std::uint64_t index = 0, const Progress &progress = {}) {
        auto judge = judge_ ? std::make_unique<detail::Judge>(*judge_) : nullptr;
        detail::Owned<degseq_chain> owner(nullptr, degseq_chain_free);
        run(progress, [&] {
            degseq_chain *started = nullptr;
            if (judge) appoint(judge.get());
            degseq_status status = degseq_rewirer_chain(handle(), index, &started);
            if (judge) appoint(judge_.get());
            owner.reset(started);
            return status;
        });
        return Chain(std::move(owner), std::move(judge));
    }

    /// Raises k until the metrics stop moving. If the flag "converged" is set, the report has "k".
    Findings find_k(const FindKOptions &options = {}, const Progress &progress = {}) {
        detail::Analysis analysis(
            options, {{"max_swaps_per_edge", options.max_swaps_per_edge}, {"max_k", options.max_k}});
        return study(analysis, progress, [&](detail::StudyOutputs &out) {
            return degseq_analysis_find_k(analysis.handle(), handle(), &out.report,
                                          &out.summary, &out.series);
        });
    }

    /// The input's metrics beside those of samples 0 to `copies` - 1, with z-scores and p-values.
    Findings null_model(std::uint64_t copies, const NullModelOptions &options = {},
                        const Progress &progress = {}) {
        detail::Analysis analysis(options);
        return study(analysis, progress, [&](detail::StudyOutputs &out) {
            return degseq_analysis_null_model(analysis.handle(), handle(), copies, &out.report,
                                              &out.summary, &out.series);
        });
    }

    /// The normalised rich-club curve, with its band, beside samples 0 to `copies` - 1.
    Findings rich_club(std::uint64_t copies, const Progress &progress = {}) {
        detail::StudyOutputs out;
        run(progress, [&] {
            return degseq_rewirer_rich_club(handle(), copies, &out.report, &out.summary, &out.series);
        });
        return out.copy();
    }

    /// How often each edge appears in those samples ("edges"), or the neighbours that each two
    /// vertices of the first side share ("shared", the default for a bipartite graph).
    Findings pairs(std::uint64_t copies, const std::string &table = "auto",
                   const Progress &progress = {}) {
        detail::StudyOutputs out;
        run(progress, [&] {
            return degseq_rewirer_pairs(handle(), table.c_str(), copies, &out.report, &out.summary);
        });
        return out.copy();
    }

private:
    friend Stream;

    explicit Rewirer(detail::Owned<degseq_rewirer> owner) : Stream(std::move(owner)) {}

    degseq_status appoint(detail::Judge *judge) noexcept {
        return degseq_rewirer_set_constraint(handle(), judge ? &detail::Judge::relay : nullptr, judge);
    }

    void after_run() {
        if (judge_) judge_->rethrow();
    }

    std::unique_ptr<detail::Judge> judge_;
};

/// A random graph of the same kind and degrees, which also keeps `keep`.
inline Graph rewire(const Graph &graph, Keep keep = Keep::nothing, Seed seed = {},
                    const Progress &progress = {}) {
    return Rewirer(graph).keep(keep).seed(detail::resolve(seed)).sample(progress);
}

}  // namespace degseq
