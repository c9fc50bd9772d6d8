/* Streams that version 0.1.0 saved hold their options as the header's constants, without
 * `settings`, and pass them when they are opened again. Those of 0.2.0 may hold `edge_types`. */
#include "glue.h"

void saved_sampler_configure(degseq_sampler *sampler, SEXP options) {
    check(degseq_sampler_set_connected(sampler, Rf_asLogical(field(options, "connected"))));
    check(degseq_sampler_set_method(sampler, Rf_asInteger(field(options, "method"))));
    check(degseq_sampler_set_swaps_per_edge(sampler, Rf_asReal(field(options, "swaps_per_edge"))));
    check(degseq_sampler_set_heuristic(sampler, Rf_asInteger(field(options, "heuristic"))));
    check(degseq_sampler_set_start(sampler, Rf_asInteger(field(options, "start"))));
    check(degseq_sampler_set_max_attempts(sampler, as_u64(field(options, "max_attempts"))));
    check(degseq_sampler_set_threads(sampler, (uint32_t)as_u64(field(options, "threads"))));
}

void saved_rewirer_configure(degseq_rewirer *rewirer, SEXP options) {
    SEXP types = field_or_null(options, "edge_types");
    if (!Rf_isNull(types)) check(degseq_rewirer_set_edge_types(rewirer, as_u32_array(types), length_of(types)));
    if (!Rf_isNull(field_or_null(options, "settings"))) return;
    check(degseq_rewirer_set_k(rewirer, (uint32_t)as_u64(field(options, "k"))));
    check(degseq_rewirer_set_keep(rewirer, (uint32_t)as_u64(field(options, "keep"))));
    check(degseq_rewirer_set_threads(rewirer, (uint32_t)as_u64(field(options, "threads"))));
    SEXP length = field(options, "swaps_per_edge");
    if (!Rf_isNull(length)) check(degseq_rewirer_set_swaps_per_edge(rewirer, Rf_asReal(length)));
}
