/* What the routines share. The R code has checked every argument before it gets here.
 *
 * Any R error or allocation may jump out of a routine, so a handle of the library is only ever
 * written into a holder, which the garbage collector frees if the routine does not. */
#ifndef DEGSEQ_GLUE_H
#define DEGSEQ_GLUE_H

#define R_NO_REMAP
#include <Rinternals.h>
#include <degseq.h>

#include "routines.h"

/* arguments.c */
uint64_t as_u64(SEXP whole_number_or_digits);
const uint32_t *as_u32_array(SEXP integers);
size_t length_of(SEXP vector);
const char *text_at(SEXP strings, R_xlen_t index);
const char *name_at(SEXP vector, R_xlen_t index);
const char *const *as_strings(SEXP strings);
SEXP text_to_r(const char *text_or_null);
SEXP field(SEXP list, const char *name);
SEXP field_or_null(SEXP list, const char *name);

/* Gives a handle each option of a named character vector, from `as_settings`. */
#define APPLY_SETTINGS(set, handle, settings)              \
    for (R_xlen_t at = 0; at < Rf_xlength(settings); at++) \
    check(set(handle, name_at(settings, at), text_at(settings, at)))

/* holder.c: an external pointer to `count` handles of one type, all NULL at first. */
typedef void (*free_fn)(void *handle);
SEXP holder_new(size_t count, free_fn free_handle);
void *holder_slots(SEXP holder);
void *holder_handle(SEXP holder, free_fn free_handle);
void holder_release(SEXP holder);
void holder_attach(SEXP holder, SEXP companion);
SEXP holder_companion(SEXP holder);
void free_graph(void *graph);
void free_report(void *report);

/* watch.c: pass `watch_relay` and a watch as the progress callback and its user data. */
typedef struct {
    SEXP progress; /* an R function, or NULL */
    SEXP jump;     /* where R was going when it was held back; the routine protects it */
    int jumped;
} watch;
watch watch_new(SEXP progress);
int watch_call(watch *watch, SEXP (*body)(void *data), void *data);
int32_t watch_relay(void *watch, const char *stage, double fraction);
void watch_check(const watch *watch, degseq_status status);

/* message.c */
typedef const degseq_message *(*message_fn)(const void *owner, size_t index);
SEXP messages_to_r(const void *owner, message_fn at);
SEXP with_warnings(SEXP report, SEXP warnings);
void check(degseq_status status);
/* The same two, in the words of an R function other than `in_r_terms`. */
SEXP messages_worded(const void *owner, message_fn at, const char *wording);
void check_worded(degseq_status status, const char *wording);
void refuse(const char *text);

/* analysis.c */
void free_analysis(void *analysis);
SEXP analysis_from_r(SEXP options, watch *watch);

/* saved.c */
void saved_sampler_configure(degseq_sampler *sampler, SEXP options);
void saved_rewirer_configure(degseq_rewirer *rewirer, SEXP options);

/* report.c and graph.c */
SEXP report_to_r(const degseq_report *report);
SEXP kind_to_r(int32_t kind);
SEXP origin_to_r(const char *source, int is_assumed);
SEXP edges_to_r(const uint32_t *ends, size_t count);
const uint32_t *ends_from_r(SEXP edges);
SEXP graph_to_r(const degseq_graph *graph);
SEXP take_graphs(SEXP holder, size_t count, SEXP mould);
SEXP graph_from_r(SEXP graph);

/* mould.c */
void make_room(SEXP mould, size_t count);
SEXP cast_edges(SEXP mould, const uint32_t *ends, size_t edge_count, SEXP report);

/* table.c */
void free_table(void *table);
SEXP table_to_r(const degseq_table *table);

/* sampler.c and rewirer.c: a holder's handle, with the seed and the watch of the call to come. */
degseq_sampler *sampler_ready(SEXP holder, SEXP seed, watch *watch);
degseq_rewirer *rewirer_ready(SEXP holder, SEXP seed, watch *watch);
void free_rewirer(void *rewirer);
void rewirer_configure(SEXP holder, SEXP options);

/* constraint.c */
void constraint_set(SEXP rewirer_holder, SEXP function);
void constraint_ready(SEXP holder, watch *watch);

#endif
