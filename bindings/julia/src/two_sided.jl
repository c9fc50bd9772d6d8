# Digraphs and bipartite graphs from their degrees.

# The library reads both vectors to one length.
function directed_degrees(out_degrees, in_degrees)
    outs = degree_vector(out_degrees, "out_degrees")
    ins = degree_vector(in_degrees, "in_degrees")
    if length(outs) != length(ins)
        throw(ArgumentError("there are $(length(outs)) out-degrees, but $(length(ins)) in-degrees"))
    end
    return outs, ins
end

bipartite_degrees(left, right) = (degree_vector(left, "left"), degree_vector(right, "right"))

function directed_feasibility(out_degrees, in_degrees)
    outs, ins = directed_degrees(out_degrees, in_degrees)
    return degseq_check_directed(outs, ins, length(outs))
end

function bipartite_feasibility(left, right)
    lefts, rights = bipartite_degrees(left, right)
    return degseq_check_bipartite(lefts, length(lefts), rights, length(rights))
end

"Throws, naming the condition that fails, unless a simple digraph has the degrees."
check_directed(out_degrees, in_degrees) = check(directed_feasibility(out_degrees, in_degrees))

"Throws, naming the condition that fails, unless a simple bipartite graph has the degrees."
check_bipartite(left, right) = check(bipartite_feasibility(left, right))

"Whether a simple digraph has the degrees."
function is_realizable_directed(out_degrees, in_degrees)
    return is_feasible(directed_feasibility(out_degrees, in_degrees))
end

"Whether a simple bipartite graph has the degrees."
is_realizable_bipartite(left, right) = is_feasible(bipartite_feasibility(left, right))

"""
A [`GraphRewirer`](@ref) that samples digraphs with these degrees, connected or not. It takes neither
`keep` nor `constraint`.
"""
function directed_sampler(out_degrees, in_degrees; options...)
    outs, ins = directed_degrees(out_degrees, in_degrees)
    handle = open_handle(degseq_rewirer) do out
        check(degseq_rewirer_new_directed(outs, ins, length(outs), out))
    end
    return configure(handle; options...)
end

"As [`directed_sampler`](@ref), for bipartite graphs. The second side is numbered after the first."
function bipartite_sampler(left, right; options...)
    lefts, rights = bipartite_degrees(left, right)
    handle = open_handle(degseq_rewirer) do out
        check(degseq_rewirer_new_bipartite(lefts, length(lefts), rights, length(rights), out))
    end
    return configure(handle; options...)
end

"A uniformly random simple digraph, with the options of [`directed_sampler`](@ref)."
function sample_directed(out_degrees, in_degrees; progress = nothing, options...)
    return only(draw_once(directed_sampler(out_degrees, in_degrees; options...), 1, progress))
end

"A uniformly random simple bipartite graph, with the options of [`bipartite_sampler`](@ref)."
function sample_bipartite(left, right; progress = nothing, options...)
    return only(draw_once(bipartite_sampler(left, right; options...), 1, progress))
end
