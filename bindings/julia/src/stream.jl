# A numbered stream of graphs. Each has the fields `handle` and `busy`, and a method
# `run_batch(stream, callback, user_data, count, out)` that returns a status.
abstract type GraphStream end

# The library needs a handle to itself, so other tasks and progress functions are turned away.
function exclusively(work, stream::GraphStream)
    Threads.atomic_xchg!(stream.busy, true) && throw(ArgumentError("the sampler is in use"))
    try
        return work()
    finally
        stream.busy[] = false
    end
end

"""
    next_graphs!(sampler, count; progress = nothing)

The next `count` graphs, drawn in parallel. After an exception, the same ones are drawn again.
"""
function next_graphs!(stream::GraphStream, count; progress = nothing)
    drawn = fill(Ptr{degseq_graph}(C_NULL), Int(whole(UInt32, count, "count")))
    try
        exclusively(stream) do
            stream.handle.address == C_NULL && throw(ArgumentError("the sampler is closed"))
            watched(progress) do callback, user_data
                run_batch(stream, callback, user_data, length(drawn), drawn)
            end
        end
    catch
        foreach(release, drawn)
        rethrow()
    end
    return take_graphs(map(Handle, drawn))
end

"The sampler's next graph."
next_graph!(stream::GraphStream; progress = nothing) = only(next_graphs!(stream, 1; progress))

Base.close(stream::GraphStream) = exclusively(() -> close(stream.handle), stream)

function draw_once(stream::GraphStream, count, progress)
    try
        return next_graphs!(stream, count; progress)
    finally
        close(stream)
    end
end
