"""
    GraphSampler(degrees; first_index = 0, rng, seed, options...)

A stream of independent random graphs in which vertex `i` has degree `degrees[i]`: see
[`next_graph!`](@ref). It skips the first `first_index` graphs of its seed. The options, such as
`connected = false`, are those of `known_names(:sample_options)`. `close` frees it before the
collector does.
"""
struct GraphSampler <: GraphStream
    handle::Handle{degseq_sampler}
    busy::Threads.Atomic{Bool}
end

release(sampler::Ptr{degseq_sampler}) = degseq_sampler_free(sampler)

function GraphSampler(degrees; first_index = 0, rng = Random.default_rng(), seed = nothing, options...)
    converted = degree_vector(degrees)
    handle = open_handle(degseq_sampler) do out
        check(degseq_sampler_new(converted, length(converted), out))
    end
    set_options(degseq_sampler_set, handle; options...)
    check(degseq_sampler_set_seed(handle, seed_from(seed, rng)))
    check(degseq_sampler_set_next_index(handle, whole(UInt64, first_index, "first_index")))
    return GraphSampler(handle, Threads.Atomic{Bool}(false))
end

function set_progress(sampler::GraphSampler, callback, user_data)
    return degseq_sampler_set_progress(sampler.handle, callback, user_data)
end

run_batch(sampler::GraphSampler, count, out) = degseq_sampler_run_batch(sampler.handle, count, out)

judge_of(::GraphSampler) = nothing

"`count` independent graphs, with the options of [`GraphSampler`](@ref)."
function sample_graphs(degrees, count; progress = nothing, options...)
    return draw_once(GraphSampler(degrees; options...), count, progress)
end

"""
    sample_graph(degrees; options...)

A uniformly random simple connected [`EdgeGraph`](@ref) in which vertex `i` has degree `degrees[i]`.
The options are those of [`GraphSampler`](@ref).
"""
sample_graph(degrees; options...) = only(sample_graphs(degrees, 1; options...))
