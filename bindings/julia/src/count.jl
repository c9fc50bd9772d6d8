"""
    count_graphs(degrees; connected = true, samples = nothing, threads = 1)

Estimates the number of labelled simple (and connected) graphs with these degrees. The report has
`:log_count`, its `:standard_error` and the `:effective_sample_size`; distrust it if it warns.
"""
function count_graphs(
    degrees;
    connected::Bool = true,
    samples = nothing,
    threads = 1,
    rng = Random.default_rng(),
    seed = nothing,
    progress = nothing,
)
    converted = degree_vector(degrees)
    handle = open_handle(degseq_report) do out
        watched(progress) do callback, user_data
            degseq_count_graphs(
                converted,
                length(converted),
                connected,
                limit(samples, "samples"),
                seed_from(seed, rng),
                whole(UInt32, threads, "threads"),
                callback,
                user_data,
                out,
            )
        end
    end
    return take_report(handle)
end
