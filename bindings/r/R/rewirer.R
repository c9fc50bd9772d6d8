graph_rewirer <- function(graph, keep = NULL, k = NULL, swaps_per_edge = NULL, constraint = NULL,
                          kind = NULL, threads = 1, seed = NULL, first_index = 0, method = "auto",
                          simplify = FALSE, form = NULL, edge_types = NULL,
                          shuffle_weights = FALSE, ..., ends = NULL) {
  given <- gather_options(option_names("rewire"), list(...))
  new_rewirer(as_input(graph, kind, simplify, form, ends), given, constraint, seed, first_index)
}

new_rewirer <- function(input, given, constraint, seed, first_index = 0) {
  parts <- input_parts(input, given[["edge_types"]])
  options <- checked_options("rewire", given, input)
  options$constraint <- as_constraint(constraint, input)
  open <- function() .Call(c_rewirer_new, parts, options)
  names <- input$graph$names
  run <- if (is.null(input$mould)) run_rewirer else casting(input$mould, all(given$threads == 1))
  stream <- new_stream("degseq_rewirer", open, run, names, seed, first_index, input$restore)
  stream$observed <- input$graph
  stream$ids <- if (is.null(names) || isTRUE(input$by_value)) input$ids
  stream
}

run_rewirer <- function(handle, seed, first_index, count, progress) {
  .Call(c_rewirer_run, handle, seed, first_index, count, progress)
}

# A run that gives `cells` in place of edges, which would take as long to copy as to draw. Small
# batches use the same memory again, but would idle threads and restart the progress.
casting <- function(mould, is_serial) {
  batch <- if (is_serial) ceiling(2^17 / (length(mould$values) + 100)) else Inf
  force(mould)
  function(handle, seed, first_index, count, progress) {
    size <- if (is.null(progress)) min(batch, count) else count
    .Call(c_rewirer_cast, handle, seed, first_index, count, size, progress, mould)
  }
}

rewire_graphs <- function(graph, count, ..., progress = NULL) {
  draw_once(graph_rewirer(graph, ...), count, progress)
}

rewire_graph <- function(graph, ..., progress = NULL) {
  draw_once(graph_rewirer(graph, ...), 1, progress)[[1]]
}
