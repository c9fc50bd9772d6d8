/* Rewires a digraph under a constraint of its own: no arc may have its opposite. */
#include <degseq.h>
#include <inttypes.h>
#include <stdio.h>

/* A property of the new graph, which the input has too: only an added arc can break it. */
static int32_t one_way(void *user_data, const degseq_switch *proposal, const uint32_t *removed,
                       const uint32_t *added, size_t edge_count) {
    (void)user_data, (void)removed;
    for (size_t edge = 0; edge < edge_count; edge++) {
        uint32_t source = added[2 * edge], target = added[2 * edge + 1];
        if (degseq_switch_has_edge(proposal, target, source)) return DEGSEQ_SWITCH_REFUSE;
    }
    return DEGSEQ_SWITCH_ALLOW;
}

int main(void) {
    const uint32_t arcs[] = {0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0, 0, 2, 3, 5};
    degseq_graph *input = NULL, *graph = NULL;
    degseq_rewirer *rewirer = NULL;

    degseq_status status = degseq_graph_new(DEGSEQ_DIRECTED, 6, 0, arcs, 8, &input);
    if (status == DEGSEQ_OK) status = degseq_rewirer_new(input, &rewirer);
    if (status == DEGSEQ_OK) status = degseq_rewirer_set_seed(rewirer, 42);
    if (status == DEGSEQ_OK) status = degseq_rewirer_set_k(rewirer, 3);
    if (status == DEGSEQ_OK) status = degseq_rewirer_set_constraint(rewirer, one_way, NULL);
    if (status == DEGSEQ_OK) status = degseq_rewirer_run(rewirer, &graph);
    if (status != DEGSEQ_OK) fprintf(stderr, "degseq: %s\n", degseq_last_error());

    const uint32_t *ends = degseq_graph_edges(graph);
    for (size_t edge = 0; edge < degseq_graph_edge_count(graph); edge++) {
        printf("%" PRIu32 " %" PRIu32 "\n", ends[2 * edge], ends[2 * edge + 1]);
    }

    degseq_graph_free(graph);
    degseq_rewirer_free(rewirer);
    degseq_graph_free(input);
    return status != DEGSEQ_OK;
}
