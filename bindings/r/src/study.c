/* The studies. Each gives a report and two tables. */
#include "glue.h"

#include <string.h>

static degseq_status converge(const degseq_analysis *analysis, degseq_sampler *sampler, SEXP graph,
                              degseq_report **report, degseq_table **tables) {
    if (Rf_isNull(graph)) return degseq_analysis_converge(analysis, sampler, report, tables, tables + 1);
    SEXP start = PROTECT(graph_from_r(graph));
    degseq_status status = degseq_analysis_converge_from(
        analysis, sampler, holder_handle(start, free_graph), report, tables, tables + 1);
    holder_release(start);
    UNPROTECT(1);
    return status;
}

static degseq_status study(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                           watch *watching, degseq_report **report, degseq_table **tables) {
    const char *name = text_at(field(options, "study"), 0);
    if (strcmp(name, "converge") == 0) {
        return converge(analysis, sampler_ready(holder, seed, watching), field(options, "start"), report, tables);
    }
    degseq_rewirer *rewirer = rewirer_ready(holder, seed, watching);
    if (strcmp(name, "find_k") == 0) return degseq_analysis_find_k(analysis, rewirer, report, tables, tables + 1);
    uint64_t copies = as_u64(field(options, "copies"));
    if (strcmp(name, "rich_club") == 0) return degseq_rewirer_rich_club(rewirer, copies, report, tables, tables + 1);
    if (strcmp(name, "pairs") == 0) {
        return degseq_rewirer_pairs(rewirer, text_at(field(options, "table"), 0), copies, report, tables);
    }
    return degseq_analysis_null_model(analysis, rewirer, copies, report, tables, tables + 1);
}

SEXP r_study(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    SEXP report = PROTECT(holder_new(1, free_report));
    SEXP held = PROTECT(holder_new(2, free_table));
    degseq_table **tables = holder_slots(held);
    watch watching = watch_new(progress);
    PROTECT(watching.jump);
    SEXP analysis = PROTECT(analysis_from_r(options, &watching));
    watch_check(&watching, study(holder_handle(analysis, free_analysis), holder, seed, options,
                                 &watching, holder_slots(report), tables));
    const char *names[] = {"report", "summary", "series", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, report_to_r(holder_handle(report, free_report)));
    SET_VECTOR_ELT(result, 1, table_to_r(tables[0]));
    SET_VECTOR_ELT(result, 2, table_to_r(tables[1]));
    holder_release(report);
    holder_release(held);
    UNPROTECT(5);
    return result;
}
