"""
A failure of the library. `status` is a symbol such as `:not_graphical`, `:not_connectable` or
`:out_of_reach`; `kind` is a finer one, such as `:odd_sum`; and `details` holds what the message
mentions, such as `:vertex` or `:line`. An argument of the wrong type, or a name that is not a
choice, throws an `ArgumentError` instead.
"""
struct DegSeqError <: Exception
    status::Symbol
    message::String
    kind::Symbol
    details::Dict{Symbol,Any}
end

DegSeqError(status, message) = DegSeqError(status, message, status, Dict{Symbol,Any}())

Base.showerror(io::IO, failure::DegSeqError) = print(io, "DegSeqError: ", failure.message)

# The message belongs to the thread, so nothing may yield between a call and its check.
function check(status::Int32)
    status == DEGSEQ_OK && return nothing
    address = degseq_last_message()
    message = try
        read_message(address)
    finally
        degseq_message_free(address)
    end
    name = Symbol(unsafe_string(degseq_status_name(status)))
    throw(DegSeqError(name, message.text, message.kind, message.details))
end
