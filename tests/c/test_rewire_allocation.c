/* Whichever allocation of a rewirer fails, the call returns a status and leaks nothing. */
#include "check.h"

#ifdef __GLIBC__
#include "failing_allocator.h"

enum { N = 2100, M = 2 * N };
static degseq_graph *input;
static uint32_t edges[M][2], degrees[N], keep, k;
static size_t vertices;

static degseq_status run(degseq_status status, degseq_rewirer *rewirer) {
    degseq_graph *graph = NULL;
    if (status == DEGSEQ_OK) {
        OK(degseq_rewirer_set_seed(rewirer, 1));
        OK(degseq_rewirer_set_keep(rewirer, keep));
        OK(degseq_rewirer_set_k(rewirer, k));
        OK(degseq_rewirer_set_swaps_per_edge(rewirer, k > 3 ? 0.001 : 0.005));
        status = degseq_rewirer_run(rewirer, &graph);
        CHECK((status == DEGSEQ_OK) == (graph != NULL));
    }
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
    return status;
}

static degseq_status rewire(void) {
    degseq_rewirer *rewirer = NULL;
    degseq_status status = degseq_rewirer_new(input, &rewirer);
    return run(status, rewirer);
}

static degseq_status directed(void) {
    degseq_rewirer *rewirer = NULL;
    degseq_status status = degseq_rewirer_new_directed(degrees, degrees, vertices, &rewirer);
    return run(status, rewirer);
}

static degseq_status bipartite(void) {
    degseq_rewirer *rewirer = NULL;
    degseq_status status = degseq_rewirer_new_bipartite(degrees, vertices, degrees, vertices, &rewirer);
    return run(status, rewirer);
}

int main(void) {
    /* Sparse with a hub, and then dense enough to be complemented. */
    for (int dense = 0; dense < 2; dense++) {
        vertices = dense ? 70 : N;
        for (size_t v = 0; v < vertices; v++) degrees[v] = dense ? 50 : v == 0 ? 2050 : 2;
        sweep(directed);
        sweep(bipartite);
    }
    for (int32_t kind = DEGSEQ_UNDIRECTED; kind <= DEGSEQ_BIPARTITE; kind++) {
        uint32_t second_side = kind == DEGSEQ_BIPARTITE ? N : 0;
        for (uint32_t e = 0; e < M; e++) {
            edges[e][0] = e / 2;
            edges[e][1] = second_side + (e / 2 + 1 + e % 2) % N;
        }
        OK(degseq_graph_new(kind, N + second_side, N, &edges[0][0], M, &input));
        uint32_t all = DEGSEQ_KEEP_TRIANGLES | DEGSEQ_KEEP_JOINT_DEGREES | DEGSEQ_KEEP_COMPONENT_SIZES |
                       (second_side ? DEGSEQ_KEEP_PROJECTION_DEGREES : 0);
        const uint32_t cases[][2] = {{0, 0}, {DEGSEQ_KEEP_CONNECTED, 0}, {all, 0}, {all, 1500}};
        for (size_t c = 0; c < 4; c++) {
            keep = cases[c][0], k = cases[c][1];
            sweep(rewire);
        }
        degseq_graph_free(input);
    }
    return 0;
}
#else
/* The status that tells ctest to skip. */
int main(void) { return 77; }
#endif
