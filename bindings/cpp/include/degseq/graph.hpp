#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "arguments.hpp"
#include "edges.hpp"
#include "handle.hpp"
#include "report.hpp"
#include "table.hpp"

namespace degseq {

enum class Kind : std::int32_t {
    undirected = DEGSEQ_UNDIRECTED,
    directed = DEGSEQ_DIRECTED,
    bipartite = DEGSEQ_BIPARTITE,
};

/// Whose rows a column has.
enum class Of : std::int32_t { vertices = DEGSEQ_OF_VERTICES, edges = DEGSEQ_OF_EDGES };

/// The neighbours of v are `neighbours[offsets[v]]` up to, but without, `neighbours[offsets[v + 1]]`.
struct Csr {
    std::vector<std::uint32_t> offsets, neighbours;
};

/// How a graph was taken from a file or an object.
struct Origin {
    /// What follows the word "from", such as "an incidence matrix".
    std::string source;
    /// Whether nothing gave the kind of graph.
    bool is_assumed = false;
    /// The names of columns of the edges that you hold, and the graph does not.
    std::vector<std::string> further = {};
};

namespace detail {

template <class Pairs>
std::vector<std::uint32_t> ends_of(const Pairs &pairs) {
    std::vector<std::uint32_t> ends;
    for (const auto &[u, v] : pairs) {
        std::size_t position = ends.size() / 2;
        ends.push_back(narrow(u, "an end of edges", position));
        ends.push_back(narrow(v, "an end of edges", position));
    }
    return ends;
}

inline std::vector<const char *> c_strings(const std::vector<std::string> &strings) {
    std::vector<const char *> pointers;
    for (const std::string &string : strings) pointers.push_back(string.c_str());
    return pointers;
}

inline Owned<degseq_graph> copy_of(const degseq_graph *graph) {
    return make(degseq_graph_free, {}, [&](auto, auto, auto out) { return degseq_graph_copy(graph, out); });
}

}  // namespace detail

/// A simple graph on the vertices 0 to n - 1. It never changes, so copies share it, across threads too.
class Graph {
public:
    /// Takes over a handle of the C library.
    explicit Graph(detail::Owned<degseq_graph> handle) : handle_(std::move(handle)) {}

    /// Graphs of your own, from any range of pairs. A loop or a repeated edge throws.
    template <class Pairs = std::initializer_list<Edge>>
    static Graph undirected(std::size_t vertices, const Pairs &pairs) {
        return from_pairs(Kind::undirected, vertices, 0, pairs);
    }

    template <class Pairs = std::initializer_list<Edge>>
    static Graph directed(std::size_t vertices, const Pairs &pairs) {
        return from_pairs(Kind::directed, vertices, 0, pairs);
    }

    /// Each edge leads from a vertex below `left` to one of the `right` vertices that follow them.
    template <class Pairs = std::initializer_list<Edge>>
    static Graph bipartite(std::size_t left, std::size_t right, const Pairs &pairs) {
        return from_pairs(Kind::bipartite, left + right, left, pairs);
    }

    Kind kind() const noexcept { return static_cast<Kind>(degseq_graph_kind(handle())); }
    std::size_t vertex_count() const noexcept { return degseq_graph_vertex_count(handle()); }
    std::size_t left_count() const noexcept { return degseq_graph_left_count(handle()); }
    std::size_t edge_count() const noexcept { return degseq_graph_edge_count(handle()); }
    Edges edges() const noexcept { return Edges(handle_); }

    /// The edges at each vertex, whatever their direction.
    std::vector<std::uint32_t> degrees() const { return count_ends(DEGSEQ_DEGREES_ALL); }
    /// In a digraph these two count the arcs that leave and enter; otherwise they equal degrees().
    std::vector<std::uint32_t> out_degrees() const { return count_ends(DEGSEQ_DEGREES_OUT); }
    std::vector<std::uint32_t> in_degrees() const { return count_ends(DEGSEQ_DEGREES_IN); }

    /// The adjacency; a directed graph lists successors.
    Csr csr() const {
        Csr rows;
        rows.offsets.resize(vertex_count() + 1);
        rows.neighbours.resize(edge_count() * (kind() == Kind::directed ? 1 : 2));
        detail::check(degseq_graph_copy_csr(handle(), rows.offsets.data(), rows.offsets.size(),
                                            rows.neighbours.data(), rows.neighbours.size()));
        return rows;
    }

    /// The attributes of the vertices or the edges. A rewiring has those of its input.
    Table columns(Of owner) const {
        return Table(detail::make(degseq_table_free, {}, [&](auto, auto, auto out) {
                         return degseq_graph_columns(handle(), static_cast<std::int32_t>(owner), out);
                     }).get());
    }

    /// A copy with one more column, which replaces any of its name.
    Graph with_numbers(Of owner, const std::string &name, const Table::Reals &numbers) const {
        return with(degseq_graph_set_numbers, owner, name, numbers);
    }
    Graph with_texts(Of owner, const std::string &name, const Table::Texts &cells) const {
        return with(degseq_graph_set_texts, owner, name, detail::c_strings(cells));
    }

    /// A copy whose rewirings and studies have the field "reading" in their reports.
    Graph with_origin(const Origin &origin) const {
        auto copy = detail::copy_of(handle());
        detail::check(degseq_graph_set_origin(copy.get(), origin.source.c_str(), origin.is_assumed,
                                              detail::c_strings(origin.further).data(), origin.further.size()));
        return Graph(std::move(copy));
    }

    /// What was read, in one line; empty for a graph without an origin.
    std::string reading() const {
        const char *line = degseq_graph_reading(handle());
        return line ? line : "";
    }

    /// How the graph was drawn; empty for a graph of your own.
    Report report() const { return Report(degseq_graph_report(handle())); }

    /// The logarithm of the importance weight; 0 for a graph that needs none.
    double log_weight() const {
        Report fields = report();
        return fields.contains("log_weight") ? fields.real("log_weight") : 0.0;
    }

    /// For calls of the C library.
    const degseq_graph *handle() const noexcept { return handle_.get(); }

private:
    template <class Pairs>
    static Graph from_pairs(Kind kind, std::size_t vertices, std::size_t left, const Pairs &pairs) {
        std::vector<std::uint32_t> ends = detail::ends_of(pairs);
        return Graph(detail::make(degseq_graph_free, {}, [&](auto, auto, auto out) {
            return degseq_graph_new(static_cast<std::int32_t>(kind), vertices, left, ends.data(),
                                    ends.size() / 2, out);
        }));
    }

    template <class Setter, class Cells>
    Graph with(Setter set, Of owner, const std::string &name, const Cells &cells) const {
        auto copy = detail::copy_of(handle());
        detail::check(set(copy.get(), static_cast<std::int32_t>(owner), name.c_str(), cells.data(), cells.size()));
        return Graph(std::move(copy));
    }

    std::vector<std::uint32_t> count_ends(std::int32_t mode) const {
        std::vector<std::uint32_t> counts(vertex_count());
        detail::check(degseq_graph_copy_degrees(handle(), mode, counts.data(), counts.size()));
        return counts;
    }

    std::shared_ptr<const degseq_graph> handle_;
};

/// A graph, and the position that each of its edges had among the pairs that it was made from.
struct Simplified {
    Graph graph;
    std::vector<std::uint32_t> kept;
};

/// Drops loops, and all copies of an edge but the first. `left` is the first side of a bipartite graph.
template <class Pairs = std::initializer_list<Edge>>
Simplified simplify(Kind kind, std::size_t vertices, const Pairs &pairs, std::size_t left = 0) {
    std::vector<std::uint32_t> ends = detail::ends_of(pairs), kept(ends.size() / 2);
    Graph graph(detail::make(degseq_graph_free, {}, [&](auto, auto, auto out) {
        return degseq_graph_new_simplified(static_cast<std::int32_t>(kind), vertices, left, ends.data(),
                                           kept.size(), kept.data(), out);
    }));
    kept.resize(graph.edge_count());
    return {graph, std::move(kept)};
}

}  // namespace degseq
