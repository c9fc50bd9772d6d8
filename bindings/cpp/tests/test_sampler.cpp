#include <cmath>

#include "check.hpp"

using namespace degseq;

static const Numbers cubic(40, 3);

static void ensembles_are_numbered_streams() {
    auto batch = Sampler(cubic).seed(7).threads(2).samples(5);
    Sampler single(cubic);
    single.seed(7);
    for (const Graph &graph : batch) {
        CHECK(degrees_of(graph) == cubic && edges_of(graph) == edges_of(single.sample()));
    }
    CHECK(edges_of(batch[0]) != edges_of(batch[1]));
    CHECK(single.next_index(3).sample().report() == batch[3].report());
    CHECK(single.samples(0).empty());

    Graph unseeded = connected_graph(cubic);
    CHECK(edges_of(unseeded) == edges_of(connected_graph(cubic, unseeded.report().seed())));
    CHECK(edges_of(unseeded) != edges_of(connected_graph(cubic)));
}

static void every_option_takes_effect() {
    CHECK(Sampler(cubic).method(Method::exact).sample().report().guarantee() == "exact");
    CHECK(Sampler(cubic).method(Method::switching).sample().report().guarantee() == "asymptotic");
    CHECK(Sampler(cubic).heuristic(Heuristic::geometric).sample().report().guarantee() == "approximate");
    Sampler unshuffled({4, 3, 3, 2, 2, 2, 1, 1});
    unshuffled.method(Method::switching).swaps_per_edge(0);
    auto lowest = edges_of(unshuffled.sample());
    CHECK(lowest == edges_of(unshuffled.sample()));
    CHECK(lowest != edges_of(unshuffled.start(Start::highest).sample()));
    CHECK_THROWS(out_of_reach, "",
                 Sampler(Numbers(40, 5)).seed(1).method(Method::exact).max_attempts(1).samples(20));
    CHECK_THROWS(invalid_argument, "", Sampler(cubic).swaps_per_edge(-1));

    Sampler matchings({1, 1, 1, 1});
    CHECK_THROWS(not_connectable, "too few edges", matchings.sample());
    CHECK(matchings.connected(false).sample().log_weight() == 0);
    // There are three matchings, and each is equally likely.
    CHECK(std::abs(matchings.method(Method::sequential).sample().log_weight() - std::log(3)) < 1e-9);
}

static void progress_watches_cancels_and_throws() {
    Sampler sampler(cubic);
    sampler.seed(7);
    CHECK_THROWS(cancelled, "", sampler.sample([](auto, auto) { return false; }));
    int caught = 0;
    try {
        sampler.samples(4, [](auto, auto) { throw 17; });
    } catch (int thrown) {
        caught = thrown;
    }
    CHECK(caught == 17);
    int calls = 0;
    Graph graph = sampler.sample([&](std::string_view, double fraction) {
        calls++;
        CHECK(0 <= fraction && fraction <= 1);
    });
    CHECK(calls > 0 && graph.report().count("index") == 0);
}

static void a_moved_sampler_goes_on() {
    Sampler first(cubic);
    first.sample();
    Sampler second = std::move(first);
    CHECK(second.sample().report().count("index") == 1);
    CHECK_THROWS(null_pointer, "sampler", first.sample());
}

int main() {
    ensembles_are_numbered_streams();
    every_option_takes_effect();
    progress_watches_cancels_and_throws();
    a_moved_sampler_goes_on();
    CHECK(abi_version() == DEGSEQ_ABI_VERSION && !version().empty());
}
