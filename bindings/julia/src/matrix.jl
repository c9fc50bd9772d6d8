# Adjacency and incidence matrices, dense or sparse.

"""
    MatrixGraph(matrix; kind = nothing, simplify = false)

A matrix as a graph: each cell that is not zero is an edge from its row to its column, and its value
is the edge's weight. Without `kind`, a symmetric matrix is `:undirected`, one that is not square is
`:bipartite`, and any other throws. With `:undirected`, one triangle may stand for the whole. A
diagonal that is not zero throws, unless `simplify` drops it.

Every function that takes a graph takes a matrix, with these two keywords.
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
    Base.require_one_based_indexing(matrix)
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

function MatrixGraph(matrix::AbstractMatrix{T}; kind = nothing, simplify = false) where {T<:Real}
    rows, columns = size(matrix)
    kind === nothing || choice(KINDS, kind, "kind")
    read_as = something(kind, rows == columns ? :undirected : :bipartite)
    cells = nonzero_cells(matrix)
    if read_as !== :bipartite
        rows == columns || throw(ArgumentError("`kind = :$kind` needs a square matrix"))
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
    graph = EdgeGraph(left_count + columns, edges; kind = read_as, left_count)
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

function GraphRewirer(matrix::AbstractMatrix{<:Real}; kind = nothing, simplify = false, options...)
    return GraphRewirer(MatrixGraph(matrix; kind, simplify); options...)
end

function rewire(matrix::AbstractMatrix{<:Real}, count; kind = nothing, simplify = false, options...)
    return rewire(MatrixGraph(matrix; kind, simplify), count; options...)
end

function measure(matrix::AbstractMatrix{<:Real}; kind = nothing, simplify = false, options...)
    return measure(MatrixGraph(matrix; kind, simplify); options...)
end

function find_k(matrix::AbstractMatrix{<:Real}; kind = nothing, simplify = false, options...)
    return find_k(MatrixGraph(matrix; kind, simplify); options...)
end

function null_model(
    matrix::AbstractMatrix{<:Real},
    copies;
    kind = nothing,
    simplify = false,
    options...,
)
    return null_model(MatrixGraph(matrix; kind, simplify), copies; options...)
end

function component_sizes(matrix::AbstractMatrix{<:Real}; options...)
    return component_sizes(EdgeGraph(matrix; options...))
end

function adjacency_list(matrix::AbstractMatrix{<:Real}; options...)
    return adjacency_list(EdgeGraph(matrix; options...))
end

function vertex_degrees(matrix::AbstractMatrix{<:Real}; kind = nothing, simplify = false, ways...)
    return vertex_degrees(EdgeGraph(matrix; kind, simplify); ways...)
end

function write_graph(
    destination,
    matrix::AbstractMatrix{<:Real};
    kind = nothing,
    simplify = false,
    options...,
)
    input = MatrixGraph(matrix; kind, simplify)
    columns = all(isone, input.weights) ? () : (weight = input.weights,)
    return write_graph(destination, input.graph; columns, options...)
end
