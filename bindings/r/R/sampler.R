graph_sampler <- function(degrees, connected = TRUE, method = "auto", swaps_per_edge = NULL,
                          heuristic = "tuned", start = "lowest", max_attempts = NULL,
                          threads = 1, seed = NULL, first_index = 0, ...) {
  given <- gather_options(option_names("sample"), list(...))
  new_sampler(degrees, given, seed, first_index)
}

new_sampler <- function(degrees, given, seed, first_index = 0) {
  names <- names(degrees)
  degrees <- as_integers(degrees, "degrees")
  options <- checked_options("sample", given)
  open <- function() .Call(c_sampler_new, degrees, options)
  new_stream("degseq_sampler", open, run_sampler, names, seed, first_index)
}

run_sampler <- function(handle, seed, first_index, count, progress) {
  .Call(c_sampler_run, handle, seed, first_index, count, progress)
}

sample_graphs <- function(degrees, count, ..., progress = NULL) {
  draw_once(graph_sampler(degrees, ...), count, progress)
}

sample_graph <- function(degrees, ..., progress = NULL) {
  draw_once(graph_sampler(degrees, ...), 1, progress)[[1]]
}
