/* Whichever allocation that grows with an object fails, the judge returns a status. */
#include "check.h"

#ifdef __GLIBC__
#include "failing_allocator.h"

enum { N = 9000 };
static char spelled[N][8];
static const char *names[N];
static double sides[N];
static uint32_t path[2 * (N - 1)];

static degseq_status decide(degseq_judge *judge, degseq_status status, size_t places) {
    degseq_verdict *verdict = NULL;
    if (status == DEGSEQ_OK) status = degseq_judge_run(judge, &verdict);
    CHECK(status == DEGSEQ_OK ? degseq_verdict_place_count(verdict) == places : !verdict);
    degseq_verdict_free(verdict), degseq_judge_free(judge);
    return status;
}

static degseq_status graph_with_sides(void) {
    degseq_judge *judge = NULL;
    OK(degseq_judge_new(DEGSEQ_HOLDER_GRAPH, N, 2, &judge));
    OK(degseq_judge_set_names(judge, DEGSEQ_AXIS_COLUMNS, (const char *[]){"name", "type"}, 2));
    degseq_status status = degseq_judge_add_texts(judge, names, N);
    if (status == DEGSEQ_OK) status = degseq_judge_add_numbers(judge, sides, N, 1);
    if (status == DEGSEQ_OK) status = degseq_judge_set_edges(judge, path, N - 1, "type");
    return decide(judge, status, N);
}

static degseq_status sites_by_species(void) {
    degseq_judge *judge = NULL;
    OK(degseq_judge_new(DEGSEQ_HOLDER_FRAME, N, 3, &judge));
    OK(degseq_judge_set(judge, "input_format", "matrix"));
    OK(degseq_judge_set_names(judge, DEGSEQ_AXIS_COLUMNS, (const char *[]){"oak", "ash", "elm"}, 3));
    degseq_status status = degseq_judge_set_names(judge, DEGSEQ_AXIS_ROWS, names, N);
    for (int column = 0; column < 3 && status == DEGSEQ_OK; column++) {
        status = degseq_judge_add_numbers(judge, sides, N, 1);
    }
    return decide(judge, status, 0);
}

int main(void) {
    for (uint32_t v = 0; v < N; v++) {
        snprintf(spelled[v], sizeof spelled[v], "v%u", (unsigned)v);
        names[v] = spelled[v], sides[v] = v % 2;
        if (v > 0) path[2 * v - 2] = v - 1, path[2 * v - 1] = v;
    }
    sweep(graph_with_sides);
    sweep(sites_by_species);
    return 0;
}
#else
/* The status that tells ctest to skip. */
int main(void) { return 77; }
#endif
