/* Shows the library's judge an object from R/judge.R. */
#include "glue.h"

#include <string.h>

static const char *const holders[] = {
    [DEGSEQ_HOLDER_FRAME] = "frame",
    [DEGSEQ_HOLDER_ARRAY] = "array",
    [DEGSEQ_HOLDER_GRAPH] = "undirected",
    [DEGSEQ_HOLDER_DIGRAPH] = "directed",
};

static const char *const forms[] = {
    [DEGSEQ_FORM_EDGES] = "edges",
    [DEGSEQ_FORM_MATRIX] = "matrix",
    [DEGSEQ_FORM_GRAPH] = "graph",
};

static const char wording[] = "in_object_terms";

static void free_judge(void *judge) { degseq_judge_free(judge); }

static void free_verdict(void *verdict) { degseq_verdict_free(verdict); }

static const degseq_message *warning_at(const void *verdict, size_t index) {
    return degseq_verdict_warning(verdict, index);
}

SEXP r_judged_rows(void) { return Rf_ScalarInteger(DEGSEQ_JUDGED_ROWS); }

/* The first `rows` of text, doubles, integers or truth values. */
static void add_column(degseq_judge *judge, SEXP column, size_t rows) {
    if (length_of(column) < rows) refuse("a column is shorter than its table");
    const void *scratch = vmaxget();
    if (Rf_isString(column)) {
        check(degseq_judge_add_texts(judge, as_strings(column), rows));
    } else if (Rf_isReal(column)) {
        check(degseq_judge_add_numbers(judge, REAL(column), rows, 1));
    } else {
        const int *integers = INTEGER(column);
        double *numbers = (double *)R_alloc(rows, sizeof *numbers);
        for (size_t row = 0; row < rows; row++) numbers[row] = integers[row] == NA_INTEGER ? NA_REAL : integers[row];
        check(degseq_judge_add_numbers(judge, numbers, rows, 1));
    }
    vmaxset(scratch);
}

static void set_names(degseq_judge *judge, int32_t axis, SEXP names) {
    if (length_of(names) > 0) check(degseq_judge_set_names(judge, axis, as_strings(names), length_of(names)));
}

static SEXP verdict_to_r(const degseq_verdict *verdict) {
    const char *names[] = {"form", "kind", "origin", "ends", "name_columns", "places", "warnings", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, Rf_mkString(forms[degseq_verdict_form(verdict)]));
    SET_VECTOR_ELT(result, 1, kind_to_r(degseq_verdict_kind(verdict)));
    SET_VECTOR_ELT(result, 2, origin_to_r(degseq_verdict_source(verdict), degseq_verdict_is_assumed(verdict)));
    int *ends = INTEGER(SET_VECTOR_ELT(result, 3, Rf_allocVector(INTSXP, 2)));
    for (size_t end = 0; end < 2; end++) ends[end] = (int)degseq_verdict_end(verdict, end) + 1;
    SET_VECTOR_ELT(result, 4, Rf_ScalarInteger((int)degseq_verdict_name_columns(verdict)));
    size_t count = degseq_verdict_place_count(verdict);
    const uint32_t *given = degseq_verdict_places(verdict);
    int *places = INTEGER(SET_VECTOR_ELT(result, 5, Rf_allocVector(INTSXP, (R_xlen_t)count)));
    for (size_t index = 0; index < count; index++) places[index] = (int)given[index] + 1;
    SET_VECTOR_ELT(result, 6, messages_worded(verdict, warning_at, wording));
    UNPROTECT(1);
    return result;
}

SEXP r_judge(SEXP object, SEXP settings) {
    int32_t type = DEGSEQ_HOLDER_DIGRAPH;
    while (type > 0 && strcmp(holders[type], text_at(field(object, "holder"), 0)) != 0) type--;
    size_t rows = (size_t)INTEGER(field(object, "dim"))[0], width = (size_t)INTEGER(field(object, "dim"))[1];
    SEXP holder = PROTECT(holder_new(1, free_judge)), decided = PROTECT(holder_new(1, free_verdict));
    check(degseq_judge_new(type, rows, width, holder_slots(holder)));
    degseq_judge *judge = holder_handle(holder, free_judge);
    APPLY_SETTINGS(degseq_judge_set, judge, settings);

    SEXP columns = field_or_null(object, "columns"), block = field_or_null(object, "block");
    SEXP edges = field_or_null(object, "edges"), own = field_or_null(object, "own_attribute");
    size_t head = Rf_isNull(edges) && rows > DEGSEQ_JUDGED_ROWS ? DEGSEQ_JUDGED_ROWS : rows;
    for (R_xlen_t at = 0; at < Rf_xlength(columns); at++) {
        add_column(judge, VECTOR_ELT(columns, at), at == 0 && type == DEGSEQ_HOLDER_FRAME ? rows : head);
    }
    if (length_of(block) > 0) check(degseq_judge_add_numbers(judge, REAL(block), head, width));
    set_names(judge, DEGSEQ_AXIS_ROWS, field_or_null(object, "row_names"));
    set_names(judge, DEGSEQ_AXIS_COLUMNS, field_or_null(object, "column_names"));
    if (!Rf_isNull(edges)) {
        const char *attribute = Rf_isNull(own) ? NULL : text_at(own, 0);
        check(degseq_judge_set_edges(judge, ends_from_r(edges), length_of(edges) / 2, attribute));
    }

    check_worded(degseq_judge_run(judge, holder_slots(decided)), wording);
    holder_release(holder);
    SEXP result = PROTECT(verdict_to_r(holder_handle(decided, free_verdict)));
    holder_release(decided);
    UNPROTECT(3);
    return result;
}
