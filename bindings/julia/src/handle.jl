# Owns one handle of the library. Passed to a raw call, it stays alive until the call returns.
mutable struct Handle{T}
    address::Ptr{T}

    function Handle(address::Ptr{T}) where {T}
        return finalizer(close, new{T}(address))
    end
end

Base.unsafe_convert(::Type{Ptr{T}}, handle::Handle{T}) where {T} = handle.address

# Each type of handle has a `release` method. Releasing NULL does nothing, so closing twice is safe.
function Base.close(handle::Handle{T}) where {T}
    address = handle.address
    handle.address = Ptr{T}(C_NULL)
    release(address)
    return nothing
end

# Owns the handle that `call(out)` writes. `call` throws on failure, perhaps after writing.
function open_handle(call, ::Type{T}) where {T}
    out = Ref(Ptr{T}(C_NULL))
    try
        call(out)
    catch
        release(out[])
        rethrow()
    end
    return Handle(out[])
end

# Gives `read(handle)`, and frees the handle at once: the collector cannot see how large it is.
function consume(read, handle::Handle)
    try
        return GC.@preserve handle read(handle)
    finally
        close(handle)
    end
end
