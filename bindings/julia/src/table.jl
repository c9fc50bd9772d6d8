release(table::Ptr{degseq_table}) = degseq_table_free(table)

# A named tuple of vectors, which Tables.jl takes as it is. The caller keeps `table` alive.
function read_table(table)
    rows = Int(degseq_table_row_count(table))
    columns = Pair{Symbol,Any}[]
    for column in 0:(Int(degseq_table_column_count(table)) - 1)
        name = Symbol(unsafe_string(degseq_table_column_name(table, column)))
        cells = read_column(table, column, rows)
        cells === nothing || push!(columns, name => cells)
    end
    return (; columns...)
end

function read_column(table, column, rows)
    column_type = degseq_table_column_type(table, column)
    if column_type == DEGSEQ_FIELD_REAL
        numbers = degseq_table_reals(table, column)
        return Float64[unsafe_load(numbers, row) for row in 1:rows]
    elseif column_type == DEGSEQ_FIELD_TEXT
        return String[unsafe_string(degseq_table_text(table, column, row - 1)) for row in 1:rows]
    end
    return nothing
end
