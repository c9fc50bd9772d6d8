mutable struct Watch
    progress::Any
    thrown::Any
end

# No exception may unwind through the library, Ctrl-C included: it waits in `thrown`.
function relay(user_data::Ptr{Cvoid}, stage::Cstring, fraction::Float64)
    watch = unsafe_pointer_to_objref(user_data)::Watch
    watch.thrown === nothing || return Int32(1)
    try
        reenable_sigint() do
            watch.progress === nothing || watch.progress(unsafe_string(stage), fraction)
        end
    catch thrown
        watch.thrown = thrown
    end
    return Int32(watch.thrown !== nothing)
end

# Runs `call(callback, user_data)`, a raw call that returns a status, and throws if it fails.
function watched(call, progress)
    watch = Watch(progress, nothing)
    callback = @cfunction(relay, Int32, (Ptr{Cvoid}, Cstring, Float64))
    # A progress function that prints yields, and the call must resume on the same thread.
    task = current_task()
    was_sticky = task.sticky
    task.sticky = true
    try
        disable_sigint() do
            status = GC.@preserve watch call(callback, pointer_from_objref(watch))
            watch.thrown === nothing || throw(watch.thrown)
            check(status)
        end
    finally
        task.sticky = was_sticky
    end
    return nothing
end
