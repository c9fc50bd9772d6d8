// Prints a uniformly random simple connected graph with given degrees, then a small ensemble.
#include <degseq.hpp>
#include <iostream>

int main() try {
    degseq::Sampler sampler({3, 3, 2, 2, 2, 1, 1});
    sampler.seed(42).threads(2);
    for (auto [u, v] : sampler.sample().edges()) std::cout << u << ' ' << v << '\n';

    auto show = [](std::string_view stage, double fraction) {
        std::cerr << stage << ": " << 100 * fraction << "%\n";
    };
    for (const degseq::Graph &graph : sampler.samples(3, show)) {
        degseq::Report report = graph.report();
        std::cerr << "sample " << report.count("index") << " is " << report.guarantee() << '\n';
    }
} catch (const degseq::Error &error) {
    std::cerr << "degseq: " << error.what() << '\n';
    return 1;
}
