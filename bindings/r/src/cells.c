/* The cells of a base matrix that are not zero, row by row. */
#include "glue.h"

/* `matrix` holds doubles, integers or truth values. A missing value is not zero. */
SEXP r_cells(SEXP matrix) {
    size_t rows = (size_t)Rf_nrows(matrix), columns = (size_t)Rf_ncols(matrix);
    const double *reals = Rf_isReal(matrix) ? REAL(matrix) : NULL;
    const int *integers = reals ? NULL : INTEGER(matrix);
    size_t *next = (size_t *)R_alloc(rows + 1, sizeof *next);
    for (size_t row = 0; row <= rows; row++) next[row] = 0;
    for (size_t column = 0, at = 0; column < columns; column++) {
        for (size_t row = 0; row < rows; row++, at++) next[row + 1] += reals ? reals[at] != 0 : integers[at] != 0;
    }
    for (size_t row = 0; row < rows; row++) next[row + 1] += next[row];
    size_t count = next[rows];
    if (count > INT32_MAX) refuse("R cannot number so many edges");
    const char *names[] = {"at", "values", ""};
    SEXP cells = PROTECT(Rf_mkNamed(VECSXP, names));
    int *places = INTEGER(SET_VECTOR_ELT(cells, 0, Rf_allocMatrix(INTSXP, (int)count, 2)));
    SEXP values = SET_VECTOR_ELT(cells, 1, Rf_allocVector(TYPEOF(matrix), (R_xlen_t)count));
    double *kept_reals = reals ? REAL(values) : NULL;
    int *kept_integers = reals ? NULL : INTEGER(values);
    for (size_t column = 0, at = 0; column < columns; column++) {
        for (size_t row = 0; row < rows; row++, at++) {
            if (reals ? reals[at] == 0 : integers[at] == 0) continue;
            size_t cell = next[row]++;
            places[cell] = (int)row + 1;
            places[count + cell] = (int)column + 1;
            if (reals) {
                kept_reals[cell] = reals[at];
            } else {
                kept_integers[cell] = integers[at];
            }
        }
    }
    UNPROTECT(1);
    return cells;
}
