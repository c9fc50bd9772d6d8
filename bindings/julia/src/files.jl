# Reading and writing graphs and degrees.

release(reader::Ptr{degseq_reader}) = degseq_reader_free(reader)
release(file::Ptr{degseq_file}) = degseq_file_free(file)
release(writer::Ptr{degseq_writer}) = degseq_writer_free(writer)

add_input(reader, path::AbstractString) = check(degseq_reader_add_path(reader, String(path)))
add_input(reader, io::IO) = add_input(reader, read(io))

function add_input(reader, bytes::Vector{UInt8})
    return check(degseq_reader_add_bytes(reader, bytes, length(bytes), C_NULL))
end

# Gives `convert_file(file)` of what the raw call `read_inputs` finds.
function read_file(convert_file, read_inputs, inputs, progress; options...)
    opened = open_handle(out -> check(degseq_reader_new(out)), degseq_reader)
    handle = consume(opened) do reader
        set_options(degseq_reader_set, reader; options...)
        foreach(input -> add_input(reader, input), inputs)
        open_handle(degseq_file) do out
            watched((callback, data) -> read_inputs(reader, callback, data, out), progress)
        end
    end
    return consume(handle) do file
        foreach(log_note, read_messages(degseq_file_note, file))
        foreach(log_warning, read_messages(degseq_file_warning, file))
        convert_file(file)
    end
end

load_strings(array, count) = String[unsafe_string(unsafe_load(array, i)) for i in 1:Int(count)]

function load_labels(file)
    count = degseq_file_label_count(file)
    return count == 0 ? nothing : load_strings(degseq_file_labels(file), count)
end

function load_columns(file, edge_count)
    return Pair{Symbol,Vector{String}}[
        Symbol(unsafe_string(degseq_file_column_name(file, column))) =>
            load_strings(degseq_file_column(file, column), edge_count) for
        column in 0:(Int(degseq_file_column_count(file)) - 1)
    ]
end

function load_degrees(file, side)
    degrees = degseq_file_degrees(file, side)
    return Int[unsafe_load(degrees, i) for i in 1:Int(degseq_file_degree_count(file, side))]
end

"""
    read_graph(source; kind, format, simplify, header, ...)

Reads a path, an `IO` or a vector of bytes. Gives
`(; graph, labels, columns, format, dropped_loops, dropped_repeats, vertex_columns, reading)`. `labels` is
`nothing` if the file numbers its vertices from 0. `columns` has a `name => cells` for each further
column of the edges, as text, and `vertex_columns` is a table of numbers and text. `reading` says in
one line what was read. The options are those of `known_names(:read_options)`.
"""
function read_graph(source; progress = nothing, options...)
    return read_file(degseq_reader_read_graph, (source,), progress; options...) do file
        handle = open_handle(out -> check(degseq_file_graph(file, out)), degseq_graph)
        table = open_handle(out -> check(degseq_graph_columns(handle, DEGSEQ_OF_VERTICES, out)), degseq_table)
        graph = consume(copy_graph, handle)
        columns = load_columns(file, length(graph.edges))
        further = String[String(first(column)) for column in columns]
        origin = Origin(unsafe_string(degseq_file_source(file)), degseq_file_is_assumed(file) != 0, further)
        return (
            graph = with_origin(graph, origin),
            labels = load_labels(file),
            columns = columns,
            format = Symbol(unsafe_string(degseq_file_format(file))),
            dropped_loops = Int(degseq_file_dropped_loops(file)),
            dropped_repeats = Int(degseq_file_dropped_repeats(file)),
            vertex_columns = consume(read_table, table),
            reading = unsafe_string(degseq_file_reading(file)),
        )
    end
end

"""
    read_degrees(source; column, histogram, from_graph, ...)
    read_degrees(source[, second_source]; kind, ...)

Gives `(; degrees, labels)`. If `kind` is `:directed` or `:bipartite`, `degrees` is a pair of vectors:
out and in, or the two sides.
"""
function read_degrees(sources...; progress = nothing, options...)
    return read_file(degseq_reader_read_degrees, sources, progress; options...) do file
        sides = (load_degrees(file, 0), load_degrees(file, 1))
        one_sided = degseq_file_kind(file) == DEGSEQ_UNDIRECTED
        return (degrees = one_sided ? first(sides) : sides, labels = load_labels(file))
    end
end

as_cells(values) = String[value === missing ? "" : string(value) for value in values]

column_pairs(columns::NamedTuple) = pairs(columns)
column_pairs(columns) = columns

# Runs `call(writer, path)`, a raw call that writes to a path or, with NULL, to memory.
function write_file(call, destination, labels, columns; options...)
    opened = open_handle(out -> check(degseq_writer_new(out)), degseq_writer)
    consume(opened) do writer
        set_options(degseq_writer_set, writer; options...)
        texts = as_cells(something(labels, ()))
        check(degseq_writer_set_labels(writer, texts, length(texts)))
        for (name, column) in column_pairs(columns)
            cells = as_cells(column)
            check(degseq_writer_add_column(writer, String(name), cells, length(cells)))
        end
        check(call(writer, destination isa IO ? C_NULL : String(destination)))
        count = degseq_writer_byte_count(writer)
        count == 0 || unsafe_write(destination, degseq_writer_bytes(writer), count)
        foreach(log_warning, read_messages(degseq_writer_warning, writer))
    end
    return nothing
end

"""
    write_graph(destination, graph; labels = nothing, columns = (), vertex_columns = (), format = nothing)

Writes to an `IO`, or to a path whole or not at all. Columns are a named tuple of vectors, or
`name => cells` pairs. Without `format`, one of `known_names(:formats)`, the ending of the path
decides. Vertices without labels are written as the command writes them, mostly from 0.
"""
function write_graph(destination, graph; labels = nothing, columns = (), vertex_columns = (), format = nothing)
    return consume(open_graph(graph)) do handle
        for (name, column) in column_pairs(vertex_columns)
            count = length(column)
            if nonmissingtype(eltype(column)) <: Union{Signed,AbstractFloat}
                numbers = Float64[coalesce(value, NaN) for value in column]
                check(degseq_graph_set_numbers(handle, DEGSEQ_OF_VERTICES, String(name), numbers, count))
            else
                check(degseq_graph_set_texts(handle, DEGSEQ_OF_VERTICES, String(name), as_cells(column), count))
            end
        end
        write_file(destination, labels, columns; format) do writer, path
            degseq_writer_write_graph(writer, handle, path)
        end
    end
end

"""
    write_degrees(destination, degrees; labels = nothing, histogram = nothing)

Writes a degree on each line or, with `histogram` or the ending `.distrib`, `degree count` rows.
"""
function write_degrees(destination, degrees; labels = nothing, histogram = nothing)
    converted = degree_vector(degrees)
    return write_file(destination, labels, (); histogram) do writer, path
        degseq_writer_write_degrees(writer, converted, length(converted), path)
    end
end
