/* Messages, names, metrics of one's own, and files. */
#include "check.h"

static int is(const char *text, const char *expected) { return text && !strcmp(text, expected); }

static size_t part_named(const degseq_message *message, const char *name) {
    size_t at = 0;
    while (!is(degseq_message_part_name(message, at), name)) CHECK(++at < degseq_message_part_count(message));
    return at;
}

static void an_error_has_a_kind_and_parts_that_make_its_sentence(void) {
    degseq_status status = degseq_check((uint32_t[]){1, 1, 0}, 3, 1);
    CHECK(is(degseq_status_name(status), "not_connectable") && is(degseq_status_name(-1), "unknown"));
    degseq_message *message = degseq_last_message();
    CHECK(is(degseq_message_kind(message), "isolated_vertex"));
    size_t vertex = part_named(message, "vertex"), option = part_named(message, "connected");
    CHECK(degseq_message_part_type(message, vertex) == DEGSEQ_PART_VERTEX);
    CHECK(degseq_message_part_number(message, vertex) == 2);
    CHECK(is(degseq_message_part_value(message, option), "false"));
    char joined[500] = "";
    for (size_t at = 0; at < degseq_message_part_count(message); at++) {
        strcat(joined, degseq_message_part_text(message, at));
    }
    CHECK(is(degseq_message_text(message), joined) && is(degseq_last_error(), joined));
    CHECK(degseq_message_part_type(message, 99) == DEGSEQ_PART_NONE);
    degseq_message_free(message);
}

static void long_text_does_not_push_the_details_out(void) {
    char path[5000];
    memset(path, 'a', sizeof path - 1);
    path[sizeof path - 1] = 0;
    degseq_reader *reader = NULL;
    degseq_file *file = NULL;
    OK(degseq_reader_new(&reader));
    OK(degseq_reader_add_bytes(reader, (const uint8_t *)"a b\nb b\n", 8, path));
    CHECK(degseq_reader_read_graph(reader, NULL, NULL, &file) == DEGSEQ_INVALID_ARGUMENT && !file);
    degseq_message *message = degseq_last_message();
    CHECK(degseq_message_part_number(message, part_named(message, "line")) == 2);
    CHECK(degseq_message_part_type(message, part_named(message, "file")) == DEGSEQ_PART_TEXT);
    degseq_message_free(message);
    degseq_reader_free(reader);
}

static void every_listed_name_is_taken(void) {
    degseq_sampler *sampler = new_sampler((uint32_t[]){1, 1}, 2, 1);
    const char *topics[][2] = {{"methods", "method"}, {"heuristics", "heuristic"}, {"starts", "start"}};
    for (int topic = 0; topic < 3; topic++) {
        degseq_table *table = NULL;
        OK(degseq_names(topics[topic][0], &table));
        CHECK(degseq_table_row_count(table) >= 3);
        for (size_t row = 0; row < degseq_table_row_count(table); row++) {
            OK(degseq_sampler_set(sampler, topics[topic][1], degseq_table_text(table, 0, row)));
        }
        degseq_table_free(table);
    }
    FAILS(degseq_sampler_set(sampler, "method", "fast"), DEGSEQ_INVALID_ARGUMENT, "switching");
    FAILS(degseq_sampler_set(sampler, "colour", "1"), DEGSEQ_INVALID_ARGUMENT, "max_attempts");
    FAILS(degseq_sampler_set(sampler, "threads", "-1"), DEGSEQ_INVALID_ARGUMENT, "`threads`");
    FAILS(degseq_sampler_set(sampler, "start", "\xFF"), DEGSEQ_INVALID_ARGUMENT, "UTF-8");
    FAILS(degseq_sampler_set(sampler, "start", NULL), DEGSEQ_NULL_POINTER, "value");
    degseq_sampler_free(sampler);
}

static int32_t count_down(void *user_data, const degseq_graph *graph, double *value) {
    *value = (double)degseq_graph_edge_count(graph);
    return --*(int *)user_data < 0;
}

static void a_metric_of_ones_own_displaces_a_built_in_one_and_can_cancel(void) {
    degseq_graph *graph = NULL;
    degseq_rewirer *rewirer = NULL;
    degseq_analysis *analysis = NULL;
    degseq_report *report = NULL;
    uint32_t kept[5];
    OK(degseq_graph_new_simplified(DEGSEQ_UNDIRECTED, 5, 0, (uint32_t[]){0, 1, 1, 0, 2, 2, 2, 3, 3, 4}, 5,
                                   kept, &graph));
    CHECK(degseq_graph_edge_count(graph) == 3 && kept[1] == 3 && kept[2] == 4);
    OK(degseq_rewirer_new(graph, &rewirer));
    OK(degseq_rewirer_set(rewirer, "threads", "2"));
    int calls_left = 10;
    OK(degseq_analysis_new(&analysis));
    OK(degseq_analysis_add_metric(analysis, "triangles", count_down, &calls_left));
    OK(degseq_analysis_measure(analysis, graph, 1, 2, NULL, NULL, &report));
    CHECK(real_of(report, "triangles") == 3 && strstr(degseq_report_json(report), "\"triangles\":3.0"));
    degseq_report_free(report);
    CHECK(degseq_analysis_null_model(analysis, rewirer, 50, &report, NULL, NULL) == DEGSEQ_CANCELLED);
    CHECK(calls_left == -1);
    FAILS(degseq_analysis_add_metric(analysis, "own", NULL, NULL), DEGSEQ_NULL_POINTER, "metric");
    degseq_analysis_free(analysis);
    degseq_rewirer_free(rewirer);
    degseq_graph_free(graph);
}

static int32_t cancel(void *user_data, const char *stage, double fraction) {
    (void)user_data, (void)stage, (void)fraction;
    return 1;
}

static void a_file_is_written_as_it_was_read(void) {
    const char *text = "Ada Bo 1.5\nBo Cy 2\n";
    degseq_reader *reader = NULL;
    degseq_file *file = NULL;
    degseq_graph *graph = NULL, *other = NULL;
    degseq_writer *writer = NULL;
    OK(degseq_reader_new(&reader));
    FAILS(degseq_reader_read_graph(reader, NULL, NULL, &file), DEGSEQ_INVALID_ARGUMENT, "one input");
    OK(degseq_reader_add_bytes(reader, (const uint8_t *)text, strlen(text), NULL));
    CHECK(degseq_reader_read_graph(reader, cancel, NULL, &file) == DEGSEQ_CANCELLED);
    OK(degseq_reader_read_graph(reader, NULL, NULL, &file));
    degseq_reader_free(reader);
    CHECK(degseq_file_label_count(file) == 3 && is(degseq_file_labels(file)[2], "Cy"));
    CHECK(is(degseq_file_column(file, 0)[1], "2") && !degseq_file_column(file, 1));
    OK(degseq_file_graph(file, &graph));
    OK(degseq_writer_new(&writer));
    OK(degseq_writer_set_file(writer, file));
    degseq_file_free(file);
    OK(degseq_writer_write_graph(writer, graph, NULL));
    CHECK(degseq_writer_byte_count(writer) == strlen(text));
    CHECK(!memcmp(degseq_writer_bytes(writer), text, strlen(text)));

    OK(degseq_graph_new(DEGSEQ_UNDIRECTED, 3, 0, (uint32_t[]){0, 1, 1, 2, 0, 2}, 3, &other));
    FAILS(degseq_writer_write_graph(writer, other, NULL), DEGSEQ_INVALID_ARGUMENT, "differs");
    FAILS(degseq_writer_write_graph(writer, graph, "absent/g.csv"), DEGSEQ_SYSTEM_ERROR, "absent/g.csv");
    FAILS(degseq_writer_set_labels(writer, (const char *[]){"a", NULL}, 2), DEGSEQ_NULL_POINTER, "labels[1]");
    OK(degseq_writer_set_labels(writer, (const char *[]){"a"}, 1));
    FAILS(degseq_writer_write_graph(writer, graph, NULL), DEGSEQ_INVALID_ARGUMENT, "1 labels for 3");
    degseq_writer_free(writer);
    degseq_graph_free(graph);
    degseq_graph_free(other);
}

int main(void) {
    an_error_has_a_kind_and_parts_that_make_its_sentence();
    long_text_does_not_push_the_details_out();
    every_listed_name_is_taken();
    a_metric_of_ones_own_displaces_a_built_in_one_and_can_cancel();
    a_file_is_written_as_it_was_read();
}
