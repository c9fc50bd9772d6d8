#include "glue.h"

SEXP r_count_graphs(SEXP degrees, SEXP connected, SEXP samples, SEXP threads, SEXP seed,
                    SEXP progress) {
    SEXP holder = PROTECT(holder_new(1, free_report));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_status status = degseq_count_graphs(
        as_u32_array(degrees), length_of(degrees), Rf_asLogical(connected), as_u64(samples),
        as_u64(seed), (uint32_t)as_u64(threads), watch_relay, &watching, holder_slots(holder));
    watch_check(&watching, status);
    SEXP report = report_to_r(holder_handle(holder, free_report));
    holder_release(holder);
    UNPROTECT(2);
    return report;
}
