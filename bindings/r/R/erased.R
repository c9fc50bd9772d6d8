erased_configuration <- function(degrees, seed = NULL, progress = NULL) {
  graphs <- .Call(
    c_erased_configuration, as_integers(degrees, "degrees"), as_seed(seed), as_progress(progress)
  )
  finish_graphs(graphs, names(degrees))[[1]]
}
