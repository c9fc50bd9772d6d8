"""
A baseline that DOES NOT KEEP THE DEGREES: the largest component of a random pairing, without its
loops and repeated edges. The graph's report says what was lost.
"""
function erased_configuration(
    degrees;
    rng = Random.default_rng(),
    seed = nothing,
    progress = nothing,
)
    converted = degree_vector(degrees)
    key = seed_from(seed, rng)
    handle = open_handle(degseq_graph) do out
        watched(progress) do callback, user_data
            degseq_erased_configuration(converted, length(converted), key, callback, user_data, out)
        end
    end
    return only(take_graphs([handle]))
end
