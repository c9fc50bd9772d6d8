# The library decides how an object is read; this shows it the object. A verdict has the `form`,
# the `kind` and the `origin`, and from 1 the `ends`, the `name_columns` and the `places`.

judge <- function(object, options) {
  verdict <- .Call(c_judge, object, as_settings(options))
  for (warning in verdict$warnings) signal_warning(warning)
  verdict
}

judge_table <- function(table, kind, simplify, form, ends) {
  if (inherits(table, "Matrix") && identical(form, "edges")) {
    refuse("a table of edges must be a base matrix or a data frame, with two columns or more")
  }
  if (inherits(table, "Matrix") || (inherits(table, "table") && is.null(form))) form <- "matrix"
  ends <- as_end_columns(ends, table)
  object <- if (is.data.frame(table)) frame_object(table) else array_object(table)
  options <- list(kind = kind, simplify = simplify, input_format = form, ends = ends)
  verdict <- judge(c(object, list(dim = dim(table))), options)
  # To the library, a number is first of all a name.
  if (!is.null(ends)) verdict$ends <- ends
  verdict
}

as_end_columns <- function(ends, table) {
  if (is.null(ends)) return(NULL)
  if (length(ends) != 2) refuse("`ends` must be the names or the numbers of two columns")
  if (!is.character(ends)) return(as_integers(ends, "ends", 1, ncol(table)))
  unknown <- setdiff(ends, colnames(table))
  if (length(unknown) == 0) return(match(ends, colnames(table)))
  raise_worded("invalid_argument", list(
    message = sprintf("the table has no column \"%s\" for `ends`", unknown[1]),
    kind = "unknown_column", details = list()
  ))
}

judged_rows <- function(table) seq_len(min(nrow(table), .Call(c_judged_rows)))

# C takes numbers, or else text. Ids that are too long for a double are text.
judged_column <- function(values, rows = seq_len(NROW(values))) {
  if (is_cells(values) && is.null(attributes(values))) return(values)
  if (!is.null(dim(values))) return(rep("(a table)", length(rows)))
  values <- values[rows]
  if (is.list(values) && !inherits(values, "POSIXlt")) values <- vapply(values, toString, "")
  numbers <- if (is_cells(values)) as.double(as_doubles(values))
  is_text <- is.null(numbers) || (is_long(values) && any(abs(numbers) >= 2^53, na.rm = TRUE))
  if (is_text) as_utf8(values) else numbers
}

frame_object <- function(table) {
  columns <- unclass(table)
  # Beside a first column of text, row names are only left over from another table.
  has_row_names <- .row_names_info(table) > 0 && (length(columns) == 0 || is_cells(columns[[1]]))
  # The first column may name the rows, so it is given whole.
  columns <- c(
    lapply(columns[seq_along(columns) == 1], judged_column),
    lapply(columns[-1], judged_column, judged_rows(table))
  )
  list(
    holder = "frame", columns = columns, column_names = as_utf8(names(table)),
    row_names = if (has_row_names) as_utf8(row.names(table))
  )
}

array_object <- function(table) {
  object <- list(
    holder = "array", row_names = as_utf8(rownames(table)), column_names = as_utf8(colnames(table))
  )
  if (inherits(table, "Matrix")) return(object)
  head <- table[judged_rows(table), , drop = FALSE]
  if (is_cells(head)) return(c(object, list(block = as.double(as_doubles(head)))))
  if (!is.character(head)) refuse("a matrix must hold numbers or text, not %s", typeof(head))
  c(object, list(columns = lapply(seq_len(ncol(head)), function(at) as_utf8(head[, at]))))
}

# `own` is the kind that the graph has without sides.
judge_graph <- function(edges, count, attributes, names, own, kind) {
  attributes <- if (!identical(kind, own)) Filter(is_plain_vector, attributes)
  if (is.null(names)) names <- seq_len(count)
  object <- list(
    holder = own, dim = as.integer(c(count, length(attributes))),
    columns = lapply(attributes, judged_column), column_names = as_utf8(names(attributes)),
    row_names = if (length(attributes) > 0) as_utf8(names), edges = as.integer(edges),
    own_attribute = if (is.logical(attributes[["type"]])) "type"
  )
  judge(object, list(kind = kind))
}
