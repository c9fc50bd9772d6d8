"""Generated from degseq.h, which documents it all; `scripts/update-header` refreshes it."""

import ctypes as c

from ._library import declare, opaque, require_abi

DEGSEQ_VERSION_MAJOR = 0
DEGSEQ_VERSION_MINOR = 3
DEGSEQ_VERSION_PATCH = 0
DEGSEQ_ABI_VERSION = 1
DEGSEQ_PART_NONE = 0
DEGSEQ_PART_PROSE = 1
DEGSEQ_PART_VERTEX = 2
DEGSEQ_PART_EDGE = 3
DEGSEQ_PART_COUNT = 4
DEGSEQ_PART_TEXT = 5
DEGSEQ_PART_OPTION = 6
DEGSEQ_FIELD_NONE = 0
DEGSEQ_FIELD_COUNT = 1
DEGSEQ_FIELD_REAL = 2
DEGSEQ_FIELD_FLAG = 3
DEGSEQ_FIELD_TEXT = 4
DEGSEQ_UNDIRECTED = 0
DEGSEQ_DIRECTED = 1
DEGSEQ_BIPARTITE = 2
DEGSEQ_DEGREES_ALL = 0
DEGSEQ_DEGREES_OUT = 1
DEGSEQ_DEGREES_IN = 2
DEGSEQ_METHOD_AUTO = 0
DEGSEQ_METHOD_SWITCHING = 1
DEGSEQ_METHOD_EXACT = 2
DEGSEQ_METHOD_SEQUENTIAL = 3
DEGSEQ_METHOD_CHAIN = 4
DEGSEQ_METHOD_TRADES = 5
DEGSEQ_HEURISTIC_TUNED = 0
DEGSEQ_HEURISTIC_NAIVE = 1
DEGSEQ_HEURISTIC_GKANTSIDIS = 2
DEGSEQ_HEURISTIC_GEOMETRIC = 3
DEGSEQ_HEURISTIC_OPTIMAL = 4
DEGSEQ_HEURISTIC_DOUBLING = 5
DEGSEQ_START_LOWEST = 0
DEGSEQ_START_HIGHEST = 1
DEGSEQ_START_RANDOM = 2
DEGSEQ_SWITCH_REFUSE = 0
DEGSEQ_SWITCH_ALLOW = 1
DEGSEQ_SWITCH_ABORT = -1
DEGSEQ_KEEP_CONNECTED = 1
DEGSEQ_KEEP_TRIANGLES = 2
DEGSEQ_KEEP_JOINT_DEGREES = 4
DEGSEQ_KEEP_COMPONENT_SIZES = 8
DEGSEQ_KEEP_PROJECTION_DEGREES = 16
DEGSEQ_KEEP_RECIPROCITY = 32
DEGSEQ_LAW_POWER = 0
DEGSEQ_LAW_HEAVY_TAIL = 1
DEGSEQ_LAW_BINOMIAL = 2
DEGSEQ_LAW_REGULAR = 3
DEGSEQ_REQUIRE_EVEN_SUM = 0
DEGSEQ_REQUIRE_GRAPHICAL = 1
DEGSEQ_REQUIRE_CONNECTABLE = 2
DEGSEQ_OF_VERTICES = 0
DEGSEQ_OF_EDGES = 1
DEGSEQ_HOLDER_FRAME = 0
DEGSEQ_HOLDER_ARRAY = 1
DEGSEQ_HOLDER_GRAPH = 2
DEGSEQ_HOLDER_DIGRAPH = 3
DEGSEQ_JUDGED_ROWS = 50
DEGSEQ_AXIS_ROWS = 0
DEGSEQ_AXIS_COLUMNS = 1
DEGSEQ_FORM_EDGES = 0
DEGSEQ_FORM_MATRIX = 1
DEGSEQ_FORM_GRAPH = 2
DEGSEQ_OK = 0
DEGSEQ_NULL_POINTER = 1
DEGSEQ_INVALID_ARGUMENT = 2
DEGSEQ_NOT_GRAPHICAL = 3
DEGSEQ_NOT_CONNECTABLE = 4
DEGSEQ_TOO_LARGE = 5
DEGSEQ_OUT_OF_MEMORY = 6
DEGSEQ_CANCELLED = 7
DEGSEQ_BUFFER_TOO_SMALL = 8
DEGSEQ_OUT_OF_REACH = 9
DEGSEQ_NO_SUCH_FIELD = 10
DEGSEQ_SYSTEM_ERROR = 11
DEGSEQ_INTERNAL_ERROR = 12

require_abi(DEGSEQ_ABI_VERSION)

degseq_analysis = opaque("degseq_analysis")
degseq_chain = opaque("degseq_chain")
degseq_file = opaque("degseq_file")
degseq_graph = opaque("degseq_graph")
degseq_judge = opaque("degseq_judge")
degseq_message = opaque("degseq_message")
degseq_reader = opaque("degseq_reader")
degseq_report = opaque("degseq_report")
degseq_rewirer = opaque("degseq_rewirer")
degseq_sampler = opaque("degseq_sampler")
degseq_switch = opaque("degseq_switch")
degseq_table = opaque("degseq_table")
degseq_verdict = opaque("degseq_verdict")
degseq_writer = opaque("degseq_writer")

degseq_progress_fn = c.CFUNCTYPE(c.c_int32, c.c_void_p, c.c_char_p, c.c_double)
degseq_constraint_fn = c.CFUNCTYPE(
    c.c_int32,
    c.c_void_p,
    degseq_switch,
    c.POINTER(c.c_uint32),
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_metric_fn = c.CFUNCTYPE(c.c_int32, c.c_void_p, degseq_graph, c.POINTER(c.c_double))

degseq_status_name = declare("degseq_status_name", c.c_char_p, c.c_int32)
degseq_last_error = declare("degseq_last_error", c.c_char_p)
degseq_version = declare("degseq_version", c.c_char_p)
degseq_abi_version = declare("degseq_abi_version", c.c_uint32)
degseq_last_message = declare("degseq_last_message", degseq_message)
degseq_message_kind = declare("degseq_message_kind", c.c_char_p, degseq_message)
degseq_message_text = declare("degseq_message_text", c.c_char_p, degseq_message)
degseq_message_part_count = declare("degseq_message_part_count", c.c_size_t, degseq_message)
degseq_message_part_type = declare(
    "degseq_message_part_type",
    c.c_int32,
    degseq_message,
    c.c_size_t,
)
degseq_message_part_name = declare(
    "degseq_message_part_name",
    c.c_char_p,
    degseq_message,
    c.c_size_t,
)
degseq_message_part_text = declare(
    "degseq_message_part_text",
    c.c_char_p,
    degseq_message,
    c.c_size_t,
)
degseq_message_part_number = declare(
    "degseq_message_part_number",
    c.c_uint64,
    degseq_message,
    c.c_size_t,
)
degseq_message_part_value = declare(
    "degseq_message_part_value",
    c.c_char_p,
    degseq_message,
    c.c_size_t,
)
degseq_message_free = declare("degseq_message_free", None, degseq_message)
degseq_report_field_count = declare("degseq_report_field_count", c.c_size_t, degseq_report)
degseq_report_field_name = declare(
    "degseq_report_field_name",
    c.c_char_p,
    degseq_report,
    c.c_size_t,
)
degseq_report_field_type = declare("degseq_report_field_type", c.c_int32, degseq_report, c.c_size_t)
degseq_report_get_count = declare(
    "degseq_report_get_count",
    c.c_int32,
    degseq_report,
    c.c_char_p,
    c.POINTER(c.c_uint64),
)
degseq_report_get_real = declare(
    "degseq_report_get_real",
    c.c_int32,
    degseq_report,
    c.c_char_p,
    c.POINTER(c.c_double),
)
degseq_report_get_text = declare(
    "degseq_report_get_text",
    c.c_int32,
    degseq_report,
    c.c_char_p,
    c.POINTER(c.c_char_p),
)
degseq_report_warning_count = declare("degseq_report_warning_count", c.c_size_t, degseq_report)
degseq_report_warning = declare("degseq_report_warning", degseq_message, degseq_report, c.c_size_t)
degseq_report_json = declare("degseq_report_json", c.c_char_p, degseq_report)
degseq_report_free = declare("degseq_report_free", None, degseq_report)
degseq_graph_new = declare(
    "degseq_graph_new",
    c.c_int32,
    c.c_int32,
    c.c_size_t,
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(degseq_graph),
)
degseq_graph_new_simplified = declare(
    "degseq_graph_new_simplified",
    c.c_int32,
    c.c_int32,
    c.c_size_t,
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.POINTER(degseq_graph),
)
degseq_graph_copy = declare("degseq_graph_copy", c.c_int32, degseq_graph, c.POINTER(degseq_graph))
degseq_graph_kind = declare("degseq_graph_kind", c.c_int32, degseq_graph)
degseq_graph_vertex_count = declare("degseq_graph_vertex_count", c.c_size_t, degseq_graph)
degseq_graph_left_count = declare("degseq_graph_left_count", c.c_size_t, degseq_graph)
degseq_graph_edge_count = declare("degseq_graph_edge_count", c.c_size_t, degseq_graph)
degseq_graph_edges = declare("degseq_graph_edges", c.POINTER(c.c_uint32), degseq_graph)
degseq_graph_copy_edges = declare(
    "degseq_graph_copy_edges",
    c.c_int32,
    degseq_graph,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_graph_copy_csr = declare(
    "degseq_graph_copy_csr",
    c.c_int32,
    degseq_graph,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_graph_copy_degrees = declare(
    "degseq_graph_copy_degrees",
    c.c_int32,
    degseq_graph,
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_graph_report = declare("degseq_graph_report", degseq_report, degseq_graph)
degseq_graph_set_origin = declare(
    "degseq_graph_set_origin",
    c.c_int32,
    degseq_graph,
    c.c_char_p,
    c.c_int32,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_graph_reading = declare("degseq_graph_reading", c.c_char_p, degseq_graph)
degseq_graph_free = declare("degseq_graph_free", None, degseq_graph)
degseq_sampler_new = declare(
    "degseq_sampler_new",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(degseq_sampler),
)
degseq_sampler_set_seed = declare("degseq_sampler_set_seed", c.c_int32, degseq_sampler, c.c_uint64)
degseq_sampler_set_next_index = declare(
    "degseq_sampler_set_next_index",
    c.c_int32,
    degseq_sampler,
    c.c_uint64,
)
degseq_sampler_set_progress = declare(
    "degseq_sampler_set_progress",
    c.c_int32,
    degseq_sampler,
    degseq_progress_fn,
    c.c_void_p,
)
degseq_sampler_set = declare(
    "degseq_sampler_set",
    c.c_int32,
    degseq_sampler,
    c.c_char_p,
    c.c_char_p,
)
degseq_sampler_set_method = declare(
    "degseq_sampler_set_method",
    c.c_int32,
    degseq_sampler,
    c.c_int32,
)
degseq_sampler_set_connected = declare(
    "degseq_sampler_set_connected",
    c.c_int32,
    degseq_sampler,
    c.c_int32,
)
degseq_sampler_set_swaps_per_edge = declare(
    "degseq_sampler_set_swaps_per_edge",
    c.c_int32,
    degseq_sampler,
    c.c_double,
)
degseq_sampler_set_heuristic = declare(
    "degseq_sampler_set_heuristic",
    c.c_int32,
    degseq_sampler,
    c.c_int32,
)
degseq_sampler_set_start = declare("degseq_sampler_set_start", c.c_int32, degseq_sampler, c.c_int32)
degseq_sampler_set_max_attempts = declare(
    "degseq_sampler_set_max_attempts",
    c.c_int32,
    degseq_sampler,
    c.c_uint64,
)
degseq_sampler_set_threads = declare(
    "degseq_sampler_set_threads",
    c.c_int32,
    degseq_sampler,
    c.c_uint32,
)
degseq_sampler_run = declare(
    "degseq_sampler_run",
    c.c_int32,
    degseq_sampler,
    c.POINTER(degseq_graph),
)
degseq_sampler_run_batch = declare(
    "degseq_sampler_run_batch",
    c.c_int32,
    degseq_sampler,
    c.c_size_t,
    c.POINTER(degseq_graph),
)
degseq_sampler_free = declare("degseq_sampler_free", None, degseq_sampler)
degseq_switch_has_edge = declare(
    "degseq_switch_has_edge",
    c.c_int32,
    degseq_switch,
    c.c_uint32,
    c.c_uint32,
)
degseq_switch_degree = declare("degseq_switch_degree", c.c_size_t, degseq_switch, c.c_uint32)
degseq_switch_in_degree = declare("degseq_switch_in_degree", c.c_size_t, degseq_switch, c.c_uint32)
degseq_switch_copy_neighbours = declare(
    "degseq_switch_copy_neighbours",
    c.c_int32,
    degseq_switch,
    c.c_uint32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_switch_copy_predecessors = declare(
    "degseq_switch_copy_predecessors",
    c.c_int32,
    degseq_switch,
    c.c_uint32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_check_directed = declare(
    "degseq_check_directed",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_check_bipartite = declare(
    "degseq_check_bipartite",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_rewirer_new = declare(
    "degseq_rewirer_new",
    c.c_int32,
    degseq_graph,
    c.POINTER(degseq_rewirer),
)
degseq_rewirer_new_directed = declare(
    "degseq_rewirer_new_directed",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(degseq_rewirer),
)
degseq_rewirer_new_bipartite = declare(
    "degseq_rewirer_new_bipartite",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.POINTER(degseq_rewirer),
)
degseq_rewirer_set_seed = declare("degseq_rewirer_set_seed", c.c_int32, degseq_rewirer, c.c_uint64)
degseq_rewirer_set_next_index = declare(
    "degseq_rewirer_set_next_index",
    c.c_int32,
    degseq_rewirer,
    c.c_uint64,
)
degseq_rewirer_set_progress = declare(
    "degseq_rewirer_set_progress",
    c.c_int32,
    degseq_rewirer,
    degseq_progress_fn,
    c.c_void_p,
)
degseq_rewirer_set = declare(
    "degseq_rewirer_set",
    c.c_int32,
    degseq_rewirer,
    c.c_char_p,
    c.c_char_p,
)
degseq_rewirer_set_array = declare(
    "degseq_rewirer_set_array",
    c.c_int32,
    degseq_rewirer,
    c.c_char_p,
    c.POINTER(c.c_double),
    c.c_size_t,
)
degseq_rewirer_set_method = declare(
    "degseq_rewirer_set_method",
    c.c_int32,
    degseq_rewirer,
    c.c_int32,
)
degseq_rewirer_set_k = declare("degseq_rewirer_set_k", c.c_int32, degseq_rewirer, c.c_uint32)
degseq_rewirer_set_keep = declare("degseq_rewirer_set_keep", c.c_int32, degseq_rewirer, c.c_uint32)
degseq_rewirer_set_edge_types = declare(
    "degseq_rewirer_set_edge_types",
    c.c_int32,
    degseq_rewirer,
    c.POINTER(c.c_uint32),
    c.c_size_t,
)
degseq_rewirer_set_constraint = declare(
    "degseq_rewirer_set_constraint",
    c.c_int32,
    degseq_rewirer,
    degseq_constraint_fn,
    c.c_void_p,
)
degseq_rewirer_set_swaps_per_edge = declare(
    "degseq_rewirer_set_swaps_per_edge",
    c.c_int32,
    degseq_rewirer,
    c.c_double,
)
degseq_rewirer_set_threads = declare(
    "degseq_rewirer_set_threads",
    c.c_int32,
    degseq_rewirer,
    c.c_uint32,
)
degseq_rewirer_run = declare(
    "degseq_rewirer_run",
    c.c_int32,
    degseq_rewirer,
    c.POINTER(degseq_graph),
)
degseq_rewirer_run_batch = declare(
    "degseq_rewirer_run_batch",
    c.c_int32,
    degseq_rewirer,
    c.c_size_t,
    c.POINTER(degseq_graph),
)
degseq_rewirer_free = declare("degseq_rewirer_free", None, degseq_rewirer)
degseq_check = declare("degseq_check", c.c_int32, c.POINTER(c.c_uint32), c.c_size_t, c.c_int32)
degseq_random_seed = declare("degseq_random_seed", c.c_int32, c.POINTER(c.c_uint64))
degseq_draw_degrees = declare(
    "degseq_draw_degrees",
    c.c_int32,
    c.c_int32,
    c.c_double,
    c.c_uint32,
    c.c_uint32,
    c.c_double,
    c.c_int32,
    c.c_uint64,
    c.c_uint64,
    degseq_progress_fn,
    c.c_void_p,
    c.c_size_t,
    c.POINTER(c.c_uint32),
    c.POINTER(degseq_report),
)
degseq_erased_configuration = declare(
    "degseq_erased_configuration",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.c_uint64,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_graph),
)
degseq_count_graphs = declare(
    "degseq_count_graphs",
    c.c_int32,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.c_int32,
    c.c_uint64,
    c.c_uint64,
    c.c_uint32,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_report),
)
degseq_sampler_chain = declare(
    "degseq_sampler_chain",
    c.c_int32,
    degseq_sampler,
    c.c_uint64,
    c.POINTER(degseq_chain),
)
degseq_rewirer_chain = declare(
    "degseq_rewirer_chain",
    c.c_int32,
    degseq_rewirer,
    c.c_uint64,
    c.POINTER(degseq_chain),
)
degseq_chain_advance = declare(
    "degseq_chain_advance",
    c.c_int32,
    degseq_chain,
    c.c_double,
    degseq_progress_fn,
    c.c_void_p,
)
degseq_chain_graph = declare("degseq_chain_graph", c.c_int32, degseq_chain, c.POINTER(degseq_graph))
degseq_chain_free = declare("degseq_chain_free", None, degseq_chain)
degseq_table_row_count = declare("degseq_table_row_count", c.c_size_t, degseq_table)
degseq_table_column_count = declare("degseq_table_column_count", c.c_size_t, degseq_table)
degseq_table_column_name = declare("degseq_table_column_name", c.c_char_p, degseq_table, c.c_size_t)
degseq_table_column_type = declare("degseq_table_column_type", c.c_int32, degseq_table, c.c_size_t)
degseq_table_reals = declare("degseq_table_reals", c.POINTER(c.c_double), degseq_table, c.c_size_t)
degseq_table_text = declare("degseq_table_text", c.c_char_p, degseq_table, c.c_size_t, c.c_size_t)
degseq_table_free = declare("degseq_table_free", None, degseq_table)
degseq_graph_columns = declare(
    "degseq_graph_columns",
    c.c_int32,
    degseq_graph,
    c.c_int32,
    c.POINTER(degseq_table),
)
degseq_graph_set_numbers = declare(
    "degseq_graph_set_numbers",
    c.c_int32,
    degseq_graph,
    c.c_int32,
    c.c_char_p,
    c.POINTER(c.c_double),
    c.c_size_t,
)
degseq_graph_set_texts = declare(
    "degseq_graph_set_texts",
    c.c_int32,
    degseq_graph,
    c.c_int32,
    c.c_char_p,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_names = declare("degseq_names", c.c_int32, c.c_char_p, c.POINTER(degseq_table))
degseq_rewirer_rich_club = declare(
    "degseq_rewirer_rich_club",
    c.c_int32,
    degseq_rewirer,
    c.c_uint64,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_rewirer_pairs = declare(
    "degseq_rewirer_pairs",
    c.c_int32,
    degseq_rewirer,
    c.c_char_p,
    c.c_uint64,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
)
degseq_analysis_new = declare("degseq_analysis_new", c.c_int32, c.POINTER(degseq_analysis))
degseq_analysis_set = declare(
    "degseq_analysis_set",
    c.c_int32,
    degseq_analysis,
    c.c_char_p,
    c.c_char_p,
)
degseq_analysis_add_metric = declare(
    "degseq_analysis_add_metric",
    c.c_int32,
    degseq_analysis,
    c.c_char_p,
    degseq_metric_fn,
    c.c_void_p,
)
degseq_analysis_add_metrics = declare(
    "degseq_analysis_add_metrics",
    c.c_int32,
    degseq_analysis,
    c.POINTER(c.c_char_p),
    c.c_size_t,
    degseq_metric_fn,
    c.c_void_p,
)
degseq_analysis_free = declare("degseq_analysis_free", None, degseq_analysis)
degseq_graph_measure = declare(
    "degseq_graph_measure",
    c.c_int32,
    degseq_graph,
    c.c_char_p,
    c.c_size_t,
    c.c_uint64,
    c.c_uint32,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_report),
)
degseq_graph_component_sizes = declare(
    "degseq_graph_component_sizes",
    c.c_int32,
    degseq_graph,
    c.POINTER(degseq_table),
)
degseq_sampler_converge = declare(
    "degseq_sampler_converge",
    c.c_int32,
    degseq_sampler,
    c.c_char_p,
    c.c_size_t,
    c.c_double,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_rewirer_find_k = declare(
    "degseq_rewirer_find_k",
    c.c_int32,
    degseq_rewirer,
    c.c_char_p,
    c.c_size_t,
    c.c_double,
    c.c_uint32,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_rewirer_null_model = declare(
    "degseq_rewirer_null_model",
    c.c_int32,
    degseq_rewirer,
    c.c_char_p,
    c.c_size_t,
    c.c_uint64,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_analysis_measure = declare(
    "degseq_analysis_measure",
    c.c_int32,
    degseq_analysis,
    degseq_graph,
    c.c_uint64,
    c.c_uint32,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_report),
)
degseq_analysis_converge = declare(
    "degseq_analysis_converge",
    c.c_int32,
    degseq_analysis,
    degseq_sampler,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_analysis_converge_from = declare(
    "degseq_analysis_converge_from",
    c.c_int32,
    degseq_analysis,
    degseq_sampler,
    degseq_graph,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_analysis_find_k = declare(
    "degseq_analysis_find_k",
    c.c_int32,
    degseq_analysis,
    degseq_rewirer,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_analysis_null_model = declare(
    "degseq_analysis_null_model",
    c.c_int32,
    degseq_analysis,
    degseq_rewirer,
    c.c_uint64,
    c.POINTER(degseq_report),
    c.POINTER(degseq_table),
    c.POINTER(degseq_table),
)
degseq_file_kind = declare("degseq_file_kind", c.c_int32, degseq_file)
degseq_file_graph = declare("degseq_file_graph", c.c_int32, degseq_file, c.POINTER(degseq_graph))
degseq_file_degree_count = declare("degseq_file_degree_count", c.c_size_t, degseq_file, c.c_size_t)
degseq_file_degrees = declare("degseq_file_degrees", c.POINTER(c.c_uint32), degseq_file, c.c_size_t)
degseq_file_label_count = declare("degseq_file_label_count", c.c_size_t, degseq_file)
degseq_file_labels = declare("degseq_file_labels", c.POINTER(c.c_char_p), degseq_file)
degseq_file_column_count = declare("degseq_file_column_count", c.c_size_t, degseq_file)
degseq_file_column_name = declare("degseq_file_column_name", c.c_char_p, degseq_file, c.c_size_t)
degseq_file_column = declare("degseq_file_column", c.POINTER(c.c_char_p), degseq_file, c.c_size_t)
degseq_file_format = declare("degseq_file_format", c.c_char_p, degseq_file)
degseq_file_reading = declare("degseq_file_reading", c.c_char_p, degseq_file)
degseq_file_source = declare("degseq_file_source", c.c_char_p, degseq_file)
degseq_file_is_assumed = declare("degseq_file_is_assumed", c.c_int32, degseq_file)
degseq_file_dropped_loops = declare("degseq_file_dropped_loops", c.c_size_t, degseq_file)
degseq_file_dropped_repeats = declare("degseq_file_dropped_repeats", c.c_size_t, degseq_file)
degseq_file_warning = declare("degseq_file_warning", degseq_message, degseq_file, c.c_size_t)
degseq_file_note = declare("degseq_file_note", degseq_message, degseq_file, c.c_size_t)
degseq_file_free = declare("degseq_file_free", None, degseq_file)
degseq_reader_new = declare("degseq_reader_new", c.c_int32, c.POINTER(degseq_reader))
degseq_reader_set = declare("degseq_reader_set", c.c_int32, degseq_reader, c.c_char_p, c.c_char_p)
degseq_reader_add_path = declare("degseq_reader_add_path", c.c_int32, degseq_reader, c.c_char_p)
degseq_reader_add_bytes = declare(
    "degseq_reader_add_bytes",
    c.c_int32,
    degseq_reader,
    c.POINTER(c.c_uint8),
    c.c_size_t,
    c.c_char_p,
)
degseq_reader_read_graph = declare(
    "degseq_reader_read_graph",
    c.c_int32,
    degseq_reader,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_file),
)
degseq_reader_read_degrees = declare(
    "degseq_reader_read_degrees",
    c.c_int32,
    degseq_reader,
    degseq_progress_fn,
    c.c_void_p,
    c.POINTER(degseq_file),
)
degseq_reader_free = declare("degseq_reader_free", None, degseq_reader)
degseq_writer_new = declare("degseq_writer_new", c.c_int32, c.POINTER(degseq_writer))
degseq_writer_set = declare("degseq_writer_set", c.c_int32, degseq_writer, c.c_char_p, c.c_char_p)
degseq_writer_set_file = declare("degseq_writer_set_file", c.c_int32, degseq_writer, degseq_file)
degseq_writer_set_labels = declare(
    "degseq_writer_set_labels",
    c.c_int32,
    degseq_writer,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_writer_add_column = declare(
    "degseq_writer_add_column",
    c.c_int32,
    degseq_writer,
    c.c_char_p,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_writer_write_graph = declare(
    "degseq_writer_write_graph",
    c.c_int32,
    degseq_writer,
    degseq_graph,
    c.c_char_p,
)
degseq_writer_write_degrees = declare(
    "degseq_writer_write_degrees",
    c.c_int32,
    degseq_writer,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.c_char_p,
)
degseq_writer_bytes = declare("degseq_writer_bytes", c.POINTER(c.c_uint8), degseq_writer)
degseq_writer_byte_count = declare("degseq_writer_byte_count", c.c_size_t, degseq_writer)
degseq_writer_warning = declare("degseq_writer_warning", degseq_message, degseq_writer, c.c_size_t)
degseq_writer_free = declare("degseq_writer_free", None, degseq_writer)
degseq_judge_new = declare(
    "degseq_judge_new",
    c.c_int32,
    c.c_int32,
    c.c_size_t,
    c.c_size_t,
    c.POINTER(degseq_judge),
)
degseq_judge_set = declare("degseq_judge_set", c.c_int32, degseq_judge, c.c_char_p, c.c_char_p)
degseq_judge_add_numbers = declare(
    "degseq_judge_add_numbers",
    c.c_int32,
    degseq_judge,
    c.POINTER(c.c_double),
    c.c_size_t,
    c.c_size_t,
)
degseq_judge_add_texts = declare(
    "degseq_judge_add_texts",
    c.c_int32,
    degseq_judge,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_judge_set_names = declare(
    "degseq_judge_set_names",
    c.c_int32,
    degseq_judge,
    c.c_int32,
    c.POINTER(c.c_char_p),
    c.c_size_t,
)
degseq_judge_set_edges = declare(
    "degseq_judge_set_edges",
    c.c_int32,
    degseq_judge,
    c.POINTER(c.c_uint32),
    c.c_size_t,
    c.c_char_p,
)
degseq_judge_run = declare("degseq_judge_run", c.c_int32, degseq_judge, c.POINTER(degseq_verdict))
degseq_judge_free = declare("degseq_judge_free", None, degseq_judge)
degseq_verdict_form = declare("degseq_verdict_form", c.c_int32, degseq_verdict)
degseq_verdict_kind = declare("degseq_verdict_kind", c.c_int32, degseq_verdict)
degseq_verdict_is_assumed = declare("degseq_verdict_is_assumed", c.c_int32, degseq_verdict)
degseq_verdict_end = declare("degseq_verdict_end", c.c_size_t, degseq_verdict, c.c_size_t)
degseq_verdict_name_columns = declare("degseq_verdict_name_columns", c.c_size_t, degseq_verdict)
degseq_verdict_place_count = declare("degseq_verdict_place_count", c.c_size_t, degseq_verdict)
degseq_verdict_places = declare("degseq_verdict_places", c.POINTER(c.c_uint32), degseq_verdict)
degseq_verdict_source = declare("degseq_verdict_source", c.c_char_p, degseq_verdict)
degseq_verdict_warning = declare(
    "degseq_verdict_warning",
    degseq_message,
    degseq_verdict,
    c.c_size_t,
)
degseq_verdict_free = declare("degseq_verdict_free", None, degseq_verdict)
