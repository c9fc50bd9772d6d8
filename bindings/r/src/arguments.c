#include "glue.h"

#include <stdlib.h>
#include <string.h>

uint64_t as_u64(SEXP value) {
    if (Rf_isString(value)) return strtoull(CHAR(Rf_asChar(value)), NULL, 10);
    return (uint64_t)Rf_asReal(value);
}

/* Integers that are not negative have the same bits as their unsigned twins. */
const uint32_t *as_u32_array(SEXP integers) { return (const uint32_t *)INTEGER(integers); }

size_t length_of(SEXP vector) { return (size_t)Rf_xlength(vector); }

const char *text_at(SEXP strings, R_xlen_t index) {
    return Rf_translateCharUTF8(STRING_ELT(strings, index));
}

const char *name_at(SEXP vector, R_xlen_t index) {
    return text_at(Rf_getAttrib(vector, R_NamesSymbol), index);
}

const char *const *as_strings(SEXP vector) {
    const char **strings = (const char **)R_alloc(length_of(vector), sizeof *strings);
    for (R_xlen_t index = 0; index < Rf_xlength(vector); index++) strings[index] = text_at(vector, index);
    return strings;
}

SEXP text_to_r(const char *text) {
    return text ? Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8)) : R_NilValue;
}

static SEXP find(SEXP list, const char *name) {
    SEXP names = Rf_getAttrib(list, R_NamesSymbol);
    for (R_xlen_t index = 0; index < Rf_xlength(names); index++) {
        if (strcmp(CHAR(STRING_ELT(names, index)), name) == 0) return VECTOR_ELT(list, index);
    }
    return NULL;
}

SEXP field(SEXP list, const char *name) {
    SEXP found = find(list, name);
    if (!found) Rf_error("the list has no `%s`", name);
    return found;
}

SEXP field_or_null(SEXP list, const char *name) {
    SEXP found = find(list, name);
    return found ? found : R_NilValue;
}
