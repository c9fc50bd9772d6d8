/* Graphs between the library and R. Ids are shifted by one here, in constraint.c and in messages. */
#include "glue.h"

#include <string.h>

static const char *const kinds[] = {
    [DEGSEQ_UNDIRECTED] = "undirected",
    [DEGSEQ_DIRECTED] = "directed",
    [DEGSEQ_BIPARTITE] = "bipartite",
};

SEXP kind_to_r(int32_t kind) { return Rf_mkString(kinds[kind]); }

SEXP edges_to_r(const uint32_t *ends, size_t count) {
    SEXP edges = Rf_allocMatrix(INTSXP, (int)count, 2);
    int *from = INTEGER(edges), *to = from + count;
    for (size_t edge = 0; edge < count; edge++) {
        from[edge] = (int)ends[2 * edge] + 1;
        to[edge] = (int)ends[2 * edge + 1] + 1;
    }
    return edges;
}

SEXP graph_to_r(const degseq_graph *graph) {
    const char *names[] = {"edges", "vertex_count", "kind", "left_count", "names", "report", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, edges_to_r(degseq_graph_edges(graph), degseq_graph_edge_count(graph)));
    SET_VECTOR_ELT(result, 1, Rf_ScalarInteger((int)degseq_graph_vertex_count(graph)));
    SET_VECTOR_ELT(result, 2, kind_to_r(degseq_graph_kind(graph)));
    SET_VECTOR_ELT(result, 3, Rf_ScalarInteger((int)degseq_graph_left_count(graph)));
    SET_VECTOR_ELT(result, 5, report_to_r(degseq_graph_report(graph)));
    Rf_setAttrib(result, R_ClassSymbol, PROTECT(Rf_mkString("degseq_graph")));
    UNPROTECT(2);
    return result;
}

/* A list of the holder's graphs. Each is freed once copied, so an ensemble is never held twice. */
SEXP take_graphs(SEXP holder, size_t count) {
    degseq_graph **graphs = holder_slots(holder);
    SEXP list = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
    for (size_t index = 0; index < count; index++) {
        SET_VECTOR_ELT(list, (R_xlen_t)index, graph_to_r(graphs[index]));
        degseq_graph_free(graphs[index]);
        graphs[index] = NULL;
        if (index % 256 == 255) R_CheckUserInterrupt();
    }
    UNPROTECT(1);
    return list;
}

/* A holder of the graph that `as_graph_parts` has checked. It is simplified if there is a place
 * for the positions of the edges that are `kept`. */
static SEXP make_graph(SEXP graph, uint32_t *kept) {
    int32_t kind = DEGSEQ_BIPARTITE;
    while (kind > 0 && strcmp(kinds[kind], CHAR(Rf_asChar(field(graph, "kind")))) != 0) kind--;
    size_t count = length_of(field(graph, "edges")) / 2;
    const uint32_t *from = as_u32_array(field(graph, "edges")), *to = from + count;
    uint32_t *ends = (uint32_t *)R_alloc(2 * count, sizeof *ends);
    for (size_t edge = 0; edge < count; edge++) {
        ends[2 * edge] = from[edge] - 1;
        ends[2 * edge + 1] = to[edge] - 1;
    }
    SEXP holder = PROTECT(holder_new(1, free_graph));
    size_t vertices = as_u64(field(graph, "vertex_count")), left = as_u64(field(graph, "left_count"));
    degseq_graph **made = holder_slots(holder);
    check(kept ? degseq_graph_new_simplified(kind, vertices, left, ends, count, kept, made)
               : degseq_graph_new(kind, vertices, left, ends, count, made));
    UNPROTECT(1);
    return holder;
}

SEXP graph_from_r(SEXP graph) { return make_graph(graph, NULL); }

SEXP r_graph_simplify(SEXP graph) {
    uint32_t *kept = (uint32_t *)R_alloc(length_of(field(graph, "edges")) / 2 + 1, sizeof *kept);
    SEXP holder = PROTECT(make_graph(graph, kept));
    size_t count = degseq_graph_edge_count(holder_handle(holder, free_graph));
    SEXP rows = PROTECT(Rf_allocVector(INTSXP, (R_xlen_t)count));
    for (size_t edge = 0; edge < count; edge++) INTEGER(rows)[edge] = (int)kept[edge] + 1;
    SEXP result = PROTECT(VECTOR_ELT(take_graphs(holder, 1), 0));
    Rf_setAttrib(result, Rf_install("kept"), rows);
    UNPROTECT(3);
    return result;
}

SEXP r_graph_check(SEXP graph) {
    SEXP graphs = take_graphs(PROTECT(graph_from_r(graph)), 1);
    UNPROTECT(1);
    return VECTOR_ELT(graphs, 0);
}

/* Each vertex's neighbours, as a list. */
SEXP r_graph_csr(SEXP graph) {
    SEXP holder = PROTECT(graph_from_r(graph));
    const degseq_graph *handle = holder_handle(holder, free_graph);
    size_t vertices = degseq_graph_vertex_count(handle), ends = 2 * degseq_graph_edge_count(handle);
    uint32_t *offsets = (uint32_t *)R_alloc(vertices + 1, sizeof *offsets);
    uint32_t *neighbours = (uint32_t *)R_alloc(ends, sizeof *neighbours);
    check(degseq_graph_copy_csr(handle, offsets, vertices + 1, neighbours, ends));
    holder_release(holder);
    SEXP rows = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)vertices));
    for (size_t vertex = 0; vertex < vertices; vertex++) {
        uint32_t first = offsets[vertex], degree = offsets[vertex + 1] - first;
        int *row = INTEGER(SET_VECTOR_ELT(rows, (R_xlen_t)vertex, Rf_allocVector(INTSXP, degree)));
        for (uint32_t index = 0; index < degree; index++) row[index] = (int)neighbours[first + index] + 1;
    }
    UNPROTECT(2);
    return rows;
}
