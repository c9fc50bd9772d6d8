function feasibility(degrees, connected::Bool)
    converted = degree_vector(degrees)
    return degseq_check(converted, length(converted), connected)
end

"Throws, naming the condition that fails, unless a simple (and connected) graph has the degrees."
check_degrees(degrees; connected = true) = check(feasibility(degrees, connected))

"Whether a simple (and connected) graph has the degrees."
is_realizable(degrees; connected = true) = is_feasible(feasibility(degrees, connected))

function is_feasible(status::Int32)
    status in (DEGSEQ_NOT_GRAPHICAL, DEGSEQ_NOT_CONNECTABLE) && return false
    check(status)
    return true
end

# Each law's constant, and the parameters that it takes.
const LAWS = (
    power_law = (DEGSEQ_LAW_POWER, [:exponent]),
    heavy_tail = (DEGSEQ_LAW_HEAVY_TAIL, [:exponent, :mean]),
    binomial = (DEGSEQ_LAW_BINOMIAL, [:mean]),
    regular = (DEGSEQ_LAW_REGULAR, [:degree]),
)

const REQUIREMENTS = (
    even = DEGSEQ_REQUIRE_EVEN_SUM,
    graphical = DEGSEQ_REQUIRE_GRAPHICAL,
    connectable = DEGSEQ_REQUIRE_CONNECTABLE,
)

"""
    draw_degrees(n, law; min = 1, max = n - 1, require = :even, max_draws = 1000, parameters...)

Gives `(; degrees, report)`. `law` is `:power_law` (with `exponent`), `:heavy_tail` (`exponent` and
`mean`), `:binomial` (`mean`) or `:regular` (`degree`). The sequence is drawn again until it is
`:even`, `:graphical` or `:connectable`.
"""
function draw_degrees(
    n,
    law::Symbol;
    min = 1,
    max = nothing,
    require = :even,
    max_draws = 1000,
    rng = Random.default_rng(),
    seed = nothing,
    progress = nothing,
    parameters...,
)
    family, needed = choice(LAWS, law, "law")
    issetequal(keys(parameters), needed) || throw(ArgumentError("the law :$law takes $needed"))
    degrees = Vector{UInt32}(undef, Int(whole(UInt32, n, "n")))
    lowest = whole(UInt32, get(parameters, :degree, min), law == :regular ? "degree" : "min")
    highest = whole(UInt32, something(max, Base.max(length(degrees) - 1, lowest)), "max")
    handle = open_handle(degseq_report) do out
        watched(progress) do callback, user_data
            degseq_draw_degrees(
                family,
                get(parameters, :exponent, 0.0),
                lowest,
                highest,
                get(parameters, :mean, 0.0),
                choice(REQUIREMENTS, require, "require"),
                limit(max_draws, "max_draws"),
                seed_from(seed, rng),
                callback,
                user_data,
                length(degrees),
                degrees,
                out,
            )
        end
    end
    return (degrees = Vector{Int}(degrees), report = take_report(handle))
end
