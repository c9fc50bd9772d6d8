# A saved rewirer holds the closures of its release, which call today's functions by name. So
# `relabel` and `with_cells` keep their arguments.

# For release 0.2.0: a matrix of the class of `original`, with zeros but for these cells.
with_cells <- function(original, at, values) {
  has_names <- is.data.frame(original) && !is_cells(original[[1]])
  mould <- new_mould(original, dim(original) - c(0, has_names), values, at)
  caster(mould)(list(edges = matrix(0L, 0, 2)))
}

# A new handle for a stream. A rewirer of an older release knows the caller's graph but not its
# origin, which it gets if that graph is read as it was then.
reopened <- function(stream) {
  then <- environment(stream$open)
  if (!is.null(then[["graph"]]) && is.null(then$parts[["origin"]])) {
    read <- function() as_input(then$graph, then$kind, isTRUE(then$simplify), then$form)
    input <- tryCatch(suppressMessages(suppressWarnings(read())), degseq_error = function(no) NULL)
    if (!is.null(input) && identical(as_graph_parts(input$graph), then$parts)) {
      then$parts <- input_parts(input, then$edge_types)
    }
  }
  stream$open()
}
