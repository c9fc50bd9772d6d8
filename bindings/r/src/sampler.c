#include "glue.h"

static void free_sampler(void *sampler) { degseq_sampler_free(sampler); }

SEXP r_sampler_new(SEXP degrees, SEXP options) {
    SEXP holder = PROTECT(holder_new(1, free_sampler));
    check(degseq_sampler_new(as_u32_array(degrees), length_of(degrees), holder_slots(holder)));
    degseq_sampler *sampler = holder_handle(holder, free_sampler);
    SEXP settings = field_or_null(options, "settings");
    if (Rf_isNull(settings)) saved_sampler_configure(sampler, options);
    APPLY_SETTINGS(degseq_sampler_set, sampler, settings);
    UNPROTECT(1);
    return holder;
}

/* Every call sets the callback, so the sampler never calls a stale one. */
degseq_sampler *sampler_ready(SEXP holder, SEXP seed, watch *watching) {
    degseq_sampler *sampler = holder_handle(holder, free_sampler);
    check(degseq_sampler_set_seed(sampler, as_u64(seed)));
    check(degseq_sampler_set_progress(sampler, watch_relay, watching));
    return sampler;
}

SEXP r_sampler_run(SEXP holder, SEXP seed, SEXP first_index, SEXP count, SEXP progress) {
    SEXP drawn = PROTECT(holder_new(as_u64(count), free_graph));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_sampler *sampler = sampler_ready(holder, seed, &watching);
    check(degseq_sampler_set_next_index(sampler, as_u64(first_index)));
    watch_check(&watching, degseq_sampler_run_batch(sampler, as_u64(count), holder_slots(drawn)));
    SEXP graphs = take_graphs(drawn, as_u64(count), R_NilValue);
    UNPROTECT(2);
    return graphs;
}
