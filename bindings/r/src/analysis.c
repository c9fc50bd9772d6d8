/* The options of metrics and studies, and metrics written in R. */
#include "glue.h"

#include <string.h>

typedef struct {
    SEXP function;
    watch *watching;
    const degseq_graph *graph;
    double *values;
    size_t count;
} own_metric;

static SEXP measure(void *data) {
    own_metric *metric = data;
    SEXP call = PROTECT(Rf_lang2(metric->function, PROTECT(graph_to_r(metric->graph))));
    /* `as_own_metric` has checked the length. */
    memcpy(metric->values, REAL(PROTECT(Rf_eval(call, R_GlobalEnv))), metric->count * sizeof(double));
    UNPROTECT(3);
    return R_NilValue;
}

static int32_t relay(void *user_data, const degseq_graph *graph, double *values) {
    own_metric *metric = user_data;
    metric->graph = graph;
    metric->values = values;
    return watch_call(metric->watching, measure, metric);
}

void free_analysis(void *analysis) { degseq_analysis_free(analysis); }

/* A holder of what `analysis_options` has checked. It serves until the routine returns. */
SEXP analysis_from_r(SEXP options, watch *watching) {
    SEXP holder = PROTECT(holder_new(1, free_analysis));
    check(degseq_analysis_new(holder_slots(holder)));
    degseq_analysis *analysis = holder_handle(holder, free_analysis);
    APPLY_SETTINGS(degseq_analysis_set, analysis, field(options, "settings"));
    SEXP own = field(options, "own");
    for (R_xlen_t index = 0; index < Rf_xlength(own); index++) {
        own_metric *metric = (own_metric *)R_alloc(1, sizeof *metric);
        SEXP rows = field(VECTOR_ELT(own, index), "rows");
        *metric = (own_metric){field(VECTOR_ELT(own, index), "measure"), watching, NULL, NULL, length_of(rows)};
        check(degseq_analysis_add_metrics(analysis, as_strings(rows), metric->count, relay, metric));
    }
    UNPROTECT(1);
    return holder;
}
