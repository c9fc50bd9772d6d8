/* NULLs, short buffers, bad constants and impossible input: a status, and outputs untouched. */
#include <math.h>

#include "check.h"

static const uint32_t DEGREES[] = {3, 2, 2, 2, 1};

#define REFUSES_NULL(call) FAILS(call, DEGSEQ_NULL_POINTER, "NULL")

static void null_pointers(degseq_sampler *sampler, const degseq_graph *graph) {
    degseq_sampler *no_sampler = NULL;
    degseq_graph *no_graph = NULL;
    uint32_t room[16];
    uint64_t count;
    REFUSES_NULL(degseq_sampler_new(NULL, 5, &no_sampler));
    REFUSES_NULL(degseq_sampler_new(DEGREES, 5, NULL));
    REFUSES_NULL(degseq_sampler_set_seed(NULL, 1));
    REFUSES_NULL(degseq_sampler_set_next_index(NULL, 1));
    REFUSES_NULL(degseq_sampler_set_method(NULL, 0));
    REFUSES_NULL(degseq_sampler_set_connected(NULL, 0));
    REFUSES_NULL(degseq_sampler_set_swaps_per_edge(NULL, 1));
    REFUSES_NULL(degseq_sampler_set_heuristic(NULL, 0));
    REFUSES_NULL(degseq_sampler_set_start(NULL, 0));
    REFUSES_NULL(degseq_sampler_set_max_attempts(NULL, 0));
    REFUSES_NULL(degseq_sampler_set_threads(NULL, 1));
    REFUSES_NULL(degseq_sampler_set_progress(NULL, NULL, NULL));
    REFUSES_NULL(degseq_sampler_run(NULL, &no_graph));
    REFUSES_NULL(degseq_sampler_run(sampler, NULL));
    REFUSES_NULL(degseq_sampler_run_batch(sampler, 2, NULL));
    OK(degseq_sampler_run_batch(sampler, 0, NULL));
    REFUSES_NULL(degseq_graph_new(DEGSEQ_UNDIRECTED, 2, 0, NULL, 1, &no_graph));
    REFUSES_NULL(degseq_graph_copy_edges(NULL, room, 8));
    REFUSES_NULL(degseq_graph_copy_edges(graph, NULL, 8));
    REFUSES_NULL(degseq_graph_copy_csr(graph, NULL, 16, room, 16));
    REFUSES_NULL(degseq_graph_copy_csr(graph, room, 16, NULL, 16));
    REFUSES_NULL(degseq_report_get_count(NULL, "seed", &count));
    REFUSES_NULL(degseq_report_get_count(degseq_graph_report(graph), NULL, &count));
    REFUSES_NULL(degseq_report_get_text(degseq_graph_report(graph), "method", NULL));
    REFUSES_NULL(degseq_check(NULL, 3, 1));
    REFUSES_NULL(degseq_random_seed(NULL));
    REFUSES_NULL(degseq_draw_degrees(DEGSEQ_LAW_REGULAR, 0, 2, 2, 0, 0, 0, 1, NULL, NULL, 4, NULL, NULL));
    REFUSES_NULL(degseq_erased_configuration(DEGREES, 5, 1, NULL, NULL, NULL));
    REFUSES_NULL(degseq_count_graphs(DEGREES, 5, 1, 10, 1, 1, NULL, NULL, NULL));
    CHECK(!no_sampler && !no_graph);
    CHECK(!degseq_graph_vertex_count(NULL) && !degseq_graph_edge_count(NULL));
    CHECK(!degseq_graph_edges(NULL) && !degseq_graph_report(NULL));
    CHECK(!degseq_report_field_count(NULL) && !degseq_report_field_name(NULL, 0));
    degseq_sampler_free(NULL);
    degseq_graph_free(NULL);
    degseq_report_free(NULL);
}

static void short_buffers(const degseq_graph *graph) {
    uint32_t first[10] = {77}, second[10] = {77};
    FAILS(degseq_graph_copy_edges(graph, first, 4), DEGSEQ_BUFFER_TOO_SMALL, "needs 5");
    FAILS(degseq_graph_copy_csr(graph, first, 5, second, 10), DEGSEQ_BUFFER_TOO_SMALL, "offsets");
    FAILS(degseq_graph_copy_csr(graph, first, 6, second, 9), DEGSEQ_BUFFER_TOO_SMALL, "neighbours");
    CHECK(first[0] == 77 && second[0] == 77);
}

static void bad_values(degseq_sampler *sampler, const degseq_graph *graph) {
    const int32_t bad[] = {-1, 99, INT32_MIN, INT32_MAX};
    uint32_t room[4];
    degseq_graph *none = NULL;
    for (size_t at = 0; at < 4; at++) {
        FAILS(degseq_sampler_set_method(sampler, bad[at]), DEGSEQ_INVALID_ARGUMENT, "method");
        FAILS(degseq_sampler_set_heuristic(sampler, bad[at]), DEGSEQ_INVALID_ARGUMENT, "heuristic");
        FAILS(degseq_sampler_set_start(sampler, bad[at]), DEGSEQ_INVALID_ARGUMENT, "start");
        FAILS(degseq_graph_new(bad[at], 0, 0, NULL, 0, &none), DEGSEQ_INVALID_ARGUMENT, "kind");
        FAILS(degseq_draw_degrees(bad[at], 2, 1, 3, 0, 0, 0, 1, NULL, NULL, 4, room, NULL),
              DEGSEQ_INVALID_ARGUMENT, "law");
    }
    FAILS(degseq_sampler_set_swaps_per_edge(sampler, NAN), DEGSEQ_INVALID_ARGUMENT, "NaN");
    FAILS(degseq_sampler_set_swaps_per_edge(sampler, -1), DEGSEQ_INVALID_ARGUMENT, "-1");
    uint64_t count;
    const degseq_report *report = degseq_graph_report(graph);
    FAILS(degseq_report_get_count(report, "colour", &count), DEGSEQ_NO_SUCH_FIELD, "colour");
    FAILS(degseq_report_get_count(report, "method", &count), DEGSEQ_INVALID_ARGUMENT, "type");

    degseq_graph_free(next_graph(sampler));
    OK(degseq_sampler_set_next_index(sampler, UINT64_MAX));
    FAILS(degseq_sampler_run(sampler, &none), DEGSEQ_INVALID_ARGUMENT, "indices");

    const uint32_t loop[] = {0, 1, 2, 2}, repeat[] = {0, 1, 1, 0};
    FAILS(degseq_graph_new(DEGSEQ_UNDIRECTED, 3, 0, loop, 2, &none), DEGSEQ_INVALID_ARGUMENT, "edge 1");
    FAILS(degseq_graph_new(DEGSEQ_UNDIRECTED, 2, 0, repeat, 2, &none), DEGSEQ_INVALID_ARGUMENT, "repeats");
    FAILS(degseq_graph_new(DEGSEQ_UNDIRECTED, 1, 0, repeat, 1, &none), DEGSEQ_INVALID_ARGUMENT, "outside");
    FAILS(degseq_graph_new(DEGSEQ_BIPARTITE, 2, 1, repeat, 2, &none), DEGSEQ_INVALID_ARGUMENT, "side");
    CHECK(!none);
}

static void impossible_degrees(void) {
    const uint32_t odd[] = {1, 1, 1}, crowded[] = {1, 3, 3, 3}, apart[] = {2, 2, 2, 0};
    const uint32_t huge[] = {UINT32_MAX, UINT32_MAX};
    degseq_sampler *sampler = NULL;
    degseq_graph *graph = NULL;
    FAILS(degseq_sampler_new(odd, 3, &sampler), DEGSEQ_NOT_GRAPHICAL, "odd");
    FAILS(degseq_check(crowded, 4, 0), DEGSEQ_NOT_GRAPHICAL, "k = 2");
    FAILS(degseq_sampler_new(huge, 2, &sampler), DEGSEQ_TOO_LARGE, "sum");
    FAILS(degseq_sampler_new(odd, SIZE_MAX, &sampler), DEGSEQ_TOO_LARGE, "limit");
    CHECK(!sampler);

    sampler = new_sampler(apart, 4, 1);
    FAILS(degseq_sampler_run(sampler, &graph), DEGSEQ_NOT_CONNECTABLE, "vertex 3");
    OK(degseq_sampler_set_connected(sampler, 0));
    degseq_graph_free(next_graph(sampler));
    degseq_sampler_free(sampler);

    uint32_t dense[200];
    for (size_t v = 0; v < 200; v++) dense[v] = 50;
    sampler = new_sampler(dense, 200, 1);
    OK(degseq_sampler_set_method(sampler, DEGSEQ_METHOD_EXACT));
    FAILS(degseq_sampler_run(sampler, &graph), DEGSEQ_OUT_OF_REACH, "switching");
    degseq_sampler_free(sampler);
}

int main(void) {
    degseq_sampler *sampler = new_sampler(DEGREES, 5, 1);
    degseq_graph *graph = next_graph(sampler);
    null_pointers(sampler, graph);
    short_buffers(graph);
    bad_values(sampler, graph);
    degseq_graph_free(graph);
    degseq_sampler_free(sampler);
    impossible_degrees();
    return 0;
}
