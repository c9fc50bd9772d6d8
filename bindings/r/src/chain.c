#include "glue.h"

static void free_chain(void *chain) { degseq_chain_free(chain); }

SEXP r_sampler_chain(SEXP source, SEXP seed, SEXP index, SEXP progress) {
    SEXP holder = PROTECT(holder_new(1, free_chain));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    const degseq_sampler *sampler = sampler_ready(source, seed, &watching);
    watch_check(&watching, degseq_sampler_chain(sampler, as_u64(index), holder_slots(holder)));
    UNPROTECT(2);
    return holder;
}

/* The chain takes over the rewirer's constraint, so `source` must not be run afterwards. */
SEXP r_rewirer_chain(SEXP source, SEXP seed, SEXP index, SEXP progress) {
    SEXP holder = PROTECT(holder_new(1, free_chain));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    const degseq_rewirer *rewirer = rewirer_ready(source, seed, &watching);
    holder_attach(holder, holder_companion(source));
    watch_check(&watching, degseq_rewirer_chain(rewirer, as_u64(index), holder_slots(holder)));
    UNPROTECT(2);
    return holder;
}

SEXP r_chain_advance(SEXP holder, SEXP swaps_per_edge, SEXP progress) {
    degseq_chain *chain = holder_handle(holder, free_chain);
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    constraint_ready(holder, &watching);
    watch_check(&watching,
                degseq_chain_advance(chain, Rf_asReal(swaps_per_edge), watch_relay, &watching));
    UNPROTECT(1);
    return R_NilValue;
}

SEXP r_chain_graph(SEXP holder) {
    SEXP copy = PROTECT(holder_new(1, free_graph));
    check(degseq_chain_graph(holder_handle(holder, free_chain), holder_slots(copy)));
    SEXP graphs = take_graphs(copy, 1, R_NilValue);
    UNPROTECT(1);
    return graphs;
}
