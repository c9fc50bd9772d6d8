#include "glue.h"

SEXP r_measure(SEXP graph, SEXP options, SEXP threads, SEXP seed, SEXP progress) {
    SEXP input = PROTECT(graph_from_r(graph));
    SEXP holder = PROTECT(holder_new(1, free_report));
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    SEXP analysis = PROTECT(analysis_from_r(options, &watching));
    degseq_status status = degseq_analysis_measure(
        holder_handle(analysis, free_analysis), holder_handle(input, free_graph), as_u64(seed),
        (uint32_t)as_u64(threads), watch_relay, &watching, holder_slots(holder));
    holder_release(input);
    watch_check(&watching, status);
    SEXP report = report_to_r(holder_handle(holder, free_report));
    holder_release(holder);
    UNPROTECT(4);
    return report;
}

SEXP r_component_sizes(SEXP graph) {
    SEXP input = PROTECT(graph_from_r(graph));
    SEXP holder = PROTECT(holder_new(1, free_table));
    check(degseq_graph_component_sizes(holder_handle(input, free_graph), holder_slots(holder)));
    holder_release(input);
    SEXP columns = table_to_r(holder_handle(holder, free_table));
    holder_release(holder);
    UNPROTECT(2);
    return columns;
}
