graph_rewirer <- function(graph, keep = NULL, k = NULL, swaps_per_edge = NULL, constraint = NULL,
                          kind = NULL, threads = 1, seed = NULL, first_index = 0, method = "auto",
                          simplify = FALSE, form = NULL, edge_types = NULL,
                          shuffle_weights = FALSE, ...) {
  given <- gather_options(option_names("rewire"), list(...))
  new_rewirer(as_input(graph, kind, simplify, form), given, constraint, seed, first_index)
}

new_rewirer <- function(input, given, constraint, seed, first_index = 0) {
  parts <- as_graph_parts(input$graph)
  options <- checked_options("rewire", given, input)
  options$constraint <- as_constraint(constraint, input)
  open <- function() .Call(c_rewirer_new, parts, options)
  names <- input$graph$names
  stream <- new_stream("degseq_rewirer", open, run_rewirer, names, seed, first_index, input$restore)
  stream$ids <- if (is.null(names) || isTRUE(input$by_value)) input$ids
  stream
}

run_rewirer <- function(handle, seed, first_index, count, progress) {
  .Call(c_rewirer_run, handle, seed, first_index, count, progress)
}

rewire_graphs <- function(graph, count, ..., progress = NULL) {
  draw_once(graph_rewirer(graph, ...), count, progress)
}

rewire_graph <- function(graph, ..., progress = NULL) {
  draw_once(graph_rewirer(graph, ...), 1, progress)[[1]]
}
