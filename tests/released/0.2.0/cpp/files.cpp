#include <filesystem>
#include <stdexcept>

#include "check.hpp"

using degseq::Input;
using Texts = std::vector<std::string>;

static void labels_and_columns_survive_a_rewiring() {
    std::string rows = "Ada,Bo,1.5\n\"Cy, Jr\",Di,2\nBo,Di,3\n";
    auto file = degseq::read_graph(Input::bytes("from,to,weight\n" + rows), {{"kind", "directed"}});
    CHECK(file.kind() == degseq::Kind::directed && file.warnings().empty());
    CHECK(file.labels() == Texts{"Ada", "Bo", "Cy, Jr", "Di"});
    CHECK(file.columns().at(0).name == "weight" && file.columns()[0].cells == Texts{"1.5", "2", "3"});
    CHECK(file.graph().out_degrees() == Numbers{1, 1, 1, 0});
    CHECK(file.graph().in_degrees() == Numbers{0, 1, 0, 2});
    CHECK(file.graph().degrees() == degrees_of(file.graph()));

    degseq::Graph rewired = degseq::rewire(file.graph(), degseq::Keep::nothing, 1);
    auto path = std::filesystem::temp_directory_path() /
                ("degseq-" + std::to_string(degseq::detail::resolve({})) + ".csv");
    degseq::Writer(file).save(rewired, path);
    auto again = degseq::read_graph(path, {{"kind", "directed"}});
    std::filesystem::remove(path);
    degseq::Writer by_hand;
    by_hand.format("csv").labels(file.labels()).column("weight", {"1.5", "2", "3"});
    CHECK(degseq::Writer(again).format("csv").text(again.graph()) == by_hand.text(rewired));
    CHECK(by_hand.text(file.graph()).find(rows) != std::string::npos);
    CHECK_THROWS(invalid_argument, "3 cells", by_hand.text(degseq::connected_graph({1, 1})));
    CHECK_THROWS(system_error, path.string(), degseq::read_graph(path));
}

static void errors_and_warnings_have_details() {
    Input with_loop = Input::bytes("a b\nb c\nc c\n");
    try {
        degseq::read_graph(with_loop);
        CHECK(false);
    } catch (const degseq::Error &error) {
        CHECK(error.message().detail("line")->number == 3);
    }
    auto file = degseq::read_graph(with_loop, {{"simplify", true}});
    CHECK(file.dropped_loops() == 1 && file.dropped_repeats() == 0 && file.format() == "edges");

    auto cycle = degseq::Graph::directed(3, {{0, 1}, {1, 2}, {2, 0}});
    auto report = degseq::Rewirer(cycle).option("k", 2).option("swaps_per_edge", 1.5).sample().report();
    CHECK(report.warnings().at(0).kind() == "lone_triangle");
    CHECK(report.warnings()[0].detail("k")->value == "3");
    CHECK(report.json().find("\"accepted\":0,") != std::string::npos);
}

static void degrees_and_simplifying() {
    degseq::Writer writer;
    auto file = degseq::read_degrees(Input::bytes(writer.labels({"a", "b", "c"}).text({2, 1, 1})));
    CHECK(file.degrees() == Numbers{2, 1, 1} && file.labels() == Texts{"a", "b", "c"});
    auto sides = degseq::read_two_sides(Input::bytes("2\n"), Input::bytes("1\n1\n"), {{"kind", "bipartite"}});
    CHECK(sides.degrees() == Numbers{2} && sides.second_degrees() == Numbers{1, 1});
    auto [graph, kept] = degseq::simplify(degseq::Kind::undirected, 3, {{0, 1}, {1, 0}, {2, 2}, {2, 1}});
    CHECK(kept == Numbers{0, 3} && edges_of(graph) == std::vector<degseq::Edge>{{0, 1}, {2, 1}});
}

static void names_and_metrics_of_ones_own() {
    auto sides = degseq::Graph::bipartite(2, 2, {{0, 2}, {0, 3}, {1, 3}});
    auto arcs = degseq::Graph::directed(4, {{0, 2}, {0, 3}, {1, 3}});
    for (const std::string &name : degseq::names("constraints").texts("name")) {
        const degseq::Graph &graph = name == "reciprocity" ? arcs : sides;
        CHECK(degseq::Rewirer(graph).keep(name).sample().report().text("keep") == "degrees," + name);
    }
    auto cubic = degseq::connected_graph(Numbers(40, 3), 1);
    CHECK(degseq::Rewirer(cubic).method(degseq::Method::trades).sample().report().method() == "trades");
    CHECK_THROWS(invalid_argument, "cannot rewire", degseq::Rewirer(cubic).method(degseq::Method::sequential));
    CHECK_THROWS(invalid_argument, "girth", degseq::Rewirer(sides).keep("girth"));

    degseq::Rewirer rewirer(degseq::connected_graph(Numbers(12, 3), 1));
    std::vector<degseq::Graph> seen;
    degseq::Metric partner{"partner", [&](const degseq::Graph &graph) {
                               seen.push_back(graph);
                               return graph.csr().neighbours[0];
                           }};
    auto values = rewirer.seed(1).threads(2).null_model(5, {"triangles", 0, {partner}}).series.reals("partner");
    for (double value : values) CHECK(value == rewirer.sample().csr().neighbours[0]);
    CHECK(values.size() == 5 && seen.back().degrees() == Numbers(12, 3));
    degseq::Metric failing{"failing", [](const degseq::Graph &) -> double { throw std::domain_error("own"); }};
    try {
        rewirer.find_k({"triangles", 0, 0, 0, {failing}});
        CHECK(false);
    } catch (const std::domain_error &) {
    }
}

int main() {
    labels_and_columns_survive_a_rewiring();
    errors_and_warnings_have_details();
    degrees_and_simplifying();
    names_and_metrics_of_ones_own();
}
