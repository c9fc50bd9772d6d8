/* The columns of a graph, and options by name that take them. */
#include <math.h>

#include "check.h"

static degseq_graph *weighted_ring(const double *weights) {
    uint32_t ends[16];
    for (uint32_t v = 0; v < 8; v++) ends[2 * v] = v, ends[2 * v + 1] = (v + 1) % 8;
    degseq_graph *graph;
    OK(degseq_graph_new(DEGSEQ_UNDIRECTED, 8, 0, ends, 8, &graph));
    OK(degseq_graph_set_numbers(graph, DEGSEQ_OF_EDGES, "weight", weights, 8));
    const char *zips[] = {"10", "11", "12", "13", "14", "15", "16", ""};
    OK(degseq_graph_set_texts(graph, DEGSEQ_OF_VERTICES, "zip", zips, 8));
    return graph;
}

static degseq_graph *by_sign(const degseq_graph *graph, const double *weights) {
    degseq_rewirer *rewirer;
    degseq_graph *rewired;
    OK(degseq_rewirer_new(graph, &rewirer));
    OK(degseq_rewirer_set_seed(rewirer, 1));
    OK(degseq_rewirer_set(rewirer, "by_sign", "true"));
    FAILS(degseq_rewirer_set_array(rewirer, "k", (double[]){3}, 1), DEGSEQ_INVALID_ARGUMENT, "not an array");
    OK(weights ? degseq_rewirer_set_array(rewirer, "edge_types", weights, 8)
               : degseq_rewirer_set(rewirer, "edge_types", "weight"));
    OK(degseq_rewirer_run(rewirer, &rewired));
    degseq_rewirer_free(rewirer);
    return rewired;
}

static int writes(degseq_writer *writer, const degseq_graph *graph, const char *words) {
    char text[2000] = "";
    OK(degseq_writer_write_graph(writer, graph, NULL));
    CHECK(degseq_writer_byte_count(writer) < sizeof text);
    memcpy(text, degseq_writer_bytes(writer), degseq_writer_byte_count(writer));
    return strstr(text, words) != NULL;
}

int main(void) {
    const double weights[] = {0.5, -1, 2, -3, 4, -5, 6, NAN};
    degseq_graph *graph = weighted_ring(weights), *copy;
    degseq_graph *named = by_sign(graph, NULL), *listed = by_sign(graph, weights);
    CHECK(same_edges(named, listed) && !same_edges(named, graph));
    OK(degseq_graph_copy(named, &copy));
    degseq_graph_free(named);
    CHECK(degseq_graph_report(copy));

    degseq_table *of_edges, *of_vertices;
    OK(degseq_graph_columns(copy, DEGSEQ_OF_EDGES, &of_edges));
    OK(degseq_graph_columns(copy, DEGSEQ_OF_VERTICES, &of_vertices));
    CHECK(!strcmp(degseq_table_column_name(of_edges, 0), "weight"));
    CHECK(degseq_table_reals(of_edges, 0)[0] == 0.5 && isnan(degseq_table_reals(of_edges, 0)[7]));
    CHECK(!strcmp(degseq_table_text(of_vertices, 0, 1), "11") && !degseq_table_text(of_vertices, 0, 8));
    degseq_table_free(of_edges);
    degseq_table_free(of_vertices);

    degseq_writer *writer;
    OK(degseq_writer_new(&writer));
    OK(degseq_writer_set(writer, "format", "gml"));
    CHECK(writes(writer, copy, "zip \"11\"") && !writes(writer, copy, "weight"));
    OK(degseq_writer_set(writer, "edge_columns", "true"));
    CHECK(writes(writer, copy, "weight 0.5"));
    degseq_writer_free(writer);

    FAILS(degseq_graph_set_numbers(copy, DEGSEQ_OF_EDGES, "x", weights, 7), DEGSEQ_INVALID_ARGUMENT, "7 cells");
    FAILS(degseq_graph_set_numbers(copy, 2, "x", weights, 8), DEGSEQ_INVALID_ARGUMENT, "owner");
    FAILS(degseq_graph_set_texts(NULL, DEGSEQ_OF_EDGES, "x", NULL, 0), DEGSEQ_NULL_POINTER, "graph");
    degseq_graph_free(copy);
    degseq_graph_free(listed);
    degseq_graph_free(graph);
}
