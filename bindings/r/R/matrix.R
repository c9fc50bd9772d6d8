# Adjacency and incidence matrices: base matrices, data frames, and those of the Matrix package.
# A cell that is not zero is an edge from its row to its column, and its value is the edge's weight.

is_cells <- function(values) is.numeric(values) || is.logical(values)

last_columns <- function(table, skipped) unclass(table)[seq_along(table) > skipped]

# The cells of a base matrix, or of a data frame after any column of names, as a base matrix.
dense_cells <- function(table, name_columns) {
  if (is.matrix(table)) {
    if (!is_cells(table)) refuse("the cells of a matrix must be numeric or logical")
    return(if (is_long(table)) array(as_doubles(table), dim(table), dimnames(table)) else table)
  }
  columns <- last_columns(table, name_columns)
  odd <- which(!vapply(columns, function(cells) is_cells(cells) && is.null(dim(cells)), NA))
  if (length(odd) > 0) {
    refuse(
      "the cells of a matrix must be numeric or logical, but those of column %d (\"%s\") are not",
      name_columns + odd[1], names(columns)[odd[1]]
    )
  }
  names <- if (name_columns > 0) {
    as_labels(table[[name_columns]])
  } else if (.row_names_info(table) > 0) {
    row.names(table)
  }
  values <- c(logical(), unlist(lapply(columns, as_doubles), use.names = FALSE))
  matrix(values, nrow(table), length(columns), dimnames = list(names, names(columns)))
}

# The cells that are not zero, row by row, with the matrix's dimensions and their names.
matrix_cells <- function(original, name_columns) {
  if (inherits(original, "Matrix")) {
    general <- methods::as(methods::as(original, "CsparseMatrix"), "generalMatrix")
    found <- Matrix::mat2triplet(general)
    values <- if (is.null(found$x)) rep(TRUE, length(found$i)) else found$x
    kept <- order(found$i, found$j)
    kept <- kept[is.na(values[kept]) | values[kept] != 0]
    cells <- list(at = cbind(found$i[kept], found$j[kept]), values = values[kept])
  } else {
    original <- dense_cells(original, name_columns)
    cells <- .Call(c_cells, original)
  }
  c(cells, list(
    dim = dim(original), rows = rownames(original), columns = colnames(original),
    name_columns = name_columns
  ))
}

cell_name <- function(cells, at) {
  sprintf("graph[%d, %d]", cells$at[at, 1], cells$name_columns + cells$at[at, 2])
}

# Equal, but for rounding.
are_alike <- function(first, second) {
  if (!is.double(first) || is.object(first)) return(first == second)
  first == second | abs(first - second) <= 16 * .Machine$double.eps * abs(first)
}

# For an undirected graph, the `triangles` that hold it, the cells that are its `edges`, and their
# `mirrors` if both triangles do. `edges` are all cells off the diagonal at first.
undirected_cells <- function(cells, ends, edges, is_assumed) {
  key <- function(first, second) complex(real = ends[edges, first], imaginary = ends[edges, second])
  mirrors <- edges[match(key(2, 1), key(1, 2))]
  is_upper <- ends[edges, 1] < ends[edges, 2]
  odd <- which(!are_alike(cells$values[edges], cells$values[mirrors]) %in% TRUE)
  if (length(odd) == 0) {
    both <- c("upper", "lower")
    return(list(triangles = both, edges = edges[is_upper], mirrors = mirrors[is_upper]))
  }
  triangles <- c("upper", "lower")[c(any(is_upper), !all(is_upper))]
  if (!is_assumed && length(triangles) == 1) return(list(triangles = triangles, edges = edges))
  refuse(
    "the matrix is not symmetric at %s: use %s%s%s", cell_name(cells, edges[odd[1]]),
    "kind = \"directed\" for arcs from rows to columns, ",
    if (length(triangles) == 1) "kind = \"undirected\" for one triangle of a graph, " else "",
    "or kind = \"bipartite\" for two sides"
  )
}

check_present <- function(cells, edges) {
  missing <- if (anyNA(cells$values)) edges[is.na(cells$values[edges])]
  if (length(missing) > 0) refuse("%s is missing", cell_name(cells, missing[1]))
}

# A missing value on the diagonal is no loop.
check_diagonal <- function(cells, on_diagonal, simplify) {
  loops <- which(on_diagonal & !is.na(cells$values))
  if (length(loops) > 0 && !simplify) {
    raise_worded("invalid_argument", list(kind = "loop", details = list(), message = paste(
      cell_name(cells, loops[1]), "is a loop: simplify = TRUE drops the diagonal, and",
      "kind = \"bipartite\" reads the rows and the columns as two sides"
    )))
  }
  if (simplify) tell_dropped(length(loops), 0)
}

matrix_input <- function(original, verdict, simplify) {
  cells <- matrix_cells(original, verdict$name_columns)
  found <- if (verdict$kind == "bipartite") {
    incidence_graph(cells)
  } else {
    adjacency_graph(cells, verdict, simplify)
  }
  graph <- found$graph
  values <- cells$values[found$edges]
  if (any(values != 1)) graph$columns <- list2DF(list(weight = values))
  blanks <- which(is.na(cells$values))
  mould <- new_mould(
    original, cells$dim, c(values, cells$values[blanks]), cells$at[blanks, ], found$column_of,
    found$triangles
  )
  cells <- c(cells, list(edges = found$edges, mirrors = found$mirrors))
  list(graph = graph, cells = cells, mould = mould, restore = caster(mould))
}

incidence_graph <- function(cells) {
  edges <- seq_along(cells$values)
  check_present(cells, edges)
  rows <- cells$dim[1]
  side <- function(names, count) if (is.null(names)) seq_len(count) else names
  names <- if (!is.null(c(cells$rows, cells$columns))) {
    c(side(cells$rows, rows), side(cells$columns, cells$dim[2]))
  }
  ends <- cbind(cells$at[, 1], rows + cells$at[, 2])
  graph <- simple_graph(ends, sum(cells$dim), "bipartite", rows, names)
  list(graph = graph, edges = edges, column_of = seq_len(sum(cells$dim)) - rows)
}

adjacency_graph <- function(cells, verdict, simplify) {
  places <- verdict$places
  ends <- cbind(cells$at[, 1], places[cells$at[, 2]])
  on_diagonal <- ends[, 1] == ends[, 2]
  check_diagonal(cells, on_diagonal, simplify)
  edges <- which(!on_diagonal)
  check_present(cells, edges)
  found <- if (verdict$kind == "undirected") {
    undirected_cells(cells, ends, edges, verdict$origin$is_assumed)
  } else {
    list(edges = edges)
  }
  by_rows <- order(ends[found$edges, 1], ends[found$edges, 2])
  edges <- found$edges[by_rows]
  names <- if (is.null(cells$rows)) cells$columns else cells$rows
  list(
    graph = simple_graph(ends[edges, , drop = FALSE], cells$dim[1], verdict$kind, names = names),
    edges = edges, mirrors = found$mirrors[by_rows], triangles = found$triangles,
    column_of = order(places)
  )
}
