#include "glue.h"

SEXP r_check(SEXP degrees, SEXP connected) {
    check(degseq_check(as_u32_array(degrees), length_of(degrees), Rf_asLogical(connected)));
    return R_NilValue;
}

/* `law` keeps `max` within R's integers, so the library can write straight into the result. */
SEXP r_draw_degrees(SEXP n, SEXP law, SEXP options, SEXP seed, SEXP progress) {
    SEXP degrees = PROTECT(Rf_allocVector(INTSXP, (R_xlen_t)as_u64(n)));
    SEXP holder = PROTECT(holder_new(1, free_report));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_status status = degseq_draw_degrees(
        Rf_asInteger(field(law, "family")), Rf_asReal(field(law, "exponent")),
        (uint32_t)as_u64(field(law, "min")), (uint32_t)as_u64(field(law, "max")),
        Rf_asReal(field(law, "mean")), Rf_asInteger(field(options, "requirement")),
        as_u64(field(options, "max_draws")), as_u64(seed), watch_relay, &watching,
        length_of(degrees), (uint32_t *)INTEGER(degrees), holder_slots(holder));
    watch_check(&watching, status);
    SEXP report = PROTECT(report_to_r(holder_handle(holder, free_report)));
    Rf_setAttrib(degrees, Rf_install("report"), report);
    holder_release(holder);
    UNPROTECT(4);
    return degrees;
}
