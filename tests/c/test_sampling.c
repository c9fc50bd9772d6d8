/* The calls as they are meant to be used. */
#include <math.h>

#include "check.h"

enum { N = 200 };

/* Through CSR: simple, of the right degrees and, if asked, connected. */
static void check_graph(const degseq_graph *graph, const uint32_t *degrees, int connected) {
    uint32_t offsets[N + 1], neighbours[8 * N], queue[N] = {0}, listed_by[N] = {0};
    char seen[N] = {1};
    CHECK(degseq_graph_vertex_count(graph) == N);
    OK(degseq_graph_copy_csr(graph, offsets, N + 1, neighbours, 8 * N));
    for (uint32_t v = 0; v < N; v++) {
        CHECK(offsets[v + 1] - offsets[v] == degrees[v]);
        for (uint32_t at = offsets[v]; at < offsets[v + 1]; at++) {
            CHECK(neighbours[at] != v && listed_by[neighbours[at]] != v + 1);
            listed_by[neighbours[at]] = v + 1;
        }
    }
    size_t reached = 1;
    for (size_t head = 0; head < reached; head++) {
        for (uint32_t at = offsets[queue[head]]; at < offsets[queue[head] + 1]; at++) {
            if (!seen[neighbours[at]]) seen[queue[reached++] = neighbours[at]] = 1;
        }
    }
    CHECK(!connected || reached == N);
}

static void the_chain_and_its_report(const uint32_t *degrees) {
    degseq_sampler *sampler = new_sampler(degrees, N, 42);
    OK(degseq_sampler_set_method(sampler, DEGSEQ_METHOD_SWITCHING));
    OK(degseq_sampler_set_swaps_per_edge(sampler, 20));
    degseq_graph *graph = next_graph(sampler);
    degseq_sampler_free(sampler);
    check_graph(graph, degrees, 1);

    uint32_t copy[8 * N];
    size_t m = degseq_graph_edge_count(graph);
    OK(degseq_graph_copy_edges(graph, copy, m));
    CHECK(!memcmp(copy, degseq_graph_edges(graph), 2 * m * sizeof *copy));

    const degseq_report *report = degseq_graph_report(graph);
    CHECK(says(report, "method", "switching") && says(report, "guarantee", "asymptotic"));
    CHECK(count_of(report, "seed") == 42 && count_of(report, "surviving_swaps") > 17 * m);
    CHECK(count_of(report, "attempts") > count_of(report, "surviving_swaps"));
    CHECK(count_of(report, "connectivity_tests") > 0 && count_of(report, "isolation_width") > 0);
    CHECK(count_of(report, "window") > 0 && real_of(report, "swaps_per_edge") == 20);
    size_t fields = degseq_report_field_count(report);
    CHECK(!strcmp(degseq_report_field_name(report, 2), "seed"));
    CHECK(degseq_report_field_type(report, 2) == DEGSEQ_FIELD_COUNT);
    CHECK(!degseq_report_field_name(report, fields));
    CHECK(degseq_report_field_type(report, fields) == DEGSEQ_FIELD_NONE);
    degseq_graph_free(graph);
}

static void a_batch_is_the_stream(const uint32_t *degrees) {
    degseq_sampler *sampler = new_sampler(degrees, N, 1);
    degseq_graph *batch[6];
    OK(degseq_sampler_set_threads(sampler, 3));
    OK(degseq_sampler_set_next_index(sampler, 10));
    OK(degseq_sampler_run_batch(sampler, 6, batch));
    CHECK(!same_edges(batch[0], batch[1]));
    OK(degseq_sampler_set_seed(sampler, 1));
    for (uint64_t index = 0; index < 16; index++) {
        degseq_graph *single = next_graph(sampler);
        CHECK(count_of(degseq_graph_report(single), "index") == index);
        if (index >= 10) {
            CHECK(same_edges(single, batch[index - 10]));
            degseq_graph_free(batch[index - 10]);
        }
        degseq_graph_free(single);
    }
    degseq_sampler_free(sampler);
}

static void expect(degseq_sampler *sampler, const uint32_t *degrees, int connected,
                   const char *field, const char *value) {
    degseq_graph *graph = next_graph(sampler);
    check_graph(graph, degrees, connected);
    CHECK(says(degseq_graph_report(graph), field, value));
    degseq_graph_free(graph);
}

static void every_constant_selects_what_it_names(const uint32_t *degrees) {
    degseq_sampler *sampler = new_sampler(degrees, N, 2);
    OK(degseq_sampler_set_method(sampler, DEGSEQ_METHOD_SWITCHING));
    OK(degseq_sampler_set_swaps_per_edge(sampler, 0.2));
#define SELECTS(setter, constant, field, value) \
    OK(degseq_sampler_set_##setter(sampler, DEGSEQ_##constant)); \
    expect(sampler, degrees, connected, field, value)
    int connected = 1;
    SELECTS(heuristic, HEURISTIC_NAIVE, "heuristic", "naive");
    SELECTS(heuristic, HEURISTIC_GKANTSIDIS, "heuristic", "gkantsidis");
    SELECTS(heuristic, HEURISTIC_GEOMETRIC, "heuristic", "geometric");
    SELECTS(heuristic, HEURISTIC_OPTIMAL, "heuristic", "optimal");
    SELECTS(heuristic, HEURISTIC_DOUBLING, "heuristic", "doubling");
    SELECTS(heuristic, HEURISTIC_TUNED, "heuristic", "tuned");
    SELECTS(start, START_HIGHEST, "start", "highest");
    SELECTS(start, START_RANDOM, "start", "random");
    SELECTS(start, START_LOWEST, "start", "lowest");
    SELECTS(method, METHOD_EXACT, "guarantee", "exact");
    OK(degseq_sampler_set_connected(sampler, connected = 0));
    SELECTS(method, METHOD_SEQUENTIAL, "guarantee", "weighted");
    degseq_sampler_free(sampler);
}

static void the_smallest_graphs(void) {
    const uint32_t zero[] = {0}, pair[] = {1, 1};
    const uint32_t *cases[] = {NULL, zero, pair};
    for (size_t n = 0; n < 3; n++) {
        degseq_sampler *sampler = new_sampler(cases[n], n, 0);
        degseq_graph *graph = next_graph(sampler);
        CHECK(degseq_graph_vertex_count(graph) == n && degseq_graph_edge_count(graph) == n / 2);
        if (n < 2) OK(degseq_graph_copy_edges(graph, NULL, 0));
        degseq_graph_free(graph);
        degseq_sampler_free(sampler);
    }
}

static void drawn_degrees_and_the_common_method(void) {
    uint32_t degrees[N], sum = 0;
    degseq_report *report = NULL;
    OK(degseq_draw_degrees(DEGSEQ_LAW_HEAVY_TAIL, 2.2, 1, 90, 3.0, DEGSEQ_REQUIRE_CONNECTABLE, 0, 5,
                           NULL, NULL, N, degrees, &report));
    for (size_t v = 0; v < N; v++) sum += degrees[v];
    CHECK(sum == 3 * N && says(report, "method", "heavy-tail"));
    degseq_report_free(report);
    OK(degseq_check(degrees, N, 1));

    degseq_graph *graph = NULL;
    OK(degseq_erased_configuration(degrees, N, 5, NULL, NULL, &graph));
    uint64_t lost = count_of(degseq_graph_report(graph), "lost_edges");
    CHECK(lost > 0 && lost + degseq_graph_edge_count(graph) == sum / 2);
    degseq_graph_free(graph);
}

static void counting(void) {
    const uint32_t cubic[] = {3, 3, 3, 3, 3, 3, 3, 3};
    degseq_report *report = NULL;
    OK(degseq_count_graphs(cubic, 8, 0, 3000, 1, 2, NULL, NULL, &report));
    double error = real_of(report, "standard_error");
    CHECK(error < 0.05 && fabs(real_of(report, "log_count") - log(19355)) < 4 * error);
    degseq_report_free(report);
}

int main(void) {
    char version[40];
    snprintf(version, sizeof version, "%d.%d.%d", DEGSEQ_VERSION_MAJOR, DEGSEQ_VERSION_MINOR,
             DEGSEQ_VERSION_PATCH);
    CHECK(!strcmp(degseq_version(), version) && degseq_abi_version() == DEGSEQ_ABI_VERSION);
    CHECK(!strcmp(degseq_last_error(), ""));

    uint32_t *degrees = mixed_degrees(N);
    the_chain_and_its_report(degrees);
    a_batch_is_the_stream(degrees);
    every_constant_selects_what_it_names(degrees);
    free(degrees);
    the_smallest_graphs();
    drawn_degrees_and_the_common_method();
    counting();
    return 0;
}
