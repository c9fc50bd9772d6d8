# What keeps `value` from being a whole number from `lowest` to `highest`, or `nothing`.
function fault_of(value, lowest, highest)
    value === missing && return "missing"
    value isa Real || return "not a number"
    isnan(value) && return "not a number"
    value < lowest && return (value < 0 ? "negative" : "below $lowest")
    value > highest && return "above $highest"
    return isinteger(value) ? nothing : "not a whole number"
end

function whole(::Type{T}, value, name) where {T}
    fault = fault_of(value, 0, typemax(T))
    fault === nothing || throw(ArgumentError("$name is $fault: $value"))
    return T(value)
end

function degree_vector(degrees, name = "degrees")
    converted = Vector{UInt32}(undef, length(degrees))
    for (position, degree) in enumerate(degrees)
        fault = fault_of(degree, 0, typemax(UInt32))
        fault === nothing || throw(ArgumentError("$(name)[$position] is $fault: $degree"))
        converted[position] = degree
    end
    return converted
end

# The C constant for a symbol.
function choice(choices::NamedTuple, value::Symbol, name)
    haskey(choices, value) || throw(ArgumentError("$name must be one of $(keys(choices))"))
    return choices[value]
end

# The library reads 0 as "decide for me".
limit(value, name) = whole(UInt64, something(value, 0), name)

seed_from(seed, rng) = seed === nothing ? rand(rng, UInt64) : whole(UInt64, seed, "seed")
