"""
    GraphRewirer(graph; keep = (), k = nothing, constraint = nothing, swaps_per_edge = nothing,
                 edge_types = nothing, shuffle_weights = false,
                 method = :auto, threads = 1, first_index = 0, rng, seed)

A stream of independent rewirings of `graph`: see [`next_graph!`](@ref). Edge `i` of each continues
edge `i` of the input. `keep` is one or several of `known_names(:constraints)`, such as
`:connected` and `:joint_degrees`. `edge_types` has a value of any kind for each edge, and every vertex
keeps its degrees in each. `shuffle_weights` deals the edges' positions at random. `constraint` takes a [`Switch`](@ref) and returns
whether to make it; an exception in it stops the work and reaches the caller. Each option is the
`degseq_rewirer_set_` call of its name in `degseq.h`. `close` frees it before the collector does.
"""
struct GraphRewirer <: GraphStream
    handle::Handle{degseq_rewirer}
    busy::Threads.Atomic{Bool}
    judge::Union{Judge,Nothing}
end

release(rewirer::Ptr{degseq_rewirer}) = degseq_rewirer_free(rewirer)

function GraphRewirer(graph; options...)
    handle = consume(open_graph(graph)) do input
        open_handle(out -> check(degseq_rewirer_new(input, out)), degseq_rewirer)
    end
    return configure(handle; options...)
end

function configure(
    handle::Handle{degseq_rewirer};
    keep = (),
    method = :auto,
    k = nothing,
    constraint = nothing,
    edge_types = nothing,
    shuffle_weights::Bool = false,
    swaps_per_edge::Union{Real,Nothing} = nothing,
    threads = 1,
    first_index = 0,
    rng = Random.default_rng(),
    seed = nothing,
)
    set_options(degseq_rewirer_set, handle; keep, method, shuffle_weights)
    edge_types === nothing || set_edge_types(handle, edge_types)
    check(degseq_rewirer_set_k(handle, whole(UInt32, something(k, 0), "k")))
    swaps_per_edge === nothing || check(degseq_rewirer_set_swaps_per_edge(handle, swaps_per_edge))
    check(degseq_rewirer_set_threads(handle, whole(UInt32, threads, "threads")))
    check(degseq_rewirer_set_seed(handle, seed_from(seed, rng)))
    check(degseq_rewirer_set_next_index(handle, whole(UInt64, first_index, "first_index")))
    judge = new_judge(constraint)
    appoint(handle, judge)
    return GraphRewirer(handle, Threads.Atomic{Bool}(false), judge)
end

function set_edge_types(handle, values)
    known = Dict{Any,UInt32}()
    types = UInt32[get!(known, value, length(known)) for value in values]
    return check(degseq_rewirer_set_edge_types(handle, types, length(types)))
end

function set_progress(rewirer::GraphRewirer, callback, user_data)
    return degseq_rewirer_set_progress(rewirer.handle, callback, user_data)
end

run_batch(rewirer::GraphRewirer, count, out) = degseq_rewirer_run_batch(rewirer.handle, count, out)

judge_of(rewirer::GraphRewirer) = rewirer.judge

"""
    rewire(graph; options...)
    rewire(graph, count; options...)

A random graph of the same kind and degrees, or a vector of `count`, with the options of
[`GraphRewirer`](@ref). A graph of Graphs.jl gives a `SimpleGraph` or a `SimpleDiGraph`.
"""
function rewire(graph, count; progress = nothing, options...)
    results = draw_once(GraphRewirer(graph; options...), count, progress)
    return [in_form_of(graph, result) for result in results]
end

rewire(graph; options...) = only(rewire(graph, 1; options...))
