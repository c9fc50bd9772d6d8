# Tables of edges: base matrices and data frames, with the ends in two of their columns.

table_input <- function(table, verdict, simplify) {
  ends <- verdict$ends
  column <- function(at) if (is.matrix(table)) table[, at] else table[[at]]
  columns <- lapply(ends, column)
  check_ends(columns, ends)
  input <- if (verdict$kind == "bipartite") {
    list(graph = from_two_sides(columns, simplify))
  } else {
    from_one_side(columns, ends, verdict$kind, simplify)
  }
  graph <- input$graph
  if (simplify) {
    input$given_count <- nrow(table)
    table <- table[attr(graph, "kept"), , drop = FALSE]
    columns <- lapply(ends, column)
  }
  further <- seq_len(ncol(table))[-ends]
  names <- if (is.null(colnames(table))) sprintf("V%d", further) else colnames(table)[further]
  input$columns <- structure(lapply(further, column), names = names)
  input$restore <- function(rewired) {
    for (side in 1:2) {
      labels <- relabel(rewired$edges[, side], graph, columns, side)
      if (is.matrix(table)) table[, ends[side]] <- labels else table[[ends[side]]] <- labels
    }
    attr(table, "report") <- rewired$report
    detached(table, ends)
  }
  input
}

check_ends <- function(columns, places) {
  for (side in 1:2) {
    values <- columns[[side]]
    if (!is.null(dim(values)) || (is.list(values) && any(lengths(values) != 1))) {
      refuse("column %d must be a plain vector, to hold the ends of edges", places[side])
    }
    missing <- which(is.na(if (is_long(values)) as_labels(values) else values))
    if (length(missing) > 0) refuse("edges[%d, %d] is missing", missing[1], places[side])
  }
}

check_whole_ends <- function(columns, places) {
  for (side in which(!vapply(columns, is_long, NA))) {
    values <- columns[[side]]
    odd <- if (is.double(values)) which(!is.finite(values) | values != trunc(values))
    if (length(odd) > 0) {
      value <- format(values[[odd[1]]], digits = 16)
      refuse("edges[%d, %d] is not a whole number: %s", odd[1], places[side], value)
    }
  }
}

# Numbers are labels like any other, in the order of their values.
from_one_side <- function(columns, places, kind, simplify) {
  is_numeric <- all(vapply(columns, is.numeric, NA))
  if (is_numeric) check_whole_ends(columns, places)
  if (is_numeric && !any(vapply(columns, is_long, NA))) {
    ends <- cbind(columns[[1]], columns[[2]])
    ids <- sort(unique(c(ends)))
    by_value <- any(ids != seq_along(ids))
    names <- if (by_value) exact_digits(as.double(ids))
  } else {
    ends <- end_labels(columns)
    ids <- names <- if (is_numeric) by_value_of_digits(ends) else unique(c(ends))
    by_value <- FALSE
    warn_of_twins(names)
  }
  graph <- checked_graph(ids_of(ends, ids), length(ids), kind, NULL, names, simplify)
  list(graph = graph, ids = if (by_value) ids, by_value = by_value)
}

# Each column is a side, even where the two share labels.
from_two_sides <- function(columns, simplify) {
  side_of <- function(ends) {
    if (is_long(ends)) return(by_value_of_digits(as_labels(ends)))
    unique(if (is.numeric(ends)) sort(ends) else ends)
  }
  sides <- lapply(columns, side_of)
  columns <- lapply(columns, function(ends) if (is_long(ends)) as_labels(ends) else ends)
  left_count <- length(sides[[1]])
  ends <- cbind(match(columns[[1]], sides[[1]]), left_count + match(columns[[2]], sides[[2]]))
  names <- unlist(lapply(sides, as_cells))
  checked_graph(ends, length(names), "bipartite", left_count, names, simplify)
}

# The table's own values for these vertices. Only an undirected vertex can change columns.
relabel <- function(vertices, graph, columns, side) {
  if (graph$kind != "undirected") {
    return(unname(columns[[side]][match(vertices, graph$edges[, side])]))
  }
  alike <- all(vapply(columns, is.numeric, NA)) || all(vapply(columns, is.factor, NA))
  if (!alike) return(graph$names[vertices])
  if (any(vapply(columns, is_long, NA))) return(bit64::as.integer64(graph$names)[vertices])
  unlist(columns, use.names = FALSE)[match(vertices, graph$edges)]
}
