# Whatever the library changes in place. Each has the fields `handle` and `busy`.
abstract type Stateful end

# A numbered stream of graphs. Each has the methods `set_progress(stream, callback, user_data)` and
# `run_batch(stream, count, out)`, which return a status, and `judge_of(stream)`.
abstract type GraphStream <: Stateful end

# The library needs a handle to itself, so other tasks and callbacks are turned away.
function exclusively(work, owner::Stateful)
    Threads.atomic_xchg!(owner.busy, true) && refuse(owner, "in use")
    try
        return work()
    finally
        owner.busy[] = false
    end
end

refuse(owner::Stateful, state) = throw(ArgumentError("the $(nameof(typeof(owner))) is $state"))

function while_open(work, owner::Stateful)
    return exclusively(owner) do
        owner.handle.address == C_NULL && refuse(owner, "closed")
        work()
    end
end

# Runs `call()`, a raw call on the stream that returns a status, and throws if it fails. Every run
# sets the progress callback, so the library never calls a stale one.
function operate(call, stream::GraphStream, progress)
    while_open(stream) do
        watched(progress) do callback, user_data
            check(set_progress(stream, callback, user_data))
            judged(call, judge_of(stream))
        end
    end
    return nothing
end

"""
    next_graphs!(sampler, count; progress = nothing)

The next `count` graphs, drawn in parallel. After an exception, the same ones are drawn again.
"""
function next_graphs!(stream::GraphStream, count; progress = nothing)
    drawn = fill(Ptr{degseq_graph}(C_NULL), Int(whole(UInt32, count, "count")))
    try
        operate(() -> run_batch(stream, length(drawn), drawn), stream, progress)
    catch
        foreach(release, drawn)
        rethrow()
    end
    return take_graphs(map(Handle, drawn))
end

"The next graph of a sampler or a rewirer."
next_graph!(stream::GraphStream; progress = nothing) = only(next_graphs!(stream, 1; progress))

Base.close(owner::Stateful) = exclusively(() -> close(owner.handle), owner)

function draw_once(stream::GraphStream, count, progress)
    try
        return next_graphs!(stream, count; progress)
    finally
        close(stream)
    end
end
