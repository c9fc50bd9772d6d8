# Adjacency and incidence matrices: base matrices, data frames, and those of the Matrix package.
# A cell that is not zero is an edge from its row to its column, and its value is the edge's weight.

is_cells <- function(values) is.numeric(values) || is.logical(values)

# The names in the first column of a data frame, as a tibble has them, or NULL.
leading_names <- function(table) {
  if (is.data.frame(table) && ncol(table) > 1 && !is_cells(table[[1]])) as.character(table[[1]])
}

# The cells of a base matrix or a data frame as a base matrix, or NULL if any is no number.
dense_cells <- function(table) {
  if (is.matrix(table)) return(if (is_cells(table)) table)
  names <- leading_names(table)
  columns <- if (is.null(names)) table else table[-1]
  if (!all(vapply(columns, function(column) is_cells(column) && is.null(dim(column)), NA))) {
    return(NULL)
  }
  if (is.null(names) && .row_names_info(table) > 0) names <- row.names(table)
  values <- c(logical(), unlist(columns, use.names = FALSE))
  matrix(values, nrow(table), ncol(columns), dimnames = list(names, names(columns)))
}

# The cells that are not zero, row by row, with the matrix's dimensions and their names.
matrix_cells <- function(original) {
  if (inherits(original, "Matrix")) {
    general <- methods::as(methods::as(original, "CsparseMatrix"), "generalMatrix")
    found <- Matrix::mat2triplet(general)
    at <- cbind(found$i, found$j)
    values <- if (is.null(found$x)) rep(TRUE, nrow(at)) else found$x
  } else {
    original <- dense_cells(original)
    if (is.null(original)) refuse("the cells of a matrix must be numeric or logical")
    at <- unname(which(is.na(original) | original != 0, arr.ind = TRUE))
    values <- unclass(original)[at]
  }
  kept <- order(at[, 1], at[, 2])
  kept <- kept[is.na(values[kept]) | values[kept] != 0]
  list(
    at = at[kept, , drop = FALSE], values = values[kept], dim = dim(original),
    rows = rownames(original), columns = colnames(original)
  )
}

subset_cells <- function(cells, kept) {
  replace(cells, c("at", "values"), list(cells$at[kept, , drop = FALSE], cells$values[kept]))
}

cell_name <- function(cells, at) sprintf("graph[%d, %d]", cells$at[at, 1], cells$at[at, 2])

# For each column, the row of the same vertex; NULL if their names differ. read.csv renames columns.
rows_of_columns <- function(cells) {
  places <- seq_len(cells$dim[2])
  rows <- cells$rows
  columns <- cells$columns
  if (cells$dim[1] != cells$dim[2]) return(NULL)
  if (any(is.null(rows), is.null(columns), identical(rows, columns))) return(places)
  for (names in list(rows, make.names(rows, unique = TRUE))) {
    if (all(setequal(names, columns), !anyDuplicated(names))) return(match(columns, names))
  }
  if (identical(columns, paste0("V", places))) places
}

# The first cell that differs from its mirror image by more than rounding, or NA.
first_unmatched <- function(ends, values) {
  key <- function(rows, columns) complex(real = rows, imaginary = columns)
  opposite <- values[match(key(ends[, 2], ends[, 1]), key(ends[, 1], ends[, 2]))]
  alike <- opposite == values | abs(opposite - values) <= 16 * .Machine$double.eps * abs(values)
  which(is.na(alike) | !alike)[1]
}

# `kind`, and for an undirected graph the triangles that hold it: "upper", "lower" or both.
square_reading <- function(cells, ends, kind) {
  if (identical(kind, "directed")) return(list(kind = kind))
  odd <- first_unmatched(ends, cells$values)
  if (is.na(odd)) return(list(kind = "undirected", triangles = c("upper", "lower")))
  triangles <- unique(ifelse(ends[, 1] < ends[, 2], "upper", "lower"))
  if (!is.null(kind) && length(triangles) == 1) return(list(kind = kind, triangles = triangles))
  refuse(
    "the matrix is not symmetric at %s: use %s%s%s", cell_name(cells, odd),
    "kind = \"directed\" for arcs from rows to columns, ",
    if (length(triangles) == 1) "kind = \"undirected\" for one triangle of a graph, " else "",
    "or kind = \"bipartite\" for two sides"
  )
}

# The cells off the diagonal. A missing value on it is no loop.
without_diagonal <- function(cells, places, simplify) {
  on_diagonal <- cells$at[, 1] == places[cells$at[, 2]]
  loops <- which(on_diagonal & !is.na(cells$values))
  if (length(loops) > 0 && !simplify) {
    raise_worded("invalid_argument", list(kind = "loop", details = list(), message = paste(
      cell_name(cells, loops[1]), "is a loop: simplify = TRUE drops the diagonal, and",
      "kind = \"bipartite\" reads the rows and the columns as two sides"
    )))
  }
  if (simplify) tell_dropped(length(loops), 0)
  subset_cells(cells, !on_diagonal)
}

matrix_input <- function(original, kind, simplify) {
  cells <- matrix_cells(original)
  places <- if (!identical(kind, "bipartite")) rows_of_columns(cells)
  if (is.null(places) && !is.null(kind) && kind != "bipartite") {
    if (cells$dim[1] != cells$dim[2]) refuse("kind = \"%s\" needs a square matrix", kind)
    places <- seq_len(cells$dim[2])
  }
  blanks <- subset_cells(cells, is.na(cells$values))
  if (!is.null(places)) cells <- without_diagonal(cells, places, simplify)
  if (anyNA(cells$values)) refuse("%s is missing", cell_name(cells, which(is.na(cells$values))[1]))
  input <- if (is.null(places)) incidence_input(cells) else adjacency_input(cells, places, kind)
  values <- input$values
  if (any(values != 1)) input$graph$columns <- list2DF(list(weight = values))
  input$restore <- function(rewired) {
    at <- input$cells_of(rewired$edges)
    filled <- c(rep_len(values, nrow(at)), blanks$values)
    result <- with_cells(original, rbind(at, blanks$at), filled)
    `attr<-`(result, "report", rewired$report)
  }
  input
}

incidence_input <- function(cells) {
  rows <- cells$dim[1]
  side <- function(names, count) if (is.null(names)) seq_len(count) else names
  names <- if (!is.null(c(cells$rows, cells$columns))) {
    c(side(cells$rows, rows), side(cells$columns, cells$dim[2]))
  }
  ends <- cbind(cells$at[, 1], rows + cells$at[, 2])
  list(
    graph = simple_graph(ends, sum(cells$dim), "bipartite", rows, names), values = cells$values,
    cells_of = function(edges) cbind(edges[, 1], edges[, 2] - rows)
  )
}

adjacency_input <- function(cells, places, kind) {
  ends <- cbind(cells$at[, 1], places[cells$at[, 2]])
  reading <- square_reading(cells, ends, kind)
  kept <- order(ends[, 1], ends[, 2])
  if (length(reading$triangles) == 2) kept <- kept[ends[kept, 1] < ends[kept, 2]]
  names <- if (is.null(cells$rows)) cells$columns else cells$rows
  cells_of <- function(edges) {
    upper <- cbind(pmin(edges[, 1], edges[, 2]), pmax(edges[, 1], edges[, 2]))
    halves <- list(upper = upper, lower = upper[, 2:1, drop = FALSE])[reading$triangles]
    at <- if (reading$kind == "directed") edges else do.call(rbind, halves)
    cbind(at[, 1], order(places)[at[, 2]])
  }
  graph <- simple_graph(ends[kept, , drop = FALSE], cells$dim[1], reading$kind, names = names)
  list(graph = graph, values = cells$values[kept], cells_of = cells_of)
}

# A matrix of the class of `original`, with zeros but for these cells.
with_cells <- function(original, at, values) {
  if (inherits(original, "Matrix")) return(like_matrix(original, at, values))
  dense <- matrix(vector(typeof(values), 1), nrow(original), ncol(original))
  dense[at] <- values
  if (is.matrix(original)) return(`attributes<-`(dense, attributes(original)))
  columns <- seq_len(ncol(original) - !is.null(leading_names(original)))
  original[columns + ncol(original) - length(columns)] <- lapply(columns, function(at) dense[, at])
  original
}

like_matrix <- function(original, at, values) {
  parts <- list(i = at[, 1], j = at[, 2], dims = dim(original), dimnames = dimnames(original))
  if (!methods::is(original, "nMatrix")) parts$x <- values
  result <- do.call(Matrix::sparseMatrix, parts)
  if (methods::is(original, "symmetricMatrix") && Matrix::isSymmetric(result, tol = 0)) {
    result <- Matrix::forceSymmetric(result, original@uplo)
  } else if (methods::is(original, "triangularMatrix") && Matrix::isTriangular(result)) {
    result <- methods::as(result, "triangularMatrix")
  }
  storage <- c("TsparseMatrix", "RsparseMatrix", "denseMatrix")
  Reduce(methods::as, Filter(function(class) methods::is(original, class), storage), result)
}
