#include "glue.h"

#include <inttypes.h>
#include <stdio.h>

/* A double is exact up to 2^53. Above that, as for some seeds, the digits are kept as text. */
static SEXP count_to_r(uint64_t count) {
    if (count <= UINT64_C(1) << 53) return Rf_ScalarReal((double)count);
    char digits[21];
    snprintf(digits, sizeof digits, "%" PRIu64, count);
    return Rf_mkString(digits);
}

static SEXP value_to_r(const degseq_report *report, const char *name, int32_t type) {
    uint64_t count;
    double real;
    const char *text;
    switch (type) {
    case DEGSEQ_FIELD_COUNT:
    case DEGSEQ_FIELD_FLAG:
        check(degseq_report_get_count(report, name, &count));
        return type == DEGSEQ_FIELD_FLAG ? Rf_ScalarLogical(count != 0) : count_to_r(count);
    case DEGSEQ_FIELD_REAL:
        check(degseq_report_get_real(report, name, &real));
        return Rf_ScalarReal(real);
    case DEGSEQ_FIELD_TEXT:
        check(degseq_report_get_text(report, name, &text));
        return text_to_r(text);
    default:
        return R_NilValue;
    }
}

static const degseq_message *warning_at(const void *report, size_t index) {
    return degseq_report_warning(report, index);
}

SEXP report_to_r(const degseq_report *report) {
    if (!report) return R_NilValue;
    R_xlen_t count = (R_xlen_t)degseq_report_field_count(report);
    SEXP values = PROTECT(Rf_allocVector(VECSXP, count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, count));
    for (R_xlen_t index = 0; index < count; index++) {
        const char *name = degseq_report_field_name(report, (size_t)index);
        int32_t type = degseq_report_field_type(report, (size_t)index);
        SET_STRING_ELT(names, index, Rf_mkCharCE(name, CE_UTF8));
        SET_VECTOR_ELT(values, index, value_to_r(report, name, type));
    }
    Rf_setAttrib(values, R_NamesSymbol, names);
    Rf_setAttrib(values, R_ClassSymbol, PROTECT(Rf_mkString("degseq_report")));
    if (degseq_report_warning_count(report) > 0) {
        values = with_warnings(values, PROTECT(messages_to_r(report, warning_at)));
        UNPROTECT(1);
    }
    UNPROTECT(3);
    return values;
}
