# A numbered stream of graphs. `open()` makes the library's handle, and
# `run(handle, seed, first_index, count, progress)` draws from it. The seed and the index live in R,
# so a stream that was saved, or sent to another process, opens a new handle and goes on.
# `restore(graph)` gives each result the form that the caller's own graph had.
new_stream <- function(class, open, run, names, seed, first_index, restore = identity) {
  stream <- list2env(parent = emptyenv(), list(
    open = open, run = run, handle = open(), names = names, restore = restore, busy = FALSE,
    next_index = as_whole(first_index, "first_index"), seed = as_seed(seed)
  ))
  structure(stream, class = c(class, "degseq_stream"))
}

check_stream <- function(sampler) {
  if (!inherits(sampler, "degseq_stream")) {
    refuse("`sampler` must be a sampler or a rewirer: see graph_sampler() and graph_rewirer()")
  }
}

next_graphs <- function(sampler, count, progress = NULL) {
  check_stream(sampler)
  count <- as_size(count, "count")
  progress <- as_progress(progress)
  if (!.Call(c_holder_is_live, sampler$handle)) {
    sampler$handle <- reopened(sampler)
    sampler$busy <- FALSE
  }
  if (sampler$busy) refuse("a callback must not use the sampler that called it")
  on.exit(sampler$busy <- FALSE)
  sampler$busy <- TRUE
  first <- as_whole(sampler$next_index, "next_index", 2^53 - count)
  graphs <- sampler$run(sampler$handle, as_seed(sampler$seed), first, count, progress)
  sampler$next_index <- first + count
  lapply(finish_graphs(graphs, sampler$names), sampler$restore)
}

next_graph <- function(sampler, progress = NULL) next_graphs(sampler, 1, progress)[[1]]

print.degseq_stream <- function(x, ...) {
  seed <- format(x$seed, scientific = FALSE)
  cat(sprintf("<%s: seed %s, next index %.0f>\n", class(x)[1], seed, x$next_index))
  invisible(x)
}

# R's collector cannot see how much memory a handle holds, so a passing stream frees its own.
draw_once <- function(stream, count, progress) {
  force(stream)
  on.exit(.Call(c_holder_release, stream$handle))
  next_graphs(stream, count, progress)
}
