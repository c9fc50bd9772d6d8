/* The studies. Each gives a report and two tables. */
#include "glue.h"

typedef degseq_status (*study_fn)(const degseq_analysis *analysis, SEXP holder, SEXP seed,
                                  SEXP options, watch *watching, degseq_report **report,
                                  degseq_table **tables);

static SEXP run(study_fn study, SEXP holder, SEXP seed, SEXP options, SEXP progress) {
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

static degseq_status converge(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                              watch *watching, degseq_report **report, degseq_table **tables) {
    (void)options;
    return degseq_analysis_converge(analysis, sampler_ready(holder, seed, watching),
                                    report, &tables[0], &tables[1]);
}

static degseq_status converge_from(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                                   watch *watching, degseq_report **report, degseq_table **tables) {
    SEXP start = PROTECT(graph_from_r(field(options, "start")));
    degseq_status status = degseq_analysis_converge_from(
        analysis, sampler_ready(holder, seed, watching), holder_handle(start, free_graph), report,
        &tables[0], &tables[1]);
    holder_release(start);
    UNPROTECT(1);
    return status;
}

static degseq_status find_k(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                            watch *watching, degseq_report **report, degseq_table **tables) {
    (void)options;
    return degseq_analysis_find_k(analysis, rewirer_ready(holder, seed, watching),
                                  report, &tables[0], &tables[1]);
}

static degseq_status null_model(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                                watch *watching, degseq_report **report, degseq_table **tables) {
    return degseq_analysis_null_model(analysis, rewirer_ready(holder, seed, watching),
                                      as_u64(field(options, "copies")), report, &tables[0], &tables[1]);
}

static degseq_status rich_club(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                               watch *watching, degseq_report **report, degseq_table **tables) {
    (void)analysis;
    return degseq_rewirer_rich_club(rewirer_ready(holder, seed, watching),
                                    as_u64(field(options, "copies")), report, &tables[0], &tables[1]);
}

static degseq_status null_pairs(const degseq_analysis *analysis, SEXP holder, SEXP seed, SEXP options,
                                watch *watching, degseq_report **report, degseq_table **tables) {
    (void)analysis;
    return degseq_rewirer_pairs(rewirer_ready(holder, seed, watching),
                                text_at(field(options, "table"), 0),
                                as_u64(field(options, "copies")), report, &tables[0]);
}

SEXP r_converge(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    return run(Rf_isNull(field(options, "start")) ? converge : converge_from, holder, seed, options, progress);
}

SEXP r_find_k(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    return run(find_k, holder, seed, options, progress);
}

SEXP r_null_model(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    return run(null_model, holder, seed, options, progress);
}

SEXP r_rich_club(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    return run(rich_club, holder, seed, options, progress);
}

SEXP r_null_pairs(SEXP holder, SEXP seed, SEXP options, SEXP progress) {
    return run(null_pairs, holder, seed, options, progress);
}
