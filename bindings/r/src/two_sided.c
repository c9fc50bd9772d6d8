/* Directed and bipartite degrees. R has checked that those of a digraph are equally many. */
#include "glue.h"

SEXP r_two_sided_check(SEXP directed, SEXP first, SEXP second) {
    const uint32_t *left = as_u32_array(first), *right = as_u32_array(second);
    check(Rf_asLogical(directed)
              ? degseq_check_directed(left, right, length_of(first))
              : degseq_check_bipartite(left, length_of(first), right, length_of(second)));
    return R_NilValue;
}

SEXP r_two_sided_new(SEXP directed, SEXP first, SEXP second, SEXP options) {
    SEXP holder = PROTECT(holder_new(1, free_rewirer));
    const uint32_t *left = as_u32_array(first), *right = as_u32_array(second);
    degseq_rewirer **slot = holder_slots(holder);
    check(Rf_asLogical(directed)
              ? degseq_rewirer_new_directed(left, right, length_of(first), slot)
              : degseq_rewirer_new_bipartite(left, length_of(first), right, length_of(second), slot));
    rewirer_configure(holder, options);
    UNPROTECT(1);
    return holder;
}
