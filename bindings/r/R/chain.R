graph_chain <- function(sampler, index = 0, progress = NULL) {
  check_stream(sampler)
  index <- as_whole(index, "index")
  seed <- as_seed(sampler$seed)
  # A handle of its own, so that the chain shares no constraint's state with the sampler.
  source <- reopened(sampler)
  on.exit(.Call(c_holder_release, source))
  handle <- if (inherits(sampler, "degseq_rewirer")) {
    .Call(c_rewirer_chain, source, seed, index, as_progress(progress))
  } else {
    .Call(c_sampler_chain, source, seed, index, as_progress(progress))
  }
  chain <- list2env(parent = emptyenv(), list(
    handle = handle, names = sampler$names, restore = sampler$restore, seed = seed, index = index,
    swaps_per_edge = 0, busy = FALSE
  ))
  structure(chain, class = "degseq_chain")
}

check_chain <- function(chain) {
  if (!inherits(chain, "degseq_chain")) refuse("`chain` must come from graph_chain()")
  if (!.Call(c_holder_is_live, chain$handle)) {
    refuse("a chain does not survive being saved or sent to another process: start a new one")
  }
  if (chain$busy) refuse("a callback must not use the chain that called it")
}

advance_chain <- function(chain, swaps_per_edge, progress = NULL) {
  step <- as_real(swaps_per_edge, "swaps_per_edge")
  progress <- as_progress(progress)
  check_chain(chain)
  on.exit(chain$busy <- FALSE)
  chain$busy <- TRUE
  .Call(c_chain_advance, chain$handle, step, progress)
  chain$swaps_per_edge <- chain$swaps_per_edge + step
  invisible(chain)
}

chain_graph <- function(chain) {
  check_chain(chain)
  chain$restore(finish_graphs(.Call(c_chain_graph, chain$handle), chain$names)[[1]])
}

print.degseq_chain <- function(x, ...) {
  seed <- format(x$seed, scientific = FALSE)
  cat(sprintf(
    "<degseq_chain: seed %s, index %.0f, at %g swaps per edge>\n", seed, x$index, x$swaps_per_edge
  ))
  invisible(x)
}
