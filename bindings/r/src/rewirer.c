#include "glue.h"

void free_rewirer(void *rewirer) { degseq_rewirer_free(rewirer); }

void rewirer_configure(SEXP holder, SEXP options) {
    degseq_rewirer *rewirer = holder_handle(holder, free_rewirer);
    SEXP arrays = field_or_null(options, "arrays"), constraint = field_or_null(options, "constraint");
    saved_rewirer_configure(rewirer, options);
    APPLY_SETTINGS(degseq_rewirer_set, rewirer, field_or_null(options, "settings"));
    for (R_xlen_t at = 0; at < Rf_xlength(arrays); at++) {
        SEXP numbers = VECTOR_ELT(arrays, at);
        check(degseq_rewirer_set_array(rewirer, name_at(arrays, at), REAL(numbers), length_of(numbers)));
    }
    if (!Rf_isNull(constraint)) constraint_set(holder, constraint);
}

SEXP r_rewirer_new(SEXP graph, SEXP options) {
    SEXP input = PROTECT(graph_from_r(graph));
    SEXP holder = PROTECT(holder_new(1, free_rewirer));
    check(degseq_rewirer_new(holder_handle(input, free_graph), holder_slots(holder)));
    holder_release(input);
    rewirer_configure(holder, options);
    UNPROTECT(2);
    return holder;
}

/* Every call sets the watch, so the rewirer never uses a stale one. */
degseq_rewirer *rewirer_ready(SEXP holder, SEXP seed, watch *watching) {
    degseq_rewirer *rewirer = holder_handle(holder, free_rewirer);
    check(degseq_rewirer_set_seed(rewirer, as_u64(seed)));
    check(degseq_rewirer_set_progress(rewirer, watch_relay, watching));
    constraint_ready(holder, watching);
    return rewirer;
}

SEXP r_rewirer_run(SEXP holder, SEXP seed, SEXP first_index, SEXP count, SEXP progress) {
    size_t wanted = as_u64(count);
    SEXP drawn = PROTECT(holder_new(wanted, free_graph));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_rewirer *rewirer = rewirer_ready(holder, seed, &watching);
    check(degseq_rewirer_set_next_index(rewirer, as_u64(first_index)));
    degseq_graph **slots = holder_slots(drawn);
    watch_check(&watching, wanted == 1 ? degseq_rewirer_run(rewirer, slots)
                                       : degseq_rewirer_run_batch(rewirer, wanted, slots));
    SEXP graphs = take_graphs(drawn, wanted);
    UNPROTECT(2);
    return graphs;
}
