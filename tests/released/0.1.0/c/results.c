#include <degseq.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void must(degseq_status status) {
    if (status == DEGSEQ_OK) return;
    fprintf(stderr, "%s\n", degseq_last_error());
    exit(1);
}

static int is(const char *a, const char *b) { return strcmp(a, b) == 0; }

static uint32_t keep_flag(const char *name) {
    if (is(name, "connected")) return DEGSEQ_KEEP_CONNECTED;
    if (is(name, "triangles")) return DEGSEQ_KEEP_TRIANGLES;
    if (is(name, "joint_degrees")) return DEGSEQ_KEEP_JOINT_DEGREES;
    if (is(name, "component_sizes")) return DEGSEQ_KEEP_COMPONENT_SIZES;
    return is(name, "projection_degrees") ? DEGSEQ_KEEP_PROJECTION_DEGREES : 0;
}

static void print_report(const degseq_report *report) {
    for (size_t field = 0; field < degseq_report_field_count(report); field++) {
        const char *name = degseq_report_field_name(report, field);
        int32_t type = degseq_report_field_type(report, field);
        double value;
        if (type != DEGSEQ_FIELD_COUNT && type != DEGSEQ_FIELD_REAL) continue;
        must(degseq_report_get_real(report, name, &value));
        printf("%s %.17g\n", name, value);
    }
}

static void print_table(const char *title, const degseq_table *table) {
    for (size_t column = 0; column < degseq_table_column_count(table); column++) {
        const double *reals = degseq_table_reals(table, column);
        printf("%s.%s", title, degseq_table_column_name(table, column));
        for (size_t row = 0; row < degseq_table_row_count(table); row++) {
            if (reals) printf(" %.17g", reals[row]);
            else printf(" %s", degseq_table_text(table, column, row));
        }
        printf("\n");
    }
}

int main(int argc, char **argv) {
    const char *job = argv[1];
    int32_t kind = is(argv[2], "directed")    ? DEGSEQ_DIRECTED
                   : is(argv[2], "bipartite") ? DEGSEQ_BIPARTITE
                                              : DEGSEQ_UNDIRECTED;
    uint64_t seed = strtoull(argv[5], NULL, 10);
    size_t n = (size_t)atoi(argv[6]), left = (size_t)atoi(argv[7]), count = (size_t)argc - 8;
    uint32_t numbers[count];
    for (size_t at = 0; at < count; at++) numbers[at] = (uint32_t)atoi(argv[8 + at]);

    degseq_graph *input = NULL, *graph = NULL;
    degseq_sampler *sampler = NULL;
    degseq_rewirer *rewirer = NULL;
    degseq_report *report = NULL;
    degseq_table *summary = NULL, *series = NULL, *sizes = NULL;
    if (is(job, "converge")) {
        must(degseq_sampler_new(numbers, count, &sampler));
        must(degseq_sampler_set_seed(sampler, seed));
        must(degseq_sampler_converge(sampler, NULL, 0, 0, &report, &summary, &series));
    } else if (!is(job, "sample")) {
        must(degseq_graph_new(kind, n, left, numbers, count / 2, &input));
        must(degseq_rewirer_new(input, &rewirer));
    } else if (kind == DEGSEQ_DIRECTED) {
        must(degseq_rewirer_new_directed(numbers, numbers + left, left, &rewirer));
    } else {
        must(degseq_rewirer_new_bipartite(numbers, left, numbers + left, count - left, &rewirer));
    }
    if (rewirer) {
        must(degseq_rewirer_set_keep(rewirer, keep_flag(argv[3])));
        must(degseq_rewirer_set_k(rewirer, (uint32_t)atoi(argv[4])));
        must(degseq_rewirer_set_seed(rewirer, seed));
    }
    if (is(job, "stats")) {
        must(degseq_graph_measure(input, NULL, 5, seed, 1, NULL, NULL, &report));
        must(degseq_graph_component_sizes(input, &sizes));
    } else if (is(job, "null")) {
        must(degseq_rewirer_null_model(rewirer, NULL, 0, 7, &report, &summary, &series));
    } else if (is(job, "find_k")) {
        must(degseq_rewirer_find_k(rewirer, NULL, 0, 0, 0, &report, &summary, &series));
    } else if (rewirer) {
        must(degseq_rewirer_run(rewirer, &graph));
    }

    const uint32_t *ends = degseq_graph_edges(graph);
    for (size_t edge = 0; edge < degseq_graph_edge_count(graph); edge++) {
        printf("%" PRIu32 " %" PRIu32 "\n", ends[2 * edge], ends[2 * edge + 1]);
    }
    print_report(report);
    print_table("summary", summary);
    print_table("series", series);
    print_table("component_sizes", sizes);
}
