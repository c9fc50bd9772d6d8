// Rewires a digraph under a constraint of its own, and asks whether its 3-cycles are surprising.
#include <degseq.hpp>
#include <iostream>

int main() {
    auto observed = degseq::Graph::directed(
        6, {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 3}, {5, 0}});

    degseq::Rewirer rewirer(observed);
    rewirer.seed(42).k(3).constraint([](const degseq::Switch &change) {
        for (auto [source, target] : change.added()) {
            if (change.has_edge(target, source)) return false;
        }
        return true;
    });
    for (auto [u, v] : rewirer.sample().edges()) std::cout << u << ' ' << v << '\n';

    degseq::Findings findings = rewirer.null_model(19, {"directed_3_cycles"});
    std::cout << "p = " << findings.summary.reals("p_upper")[0] << '\n';
}
