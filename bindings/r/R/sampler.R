sampler_methods <- c("auto", "switching", "exact", "sequential")
heuristics <- c("tuned", "naive", "gkantsidis", "geometric", "optimal", "doubling")
start_graphs <- c("lowest", "highest", "random")

graph_sampler <- function(degrees, connected = TRUE, method = "auto", swaps_per_edge = 10,
                          heuristic = "tuned", start = "lowest", max_attempts = NULL,
                          threads = 1, seed = NULL, first_index = 0) {
  names <- names(degrees)
  degrees <- as_integers(degrees, "degrees")
  options <- list(
    connected = as_flag(connected, "connected"),
    method = as_choice(method, "method", sampler_methods),
    swaps_per_edge = as_real(swaps_per_edge, "swaps_per_edge"),
    heuristic = as_choice(heuristic, "heuristic", heuristics),
    start = as_choice(start, "start", start_graphs),
    max_attempts = as_limit(max_attempts, "max_attempts"),
    threads = as_size(threads, "threads")
  )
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
