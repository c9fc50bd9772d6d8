# The options of metrics and studies, and metrics written in Julia.

# The user data of a metric.
mutable struct OwnMetric
    measure::Any
    thrown::Any
end

release(analysis::Ptr{degseq_analysis}) = degseq_analysis_free(analysis)

# No exception may unwind through the library, Ctrl-C included: it waits in `thrown`.
function relay_metric(user_data::Ptr{Cvoid}, graph::Ptr{degseq_graph}, value::Ptr{Float64})
    metric = unsafe_pointer_to_objref(user_data)::OwnMetric
    try
        result = reenable_sigint(() -> metric.measure(copy_graph(graph)))
        result isa Real || throw(ArgumentError("a metric must return a real number"))
        unsafe_store!(value, Float64(result))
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
    return check(degseq_analysis_add_metric(analysis, String(name), callback, user_data))
end

# Gives `work(analysis)`. The caller's own metrics see each graph in the form of `input`, and what
# one of them threw takes the place of the cancellation that it caused.
function analysing(work, input, metrics, options)
    listed = metrics === nothing ? Any[] : metric_list(metrics)
    named = filter(item -> item isa Pair, listed)
    own = OwnMetric[OwnMetric(g -> last(item)(in_form_of(input, g)), nothing) for item in named]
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
