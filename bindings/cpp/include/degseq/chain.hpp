#pragma once

#include <memory>
#include <utility>

#include "constraint.hpp"
#include "graph.hpp"

namespace degseq {

/// A Markov chain to advance in steps and observe in between, from Sampler::chain or
/// Rewirer::chain. It outlives its maker, and can be moved but not copied.
class Chain {
public:
    /// Takes over a handle of the C library, and the constraint that it calls.
    explicit Chain(detail::Owned<degseq_chain> owner, std::unique_ptr<detail::Judge> judge = {})
        : judge_(std::move(judge)), handle_(std::move(owner)) {}

    /// Counts surviving swaps in a sampler's chain, and trials in a rewirer's. After a cancellation
    /// or an exception, the chain is where it was.
    Chain &advance(double swaps_per_edge, const Progress &progress = {}) {
        progress.watch([&](degseq_progress_fn callback, void *user_data) {
            degseq_status status = degseq_chain_advance(handle(), swaps_per_edge, callback, user_data);
            if (judge_) judge_->rethrow();
            return status;
        });
        return *this;
    }

    /// A copy of the current graph, whose report counts the run so far.
    Graph graph() const {
        return Graph(detail::make(degseq_graph_free, {}, [&](auto, auto, auto out) {
            return degseq_chain_graph(handle_.get(), out);
        }));
    }

    /// For calls of the C library.
    degseq_chain *handle() noexcept { return handle_.get(); }

private:
    std::unique_ptr<detail::Judge> judge_;
    detail::Owned<degseq_chain> handle_;
};

}  // namespace degseq
