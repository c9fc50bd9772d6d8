/* Graphs between the library and R. Ids are shifted by one here, in constraint.c and in messages. */
#include "glue.h"

#include <string.h>

static const char *const kinds[] = {
    [DEGSEQ_UNDIRECTED] = "undirected",
    [DEGSEQ_DIRECTED] = "directed",
    [DEGSEQ_BIPARTITE] = "bipartite",
};

SEXP kind_to_r(int32_t kind) { return Rf_mkString(kinds[kind]); }

SEXP origin_to_r(const char *source, int is_assumed) {
    const char *names[] = {"source", "is_assumed", ""};
    SEXP origin = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(origin, 0, text_to_r(source));
    SET_VECTOR_ELT(origin, 1, Rf_ScalarLogical(is_assumed));
    UNPROTECT(1);
    return origin;
}

SEXP edges_to_r(const uint32_t *ends, size_t count) {
    SEXP edges = Rf_allocMatrix(INTSXP, (int)count, 2);
    int *from = INTEGER(edges), *to = from + count;
    for (size_t edge = 0; edge < count; edge++) {
        from[edge] = (int)ends[2 * edge] + 1;
        to[edge] = (int)ends[2 * edge + 1] + 1;
    }
    return edges;
}

const uint32_t *ends_from_r(SEXP edges) {
    size_t count = length_of(edges) / 2;
    const uint32_t *from = as_u32_array(edges), *to = from + count;
    uint32_t *ends = (uint32_t *)R_alloc(2 * count, sizeof *ends);
    for (size_t edge = 0; edge < count; edge++) {
        ends[2 * edge] = from[edge] - 1;
        ends[2 * edge + 1] = to[edge] - 1;
    }
    return ends;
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

static SEXP cast_graph(const degseq_graph *graph, SEXP mould) {
    const char *names[] = {"cells", "report", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SEXP report = SET_VECTOR_ELT(result, 1, report_to_r(degseq_graph_report(graph)));
    SET_VECTOR_ELT(result, 0, cast_edges(mould, degseq_graph_edges(graph), degseq_graph_edge_count(graph), report));
    UNPROTECT(1);
    return result;
}

/* A list of the holder's graphs or, with a mould, of their cells and reports. Each is freed once
 * copied, so an ensemble is never held twice. */
SEXP take_graphs(SEXP holder, size_t count, SEXP mould) {
    degseq_graph **graphs = holder_slots(holder);
    SEXP list = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
    for (size_t index = 0; index < count; index++) {
        const degseq_graph *graph = graphs[index];
        SET_VECTOR_ELT(list, (R_xlen_t)index, Rf_isNull(mould) ? graph_to_r(graph) : cast_graph(graph, mould));
        degseq_graph_free(graphs[index]);
        graphs[index] = NULL;
        if (index % 256 == 255 || !Rf_isNull(mould)) R_CheckUserInterrupt();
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
    const uint32_t *ends = ends_from_r(field(graph, "edges"));
    SEXP holder = PROTECT(holder_new(1, free_graph));
    size_t vertices = as_u64(field(graph, "vertex_count")), left = as_u64(field(graph, "left_count"));
    degseq_graph **made = holder_slots(holder);
    check(kept ? degseq_graph_new_simplified(kind, vertices, left, ends, count, kept, made)
               : degseq_graph_new(kind, vertices, left, ends, count, made));
    SEXP origin = field_or_null(graph, "origin");
    if (!Rf_isNull(origin)) {
        SEXP further = field(origin, "further");
        check(degseq_graph_set_origin(*made, text_at(field(origin, "source"), 0),
                                      Rf_asLogical(field(origin, "is_assumed")), as_strings(further),
                                      length_of(further)));
    }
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
    SEXP result = PROTECT(VECTOR_ELT(take_graphs(holder, 1, R_NilValue), 0));
    Rf_setAttrib(result, Rf_install("kept"), rows);
    UNPROTECT(3);
    return result;
}

SEXP r_graph_check(SEXP graph) {
    SEXP graphs = take_graphs(PROTECT(graph_from_r(graph)), 1, R_NilValue);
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
