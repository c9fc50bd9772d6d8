# In the order of the bits of the DEGSEQ_KEEP_ flags.
keepable <- c("connected", "triangles", "joint_degrees", "component_sizes", "projection_degrees")

# Reports and the command spell these with hyphens, so both will do.
as_keep <- function(keep) {
  if (is.character(keep)) keep <- chartr("-", "_", keep)
  sum(2^unique(vapply(keep, as_choice, 0L, "keep", keepable)))
}

as_switch_size <- function(value, what) {
  if (is.null(value)) return(0)
  if (as_real(value, what) < 2) refuse("`%s` must be at least 2", what)
  as_size(value, what)
}

rewirer_options <- function(k, swaps_per_edge, threads, keep = NULL, constraint = NULL) {
  list(
    k = as_switch_size(k, "k"),
    swaps_per_edge = if (!is.null(swaps_per_edge)) as_real(swaps_per_edge, "swaps_per_edge"),
    threads = as_size(threads, "threads"),
    keep = as_keep(keep),
    constraint = constraint
  )
}

graph_rewirer <- function(graph, keep = NULL, k = NULL, swaps_per_edge = NULL, constraint = NULL,
                          kind = NULL, threads = 1, seed = NULL, first_index = 0) {
  input <- as_input(graph, kind)
  parts <- as_graph_parts(input$graph)
  options <- rewirer_options(k, swaps_per_edge, threads, keep, as_constraint(constraint, input))
  open <- function() .Call(c_rewirer_new, parts, options)
  names <- input$graph$names
  new_stream("degseq_rewirer", open, run_rewirer, names, seed, first_index, input$restore)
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
