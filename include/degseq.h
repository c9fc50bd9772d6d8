/*
 * degseq: fast, uniform random graphs with prescribed degrees. MIT licence.
 *
 *     uint32_t degrees[] = {3, 2, 2, 2, 1};
 *     degseq_sampler *sampler;
 *     degseq_graph *graph;
 *     if (degseq_sampler_new(degrees, 5, &sampler) != DEGSEQ_OK) fail(degseq_last_error());
 *     degseq_sampler_set_seed(sampler, 42);
 *     if (degseq_sampler_run(sampler, &graph) != DEGSEQ_OK) fail(degseq_last_error());
 *     use(degseq_graph_edges(graph), degseq_graph_edge_count(graph));
 *     degseq_graph_free(graph);
 *     degseq_sampler_free(sampler);
 *
 * These rules hold for every function.
 *
 * Errors.   A call that can fail returns a degseq_status, 0 for success, and degseq_last_error()
 *           then says why; degseq_last_message() gives the kind and the details. After a failure
 *           its outputs are untouched and its handles still work. Nothing unwinds, and only a bug
 *           in the library prints. Lack of memory for anything that grows with the input is a
 *           status; only the failure of a small, fixed allocation can abort.
 * Text.     It is UTF-8 and ends in NUL. A path is in the system's own encoding.
 * Pointers. NULL is always checked. It is allowed for an array of length 0 and in every _free
 *           call. A query that returns no status gives 0 or NULL for a NULL handle. Any other
 *           pointer must be valid for the length given with it. Inputs are copied, never kept.
 * Handles.  Free each with its own _free call, in any order: none depends on another. A borrowed
 *           pointer lives as long as the handle it came from.
 * Threads.  No thread outlives a call, so fork() is safe between calls; a copied handle repeats
 *           its parent's samples. Threads may share a handle through const pointers; a call
 *           through any other needs the handle to itself. The only state outside handles is each
 *           thread's last error, and one copy of each name given to a metric of your own.
 * Vertices. They are numbered from 0. Their number and the sum of the degrees are below 2^32.
 * Seeds.    A result is a pure function of the input, the options, the seed and its index: the
 *           same on any thread count and processor, and from every binding and command. One
 *           step, the draw of a binomial number, calls the system's exp, log and pow: another C
 *           library could round them otherwise, and so very rarely give another result.
 *
 * The calls for files need the Cargo feature `io`, which every packaged library has.
 * This file is generated from src/ffi; `scripts/update-header` refreshes it.
 */

#ifndef DEGSEQ_H
#define DEGSEQ_H

#include <stddef.h>
#include <stdint.h>

#define DEGSEQ_VERSION_MAJOR 0
#define DEGSEQ_VERSION_MINOR 3
#define DEGSEQ_VERSION_PATCH 0
#define DEGSEQ_ABI_VERSION 1

/**
 * A part that does not exist.
 */
#define DEGSEQ_PART_NONE 0

/**
 * Words between details.
 */
#define DEGSEQ_PART_PROSE 1

/**
 * A vertex, whose number is from 0.
 */
#define DEGSEQ_PART_VERTEX 2

/**
 * The position of an edge in a list, whose number is from 0.
 */
#define DEGSEQ_PART_EDGE 3

/**
 * A number that is the same in every language, such as a degree, or a line counted from 1.
 */
#define DEGSEQ_PART_COUNT 4

/**
 * Text, such as a label or a path.
 */
#define DEGSEQ_PART_TEXT 5

/**
 * An option, whose name is that of the part. It may have a value.
 */
#define DEGSEQ_PART_OPTION 6

/**
 * A field that does not exist.
 */
#define DEGSEQ_FIELD_NONE 0

/**
 * A whole number: use degseq_report_get_count.
 */
#define DEGSEQ_FIELD_COUNT 1

/**
 * A real number: use degseq_report_get_real.
 */
#define DEGSEQ_FIELD_REAL 2

/**
 * Yes or no: use degseq_report_get_count, which gives 1 or 0.
 */
#define DEGSEQ_FIELD_FLAG 3

/**
 * Text: use degseq_report_get_text.
 */
#define DEGSEQ_FIELD_TEXT 4

/**
 * Edges have no direction.
 */
#define DEGSEQ_UNDIRECTED 0

/**
 * Each edge leads from its first vertex to its second.
 */
#define DEGSEQ_DIRECTED 1

/**
 * Each edge joins a vertex of the first side, numbered from 0, to one of the second side, numbered
 * after them.
 */
#define DEGSEQ_BIPARTITE 2

/**
 * Count every edge at a vertex.
 */
#define DEGSEQ_DEGREES_ALL 0

/**
 * In a digraph, count the arcs that leave a vertex; otherwise every edge.
 */
#define DEGSEQ_DEGREES_OUT 1

/**
 * In a digraph, count the arcs that enter a vertex; otherwise every edge.
 */
#define DEGSEQ_DEGREES_IN 2

/**
 * An exact method if the degrees predict that it is cheap, otherwise the chain. The default.
 */
#define DEGSEQ_METHOD_AUTO 0

/**
 * The Markov chain, with swaps alone. Its stationary law is uniform.
 */
#define DEGSEQ_METHOD_SWITCHING 1

/**
 * An exactly uniform method, or DEGSEQ_OUT_OF_REACH; never the chain.
 */
#define DEGSEQ_METHOD_EXACT 2

/**
 * Sequential importance sampling. Samples are not uniform: weigh each by the exponential of the
 * "log_weight" in its report. It needs degseq_sampler_set_connected(sampler, 0).
 */
#define DEGSEQ_METHOD_SEQUENTIAL 3

/**
 * The Markov chain, with the cheapest moves that the forecast accepts. A length that is given counts
 * tenths of the default run.
 */
#define DEGSEQ_METHOD_CHAIN 4

/**
 * The same with trades alone, as in the Curveball algorithm.
 */
#define DEGSEQ_METHOD_TRADES 5

/**
 * Isolation tests and windows, tuned and then frozen. Asymptotic; the fastest; the default.
 */
#define DEGSEQ_HEURISTIC_TUNED 0

/**
 * A connectivity test after every swap. Asymptotic.
 */
#define DEGSEQ_HEURISTIC_NAIVE 1

/**
 * The window of Gkantsidis et al.: T + 1, or T / 2. Approximate.
 */
#define DEGSEQ_HEURISTIC_GKANTSIDIS 2

/**
 * The geometric window of Viger and Latapy's Heuristic 2. Approximate.
 */
#define DEGSEQ_HEURISTIC_GEOMETRIC 3

/**
 * The cheapest window, found by trial. Approximate, and very slow by design.
 */
#define DEGSEQ_HEURISTIC_OPTIMAL 4

/**
 * Viger and Latapy's Figure 5: the isolation width doubles until a run ends connected. Asymptotic.
 */
#define DEGSEQ_HEURISTIC_DOUBLING 5

/**
 * Havel-Hakimi from the vertex of lowest degree, which gives a sparse core. The default.
 */
#define DEGSEQ_START_LOWEST 0

/**
 * Havel-Hakimi from the vertex of highest degree, which gives a dense core.
 */
#define DEGSEQ_START_HIGHEST 1

/**
 * Havel-Hakimi from a random vertex.
 */
#define DEGSEQ_START_RANDOM 2

/**
 * What a degseq_constraint_fn returns to hold the graph as it is.
 */
#define DEGSEQ_SWITCH_REFUSE 0

/**
 * What it returns to make the switch. Any positive value does the same.
 */
#define DEGSEQ_SWITCH_ALLOW 1

/**
 * What it returns to end the run with DEGSEQ_CANCELLED. Any negative value does the same.
 */
#define DEGSEQ_SWITCH_ABORT -1

/**
 * The graph stays connected, directions ignored. The input must be connected.
 */
#define DEGSEQ_KEEP_CONNECTED 1

/**
 * The number of triangles; in a digraph, of directed cycles of length 3.
 */
#define DEGSEQ_KEEP_TRIANGLES 2

/**
 * The number of edges between each two degrees; in a digraph, from each out-degree to each
 * out-degree.
 */
#define DEGSEQ_KEEP_JOINT_DEGREES 4

/**
 * The sizes of the components, directions ignored. Vertices may move between them.
 */
#define DEGSEQ_KEEP_COMPONENT_SIZES 8

/**
 * For each vertex on the first side of a bipartite graph, the number of others with which it
 * shares a neighbour.
 */
#define DEGSEQ_KEEP_PROJECTION_DEGREES 16

/**
 * For each vertex of a digraph, its mutual, outgoing and incoming degrees.
 */
#define DEGSEQ_KEEP_RECIPROCITY 32

/**
 * P(k) proportional to k^-exponent, from `min` (at least 1) to `max`.
 */
#define DEGSEQ_LAW_POWER 0

/**
 * P(k) proportional to (k + mu)^-exponent, from `min` to `max`, with mu tuned to `mean`, which
 * lies strictly between `min` and (min + max) / 2. The sum is then brought to n * mean.
 */
#define DEGSEQ_LAW_HEAVY_TAIL 1

/**
 * `min` plus Binomial(n, (mean - min) / n), drawn again when above `max`.
 */
#define DEGSEQ_LAW_BINOMIAL 2

/**
 * Always `min`.
 */
#define DEGSEQ_LAW_REGULAR 3

/**
 * Only that the sum is even.
 */
#define DEGSEQ_REQUIRE_EVEN_SUM 0

/**
 * That some simple graph has the degrees.
 */
#define DEGSEQ_REQUIRE_GRAPHICAL 1

/**
 * That some simple connected graph has the degrees.
 */
#define DEGSEQ_REQUIRE_CONNECTABLE 2

/**
 * The columns with a row for each vertex.
 */
#define DEGSEQ_OF_VERTICES 0

/**
 * The columns with a row for each edge.
 */
#define DEGSEQ_OF_EDGES 1

/**
 * A data frame, whose columns each have a type.
 */
#define DEGSEQ_HOLDER_FRAME 0

/**
 * An array, whose cells all have one type.
 */
#define DEGSEQ_HOLDER_ARRAY 1

/**
 * An undirected graph. Its table has a row for each vertex, and a column for each attribute.
 */
#define DEGSEQ_HOLDER_GRAPH 2

/**
 * The same for a directed graph.
 */
#define DEGSEQ_HOLDER_DIGRAPH 3

/**
 * A table is judged by this many of its first rows.
 */
#define DEGSEQ_JUDGED_ROWS 50

/**
 * The rows of a table.
 */
#define DEGSEQ_AXIS_ROWS 0

/**
 * Its columns.
 */
#define DEGSEQ_AXIS_COLUMNS 1

/**
 * Each row is an edge.
 */
#define DEGSEQ_FORM_EDGES 0

/**
 * Each cell that is not zero is an edge.
 */
#define DEGSEQ_FORM_MATRIX 1

/**
 * The object has vertices and edges of its own.
 */
#define DEGSEQ_FORM_GRAPH 2

/**
 * Which metrics to take, your own among them, and how far a study goes.
 */
typedef struct degseq_analysis degseq_analysis;

/**
 * A Markov chain that is advanced in steps and observed in between. Its graph is a pure function of
 * the input, the options, the seed, its index and the steps taken; looking changes nothing.
 */
typedef struct degseq_chain degseq_chain;

/**
 * The contents of a file: a graph or degrees, with labels, the further columns of the edges, and
 * what the reader has to say. It never changes.
 */
typedef struct degseq_file degseq_file;

/**
 * A simple graph and, if it was sampled, its report. Its edges never change.
 */
typedef struct degseq_graph degseq_graph;

/**
 * What is known of an object that holds a graph. It is judged by the rules for files, which
 * docs/files.md has: edges or a matrix, which ends, which sides.
 */
typedef struct degseq_judge degseq_judge;

/**
 * An error or a warning: a kind, and a sentence in parts. Each part is prose or a named detail. To
 * show it in other terms, join the texts of the parts, with your own for vertices, edges and
 * options. Kinds and names are stable, and docs/errors.md lists them; prose is not.
 */
typedef struct degseq_message degseq_message;

/**
 * What to read, and how. docs/files.md lists the forms that are understood. Whatever is left
 * unset, the input must make plain: one that could mean two things is DEGSEQ_INVALID_ARGUMENT, with
 * the "line" and the options that settle it among the details of the message.
 */
typedef struct degseq_reader degseq_reader;

/**
 * Named fields that describe a result. Every report has "method", "guarantee" ("exact",
 * "asymptotic", "weighted" or "approximate") and "seed", and has "warning" if something deserves
 * attention. A run of the chain adds "attempts", "surviving_swaps", "connectivity_tests",
 * "isolation_width" (K) and "window" (T); a weighted sample adds "log_weight". docs/reports.md
 * lists the rest.
 */
typedef struct degseq_report degseq_report;

/**
 * A numbered stream of independent rewirings of one graph, each with its kind and its degrees. By
 * default nothing else is kept, one thread works, and the seed comes from the operating system.
 * Set-up is done at the first run and kept until an option is set.
 *
 * Edge i of a result continues edge i of the input, so weights carry over by position. An edge
 * that both graphs have keeps its position. The other positions are dealt uniformly at random to
 * the new edges; in a digraph or a bipartite graph, to those with the same first vertex.
 *
 * A result's report has "trials", "accepted", "changed_edges", "k", "keep" and "reaches_all". If
 * that flag is 0, the result is uniform only on the graphs that can be reached with this k.
 */
typedef struct degseq_rewirer degseq_rewirer;

/**
 * A numbered stream of independent random graphs with the same degrees. By default they are simple
 * and connected, the method picks itself, one thread works, and the seed comes from the operating
 * system. Set-up is done at the first run and kept until an option changes.
 */
typedef struct degseq_sampler degseq_sampler;

/**
 * A proposed switch, lent to a degseq_constraint_fn for the length of its call. Every query is
 * about the graph as it would be AFTER the switch, and treats a vertex that does not exist as one
 * without edges.
 */
typedef struct degseq_switch degseq_switch;

/**
 * Named columns of equal length, each of real numbers or of text. It never changes. The call that
 * gives a table lists its columns; find them by name, since later versions may add more.
 */
typedef struct degseq_table degseq_table;

/**
 * How an object is to be read. It never changes.
 */
typedef struct degseq_verdict degseq_verdict;

/**
 * How to write, with the labels and the further columns that go beside a graph. One writer serves
 * every rewiring of a graph, since edge i of each continues edge i of the input.
 */
typedef struct degseq_writer degseq_writer;

/**
 * 0 for success, or one of the codes DEGSEQ_NULL_POINTER to DEGSEQ_INTERNAL_ERROR. Later releases
 * may add codes.
 */
typedef int32_t degseq_status;

/**
 * Watches long work. `stage` names the work under way and is valid during the call; `fraction` is
 * the part of that stage that is done, from 0 to 1. Return 0 to go on, or anything else to end the
 * work with DEGSEQ_CANCELLED.
 *
 * It is called when work starts and then at most 50 times a second, always on the thread that
 * called the library. It must return normally (no exception, no longjmp), and must not use the
 * handle that is at work. NULL means no callback.
 */
typedef int32_t (*degseq_progress_fn)(void *user_data, const char *stage, double fraction);

/**
 * Judges a switch, and returns one of the DEGSEQ_SWITCH_ constants. `removed` and `added` each
 * hold `edge_count` edges of two vertices, sorted, and have none in common; unless the graph is
 * directed, the lower vertex comes first. They and `proposal` are valid during the call. It is
 * asked only about switches that change the graph, keep it simple and keep all that is to be kept.
 *
 * Samples are uniform only if the answer is a property of the new graph that the input has too, or
 * is at least the same for a switch and for the one that undoes it. It must not depend on earlier
 * calls, which come from several runs.
 *
 * It is always called on the thread that called the library. It must return normally (no
 * exception, no longjmp), and must not use the handle that is at work. NULL means no constraint.
 */
typedef int32_t (*degseq_constraint_fn)(void *user_data,
                                        const struct degseq_switch *proposal,
                                        const uint32_t *removed,
                                        const uint32_t *added,
                                        size_t edge_count);

/**
 * Measures `graph`, which is valid during the call, and writes the result to `value`, or one for
 * each name to `value[0]`, `value[1]` and so on; NaN stands for one that is undefined. Return 0 to
 * go on, or anything else to end the work with DEGSEQ_CANCELLED.
 *
 * It is always called on the thread that called the library. It must return normally (no
 * exception, no longjmp), and must not use the handles that are at work.
 */
typedef int32_t (*degseq_metric_fn)(void *user_data, const struct degseq_graph *graph, double *value);

/**
 * Success.
 */
#define DEGSEQ_OK 0

/**
 * A pointer that must not be NULL was.
 */
#define DEGSEQ_NULL_POINTER 1

/**
 * An argument is out of range, or options contradict each other.
 */
#define DEGSEQ_INVALID_ARGUMENT 2

/**
 * No simple graph has these degrees.
 */
#define DEGSEQ_NOT_GRAPHICAL 3

/**
 * Simple graphs have these degrees, but no connected one does.
 */
#define DEGSEQ_NOT_CONNECTABLE 4

/**
 * The input is past a limit of the library, or cannot fit in this machine's memory.
 */
#define DEGSEQ_TOO_LARGE 5

/**
 * An allocation failed.
 */
#define DEGSEQ_OUT_OF_MEMORY 6

/**
 * A callback asked to stop.
 */
#define DEGSEQ_CANCELLED 7

/**
 * An output array is too short.
 */
#define DEGSEQ_BUFFER_TOO_SMALL 8

/**
 * The method cannot succeed within its budget of attempts or draws.
 */
#define DEGSEQ_OUT_OF_REACH 9

/**
 * A report has no such field.
 */
#define DEGSEQ_NO_SUCH_FIELD 10

/**
 * The operating system refused something, such as a seed.
 */
#define DEGSEQ_SYSTEM_ERROR 11

/**
 * A bug in the library.
 */
#define DEGSEQ_INTERNAL_ERROR 12

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The name of a status, such as "not_graphical"; "unknown" if there is none. The text is static.
 */
const char *degseq_status_name(degseq_status status);

/**
 * Why this thread's latest failed call failed, in UTF-8; empty if none has. Never NULL. The text
 * stands until the next failure on this thread.
 */
const char *degseq_last_error(void);

/**
 * The version of the library that is running, such as "0.1.0". The text is static.
 */
const char *degseq_version(void);

/**
 * The DEGSEQ_ABI_VERSION of the library that is running. Releases that only add keep it.
 */
uint32_t degseq_abi_version(void);

/**
 * Why this thread's latest failed call failed, as a new handle for degseq_message_free. Never
 * NULL. Its kind is "unknown" if no call has failed.
 */
struct degseq_message *degseq_last_message(void);

/**
 * What happened, such as "odd_sum" or "repeated_edge", borrowed.
 */
const char *degseq_message_kind(const struct degseq_message *message);

/**
 * The whole sentence in the library's terms, borrowed.
 */
const char *degseq_message_text(const struct degseq_message *message);

/**
 * The number of parts.
 */
size_t degseq_message_part_count(const struct degseq_message *message);

/**
 * One of the DEGSEQ_PART_ constants. Later releases may add some; show the text of those.
 */
int32_t degseq_message_part_type(const struct degseq_message *message, size_t index);

/**
 * The name of a detail, such as "vertex", "line" or "swaps_per_edge", borrowed; NULL for prose.
 */
const char *degseq_message_part_name(const struct degseq_message *message, size_t index);

/**
 * A part as it stands in the sentence, borrowed.
 */
const char *degseq_message_part_text(const struct degseq_message *message, size_t index);

/**
 * The number of a vertex, an edge or a count; 0 for other parts.
 */
uint64_t degseq_message_part_number(const struct degseq_message *message, size_t index);

/**
 * The value that is meant for an option, borrowed: "true", "false", a number or a name. NULL if
 * none is, and for other parts.
 */
const char *degseq_message_part_value(const struct degseq_message *message, size_t index);

/**
 * Frees a message from degseq_last_message. Those of a report are borrowed, and not to be freed.
 */
void degseq_message_free(struct degseq_message *message);

/**
 * The number of fields.
 */
size_t degseq_report_field_count(const struct degseq_report *report);

/**
 * The name of the field at `index`, borrowed; NULL if there is none.
 */
const char *degseq_report_field_name(const struct degseq_report *report, size_t index);

/**
 * The type of the field at `index`: one of the DEGSEQ_FIELD_ constants.
 */
int32_t degseq_report_field_type(const struct degseq_report *report, size_t index);

/**
 * Reads a whole number or a flag. Fails with DEGSEQ_NO_SUCH_FIELD, or with
 * DEGSEQ_INVALID_ARGUMENT if the field has another type.
 */
degseq_status degseq_report_get_count(const struct degseq_report *report,
                                      const char *name,
                                      uint64_t *value);

/**
 * Reads a real or a whole number. Fails as degseq_report_get_count does.
 */
degseq_status degseq_report_get_real(const struct degseq_report *report,
                                     const char *name,
                                     double *value);

/**
 * Reads text, in UTF-8 and borrowed from the report. Fails as degseq_report_get_count does.
 */
degseq_status degseq_report_get_text(const struct degseq_report *report,
                                     const char *name,
                                     const char **value);

/**
 * The number of warnings. The field "warning" is their sentences, with "; " between them.
 */
size_t degseq_report_warning_count(const struct degseq_report *report);

/**
 * The warning at `index`, borrowed; NULL if there is none.
 */
const struct degseq_message *degseq_report_warning(const struct degseq_report *report,
                                                   size_t index);

/**
 * The fields as a JSON object on one line, borrowed. A number that is not finite is null.
 */
const char *degseq_report_json(const struct degseq_report *report);

/**
 * Frees a report that a call gave through a `degseq_report **`. Borrowed reports are const, and
 * are not to be freed.
 */
void degseq_report_free(struct degseq_report *report);

/**
 * Makes a graph of your own from `edge_count` pairs of vertices. `kind` is DEGSEQ_UNDIRECTED,
 * DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE; `left_count` is the size of the first side, and is ignored
 * for the other kinds. A loop, a repeated edge or a vertex out of range is
 * DEGSEQ_INVALID_ARGUMENT, with the "edge" among the details of the message.
 */
degseq_status degseq_graph_new(int32_t kind,
                               size_t vertex_count,
                               size_t left_count,
                               const uint32_t *edges,
                               size_t edge_count,
                               struct degseq_graph **graph);

/**
 * As degseq_graph_new, but drops loops, and all copies of an edge but the first. `kept` may be
 * NULL; otherwise it has room for `edge_count` integers, and gets the position in `edges` of each
 * edge of the graph, by which weights carry over.
 */
degseq_status degseq_graph_new_simplified(int32_t kind,
                                          size_t vertex_count,
                                          size_t left_count,
                                          const uint32_t *edges,
                                          size_t edge_count,
                                          uint32_t *kept,
                                          struct degseq_graph **graph);

/**
 * Copies a graph, with its columns and its report.
 */
degseq_status degseq_graph_copy(const struct degseq_graph *graph, struct degseq_graph **copy);

/**
 * DEGSEQ_UNDIRECTED, DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE.
 */
int32_t degseq_graph_kind(const struct degseq_graph *graph);

/**
 * The number of vertices, isolated ones included.
 */
size_t degseq_graph_vertex_count(const struct degseq_graph *graph);

/**
 * The size of the first side of a bipartite graph; 0 for the other kinds.
 */
size_t degseq_graph_left_count(const struct degseq_graph *graph);

/**
 * The number of edges.
 */
size_t degseq_graph_edge_count(const struct degseq_graph *graph);

/**
 * The edges, borrowed: two vertices for each, one edge after the other. NULL if there are none.
 * The order of a sample's edges is reproducible, but not random.
 */
const uint32_t *degseq_graph_edges(const struct degseq_graph *graph);

/**
 * Copies the edges to `buffer`. `capacity` counts edges, so the buffer holds twice as many integers.
 */
degseq_status degseq_graph_copy_edges(const struct degseq_graph *graph,
                                      uint32_t *buffer,
                                      size_t capacity);

/**
 * Copies the adjacency in compressed sparse row form: the neighbours of v are
 * `neighbours[offsets[v]]` up to, but without, `neighbours[offsets[v + 1]]`. `offsets` needs room
 * for one more integer than there are vertices, and `neighbours` for two an edge. A directed graph
 * lists successors, and needs one an edge.
 */
degseq_status degseq_graph_copy_csr(const struct degseq_graph *graph,
                                    uint32_t *offsets,
                                    size_t offsets_capacity,
                                    uint32_t *neighbours,
                                    size_t neighbours_capacity);

/**
 * Copies the degree of each vertex to `buffer`. `mode` is one of the DEGSEQ_DEGREES_ constants.
 */
degseq_status degseq_graph_copy_degrees(const struct degseq_graph *graph,
                                        int32_t mode,
                                        uint32_t *buffer,
                                        size_t capacity);

/**
 * How the graph was drawn, borrowed; NULL for a graph that was not drawn.
 */
const struct degseq_report *degseq_graph_report(const struct degseq_graph *graph);

/**
 * Says how the graph was taken from an object, for the field "reading" in the reports of its rewirings
 * and studies. `source` follows the word "from", and `is_assumed` is not 0 if nothing gave the kind of
 * graph. `further` has the names of `count` columns of the edges that the caller holds. A graph that
 * was read from a file has its origin. No other thread may use the graph meanwhile.
 */
degseq_status degseq_graph_set_origin(struct degseq_graph *graph,
                                      const char *source,
                                      int32_t is_assumed,
                                      const char *const *further,
                                      size_t count);

/**
 * What was read, in one line, borrowed until the origin is set again; NULL for a graph without one.
 */
const char *degseq_graph_reading(const struct degseq_graph *graph);

/**
 * Frees a graph, with its edges and its report.
 */
void degseq_graph_free(struct degseq_graph *graph);

/**
 * Makes a sampler of graphs in which vertex i has degree `degrees[i]`. Fails with
 * DEGSEQ_NOT_GRAPHICAL if no simple graph has them; DEGSEQ_NOT_CONNECTABLE waits for the run.
 */
degseq_status degseq_sampler_new(const uint32_t *degrees,
                                 size_t n,
                                 struct degseq_sampler **sampler);

/**
 * Sets the seed, and goes back to sample 0.
 */
degseq_status degseq_sampler_set_seed(struct degseq_sampler *sampler, uint64_t seed);

/**
 * Sets the index of the next sample, so that processes can share out one ensemble.
 */
degseq_status degseq_sampler_set_next_index(struct degseq_sampler *sampler, uint64_t index);

/**
 * Sets the progress callback; NULL removes it. `user_data` is passed to it as it is.
 */
degseq_status degseq_sampler_set_progress(struct degseq_sampler *sampler,
                                          degseq_progress_fn progress,
                                          void *user_data);

/**
 * Sets any option of degseq_names("sample_options") by name, from its value as text, also one that
 * is newer than this header. A flag is "true" or "false", a number has a point for its decimal
 * mark, and a choice is a name from degseq_names.
 */
degseq_status degseq_sampler_set(struct degseq_sampler *sampler,
                                 const char *name,
                                 const char *value);

/**
 * Sets the method: one of the DEGSEQ_METHOD_ constants. The report names the algorithm that ran.
 */
degseq_status degseq_sampler_set_method(struct degseq_sampler *sampler, int32_t method);

/**
 * With 0, samples all simple graphs; with anything else (the default), only the connected ones.
 */
degseq_status degseq_sampler_set_connected(struct degseq_sampler *sampler, int32_t connected);

/**
 * Sets the expected number of swaps that survive in a run of the chain, for each edge: from 0 to
 * 1e9. With 0 the result is the start graph, unshuffled. Until this is called, a forecast from the
 * degrees picks the moves and the length.
 */
degseq_status degseq_sampler_set_swaps_per_edge(struct degseq_sampler *sampler,
                                                double swaps_per_edge);

/**
 * Sets how the chain keeps its graph connected: one of the DEGSEQ_HEURISTIC_ constants. Any but
 * the default selects the chain.
 */
degseq_status degseq_sampler_set_heuristic(struct degseq_sampler *sampler, int32_t heuristic);

/**
 * Sets where the chain starts: one of the DEGSEQ_START_ constants. Any but the default selects the
 * chain.
 */
degseq_status degseq_sampler_set_start(struct degseq_sampler *sampler, int32_t start);

/**
 * Sets the most attempts that an exact method makes for one sample, before DEGSEQ_METHOD_EXACT
 * fails or DEGSEQ_METHOD_AUTO hands over to the chain. With 0, the default, the degrees decide.
 */
degseq_status degseq_sampler_set_max_attempts(struct degseq_sampler *sampler,
                                              uint64_t max_attempts);

/**
 * Sets the most threads to use: 1 by default, and 0 for one per core. They share the samples of a
 * batch, or the attempts of one exact sample, and never change the result.
 */
degseq_status degseq_sampler_set_threads(struct degseq_sampler *sampler, uint32_t threads);

/**
 * Draws the next sample of the stream. Free it with degseq_graph_free. After a failure, a
 * cancellation included, the next run draws the same sample.
 */
degseq_status degseq_sampler_run(struct degseq_sampler *sampler, struct degseq_graph **graph);

/**
 * Draws the next `count` samples, in parallel, into `graphs[0]` to `graphs[count - 1]`. They are
 * those that `count` single runs would give. It draws all of them or none.
 */
degseq_status degseq_sampler_run_batch(struct degseq_sampler *sampler,
                                       size_t count,
                                       struct degseq_graph **graphs);

/**
 * Frees a sampler. Its graphs live on.
 */
void degseq_sampler_free(struct degseq_sampler *sampler);

/**
 * 1 if `u` and `v` are joined (in a digraph, from `u` to `v`), otherwise 0. It scans no list.
 */
int32_t degseq_switch_has_edge(const struct degseq_switch *proposal, uint32_t u, uint32_t v);

/**
 * The number of neighbours of a vertex; in a digraph, of successors.
 */
size_t degseq_switch_degree(const struct degseq_switch *proposal, uint32_t vertex);

/**
 * In a digraph, the number of predecessors of a vertex; otherwise its degree.
 */
size_t degseq_switch_in_degree(const struct degseq_switch *proposal, uint32_t vertex);

/**
 * Copies the neighbours of a vertex (in a digraph, its successors), in no particular order.
 * `buffer` needs room for degseq_switch_degree of them.
 */
degseq_status degseq_switch_copy_neighbours(const struct degseq_switch *proposal,
                                            uint32_t vertex,
                                            uint32_t *buffer,
                                            size_t capacity);

/**
 * Copies the predecessors of a vertex in a digraph; otherwise its neighbours. `buffer` needs room
 * for degseq_switch_in_degree of them.
 */
degseq_status degseq_switch_copy_predecessors(const struct degseq_switch *proposal,
                                              uint32_t vertex,
                                              uint32_t *buffer,
                                              size_t capacity);

/**
 * Succeeds if, in some digraph without loops or repeated arcs, vertex i has out-degree
 * `out_degrees[i]` and in-degree `in_degrees[i]`. Otherwise fails with DEGSEQ_NOT_GRAPHICAL, and
 * the message names the condition.
 */
degseq_status degseq_check_directed(const uint32_t *out_degrees,
                                    const uint32_t *in_degrees,
                                    size_t n);

/**
 * Succeeds if the two sides of some simple bipartite graph have these degrees. Otherwise fails
 * with DEGSEQ_NOT_GRAPHICAL, and the message names the condition.
 */
degseq_status degseq_check_bipartite(const uint32_t *left_degrees,
                                     size_t left_count,
                                     const uint32_t *right_degrees,
                                     size_t right_count);

/**
 * Makes a rewirer of a copy of `graph`, which may be of any kind.
 */
degseq_status degseq_rewirer_new(const struct degseq_graph *graph, struct degseq_rewirer **rewirer);

/**
 * Makes a rewirer that samples digraphs with these degrees, connected or not. It fails as
 * degseq_check_directed does. Its runs start from an arbitrary such graph, so they fail with
 * DEGSEQ_INVALID_ARGUMENT if anything else is to be kept, or a constraint is set.
 */
degseq_status degseq_rewirer_new_directed(const uint32_t *out_degrees,
                                          const uint32_t *in_degrees,
                                          size_t n,
                                          struct degseq_rewirer **rewirer);

/**
 * The same for bipartite graphs; it fails as degseq_check_bipartite does. The vertices of the
 * second side are numbered from `left_count`.
 */
degseq_status degseq_rewirer_new_bipartite(const uint32_t *left_degrees,
                                           size_t left_count,
                                           const uint32_t *right_degrees,
                                           size_t right_count,
                                           struct degseq_rewirer **rewirer);

/**
 * Sets the seed, and goes back to sample 0.
 */
degseq_status degseq_rewirer_set_seed(struct degseq_rewirer *rewirer, uint64_t seed);

/**
 * Sets the index of the next sample, so that processes can share out one ensemble.
 */
degseq_status degseq_rewirer_set_next_index(struct degseq_rewirer *rewirer, uint64_t index);

/**
 * Sets the progress callback; NULL removes it. `user_data` is passed to it as it is.
 */
degseq_status degseq_rewirer_set_progress(struct degseq_rewirer *rewirer,
                                          degseq_progress_fn progress,
                                          void *user_data);

/**
 * Sets any option of degseq_names("rewire_options") by name, from its value as text, as
 * degseq_sampler_set does. Several choices, as for "keep", have commas between them.
 */
degseq_status degseq_rewirer_set(struct degseq_rewirer *rewirer,
                                 const char *name,
                                 const char *value);

/**
 * Gives an option of the type "edge-column", such as "edge_types", a copy of a number for each edge
 * in place of the name of a column. NaN is a missing value. A `count` of 0 unsets the option.
 */
degseq_status degseq_rewirer_set_array(struct degseq_rewirer *rewirer,
                                       const char *name,
                                       const double *numbers,
                                       size_t count);

/**
 * Sets the method: one of the DEGSEQ_METHOD_ constants other than DEGSEQ_METHOD_SEQUENTIAL. One that
 * does not fit the graph or what is kept fails the run.
 */
degseq_status degseq_rewirer_set_method(struct degseq_rewirer *rewirer,
                                        int32_t method);

/**
 * Makes every trial a switch of `k` edges: 2 or more, and cut to the number of edges. With 0, the
 * default, trials switch 2 edges and, in a digraph, some reverse a triangle instead.
 */
degseq_status degseq_rewirer_set_k(struct degseq_rewirer *rewirer, uint32_t k);

/**
 * Sets what is kept besides the degrees: DEGSEQ_KEEP_ flags joined by `|`, or 0, the default. A
 * flag that does not fit the graph fails the run, with DEGSEQ_INVALID_ARGUMENT.
 */
degseq_status degseq_rewirer_set_keep(struct degseq_rewirer *rewirer, uint32_t flags);

/**
 * Copies a number for each edge, its type. Every vertex then keeps its degrees in each type, and
 * edge i of a result has the type of edge i. The whole graph stays simple. A `count` of 0 removes
 * the types; any other than the number of edges fails at the next run.
 */
degseq_status degseq_rewirer_set_edge_types(struct degseq_rewirer *rewirer,
                                            const uint32_t *types,
                                            size_t count);

/**
 * Sets a constraint of your own; NULL removes it. `user_data` is passed to it as it is. While one
 * is set, only the calling thread works. Set it again if its rule changes between runs.
 */
degseq_status degseq_rewirer_set_constraint(struct degseq_rewirer *rewirer,
                                            degseq_constraint_fn constraint,
                                            void *user_data);

/**
 * Sets the number of TRIALS for each edge, accepted or not: from 0 to 1e9. A graph of under 100
 * edges gets the trials of one with 100. Until this is called, a forecast from the degrees picks
 * the moves and their number; under constraints, a pilot run does.
 */
degseq_status degseq_rewirer_set_swaps_per_edge(struct degseq_rewirer *rewirer,
                                                double swaps_per_edge);

/**
 * Sets the most threads to use: 1 by default, and 0 for one per core. They share the samples of a
 * batch, and never change the result.
 */
degseq_status degseq_rewirer_set_threads(struct degseq_rewirer *rewirer, uint32_t threads);

/**
 * Draws the next sample of the stream; each starts from the input afresh. Free it with
 * degseq_graph_free. After a failure, a cancellation included, the next run draws the same sample.
 */
degseq_status degseq_rewirer_run(struct degseq_rewirer *rewirer, struct degseq_graph **graph);

/**
 * Draws the next `count` samples, in parallel, into `graphs[0]` to `graphs[count - 1]`. They are
 * those that `count` single runs would give. It draws all of them or none.
 */
degseq_status degseq_rewirer_run_batch(struct degseq_rewirer *rewirer,
                                       size_t count,
                                       struct degseq_graph **graphs);

/**
 * Frees a rewirer. Its graphs live on.
 */
void degseq_rewirer_free(struct degseq_rewirer *rewirer);

/**
 * Succeeds if a simple graph has these degrees and, unless `connected` is 0, a connected one does.
 * Otherwise gives DEGSEQ_NOT_GRAPHICAL or DEGSEQ_NOT_CONNECTABLE, and degseq_last_error() names the
 * condition that fails. Takes linear time.
 */
degseq_status degseq_check(const uint32_t *degrees, size_t n, int32_t connected);

/**
 * Takes a seed from the operating system, for the calls that need one. It has 53 bits.
 */
degseq_status degseq_random_seed(uint64_t *seed);

/**
 * Draws `n` degrees into `degrees`. `law` is one of the DEGSEQ_LAW_ constants; arguments that it
 * does not name are ignored, and a `max` of UINT32_MAX leaves the top open. An odd sum is made even
 * by moving one degree by one. The sequence is drawn up to `max_draws` times (0 means 1,000) until
 * it meets `requirement`, one of the DEGSEQ_REQUIRE_ constants; then the call fails with
 * DEGSEQ_OUT_OF_REACH. `report` may be NULL; otherwise free the result with degseq_report_free.
 */
degseq_status degseq_draw_degrees(int32_t law,
                                  double exponent,
                                  uint32_t min,
                                  uint32_t max,
                                  double mean,
                                  int32_t requirement,
                                  uint64_t max_draws,
                                  uint64_t seed,
                                  degseq_progress_fn progress,
                                  void *user_data,
                                  size_t n,
                                  uint32_t *degrees,
                                  struct degseq_report **report);

/**
 * The "common method", as a baseline: pairs half-edges at random, erases loops and repeated edges,
 * and keeps the largest component. IT DOES NOT KEEP THE DEGREES; the graph's report says what was
 * lost. Vertices keep their numbers, and those outside the component have no edge.
 */
degseq_status degseq_erased_configuration(const uint32_t *degrees,
                                          size_t n,
                                          uint64_t seed,
                                          degseq_progress_fn progress,
                                          void *user_data,
                                          struct degseq_graph **graph);

/**
 * Estimates the number of labelled simple graphs with these degrees or, unless `connected` is 0, of
 * the connected ones, from `samples` weighted samples (0 lets the size of the graph decide).
 * `threads` is as in degseq_sampler_set_threads.
 *
 * The report has "log_count" (a natural logarithm), its "standard_error" and the
 * "effective_sample_size". Distrust the estimate if it has a "warning". Free it with
 * degseq_report_free.
 */
degseq_status degseq_count_graphs(const uint32_t *degrees,
                                  size_t n,
                                  int32_t connected,
                                  uint64_t samples,
                                  uint64_t seed,
                                  uint32_t threads,
                                  degseq_progress_fn progress,
                                  void *user_data,
                                  struct degseq_report **report);

/**
 * Starts switching chain number `index` at the sampler's start graph, with its seed and
 * connectivity; the method and the heuristic play no part. The sampler's progress callback watches
 * this call only. Free the chain with degseq_chain_free.
 */
degseq_status degseq_sampler_chain(const struct degseq_sampler *sampler,
                                   uint64_t index,
                                   struct degseq_chain **chain);

/**
 * Starts rewiring chain number `index` at the rewirer's graph, with its seed, its k and all that it
 * keeps. The chain goes on calling the rewirer's constraint, so that callback and its user data
 * must outlive the chain. The rewirer's progress callback watches this call only. Free the chain
 * with degseq_chain_free.
 */
degseq_status degseq_rewirer_chain(const struct degseq_rewirer *rewirer,
                                   uint64_t index,
                                   struct degseq_chain **chain);

/**
 * Goes on by `swaps_per_edge`, from 0 to 1e9, in the unit of the handle that made the chain: swaps
 * expected to survive for a sampler, and trials for a rewirer.
 *
 * With the method "chain" or "trades", the unit is a tenth of the default run.
 *
 * If a step is cancelled or fails, the chain is where it was.
 */
degseq_status degseq_chain_advance(struct degseq_chain *chain,
                                   double swaps_per_edge,
                                   degseq_progress_fn progress,
                                   void *user_data);

/**
 * Copies the current graph; free it with degseq_graph_free. Its report counts the run so far:
 * "attempts" and "surviving_swaps" for a sampler's chain, "trials" and "accepted" for a rewirer's.
 */
degseq_status degseq_chain_graph(const struct degseq_chain *chain, struct degseq_graph **graph);

/**
 * Frees a chain. Its graphs live on.
 */
void degseq_chain_free(struct degseq_chain *chain);

/**
 * The number of rows.
 */
size_t degseq_table_row_count(const struct degseq_table *table);

/**
 * The number of columns.
 */
size_t degseq_table_column_count(const struct degseq_table *table);

/**
 * The name of a column, borrowed; NULL if there is none.
 */
const char *degseq_table_column_name(const struct degseq_table *table, size_t column);

/**
 * DEGSEQ_FIELD_REAL, DEGSEQ_FIELD_TEXT, or DEGSEQ_FIELD_NONE if there is no such column.
 */
int32_t degseq_table_column_type(const struct degseq_table *table, size_t column);

/**
 * The numbers of a column, borrowed, one for each row; NaN stands for one that is undefined. NULL
 * if there is no such column, it holds text, or there are no rows.
 */
const double *degseq_table_reals(const struct degseq_table *table, size_t column);

/**
 * The text of one cell, borrowed. NULL if there is no such cell, or it holds a number.
 */
const char *degseq_table_text(const struct degseq_table *table, size_t column, size_t row);

/**
 * Frees a table, with everything borrowed from it.
 */
void degseq_table_free(struct degseq_table *table);

/**
 * Copies the attributes of the vertices or the edges, as `owner` says: DEGSEQ_OF_VERTICES or
 * DEGSEQ_OF_EDGES. Free the table with degseq_table_free. A graph has the columns of the file that
 * it was read from, and a rewiring those of its input.
 */
degseq_status degseq_graph_columns(const struct degseq_graph *graph,
                                   int32_t owner,
                                   struct degseq_table **table);

/**
 * Gives the vertices or the edges a column of finite numbers, in place of any of that name. NaN is a
 * missing value. No other thread may use the graph meanwhile.
 */
degseq_status degseq_graph_set_numbers(struct degseq_graph *graph,
                                       int32_t owner,
                                       const char *name,
                                       const double *numbers,
                                       size_t count);

/**
 * The same for text, of which "" is a missing value. Digits stay text, but a column of "true" and
 * "false" is written as truth values.
 */
degseq_status degseq_graph_set_texts(struct degseq_graph *graph,
                                     int32_t owner,
                                     const char *name,
                                     const char *const *cells,
                                     size_t count);

/**
 * Lists the names that the running library knows, in a table whose first column is "name". Free it
 * with degseq_table_free. `topic` is one of:
 *   methods, heuristics, starts, constraints   with a "description"
 *   metrics   with the "group" of each, and the "graphs" that it is defined on: any, directed or
 *             bipartite
 *   formats   with a "description", and whether each is "read" and "written": yes or no
 *   sample_options, rewire_options, analysis_options, read_options   what the _set call of each
 *             handle takes, with its "help", its "default" (empty if it is unset), its "type" (flag,
 *             whole, whole-or-all, real, text, choice, choices, column, columns or edge-column), the
 *             "least" whole number, and the "scope" in which it has an effect: all, samples,
 *             convergence, find-k or degrees
 *   topics    these words themselves
 */
degseq_status degseq_names(const char *topic,
                           struct degseq_table **table);

/**
 * A study of the density among the vertices of degree above k, for each k, beside that in the
 * rewirer's samples 0 to `copies` - 1.
 *   report   as for degseq_rewirer_null_model.
 *   summary  a row for 0 and each "degree" that occurs: the "vertices" above it, their "edges", the
 *            "normalised" coefficient (over its null mean), and "band_low" and "band_high", between
 *            which 95% of the copies lie on that scale. The numeric columns of
 *            degseq_rewirer_null_model follow, for the "observed" density.
 *   series   a row for each copy and degree: "index", "degree" and "coefficient".
 */
degseq_status degseq_rewirer_rich_club(const struct degseq_rewirer *rewirer,
                                       uint64_t copies,
                                       struct degseq_report **report,
                                       struct degseq_table **summary,
                                       struct degseq_table **series);

/**
 * A study of pairs of vertices, "first" and "second", beside the rewirer's samples 0 to
 * `copies` - 1. Memory does not grow with `copies`. `table` says which rows the summary has:
 *   "edges"   each edge, in order, with the "count" of copies that have it and their share,
 *             "frequency".
 *   "shared"  each two vertices on the first side of a bipartite graph, with the numeric columns
 *             of degseq_rewirer_null_model for the number of neighbours that they share. If memory
 *             cannot hold them, the status is DEGSEQ_TOO_LARGE, at once.
 *   "auto" or NULL  "shared" for a bipartite graph, and otherwise "edges".
 * The report is as for degseq_rewirer_null_model, and names the "table".
 */
degseq_status degseq_rewirer_pairs(const struct degseq_rewirer *rewirer,
                                   const char *table,
                                   uint64_t copies,
                                   struct degseq_report **report,
                                   struct degseq_table **summary);

/**
 * Makes options with every default. Free them with degseq_analysis_free.
 */
degseq_status degseq_analysis_new(struct degseq_analysis **analysis);

/**
 * Sets any option of degseq_names("analysis_options") by name, from its value as text, as
 * degseq_sampler_set does. With "" for "metrics", only your own are taken.
 */
degseq_status degseq_analysis_set(struct degseq_analysis *analysis,
                                  const char *name,
                                  const char *value);

/**
 * Adds a metric of your own, which is always taken, and displaces a built-in one of the same name.
 * `user_data` is passed to it as it is. While there is one, only the calling thread works.
 */
degseq_status degseq_analysis_add_metric(struct degseq_analysis *analysis,
                                         const char *name,
                                         degseq_metric_fn metric,
                                         void *user_data);

/**
 * Adds a metric of your own that gives `count` values at once, such as one for each vertex. Each
 * is a metric with one of the `names`, which are copied and must differ. `metric` is called once
 * for a graph, with room for `count` values that start as NaN. In all else it is like
 * degseq_analysis_add_metric.
 */
degseq_status degseq_analysis_add_metrics(struct degseq_analysis *analysis,
                                          const char *const *names,
                                          size_t count,
                                          degseq_metric_fn metric,
                                          void *user_data);

/**
 * Frees options.
 */
void degseq_analysis_free(struct degseq_analysis *analysis);

/**
 * Measures a graph. The report has a field for each metric, NaN if it is undefined; free it with
 * degseq_report_free. docs/metrics.md has the definitions.
 *
 * `metrics` is a list of names with commas between them, or NULL for "all". The name of a group,
 * such as paths, motifs or triads, stands for its members; degseq_names("metrics") lists them.
 *
 * Paths and loads are followed from `sources` random vertices, which `seed` picks. As many as there
 * are vertices, or more, is exact; with 0 the size of the graph decides. "paths_exact" and
 * "path_sources" say what was done, and a "warning" what sampling means for each metric. `threads`
 * is as in degseq_sampler_set_threads.
 */
degseq_status degseq_graph_measure(const struct degseq_graph *graph,
                                   const char *metrics,
                                   size_t sources,
                                   uint64_t seed,
                                   uint32_t threads,
                                   degseq_progress_fn progress,
                                   void *user_data,
                                   struct degseq_report **report);

/**
 * The components of a graph, directions ignored. The columns are each "size", from the largest
 * down, and the "count" of components that have it. Free the table with degseq_table_free.
 */
degseq_status degseq_graph_component_sizes(const struct degseq_graph *graph,
                                           struct degseq_table **table);

/**
 * Finds after how many swaps per edge chains from a dense-core and a sparse-core start agree, with
 * the sampler's connectivity. They are given up at `max_swaps_per_edge`; 0 means 1000.
 *
 * This and the next two calls are studies. A study takes its seed, threads and progress callback
 * from the handle, and leaves the handle as it is. `metrics` and `sources` are as in
 * degseq_graph_measure. It gives a report (free it with degseq_report_free) and two tables (free
 * them with degseq_table_free); `summary` or `series` may be NULL if that table is not wanted.
 *
 * Here NULL `metrics` means average_path_mean, triangles, assortativity and core_size, and 0
 * `sources` means 64. The shares of edges in common with the starts, dense_overlap and
 * sparse_overlap, are always added.
 *   report   the flag "converged"; if 1, "swaps_per_edge"; if 0, a "warning" with the reason.
 *            Failing to converge is a result, so the status is DEGSEQ_OK. If the flag
 *            "single_graph" is 1, nothing had to run and the tables have no rows.
 *   summary  a row for each metric: "metric", "status" (agrees, constant, differs, drifts,
 *            correlated or stuck), "settled" (swaps per edge), "dense_mean", "sparse_mean",
 *            "deviation", "effective_samples" and "z".
 *   series   a row for each observation: "chain" (dense or sparse), "swaps_per_edge", and a column
 *            for each metric.
 */
degseq_status degseq_sampler_converge(const struct degseq_sampler *sampler,
                                      const char *metrics,
                                      size_t sources,
                                      double max_swaps_per_edge,
                                      struct degseq_report **report,
                                      struct degseq_table **summary,
                                      struct degseq_table **series);

/**
 * A study that raises k, from the rewirer's (or 2) to at most `max_k` (0 means 8), until chains
 * converge to the same averages as those of k + 1 and k + 2, or are known to reach every graph.
 * Lengths count trials. A chain is given up at `max_swaps_per_edge`; 0 means 1e8 trials, or 1000
 * for each edge if that is more. The defaults for `metrics` and `sources` are those of
 * degseq_sampler_converge; start_overlap is always added.
 *   report   as for degseq_sampler_converge, with "k" if it converged.
 *   summary  a row for each metric and k: "metric", "status", "k", "acceptance", "settled", "mean",
 *            "deviation", "effective_samples", and "z" for the change from the k before.
 *   series   a row for each observation: "chain" (first or second), "k", "swaps_per_edge", and a
 *            column for each metric.
 */
degseq_status degseq_rewirer_find_k(const struct degseq_rewirer *rewirer,
                                    const char *metrics,
                                    size_t sources,
                                    double max_swaps_per_edge,
                                    uint32_t max_k,
                                    struct degseq_report **report,
                                    struct degseq_table **summary,
                                    struct degseq_table **series);

/**
 * A study of the rewirer's graph beside its samples 0 to `copies` - 1. NULL `metrics` means "all".
 * Here there is one more metric, small_world_index.
 *   report   "copies", "k", "keep", "reaches_all", "accepted_per_edge", "tests", "copies_warned",
 *            and the warnings of the copies, which bear on every p-value.
 *   summary  a row for each metric: "metric", "observed", "null_mean", "null_deviation", "z",
 *            "p_lower", "p_upper" and the two-sided "p". A one-sided p-value is (1 + the copies at
 *            least as extreme) / (1 + the copies). "p_holm" and "p_fdr" are "p" adjusted for the
 *            number of tests.
 *   series   a row for each copy: "index", and a column for each metric.
 */
degseq_status degseq_rewirer_null_model(const struct degseq_rewirer *rewirer,
                                        const char *metrics,
                                        size_t sources,
                                        uint64_t copies,
                                        struct degseq_report **report,
                                        struct degseq_table **summary,
                                        struct degseq_table **series);

/**
 * degseq_graph_measure, with the options and the metrics of `analysis`.
 */
degseq_status degseq_analysis_measure(const struct degseq_analysis *analysis,
                                      const struct degseq_graph *graph,
                                      uint64_t seed,
                                      uint32_t threads,
                                      degseq_progress_fn progress,
                                      void *user_data,
                                      struct degseq_report **report);

/**
 * degseq_sampler_converge, with the options and the metrics of `analysis`.
 */
degseq_status degseq_analysis_converge(const struct degseq_analysis *analysis,
                                       const struct degseq_sampler *sampler,
                                       struct degseq_report **report,
                                       struct degseq_table **summary,
                                       struct degseq_table **series);

/**
 * degseq_analysis_converge, with the graph `start` in place of the dense-core start. It must be
 * undirected, have the sampler's degrees in some order, and be connected if the sampler's graphs
 * are. The report and the tables say "given" for "dense".
 */
degseq_status degseq_analysis_converge_from(const struct degseq_analysis *analysis,
                                            const struct degseq_sampler *sampler,
                                            const struct degseq_graph *start,
                                            struct degseq_report **report,
                                            struct degseq_table **summary,
                                            struct degseq_table **series);

/**
 * degseq_rewirer_find_k, with the options and the metrics of `analysis`.
 */
degseq_status degseq_analysis_find_k(const struct degseq_analysis *analysis,
                                     const struct degseq_rewirer *rewirer,
                                     struct degseq_report **report,
                                     struct degseq_table **summary,
                                     struct degseq_table **series);

/**
 * degseq_rewirer_null_model, with the options and the metrics of `analysis`.
 */
degseq_status degseq_analysis_null_model(const struct degseq_analysis *analysis,
                                         const struct degseq_rewirer *rewirer,
                                         uint64_t copies,
                                         struct degseq_report **report,
                                         struct degseq_table **summary,
                                         struct degseq_table **series);

/**
 * The kind of the graph, or of the graphs that the degrees are for: DEGSEQ_UNDIRECTED,
 * DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE.
 */
int32_t degseq_file_kind(const struct degseq_file *file);

/**
 * Copies the graph, with its edges in the order of the file; free it with degseq_graph_free. Fails
 * with DEGSEQ_INVALID_ARGUMENT if degrees were read.
 */
degseq_status degseq_file_graph(const struct degseq_file *file, struct degseq_graph **graph);

/**
 * The number of degrees on a side. Side 0 has the degrees, the out-degrees or those of the first
 * side; side 1 has the in-degrees or those of the second. Both are empty if a graph was read.
 */
size_t degseq_file_degree_count(const struct degseq_file *file, size_t side);

/**
 * The degrees on a side, borrowed; NULL if there are none.
 */
const uint32_t *degseq_file_degrees(const struct degseq_file *file, size_t side);

/**
 * The number of labels: that of the vertices, or 0 if they are just numbered from 0.
 */
size_t degseq_file_label_count(const struct degseq_file *file);

/**
 * The label of each vertex, borrowed; NULL if there are none.
 */
const char *const *degseq_file_labels(const struct degseq_file *file);

/**
 * The number of further columns of the edges, such as weights.
 */
size_t degseq_file_column_count(const struct degseq_file *file);

/**
 * The name of a further column, borrowed; NULL if there is none.
 */
const char *degseq_file_column_name(const struct degseq_file *file, size_t column);

/**
 * The cells of a further column as the file spells them, one for each edge, borrowed. NULL if
 * there is no such column, or no edge.
 */
const char *const *degseq_file_column(const struct degseq_file *file, size_t column);

/**
 * The name of the format that a graph was read as, borrowed; NULL if degrees were read.
 */
const char *degseq_file_format(const struct degseq_file *file);

/**
 * What was read, in one line, borrowed: the size, the kind of graph, and where in the file it is.
 */
const char *degseq_file_reading(const struct degseq_file *file);

/**
 * Where the edges are, borrowed, for degseq_graph_set_origin on a copy of the graph that the caller
 * makes; NULL if degrees were read.
 */
const char *degseq_file_source(const struct degseq_file *file);

/**
 * 1 if the kind of a graph was assumed, as neither the file nor an option gave it, and else 0.
 */
int32_t degseq_file_is_assumed(const struct degseq_file *file);

/**
 * The loops that the option "simplify" dropped from a graph.
 */
size_t degseq_file_dropped_loops(const struct degseq_file *file);

/**
 * The repeated edges that it dropped; the first copy of each stays.
 */
size_t degseq_file_dropped_repeats(const struct degseq_file *file);

/**
 * The warning at `index` about what may have been misread, borrowed; NULL after the last.
 */
const struct degseq_message *degseq_file_warning(const struct degseq_file *file, size_t index);

/**
 * The note at `index` about what was decided or passed over, borrowed; NULL after the last.
 */
const struct degseq_message *degseq_file_note(const struct degseq_file *file, size_t index);

/**
 * Frees the contents of a file, with everything borrowed from them.
 */
void degseq_file_free(struct degseq_file *file);

/**
 * Makes a reader with no input and no option set. Free it with degseq_reader_free.
 */
degseq_status degseq_reader_new(struct degseq_reader **reader);

/**
 * Sets an option by name, from its value as text; "" restores its default. The names are those of
 * degseq_names("read_options"), and each is the command's flag of that name: "kind" (undirected,
 * directed or bipartite), "input_format" (or "format"), "simplify", "header", "column" and so on. A
 * flag is "true" or "false", and two columns have a comma between them.
 */
degseq_status degseq_reader_set(struct degseq_reader *reader, const char *name, const char *value);

/**
 * Adds a file as an input. It is opened when it is read.
 */
degseq_status degseq_reader_add_path(struct degseq_reader *reader, const char *path);

/**
 * Adds the contents of a file as an input. `name` may be NULL; its ending hints at the format.
 */
degseq_status degseq_reader_add_bytes(struct degseq_reader *reader,
                                      const uint8_t *bytes,
                                      size_t length,
                                      const char *name);

/**
 * Reads a simple graph from the one input. Free the result with degseq_file_free. A file that
 * cannot be opened is DEGSEQ_SYSTEM_ERROR.
 */
degseq_status degseq_reader_read_graph(const struct degseq_reader *reader,
                                       degseq_progress_fn progress,
                                       void *user_data,
                                       struct degseq_file **file);

/**
 * Reads degrees, or takes those of a graph, without asking whether any graph has them. Directed or
 * bipartite ones, as "kind" says, come from two columns of one input, from a graph, or from two
 * inputs.
 */
degseq_status degseq_reader_read_degrees(const struct degseq_reader *reader,
                                         degseq_progress_fn progress,
                                         void *user_data,
                                         struct degseq_file **file);

/**
 * Frees a reader. What it read lives on.
 */
void degseq_reader_free(struct degseq_reader *reader);

/**
 * Makes a writer of bare graphs and degrees. Free it with degseq_writer_free.
 */
degseq_status degseq_writer_new(struct degseq_writer **writer);

/**
 * Sets an option by name, from its value as text.
 *   output_format  (or "format") a name from degseq_names("formats"). By default the ending of the
 *                  path decides, and otherwise it is "edges".
 *   histogram      "true" writes degrees as `degree count` rows, as the ending .distrib does.
 *   edge_columns   "true" writes the columns that the graph's own edges have. Those of its vertices
 *                  are always written, if the format holds them.
 */
degseq_status degseq_writer_set(struct degseq_writer *writer, const char *name, const char *value);

/**
 * Takes the labels, the further columns and the layout of a file, to write its rewirings or samples
 * of its degrees. Labels and columns that are given to the writer itself take their place.
 */
degseq_status degseq_writer_set_file(struct degseq_writer *writer, const struct degseq_file *file);

/**
 * Sets a label for each vertex; a `count` of 0 removes them.
 */
degseq_status degseq_writer_set_labels(struct degseq_writer *writer,
                                       const char *const *labels,
                                       size_t count);

/**
 * Adds a further column, with a cell of text for each edge.
 */
degseq_status degseq_writer_add_column(struct degseq_writer *writer,
                                       const char *name,
                                       const char *const *cells,
                                       size_t count);

/**
 * Writes a graph to the file at `path`, whole or not at all; or, if `path` is NULL, to
 * degseq_writer_bytes. A format that would lose directions or columns is DEGSEQ_INVALID_ARGUMENT.
 */
degseq_status degseq_writer_write_graph(struct degseq_writer *writer,
                                        const struct degseq_graph *graph,
                                        const char *path);

/**
 * Writes degrees likewise: one on each line or, if there are labels, a table of `name,degree`.
 */
degseq_status degseq_writer_write_degrees(struct degseq_writer *writer,
                                          const uint32_t *degrees,
                                          size_t n,
                                          const char *path);

/**
 * What the latest call wrote to memory, in UTF-8 and with no NUL after it; NULL if nothing. It is
 * borrowed until the next call that writes.
 */
const uint8_t *degseq_writer_bytes(const struct degseq_writer *writer);

/**
 * The number of those bytes.
 */
size_t degseq_writer_byte_count(const struct degseq_writer *writer);

/**
 * The warning at `index` about what the latest call left out, such as isolated vertices; NULL after
 * the last. It is borrowed until the next call that writes.
 */
const struct degseq_message *degseq_writer_warning(const struct degseq_writer *writer,
                                                   size_t index);

/**
 * Frees a writer, with its bytes.
 */
void degseq_writer_free(struct degseq_writer *writer);

/**
 * Makes a judge of a table of this shape; `holder` is one of the DEGSEQ_HOLDER_ constants. Add every
 * column, in order. A table that is set to be a matrix needs none. Free it with degseq_judge_free.
 */
degseq_status degseq_judge_new(int32_t holder,
                               size_t rows,
                               size_t columns,
                               struct degseq_judge **judge);

/**
 * Sets an option, as degseq_reader_set does: "kind", "input_format" (edges or matrix), "ends" (two
 * names, or numbers from 1) or "simplify".
 */
degseq_status degseq_judge_set(struct degseq_judge *judge, const char *name, const char *value);

/**
 * Adds the next `columns` columns, one after the other, each with its first `rows` numbers. That is
 * at least DEGSEQ_JUDGED_ROWS if the table has them, and all for a graph. NaN is a missing value.
 */
degseq_status degseq_judge_add_numbers(struct degseq_judge *judge,
                                       const double *cells,
                                       size_t rows,
                                       size_t columns);

/**
 * The same for one column of text, in which "" is a missing value. Give the first column of a data
 * frame whole, as it may name the rows.
 */
degseq_status degseq_judge_add_texts(struct degseq_judge *judge,
                                     const char *const *cells,
                                     size_t rows);

/**
 * Gives all the names of DEGSEQ_AXIS_ROWS or DEGSEQ_AXIS_COLUMNS, unless those are only numbered by
 * default. The rows of a graph are its vertices, whose names serve in messages.
 */
degseq_status degseq_judge_set_names(struct degseq_judge *judge,
                                     int32_t axis,
                                     const char *const *names,
                                     size_t count);

/**
 * Gives a graph its `edge_count` pairs of vertices, which need not be simple. `own_attribute` is the
 * one in which the graph's library marks sides, or NULL: an edge within those sides is an error.
 */
degseq_status degseq_judge_set_edges(struct degseq_judge *judge,
                                     const uint32_t *edges,
                                     size_t edge_count,
                                     const char *own_attribute);

/**
 * Decides; free the result with degseq_verdict_free. An object that could as well mean two things is
 * DEGSEQ_INVALID_ARGUMENT, with the options that settle it among the details of the message.
 */
degseq_status degseq_judge_run(const struct degseq_judge *judge,
                               struct degseq_verdict **verdict);

/**
 * Frees a judge. Its verdicts live on.
 */
void degseq_judge_free(struct degseq_judge *judge);

/**
 * One of the DEGSEQ_FORM_ constants.
 */
int32_t degseq_verdict_form(const struct degseq_verdict *verdict);

/**
 * DEGSEQ_UNDIRECTED, DEGSEQ_DIRECTED or DEGSEQ_BIPARTITE. An adjacency matrix for which no kind was
 * set is undirected, and the caller must refuse it unless it is symmetric.
 */
int32_t degseq_verdict_kind(const struct degseq_verdict *verdict);

/**
 * 1 if that kind was assumed, as neither the object nor an option gave it, and else 0.
 */
int32_t degseq_verdict_is_assumed(const struct degseq_verdict *verdict);

/**
 * The column of a list of edges that holds their first `end`, 0, or their second, 1. It is from 0.
 */
size_t degseq_verdict_end(const struct degseq_verdict *verdict, size_t end);

/**
 * 1 if the first column of a matrix names its rows, and else 0.
 */
size_t degseq_verdict_name_columns(const struct degseq_verdict *verdict);

/**
 * The number of degseq_verdict_places.
 */
size_t degseq_verdict_place_count(const struct degseq_verdict *verdict);

/**
 * Borrowed; NULL if there are none. For an adjacency matrix, the row of the same vertex as each column
 * of cells. For a graph with two sides, the side of each vertex, 0 or 1; arcs lead from 0 to 1.
 */
const uint32_t *degseq_verdict_places(const struct degseq_verdict *verdict);

/**
 * Where the edges are, for degseq_graph_set_origin, borrowed: "the columns `from` and `to`".
 */
const char *degseq_verdict_source(const struct degseq_verdict *verdict);

/**
 * The warning at `index` about what may be misread, borrowed; NULL after the last.
 */
const struct degseq_message *degseq_verdict_warning(const struct degseq_verdict *verdict,
                                                    size_t index);

/**
 * Frees a verdict, with everything borrowed from it.
 */
void degseq_verdict_free(struct degseq_verdict *verdict);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DEGSEQ_H */
