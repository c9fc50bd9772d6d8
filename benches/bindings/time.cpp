// Prints the seconds that the main job takes, and the edge count. Arguments: a file and a seed.
#include <chrono>
#include <degseq.hpp>
#include <fstream>
#include <iostream>

int main(int, char **argv) {
    std::ifstream file(argv[1]);
    std::vector<int> degrees{std::istream_iterator<int>(file), {}};
    auto start = std::chrono::steady_clock::now();
    degseq::Graph graph = degseq::connected_graph(degrees, std::stoull(argv[2]));
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << seconds.count() << ' ' << graph.edge_count() << '\n';
}
