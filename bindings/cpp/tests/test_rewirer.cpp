#include <algorithm>
#include <set>

#include "check.hpp"

using degseq::Edge, degseq::Graph, degseq::Keep, degseq::Kind, degseq::Rewirer, degseq::Switch;

namespace {

struct Enough {};

// Arcs from each vertex to the next two; vertex 0 has one more.
std::vector<Edge> ring() {
    std::vector<Edge> arcs = {{0, 5}};
    for (std::uint32_t v = 0; v < 12; v++) {
        arcs.insert(arcs.end(), {{v, (v + 1) % 12}, {v, (v + 2) % 12}});
    }
    return arcs;
}

bool has_opposite_arcs(const Graph &graph) {
    std::set<Edge> arcs(graph.edges().begin(), graph.edges().end());
    return std::any_of(arcs.begin(), arcs.end(),
                       [&](Edge arc) { return arcs.count({arc.second, arc.first}) > 0; });
}

bool one_way(const Switch &change) {
    return std::none_of(change.added().begin(), change.added().end(),
                        [&](Edge arc) { return change.has_edge(arc.second, arc.first); });
}

void options_and_ensembles() {
    Graph input = Graph::undirected(12, ring());
    Graph graph = degseq::rewire(input, Keep::connected | Keep::triangles, 1);
    CHECK(degrees_of(graph) == degrees_of(input) && graph.report().count("changed_edges") > 0);
    CHECK(degseq::measure(graph).real("triangles") == degseq::measure(input).real("triangles"));
    CHECK(graph.report().text("keep").find("connected") != std::string::npos);

    Rewirer rewirer(input);
    auto batch = rewirer.seed(2).k(3).swaps_per_edge(2).threads(2).samples(3);
    CHECK(batch[0].report().count("k") == 3 && batch[0].report().count("trials") == 200);
    CHECK(edges_of(rewirer.next_index(2).sample()) == edges_of(batch[2]));
    CHECK(edges_of(batch[1]) != edges_of(batch[2]));
    CHECK_THROWS(invalid_argument, "", rewirer.k(1));
    CHECK_THROWS(invalid_argument, "bipartite", rewirer.keep(Keep::projection_degrees).sample());
}

void two_sided_degrees() {
    Graph arcs = Rewirer::directed({2, 1, 0}, {0, 1, 2}).sample();
    std::set<Edge> found(arcs.edges().begin(), arcs.edges().end());
    CHECK(arcs.kind() == Kind::directed && found == std::set<Edge>{{0, 1}, {0, 2}, {1, 2}});
    Graph sides = Rewirer::bipartite({2, 2}, {2, 1, 1}).sample();
    CHECK(sides.left_count() == 2 && degrees_of(sides) == Numbers{2, 2, 2, 1, 1});

    CHECK(degseq::is_realizable_directed({1, 1}, {1, 1}));
    CHECK(!degseq::is_realizable_directed({1, 0}, {1, 0}));
    CHECK(degseq::is_realizable_bipartite({2}, {1, 1}) && !degseq::is_realizable_bipartite({2}, {2}));
    CHECK_THROWS(not_graphical, "", degseq::check_directed({1, 0}, {1, 0}));
    CHECK_THROWS(not_graphical, "vertex 0", degseq::check_bipartite({2}, {2}));
    CHECK_THROWS(invalid_argument, "2 out-degrees, but 1", degseq::check_directed({1, 0}, {1}));
    CHECK_THROWS(invalid_argument, "2 out-degrees, but 1", Rewirer::directed({1, 0}, {1}));
}

void a_constraint_holds() {
    Rewirer first(Graph::directed(12, ring()));
    first.seed(3).swaps_per_edge(3).constraint(one_way);
    Rewirer rewirer = std::move(first);
    for (const Graph &graph : rewirer.samples(5)) {
        CHECK(!has_opposite_arcs(graph) && graph.report().count("changed_edges") > 0);
    }
    auto unconstrained = rewirer.constraint(nullptr).samples(5);
    CHECK(std::any_of(unconstrained.begin(), unconstrained.end(), has_opposite_arcs));
    CHECK_THROWS(null_pointer, "rewirer", first.constraint(one_way));
}

void a_constraint_sees_the_new_graph() {
    int calls = 0;
    auto lists = [](const Numbers &vertices, std::uint32_t vertex) {
        return std::count(vertices.begin(), vertices.end(), vertex) == 1;
    };
    Rewirer rewirer(Graph::directed(12, ring()));
    rewirer.seed(4).swaps_per_edge(1).constraint([&](const Switch &change) {
        CHECK(change.removed().size() == change.added().size());
        for (auto [u, v] : change.removed()) CHECK(!change.has_edge(u, v));
        auto [u, v] = change.added()[1];
        CHECK(lists(change.neighbours(u), v) && lists(change.predecessors(v), u));
        CHECK(change.degree(0) == 3 && change.in_degree(0) == 2 && change.neighbours(99).empty());
        return ++calls > 0;
    });
    CHECK(rewirer.sample().report().count("accepted") == static_cast<std::uint64_t>(calls));
    CHECK(calls > 0);
}

template <class Call>
bool throws_enough(Call call) {
    try {
        call();
    } catch (Enough) {
        return true;
    }
    return false;
}

void exceptions_reach_the_caller() {
    bool fail = false;
    Rewirer rewirer(Graph::directed(12, ring()));
    rewirer.swaps_per_edge(1).constraint([&](const Switch &) { return fail ? throw Enough() : true; });
    auto expected = edges_of(rewirer.seed(5).sample());
    auto chain = rewirer.seed(5).chain();
    fail = true;
    CHECK(throws_enough([&] { rewirer.samples(2); }));
    CHECK(throws_enough([&] { rewirer.null_model(2); }));
    CHECK(throws_enough([&] { rewirer.find_k(); }));
    auto before = edges_of(chain.graph());
    CHECK(throws_enough([&] { chain.advance(1); }));
    CHECK(edges_of(chain.graph()) == before);
    fail = false;
    CHECK(edges_of(rewirer.sample()) == expected);
}

void a_chain_outlives_its_rewirer() {
    auto chain = Rewirer(Graph::directed(12, ring())).seed(6).constraint(one_way).chain();
    CHECK(chain.graph().report().count("trials") == 0);
    for (int step = 0; step < 10; step++) CHECK(!has_opposite_arcs(chain.advance(2).graph()));
    CHECK(chain.graph().report().count("accepted") > 0);
}

}  // namespace

int main() {
    options_and_ensembles();
    two_sided_degrees();
    a_constraint_holds();
    a_constraint_sees_the_new_graph();
    exceptions_reach_the_caller();
    a_chain_outlives_its_rewirer();
}
