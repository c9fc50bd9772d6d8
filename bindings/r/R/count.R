count_graphs <- function(degrees, connected = TRUE, samples = NULL, threads = 1, seed = NULL,
                         progress = NULL) {
  report <- .Call(
    c_count_graphs, as_integers(degrees, "degrees"), as_flag(connected, "connected"),
    as_limit(samples, "samples"), as_size(threads, "threads"), as_seed(seed), as_progress(progress)
  )
  warn_about(list(report))
  report
}
