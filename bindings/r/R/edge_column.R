# Options that take a value for each edge, such as `edge_types`.

# A number for each edge, from the caller's values or from the name of a column.
as_edge_column <- function(values, what, input, by_sign) {
  values <- values_of_edges(values, what, input)
  edge_count <- nrow(input$graph$edges)
  if (!is.atomic(values) || length(values) != edge_count) {
    refuse("`%s` must name a column, or have a value for each of the %d edges", what, edge_count)
  }
  if (by_sign) check_numeric(values, what)
  if (is_long(values)) values <- if (by_sign) as_doubles(values) else as_labels(values)
  as.double(if (is.numeric(values)) values else match(values, unique(values)))
}

values_of_edges <- function(values, what, input) {
  if (is.character(values) && length(values) == 1) {
    columns <- edge_columns(input)
    if (values %in% names(columns)) return(columns[[values]])
    edge_count <- nrow(input$graph$edges)
    # A matrix of zeros and ones has no column, but its cells are weights all the same.
    if (values == "weight" && !is.null(input$cells)) return(rep(1, edge_count))
    if (edge_count != 1) refuse("the edges have no column \"%s\" for `%s`", values, what)
  }
  if (!is.null(input$cells)) return(values_of_cells(values, what, input$cells))
  if (identical(length(values), input$given_count)) values[attr(input$graph, "kept")] else values
}

# The values for the edges of a matrix. `cells` are all of its cells that are not zero, and say
# which are the `edges`, and which their `mirrors`.
values_of_cells <- function(values, what, cells) {
  values <- if (length(dim(values)) == 2) {
    cells_alike(values, what, cells)
  } else {
    cells_by_columns(values, what, cells)
  }
  own <- values[cells$edges]
  if (is.null(cells$mirrors)) return(own)
  opposite <- values[cells$mirrors]
  odd <- which(is.na(own) != is.na(opposite) | !are_alike(own, opposite))
  if (length(odd) > 0) {
    refuse(
      "`%s` differs between %s and %s, which are one undirected edge", what,
      cell_name(cells, cells$edges[odd[1]]), cell_name(cells, cells$mirrors[odd[1]])
    )
  }
  own
}

cells_alike <- function(values, what, cells) {
  if (is.data.frame(values)) {
    skipped <- ncol(values) - cells$dim[2]
    if (skipped == cells$name_columns) values <- list2DF(last_columns(values, skipped))
    values <- as.matrix(values)
  }
  if (any(dim(values) != cells$dim)) {
    refuse(
      "`%s` has %d rows and %d columns, but the matrix has %d and %d",
      what, nrow(values), ncol(values), cells$dim[1], cells$dim[2]
    )
  }
  is_shuffled <- function(given, own) setequal(given, own) && any(given != own)
  if (is_shuffled(rownames(values), cells$rows) || is_shuffled(colnames(values), cells$columns)) {
    refuse("`%s` has the rows or the columns of the matrix in another order", what)
  }
  values[cells$at]
}

# `W[W != 0]` has an NA for each missing cell, and `W[which(W != 0)]` has not.
cells_by_columns <- function(values, what, cells) {
  every <- order(cells$at[, 2], cells$at[, 1])
  is_edge <- seq_along(every) %in% c(cells$edges, cells$mirrors)
  choices <- list(every, every[!is.na(cells$values[every])], every[is_edge[every]])
  chosen <- match(length(values), lengths(choices))
  if (is.atomic(values) && !is.na(chosen)) {
    return(values[match(seq_along(every), choices[[chosen]])])
  }
  if (!is.atomic(values) || length(values) != length(cells$mirrors)) {
    refuse(
      "`%s` must be a matrix of the same shape, or have a value for each of the %d cells %s",
      what, length(every), "that are not zero, column by column as in W[W != 0]"
    )
  }
  warn("ambiguous_format", paste(
    "`%s` has values for one triangle of a symmetric matrix, and is read as the lower one, column",
    "by column; for the upper one, give a matrix of the same shape, or both as in W[W != 0]"
  ), what)
  rep(values, 2)[match(seq_along(every), c(cells$edges, cells$mirrors))]
}
