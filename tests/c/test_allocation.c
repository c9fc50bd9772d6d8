/* Whichever allocation fails, the call returns a status and leaks nothing. */
#include "check.h"

#ifdef __GLIBC__
#include "failing_allocator.h"

enum { N = 4000 };
static uint32_t degrees[N], offsets[N + 1], neighbours[8 * N];
static int32_t method, connected;

static degseq_status sample(void) {
    degseq_sampler *sampler = NULL;
    degseq_graph *graph = NULL;
    degseq_status status = degseq_sampler_new(degrees, N, &sampler);
    if (status == DEGSEQ_OK) {
        OK(degseq_sampler_set_seed(sampler, 1));
        OK(degseq_sampler_set_method(sampler, method));
        OK(degseq_sampler_set_connected(sampler, connected));
        OK(degseq_sampler_set_swaps_per_edge(sampler, 1));
        status = degseq_sampler_run(sampler, &graph);
        CHECK((status == DEGSEQ_OK) == (graph != NULL));
    }
    if (status == DEGSEQ_OK) status = degseq_graph_copy_csr(graph, offsets, N + 1, neighbours, 8 * N);
    degseq_graph_free(graph);
    degseq_sampler_free(sampler);
    return status;
}

static degseq_status draw_degrees(void) {
    return degseq_draw_degrees(DEGSEQ_LAW_BINOMIAL, 0, 1, 4, 2.5, DEGSEQ_REQUIRE_CONNECTABLE, 0, 1, NULL,
                               NULL, N, degrees, NULL);
}

static degseq_status erase(void) {
    degseq_graph *graph = NULL;
    degseq_status status = degseq_erased_configuration(degrees, N, 1, NULL, NULL, &graph);
    degseq_graph_free(graph);
    return status;
}

static degseq_status count(void) {
    degseq_report *report = NULL;
    degseq_status status = degseq_count_graphs(degrees, N, 1, 2, 1, 1, NULL, NULL, &report);
    degseq_report_free(report);
    return status;
}

int main(void) {
    sweep(draw_degrees);
    sweep(erase);
    sweep(count);
    for (connected = 0; connected < 2; connected++) {
        for (method = DEGSEQ_METHOD_SWITCHING; method <= DEGSEQ_METHOD_SEQUENTIAL - connected; method++) sweep(sample);
    }
    /* A tree, and then a power law with a few hubs. */
    for (size_t v = 0; v < N; v++) degrees[v] = v < 2 ? 1 : 2;
    method = DEGSEQ_METHOD_EXACT;
    connected = 1;
    sweep(sample);
    for (size_t v = 0; v < N; v++) degrees[v] = v < 6 ? 90 : v < 400 ? 3 : 1;
    connected = 0;
    sweep(sample);
    return 0;
}
#else
/* The status that tells ctest to skip. */
int main(void) { return 77; }
#endif
