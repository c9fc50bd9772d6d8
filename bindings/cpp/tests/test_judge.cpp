// The judge of objects, and the line that says what was read.
#include "check.hpp"

using namespace degseq;

static void a_frame_gives_its_ends_and_every_report_the_reading() {
    Judge judge(Holder::frame, 3, 3);
    judge.column_names({"weight", "from", "to"}).add_numbers({0.5, 2, 1});
    Verdict verdict = judge.add_texts({"a", "b", "c"}).add_texts({"b", "c", "d"}).verdict();
    CHECK(verdict.form == Form::edges && verdict.ends[0] == 1 && verdict.ends[1] == 2);
    CHECK(verdict.kind == Kind::undirected && verdict.origin.is_assumed && verdict.warnings.empty());

    Graph bare = Graph::undirected(4, {{0, 1}, {1, 2}, {2, 3}});
    verdict.origin.further = {"weight"};
    Graph graph = bare.with_origin(verdict.origin);
    std::string line = "4 vertices and 3 undirected edges (assumed), from the columns `from` and `to`";
    CHECK(bare.reading().empty() && graph.reading().rfind(line, 0) == 0);
    CHECK(measure(graph).text("reading") == line + "; `weight` is not used");
}

static void a_matrix_is_aligned_by_its_names_and_a_doubt_is_thrown() {
    Judge square(Holder::array, 3, 3, {{"kind", "directed"}, {"input_format", "matrix"}});
    Verdict verdict = square.row_names({"a", "b", "c"}).column_names({"c", "a", "b"}).verdict();
    CHECK(verdict.form == Form::matrix && verdict.name_columns == 0 && !verdict.origin.is_assumed);
    CHECK(verdict.places == Numbers{2, 0, 1});

    Judge lying(Holder::array, 2, 6);
    for (double vertex = 0; vertex < 6; vertex++) lying.add_numbers({vertex, vertex + 1});
    CHECK_THROWS(invalid_argument, "transpose", lying.verdict());
    CHECK_THROWS(invalid_argument, "rows", lying.add_numbers({1}));
}

static void a_graph_gets_its_sides_from_an_attribute() {
    Judge judge(Holder::graph, 3, 1);
    judge.column_names({"bipartite"}).add_numbers({0, 1, 0});
    Verdict verdict = judge.edges({{0, 1}, {1, 2}}, "bipartite").verdict();
    CHECK(verdict.form == Form::graph && verdict.kind == Kind::bipartite && verdict.places == Numbers{0, 1, 0});
    CHECK_THROWS(invalid_argument, "bipartite", judge.edges({{0, 1}, {0, 2}}, "bipartite").verdict());
}

static void a_file_says_what_was_read() {
    GraphFile file = read_graph(Input::bytes("from,to\na,b\nb,c\n"), {{"kind", "directed"}});
    CHECK(file.reading() == "3 vertices and 2 directed edges, from the columns `from` and `to`");
    CHECK(Graph::directed(3, edges_of(file.graph())).with_origin(file.origin()).reading() == file.reading());
    CHECK(!read_degrees(Input::bytes("2\n1\n1\n")).reading().empty());
}

int main() {
    a_frame_gives_its_ends_and_every_report_the_reading();
    a_matrix_is_aligned_by_its_names_and_a_doubt_is_thrown();
    a_graph_gets_its_sides_from_an_attribute();
    a_file_says_what_was_read();
}
