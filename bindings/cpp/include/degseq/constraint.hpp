// A constraint of your own on rewiring.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <utility>
#include <vector>

#include "edges.hpp"

namespace degseq {

namespace detail {
class Judge;
}

/// A proposed switch, lent to a constraint for one call, as are its ranges. Every query is about
/// the graph AFTER the switch; a vertex that does not exist has no edges.
class Switch {
public:
    /// Sorted edges; unless the graph is directed, the lower vertex of each comes first.
    class Range {
    public:
        Range(const std::uint32_t *ends, std::size_t count) : first_(ends), count_(count) {}
        std::size_t size() const noexcept { return count_; }
        Edges::iterator begin() const noexcept { return first_; }
        Edges::iterator end() const noexcept { return first_ + static_cast<std::ptrdiff_t>(count_); }
        Edge operator[](std::size_t index) const { return first_[static_cast<std::ptrdiff_t>(index)]; }

    private:
        Edges::iterator first_;
        std::size_t count_;
    };

    Switch(const Switch &) = delete;
    Switch &operator=(const Switch &) = delete;

    Range removed() const noexcept { return removed_; }
    Range added() const noexcept { return added_; }

    /// In a digraph these three look along the arcs.
    bool has_edge(std::uint32_t u, std::uint32_t v) const noexcept {
        return degseq_switch_has_edge(proposal_, u, v) != 0;
    }
    std::size_t degree(std::uint32_t vertex) const noexcept {
        return degseq_switch_degree(proposal_, vertex);
    }
    std::vector<std::uint32_t> neighbours(std::uint32_t vertex) const {
        return list(degseq_switch_copy_neighbours, vertex, degree(vertex));
    }

    /// In a digraph these two look against the arcs; otherwise they equal the two above.
    std::size_t in_degree(std::uint32_t vertex) const noexcept {
        return degseq_switch_in_degree(proposal_, vertex);
    }
    std::vector<std::uint32_t> predecessors(std::uint32_t vertex) const {
        return list(degseq_switch_copy_predecessors, vertex, in_degree(vertex));
    }

private:
    friend detail::Judge;

    Switch(const degseq_switch *proposal, Range gone, Range made)
        : proposal_(proposal), removed_(gone), added_(made) {}

    template <class Copy>
    std::vector<std::uint32_t> list(Copy copy, std::uint32_t vertex, std::size_t count) const {
        std::vector<std::uint32_t> vertices(count);
        detail::check(copy(proposal_, vertex, vertices.data(), count));
        return vertices;
    }

    const degseq_switch *proposal_;
    Range removed_, added_;
};

/// Whether to make a switch. It runs on the calling thread; if it throws, the work ends and the
/// caller gets that exception. degseq_constraint_fn says which answers keep samples uniform.
using Constraint = std::function<bool(const Switch &)>;

namespace detail {

/// The user data of a constraint. The library keeps its address, so it lives on the heap.
class Judge {
public:
    explicit Judge(Constraint allows) : allows_(std::move(allows)) {}

    // An exception must not unwind through the library, so it waits in `thrown_`.
    static std::int32_t relay(void *user_data, const degseq_switch *proposal,
                              const std::uint32_t *removed, const std::uint32_t *added,
                              std::size_t count) {
        auto &judge = *static_cast<Judge *>(user_data);
        if (judge.thrown_) return DEGSEQ_SWITCH_ABORT;
        try {
            Switch change(proposal, {removed, count}, {added, count});
            return judge.allows_(change) ? DEGSEQ_SWITCH_ALLOW : DEGSEQ_SWITCH_REFUSE;
        } catch (...) {
            judge.thrown_ = std::current_exception();
            return DEGSEQ_SWITCH_ABORT;
        }
    }

    /// Throws what the constraint threw, once.
    void rethrow() {
        if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
    }

private:
    Constraint allows_;
    std::exception_ptr thrown_;
};

}  // namespace detail
}  // namespace degseq
