/* Cancellation, threads with their own handles, and use after fork. */
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { N = 1000 };
static uint32_t *degrees;

struct watch {
    pthread_t caller;
    int calls_left;
};

static int32_t count_down(void *user_data, const char *stage, double fraction) {
    struct watch *watch = user_data;
    CHECK(pthread_equal(watch->caller, pthread_self()));
    CHECK(strlen(stage) > 0 && fraction >= 0 && fraction <= 1 && watch->calls_left > 0);
    return --watch->calls_left == 0;
}

static void cancelling_leaves_the_stream_where_it_was(const degseq_graph *first, size_t count) {
    struct watch watch = {pthread_self(), 3};
    degseq_graph *graphs[4] = {NULL};
    degseq_sampler *sampler = new_sampler(degrees, N, 7);
    OK(degseq_sampler_set_threads(sampler, 2));
    OK(degseq_sampler_set_method(sampler, DEGSEQ_METHOD_SWITCHING));
    OK(degseq_sampler_set_swaps_per_edge(sampler, 1e9));
    OK(degseq_sampler_set_progress(sampler, count_down, &watch));
    FAILS(degseq_sampler_run_batch(sampler, count, graphs), DEGSEQ_CANCELLED, "cancelled");
    CHECK(!graphs[0] && watch.calls_left == 0);

    OK(degseq_sampler_set_progress(sampler, NULL, NULL));
    /* With this method, a length of 10 is the default run. */
    OK(degseq_sampler_set_method(sampler, DEGSEQ_METHOD_CHAIN));
    OK(degseq_sampler_set_swaps_per_edge(sampler, 10));
    graphs[0] = next_graph(sampler);
    CHECK(same_edges(graphs[0], first));
    degseq_graph_free(graphs[0]);
    degseq_sampler_free(sampler);
}

static void *draw_first(void *unused) {
    (void)unused;
    degseq_graph *graphs[2];
    degseq_sampler *sampler = new_sampler(degrees, N, 7);
    OK(degseq_sampler_set_threads(sampler, 2));
    OK(degseq_sampler_run_batch(sampler, 2, graphs));
    degseq_graph_free(graphs[1]);
    degseq_sampler_free(sampler);
    return graphs[0];
}

static void *fail_then_draw(void *bad_method) {
    CHECK(!strcmp(degseq_last_error(), ""));
    degseq_sampler *sampler = new_sampler(degrees, N, 7);
    CHECK(degseq_sampler_set_method(sampler, atoi(bad_method)) == DEGSEQ_INVALID_ARGUMENT);
    degseq_sampler_free(sampler);
    void *graph = draw_first(NULL);
    CHECK(strstr(degseq_last_error(), bad_method));
    return graph;
}

int main(void) {
    degrees = mixed_degrees(N);
    degseq_graph *first = draw_first(NULL);
    cancelling_leaves_the_stream_where_it_was(first, 1);
    cancelling_leaves_the_stream_where_it_was(first, 4);

    pthread_t threads[2];
    char bad_methods[2][4] = {"111", "222"};
    for (int at = 0; at < 2; at++) CHECK(!pthread_create(&threads[at], NULL, fail_then_draw, bad_methods[at]));
    for (int at = 0; at < 2; at++) {
        void *graph;
        CHECK(!pthread_join(threads[at], &graph) && same_edges(graph, first));
        degseq_graph_free(graph);
    }

    pid_t child = fork();
    degseq_graph *again = draw_first(NULL);
    CHECK(child >= 0 && same_edges(again, first));
    degseq_graph_free(again);
    degseq_graph_free(first);
    free(degrees);
    int status = 0;
    CHECK(child == 0 || (waitpid(child, &status, 0) == child && status == 0));
    return 0;
}
