"""
    measure(graph; metrics = nothing, sources = nothing, threads = 1)

A report with a field for each metric, `NaN` if it is undefined. `metrics` is one or several names or
groups, such as `[:paths, :triangles]`; the default is all. Among them, `:name => function` is a
metric of your own, which takes a graph. If it gives a vector, a named tuple or a dictionary, each
value is a metric `name[key]`. Paths are followed from `sources` random vertices, or from `:all`;
by default the size of the graph decides.
"""
function measure(
    graph;
    metrics = nothing,
    threads = 1,
    rng = Random.default_rng(),
    seed = nothing,
    progress = nothing,
    options...,
)
    chosen_seed, workers = seed_from(seed, rng), whole(UInt32, threads, "threads")
    handle = consume(open_graph(graph)) do input
        analysing(graph, metrics, collect(options)) do analysis
            open_handle(degseq_report) do out
                watched(progress) do callback, data
                    degseq_analysis_measure(analysis, input, chosen_seed, workers, callback, data, out)
                end
            end
        end
    end
    return take_report(handle)
end

"`(; size, count)`: each size of a component, from the largest down, and how many have it."
function component_sizes(graph)
    handle = consume(open_graph(graph)) do input
        open_handle(out -> check(degseq_graph_component_sizes(input, out)), degseq_table)
    end
    table = consume(read_table, handle)
    return (size = Vector{Int}(table.size), count = Vector{Int}(table.count))
end
