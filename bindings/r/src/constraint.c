/* A constraint written in R, and the proposal that is lent to it.
 *
 * The library's user data is a "judge": an external pointer that protects the R function, points to
 * the watch of the call under way, and has the latest proposal as its tag. It is the companion of a
 * holder, and serves one handle at a time. */
#include "glue.h"

typedef struct {
    SEXP judge;
    const degseq_switch *proposal;
    const uint32_t *removed, *added;
    size_t edge_count;
    int allowed;
} question;

static SEXP proposal_tag(void) { return Rf_install("degseq_proposal"); }

static SEXP ask(void *data) {
    question *asked = data;
    SEXP lent = R_MakeExternalPtr((void *)asked->proposal, proposal_tag(), R_NilValue);
    R_SetExternalPtrTag(asked->judge, lent);
    SEXP removed = PROTECT(edges_to_r(asked->removed, asked->edge_count));
    SEXP added = PROTECT(edges_to_r(asked->added, asked->edge_count));
    SEXP call = PROTECT(Rf_lang4(R_ExternalPtrProtected(asked->judge), removed, added, lent));
    asked->allowed = Rf_asLogical(PROTECT(Rf_eval(call, R_GlobalEnv))) == TRUE;
    UNPROTECT(4);
    return R_NilValue;
}

static int32_t relay(void *judge, const degseq_switch *proposal, const uint32_t *removed,
                     const uint32_t *added, size_t edge_count) {
    question asked = {judge, proposal, removed, added, edge_count, 0};
    int jumped = watch_call(R_ExternalPtrAddr(judge), ask, &asked);
    /* However the call ended, R may have kept the proposal. */
    SEXP lent = R_ExternalPtrTag(judge);
    if (!Rf_isNull(lent)) R_ClearExternalPtr(lent);
    if (jumped) return DEGSEQ_SWITCH_ABORT;
    return asked.allowed ? DEGSEQ_SWITCH_ALLOW : DEGSEQ_SWITCH_REFUSE;
}

void constraint_set(SEXP holder, SEXP function) {
    SEXP judge = PROTECT(R_MakeExternalPtr(NULL, R_NilValue, function));
    holder_attach(holder, judge);
    check(degseq_rewirer_set_constraint(holder_handle(holder, free_rewirer), relay, judge));
    UNPROTECT(1);
}

/* It must precede every call that may ask the holder's constraint. */
void constraint_ready(SEXP holder, watch *watching) {
    SEXP judge = holder_companion(holder);
    if (!Rf_isNull(judge)) R_SetExternalPtrAddr(judge, watching);
}

static const degseq_switch *borrow(SEXP lent) {
    int ours = TYPEOF(lent) == EXTPTRSXP && R_ExternalPtrTag(lent) == proposal_tag();
    if (!ours || !R_ExternalPtrAddr(lent)) {
        refuse("a proposal can be used only during the constraint's call that received it");
    }
    return R_ExternalPtrAddr(lent);
}

static size_t degree_of(const degseq_switch *proposal, uint32_t vertex, int inward) {
    return (inward ? degseq_switch_in_degree : degseq_switch_degree)(proposal, vertex);
}

SEXP r_proposal_has_edge(SEXP lent, SEXP from, SEXP to) {
    const degseq_switch *proposal = borrow(lent);
    const uint32_t *tails = as_u32_array(from), *heads = as_u32_array(to);
    SEXP found = Rf_allocVector(LGLSXP, Rf_xlength(from));
    for (size_t pair = 0; pair < length_of(from); pair++) {
        LOGICAL(found)[pair] = degseq_switch_has_edge(proposal, tails[pair] - 1, heads[pair] - 1);
    }
    return found;
}

SEXP r_proposal_degree(SEXP lent, SEXP vertices, SEXP inward) {
    const degseq_switch *proposal = borrow(lent);
    const uint32_t *ids = as_u32_array(vertices);
    int predecessors = Rf_asInteger(inward);
    SEXP degrees = Rf_allocVector(INTSXP, Rf_xlength(vertices));
    for (size_t index = 0; index < length_of(vertices); index++) {
        INTEGER(degrees)[index] = (int)degree_of(proposal, ids[index] - 1, predecessors);
    }
    return degrees;
}

SEXP r_proposal_neighbours(SEXP lent, SEXP vertex, SEXP inward) {
    const degseq_switch *proposal = borrow(lent);
    uint32_t id = as_u32_array(vertex)[0] - 1;
    int predecessors = Rf_asInteger(inward);
    size_t degree = degree_of(proposal, id, predecessors);
    SEXP neighbours = PROTECT(Rf_allocVector(INTSXP, (R_xlen_t)degree));
    uint32_t *ids = (uint32_t *)INTEGER(neighbours);
    check(predecessors ? degseq_switch_copy_predecessors(proposal, id, ids, degree)
                       : degseq_switch_copy_neighbours(proposal, id, ids, degree));
    for (size_t index = 0; index < degree; index++) ids[index]++;
    UNPROTECT(1);
    return neighbours;
}
