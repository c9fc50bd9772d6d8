#include <algorithm>
#include <cmath>
#include <list>
#include <numeric>

#include "check.hpp"

using namespace degseq;

static void any_range_of_numbers_will_do() {
    const std::uint32_t array[] = {2, 2, 1, 1};
    auto expected = edges_of(connected_graph({2, 2, 1, 1}, 5));
    CHECK(edges_of(connected_graph(array, 5)) == expected);
    CHECK(edges_of(connected_graph({array, 4}, 5)) == expected);
    CHECK(edges_of(connected_graph(std::list<long>{2, 2, 1, 1}, 5)) == expected);
    CHECK(edges_of(connected_graph(std::vector<float>{2, 2, 1, 1}, 5)) == expected);
}

static void bad_degrees_are_named_by_position() {
    CHECK_THROWS(invalid_argument, "degrees[1] is negative", Sampler(std::vector{1, -1}));
    CHECK_THROWS(invalid_argument, "degrees[2] is not a whole", check({1, 1, 0.5}));
    CHECK_THROWS(invalid_argument, "degrees[0] is not a number", check({NAN, 1}));
    CHECK_THROWS(invalid_argument, "degrees[1] is above", check({1, INFINITY}));
    CHECK_THROWS(invalid_argument, "degrees[1] is above", check(std::vector{1LL, (1LL << 32) + 1}));
    CHECK_THROWS(not_graphical, "vertex 2", check({1, 1, 4}));
    CHECK(!is_realizable({1, 1, 1, 1}) && is_realizable({1, 1, 1, 1}, false));
    CHECK(!is_realizable({1, 1, 1}, false));
}

static void laws_keep_their_parameters() {
    auto [degrees, report] = draw_degrees(Law::heavy_tail(2.5, 1, 50, 4), 500, {3, Requirement::connectable});
    CHECK(std::accumulate(degrees.begin(), degrees.end(), 0U) == 2000);
    CHECK(report.seed() == 3 && is_realizable(degrees));
    for (const Law &law : {Law::power_law(2, 2, 9), Law::binomial(2, 9, 5)}) {
        Numbers drawn = draw_degrees(law, 2000, {1}).degrees;
        auto [lowest, highest] = std::minmax_element(drawn.begin(), drawn.end());
        CHECK(*lowest == 2 && *highest == 9);
    }
    CHECK(draw_degrees(Law::regular(3), 4).degrees == Numbers(4, 3));
    CHECK_THROWS(out_of_reach, "", draw_degrees(Law::power_law(9, 1, 2), 100, {1, Requirement::connectable, 2}));
    CHECK_THROWS(too_large, "", draw_degrees(Law::regular(2), SIZE_MAX));
}

static void counting_and_erasing() {
    // Six vertices of degree 2 form 60 hexagons and 10 pairs of triangles.
    Numbers twos(6, 2);
    CHECK(std::abs(std::exp(count_graphs(twos, {1, false, 4000}).real("log_count")) - 70) < 3);
    CHECK(std::abs(std::exp(count_graphs(twos, {1, true, 4000, 2}).real("log_count")) - 60) < 3);
    CHECK_THROWS(cancelled, "", count_graphs(twos, {}, [](auto, auto) { return false; }));

    Graph erased = erased_configuration(Numbers(20, 10), 1);
    CHECK(erased.vertex_count() == 20 && erased.edge_count() < 100);
    CHECK(erased.report().guarantee() == "approximate");
}

int main() {
    any_range_of_numbers_will_do();
    bad_degrees_are_named_by_position();
    laws_keep_their_parameters();
    counting_and_erasing();
}
