#include "glue.h"

/* It lives in a raw vector that the external pointer protects. A saved external pointer comes back
 * with a NULL address, so the stale bytes are never read. */
typedef struct {
    free_fn free_handle;
    size_t count;
    void *handles[];
} contents;

static contents *contents_of(SEXP holder) {
    int ours = TYPEOF(holder) == EXTPTRSXP && R_ExternalPtrTag(holder) == Rf_install("degseq_holder");
    return ours ? R_ExternalPtrAddr(holder) : NULL;
}

SEXP holder_new(size_t count, free_fn free_handle) {
    SEXP bytes = PROTECT(Rf_allocVector(RAWSXP, (R_xlen_t)(sizeof(contents) + count * sizeof(void *))));
    contents *held = (contents *)RAW(bytes);
    held->free_handle = free_handle;
    held->count = count;
    for (size_t index = 0; index < count; index++) held->handles[index] = NULL;
    SEXP holder = PROTECT(R_MakeExternalPtr(held, Rf_install("degseq_holder"), bytes));
    R_RegisterCFinalizerEx(holder, holder_release, TRUE);
    UNPROTECT(2);
    return holder;
}

void *holder_slots(SEXP holder) { return contents_of(holder)->handles; }

/* The first handle. `free_handle` stands for the type that the caller expects. */
void *holder_handle(SEXP holder, free_fn free_handle) {
    contents *held = contents_of(holder);
    if (!held || held->free_handle != free_handle) Rf_error("not a live handle of the right type");
    return held->handles[0];
}

void holder_release(SEXP holder) {
    contents *held = R_ExternalPtrAddr(holder);
    if (!held) return;
    for (size_t index = 0; index < held->count; index++) held->free_handle(held->handles[index]);
    R_ClearExternalPtr(holder);
}

/* Keeps an R object alive as long as the holder, out of the reach of R code. */
void holder_attach(SEXP holder, SEXP companion) {
    Rf_setAttrib(R_ExternalPtrProtected(holder), Rf_install("companion"), companion);
}

SEXP holder_companion(SEXP holder) {
    return Rf_getAttrib(R_ExternalPtrProtected(holder), Rf_install("companion"));
}

SEXP r_holder_is_live(SEXP holder) { return Rf_ScalarLogical(contents_of(holder) != NULL); }

SEXP r_holder_release(SEXP holder) {
    if (contents_of(holder)) holder_release(holder);
    return R_NilValue;
}

void free_graph(void *graph) { degseq_graph_free(graph); }

void free_report(void *report) { degseq_report_free(report); }
