#include <degseq.hpp>
#include <iostream>
#include <map>

using degseq::Graph, degseq::Keep, degseq::Rewirer;

static void print(const Graph &graph) {
    for (auto [u, v] : graph.edges()) std::cout << u << ' ' << v << '\n';
}

static void print(const degseq::Report &report) {
    for (const auto &[name, value] : report) {
        if (std::holds_alternative<std::uint64_t>(value) || std::holds_alternative<double>(value)) {
            std::cout << name << ' ' << report.real(name) << '\n';
        }
    }
}

static void print(const char *title, const degseq::Table &table) {
    for (const auto &[name, column] : table) {
        std::cout << title << '.' << name;
        std::visit([](const auto &cells) { for (auto &cell : cells) std::cout << ' ' << cell; }, column);
        std::cout << '\n';
    }
}

static void print(const degseq::Findings &findings) {
    print(findings.report);
    print("summary", findings.summary);
    print("series", findings.series);
}

int main(int argc, char **argv) {
    const std::map<std::string, Keep> keeps = {
        {"nothing", Keep::nothing},
        {"connected", Keep::connected},
        {"triangles", Keep::triangles},
        {"joint_degrees", Keep::joint_degrees},
        {"component_sizes", Keep::component_sizes},
        {"projection_degrees", Keep::projection_degrees}};
    const std::string job = argv[1], kind = argv[2];
    const std::uint64_t seed = std::stoull(argv[5]);
    const int n = std::stoi(argv[6]), left = std::stoi(argv[7]);
    std::vector<int> numbers;
    for (int index = 8; index < argc; index++) numbers.push_back(std::stoi(argv[index]));
    std::cout.precision(17);

    if (job == "converge") return print(degseq::Sampler(numbers).seed(seed).converge()), 0;
    if (job == "sample") {
        std::vector<int> first(numbers.begin(), numbers.begin() + left);
        std::vector<int> second(numbers.begin() + left, numbers.end());
        auto make = kind == "directed" ? Rewirer::directed : Rewirer::bipartite;
        return print(make(first, second).seed(seed).sample()), 0;
    }

    std::vector<std::pair<int, int>> edges;
    for (std::size_t at = 0; at < numbers.size(); at += 2) edges.emplace_back(numbers[at], numbers[at + 1]);
    Graph graph = kind == "directed"    ? Graph::directed(n, edges)
                  : kind == "bipartite" ? Graph::bipartite(left, n - left, edges)
                                        : Graph::undirected(n, edges);
    Rewirer rewirer(graph);
    rewirer.keep(keeps.at(argv[3])).k(std::stoi(argv[4])).seed(seed);
    if (job == "rewire") print(rewirer.sample());
    if (job == "null") print(rewirer.null_model(7));
    if (job == "find_k") print(rewirer.find_k());
    if (job == "stats") {
        print(degseq::measure(graph, {"", 5, seed}));
        print("component_sizes", degseq::component_sizes(graph));
    }
}
