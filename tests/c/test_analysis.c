/* Metrics, chains and studies: their results, and their misuse. */
#include <math.h>

#include "check.h"

enum { N = 100 };

static size_t column(const degseq_table *table, const char *name) {
    for (size_t at = 0;; at++) {
        CHECK(at < degseq_table_column_count(table));
        if (!strcmp(degseq_table_column_name(table, at), name)) return at;
    }
}

static double cell(const degseq_table *table, const char *name, size_t row) {
    CHECK(row < degseq_table_row_count(table));
    CHECK(degseq_table_column_type(table, column(table, name)) == DEGSEQ_FIELD_REAL);
    return degseq_table_reals(table, column(table, name))[row];
}

static int32_t cancel(void *calls, const char *stage, double fraction) {
    CHECK(*stage && fraction >= 0 && fraction <= 1);
    return ++*(int *)calls;
}

/* A ring in which each vertex is joined to the next two. */
static degseq_graph *lattice(void) {
    uint32_t ends[4 * N];
    for (uint32_t e = 0; e < 2 * N; e++) ends[2 * e] = e / 2, ends[2 * e + 1] = (e / 2 + 1 + e % 2) % N;
    degseq_graph *graph = NULL;
    OK(degseq_graph_new(DEGSEQ_UNDIRECTED, N, 0, ends, 2 * N, &graph));
    return graph;
}

static degseq_rewirer *new_rewirer(const degseq_graph *graph) {
    degseq_rewirer *rewirer = NULL;
    OK(degseq_rewirer_new(graph, &rewirer));
    OK(degseq_rewirer_set_seed(rewirer, 1));
    return rewirer;
}

static degseq_graph *look(const degseq_chain *chain) {
    degseq_graph *graph = NULL;
    OK(degseq_chain_graph(chain, &graph));
    return graph;
}

static void metrics(const degseq_graph *graph) {
    degseq_report *report = NULL;
    OK(degseq_graph_measure(graph, NULL, 0, 1, 2, NULL, NULL, &report));
    CHECK(count_of(report, "triangles") == N && count_of(report, "motif_diamond") == N);
    CHECK(real_of(report, "eccentricity_max") == N / 4 && count_of(report, "paths_exact"));
    CHECK(isnan(real_of(report, "assortativity")) && says(report, "guarantee", "exact"));
    degseq_report_free(report);

    double value;
    OK(degseq_graph_measure(graph, "paths, core_size", 10, 1, 1, NULL, NULL, &report));
    CHECK(!count_of(report, "paths_exact") && count_of(report, "path_sources") == 10);
    FAILS(degseq_report_get_real(report, "triangles", &value), DEGSEQ_NO_SUCH_FIELD, "triangles");
    degseq_report_free(report);

    degseq_table *sizes = NULL;
    OK(degseq_graph_component_sizes(graph, &sizes));
    CHECK(cell(sizes, "size", 0) == N && cell(sizes, "count", 0) == 1);
    CHECK(!degseq_table_reals(sizes, 2) && !degseq_table_text(sizes, 0, 0));
    CHECK(!degseq_table_column_name(sizes, 2) && degseq_table_column_type(sizes, 2) == DEGSEQ_FIELD_NONE);
    degseq_table_free(sizes);
}

static void chains(degseq_sampler *sampler, const degseq_graph *observed) {
    degseq_chain *chain = NULL, *twin = NULL;
    int calls = 0;
    OK(degseq_sampler_chain(sampler, 3, &chain));
    OK(degseq_sampler_chain(sampler, 3, &twin));
    degseq_graph *start = look(chain);
    FAILS(degseq_chain_advance(chain, 5, cancel, &calls), DEGSEQ_CANCELLED, "cancelled");
    FAILS(degseq_chain_advance(chain, -1, NULL, NULL), DEGSEQ_INVALID_ARGUMENT, "swaps per edge");
    FAILS(degseq_chain_advance(chain, NAN, NULL, NULL), DEGSEQ_INVALID_ARGUMENT, "swaps per edge");
    OK(degseq_chain_advance(chain, 3, NULL, NULL));
    OK(degseq_chain_advance(twin, 3, NULL, NULL));
    FAILS(degseq_chain_graph(chain, NULL), DEGSEQ_NULL_POINTER, "graph");
    degseq_graph *a = look(chain), *b = look(twin);
    degseq_chain_free(chain), degseq_chain_free(twin);
    CHECK(same_edges(a, b) && !same_edges(a, start));
    CHECK(count_of(degseq_graph_report(a), "surviving_swaps") > degseq_graph_edge_count(a));
    degseq_graph_free(start), degseq_graph_free(a), degseq_graph_free(b);

    degseq_rewirer *rewirer = new_rewirer(observed);
    OK(degseq_rewirer_chain(rewirer, 0, &chain));
    degseq_rewirer_free(rewirer);
    start = look(chain);
    OK(degseq_chain_advance(chain, 2, NULL, NULL));
    a = look(chain);
    CHECK(same_edges(start, observed) && !same_edges(a, observed));
    CHECK(count_of(degseq_graph_report(a), "trials") == 4 * N);
    FAILS(degseq_chain_advance(chain, 5, cancel, &calls), DEGSEQ_CANCELLED, "cancelled");
    b = look(chain);
    CHECK(same_edges(a, b));
    OK(degseq_chain_advance(chain, 1, NULL, NULL));
    degseq_chain_free(chain), degseq_graph_free(start), degseq_graph_free(a), degseq_graph_free(b);
}

static void studies(degseq_sampler *sampler, degseq_rewirer *rewirer) {
    degseq_report *report = NULL;
    degseq_table *summary = NULL, *series = NULL;
    OK(degseq_sampler_converge(sampler, "assortativity", 0, 0, &report, &summary, &series));
    CHECK(count_of(report, "converged") && real_of(report, "swaps_per_edge") < 10);
    CHECK(degseq_table_row_count(summary) == 3 && cell(series, "dense_overlap", 0) == 1);
    size_t names = column(summary, "metric");
    CHECK(degseq_table_column_type(summary, names) == DEGSEQ_FIELD_TEXT && !degseq_table_reals(summary, names));
    CHECK(!strcmp(degseq_table_text(summary, names, 2), "sparse_overlap") && !degseq_table_text(summary, names, 3));
    degseq_report_free(report), degseq_table_free(summary), degseq_table_free(series);

    OK(degseq_sampler_converge(sampler, NULL, 0, 0.5, &report, NULL, NULL));
    CHECK(!count_of(report, "converged"));
    degseq_report_free(report);

    OK(degseq_rewirer_null_model(rewirer, "triangles", 0, 19, &report, &summary, &series));
    CHECK(cell(summary, "observed", 0) == N && cell(summary, "p_upper", 0) == 0.05);
    CHECK(degseq_table_row_count(series) == 19 && count_of(report, "copies") == 19);
    degseq_report_free(report), degseq_table_free(summary), degseq_table_free(series);

    OK(degseq_rewirer_find_k(rewirer, "triangles", 0, 0, 0, &report, NULL, &series));
    CHECK(count_of(report, "k") == 2 && cell(series, "triangles", 0) == N);
    degseq_report_free(report), degseq_table_free(series);
}

static void misuse(const degseq_graph *graph, degseq_sampler *sampler, degseq_rewirer *rewirer) {
    degseq_report *report = NULL;
    degseq_table *table = NULL;
    degseq_chain *chain = NULL;
    degseq_graph *copy = NULL;
    const degseq_status null = DEGSEQ_NULL_POINTER, invalid = DEGSEQ_INVALID_ARGUMENT;
    FAILS(degseq_graph_measure(NULL, NULL, 0, 0, 1, NULL, NULL, &report), null, "graph");
    FAILS(degseq_graph_measure(graph, NULL, 0, 0, 1, NULL, NULL, NULL), null, "report");
    FAILS(degseq_graph_measure(graph, "girth", 0, 0, 1, NULL, NULL, &report), invalid, "`girth`");
    FAILS(degseq_graph_measure(graph, "\xff", 0, 0, 1, NULL, NULL, &report), invalid, "no metric");
    FAILS(degseq_graph_measure(graph, "", 0, 0, 1, NULL, NULL, &report), invalid, "empty");
    FAILS(degseq_graph_component_sizes(NULL, &table), null, "graph");
    FAILS(degseq_graph_component_sizes(graph, NULL), null, "table");
    FAILS(degseq_sampler_chain(NULL, 0, &chain), null, "sampler");
    FAILS(degseq_sampler_chain(sampler, 0, NULL), null, "chain");
    FAILS(degseq_rewirer_chain(NULL, 0, &chain), null, "rewirer");
    FAILS(degseq_rewirer_chain(rewirer, 0, NULL), null, "chain");
    FAILS(degseq_chain_advance(NULL, 1, NULL, NULL), null, "chain");
    FAILS(degseq_chain_graph(NULL, &copy), null, "chain");
    FAILS(degseq_sampler_converge(NULL, NULL, 0, 0, &report, &table, NULL), null, "sampler");
    FAILS(degseq_sampler_converge(sampler, NULL, 0, 0, NULL, &table, NULL), null, "report");
    FAILS(degseq_sampler_converge(sampler, NULL, 0, -1, &report, &table, NULL), invalid, "from 1e-6");
    FAILS(degseq_rewirer_find_k(NULL, NULL, 0, 0, 0, &report, &table, NULL), null, "rewirer");
    FAILS(degseq_rewirer_find_k(rewirer, NULL, 0, NAN, 0, &report, &table, NULL), invalid, "from 1e-6");
    FAILS(degseq_rewirer_find_k(rewirer, NULL, 0, 0, 1, &report, &table, NULL), invalid, "largest k");
    FAILS(degseq_rewirer_null_model(NULL, NULL, 0, 9, &report, &table, NULL), null, "rewirer");
    FAILS(degseq_rewirer_null_model(rewirer, NULL, 0, 0, &report, &table, NULL), invalid, "one copy");

    int calls = 0;
    OK(degseq_sampler_set_progress(sampler, cancel, &calls));
    OK(degseq_rewirer_set_progress(rewirer, cancel, &calls));
    CHECK(degseq_graph_measure(graph, NULL, 0, 0, 1, cancel, &calls, &report) == DEGSEQ_CANCELLED);
    CHECK(degseq_sampler_chain(sampler, 0, &chain) == DEGSEQ_CANCELLED);
    CHECK(degseq_sampler_converge(sampler, NULL, 0, 0, &report, &table, NULL) == DEGSEQ_CANCELLED);
    CHECK(degseq_rewirer_find_k(rewirer, NULL, 0, 0, 0, &report, &table, NULL) == DEGSEQ_CANCELLED);
    CHECK(degseq_rewirer_null_model(rewirer, NULL, 0, UINT64_MAX, &report, &table, NULL) == DEGSEQ_CANCELLED);
    CHECK(calls == 5 && !report && !table && !chain && !copy);

    CHECK(!degseq_table_row_count(NULL) && !degseq_table_column_count(NULL));
    CHECK(!degseq_table_column_name(NULL, 0) && degseq_table_column_type(NULL, 0) == DEGSEQ_FIELD_NONE);
    CHECK(!degseq_table_reals(NULL, 0) && !degseq_table_text(NULL, 0, 0));
    degseq_table_free(NULL), degseq_chain_free(NULL);
}

/* Fills the first two of three places. */
static int32_t sizes_of(void *calls, const degseq_graph *graph, double *values) {
    values[0] = (double)degseq_graph_vertex_count(graph);
    values[1] = (double)degseq_graph_edge_count(graph);
    return ++*(int *)calls < 0;
}

static void a_metric_of_several_values_is_called_once_for_a_graph(void) {
    const char *names[] = {"size[n]", "size[m]", "size[unset]"};
    degseq_graph *path = NULL;
    degseq_rewirer *rewirer = NULL;
    degseq_analysis *analysis = NULL;
    degseq_report *report = NULL;
    int calls = 0;
    OK(degseq_graph_new(DEGSEQ_UNDIRECTED, 4, 0, (uint32_t[]){0, 1, 1, 2, 2, 3}, 3, &path));
    OK(degseq_rewirer_new(path, &rewirer));
    OK(degseq_analysis_new(&analysis));
    FAILS(degseq_analysis_add_metrics(analysis, names, 0, sizes_of, NULL), DEGSEQ_INVALID_ARGUMENT, "one value");
    FAILS(degseq_analysis_add_metrics(analysis, NULL, 3, sizes_of, NULL), DEGSEQ_NULL_POINTER, "names");
    FAILS(degseq_analysis_add_metrics(analysis, names, 3, NULL, NULL), DEGSEQ_NULL_POINTER, "metric");
    OK(degseq_analysis_add_metrics(analysis, names, 3, sizes_of, &calls));
    OK(degseq_analysis_null_model(analysis, rewirer, 5, &report, NULL, NULL));
    degseq_report_free(report);
    OK(degseq_analysis_measure(analysis, path, 1, 1, NULL, NULL, &report));
    CHECK(calls == 7 && real_of(report, "size[n]") == 4 && real_of(report, "size[m]") == 3);
    CHECK(strstr(degseq_report_json(report), "\"size[unset]\":null"));
    degseq_report_free(report), degseq_analysis_free(analysis);
    degseq_rewirer_free(rewirer), degseq_graph_free(path);
}

int main(void) {
    a_metric_of_several_values_is_called_once_for_a_graph();
    uint32_t *degrees = mixed_degrees(N);
    degseq_sampler *sampler = new_sampler(degrees, N, 1);
    degseq_graph *graph = lattice();
    degseq_rewirer *rewirer = new_rewirer(graph);
    metrics(graph);
    chains(sampler, graph);
    studies(sampler, rewirer);
    misuse(graph, sampler, rewirer);
    degseq_rewirer_free(rewirer), degseq_graph_free(graph), degseq_sampler_free(sampler);
    free(degrees);
    return 0;
}
