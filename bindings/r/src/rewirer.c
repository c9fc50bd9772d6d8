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

/* Draws `count` graphs, `batch` at a time. */
static SEXP draw(SEXP holder, SEXP seed, SEXP first_index, size_t count, size_t batch, SEXP progress, SEXP mould) {
    SEXP drawn = PROTECT(holder_new(batch, free_graph));
    SEXP graphs = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_rewirer *rewirer = rewirer_ready(holder, seed, &watching);
    check(degseq_rewirer_set_next_index(rewirer, as_u64(first_index)));
    size_t done = 0;
    do {
        size_t size = count - done < batch ? count - done : batch;
        watch_check(&watching, degseq_rewirer_run_batch(rewirer, size, holder_slots(drawn)));
        SEXP taken = take_graphs(drawn, size, mould);
        for (R_xlen_t at = 0; at < Rf_xlength(taken); at++) SET_VECTOR_ELT(graphs, (R_xlen_t)done++, VECTOR_ELT(taken, at));
    } while (done < count);
    UNPROTECT(3);
    return graphs;
}

SEXP r_rewirer_run(SEXP holder, SEXP seed, SEXP first_index, SEXP count, SEXP progress) {
    return draw(holder, seed, first_index, as_u64(count), as_u64(count), progress, R_NilValue);
}

SEXP r_rewirer_cast(SEXP holder, SEXP seed, SEXP first_index, SEXP count, SEXP batch, SEXP progress, SEXP mould) {
    make_room(mould, as_u64(count));
    return draw(holder, seed, first_index, as_u64(count), as_u64(batch), progress, mould);
}
