"""
    GraphSampler(degrees; connected = true, method = :auto, swaps_per_edge = nothing,
                 heuristic = :tuned, start = :lowest, max_attempts = nothing, threads = 1,
                 first_index = 0, rng, seed)

A stream of independent random graphs in which vertex `i` has degree `degrees[i]`: see
[`next_graph!`](@ref). It skips the first `first_index` graphs of its seed. Each other option is the
`degseq_sampler_set_` call of its name in `degseq.h`. `close` frees it before the collector does.
"""
struct GraphSampler <: GraphStream
    handle::Handle{degseq_sampler}
    busy::Threads.Atomic{Bool}
end

release(sampler::Ptr{degseq_sampler}) = degseq_sampler_free(sampler)

function GraphSampler(
    degrees;
    connected::Bool = true,
    method = :auto,
    swaps_per_edge::Union{Real,Nothing} = nothing,
    heuristic = :tuned,
    start = :lowest,
    max_attempts = nothing,
    threads = 1,
    first_index = 0,
    rng = Random.default_rng(),
    seed = nothing,
)
    converted = degree_vector(degrees)
    handle = open_handle(degseq_sampler) do out
        check(degseq_sampler_new(converted, length(converted), out))
    end
    set_options(degseq_sampler_set, handle; connected, method, heuristic, start)
    swaps_per_edge === nothing || check(degseq_sampler_set_swaps_per_edge(handle, swaps_per_edge))
    check(degseq_sampler_set_max_attempts(handle, limit(max_attempts, "max_attempts")))
    check(degseq_sampler_set_threads(handle, whole(UInt32, threads, "threads")))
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
