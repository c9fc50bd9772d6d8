#include <algorithm>
#include <array>

#include "check.hpp"

using namespace degseq;

static void own_graphs_keep_their_kind() {
    Graph path = Graph::undirected(4, {{0, 1}, {1, 2}});
    CHECK(path.kind() == Kind::undirected && path.vertex_count() == 4 && path.report().empty());
    CHECK(path.csr().offsets == Numbers{0, 1, 3, 4, 4});
    Graph cycle = Graph::directed(2, std::vector<std::array<int, 2>>{{0, 1}, {1, 0}});
    CHECK(cycle.kind() == Kind::directed && cycle.csr().neighbours == Numbers{1, 0});
    Graph sides = Graph::bipartite(1, 2, {{0, 1}, {0, 2}});
    CHECK(sides.kind() == Kind::bipartite && sides.left_count() == 1 && sides.vertex_count() == 3);
    CHECK(edges_of(Graph::directed(3, sides.edges())) == edges_of(sides));
    CHECK(Graph::undirected(3, {}).edges().empty());

    CHECK_THROWS(invalid_argument, "edge 1", Graph::undirected(2, {{0, 1}, {1, 0}}));
    CHECK_THROWS(invalid_argument, "edge 0", Graph::bipartite(2, 1, {{0, 1}}));
    CHECK_THROWS(invalid_argument, "edges[1] is negative",
                 Graph::undirected(3, std::vector<std::pair<int, int>>{{0, 1}, {1, -2}}));
}

static void edges_outlive_their_graph_and_suit_algorithms() {
    Edges edges = Graph::undirected(4, {{0, 1}, {1, 2}, {2, 3}}).edges();
    CHECK(edges.size() == 3 && edges.end() - edges.begin() == 3 && edges[2] == Edge(2, 3));
    CHECK(std::lower_bound(edges.begin(), edges.end(), Edge(1, 2)) == edges.begin() + 1);
    CHECK(*std::make_reverse_iterator(edges.end()) == Edge(2, 3));
}

static void reports_are_typed_values() {
    Report report = connected_graph({2, 2, 2}, UINT64_MAX).report();
    CHECK(report.seed() == UINT64_MAX && report.real("edges") == 3 && !report.warning());
    CHECK(report.begin()->first == "method" && !report.method().empty());
    CHECK_THROWS(no_such_field, "colour", report.text("colour"));
    CHECK_THROWS(invalid_argument, "seed", report.flag("seed"));
}

static void columns_travel_with_a_rewiring() {
    Graph bare = Graph::undirected(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}});
    Table::Reals weights = {1, -2, 3, -4, 5, -6};
    Table::Texts zips = {"10", "11", "12", "13", "14", "15"};
    Graph graph = bare.with_numbers(Of::edges, "weight", weights).with_texts(Of::vertices, "zip", zips);
    Graph null = Rewirer(graph).seed(1).option("edge_types", "weight").option("by_sign", true).sample();
    CHECK(null.columns(Of::edges).reals("weight") == weights && null.columns(Of::vertices).texts("zip") == zips);
    CHECK(edges_of(null) == edges_of(Rewirer(bare).seed(1).array("edge_types", {0, 1, 0, 1, 0, 1}).sample()));
    CHECK(bare.columns(Of::edges).row_count() == 0);
    CHECK_THROWS(invalid_argument, "1 cells", bare.with_numbers(Of::vertices, "age", {1}));
}

int main() {
    columns_travel_with_a_rewiring();
    own_graphs_keep_their_kind();
    edges_outlive_their_graph_and_suit_algorithms();
    reports_are_typed_values();
}
