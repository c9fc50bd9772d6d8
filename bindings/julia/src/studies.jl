# Runs `call(report, summary, series)`, a raw call on the stream, and then closes the stream.
function study(call, stream::GraphStream, progress)
    report = Ref(Ptr{degseq_report}(C_NULL))
    summary = Ref(Ptr{degseq_table}(C_NULL))
    series = Ref(Ptr{degseq_table}(C_NULL))
    try
        operate(() -> call(report, summary, series), stream, progress)
        fields = read_report(report[])
        warn_about([fields])
        return (report = fields, summary = read_table(summary[]), series = read_table(series[]))
    finally
        release(report[])
        release(summary[])
        release(series[])
        close(stream)
    end
end

"""
    converge(degrees; metrics = nothing, sources = nothing, max_swaps_per_edge = nothing, options...)

After how many swaps per edge chains from a dense and a sparse core agree. Gives
`(; report, summary, series)`; if `report[:converged]`, the answer is `report[:swaps_per_edge]`.
`metrics` and `sources` are as in [`measure`](@ref); `connected`, `method`, `threads`, `rng` and
`seed` as in [`GraphSampler`](@ref). A `start_graph` with these degrees, in any order, takes the
place of the dense core, and the results then say `given` for `dense`.
"""
function converge(degrees; metrics = nothing, start_graph = nothing, progress = nothing, options...)
    limits, others = analysis_options(options, "convergence")
    for (name, _) in first(split_options(others, :sample_options, :scope, ["samples"]))
        throw(ArgumentError("$name has no effect on converge"))
    end
    sampler = GraphSampler(degrees; others...)
    example = () -> current_graph(GraphChain(sampler))
    return analysing(nothing, metrics, limits; example) do analysis
        study(sampler, progress) do report, summary, series
            if start_graph === nothing
                return degseq_analysis_converge(analysis, sampler.handle, report, summary, series)
            end
            consume(open_graph(start_graph)) do start
                degseq_analysis_converge_from(analysis, sampler.handle, start, report, summary, series)
            end
        end
    end
end

"""
    find_k(graph; metrics = nothing, sources = nothing, max_swaps_per_edge = nothing, max_k = 8,
           options...)

Raises k until the metrics of rewired graphs stop moving. Gives `(; report, summary, series)`; if
`report[:converged]`, the answer is `report[:k]`. The options are those of [`GraphRewirer`](@ref).
"""
function find_k(graph; metrics = nothing, progress = nothing, options...)
    limits, others = analysis_options(options, "convergence", "find-k")
    rewirer = GraphRewirer(graph; others...)
    return analysing(graph, metrics, limits) do analysis
        study(rewirer, progress) do report, summary, series
            degseq_analysis_find_k(analysis, rewirer.handle, report, summary, series)
        end
    end
end

"""
    null_model(graph, copies; metrics = nothing, sources = nothing, options...)

The graph's metrics beside those of rewired copies. Gives `(; report, summary, series)`: `summary`
has a z-score and p-values for each metric, and `series` the metrics of each copy. The options are
those of [`GraphRewirer`](@ref).
"""
function null_model(graph, copies; metrics = nothing, progress = nothing, options...)
    limits, others = analysis_options(options)
    rewirer = GraphRewirer(graph; others...)
    count = whole(UInt64, copies, "copies")
    return analysing(graph, metrics, limits) do analysis
        study(rewirer, progress) do report, summary, series
            degseq_analysis_null_model(analysis, rewirer.handle, count, report, summary, series)
        end
    end
end

"""
    rich_club(graph, copies; options...)

The density among the vertices of degree above k, for each k, beside that in rewired copies. Gives
`(; report, summary, series)`: for each `degree`, `summary` has the `normalised` coefficient, the band
from `band_low` to `band_high` that holds 95% of the copies, and p-values. The options are those of
[`GraphRewirer`](@ref).
"""
function rich_club(graph, copies; progress = nothing, options...)
    count = whole(UInt64, copies, "copies")
    rewirer = GraphRewirer(graph; options...)
    return study(rewirer, progress) do report, summary, series
        degseq_rewirer_rich_club(rewirer.handle, count, report, summary, series)
    end
end

"""
    null_pairs(graph, copies; table = :auto, options...)

Pairs of vertices, `first` and `second`, beside rewired copies. Gives `(; report, summary)`. The table
`:edges` has the `frequency` of each edge in the copies; `:shared`, the default for a bipartite graph,
tests the neighbours that each two vertices of the first side share. The options are those of
[`GraphRewirer`](@ref).
"""
function null_pairs(graph, copies; table = :auto, progress = nothing, options...)
    count, name = whole(UInt64, copies, "copies"), String(table)
    rewirer = GraphRewirer(graph; options...)
    found = study(rewirer, progress) do report, summary, _
        degseq_rewirer_pairs(rewirer.handle, name, count, report, summary)
    end
    ends = (first = Int.(found.summary.first) .+ 1, second = Int.(found.summary.second) .+ 1)
    return (report = found.report, summary = merge(found.summary, ends))
end
