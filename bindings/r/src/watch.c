/* Errors and interrupts. R leaves by longjmp, which must not cross the library: a jump is held back
 * inside the callback, the library is asked to stop, and the jump goes on once it has returned. */
#include "glue.h"

#include <R_ext/Utils.h>
#include <setjmp.h>

typedef struct {
    SEXP progress;
    const char *stage;
    double fraction;
} news;

static SEXP tell(void *data) {
    const news *latest = data;
    R_CheckUserInterrupt();
    if (Rf_isNull(latest->progress)) return R_NilValue;
    SEXP stage = PROTECT(Rf_mkString(latest->stage));
    SEXP fraction = PROTECT(Rf_ScalarReal(latest->fraction));
    Rf_eval(PROTECT(Rf_lang3(latest->progress, stage, fraction)), R_GlobalEnv);
    UNPROTECT(3);
    return R_NilValue;
}

static void hold_back(void *landing, Rboolean jumping) {
    if (jumping) longjmp(*(jmp_buf *)landing, 1);
}

watch watch_new(SEXP progress) { return (watch){progress, R_MakeUnwindCont(), 0}; }

/* Runs R code from inside the library. Gives 1 if it, or any before it, tried to jump. */
int watch_call(watch *watching, SEXP (*body)(void *data), void *data) {
    if (watching->jumped) return 1;
    jmp_buf landing;
    if (setjmp(landing)) return watching->jumped = 1;
    R_UnwindProtect(body, data, hold_back, &landing, watching->jump);
    return 0;
}

int32_t watch_relay(void *user_data, const char *stage, double fraction) {
    watch *watching = user_data;
    news latest = {watching->progress, stage, fraction};
    return watch_call(watching, tell, &latest);
}

void watch_check(const watch *watching, degseq_status status) {
    if (watching->jumped) R_ContinueUnwind(watching->jump);
    check(status);
}
