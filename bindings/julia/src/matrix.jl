# Adjacency and incidence matrices, dense or sparse.

"""
    MatrixGraph(matrix; kind = nothing, simplify = false, input_format = nothing)

A matrix as a graph: each cell that is not zero is an edge from its row to its column, and its value
is the edge's weight. Without `kind`, a symmetric matrix is `:undirected`, one that is not square is
`:bipartite`, and any other throws. With `:undirected`, one triangle may stand for the whole. A
diagonal that is not zero throws, unless `simplify` drops it. An array that could as well be a list
of edges gets a warning, unless `input_format` is `:matrix`.

Every function that takes a graph takes a matrix, with these three keywords.
"""
struct MatrixGraph{T<:Real}
    matrix::AbstractMatrix{T}
    graph::EdgeGraph
    weights::Vector{T}
    # The triangles that hold an undirected graph.
    upper::Bool
    lower::Bool
end

function nonzero_cells(matrix)
    return sort!(Tuple{Int,Int}[Tuple(at) for at in findall(!iszero, matrix)])
end

function without_diagonal(cells, simplify)
    loop = findfirst(cell -> cell[1] == cell[2], cells)
    if loop !== nothing && !simplify
        advice = "`simplify = true` drops the diagonal, and `kind = :bipartite` reads two sides"
        throw(ArgumentError("the cell $(cells[loop]) is a loop; $advice"))
    end
    return filter(cell -> cell[1] != cell[2], cells)
end

is_alike(a::AbstractFloat, b::AbstractFloat) = isapprox(a, b; rtol = 16 * eps(typeof(a)))
is_alike(a, b) = a == b

# Whether the upper and the lower triangle hold the undirected graph.
function triangles_of(matrix, cells, kind)
    odd = findfirst(cell -> !is_alike(matrix[cell...], matrix[reverse(cell)...]), cells)
    odd === nothing && return (true, true)
    upper, lower = any(cell -> cell[1] < cell[2], cells), any(cell -> cell[1] > cell[2], cells)
    kind === :undirected && upper != lower && return (upper, lower)
    advice = "pass `kind = :directed` for arcs, or `kind = :bipartite` for two sides"
    throw(ArgumentError("the matrix is not symmetric at $(cells[odd]); $advice"))
end

function MatrixGraph(
    matrix::AbstractMatrix{T};
    kind = nothing,
    simplify = false,
    input_format = nothing,
) where {T<:Real}
    Base.require_one_based_indexing(matrix)
    rows, columns = size(matrix)
    kind === nothing || choice(KINDS, kind, "kind")
    if kind in (:undirected, :directed) && rows != columns
        advice = "for a list of edges, make an `EdgeGraph`"
        throw(ArgumentError("`kind = :$kind` needs a square matrix; $advice"))
    end
    read_as, origin = matrix_reading(matrix; kind, simplify, input_format)
    cells = nonzero_cells(matrix)
    if read_as !== :bipartite
        cells = without_diagonal(cells, simplify)
    end
    missed = findfirst(cell -> isnan(matrix[cell...]), cells)
    missed === nothing || throw(ArgumentError("the cell $(cells[missed]) is not a number"))
    upper, lower = read_as === :undirected ? triangles_of(matrix, cells, kind) : (false, false)
    if upper && lower
        cells = filter(cell -> cell[1] < cell[2], cells)
    end
    left_count = read_as === :bipartite ? rows : 0
    edges = Tuple{Int,Int}[(row, left_count + column) for (row, column) in cells]
    graph = with_origin(EdgeGraph(left_count + columns, edges; kind = read_as, left_count), origin)
    return MatrixGraph{T}(matrix, graph, T[matrix[cell...] for cell in cells], upper, lower)
end

EdgeGraph(input::MatrixGraph) = input.graph
EdgeGraph(matrix::AbstractMatrix{<:Real}; options...) = MatrixGraph(matrix; options...).graph

function in_form_of(input::MatrixGraph{T}, result::EdgeGraph) where {T}
    entries = Tuple{Int,Int,T}[]
    for ((u, v), weight) in zip(result.edges, input.weights)
        low, high = minmax(u, v)
        result.kind === :undirected || push!(entries, (v - result.left_count, u, weight))
        input.upper && push!(entries, (high, low, weight))
        input.lower && push!(entries, (low, high, weight))
    end
    matrix = fill!(similar(input.matrix, T, size(input.matrix)), zero(T))
    # A sparse matrix fills quickest column by column.
    for (column, row, weight) in sort!(entries)
        matrix[row, column] = weight
    end
    return matrix
end

# The matrix as a graph, and the options that are not about reading it.
function split_matrix(matrix; kind = nothing, simplify = false, input_format = nothing, options...)
    return MatrixGraph(matrix; kind, simplify, input_format), options
end

function on_matrix(call, matrix, arguments...; options...)
    input, others = split_matrix(matrix; options...)
    return call(input, arguments...; others...)
end

GraphRewirer(matrix::AbstractMatrix{<:Real}; options...) = on_matrix(GraphRewirer, matrix; options...)
rewire(matrix::AbstractMatrix{<:Real}, count; options...) = on_matrix(rewire, matrix, count; options...)
measure(matrix::AbstractMatrix{<:Real}; options...) = on_matrix(measure, matrix; options...)
find_k(matrix::AbstractMatrix{<:Real}; options...) = on_matrix(find_k, matrix; options...)

function null_model(matrix::AbstractMatrix{<:Real}, copies; options...)
    return on_matrix(null_model, matrix, copies; options...)
end

function component_sizes(matrix::AbstractMatrix{<:Real}; options...)
    return component_sizes(EdgeGraph(matrix; options...))
end

function adjacency_list(matrix::AbstractMatrix{<:Real}; options...)
    return adjacency_list(EdgeGraph(matrix; options...))
end

function vertex_degrees(matrix::AbstractMatrix{<:Real}; options...)
    input, ways = split_matrix(matrix; options...)
    return vertex_degrees(input.graph; ways...)
end

function write_graph(destination, matrix::AbstractMatrix{<:Real}; options...)
    input, others = split_matrix(matrix; options...)
    columns = all(isone, input.weights) ? () : (weight = input.weights,)
    return write_graph(destination, input.graph; columns, others...)
end
