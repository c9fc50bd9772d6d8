"""
Fast, uniform random graphs with prescribed degrees. Start with [`sample_graph`](@ref).

Vertices are numbered from 1. Every function that draws takes `rng`, from which it draws a seed, or
the `seed` itself; and `progress`, a function `(stage, fraction)` whose exceptions stop the work.
"""
module DegSeq

import Libdl
import Random

export DegSeqError, EdgeGraph, GraphSampler
export adjacency_list, check_degrees, count_graphs, draw_degrees, erased_configuration
export is_realizable, log_weight, next_graph!, next_graphs!, sample_graph, sample_graphs
export vertex_degrees
export GraphRewirer, rewire, in_degree, in_neighbours, is_edge, out_degree, out_neighbours
export check_bipartite, check_directed, is_realizable_bipartite, is_realizable_directed
export bipartite_sampler, directed_sampler, sample_bipartite, sample_directed
export GraphChain, advance!, current_graph
export component_sizes, converge, find_k, measure, null_model, null_pairs, rich_club
export read_degrees, read_graph, simplified_graph, write_degrees, write_graph
export known_names, report_json

include("library.jl")
include("raw.jl")
include("message.jl")
include("errors.jl")
include("arguments.jl")
include("handle.jl")
include("progress.jl")
include("report.jl")
include("graph.jl")
include("constraint.jl")
include("stream.jl")
include("sampler.jl")
include("degrees.jl")
include("erased.jl")
include("count.jl")
include("rewirer.jl")
include("two_sided.jl")
include("chain.jl")
include("table.jl")
include("names.jl")
include("analysis.jl")
include("metrics.jl")
include("studies.jl")
include("files.jl")
include("verdict.jl")
include("matrix.jl")

end
