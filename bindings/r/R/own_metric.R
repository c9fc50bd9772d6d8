# Metrics written in R. One that gives several values has a row `name[label]` for each.

# What C needs: the names of the `rows`, and a function that gives a value for each of them.
as_own_metric <- function(metric, name, present, first) {
  evaluate <- function(graph) {
    value <- metric(present(graph))
    if (length(value) == 0 || !(is.numeric(value) || is.logical(value))) {
      refuse("the metric `%s` must return one number, or a vector of numbers", name)
    }
    value
  }
  model <- evaluate(first)
  labels <- value_labels(model)
  is_first_call <- TRUE
  measure <- function(graph) {
    # A metric may be slow, or use random numbers, so the trial counts as its first call.
    is_known <- is_first_call && identical(graph$edges, first$edges)
    is_first_call <<- FALSE
    as.double(if (is_known) model else in_order_of(evaluate(graph), model, labels, name))
  }
  distinct <- if (anyDuplicated(labels)) seq_along(labels) else labels
  rows <- if (length(model) == 1) name else sprintf("%s[%s]", name, distinct)
  list(rows = rows, measure = measure)
}

# Names, or else positions. Those of a matrix are `row,column`.
value_labels <- function(value) {
  along <- function(names, count) {
    if (is.null(names)) return(as.character(seq_len(count)))
    ifelse(names %in% c("", NA), seq_len(count), names)
  }
  if (length(dim(value)) < 2) return(along(names(value), length(value)))
  axes <- lapply(seq_along(dim(value)), function(at) along(dimnames(value)[[at]], dim(value)[at]))
  Reduce(function(before, axis) c(outer(before, axis, paste, sep = ",")), axes)
}

# Values follow their names: a table of edges, say, lists its vertices in another order each time.
in_order_of <- function(value, model, labels, name) {
  if (length(value) != length(model)) {
    refuse(
      "the metric `%s` returned %.0f values for one graph and %.0f for another: %s",
      name, length(model), length(value), "it must return as many for each"
    )
  }
  naming <- function(values) list(names(values), dim(values), dimnames(values))
  if (length(value) == 1 || identical(naming(value), naming(model))) return(value)
  places <- match(labels, value_labels(value))
  odd <- which(is.na(places) | duplicated(places))
  if (length(odd) > 0) {
    refuse(
      "the names of the values of the metric `%s` differ between graphs, at \"%s\": %s",
      name, labels[odd[1]], "return the same names for each, or none"
    )
  }
  c(value)[places]
}
