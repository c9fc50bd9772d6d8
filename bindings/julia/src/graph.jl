# Graphs between the library and Julia. Ids are shifted by one here and in constraint.jl.

# How a graph was taken from a file or a matrix, for the field `:reading` of reports.
struct Origin
    source::String
    is_assumed::Bool
    # The names of the columns that its edges had.
    further::Vector{String}
end

"""
    EdgeGraph(vertex_count, edges; kind = :undirected, left_count = 0)

A simple graph as plain data: `vertex_count`, `edges` (pairs of ids from 1), `kind`, `left_count`
and `report`. `kind` may also be `:directed`, or `:bipartite`, where each edge leads from one of the
first `left_count` vertices to one of the others. A loop or a repeated edge throws.

With Graphs.jl loaded, `SimpleGraph(graph)`, `SimpleDiGraph(graph)` and `EdgeGraph(graph)` convert.
"""
struct EdgeGraph
    vertex_count::Int
    edges::Vector{Tuple{Int,Int}}
    kind::Symbol
    left_count::Int
    report::Report
    origin::Union{Origin,Nothing}
end

function EdgeGraph(vertex_count, edges, kind, left_count, report)
    return EdgeGraph(vertex_count, edges, kind, left_count, report, nothing)
end

function with_origin(graph::EdgeGraph, origin::Origin)
    return EdgeGraph(graph.vertex_count, graph.edges, graph.kind, graph.left_count, graph.report, origin)
end

const KINDS = (
    undirected = DEGSEQ_UNDIRECTED,
    directed = DEGSEQ_DIRECTED,
    bipartite = DEGSEQ_BIPARTITE,
)

release(graph::Ptr{degseq_graph}) = degseq_graph_free(graph)

function EdgeGraph(vertex_count::Integer, edges; kind = :undirected, left_count = 0)
    return consume(copy_graph, open_graph(vertex_count, edges, kind, left_count))
end

"""
    simplified_graph(vertex_count, edges; kind = :undirected, left_count = 0)

As [`EdgeGraph`](@ref), but drops loops, and all copies of an edge but the first. Gives
`(; graph, kept)`, with the position in `edges` of each edge of the graph.
"""
function simplified_graph(vertex_count::Integer, edges; kind = :undirected, left_count = 0)
    code, vertices, left, ends = graph_parts(vertex_count, edges, kind, left_count)
    kept = Vector{UInt32}(undef, div(length(ends), 2))
    handle = open_handle(degseq_graph) do out
        check(degseq_graph_new_simplified(code, vertices, left, ends, length(kept), kept, out))
    end
    graph = consume(copy_graph, handle)
    return (graph = graph, kept = Int[Int(kept[i]) + 1 for i in eachindex(graph.edges)])
end

function graph_parts(vertex_count, edges, kind, left_count)
    vertices = whole(UInt32, vertex_count, "vertex_count")
    left = whole(UInt32, left_count, "left_count")
    code = choice(KINDS, kind, "kind")
    ends = UInt32[]
    for (position, edge) in enumerate(edges)
        length(edge) == 2 || throw(ArgumentError("edges[$position] is not a pair"))
        for vertex in edge
            fault = fault_of(vertex, 1, vertices)
            fault === nothing || throw(ArgumentError("an end of edges[$position] is $fault"))
            push!(ends, vertex - 1)
        end
    end
    return code, vertices, left, ends
end

function open_graph(vertex_count, edges, kind, left_count)
    code, vertices, left, ends = graph_parts(vertex_count, edges, kind, left_count)
    return open_handle(degseq_graph) do out
        check(degseq_graph_new(code, vertices, left, ends, div(length(ends), 2), out))
    end
end

function open_graph(graph::EdgeGraph)
    handle = open_graph(graph.vertex_count, graph.edges, graph.kind, graph.left_count)
    origin = graph.origin
    if origin !== nothing
        further = origin.further
        check(degseq_graph_set_origin(handle, origin.source, origin.is_assumed, further, length(further)))
    end
    return handle
end

# Any other graph that converts, such as one of Graphs.jl.
open_graph(graph) = open_graph(EdgeGraph(graph))

# A result in the form of the input that it came from. The Graphs.jl extension adds a method.
in_form_of(input, result::EdgeGraph) = result

# `handle` may also be a pointer that the library lends.
function copy_graph(handle)
    edge_count = Int(degseq_graph_edge_count(handle))
    ends = Vector{UInt32}(undef, 2 * edge_count)
    check(degseq_graph_copy_edges(handle, ends, edge_count))
    edges = Tuple{Int,Int}[(ends[2 * i - 1] + 1, ends[2 * i] + 1) for i in 1:edge_count]
    kind = findfirst(isequal(degseq_graph_kind(handle)), KINDS)
    report = GC.@preserve handle read_report(degseq_graph_report(handle))
    vertices = Int(degseq_graph_vertex_count(handle))
    return EdgeGraph(vertices, edges, kind, Int(degseq_graph_left_count(handle)), report)
end

function take_graphs(handles)
    graphs = EdgeGraph[consume(copy_graph, handle) for handle in handles]
    warn_about(graph.report for graph in graphs)
    return graphs
end

"""
    vertex_degrees(graph; incoming = true, outgoing = true)

The number of edges at each vertex. In a digraph, the arcs of one direction can be left out.
"""
function vertex_degrees(graph::EdgeGraph; incoming::Bool = true, outgoing::Bool = true)
    undirected = graph.kind !== :directed
    degrees = zeros(Int, graph.vertex_count)
    for (u, v) in graph.edges
        degrees[u] += undirected || outgoing
        degrees[v] += undirected || incoming
    end
    return degrees
end

"Each vertex's neighbours; in a directed graph, its successors."
function adjacency_list(graph::EdgeGraph)
    offsets = Vector{UInt32}(undef, graph.vertex_count + 1)
    ends = Vector{UInt32}(undef, 2 * length(graph.edges))
    consume(open_graph(graph)) do handle
        check(degseq_graph_copy_csr(handle, offsets, length(offsets), ends, length(ends)))
    end
    row(v) = Int[ends[i] + 1 for i in (Int(offsets[v]) + 1):Int(offsets[v + 1])]
    return Vector{Int}[row(v) for v in 1:(graph.vertex_count)]
end

"The logarithm of a sample's importance weight; 0 for a graph that needs none."
log_weight(graph::EdgeGraph) = Float64(get(graph.report, :log_weight, 0.0))

function Base.show(io::IO, graph::EdgeGraph)
    print(io, "EdgeGraph(", graph.kind, ", ", graph.vertex_count, " vertices, ")
    print(io, length(graph.edges), " edges)")
    return nothing
end
