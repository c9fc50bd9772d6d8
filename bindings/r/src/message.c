/* Errors and warnings, which R/conditions.R puts in R's words. */
#include "glue.h"

static const char *const part_types[] = {
    [DEGSEQ_PART_NONE] = "unknown", [DEGSEQ_PART_PROSE] = "prose", [DEGSEQ_PART_VERTEX] = "vertex",
    [DEGSEQ_PART_EDGE] = "edge",    [DEGSEQ_PART_COUNT] = "count", [DEGSEQ_PART_TEXT] = "text",
    [DEGSEQ_PART_OPTION] = "option",
};

static void free_message(void *message) { degseq_message_free(message); }

/* Calls a function of the package. */
static SEXP call_back(const char *function, SEXP first, SEXP second) {
    SEXP call = PROTECT(Rf_lang3(Rf_install(function), first, second));
    SEXP result = Rf_eval(call, R_FindNamespace(PROTECT(Rf_mkString("degseq"))));
    UNPROTECT(2);
    return result;
}

static SEXP part_to_r(const degseq_message *message, size_t index) {
    const char *names[] = {"type", "name", "text", "number", "value", ""};
    SEXP part = PROTECT(Rf_mkNamed(VECSXP, names));
    int32_t type = degseq_message_part_type(message, index);
    SET_VECTOR_ELT(part, 0, Rf_mkString(part_types[type <= DEGSEQ_PART_OPTION ? type : 0]));
    SET_VECTOR_ELT(part, 1, text_to_r(degseq_message_part_name(message, index)));
    SET_VECTOR_ELT(part, 2, text_to_r(degseq_message_part_text(message, index)));
    SET_VECTOR_ELT(part, 3, Rf_ScalarReal((double)degseq_message_part_number(message, index)));
    SET_VECTOR_ELT(part, 4, text_to_r(degseq_message_part_value(message, index)));
    UNPROTECT(1);
    return part;
}

static SEXP message_to_r(const degseq_message *message, const char *wording) {
    size_t count = degseq_message_part_count(message);
    SEXP parts = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
    for (size_t index = 0; index < count; index++) {
        SET_VECTOR_ELT(parts, (R_xlen_t)index, part_to_r(message, index));
    }
    SEXP worded = call_back(wording, PROTECT(text_to_r(degseq_message_kind(message))), parts);
    UNPROTECT(2);
    return worded;
}

/* A list of the messages that `at` gives before its first NULL. */
SEXP messages_worded(const void *owner, message_fn at, const char *wording) {
    size_t count = 0;
    while (at(owner, count)) count++;
    SEXP list = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
    for (size_t index = 0; index < count; index++) {
        SET_VECTOR_ELT(list, (R_xlen_t)index, message_to_r(at(owner, index), wording));
    }
    UNPROTECT(1);
    return list;
}

SEXP messages_to_r(const void *owner, message_fn at) { return messages_worded(owner, at, "in_r_terms"); }

SEXP with_warnings(SEXP report, SEXP warnings) { return call_back("with_warnings", report, warnings); }

/* Raises the R condition for a status, unless it is success. */
void check_worded(degseq_status status, const char *wording) {
    if (status == DEGSEQ_OK) return;
    SEXP holder = PROTECT(holder_new(1, free_message));
    degseq_message **message = holder_slots(holder);
    *message = degseq_last_message();
    SEXP worded = PROTECT(message_to_r(*message, wording));
    holder_release(holder);
    call_back("raise_worded", PROTECT(Rf_mkString(degseq_status_name(status))), worded);
    UNPROTECT(3);
}

void check(degseq_status status) { check_worded(status, "in_r_terms"); }

void refuse(const char *text) {
    call_back("raise", PROTECT(Rf_mkString("invalid_argument")), PROTECT(Rf_mkString(text)));
    UNPROTECT(2);
}
