/* What the C tests share. */
#ifndef CHECK_H
#define CHECK_H

#include <degseq.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                    \
    do {                                                                                    \
        if (!(condition)) {                                                                 \
            fprintf(stderr, "%s:%d: failed: %s\nlast error: %s\n", __FILE__, __LINE__,      \
                    #condition, degseq_last_error());                                       \
            exit(1);                                                                        \
        }                                                                                   \
    } while (0)

#define OK(call) CHECK((call) == DEGSEQ_OK)

/* The call must fail with this status, and with these words in its message. */
#define FAILS(call, status, words) CHECK((call) == (status) && strstr(degseq_last_error(), (words)))

/* Hubs, a middle and leaves; connectable for any multiple of 100. The caller frees it. */
static inline uint32_t *mixed_degrees(size_t n) {
    uint32_t *degrees = malloc(n * sizeof *degrees);
    CHECK(degrees);
    for (size_t v = 0; v < n; v++) degrees[v] = v % 50 == 0 ? 25 : 1 + v % 4;
    return degrees;
}

static inline degseq_sampler *new_sampler(const uint32_t *degrees, size_t n, uint64_t seed) {
    degseq_sampler *sampler = NULL;
    OK(degseq_sampler_new(degrees, n, &sampler));
    OK(degseq_sampler_set_seed(sampler, seed));
    return sampler;
}

static inline degseq_graph *next_graph(degseq_sampler *sampler) {
    degseq_graph *graph = NULL;
    OK(degseq_sampler_run(sampler, &graph));
    return graph;
}

static inline int same_edges(const degseq_graph *a, const degseq_graph *b) {
    size_t m = degseq_graph_edge_count(a);
    if (m != degseq_graph_edge_count(b)) return 0;
    return m == 0 || !memcmp(degseq_graph_edges(a), degseq_graph_edges(b), 2 * m * sizeof(uint32_t));
}

static inline uint64_t count_of(const degseq_report *report, const char *name) {
    uint64_t value = 0;
    OK(degseq_report_get_count(report, name, &value));
    return value;
}

static inline double real_of(const degseq_report *report, const char *name) {
    double value = 0;
    OK(degseq_report_get_real(report, name, &value));
    return value;
}

static inline int says(const degseq_report *report, const char *name, const char *expected) {
    const char *text = NULL;
    OK(degseq_report_get_text(report, name, &text));
    return !strcmp(text, expected);
}

#endif
