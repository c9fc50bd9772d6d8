/* Reading and writing graphs and degrees. */
#include "glue.h"

#include <string.h>

static void free_reader(void *reader) { degseq_reader_free(reader); }

static void free_file(void *file) { degseq_file_free(file); }

static void free_writer(void *writer) { degseq_writer_free(writer); }

static const degseq_message *file_warning(const void *file, size_t index) {
    return degseq_file_warning(file, index);
}

static const degseq_message *file_note(const void *file, size_t index) {
    return degseq_file_note(file, index);
}

static const degseq_message *writer_warning(const void *writer, size_t index) {
    return degseq_writer_warning(writer, index);
}

static const char *as_path(SEXP path) {
    return Rf_isNull(path) ? NULL : Rf_translateChar(STRING_ELT(path, 0));
}

static SEXP strings_to_r(const char *const *strings, size_t count) {
    SEXP vector = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
    for (size_t index = 0; index < count; index++) {
        SET_STRING_ELT(vector, (R_xlen_t)index, Rf_mkCharCE(strings[index], CE_UTF8));
    }
    UNPROTECT(1);
    return vector;
}

/* As doubles, since a degree may pass R's integers. */
static SEXP side_to_r(const degseq_file *file, size_t side) {
    size_t count = degseq_file_degree_count(file, side);
    const uint32_t *degrees = degseq_file_degrees(file, side);
    SEXP vector = Rf_allocVector(REALSXP, (R_xlen_t)count);
    for (size_t vertex = 0; vertex < count; vertex++) REAL(vector)[vertex] = degrees[vertex];
    return vector;
}

static SEXP columns_to_r(const degseq_file *file, size_t edge_count) {
    R_xlen_t count = (R_xlen_t)degseq_file_column_count(file);
    SEXP columns = PROTECT(Rf_allocVector(VECSXP, count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, count));
    for (R_xlen_t column = 0; column < count; column++) {
        const char *name = degseq_file_column_name(file, (size_t)column);
        SET_STRING_ELT(names, column, Rf_mkCharCE(name, CE_UTF8));
        SET_VECTOR_ELT(columns, column, strings_to_r(degseq_file_column(file, (size_t)column), edge_count));
    }
    Rf_setAttrib(columns, R_NamesSymbol, names);
    UNPROTECT(2);
    return columns;
}

static SEXP file_to_r(const degseq_file *file, int is_graph) {
    const char *names[] = {"kind",  "labels",  "warnings", "notes",         "first",           "second",
                           "graph", "columns", "format",   "dropped_loops", "dropped_repeats",
                           "vertex_columns", "origin", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, kind_to_r(degseq_file_kind(file)));
    SET_VECTOR_ELT(result, 1, strings_to_r(degseq_file_labels(file), degseq_file_label_count(file)));
    SET_VECTOR_ELT(result, 2, messages_to_r(file, file_warning));
    SET_VECTOR_ELT(result, 3, messages_to_r(file, file_note));
    SET_VECTOR_ELT(result, 4, side_to_r(file, 0));
    SET_VECTOR_ELT(result, 5, side_to_r(file, 1));
    if (is_graph) {
        SEXP holder = PROTECT(holder_new(1, free_graph));
        check(degseq_file_graph(file, holder_slots(holder)));
        const degseq_graph *graph = holder_handle(holder, free_graph);
        if (degseq_graph_vertex_count(graph) > INT32_MAX) refuse("R cannot number so many vertices");
        SET_VECTOR_ELT(result, 6, graph_to_r(graph));
        SET_VECTOR_ELT(result, 7, columns_to_r(file, degseq_graph_edge_count(graph)));
        SET_VECTOR_ELT(result, 8, text_to_r(degseq_file_format(file)));
        SET_VECTOR_ELT(result, 9, Rf_ScalarReal((double)degseq_file_dropped_loops(file)));
        SET_VECTOR_ELT(result, 10, Rf_ScalarReal((double)degseq_file_dropped_repeats(file)));
        SEXP table = PROTECT(holder_new(1, free_table));
        check(degseq_graph_columns(graph, DEGSEQ_OF_VERTICES, holder_slots(table)));
        SET_VECTOR_ELT(result, 11, table_to_r(holder_handle(table, free_table)));
        SET_VECTOR_ELT(result, 12, origin_to_r(degseq_file_source(file), degseq_file_is_assumed(file)));
        holder_release(table);
        holder_release(holder);
        UNPROTECT(2);
    }
    UNPROTECT(1);
    return result;
}

/* Each input is a path or a raw vector. */
SEXP r_read(SEXP inputs, SEXP settings, SEXP wants_graph, SEXP progress) {
    SEXP source = PROTECT(holder_new(1, free_reader)), holder = PROTECT(holder_new(1, free_file));
    check(degseq_reader_new(holder_slots(source)));
    degseq_reader *reader = holder_handle(source, free_reader);
    APPLY_SETTINGS(degseq_reader_set, reader, settings);
    for (R_xlen_t index = 0; index < Rf_xlength(inputs); index++) {
        SEXP input = VECTOR_ELT(inputs, index);
        check(Rf_isString(input) ? degseq_reader_add_path(reader, as_path(input))
                                 : degseq_reader_add_bytes(reader, RAW(input), length_of(input), NULL));
    }
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    int is_graph = Rf_asLogical(wants_graph);
    degseq_status status = (is_graph ? degseq_reader_read_graph : degseq_reader_read_degrees)(
        reader, watch_relay, &watching, holder_slots(holder));
    holder_release(source);
    watch_check(&watching, status);
    SEXP result = file_to_r(holder_handle(holder, free_file), is_graph);
    holder_release(holder);
    UNPROTECT(3);
    return result;
}

static void set_vertex_columns(degseq_graph *graph, SEXP columns) {
    for (R_xlen_t column = 0; column < Rf_xlength(columns); column++) {
        SEXP cells = VECTOR_ELT(columns, column);
        const char *name = name_at(columns, column);
        check(Rf_isReal(cells)
                  ? degseq_graph_set_numbers(graph, DEGSEQ_OF_VERTICES, name, REAL(cells), length_of(cells))
                  : degseq_graph_set_texts(graph, DEGSEQ_OF_VERTICES, name, as_strings(cells), length_of(cells)));
    }
}

/* `data` is the parts of a graph, or degrees. Gives the bytes, if there is no path, and warnings. */
SEXP r_write(SEXP data, SEXP labels, SEXP columns, SEXP settings, SEXP path) {
    SEXP holder = PROTECT(holder_new(1, free_writer));
    check(degseq_writer_new(holder_slots(holder)));
    degseq_writer *writer = holder_handle(holder, free_writer);
    APPLY_SETTINGS(degseq_writer_set, writer, settings);
    check(degseq_writer_set_labels(writer, as_strings(labels), length_of(labels)));
    for (R_xlen_t column = 0; column < Rf_xlength(columns); column++) {
        SEXP cells = VECTOR_ELT(columns, column);
        check(degseq_writer_add_column(writer, name_at(columns, column), as_strings(cells),
                                       length_of(cells)));
    }
    if (Rf_isInteger(data)) {
        check(degseq_writer_write_degrees(writer, as_u32_array(data), length_of(data), as_path(path)));
    } else {
        SEXP graph = PROTECT(graph_from_r(data));
        set_vertex_columns(holder_handle(graph, free_graph), field(data, "vertex_columns"));
        check(degseq_writer_write_graph(writer, holder_handle(graph, free_graph), as_path(path)));
        holder_release(graph);
        UNPROTECT(1);
    }
    const char *names[] = {"bytes", "warnings", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    size_t size = degseq_writer_byte_count(writer);
    SEXP bytes = SET_VECTOR_ELT(result, 0, Rf_allocVector(RAWSXP, (R_xlen_t)size));
    if (size > 0) memcpy(RAW(bytes), degseq_writer_bytes(writer), size);
    SET_VECTOR_ELT(result, 1, messages_to_r(writer, writer_warning));
    holder_release(holder);
    UNPROTECT(2);
    return result;
}
