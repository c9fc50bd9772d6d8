/* Edges cast into the caller's matrix, by a mould from R/mould.R. */
#include "glue.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* The cells of one matrix. Each has a row and a column from 0, and the index of its value. */
typedef struct {
    int row, column, value;
} cell;

typedef struct {
    const uint32_t *ends;
    size_t edge_count;
    const int *column_of; /* of each vertex, from 1 */
    int upper, lower;     /* the triangles that hold an undirected edge; neither, for an arc */
    const int *fixed;     /* the rows and then the columns, from 1, of the cells that are no edges */
    size_t fixed_count;
} placing;

/* Runs a statement for each cell, named `at`. A function for each would double the time. */
#define EACH_CELL(from, at, statement)                                                       \
    do {                                                                                     \
        const placing by = *(from);                                                          \
        for (size_t index = 0; index < by.edge_count; index++) {                             \
            int first = (int)by.ends[2 * index], second = (int)by.ends[2 * index + 1];       \
            int turn = by.upper ? first > second : by.lower && first < second;               \
            int row = turn ? second : first, other = turn ? first : second;                  \
            cell at = {row, by.column_of[other] - 1, (int)index};                            \
            statement;                                                                       \
            if (!(by.upper && by.lower)) continue;                                           \
            at = (cell){other, by.column_of[row] - 1, (int)index};                           \
            statement;                                                                       \
        }                                                                                    \
        for (size_t index = 0; index < by.fixed_count; index++) {                            \
            cell at = {by.fixed[index] - 1, by.fixed[by.fixed_count + index] - 1,            \
                       (int)(by.edge_count + index)};                                        \
            statement;                                                                       \
        }                                                                                    \
    } while (0)

/* Logical vectors hold integers too. */
static void *contents(SEXP vector) { return Rf_isReal(vector) ? (void *)REAL(vector) : INTEGER(vector); }

static size_t width_of(SEXP values) { return Rf_isReal(values) ? sizeof(double) : sizeof(int); }

/* Zeroes the columns, and writes the cells into them. */
static void fill_columns(const placing *cells, SEXP values, void **columns, size_t rows, size_t count) {
    for (size_t column = 0; rows > 0 && column < count; column++) {
        memset(columns[column], 0, rows * width_of(values));
    }
    if (Rf_isReal(values)) {
        const double *given = REAL(values);
        EACH_CELL(cells, at, ((double *)columns[at.column])[at.row] = given[at.value]);
    } else {
        const int *given = INTEGER(values);
        EACH_CELL(cells, at, ((int *)columns[at.column])[at.row] = given[at.value]);
    }
}

/* New memory costs more than the sampling if each page is asked for as it is first written. This is
 * only advice, so a failure is none. */
static void ask_for_pages(char *start, size_t size) {
#ifdef MADV_POPULATE_WRITE
    if (size < (size_t)1 << 18) return;
    size_t page = (size_t)sysconf(_SC_PAGESIZE), before = -(uintptr_t)start % page;
    size_t whole = (size - before) / page * page;
    madvise(start + before, whole, MADV_POPULATE_WRITE);
#else
    (void)start, (void)size;
#endif
}

static SEXP cast_dense(const placing *cells, SEXP values, SEXP model, size_t rows, size_t count) {
    SEXP result = PROTECT(Rf_allocVector(TYPEOF(values), (R_xlen_t)(rows * count)));
    void **columns = (void **)R_alloc(count, sizeof *columns);
    char *start = contents(result);
    size_t stride = rows * width_of(values);
    for (size_t column = 0; column < count; column++) columns[column] = start + column * stride;
    ask_for_pages(start, count * stride);
    fill_columns(cells, values, columns, rows, count);
    SHALLOW_DUPLICATE_ATTRIB(result, model);
    UNPROTECT(1);
    return result;
}

/* The last `count` columns of the model are replaced. */
static SEXP cast_frame(const placing *cells, SEXP values, SEXP model, size_t rows, size_t count) {
    SEXP result = PROTECT(Rf_shallow_duplicate(model));
    void **columns = (void **)R_alloc(count, sizeof *columns);
    for (size_t column = 0; column < count; column++) {
        R_xlen_t place = (R_xlen_t)(length_of(model) - count + column);
        columns[column] = contents(SET_VECTOR_ELT(result, place, Rf_allocVector(TYPEOF(values), (R_xlen_t)rows)));
    }
    fill_columns(cells, values, columns, rows, count);
    UNPROTECT(1);
    return result;
}

static SEXP new_slot(SEXP object, const char *name, SEXPTYPE type, size_t length) {
    SEXP slot = PROTECT(Rf_allocVector(type, (R_xlen_t)length));
    R_do_slot_assign(object, Rf_install(name), slot);
    UNPROTECT(1);
    return slot;
}

static int *zeros(size_t count) { return memset(R_alloc(count, sizeof(int)), 0, count * sizeof(int)); }

/* Turns the size of group i, at `starts[i + 1]`, into its start, at `starts[i]`. */
static void accumulate(int *starts, size_t groups) {
    for (size_t group = 0; group < groups; group++) starts[group + 1] += starts[group];
}

/* Compressed columns, whose rows must ascend. Arcs come in the order of their rows already. */
static SEXP cast_sparse(const placing *cells, SEXP values, SEXP model, size_t rows, size_t count) {
    SEXP result = PROTECT(Rf_shallow_duplicate(model));
    int *next = zeros(count + 1), last_row = 0, ascends = 1;
    EACH_CELL(cells, at, (next[at.column + 1]++, ascends &= at.row >= last_row, last_row = at.row));
    accumulate(next, count);
    size_t size = (size_t)next[count];
    memcpy(INTEGER(new_slot(result, "p", INTSXP, count + 1)), next, (count + 1) * sizeof *next);
    int *row_at = INTEGER(new_slot(result, "i", INTSXP, size));
    SEXP kept = R_has_slot(model, Rf_install("x")) ? new_slot(result, "x", TYPEOF(values), size) : NULL;
    double *reals = kept && Rf_isReal(kept) ? REAL(kept) : NULL;
    int *flags = kept && !reals ? INTEGER(kept) : NULL;
    const void *given = contents(values);
#define APPEND(at)                                                         \
    do {                                                                   \
        int place = next[(at).column]++;                                   \
        row_at[place] = (at).row;                                          \
        if (reals) reals[place] = ((const double *)given)[(at).value];     \
        if (flags) flags[place] = ((const int *)given)[(at).value];        \
    } while (0)
    if (ascends) {
        EACH_CELL(cells, at, APPEND(at));
    } else {
        int *next_of_row = zeros(rows + 1);
        cell *sorted = (cell *)R_alloc(size, sizeof *sorted);
        EACH_CELL(cells, at, next_of_row[at.row + 1]++);
        accumulate(next_of_row, rows);
        EACH_CELL(cells, at, sorted[next_of_row[at.row]++] = at);
        for (size_t index = 0; index < size; index++) APPEND(sorted[index]);
    }
    UNPROTECT(1);
    return result;
}

/* R collects all its garbage each time that its heap grows by a fifth. One vector of the size of
 * the ensemble, which is never written or kept, makes it grow at once. */
void make_room(SEXP mould, size_t count) {
    SEXP values = field(mould, "values");
    const int *dim = INTEGER(field(mould, "dim"));
    double each = Rf_isS4(field(mould, "model"))
                      ? (double)length_of(values) * (double)(width_of(values) + sizeof(int))
                      : (double)dim[0] * dim[1] * (double)width_of(values);
    double size = each * (double)count, most = 1u << 31;
    if (count > 4 && size > 1u << 25) Rf_allocVector(RAWSXP, (R_xlen_t)(size < most ? size : most - 1));
}

/* A new matrix with these edges, and with the report as its attribute. */
SEXP cast_edges(SEXP mould, const uint32_t *ends, size_t edge_count, SEXP report) {
    SEXP model = field(mould, "model"), values = field(mould, "values"), fixed = field(mould, "fixed");
    placing cells = {
        ends, edge_count, INTEGER(field(mould, "column_of")), Rf_asLogical(field(mould, "upper")),
        Rf_asLogical(field(mould, "lower")), INTEGER(fixed), length_of(fixed) / 2,
    };
    if (length_of(values) != edge_count + cells.fixed_count) refuse("the graph does not fit the matrix");
    const int *dim = INTEGER(field(mould, "dim"));
    const void *scratch = vmaxget();
    SEXP result = PROTECT((Rf_isS4(model) ? cast_sparse : TYPEOF(model) == VECSXP ? cast_frame : cast_dense)(
        &cells, values, model, (size_t)dim[0], (size_t)dim[1]));
    vmaxset(scratch);
    Rf_setAttrib(result, Rf_install("report"), report);
    UNPROTECT(1);
    return result;
}

/* `edges` are those of a graph that the library gave. */
SEXP r_cast(SEXP mould, SEXP edges, SEXP report) {
    return cast_edges(mould, ends_from_r(edges), length_of(edges) / 2, report);
}
