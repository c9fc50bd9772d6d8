#include "glue.h"

#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

/* The cast through void (*)(void) is how C says that the change of type is meant. */
#define REGISTER(name, arity) {#name, (DL_FUNC)(void (*)(void))r_##name, arity},
static const R_CallMethodDef routines[] = {ROUTINES(REGISTER){NULL, NULL, 0}};

attribute_visible void R_init_degseq(DllInfo *dll) {
    R_registerRoutines(dll, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(dll, FALSE);
    R_forceSymbols(dll, TRUE);
}

SEXP r_version(void) { return Rf_mkString(degseq_version()); }
