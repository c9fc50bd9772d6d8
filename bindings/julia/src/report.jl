"""
Named fields that describe a result, such as `:method`, `:guarantee` and `:seed`. With a `:warning`
come its `:warning_kinds`, with commas between them.
"""
const Report = Dict{Symbol,Union{Int,UInt64,Float64,Bool,String}}

release(report::Ptr{degseq_report}) = degseq_report_free(report)

# The caller keeps the owner of `report` alive. NULL gives an empty report.
function read_report(report)
    fields = Report()
    for position in 1:Int(degseq_report_field_count(report))
        name = unsafe_string(degseq_report_field_name(report, position - 1))
        value = read_field(report, name, degseq_report_field_type(report, position - 1))
        if value !== nothing
            fields[Symbol(name)] = value
        end
    end
    warnings = read_messages(degseq_report_warning, report)
    if !isempty(warnings)
        fields[:warning] = join((warning.text for warning in warnings), "; ")
        fields[:warning_kinds] = join((warning.kind for warning in warnings), ",")
    end
    return fields
end

function read_field(report, name, field_type)
    if field_type == DEGSEQ_FIELD_COUNT || field_type == DEGSEQ_FIELD_FLAG
        counted = Ref{UInt64}(0)
        check(degseq_report_get_count(report, name, counted))
        field_type == DEGSEQ_FIELD_FLAG && return counted[] != 0
        return counted[] <= typemax(Int) ? Int(counted[]) : counted[]
    elseif field_type == DEGSEQ_FIELD_REAL
        number = Ref{Float64}(0.0)
        check(degseq_report_get_real(report, name, number))
        return number[]
    elseif field_type == DEGSEQ_FIELD_TEXT
        text = Ref(Ptr{UInt8}(C_NULL))
        check(degseq_report_get_text(report, name, text))
        return unsafe_string(text[])
    end
    return nothing
end

# One warning for a whole ensemble: the first that its reports hold.
function warn_about(reports)
    for report in reports
        if haskey(report, :warning)
            @warn report[:warning] kinds = Symbol.(split(report[:warning_kinds], ','))
            break
        end
    end
    return nothing
end

function take_report(handle::Handle{degseq_report})
    report = consume(read_report, handle)
    warn_about([report])
    return report
end

json_character(c::Char) = c < ' ' ? "\\u" * string(Int(c); base = 16, pad = 4) : string(c)

function json_value(text::String)
    escaped = replace(text, "\\" => "\\\\", "\"" => "\\\"")
    return "\"" * join(json_character(c) for c in escaped) * "\""
end

json_value(value::Real) = isfinite(value) ? string(value) : "null"

"A report as a JSON object, sorted by name. A number that is not finite is `null`."
function report_json(report::Report)
    member(name) = json_value(String(name)) * ":" * json_value(report[name])
    return "{" * join(map(member, sort!(collect(keys(report)))), ",") * "}"
end
