"""
    GraphChain(sampler_or_rewirer; index = 0, progress = nothing)

A Markov chain at a sampler's start graph or a rewirer's input, to [`advance!`](@ref) in steps and
observe with [`current_graph`](@ref). Each `index` gives an independent chain. It outlives its maker,
and `close` frees it before the collector does.
"""
struct GraphChain <: Stateful
    handle::Handle{degseq_chain}
    busy::Threads.Atomic{Bool}
    judge::Union{Judge,Nothing}
end

release(chain::Ptr{degseq_chain}) = degseq_chain_free(chain)

function GraphChain(stream::GraphStream; index = 0, progress = nothing)
    number = whole(UInt64, index, "index")
    # Chains may run in different tasks, so each needs its own place for an exception.
    shared = judge_of(stream)
    judge = shared === nothing ? nothing : new_judge(shared.allows)
    handle = open_handle(degseq_chain) do out
        operate(() -> start_chain(stream, judge, number, out), stream, progress)
    end
    return GraphChain(handle, Threads.Atomic{Bool}(false), judge)
end

function start_chain(sampler::GraphSampler, ::Nothing, index, out)
    return degseq_sampler_chain(sampler.handle, index, out)
end

function start_chain(rewirer::GraphRewirer, judge, index, out)
    appoint(rewirer.handle, judge)
    try
        return judged(() -> degseq_rewirer_chain(rewirer.handle, index, out), judge)
    finally
        appoint(rewirer.handle, rewirer.judge)
    end
end

"""
    advance!(chain, swaps_per_edge; progress = nothing)

Counts surviving swaps in a sampler's chain, and trials in a rewirer's. If an exception stops a step,
the chain is where it was. Returns the chain.
"""
function advance!(chain::GraphChain, swaps_per_edge::Real; progress = nothing)
    while_open(chain) do
        watched(progress) do callback, user_data
            judged(chain.judge) do
                degseq_chain_advance(chain.handle, swaps_per_edge, callback, user_data)
            end
        end
    end
    return chain
end

"A copy of the chain's graph, whose report counts the run so far."
function current_graph(chain::GraphChain)
    handle = while_open(chain) do
        open_handle(out -> check(degseq_chain_graph(chain.handle, out)), degseq_graph)
    end
    return consume(copy_graph, handle)
end
