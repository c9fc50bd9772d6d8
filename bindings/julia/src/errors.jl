"""
A failure of the library. `status` is a symbol such as `:not_graphical`, `:not_connectable` or
`:out_of_reach`. Arguments that never reach the library throw an `ArgumentError` instead.
"""
struct DegSeqError <: Exception
    status::Symbol
    message::String
end

Base.showerror(io::IO, failure::DegSeqError) = print(io, "DegSeqError: ", failure.message)

const STATUSES = Dict{Int,Symbol}(
    DEGSEQ_NULL_POINTER => :null_pointer,
    DEGSEQ_INVALID_ARGUMENT => :invalid_argument,
    DEGSEQ_NOT_GRAPHICAL => :not_graphical,
    DEGSEQ_NOT_CONNECTABLE => :not_connectable,
    DEGSEQ_TOO_LARGE => :too_large,
    DEGSEQ_OUT_OF_MEMORY => :out_of_memory,
    DEGSEQ_CANCELLED => :cancelled,
    DEGSEQ_BUFFER_TOO_SMALL => :buffer_too_small,
    DEGSEQ_OUT_OF_REACH => :out_of_reach,
    DEGSEQ_NO_SUCH_FIELD => :no_such_field,
    DEGSEQ_SYSTEM_ERROR => :system_error,
    DEGSEQ_INTERNAL_ERROR => :internal_error,
)

# The message belongs to the thread, so nothing may yield between a call and its check.
function check(status::Int32)
    status == DEGSEQ_OK && return nothing
    message = from_one(unsafe_string(degseq_last_error()))
    throw(DegSeqError(get(STATUSES, status, :unknown), message))
end

# The library counts vertices and edges from 0, and speaks to users of the command too.
function from_one(message::String)
    about_an_edge = occursin(r"^edge \d+ \(", message)
    ids = about_an_edge ? r"(?<=edge |\(|, )\d+" : r"(?<=vertex )\d+"
    shifted = replace(message, ids => (id -> string(parse(Int, id) + 1)))
    return replace(shifted, "--allow-disconnected, or " => "", "--method " => "method = :")
end
