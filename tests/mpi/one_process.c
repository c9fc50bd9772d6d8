/* Saves some degrees as degrees.txt, and prints seven samples of seed 42, drawn in plain order. */
#include <inttypes.h>

#include "../c/check.h"

int main(void) {
    enum { N = 2000 };
    uint32_t *degrees = mixed_degrees(N);
    FILE *file = fopen("degrees.txt", "w");
    CHECK(file);
    for (size_t v = 0; v < N; v++) fprintf(file, "%" PRIu32 "\n", degrees[v]);
    CHECK(fclose(file) == 0);

    degseq_sampler *sampler = new_sampler(degrees, N, 42);
    for (int index = 0; index < 7; index++) {
        degseq_graph *graph = next_graph(sampler);
        const uint32_t *end = degseq_graph_edges(graph);
        for (size_t left = degseq_graph_edge_count(graph); left > 0; left--, end += 2) {
            printf("%" PRIu32 " %" PRIu32 "\n", end[0], end[1]);
        }
        degseq_graph_free(graph);
    }
    degseq_sampler_free(sampler);
    free(degrees);
    return 0;
}
