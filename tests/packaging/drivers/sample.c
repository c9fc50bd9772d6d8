#include <degseq.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int32_t position(const char *name, const char *const *names) {
    int32_t index = 0;
    while (names[index] && strcmp(names[index], name) != 0) index++;
    return index;
}

int main(int argc, char **argv) {
    const char *methods[] = {"auto", "switching", "exact", "sequential", NULL};
    const char *heuristics[] = {"tuned", "naive", "gkantsidis", "geometric", "optimal", "doubling", NULL};
    const char *starts[] = {"lowest", "highest", "random", NULL};
    size_t n = (size_t)argc - 8;
    uint32_t degrees[n];
    for (size_t vertex = 0; vertex < n; vertex++) degrees[vertex] = (uint32_t)atoi(argv[8 + vertex]);

    degseq_sampler *sampler;
    degseq_graph *graph;
    if (degseq_sampler_new(degrees, n, &sampler) ||
        degseq_sampler_set_seed(sampler, strtoull(argv[1], NULL, 10)) ||
        degseq_sampler_set_next_index(sampler, strtoull(argv[2], NULL, 10)) ||
        degseq_sampler_set_connected(sampler, atoi(argv[3])) ||
        degseq_sampler_set_method(sampler, position(argv[4], methods)) ||
        degseq_sampler_set_heuristic(sampler, position(argv[5], heuristics)) ||
        degseq_sampler_set_start(sampler, position(argv[6], starts)) ||
        degseq_sampler_set(sampler, "effort", argv[7]) ||
        degseq_sampler_run(sampler, &graph)) {
        fprintf(stderr, "%s\n", degseq_last_error());
        return 1;
    }
    const uint32_t *ends = degseq_graph_edges(graph);
    for (size_t edge = 0; edge < degseq_graph_edge_count(graph); edge++) {
        printf("%" PRIu32 " %" PRIu32 "\n", ends[2 * edge], ends[2 * edge + 1]);
    }
    degseq_graph_free(graph);
    degseq_sampler_free(sampler);
}
