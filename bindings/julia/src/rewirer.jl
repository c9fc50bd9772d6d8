"""
    GraphRewirer(graph; constraint = nothing, first_index = 0, rng, seed, options...)

A stream of independent rewirings of `graph`: see [`next_graph!`](@ref). Edge `i` of each continues
edge `i` of the input. The options, such as `keep = :connected`, are those of
`known_names(:rewire_options)`; one that takes a column, such as `edge_types`, has a value of any kind
for each edge. `constraint` takes a [`Switch`](@ref) and returns whether to make it; an exception in
it stops the work and reaches the caller. `close` frees it before the collector does.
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
    constraint = nothing,
    first_index = 0,
    rng = Random.default_rng(),
    seed = nothing,
    options...,
)
    columns, others = split_options(options, :rewire_options, :type, ["edge-column"])
    set_options(degseq_rewirer_set, handle; others...)
    for (name, values) in columns
        values === nothing && continue
        numbers = edge_numbers(values, get(options, :by_sign, false) === true)
        check(degseq_rewirer_set_array(handle, String(name), numbers, length(numbers)))
    end
    check(degseq_rewirer_set_seed(handle, seed_from(seed, rng)))
    check(degseq_rewirer_set_next_index(handle, whole(UInt64, first_index, "first_index")))
    judge = new_judge(constraint)
    appoint(handle, judge)
    return GraphRewirer(handle, Threads.Atomic{Bool}(false), judge)
end

# The numbers themselves if a float holds each, and otherwise a code for each value.
function edge_numbers(values, by_sign)
    if all(value -> value === missing || (value isa Real && (by_sign || Float64(value) == value)), values)
        return Float64[coalesce(value, NaN) for value in values]
    end
    by_sign && throw(ArgumentError("by_sign needs a number for each edge"))
    codes = Dict{Any,Float64}()
    return Float64[get!(codes, value, length(codes)) for value in values]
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
