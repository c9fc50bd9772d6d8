"""
    known_names(topic = :topics)

The names that the running library knows, as a table whose first column is `name`. `topic` is
`:methods`, `:heuristics`, `:starts`, `:constraints`, `:metrics`, `:formats`, or one of
`:sample_options`, `:rewire_options`, `:analysis_options` and `:read_options`. In a name, `_` may stand for `-`.
"""
function known_names(topic = :topics)
    handle = open_handle(out -> check(degseq_names(String(topic), out)), degseq_table)
    return consume(read_table, handle)
end

setting_text(value::Union{Symbol,AbstractString,Integer}) = string(value)
setting_text(value::Real) = string(isinteger(value) ? BigInt(value) : Float64(value))
setting_text(listed) = join(map(setting_text, collect(listed)), ",")

# The options whose row of the topic's table has one of `wanted` in this column, and the others.
function split_options(options, topic, column, wanted)
    table = known_names(topic)
    names = Symbol.(table.name[in(wanted).(table[column])])
    return filter(in(names) ∘ first, collect(options)), filter(!in(names) ∘ first, collect(options))
end

# Gives a handle its options by name, through the raw call `set`. `nothing` leaves a default.
function set_options(set, handle; options...)
    try
        for (name, value) in options
            value === nothing || check(set(handle, String(name), setting_text(value)))
        end
    catch failure
        failure isa DegSeqError && (failure.kind === :unknown_name || haskey(failure.details, :given)) || rethrow()
        throw(ArgumentError(failure.message))
    end
    return nothing
end
