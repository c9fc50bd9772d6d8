/* The judge of objects, the origin of a graph, and their misuse. */
#include <math.h>

#include "check.h"

#define REFUSES_NULL(call) FAILS(call, DEGSEQ_NULL_POINTER, "NULL")
#define REFUSES(call, words) FAILS(call, DEGSEQ_INVALID_ARGUMENT, words)
#define TEXTS(...) ((const char *const[]){__VA_ARGS__})

static const uint32_t PATH[] = {0, 1, 1, 2, 2, 3};

static degseq_judge *new_judge(int32_t holder, size_t rows, size_t columns) {
    degseq_judge *judge = NULL;
    OK(degseq_judge_new(holder, rows, columns, &judge));
    return judge;
}

/* A verdict outlives its judge. */
static degseq_verdict *last_verdict(degseq_judge *judge) {
    degseq_verdict *verdict = NULL;
    OK(degseq_judge_run(judge, &verdict));
    degseq_judge_free(judge);
    return verdict;
}

static void a_frame_gives_its_ends_and_a_study_the_reading(void) {
    degseq_judge *judge = new_judge(DEGSEQ_HOLDER_FRAME, 3, 3);
    OK(degseq_judge_set_names(judge, DEGSEQ_AXIS_COLUMNS, TEXTS("weight", "from", "to"), 3));
    OK(degseq_judge_add_numbers(judge, (double[]){0.5, NAN, 2}, 3, 1));
    OK(degseq_judge_add_texts(judge, TEXTS("a", "b", "c"), 3));
    OK(degseq_judge_add_texts(judge, TEXTS("b", "c", "d"), 3));
    degseq_verdict *verdict = last_verdict(judge);
    CHECK(degseq_verdict_form(verdict) == DEGSEQ_FORM_EDGES && !degseq_verdict_warning(verdict, 0));
    CHECK(degseq_verdict_end(verdict, 0) == 1 && degseq_verdict_end(verdict, 1) == 2);
    CHECK(!degseq_verdict_places(verdict) && degseq_verdict_end(verdict, SIZE_MAX) == 0);

    degseq_graph *graph = NULL;
    degseq_rewirer *rewirer = NULL;
    degseq_report *report = NULL;
    OK(degseq_graph_new(degseq_verdict_kind(verdict), 4, 0, PATH, 3, &graph));
    CHECK(!degseq_graph_reading(graph));
    OK(degseq_graph_set_origin(graph, degseq_verdict_source(verdict), degseq_verdict_is_assumed(verdict),
                               TEXTS("weight"), 1));
    degseq_verdict_free(verdict);
    OK(degseq_rewirer_new(graph, &rewirer));
    OK(degseq_rewirer_null_model(rewirer, "triangles", 0, 2, &report, NULL, NULL));
    CHECK(says(report, "reading",
               "4 vertices and 3 undirected edges (assumed), from the columns `from` and `to`; "
               "`weight` is not used"));
    OK(degseq_graph_set_origin(graph, "memory", 0, NULL, 0));
    CHECK(!strcmp(degseq_graph_reading(graph), "4 vertices and 3 undirected edges, from memory"));
    degseq_report_free(report), degseq_rewirer_free(rewirer), degseq_graph_free(graph);
}

static void a_doubt_is_a_question_that_an_option_settles(void) {
    degseq_judge *judge = new_judge(DEGSEQ_HOLDER_ARRAY, 2, 6);
    degseq_verdict *verdict = NULL;
    OK(degseq_judge_add_numbers(judge, (double[]){0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6}, 2, 6));
    REFUSES(degseq_judge_run(judge, &verdict), "transpose");
    degseq_message *message = degseq_last_message();
    CHECK(!verdict && !strcmp(degseq_message_kind(message), "ambiguous_format"));
    degseq_message_free(message);
    OK(degseq_judge_set(judge, "input_format", "matrix"));
    verdict = last_verdict(judge);
    CHECK(degseq_verdict_form(verdict) == DEGSEQ_FORM_MATRIX && degseq_verdict_name_columns(verdict) == 0);
    CHECK(degseq_verdict_kind(verdict) == DEGSEQ_BIPARTITE);
    degseq_verdict_free(verdict);
}

static void a_graph_gets_its_sides_from_an_attribute(void) {
    degseq_judge *judge = new_judge(DEGSEQ_HOLDER_GRAPH, 4, 1);
    OK(degseq_judge_set_names(judge, DEGSEQ_AXIS_COLUMNS, TEXTS("type"), 1));
    OK(degseq_judge_add_numbers(judge, (double[]){0, 1, 0, 1}, 4, 1));
    OK(degseq_judge_set_edges(judge, PATH, 3, "type"));
    degseq_verdict *verdict = last_verdict(judge);
    CHECK(degseq_verdict_form(verdict) == DEGSEQ_FORM_GRAPH && degseq_verdict_place_count(verdict) == 4);
    CHECK(!memcmp(degseq_verdict_places(verdict), (uint32_t[]){0, 1, 0, 1}, 4 * sizeof(uint32_t)));
    degseq_verdict_free(verdict);
}

static void a_file_has_its_origin(void) {
    static const char TEXT[] = "from,to\na,b\nb,c\n";
    degseq_reader *reader = NULL;
    degseq_file *file = NULL;
    degseq_graph *graph = NULL;
    OK(degseq_reader_new(&reader));
    OK(degseq_reader_add_bytes(reader, (const uint8_t *)TEXT, strlen(TEXT), NULL));
    OK(degseq_reader_read_graph(reader, NULL, NULL, &file));
    OK(degseq_file_graph(file, &graph));
    CHECK(degseq_file_is_assumed(file) && !strcmp(degseq_file_source(file), "the columns `from` and `to`"));
    CHECK(!strcmp(degseq_file_reading(file), degseq_graph_reading(graph)));
    degseq_graph_free(graph), degseq_file_free(file), degseq_reader_free(reader);
}

static void misuse_is_a_status(void) {
    degseq_judge *judge = new_judge(DEGSEQ_HOLDER_FRAME, 2, 2), *no_judge = NULL;
    degseq_verdict *verdict = NULL;
    degseq_graph *graph = NULL;
    const double cells[] = {1, 2, 3};
    REFUSES_NULL(degseq_judge_new(DEGSEQ_HOLDER_FRAME, 2, 2, NULL));
    REFUSES_NULL(degseq_judge_set(NULL, "kind", "directed"));
    REFUSES_NULL(degseq_judge_set(judge, "kind", NULL));
    REFUSES_NULL(degseq_judge_add_numbers(NULL, cells, 2, 1));
    REFUSES_NULL(degseq_judge_add_numbers(judge, NULL, 2, 1));
    REFUSES_NULL(degseq_judge_add_texts(judge, NULL, 2));
    REFUSES_NULL(degseq_judge_add_texts(judge, TEXTS("a", NULL), 2));
    REFUSES_NULL(degseq_judge_set_names(judge, DEGSEQ_AXIS_ROWS, NULL, 2));
    REFUSES_NULL(degseq_judge_set_edges(judge, NULL, 1, NULL));
    REFUSES_NULL(degseq_judge_run(NULL, &verdict));
    REFUSES_NULL(degseq_judge_run(judge, NULL));
    REFUSES(degseq_judge_new(9, 2, 2, &no_judge), "holder");
    REFUSES(degseq_judge_set(judge, "kind", "sideways"), "sideways");
    REFUSES(degseq_judge_add_numbers(judge, cells, 1, 1), "rows");
    REFUSES(degseq_judge_add_numbers(judge, cells, 3, 1), "rows");
    REFUSES(degseq_judge_add_texts(judge, TEXTS("a", "\xFF"), 2), "UTF-8");
    REFUSES(degseq_judge_set_names(judge, 2, TEXTS("a", "b"), 2), "axis");
    REFUSES(degseq_judge_set_names(judge, DEGSEQ_AXIS_COLUMNS, TEXTS("a"), 1), "columns");
    REFUSES(degseq_judge_set_edges(judge, PATH, 3, NULL), "outside");
    REFUSES(degseq_judge_run(judge, &verdict), "columns");
    CHECK(degseq_judge_new(DEGSEQ_HOLDER_ARRAY, SIZE_MAX, 2, &no_judge) == DEGSEQ_TOO_LARGE);
    CHECK(degseq_judge_add_numbers(judge, cells, 2, SIZE_MAX) == DEGSEQ_TOO_LARGE);
    CHECK(!no_judge && !verdict);
    degseq_judge_free(judge), degseq_judge_free(NULL), degseq_verdict_free(NULL);

    OK(degseq_graph_new(DEGSEQ_UNDIRECTED, 4, 0, PATH, 3, &graph));
    REFUSES_NULL(degseq_graph_set_origin(NULL, "memory", 0, NULL, 0));
    REFUSES_NULL(degseq_graph_set_origin(graph, NULL, 0, NULL, 0));
    REFUSES_NULL(degseq_graph_set_origin(graph, "memory", 0, NULL, 1));
    CHECK(!degseq_graph_reading(graph) && !degseq_graph_reading(NULL));
    CHECK(!degseq_file_reading(NULL) && !degseq_file_source(NULL) && !degseq_file_is_assumed(NULL));
    CHECK(!degseq_verdict_source(NULL) && !degseq_verdict_places(NULL) && !degseq_verdict_warning(NULL, 0));
    CHECK(!degseq_verdict_place_count(NULL) && !degseq_verdict_is_assumed(NULL));
    degseq_graph_free(graph);
}

int main(void) {
    a_frame_gives_its_ends_and_a_study_the_reading();
    a_doubt_is_a_question_that_an_option_settles();
    a_graph_gets_its_sides_from_an_attribute();
    a_file_has_its_origin();
    misuse_is_a_status();
    return 0;
}
