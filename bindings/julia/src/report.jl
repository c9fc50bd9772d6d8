"Named fields that describe a result, such as `:method`, `:guarantee`, `:seed` and `:warning`."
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
            @warn from_one(report[:warning])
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
