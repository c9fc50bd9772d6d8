as_keep <- function(keep) vapply(keep, as_name, "", "keep")

as_switch_size <- function(value, what) {
  if (is.null(value)) return(0)
  if (as_real(value, what) < 2) refuse("`%s` must be at least 2", what)
  as_size(value, what)
}

rewirer_options <- function(method, k, swaps_per_edge, threads, keep = NULL, constraint = NULL) {
  settings <- as_settings(list(
    method = as_name(method, "method"),
    k = as_switch_size(k, "k"),
    swaps_per_edge = if (!is.null(swaps_per_edge)) as_real(swaps_per_edge, "swaps_per_edge"),
    threads = as_size(threads, "threads"),
    keep = as_keep(keep)
  ))
  list(settings = settings, constraint = constraint)
}

graph_rewirer <- function(graph, keep = NULL, k = NULL, swaps_per_edge = NULL, constraint = NULL,
                          kind = NULL, threads = 1, seed = NULL, first_index = 0, method = "auto",
                          simplify = FALSE, form = NULL, edge_types = NULL,
                          shuffle_weights = FALSE) {
  input <- as_input(graph, kind, simplify, form)
  parts <- as_graph_parts(input$graph)
  constraint <- as_constraint(constraint, input)
  options <- rewirer_options(method, k, swaps_per_edge, threads, keep, constraint)
  options$edge_types <- as_edge_types(edge_types, input)
  if (as_flag(shuffle_weights, "shuffle_weights")) options$settings[["shuffle_weights"]] <- "true"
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
