/* Whichever allocation of an analysis fails, the call returns a status and leaks nothing. */
#include "check.h"

#ifdef __GLIBC__
#include "failing_allocator.h"

enum { N = 2100 };
static degseq_sampler *sampler;
static degseq_graph *graph;
static degseq_rewirer *rewirer;
static degseq_report *report;
static degseq_table *summary, *series;

static degseq_status release(degseq_status status) {
    CHECK(status == DEGSEQ_OK || !(report || summary || series));
    degseq_report_free(report), degseq_table_free(summary), degseq_table_free(series);
    report = NULL, summary = series = NULL;
    return status;
}

static degseq_status measure(void) {
    return release(degseq_graph_measure(graph, NULL, 3, 1, 1, NULL, NULL, &report));
}

static degseq_status sizes(void) { return release(degseq_graph_component_sizes(graph, &summary)); }

static degseq_status step(void) {
    degseq_chain *chain = NULL;
    degseq_graph *seen = NULL;
    degseq_status status = sampler ? degseq_sampler_chain(sampler, 0, &chain) : degseq_rewirer_chain(rewirer, 0, &chain);
    if (status == DEGSEQ_OK) status = degseq_chain_advance(chain, 2.1, NULL, NULL);
    if (status == DEGSEQ_OK) status = degseq_chain_graph(chain, &seen);
    degseq_graph_free(seen), degseq_chain_free(chain);
    return status;
}

static degseq_status null_model(void) {
    return release(degseq_rewirer_null_model(rewirer, "triangles", 0, 1, &report, &summary, &series));
}

static degseq_status converge(void) {
    return release(degseq_sampler_converge(sampler, "core_size", 0, 1, &report, &summary, &series));
}

static degseq_status find_k(void) {
    return release(degseq_rewirer_find_k(rewirer, "core_size", 0, 1, 2, &report, &summary, &series));
}

/* A study repeats the same requests for each observation; this covers its set-up and the first few. */
static void sweep_beginning(degseq_status (*job)(void), int requests) {
    for (int request = 1; request <= requests; request++) {
        countdown = request;
        FAILS(job(), DEGSEQ_OUT_OF_MEMORY, "out of memory");
        CHECK(countdown == 0);
    }
    OK(job());
}

int main(void) {
    uint32_t *degrees = mixed_degrees(N);
    sampler = new_sampler(degrees, N, 1);
    graph = next_graph(sampler);
    OK(degseq_rewirer_new(graph, &rewirer));
    OK(degseq_rewirer_set_seed(rewirer, 1));
    OK(degseq_rewirer_set_swaps_per_edge(rewirer, 1));
    sweep(measure);
    sweep(sizes);
    sweep(step);
    sweep(null_model);
    sweep_beginning(converge, 90);
    sweep_beginning(find_k, 70);
    degseq_sampler_free(sampler);
    sampler = NULL;
    sweep(step);

    degseq_graph *undirected = graph;
    OK(degseq_graph_new(DEGSEQ_DIRECTED, N, 0, degseq_graph_edges(undirected), degseq_graph_edge_count(undirected), &graph));
    sweep(measure);
    degseq_graph_free(undirected), degseq_graph_free(graph), degseq_rewirer_free(rewirer);
    free(degrees);
    return 0;
}
#else
/* The status that tells ctest to skip. */
int main(void) { return 77; }
#endif
