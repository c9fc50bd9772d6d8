#include <cmath>

#include "check.hpp"

using degseq::Findings, degseq::Graph, degseq::Rewirer, degseq::Sampler, degseq::Table;

namespace {

const Numbers cubic(20, 3);

bool stop(std::string_view, double) { return false; }

void metrics_and_tables() {
    Graph graph = Graph::undirected(7, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {5, 6}});
    auto report = degseq::measure(graph);
    CHECK(report.real("triangles") == 1 && report.real("eccentricity_max") == 1);
    CHECK(!degseq::measure(graph, {"triangles"}).contains("core_size"));
    CHECK(degseq::measure(graph, {"paths", degseq::all_sources}).flag("paths_exact"));
    auto sampled = degseq::measure(graph, {"paths", 2, 9});
    CHECK(sampled.count("path_sources") == 2 && sampled.seed() == 9);
    CHECK(std::isnan(degseq::measure(degseq::connected_graph(cubic, 1)).real("assortativity")));
    CHECK_THROWS(invalid_argument, "girth", degseq::measure(graph, {"girth"}));
    CHECK_THROWS(cancelled, "", degseq::measure(graph, {}, stop));

    Table sizes = degseq::component_sizes(graph);
    CHECK(sizes.reals("size") == Table::Reals{3, 2} && sizes.reals("count") == Table::Reals{1, 2});
    CHECK_THROWS(no_such_field, "colour", sizes.reals("colour"));
    CHECK_THROWS(invalid_argument, "another type", sizes.texts("size"));
}

void studies() {
    Sampler sampler(cubic);
    CHECK(sampler.seed(1).converge({"triangles"}).report.flag("converged"));
    Findings hasty = sampler.converge({"triangles", 0, 1});
    CHECK(!hasty.report.flag("converged") && hasty.report.warning().has_value());
    CHECK(Sampler({1, 1}).converge().series.row_count() == 0);
    CHECK_THROWS(cancelled, "", sampler.converge({}, stop));
    Graph start = degseq::connected_graph(cubic, 3);
    CHECK(sampler.converge_from(start, {"triangles"}).series.reals("given_overlap")[0] == 1);
    CHECK_THROWS(invalid_argument, "same degrees", Sampler({1, 1}).converge_from(start));

    Rewirer rewirer(sampler.sample());
    Findings null = rewirer.seed(2).null_model(5, {"triangles"});
    CHECK(null.summary.texts("metric") == Table::Texts{"triangles"} && null.series.row_count() == 5);
    for (double triangles : null.series.reals("triangles")) {
        CHECK(triangles == degseq::measure(rewirer.sample(), {"triangles"}).real("triangles"));
    }
    CHECK(rewirer.find_k({"triangles"}).report.count("k") == 2);
    rewirer.constraint([](const degseq::Switch &) { return false; });
    auto stuck = rewirer.find_k({"triangles", 0, 10, 3}).report;
    CHECK(!stuck.flag("converged") && stuck.count("largest_k") == 3);
}

void clubs_and_pairs() {
    Rewirer rewirer(Graph::undirected(4, {{0, 1}, {1, 2}, {2, 3}}));
    Findings clubs = rewirer.seed(1).rich_club(4);
    CHECK(clubs.summary.reals("observed") == Table::Reals{0.5, 1} && clubs.series.row_count() == 8);
    CHECK(rewirer.pairs(6).summary.reals("count")[1] == 6);
    CHECK_THROWS(invalid_argument, "bipartite", rewirer.pairs(6, "shared"));
    CHECK_THROWS(cancelled, "", rewirer.rich_club(4, stop));
    Findings shared = Rewirer::bipartite({2, 2}, {2, 1, 1}).pairs(6);
    CHECK(shared.summary.reals("null_mean") == Table::Reals{1} && shared.series.row_count() == 0);
}

void types_and_weights() {
    Graph square = Graph::undirected(4, {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 3}, {1, 2}});
    Rewirer rewirer(square);
    double kept = rewirer.seed(1).edge_types({0, 0, 1, 1, 1, 1}).pairs(60).summary.reals("count")[0];
    CHECK(kept > 5 && kept < 35);
    CHECK_THROWS(invalid_argument, "6 edges", rewirer.edge_types({0}).sample());
    CHECK(edges_of(rewirer.edge_types({}).shuffle_weights().sample()) != edges_of(square));
    Graph mutual = Graph::directed(4, {{0, 1}, {1, 0}, {2, 3}, {3, 2}});
    Findings null = Rewirer(mutual).keep(degseq::Keep::reciprocity).null_model(9, {"reciprocity"});
    CHECK(null.summary.reals("null_mean") == Table::Reals{1});
}

void a_samplers_chain() {
    auto start = [](std::uint64_t index) { return Sampler(cubic).seed(3).chain(index); };
    auto chain = start(0);
    auto before = edges_of(chain.graph());
    CHECK_THROWS(cancelled, "", chain.advance(5, stop));
    CHECK_THROWS(invalid_argument, "", chain.advance(-1));
    CHECK(edges_of(chain.graph()) == before);
    Graph after = chain.advance(5).graph();
    CHECK(degrees_of(after) == cubic && edges_of(after) != before);
    CHECK(edges_of(start(0).advance(5).graph()) == edges_of(after));
    CHECK(edges_of(start(1).advance(5).graph()) != edges_of(after));
}

}  // namespace

static void a_metric_of_several_values_gets_a_row_for_each() {
    auto path = degseq::Graph::undirected(3, {{0, 1}, {1, 2}});
    auto degrees = [](const degseq::Graph &graph) {
        Numbers counts = graph.degrees();
        return std::vector<double>(counts.begin(), counts.end());
    };
    degseq::MeasureOptions options;
    options.own = {degseq::Metric::several("named", {"a", "b", "c"}, degrees),
                   degseq::Metric::numbered("degree", 3, degrees)};
    degseq::Report report = degseq::measure(path, options);
    CHECK(report.real("named[b]") == 2 && report.real("degree[2]") == 1);
    options.own = {degseq::Metric::numbered("degree", 2, degrees)};
    CHECK_THROWS(invalid_argument, "`degree` gave 3 values, not 2", degseq::measure(path, options));
}

int main() {
    a_metric_of_several_values_gets_a_row_for_each();
    metrics_and_tables();
    studies();
    types_and_weights();
    clubs_and_pairs();
    a_samplers_chain();
}
