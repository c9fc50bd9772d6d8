# Generated from degseq.h, which documents it all; `scripts/update-header` refreshes it.

const DEGSEQ_VERSION_MAJOR = 0
const DEGSEQ_VERSION_MINOR = 3
const DEGSEQ_VERSION_PATCH = 0
const DEGSEQ_ABI_VERSION = 1
const DEGSEQ_PART_NONE = 0
const DEGSEQ_PART_PROSE = 1
const DEGSEQ_PART_VERTEX = 2
const DEGSEQ_PART_EDGE = 3
const DEGSEQ_PART_COUNT = 4
const DEGSEQ_PART_TEXT = 5
const DEGSEQ_PART_OPTION = 6
const DEGSEQ_FIELD_NONE = 0
const DEGSEQ_FIELD_COUNT = 1
const DEGSEQ_FIELD_REAL = 2
const DEGSEQ_FIELD_FLAG = 3
const DEGSEQ_FIELD_TEXT = 4
const DEGSEQ_UNDIRECTED = 0
const DEGSEQ_DIRECTED = 1
const DEGSEQ_BIPARTITE = 2
const DEGSEQ_DEGREES_ALL = 0
const DEGSEQ_DEGREES_OUT = 1
const DEGSEQ_DEGREES_IN = 2
const DEGSEQ_METHOD_AUTO = 0
const DEGSEQ_METHOD_SWITCHING = 1
const DEGSEQ_METHOD_EXACT = 2
const DEGSEQ_METHOD_SEQUENTIAL = 3
const DEGSEQ_METHOD_CHAIN = 4
const DEGSEQ_METHOD_TRADES = 5
const DEGSEQ_HEURISTIC_TUNED = 0
const DEGSEQ_HEURISTIC_NAIVE = 1
const DEGSEQ_HEURISTIC_GKANTSIDIS = 2
const DEGSEQ_HEURISTIC_GEOMETRIC = 3
const DEGSEQ_HEURISTIC_OPTIMAL = 4
const DEGSEQ_HEURISTIC_DOUBLING = 5
const DEGSEQ_START_LOWEST = 0
const DEGSEQ_START_HIGHEST = 1
const DEGSEQ_START_RANDOM = 2
const DEGSEQ_SWITCH_REFUSE = 0
const DEGSEQ_SWITCH_ALLOW = 1
const DEGSEQ_SWITCH_ABORT = -1
const DEGSEQ_KEEP_CONNECTED = 1
const DEGSEQ_KEEP_TRIANGLES = 2
const DEGSEQ_KEEP_JOINT_DEGREES = 4
const DEGSEQ_KEEP_COMPONENT_SIZES = 8
const DEGSEQ_KEEP_PROJECTION_DEGREES = 16
const DEGSEQ_KEEP_RECIPROCITY = 32
const DEGSEQ_LAW_POWER = 0
const DEGSEQ_LAW_HEAVY_TAIL = 1
const DEGSEQ_LAW_BINOMIAL = 2
const DEGSEQ_LAW_REGULAR = 3
const DEGSEQ_REQUIRE_EVEN_SUM = 0
const DEGSEQ_REQUIRE_GRAPHICAL = 1
const DEGSEQ_REQUIRE_CONNECTABLE = 2
const DEGSEQ_OF_VERTICES = 0
const DEGSEQ_OF_EDGES = 1
const DEGSEQ_HOLDER_FRAME = 0
const DEGSEQ_HOLDER_ARRAY = 1
const DEGSEQ_HOLDER_GRAPH = 2
const DEGSEQ_HOLDER_DIGRAPH = 3
const DEGSEQ_JUDGED_ROWS = 50
const DEGSEQ_AXIS_ROWS = 0
const DEGSEQ_AXIS_COLUMNS = 1
const DEGSEQ_FORM_EDGES = 0
const DEGSEQ_FORM_MATRIX = 1
const DEGSEQ_FORM_GRAPH = 2
const DEGSEQ_OK = 0
const DEGSEQ_NULL_POINTER = 1
const DEGSEQ_INVALID_ARGUMENT = 2
const DEGSEQ_NOT_GRAPHICAL = 3
const DEGSEQ_NOT_CONNECTABLE = 4
const DEGSEQ_TOO_LARGE = 5
const DEGSEQ_OUT_OF_MEMORY = 6
const DEGSEQ_CANCELLED = 7
const DEGSEQ_BUFFER_TOO_SMALL = 8
const DEGSEQ_OUT_OF_REACH = 9
const DEGSEQ_NO_SUCH_FIELD = 10
const DEGSEQ_SYSTEM_ERROR = 11
const DEGSEQ_INTERNAL_ERROR = 12

struct degseq_analysis end
struct degseq_chain end
struct degseq_file end
struct degseq_graph end
struct degseq_judge end
struct degseq_message end
struct degseq_reader end
struct degseq_report end
struct degseq_rewirer end
struct degseq_sampler end
struct degseq_switch end
struct degseq_table end
struct degseq_verdict end
struct degseq_writer end

function degseq_status_name(status)
    return @ccall libdegseq.degseq_status_name(status::Int32)::Cstring
end

function degseq_last_error()
    return @ccall libdegseq.degseq_last_error()::Cstring
end

function degseq_version()
    return @ccall libdegseq.degseq_version()::Cstring
end

function degseq_abi_version()
    return @ccall libdegseq.degseq_abi_version()::UInt32
end

function degseq_last_message()
    return @ccall libdegseq.degseq_last_message()::Ptr{degseq_message}
end

function degseq_message_kind(message)
    return @ccall libdegseq.degseq_message_kind(message::Ptr{degseq_message})::Cstring
end

function degseq_message_text(message)
    return @ccall libdegseq.degseq_message_text(message::Ptr{degseq_message})::Cstring
end

function degseq_message_part_count(message)
    return @ccall libdegseq.degseq_message_part_count(message::Ptr{degseq_message})::Csize_t
end

function degseq_message_part_type(message, index)
    return @ccall libdegseq.degseq_message_part_type(
        message::Ptr{degseq_message},
        index::Csize_t,
    )::Int32
end

function degseq_message_part_name(message, index)
    return @ccall libdegseq.degseq_message_part_name(
        message::Ptr{degseq_message},
        index::Csize_t,
    )::Cstring
end

function degseq_message_part_text(message, index)
    return @ccall libdegseq.degseq_message_part_text(
        message::Ptr{degseq_message},
        index::Csize_t,
    )::Cstring
end

function degseq_message_part_number(message, index)
    return @ccall libdegseq.degseq_message_part_number(
        message::Ptr{degseq_message},
        index::Csize_t,
    )::UInt64
end

function degseq_message_part_value(message, index)
    return @ccall libdegseq.degseq_message_part_value(
        message::Ptr{degseq_message},
        index::Csize_t,
    )::Cstring
end

function degseq_message_free(message)
    return @ccall libdegseq.degseq_message_free(message::Ptr{degseq_message})::Cvoid
end

function degseq_report_field_count(report)
    return @ccall libdegseq.degseq_report_field_count(report::Ptr{degseq_report})::Csize_t
end

function degseq_report_field_name(report, index)
    return @ccall libdegseq.degseq_report_field_name(
        report::Ptr{degseq_report},
        index::Csize_t,
    )::Cstring
end

function degseq_report_field_type(report, index)
    return @ccall libdegseq.degseq_report_field_type(
        report::Ptr{degseq_report},
        index::Csize_t,
    )::Int32
end

function degseq_report_get_count(report, name, value)
    return @ccall libdegseq.degseq_report_get_count(
        report::Ptr{degseq_report},
        name::Cstring,
        value::Ptr{UInt64},
    )::Int32
end

function degseq_report_get_real(report, name, value)
    return @ccall libdegseq.degseq_report_get_real(
        report::Ptr{degseq_report},
        name::Cstring,
        value::Ptr{Float64},
    )::Int32
end

function degseq_report_get_text(report, name, value)
    return @ccall libdegseq.degseq_report_get_text(
        report::Ptr{degseq_report},
        name::Cstring,
        value::Ptr{Ptr{UInt8}},
    )::Int32
end

function degseq_report_warning_count(report)
    return @ccall libdegseq.degseq_report_warning_count(report::Ptr{degseq_report})::Csize_t
end

function degseq_report_warning(report, index)
    return @ccall libdegseq.degseq_report_warning(
        report::Ptr{degseq_report},
        index::Csize_t,
    )::Ptr{degseq_message}
end

function degseq_report_json(report)
    return @ccall libdegseq.degseq_report_json(report::Ptr{degseq_report})::Cstring
end

function degseq_report_free(report)
    return @ccall libdegseq.degseq_report_free(report::Ptr{degseq_report})::Cvoid
end

function degseq_graph_new(kind, vertex_count, left_count, edges, edge_count, graph)
    return @ccall libdegseq.degseq_graph_new(
        kind::Int32,
        vertex_count::Csize_t,
        left_count::Csize_t,
        edges::Ptr{UInt32},
        edge_count::Csize_t,
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_graph_new_simplified(kind, vertex_count, left_count, edges, edge_count, kept, graph)
    return @ccall libdegseq.degseq_graph_new_simplified(
        kind::Int32,
        vertex_count::Csize_t,
        left_count::Csize_t,
        edges::Ptr{UInt32},
        edge_count::Csize_t,
        kept::Ptr{UInt32},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_graph_copy(graph, copy)
    return @ccall libdegseq.degseq_graph_copy(
        graph::Ptr{degseq_graph},
        copy::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_graph_kind(graph)
    return @ccall libdegseq.degseq_graph_kind(graph::Ptr{degseq_graph})::Int32
end

function degseq_graph_vertex_count(graph)
    return @ccall libdegseq.degseq_graph_vertex_count(graph::Ptr{degseq_graph})::Csize_t
end

function degseq_graph_left_count(graph)
    return @ccall libdegseq.degseq_graph_left_count(graph::Ptr{degseq_graph})::Csize_t
end

function degseq_graph_edge_count(graph)
    return @ccall libdegseq.degseq_graph_edge_count(graph::Ptr{degseq_graph})::Csize_t
end

function degseq_graph_edges(graph)
    return @ccall libdegseq.degseq_graph_edges(graph::Ptr{degseq_graph})::Ptr{UInt32}
end

function degseq_graph_copy_edges(graph, buffer, capacity)
    return @ccall libdegseq.degseq_graph_copy_edges(
        graph::Ptr{degseq_graph},
        buffer::Ptr{UInt32},
        capacity::Csize_t,
    )::Int32
end

function degseq_graph_copy_csr(graph, offsets, offsets_capacity, neighbours, neighbours_capacity)
    return @ccall libdegseq.degseq_graph_copy_csr(
        graph::Ptr{degseq_graph},
        offsets::Ptr{UInt32},
        offsets_capacity::Csize_t,
        neighbours::Ptr{UInt32},
        neighbours_capacity::Csize_t,
    )::Int32
end

function degseq_graph_copy_degrees(graph, mode, buffer, capacity)
    return @ccall libdegseq.degseq_graph_copy_degrees(
        graph::Ptr{degseq_graph},
        mode::Int32,
        buffer::Ptr{UInt32},
        capacity::Csize_t,
    )::Int32
end

function degseq_graph_report(graph)
    return @ccall libdegseq.degseq_graph_report(graph::Ptr{degseq_graph})::Ptr{degseq_report}
end

function degseq_graph_set_origin(graph, source, is_assumed, further, count)
    return @ccall libdegseq.degseq_graph_set_origin(
        graph::Ptr{degseq_graph},
        source::Cstring,
        is_assumed::Int32,
        further::Ptr{Ptr{UInt8}},
        count::Csize_t,
    )::Int32
end

function degseq_graph_reading(graph)
    return @ccall libdegseq.degseq_graph_reading(graph::Ptr{degseq_graph})::Cstring
end

function degseq_graph_free(graph)
    return @ccall libdegseq.degseq_graph_free(graph::Ptr{degseq_graph})::Cvoid
end

function degseq_sampler_new(degrees, n, sampler)
    return @ccall libdegseq.degseq_sampler_new(
        degrees::Ptr{UInt32},
        n::Csize_t,
        sampler::Ptr{Ptr{degseq_sampler}},
    )::Int32
end

function degseq_sampler_set_seed(sampler, seed)
    return @ccall libdegseq.degseq_sampler_set_seed(
        sampler::Ptr{degseq_sampler},
        seed::UInt64,
    )::Int32
end

function degseq_sampler_set_next_index(sampler, index)
    return @ccall libdegseq.degseq_sampler_set_next_index(
        sampler::Ptr{degseq_sampler},
        index::UInt64,
    )::Int32
end

function degseq_sampler_set_progress(sampler, progress, user_data)
    return @ccall libdegseq.degseq_sampler_set_progress(
        sampler::Ptr{degseq_sampler},
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_sampler_set(sampler, name, value)
    return @ccall libdegseq.degseq_sampler_set(
        sampler::Ptr{degseq_sampler},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_sampler_set_method(sampler, method)
    return @ccall libdegseq.degseq_sampler_set_method(
        sampler::Ptr{degseq_sampler},
        method::Int32,
    )::Int32
end

function degseq_sampler_set_connected(sampler, connected)
    return @ccall libdegseq.degseq_sampler_set_connected(
        sampler::Ptr{degseq_sampler},
        connected::Int32,
    )::Int32
end

function degseq_sampler_set_swaps_per_edge(sampler, swaps_per_edge)
    return @ccall libdegseq.degseq_sampler_set_swaps_per_edge(
        sampler::Ptr{degseq_sampler},
        swaps_per_edge::Float64,
    )::Int32
end

function degseq_sampler_set_heuristic(sampler, heuristic)
    return @ccall libdegseq.degseq_sampler_set_heuristic(
        sampler::Ptr{degseq_sampler},
        heuristic::Int32,
    )::Int32
end

function degseq_sampler_set_start(sampler, start)
    return @ccall libdegseq.degseq_sampler_set_start(
        sampler::Ptr{degseq_sampler},
        start::Int32,
    )::Int32
end

function degseq_sampler_set_max_attempts(sampler, max_attempts)
    return @ccall libdegseq.degseq_sampler_set_max_attempts(
        sampler::Ptr{degseq_sampler},
        max_attempts::UInt64,
    )::Int32
end

function degseq_sampler_set_threads(sampler, threads)
    return @ccall libdegseq.degseq_sampler_set_threads(
        sampler::Ptr{degseq_sampler},
        threads::UInt32,
    )::Int32
end

function degseq_sampler_run(sampler, graph)
    return @ccall libdegseq.degseq_sampler_run(
        sampler::Ptr{degseq_sampler},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_sampler_run_batch(sampler, count, graphs)
    return @ccall libdegseq.degseq_sampler_run_batch(
        sampler::Ptr{degseq_sampler},
        count::Csize_t,
        graphs::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_sampler_free(sampler)
    return @ccall libdegseq.degseq_sampler_free(sampler::Ptr{degseq_sampler})::Cvoid
end

function degseq_switch_has_edge(proposal, u, v)
    return @ccall libdegseq.degseq_switch_has_edge(
        proposal::Ptr{degseq_switch},
        u::UInt32,
        v::UInt32,
    )::Int32
end

function degseq_switch_degree(proposal, vertex)
    return @ccall libdegseq.degseq_switch_degree(
        proposal::Ptr{degseq_switch},
        vertex::UInt32,
    )::Csize_t
end

function degseq_switch_in_degree(proposal, vertex)
    return @ccall libdegseq.degseq_switch_in_degree(
        proposal::Ptr{degseq_switch},
        vertex::UInt32,
    )::Csize_t
end

function degseq_switch_copy_neighbours(proposal, vertex, buffer, capacity)
    return @ccall libdegseq.degseq_switch_copy_neighbours(
        proposal::Ptr{degseq_switch},
        vertex::UInt32,
        buffer::Ptr{UInt32},
        capacity::Csize_t,
    )::Int32
end

function degseq_switch_copy_predecessors(proposal, vertex, buffer, capacity)
    return @ccall libdegseq.degseq_switch_copy_predecessors(
        proposal::Ptr{degseq_switch},
        vertex::UInt32,
        buffer::Ptr{UInt32},
        capacity::Csize_t,
    )::Int32
end

function degseq_check_directed(out_degrees, in_degrees, n)
    return @ccall libdegseq.degseq_check_directed(
        out_degrees::Ptr{UInt32},
        in_degrees::Ptr{UInt32},
        n::Csize_t,
    )::Int32
end

function degseq_check_bipartite(left_degrees, left_count, right_degrees, right_count)
    return @ccall libdegseq.degseq_check_bipartite(
        left_degrees::Ptr{UInt32},
        left_count::Csize_t,
        right_degrees::Ptr{UInt32},
        right_count::Csize_t,
    )::Int32
end

function degseq_rewirer_new(graph, rewirer)
    return @ccall libdegseq.degseq_rewirer_new(
        graph::Ptr{degseq_graph},
        rewirer::Ptr{Ptr{degseq_rewirer}},
    )::Int32
end

function degseq_rewirer_new_directed(out_degrees, in_degrees, n, rewirer)
    return @ccall libdegseq.degseq_rewirer_new_directed(
        out_degrees::Ptr{UInt32},
        in_degrees::Ptr{UInt32},
        n::Csize_t,
        rewirer::Ptr{Ptr{degseq_rewirer}},
    )::Int32
end

function degseq_rewirer_new_bipartite(left_degrees, left_count, right_degrees, right_count, rewirer)
    return @ccall libdegseq.degseq_rewirer_new_bipartite(
        left_degrees::Ptr{UInt32},
        left_count::Csize_t,
        right_degrees::Ptr{UInt32},
        right_count::Csize_t,
        rewirer::Ptr{Ptr{degseq_rewirer}},
    )::Int32
end

function degseq_rewirer_set_seed(rewirer, seed)
    return @ccall libdegseq.degseq_rewirer_set_seed(
        rewirer::Ptr{degseq_rewirer},
        seed::UInt64,
    )::Int32
end

function degseq_rewirer_set_next_index(rewirer, index)
    return @ccall libdegseq.degseq_rewirer_set_next_index(
        rewirer::Ptr{degseq_rewirer},
        index::UInt64,
    )::Int32
end

function degseq_rewirer_set_progress(rewirer, progress, user_data)
    return @ccall libdegseq.degseq_rewirer_set_progress(
        rewirer::Ptr{degseq_rewirer},
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_rewirer_set(rewirer, name, value)
    return @ccall libdegseq.degseq_rewirer_set(
        rewirer::Ptr{degseq_rewirer},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_rewirer_set_array(rewirer, name, numbers, count)
    return @ccall libdegseq.degseq_rewirer_set_array(
        rewirer::Ptr{degseq_rewirer},
        name::Cstring,
        numbers::Ptr{Float64},
        count::Csize_t,
    )::Int32
end

function degseq_rewirer_set_method(rewirer, method)
    return @ccall libdegseq.degseq_rewirer_set_method(
        rewirer::Ptr{degseq_rewirer},
        method::Int32,
    )::Int32
end

function degseq_rewirer_set_k(rewirer, k)
    return @ccall libdegseq.degseq_rewirer_set_k(rewirer::Ptr{degseq_rewirer}, k::UInt32)::Int32
end

function degseq_rewirer_set_keep(rewirer, flags)
    return @ccall libdegseq.degseq_rewirer_set_keep(
        rewirer::Ptr{degseq_rewirer},
        flags::UInt32,
    )::Int32
end

function degseq_rewirer_set_edge_types(rewirer, types, count)
    return @ccall libdegseq.degseq_rewirer_set_edge_types(
        rewirer::Ptr{degseq_rewirer},
        types::Ptr{UInt32},
        count::Csize_t,
    )::Int32
end

function degseq_rewirer_set_constraint(rewirer, constraint, user_data)
    return @ccall libdegseq.degseq_rewirer_set_constraint(
        rewirer::Ptr{degseq_rewirer},
        constraint::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_rewirer_set_swaps_per_edge(rewirer, swaps_per_edge)
    return @ccall libdegseq.degseq_rewirer_set_swaps_per_edge(
        rewirer::Ptr{degseq_rewirer},
        swaps_per_edge::Float64,
    )::Int32
end

function degseq_rewirer_set_threads(rewirer, threads)
    return @ccall libdegseq.degseq_rewirer_set_threads(
        rewirer::Ptr{degseq_rewirer},
        threads::UInt32,
    )::Int32
end

function degseq_rewirer_run(rewirer, graph)
    return @ccall libdegseq.degseq_rewirer_run(
        rewirer::Ptr{degseq_rewirer},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_rewirer_run_batch(rewirer, count, graphs)
    return @ccall libdegseq.degseq_rewirer_run_batch(
        rewirer::Ptr{degseq_rewirer},
        count::Csize_t,
        graphs::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_rewirer_free(rewirer)
    return @ccall libdegseq.degseq_rewirer_free(rewirer::Ptr{degseq_rewirer})::Cvoid
end

function degseq_check(degrees, n, connected)
    return @ccall libdegseq.degseq_check(degrees::Ptr{UInt32}, n::Csize_t, connected::Int32)::Int32
end

function degseq_random_seed(seed)
    return @ccall libdegseq.degseq_random_seed(seed::Ptr{UInt64})::Int32
end

function degseq_draw_degrees(
    law,
    exponent,
    min,
    max,
    mean,
    requirement,
    max_draws,
    seed,
    progress,
    user_data,
    n,
    degrees,
    report,
)
    return @ccall libdegseq.degseq_draw_degrees(
        law::Int32,
        exponent::Float64,
        min::UInt32,
        max::UInt32,
        mean::Float64,
        requirement::Int32,
        max_draws::UInt64,
        seed::UInt64,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        n::Csize_t,
        degrees::Ptr{UInt32},
        report::Ptr{Ptr{degseq_report}},
    )::Int32
end

function degseq_erased_configuration(degrees, n, seed, progress, user_data, graph)
    return @ccall libdegseq.degseq_erased_configuration(
        degrees::Ptr{UInt32},
        n::Csize_t,
        seed::UInt64,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_count_graphs(
    degrees,
    n,
    connected,
    samples,
    seed,
    threads,
    progress,
    user_data,
    report,
)
    return @ccall libdegseq.degseq_count_graphs(
        degrees::Ptr{UInt32},
        n::Csize_t,
        connected::Int32,
        samples::UInt64,
        seed::UInt64,
        threads::UInt32,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        report::Ptr{Ptr{degseq_report}},
    )::Int32
end

function degseq_sampler_chain(sampler, index, chain)
    return @ccall libdegseq.degseq_sampler_chain(
        sampler::Ptr{degseq_sampler},
        index::UInt64,
        chain::Ptr{Ptr{degseq_chain}},
    )::Int32
end

function degseq_rewirer_chain(rewirer, index, chain)
    return @ccall libdegseq.degseq_rewirer_chain(
        rewirer::Ptr{degseq_rewirer},
        index::UInt64,
        chain::Ptr{Ptr{degseq_chain}},
    )::Int32
end

function degseq_chain_advance(chain, swaps_per_edge, progress, user_data)
    return @ccall libdegseq.degseq_chain_advance(
        chain::Ptr{degseq_chain},
        swaps_per_edge::Float64,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_chain_graph(chain, graph)
    return @ccall libdegseq.degseq_chain_graph(
        chain::Ptr{degseq_chain},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_chain_free(chain)
    return @ccall libdegseq.degseq_chain_free(chain::Ptr{degseq_chain})::Cvoid
end

function degseq_table_row_count(table)
    return @ccall libdegseq.degseq_table_row_count(table::Ptr{degseq_table})::Csize_t
end

function degseq_table_column_count(table)
    return @ccall libdegseq.degseq_table_column_count(table::Ptr{degseq_table})::Csize_t
end

function degseq_table_column_name(table, column)
    return @ccall libdegseq.degseq_table_column_name(
        table::Ptr{degseq_table},
        column::Csize_t,
    )::Cstring
end

function degseq_table_column_type(table, column)
    return @ccall libdegseq.degseq_table_column_type(
        table::Ptr{degseq_table},
        column::Csize_t,
    )::Int32
end

function degseq_table_reals(table, column)
    return @ccall libdegseq.degseq_table_reals(
        table::Ptr{degseq_table},
        column::Csize_t,
    )::Ptr{Float64}
end

function degseq_table_text(table, column, row)
    return @ccall libdegseq.degseq_table_text(
        table::Ptr{degseq_table},
        column::Csize_t,
        row::Csize_t,
    )::Cstring
end

function degseq_table_free(table)
    return @ccall libdegseq.degseq_table_free(table::Ptr{degseq_table})::Cvoid
end

function degseq_graph_columns(graph, owner, table)
    return @ccall libdegseq.degseq_graph_columns(
        graph::Ptr{degseq_graph},
        owner::Int32,
        table::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_graph_set_numbers(graph, owner, name, numbers, count)
    return @ccall libdegseq.degseq_graph_set_numbers(
        graph::Ptr{degseq_graph},
        owner::Int32,
        name::Cstring,
        numbers::Ptr{Float64},
        count::Csize_t,
    )::Int32
end

function degseq_graph_set_texts(graph, owner, name, cells, count)
    return @ccall libdegseq.degseq_graph_set_texts(
        graph::Ptr{degseq_graph},
        owner::Int32,
        name::Cstring,
        cells::Ptr{Ptr{UInt8}},
        count::Csize_t,
    )::Int32
end

function degseq_names(topic, table)
    return @ccall libdegseq.degseq_names(topic::Cstring, table::Ptr{Ptr{degseq_table}})::Int32
end

function degseq_rewirer_rich_club(rewirer, copies, report, summary, series)
    return @ccall libdegseq.degseq_rewirer_rich_club(
        rewirer::Ptr{degseq_rewirer},
        copies::UInt64,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_rewirer_pairs(rewirer, table, copies, report, summary)
    return @ccall libdegseq.degseq_rewirer_pairs(
        rewirer::Ptr{degseq_rewirer},
        table::Cstring,
        copies::UInt64,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_analysis_new(analysis)
    return @ccall libdegseq.degseq_analysis_new(analysis::Ptr{Ptr{degseq_analysis}})::Int32
end

function degseq_analysis_set(analysis, name, value)
    return @ccall libdegseq.degseq_analysis_set(
        analysis::Ptr{degseq_analysis},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_analysis_add_metric(analysis, name, metric, user_data)
    return @ccall libdegseq.degseq_analysis_add_metric(
        analysis::Ptr{degseq_analysis},
        name::Cstring,
        metric::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_analysis_add_metrics(analysis, names, count, metric, user_data)
    return @ccall libdegseq.degseq_analysis_add_metrics(
        analysis::Ptr{degseq_analysis},
        names::Ptr{Ptr{UInt8}},
        count::Csize_t,
        metric::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
    )::Int32
end

function degseq_analysis_free(analysis)
    return @ccall libdegseq.degseq_analysis_free(analysis::Ptr{degseq_analysis})::Cvoid
end

function degseq_graph_measure(graph, metrics, sources, seed, threads, progress, user_data, report)
    return @ccall libdegseq.degseq_graph_measure(
        graph::Ptr{degseq_graph},
        metrics::Cstring,
        sources::Csize_t,
        seed::UInt64,
        threads::UInt32,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        report::Ptr{Ptr{degseq_report}},
    )::Int32
end

function degseq_graph_component_sizes(graph, table)
    return @ccall libdegseq.degseq_graph_component_sizes(
        graph::Ptr{degseq_graph},
        table::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_sampler_converge(
    sampler,
    metrics,
    sources,
    max_swaps_per_edge,
    report,
    summary,
    series,
)
    return @ccall libdegseq.degseq_sampler_converge(
        sampler::Ptr{degseq_sampler},
        metrics::Cstring,
        sources::Csize_t,
        max_swaps_per_edge::Float64,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_rewirer_find_k(
    rewirer,
    metrics,
    sources,
    max_swaps_per_edge,
    max_k,
    report,
    summary,
    series,
)
    return @ccall libdegseq.degseq_rewirer_find_k(
        rewirer::Ptr{degseq_rewirer},
        metrics::Cstring,
        sources::Csize_t,
        max_swaps_per_edge::Float64,
        max_k::UInt32,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_rewirer_null_model(rewirer, metrics, sources, copies, report, summary, series)
    return @ccall libdegseq.degseq_rewirer_null_model(
        rewirer::Ptr{degseq_rewirer},
        metrics::Cstring,
        sources::Csize_t,
        copies::UInt64,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_analysis_measure(analysis, graph, seed, threads, progress, user_data, report)
    return @ccall libdegseq.degseq_analysis_measure(
        analysis::Ptr{degseq_analysis},
        graph::Ptr{degseq_graph},
        seed::UInt64,
        threads::UInt32,
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        report::Ptr{Ptr{degseq_report}},
    )::Int32
end

function degseq_analysis_converge(analysis, sampler, report, summary, series)
    return @ccall libdegseq.degseq_analysis_converge(
        analysis::Ptr{degseq_analysis},
        sampler::Ptr{degseq_sampler},
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_analysis_converge_from(analysis, sampler, start, report, summary, series)
    return @ccall libdegseq.degseq_analysis_converge_from(
        analysis::Ptr{degseq_analysis},
        sampler::Ptr{degseq_sampler},
        start::Ptr{degseq_graph},
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_analysis_find_k(analysis, rewirer, report, summary, series)
    return @ccall libdegseq.degseq_analysis_find_k(
        analysis::Ptr{degseq_analysis},
        rewirer::Ptr{degseq_rewirer},
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_analysis_null_model(analysis, rewirer, copies, report, summary, series)
    return @ccall libdegseq.degseq_analysis_null_model(
        analysis::Ptr{degseq_analysis},
        rewirer::Ptr{degseq_rewirer},
        copies::UInt64,
        report::Ptr{Ptr{degseq_report}},
        summary::Ptr{Ptr{degseq_table}},
        series::Ptr{Ptr{degseq_table}},
    )::Int32
end

function degseq_file_kind(file)
    return @ccall libdegseq.degseq_file_kind(file::Ptr{degseq_file})::Int32
end

function degseq_file_graph(file, graph)
    return @ccall libdegseq.degseq_file_graph(
        file::Ptr{degseq_file},
        graph::Ptr{Ptr{degseq_graph}},
    )::Int32
end

function degseq_file_degree_count(file, side)
    return @ccall libdegseq.degseq_file_degree_count(file::Ptr{degseq_file}, side::Csize_t)::Csize_t
end

function degseq_file_degrees(file, side)
    return @ccall libdegseq.degseq_file_degrees(file::Ptr{degseq_file}, side::Csize_t)::Ptr{UInt32}
end

function degseq_file_label_count(file)
    return @ccall libdegseq.degseq_file_label_count(file::Ptr{degseq_file})::Csize_t
end

function degseq_file_labels(file)
    return @ccall libdegseq.degseq_file_labels(file::Ptr{degseq_file})::Ptr{Ptr{UInt8}}
end

function degseq_file_column_count(file)
    return @ccall libdegseq.degseq_file_column_count(file::Ptr{degseq_file})::Csize_t
end

function degseq_file_column_name(file, column)
    return @ccall libdegseq.degseq_file_column_name(
        file::Ptr{degseq_file},
        column::Csize_t,
    )::Cstring
end

function degseq_file_column(file, column)
    return @ccall libdegseq.degseq_file_column(
        file::Ptr{degseq_file},
        column::Csize_t,
    )::Ptr{Ptr{UInt8}}
end

function degseq_file_format(file)
    return @ccall libdegseq.degseq_file_format(file::Ptr{degseq_file})::Cstring
end

function degseq_file_reading(file)
    return @ccall libdegseq.degseq_file_reading(file::Ptr{degseq_file})::Cstring
end

function degseq_file_source(file)
    return @ccall libdegseq.degseq_file_source(file::Ptr{degseq_file})::Cstring
end

function degseq_file_is_assumed(file)
    return @ccall libdegseq.degseq_file_is_assumed(file::Ptr{degseq_file})::Int32
end

function degseq_file_dropped_loops(file)
    return @ccall libdegseq.degseq_file_dropped_loops(file::Ptr{degseq_file})::Csize_t
end

function degseq_file_dropped_repeats(file)
    return @ccall libdegseq.degseq_file_dropped_repeats(file::Ptr{degseq_file})::Csize_t
end

function degseq_file_warning(file, index)
    return @ccall libdegseq.degseq_file_warning(
        file::Ptr{degseq_file},
        index::Csize_t,
    )::Ptr{degseq_message}
end

function degseq_file_note(file, index)
    return @ccall libdegseq.degseq_file_note(
        file::Ptr{degseq_file},
        index::Csize_t,
    )::Ptr{degseq_message}
end

function degseq_file_free(file)
    return @ccall libdegseq.degseq_file_free(file::Ptr{degseq_file})::Cvoid
end

function degseq_reader_new(reader)
    return @ccall libdegseq.degseq_reader_new(reader::Ptr{Ptr{degseq_reader}})::Int32
end

function degseq_reader_set(reader, name, value)
    return @ccall libdegseq.degseq_reader_set(
        reader::Ptr{degseq_reader},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_reader_add_path(reader, path)
    return @ccall libdegseq.degseq_reader_add_path(reader::Ptr{degseq_reader}, path::Cstring)::Int32
end

function degseq_reader_add_bytes(reader, bytes, length, name)
    return @ccall libdegseq.degseq_reader_add_bytes(
        reader::Ptr{degseq_reader},
        bytes::Ptr{UInt8},
        length::Csize_t,
        name::Cstring,
    )::Int32
end

function degseq_reader_read_graph(reader, progress, user_data, file)
    return @ccall libdegseq.degseq_reader_read_graph(
        reader::Ptr{degseq_reader},
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        file::Ptr{Ptr{degseq_file}},
    )::Int32
end

function degseq_reader_read_degrees(reader, progress, user_data, file)
    return @ccall libdegseq.degseq_reader_read_degrees(
        reader::Ptr{degseq_reader},
        progress::Ptr{Cvoid},
        user_data::Ptr{Cvoid},
        file::Ptr{Ptr{degseq_file}},
    )::Int32
end

function degseq_reader_free(reader)
    return @ccall libdegseq.degseq_reader_free(reader::Ptr{degseq_reader})::Cvoid
end

function degseq_writer_new(writer)
    return @ccall libdegseq.degseq_writer_new(writer::Ptr{Ptr{degseq_writer}})::Int32
end

function degseq_writer_set(writer, name, value)
    return @ccall libdegseq.degseq_writer_set(
        writer::Ptr{degseq_writer},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_writer_set_file(writer, file)
    return @ccall libdegseq.degseq_writer_set_file(
        writer::Ptr{degseq_writer},
        file::Ptr{degseq_file},
    )::Int32
end

function degseq_writer_set_labels(writer, labels, count)
    return @ccall libdegseq.degseq_writer_set_labels(
        writer::Ptr{degseq_writer},
        labels::Ptr{Ptr{UInt8}},
        count::Csize_t,
    )::Int32
end

function degseq_writer_add_column(writer, name, cells, count)
    return @ccall libdegseq.degseq_writer_add_column(
        writer::Ptr{degseq_writer},
        name::Cstring,
        cells::Ptr{Ptr{UInt8}},
        count::Csize_t,
    )::Int32
end

function degseq_writer_write_graph(writer, graph, path)
    return @ccall libdegseq.degseq_writer_write_graph(
        writer::Ptr{degseq_writer},
        graph::Ptr{degseq_graph},
        path::Cstring,
    )::Int32
end

function degseq_writer_write_degrees(writer, degrees, n, path)
    return @ccall libdegseq.degseq_writer_write_degrees(
        writer::Ptr{degseq_writer},
        degrees::Ptr{UInt32},
        n::Csize_t,
        path::Cstring,
    )::Int32
end

function degseq_writer_bytes(writer)
    return @ccall libdegseq.degseq_writer_bytes(writer::Ptr{degseq_writer})::Ptr{UInt8}
end

function degseq_writer_byte_count(writer)
    return @ccall libdegseq.degseq_writer_byte_count(writer::Ptr{degseq_writer})::Csize_t
end

function degseq_writer_warning(writer, index)
    return @ccall libdegseq.degseq_writer_warning(
        writer::Ptr{degseq_writer},
        index::Csize_t,
    )::Ptr{degseq_message}
end

function degseq_writer_free(writer)
    return @ccall libdegseq.degseq_writer_free(writer::Ptr{degseq_writer})::Cvoid
end

function degseq_judge_new(holder, rows, columns, judge)
    return @ccall libdegseq.degseq_judge_new(
        holder::Int32,
        rows::Csize_t,
        columns::Csize_t,
        judge::Ptr{Ptr{degseq_judge}},
    )::Int32
end

function degseq_judge_set(judge, name, value)
    return @ccall libdegseq.degseq_judge_set(
        judge::Ptr{degseq_judge},
        name::Cstring,
        value::Cstring,
    )::Int32
end

function degseq_judge_add_numbers(judge, cells, rows, columns)
    return @ccall libdegseq.degseq_judge_add_numbers(
        judge::Ptr{degseq_judge},
        cells::Ptr{Float64},
        rows::Csize_t,
        columns::Csize_t,
    )::Int32
end

function degseq_judge_add_texts(judge, cells, rows)
    return @ccall libdegseq.degseq_judge_add_texts(
        judge::Ptr{degseq_judge},
        cells::Ptr{Ptr{UInt8}},
        rows::Csize_t,
    )::Int32
end

function degseq_judge_set_names(judge, axis, names, count)
    return @ccall libdegseq.degseq_judge_set_names(
        judge::Ptr{degseq_judge},
        axis::Int32,
        names::Ptr{Ptr{UInt8}},
        count::Csize_t,
    )::Int32
end

function degseq_judge_set_edges(judge, edges, edge_count, own_attribute)
    return @ccall libdegseq.degseq_judge_set_edges(
        judge::Ptr{degseq_judge},
        edges::Ptr{UInt32},
        edge_count::Csize_t,
        own_attribute::Cstring,
    )::Int32
end

function degseq_judge_run(judge, verdict)
    return @ccall libdegseq.degseq_judge_run(
        judge::Ptr{degseq_judge},
        verdict::Ptr{Ptr{degseq_verdict}},
    )::Int32
end

function degseq_judge_free(judge)
    return @ccall libdegseq.degseq_judge_free(judge::Ptr{degseq_judge})::Cvoid
end

function degseq_verdict_form(verdict)
    return @ccall libdegseq.degseq_verdict_form(verdict::Ptr{degseq_verdict})::Int32
end

function degseq_verdict_kind(verdict)
    return @ccall libdegseq.degseq_verdict_kind(verdict::Ptr{degseq_verdict})::Int32
end

function degseq_verdict_is_assumed(verdict)
    return @ccall libdegseq.degseq_verdict_is_assumed(verdict::Ptr{degseq_verdict})::Int32
end

function degseq_verdict_end(verdict, end_)
    return @ccall libdegseq.degseq_verdict_end(verdict::Ptr{degseq_verdict}, end_::Csize_t)::Csize_t
end

function degseq_verdict_name_columns(verdict)
    return @ccall libdegseq.degseq_verdict_name_columns(verdict::Ptr{degseq_verdict})::Csize_t
end

function degseq_verdict_place_count(verdict)
    return @ccall libdegseq.degseq_verdict_place_count(verdict::Ptr{degseq_verdict})::Csize_t
end

function degseq_verdict_places(verdict)
    return @ccall libdegseq.degseq_verdict_places(verdict::Ptr{degseq_verdict})::Ptr{UInt32}
end

function degseq_verdict_source(verdict)
    return @ccall libdegseq.degseq_verdict_source(verdict::Ptr{degseq_verdict})::Cstring
end

function degseq_verdict_warning(verdict, index)
    return @ccall libdegseq.degseq_verdict_warning(
        verdict::Ptr{degseq_verdict},
        index::Csize_t,
    )::Ptr{degseq_message}
end

function degseq_verdict_free(verdict)
    return @ccall libdegseq.degseq_verdict_free(verdict::Ptr{degseq_verdict})::Cvoid
end
