#include "glue.h"

void free_table(void *table) { degseq_table_free(table); }

static SEXP column_to_r(const degseq_table *table, size_t column) {
    size_t rows = degseq_table_row_count(table);
    int is_text = degseq_table_column_type(table, column) == DEGSEQ_FIELD_TEXT;
    const double *reals = degseq_table_reals(table, column);
    SEXP values = PROTECT(Rf_allocVector(is_text ? STRSXP : REALSXP, (R_xlen_t)rows));
    for (size_t row = 0; row < rows; row++) {
        if (is_text) {
            const char *text = degseq_table_text(table, column, row);
            SET_STRING_ELT(values, (R_xlen_t)row, Rf_mkCharCE(text, CE_UTF8));
        } else {
            REAL(values)[row] = reals[row];
        }
    }
    UNPROTECT(1);
    return values;
}

/* A named list of columns. */
SEXP table_to_r(const degseq_table *table) {
    R_xlen_t count = (R_xlen_t)degseq_table_column_count(table);
    SEXP columns = PROTECT(Rf_allocVector(VECSXP, count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, count));
    for (R_xlen_t column = 0; column < count; column++) {
        const char *name = degseq_table_column_name(table, (size_t)column);
        SET_STRING_ELT(names, column, Rf_mkCharCE(name, CE_UTF8));
        SET_VECTOR_ELT(columns, column, column_to_r(table, (size_t)column));
    }
    Rf_setAttrib(columns, R_NamesSymbol, names);
    UNPROTECT(2);
    return columns;
}

SEXP r_names(SEXP topic) {
    SEXP holder = PROTECT(holder_new(1, free_table));
    check(degseq_names(text_at(topic, 0), holder_slots(holder)));
    SEXP columns = table_to_r(holder_handle(holder, free_table));
    holder_release(holder);
    UNPROTECT(1);
    return columns;
}
