#include "glue.h"

SEXP r_erased_configuration(SEXP degrees, SEXP seed, SEXP progress) {
    SEXP holder = PROTECT(holder_new(1, free_graph));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    degseq_status status =
        degseq_erased_configuration(as_u32_array(degrees), length_of(degrees), as_u64(seed),
                                    watch_relay, &watching, holder_slots(holder));
    watch_check(&watching, status);
    SEXP graphs = take_graphs(holder, 1, R_NilValue);
    UNPROTECT(2);
    return graphs;
}
