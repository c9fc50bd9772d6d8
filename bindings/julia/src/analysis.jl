# The options of metrics and studies, and metrics written in Julia.

# The user data of a metric.
mutable struct OwnMetric
    measure::Any
    # The keys of its values, or `nothing` if it gives one number.
    labels::Union{Vector{Any},Nothing}
    thrown::Any
end

const Several = Union{AbstractVector,Tuple,NamedTuple,AbstractDict}

labels_of(result) = nothing
labels_of(result::Union{AbstractVector,Tuple,NamedTuple}) = collect(Any, keys(result))
labels_of(result::AbstractDict) = sort!(collect(Any, keys(result)); by = string)

# A first call, on `example`, shows how many values the metric gives.
own_metric(measure, example) = OwnMetric(measure, labels_of(measure(example)), nothing)

function values_of(result, labels)
    labels === nothing && return Any[result]
    if !(result isa Several && length(result) == length(labels))
        throw(ArgumentError("a metric that gave $(length(labels)) values must do so for every graph"))
    end
    return Any[result[label] for label in labels]
end

release(analysis::Ptr{degseq_analysis}) = degseq_analysis_free(analysis)

# No exception may unwind through the library, Ctrl-C included: it waits in `thrown`.
function relay_metric(user_data::Ptr{Cvoid}, graph::Ptr{degseq_graph}, value::Ptr{Float64})
    metric = unsafe_pointer_to_objref(user_data)::OwnMetric
    try
        result = reenable_sigint(() -> metric.measure(copy_graph(graph)))
        for (place, number) in enumerate(values_of(result, metric.labels))
            number isa Real || throw(ArgumentError("a metric must return a real number, or a vector of them"))
            unsafe_store!(value, Float64(number), place)
        end
        return Int32(0)
    catch thrown
        metric.thrown = thrown
        return Int32(1)
    end
end

metric_list(one::Union{Symbol,AbstractString,Pair}) = Any[one]
metric_list(listed) = collect(Any, listed)

# The options of an analysis in these scopes, and the others.
analysis_options(options, scopes...) = split_options(options, :analysis_options, :scope, ["all", scopes...])

function add_metric(analysis, name, metric::OwnMetric)
    callback = @cfunction(relay_metric, Int32, (Ptr{Cvoid}, Ptr{degseq_graph}, Ptr{Float64}))
    user_data = pointer_from_objref(metric)
    rows = metric.labels === nothing ? String[String(name)] : String["$(name)[$(label)]" for label in metric.labels]
    return check(degseq_analysis_add_metrics(analysis, rows, length(rows), callback, user_data))
end

# Gives `work(analysis)`. The caller's own metrics see each graph in the form of `input`, and what
# one of them threw takes the place of the cancellation that it caused. `example()` is a graph like
# those of the study.
function analysing(work, input, metrics, options; example = () -> consume(copy_graph, open_graph(input)))
    listed = metrics === nothing ? Any[] : metric_list(metrics)
    named = filter(item -> item isa Pair, listed)
    own = OwnMetric[own_metric(g -> last(item)(in_form_of(input, g)), example()) for item in named]
    analysis = open_handle(out -> check(degseq_analysis_new(out)), degseq_analysis)
    try
        names = metrics === nothing ? nothing : filter(item -> !(item isa Pair), listed)
        # A zero leaves the default.
        set_options(degseq_analysis_set, analysis; metrics = names, filter(!isequal(0) ∘ last, options)...)
        foreach((item, metric) -> add_metric(analysis, first(item), metric), named, own)
        return GC.@preserve own work(analysis)
    catch
        foreach(metric -> metric.thrown === nothing || throw(metric.thrown), own)
        rethrow()
    finally
        close(analysis)
    end
end
