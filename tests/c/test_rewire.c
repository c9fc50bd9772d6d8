/* Rewirers: what they keep, their streams, constraints in C, and sampling from degrees. */
#include <pthread.h>

#include "check.h"

enum { N = 60, M = 2 * N };

/* A ring with chords, which makes N triangles; or, between two sides, a band. */
static degseq_graph *ring(int32_t kind) {
    uint32_t edges[M][2];
    for (uint32_t e = 0; e < M; e++) {
        edges[e][0] = e / 2;
        edges[e][1] = (e / 2 + 1 + e % 2) % N + (kind == DEGSEQ_BIPARTITE ? N : 0);
    }
    degseq_graph *graph = NULL;
    OK(degseq_graph_new(kind, kind == DEGSEQ_BIPARTITE ? 2 * N : N, N, &edges[0][0], M, &graph));
    return graph;
}

static degseq_rewirer *new_rewirer(int32_t kind) {
    degseq_graph *graph = ring(kind);
    degseq_rewirer *rewirer = NULL;
    OK(degseq_rewirer_new(graph, &rewirer));
    degseq_graph_free(graph);
    OK(degseq_rewirer_set_seed(rewirer, 1));
    OK(degseq_rewirer_set_swaps_per_edge(rewirer, 10));
    return rewirer;
}

static degseq_graph *next_rewiring(degseq_rewirer *rewirer) {
    degseq_graph *graph = NULL;
    OK(degseq_rewirer_run(rewirer, &graph));
    return graph;
}

static void degrees_and_streams_are_kept(int32_t kind) {
    degseq_rewirer *rewirer = new_rewirer(kind);
    degseq_graph *batch[4];
    OK(degseq_rewirer_set_threads(rewirer, 3));
    OK(degseq_rewirer_run_batch(rewirer, 4, batch));
    OK(degseq_rewirer_set_next_index(rewirer, 2));
    degseq_graph *graph = next_rewiring(rewirer);
    CHECK(same_edges(graph, batch[2]) && !same_edges(graph, batch[3]));
    CHECK(degseq_graph_kind(graph) == kind && degseq_graph_edge_count(graph) == M);

    const uint32_t *ends = degseq_graph_edges(graph);
    uint32_t degrees[2 * N] = {0};
    for (uint32_t e = 0; e < M; e++) {
        CHECK(kind == DEGSEQ_UNDIRECTED || ends[2 * e] == e / 2);
        degrees[ends[2 * e]]++, degrees[ends[2 * e + 1]]++;
    }
    for (size_t v = 0; v < degseq_graph_vertex_count(graph); v++) {
        CHECK(degrees[v] == (kind == DEGSEQ_BIPARTITE ? 2 : 4));
    }
    const degseq_report *report = degseq_graph_report(graph);
    CHECK(count_of(report, "trials") >= 10 * M && count_of(report, "changed_edges") > M / 2);
    CHECK(count_of(report, "reaches_all") == 1 && says(report, "guarantee", "asymptotic"));
    for (int i = 0; i < 4; i++) degseq_graph_free(batch[i]);
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
}

static void flags_replace_each_other(void) {
    degseq_rewirer *rewirer = new_rewirer(DEGSEQ_UNDIRECTED);
    OK(degseq_rewirer_set_keep(rewirer, DEGSEQ_KEEP_JOINT_DEGREES));
    degseq_graph_free(next_rewiring(rewirer));
    OK(degseq_rewirer_set_keep(rewirer, DEGSEQ_KEEP_TRIANGLES | DEGSEQ_KEEP_CONNECTED));
    OK(degseq_rewirer_set_k(rewirer, 3));
    degseq_graph *graph = next_rewiring(rewirer);
    const degseq_report *report = degseq_graph_report(graph);
    CHECK(says(report, "keep", "degrees,connected,triangles") && count_of(report, "k") == 3);
    const char *warning = NULL;
    OK(degseq_report_get_text(report, "warning", &warning));
    CHECK(count_of(report, "reaches_all") == 0 && strstr(warning, "larger k"));
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
}

struct rule {
    pthread_t thread;
    int calls_left;
};

/* No arc may have its opposite. */
static int32_t one_way(void *data, const degseq_switch *proposal, const uint32_t *removed,
                       const uint32_t *added, size_t count) {
    struct rule *rule = data;
    CHECK(pthread_equal(rule->thread, pthread_self()) && count >= 2);
    if (rule->calls_left-- == 0) return DEGSEQ_SWITCH_ABORT;
    uint32_t u = added[0], v = added[1], list[2];
    CHECK(degseq_switch_has_edge(proposal, u, v) && !degseq_switch_has_edge(proposal, removed[0], removed[1]));
    CHECK(degseq_switch_degree(proposal, u) == 2 && degseq_switch_in_degree(proposal, v) == 2);
    OK(degseq_switch_copy_neighbours(proposal, u, list, 2));
    CHECK(list[0] == v || list[1] == v);
    OK(degseq_switch_copy_predecessors(proposal, v, list, 2));
    CHECK(list[0] == u || list[1] == u);
    FAILS(degseq_switch_copy_neighbours(proposal, u, list, 1), DEGSEQ_BUFFER_TOO_SMALL, "needs 2");
    FAILS(degseq_switch_copy_predecessors(proposal, u, NULL, 2), DEGSEQ_NULL_POINTER, "buffer");
    CHECK(degseq_switch_degree(proposal, N) == 0 && !degseq_switch_has_edge(proposal, UINT32_MAX, 0));
    for (size_t e = 0; e < count; e++) {
        if (degseq_switch_has_edge(proposal, added[2 * e + 1], added[2 * e])) return DEGSEQ_SWITCH_REFUSE;
    }
    return DEGSEQ_SWITCH_ALLOW;
}

static int opposite_arcs_in_batch(degseq_rewirer *rewirer) {
    degseq_graph *batch[6];
    int found = 0;
    OK(degseq_rewirer_run_batch(rewirer, 6, batch));
    for (int i = 0; i < 6; i++) {
        const uint32_t *ends = degseq_graph_edges(batch[i]);
        for (size_t e = 0; e < M; e++) {
            for (size_t f = 0; f < e; f++) found += ends[2 * e] == ends[2 * f + 1] && ends[2 * f] == ends[2 * e + 1];
        }
        degseq_graph_free(batch[i]);
    }
    return found;
}

static void a_constraint_runs_on_this_thread_and_can_abort(void) {
    degseq_rewirer *rewirer = new_rewirer(DEGSEQ_DIRECTED);
    struct rule rule = {pthread_self(), 5};
    OK(degseq_rewirer_set_constraint(rewirer, one_way, &rule));
    OK(degseq_rewirer_set_threads(rewirer, 4));
    degseq_graph *graph = NULL;
    FAILS(degseq_rewirer_run(rewirer, &graph), DEGSEQ_CANCELLED, "cancelled");
    CHECK(!graph && rule.calls_left == -1);
    CHECK(opposite_arcs_in_batch(rewirer) == 0);
    OK(degseq_rewirer_set_constraint(rewirer, NULL, NULL));
    CHECK(opposite_arcs_in_batch(rewirer) > 0);
    degseq_rewirer_free(rewirer);
}

static void degrees_are_enough(void) {
    const uint32_t outs[] = {1, 0, 1}, ins[] = {0, 2, 0}, side[] = {1, 2, 1}, arcs[] = {0, 1, 2, 1};
    degseq_rewirer *rewirer = NULL;
    OK(degseq_check_directed(outs, ins, 3));
    OK(degseq_rewirer_new_directed(outs, ins, 3, &rewirer));
    degseq_graph *graph = next_rewiring(rewirer);
    CHECK(!memcmp(degseq_graph_edges(graph), arcs, sizeof arcs));
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);

    OK(degseq_check_bipartite(side, 3, side, 3));
    OK(degseq_rewirer_new_bipartite(side, 3, side, 3, &rewirer));
    graph = next_rewiring(rewirer);
    CHECK(degseq_graph_left_count(graph) == 3 && degseq_graph_edge_count(graph) == 4);
    degseq_graph_free(graph);
    OK(degseq_rewirer_set_keep(rewirer, DEGSEQ_KEEP_CONNECTED));
    FAILS(degseq_rewirer_run(rewirer, &graph), DEGSEQ_INVALID_ARGUMENT, "only degrees");
    degseq_rewirer_free(rewirer);

    OK(degseq_rewirer_new_directed(NULL, NULL, 0, &rewirer));
    graph = next_rewiring(rewirer);
    CHECK(degseq_graph_vertex_count(graph) == 0);
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
}

static int32_t stop(void *data, const char *stage, double fraction) {
    (void)data, (void)stage, (void)fraction;
    return 1;
}

static void misuse_is_a_status(void) {
    const uint32_t one[] = {1}, lopsided[] = {0, 0, 2};
    degseq_rewirer *rewirer = NULL;
    degseq_graph *graph = NULL;
    FAILS(degseq_rewirer_new(NULL, &rewirer), DEGSEQ_NULL_POINTER, "graph");
    FAILS(degseq_rewirer_new_directed(one, NULL, 1, &rewirer), DEGSEQ_NULL_POINTER, "in_degrees");
    FAILS(degseq_rewirer_new_directed(one, one, 1, &rewirer), DEGSEQ_NOT_GRAPHICAL, "vertex 0");
    FAILS(degseq_rewirer_new_bipartite(one, 1, one, 1, NULL), DEGSEQ_NULL_POINTER, "rewirer");
    FAILS(degseq_check_directed(one, one, SIZE_MAX), DEGSEQ_TOO_LARGE, "limit");
    FAILS(degseq_check_bipartite(lopsided, 3, lopsided, 3), DEGSEQ_NOT_GRAPHICAL, "Ryser");
    CHECK(!rewirer);
    FAILS(degseq_rewirer_set_seed(NULL, 1), DEGSEQ_NULL_POINTER, "rewirer");
    FAILS(degseq_rewirer_set_k(NULL, 2), DEGSEQ_NULL_POINTER, "rewirer");
    FAILS(degseq_rewirer_run(NULL, &graph), DEGSEQ_NULL_POINTER, "rewirer");
    FAILS(degseq_switch_copy_neighbours(NULL, 0, NULL, 0), DEGSEQ_NULL_POINTER, "proposal");
    CHECK(!degseq_switch_has_edge(NULL, 0, 1) && !degseq_switch_degree(NULL, 0) && !degseq_switch_in_degree(NULL, 0));
    degseq_rewirer_free(NULL);

    rewirer = new_rewirer(DEGSEQ_DIRECTED);
    FAILS(degseq_rewirer_run(rewirer, NULL), DEGSEQ_NULL_POINTER, "graphs");
    FAILS(degseq_rewirer_set_k(rewirer, 1), DEGSEQ_INVALID_ARGUMENT, "k must be");
    FAILS(degseq_rewirer_set_keep(rewirer, 1025), DEGSEQ_INVALID_ARGUMENT, "keep flags");
    FAILS(degseq_rewirer_set_swaps_per_edge(rewirer, -1), DEGSEQ_INVALID_ARGUMENT, "swaps per edge");
    OK(degseq_rewirer_set_keep(rewirer, DEGSEQ_KEEP_PROJECTION_DEGREES));
    FAILS(degseq_rewirer_run(rewirer, &graph), DEGSEQ_INVALID_ARGUMENT, "bipartite");
    OK(degseq_rewirer_set_keep(rewirer, 0));
    OK(degseq_rewirer_set_progress(rewirer, stop, NULL));
    FAILS(degseq_rewirer_run(rewirer, &graph), DEGSEQ_CANCELLED, "cancelled");
    OK(degseq_rewirer_set_progress(rewirer, NULL, NULL));
    graph = next_rewiring(rewirer);
    CHECK(count_of(degseq_graph_report(graph), "index") == 0);
    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
}

int main(void) {
    for (int32_t kind = DEGSEQ_UNDIRECTED; kind <= DEGSEQ_BIPARTITE; kind++) degrees_and_streams_are_kept(kind);
    flags_replace_each_other();
    a_constraint_runs_on_this_thread_and_can_abort();
    degrees_are_enough();
    misuse_is_a_status();
    return 0;
}
