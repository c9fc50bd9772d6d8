# What the library's judge makes of an array.

release(judge::Ptr{degseq_judge}) = degseq_judge_free(judge)
release(verdict::Ptr{degseq_verdict}) = degseq_verdict_free(verdict)

# Gives `read(verdict)`. The judge sees the first rows, unless it is told the format.
function judging(read, matrix; kind, simplify, input_format = nothing)
    rows, columns = size(matrix)
    seen = min(rows, DEGSEQ_JUDGED_ROWS)
    opened = open_handle(out -> check(degseq_judge_new(DEGSEQ_HOLDER_ARRAY, rows, columns, out)), degseq_judge)
    handle = consume(opened) do judge
        set_options(degseq_judge_set, judge; kind, simplify, input_format)
        if input_format === nothing
            # A sparse matrix may have a great many columns.
            for block in Iterators.partition(1:columns, 4096)
                cells = Matrix{Float64}(matrix[1:seen, block])
                check(degseq_judge_add_numbers(judge, cells, seen, length(block)))
            end
        end
        open_handle(out -> check(degseq_judge_run(judge, out)), degseq_verdict)
    end
    return consume(read, handle)
end

function is_surely_matrix(matrix; options...)
    try
        return judging(matrix; options...) do verdict
            warnings = read_messages(degseq_verdict_warning, verdict)
            is_doubted = any(warning -> warning.kind === :ambiguous_format, warnings)
            degseq_verdict_form(verdict) == DEGSEQ_FORM_MATRIX && !is_doubted
        end
    catch failure
        failure isa DegSeqError && failure.kind === :ambiguous_format || rethrow()
        return false
    end
end

# An array is always read as a matrix, so one that looks like edges gets a warning.
function check_is_matrix(matrix; options...)
    is_surely_matrix(matrix; options...) && return nothing
    rows, columns = size(matrix)
    text =
        "an array of $rows by $columns numbers is read as a matrix, but could be a list of edges; " *
        "pass `input_format = :matrix`, or make an `EdgeGraph` of the pairs"
    log_warning(Message(:ambiguous_format, text, Dict{Symbol,Any}()))
    return nothing
end

# The kind and the origin of the graph in a matrix.
function matrix_reading(matrix; kind, simplify, input_format)
    if input_format === nothing
        check_is_matrix(matrix; kind, simplify)
    elseif input_format !== :matrix
        throw(ArgumentError("input_format must be :matrix; for a list of edges, make an `EdgeGraph`"))
    end
    return judging(matrix; kind, simplify, input_format = :matrix) do verdict
        source = unsafe_string(degseq_verdict_source(verdict))
        origin = Origin(source, degseq_verdict_is_assumed(verdict) != 0, String[])
        (findfirst(isequal(degseq_verdict_kind(verdict)), KINDS), origin)
    end
end
