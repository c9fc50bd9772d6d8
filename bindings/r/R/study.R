# Runs `study(handle, seed, options, progress)` on a stream that was made for it, and frees that.
run_study <- function(class, study, stream, options, progress) {
  force(stream)
  on.exit(.Call(c_holder_release, stream$handle))
  result <- study(stream$handle, stream$seed, options, as_progress(progress))
  result[c("summary", "series")] <- lapply(result[c("summary", "series")], list2DF)
  warn_about(list(result$report))
  structure(result, class = c(class, "degseq_study"))
}

# A graph of a stream, as next_graph would give it.
presenter <- function(stream) function(graph) stream$restore(with_names(graph, stream$names))

converge <- function(degrees, connected = TRUE, metrics = NULL, sources = NULL,
                     max_swaps_per_edge = NULL, threads = 1, seed = NULL, progress = NULL,
                     method = "auto", start_graph = NULL) {
  start <- if (!is.null(start_graph)) as_graph_parts(as_input(start_graph)$graph)
  sampler <- graph_sampler(degrees, connected, method, threads = threads, seed = seed)
  options <- analysis_options(metrics, sources, presenter(sampler), max_swaps_per_edge)
  options <- c(options, list(start = start))
  study <- function(handle, seed, options, progress) {
    .Call(c_converge, handle, seed, options, progress)
  }
  run_study("degseq_convergence", study, sampler, options, progress)
}

find_k <- function(graph, keep = NULL, k = NULL, constraint = NULL, kind = NULL, metrics = NULL,
                   sources = NULL, max_swaps_per_edge = NULL, max_k = NULL, threads = 1,
                   seed = NULL, progress = NULL, method = "auto", simplify = FALSE, form = NULL,
                   edge_types = NULL) {
  rewirer <- graph_rewirer(
    graph, keep, k, NULL, constraint, kind, threads, seed, 0, method, simplify, form, edge_types
  )
  options <- analysis_options(metrics, sources, presenter(rewirer), max_swaps_per_edge, max_k)
  study <- function(handle, seed, options, progress) {
    .Call(c_find_k, handle, seed, options, progress)
  }
  run_study("degseq_convergence", study, rewirer, options, progress)
}

null_model <- function(graph, copies, keep = NULL, k = NULL, swaps_per_edge = NULL,
                       constraint = NULL, kind = NULL, metrics = NULL, sources = NULL, threads = 1,
                       seed = NULL, progress = NULL, method = "auto", simplify = FALSE,
                       form = NULL, edge_types = NULL, shuffle_weights = FALSE) {
  copies <- as_size(copies, "copies")
  rewirer <- graph_rewirer(
    graph, keep, k, swaps_per_edge, constraint, kind, threads, seed, 0, method, simplify, form,
    edge_types, shuffle_weights
  )
  options <- c(analysis_options(metrics, sources, presenter(rewirer)), copies = copies)
  study <- function(handle, seed, options, progress) {
    .Call(c_null_model, handle, seed, options, progress)
  }
  run_study("degseq_null_model", study, rewirer, options, progress)
}

rich_club <- function(graph, copies, ..., progress = NULL) {
  options <- c(analysis_options(NULL, NULL, identity), copies = as_size(copies, "copies"))
  study <- function(handle, seed, options, progress) {
    .Call(c_rich_club, handle, seed, options, progress)
  }
  run_study("degseq_rich_club", study, graph_rewirer(graph, ...), options, progress)
}

null_pairs <- function(graph, copies, table = "auto", ..., kind = NULL, progress = NULL) {
  own <- list(copies = as_size(copies, "copies"), table = as_name(table, "table"))
  options <- c(analysis_options(NULL, NULL, identity), own)
  study <- function(handle, seed, options, progress) {
    .Call(c_null_pairs, handle, seed, options, progress)
  }
  rewirer <- graph_rewirer(graph, ..., kind = kind)
  result <- run_study("degseq_pairs", study, rewirer, options, progress)
  labels <- if (is.null(rewirer$ids)) rewirer$names else rewirer$ids
  for (end in c("first", "second")) {
    vertices <- as.integer(result$summary[[end]]) + 1L
    result$summary[[end]] <- if (is.null(labels)) vertices else labels[vertices]
  }
  result
}

print.degseq_study <- function(x, digits = 4, ...) {
  print(x$report)
  if (nrow(x$summary) > 0) {
    cat("\n")
    print(x$summary, digits = digits, row.names = FALSE, ...)
  }
  invisible(x)
}
