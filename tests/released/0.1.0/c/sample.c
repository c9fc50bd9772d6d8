/* Prints a uniformly random simple connected graph with given degrees. */
#include <degseq.h>
#include <inttypes.h>
#include <stdio.h>

int main(void) {
    const uint32_t degrees[] = {3, 3, 2, 2, 2, 1, 1};
    degseq_sampler *sampler = NULL;
    degseq_graph *graph = NULL;

    degseq_status status = degseq_sampler_new(degrees, sizeof degrees / sizeof *degrees, &sampler);
    if (status == DEGSEQ_OK) status = degseq_sampler_set_seed(sampler, 42);
    if (status == DEGSEQ_OK) status = degseq_sampler_run(sampler, &graph);
    if (status != DEGSEQ_OK) fprintf(stderr, "degseq: %s\n", degseq_last_error());

    const uint32_t *ends = degseq_graph_edges(graph);
    for (size_t edge = 0; edge < degseq_graph_edge_count(graph); edge++) {
        printf("%" PRIu32 " %" PRIu32 "\n", ends[2 * edge], ends[2 * edge + 1]);
    }

    degseq_graph_free(graph);
    degseq_sampler_free(sampler);
    return status != DEGSEQ_OK;
}
