# Runs the study of this `name` on a stream that was made for it, and frees that. `given` has the
# options of its analysis, and `...` what else C needs.
run_study <- function(class, name, stream, given, progress, ...) {
  force(stream)
  on.exit(.Call(c_holder_release, stream$handle))
  present <- function(graph) stream$restore(with_names(graph, stream$names))
  options <- c(analysis_options(given, present, first_graph(stream)), list(study = name, ...))
  result <- .Call(c_study, stream$handle, stream$seed, options, as_progress(progress))
  result[c("summary", "series")] <- lapply(result[c("summary", "series")], list2DF)
  warn_about(list(result$report))
  structure(result, class = c(class, "degseq_study"))
}

# The observed graph of a rewirer, or the one at which a sampler's chain starts.
first_graph <- function(stream) {
  if (!is.null(stream$observed)) return(stream$observed)
  chain <- .Call(c_sampler_chain, stream$handle, stream$seed, 0, NULL)
  on.exit(.Call(c_holder_release, chain))
  .Call(c_chain_graph, chain)[[1]]
}

converge <- function(degrees, connected = TRUE, metrics = NULL, sources = NULL,
                     max_swaps_per_edge = NULL, threads = 1, seed = NULL, progress = NULL,
                     method = "auto", start_graph = NULL, ...) {
  known <- c(option_names("sample", "all"), option_names("analysis", c("all", "convergence")))
  given <- gather_options(known, list(...))
  start <- if (!is.null(start_graph)) input_parts(as_input(start_graph))
  sampler <- new_sampler(degrees, given, seed)
  run_study("degseq_convergence", "converge", sampler, given, progress, start = start)
}

find_k <- function(graph, keep = NULL, k = NULL, constraint = NULL, kind = NULL, metrics = NULL,
                   sources = NULL, max_swaps_per_edge = NULL, max_k = NULL, threads = 1,
                   seed = NULL, progress = NULL, method = "auto", simplify = FALSE, form = NULL,
                   edge_types = NULL, ..., ends = NULL) {
  known <- c(option_names("rewire", "all"), option_table("analysis")$name)
  given <- gather_options(known, list(...))
  rewirer <- new_rewirer(as_input(graph, kind, simplify, form, ends), given, constraint, seed)
  run_study("degseq_convergence", "find_k", rewirer, given, progress)
}

null_model <- function(graph, copies, keep = NULL, k = NULL, swaps_per_edge = NULL,
                       constraint = NULL, kind = NULL, metrics = NULL, sources = NULL, threads = 1,
                       seed = NULL, progress = NULL, method = "auto", simplify = FALSE,
                       form = NULL, edge_types = NULL, shuffle_weights = FALSE, ...,
                       ends = NULL) {
  given <- gather_options(c(option_names("rewire"), option_names("analysis")), list(...))
  copies <- as_size(copies, "copies")
  rewirer <- new_rewirer(as_input(graph, kind, simplify, form, ends), given, constraint, seed)
  run_study("degseq_null_model", "null_model", rewirer, given, progress, copies = copies)
}

rich_club <- function(graph, copies, ..., progress = NULL) {
  copies <- as_size(copies, "copies")
  rewirer <- graph_rewirer(graph, ...)
  run_study("degseq_rich_club", "rich_club", rewirer, list(), progress, copies = copies)
}

null_pairs <- function(graph, copies, table = "auto", ..., kind = NULL, progress = NULL) {
  rewirer <- graph_rewirer(graph, ..., kind = kind)
  result <- run_study(
    "degseq_pairs", "pairs", rewirer, list(), progress,
    copies = as_size(copies, "copies"), table = as_name(table, "table")
  )
  labels <- if (is.null(rewirer$ids)) rewirer$names else rewirer$ids
  for (end in c("first", "second")) {
    vertices <- as.integer(result$summary[[end]]) + 1L
    result$summary[[end]] <- if (is.null(labels)) vertices else labels[vertices]
  }
  result
}

print.degseq_study <- function(x, digits = 4, ...) {
  print(replace(x$report, "reading", NULL))
  if (nrow(x$summary) > 0) {
    cat("\n")
    print(x$summary, digits = digits, row.names = FALSE, ...)
  }
  if (!is.null(x$report[["reading"]])) cat("\n", x$report[["reading"]], "\n", sep = "")
  invisible(x)
}
