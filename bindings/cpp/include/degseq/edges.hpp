#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <utility>

#include "error.hpp"

namespace degseq {

/// Two vertices; for a directed edge, its source and then its target.
using Edge = std::pair<std::uint32_t, std::uint32_t>;

/// A random-access range over a graph's edges. It copies nothing, and keeps the graph alive.
class Edges {
public:
    class iterator {
    public:
        using iterator_category = std::random_access_iterator_tag;
        using value_type = Edge;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Edge;

        iterator() = default;
        explicit iterator(const std::uint32_t *ends) : ends_(ends) {}

        Edge operator*() const { return {ends_[0], ends_[1]}; }
        Edge operator[](difference_type steps) const { return *(*this + steps); }
        iterator &operator+=(difference_type steps) { return ends_ += 2 * steps, *this; }
        iterator &operator-=(difference_type steps) { return *this += -steps; }
        iterator &operator++() { return *this += 1; }
        iterator &operator--() { return *this -= 1; }
        iterator operator++(int) { return std::exchange(*this, *this + 1); }
        iterator operator--(int) { return std::exchange(*this, *this - 1); }
        friend iterator operator+(iterator at, difference_type steps) { return at += steps; }
        friend iterator operator+(difference_type steps, iterator at) { return at += steps; }
        friend iterator operator-(iterator at, difference_type steps) { return at -= steps; }
        friend difference_type operator-(iterator a, iterator b) { return (a.ends_ - b.ends_) / 2; }
        friend bool operator==(iterator a, iterator b) { return a.ends_ == b.ends_; }
        friend bool operator!=(iterator a, iterator b) { return a.ends_ != b.ends_; }
        friend bool operator<(iterator a, iterator b) { return a.ends_ < b.ends_; }
        friend bool operator>(iterator a, iterator b) { return b < a; }
        friend bool operator<=(iterator a, iterator b) { return !(b < a); }
        friend bool operator>=(iterator a, iterator b) { return !(a < b); }

    private:
        const std::uint32_t *ends_ = nullptr;
    };

    explicit Edges(std::shared_ptr<const degseq_graph> graph) : graph_(std::move(graph)) {}

    /// Two vertices for each edge, one edge after the other.
    const std::uint32_t *ends() const noexcept { return degseq_graph_edges(graph_.get()); }
    std::size_t size() const noexcept { return degseq_graph_edge_count(graph_.get()); }
    bool empty() const noexcept { return size() == 0; }
    iterator begin() const noexcept { return iterator(ends()); }
    iterator end() const noexcept { return iterator(ends() + 2 * size()); }
    Edge operator[](std::size_t index) const noexcept { return *iterator(ends() + 2 * index); }

private:
    std::shared_ptr<const degseq_graph> graph_;
};

}  // namespace degseq
