module DegSeqGraphsExt

import DegSeq
import Graphs

# `target` has all its vertices already: built from edges alone, it would lose isolated ones.
function add_edges!(target, graph::DegSeq.EdgeGraph)
    if Graphs.is_directed(target) != (graph.kind == :directed)
        throw(ArgumentError("a $(typeof(target)) cannot hold a graph that is $(graph.kind)"))
    end
    for (u, v) in graph.edges
        Graphs.add_edge!(target, u, v) || throw(ArgumentError("cannot add the edge ($u, $v)"))
    end
    return target
end

function Graphs.SimpleGraph(graph::DegSeq.EdgeGraph)
    return add_edges!(Graphs.SimpleGraph(graph.vertex_count), graph)
end

function Graphs.SimpleDiGraph(graph::DegSeq.EdgeGraph)
    return add_edges!(Graphs.SimpleDiGraph(graph.vertex_count), graph)
end

function DegSeq.in_form_of(input::Graphs.AbstractGraph, result::DegSeq.EdgeGraph)
    return Graphs.is_directed(input) ? Graphs.SimpleDiGraph(result) : Graphs.SimpleGraph(result)
end

# With `left_count`, the graph is bipartite and its first side is `1:left_count`.
function DegSeq.EdgeGraph(graph::Graphs.AbstractGraph; left_count = nothing)
    edges = [(Graphs.src(edge), Graphs.dst(edge)) for edge in Graphs.edges(graph)]
    if left_count === nothing
        kind = Graphs.is_directed(graph) ? :directed : :undirected
        return DegSeq.EdgeGraph(Graphs.nv(graph), edges; kind)
    end
    across = [minmax(u, v) for (u, v) in edges]
    return DegSeq.EdgeGraph(Graphs.nv(graph), across; kind = :bipartite, left_count)
end

end
