# Errors and warnings of the library, with Julia's keywords and with ids from 1.

struct Message
    kind::Symbol
    text::String
    details::Dict{Symbol,Any}
end

function option_value(text::String)
    text in ("true", "false") && return text == "true"
    return something(tryparse(Int, text), tryparse(Float64, text), Symbol(replace(text, '-' => '_')))
end

# The keyword that stands for an option, and its value or `nothing`.
function keyword(name::Symbol, address)
    value = address == C_NULL ? nothing : option_value(unsafe_string(address))
    name in (:input_format, :output_format) && return (:format, value)
    name in (:directed, :bipartite, :undirected) && value === true && return (:kind, name)
    return (name, value)
end

# The name of a detail, its value, and how the sentence shows it.
function read_detail(message, index, text)
    part_type = degseq_message_part_type(message, index)
    name = Symbol(unsafe_string(degseq_message_part_name(message, index)))
    number = degseq_message_part_number(message, index)
    if part_type == DEGSEQ_PART_VERTEX || part_type == DEGSEQ_PART_EDGE
        return (name, Int(number) + 1, string(number + 1))
    elseif part_type == DEGSEQ_PART_COUNT
        return (name, number <= typemax(Int) ? Int(number) : number, text)
    elseif part_type == DEGSEQ_PART_OPTION
        key, value = keyword(name, degseq_message_part_value(message, index))
        return (key, value, value === nothing ? "`$key`" : "$key = $(repr(value))")
    end
    return (name, text, text)
end

# The caller keeps the owner of `message` alive.
function read_message(message)
    sentence = IOBuffer()
    details = Dict{Symbol,Any}()
    for index in 0:(Int(degseq_message_part_count(message)) - 1)
        text = unsafe_string(degseq_message_part_text(message, index))
        if degseq_message_part_type(message, index) != DEGSEQ_PART_PROSE
            name, value, text = read_detail(message, index, text)
            get!(details, name, value)
        end
        print(sentence, text)
    end
    kind = Symbol(unsafe_string(degseq_message_kind(message)))
    return Message(kind, String(take!(sentence)), details)
end

# The messages that `at(owner, index)` gives before its first NULL.
function read_messages(at, owner)
    messages = Message[]
    while at(owner, length(messages)) != C_NULL
        push!(messages, read_message(at(owner, length(messages))))
    end
    return messages
end

log_warning(message::Message) = @warn message.text kind = message.kind details = message.details

log_note(message::Message) = @info message.text kind = message.kind details = message.details
