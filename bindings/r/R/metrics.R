as_metrics <- function(metrics) {
  if (is.null(metrics)) return(NULL)
  if (!is.character(metrics) || length(metrics) == 0 || anyNA(metrics)) {
    refuse("`metrics` must be names of metrics, or NULL")
  }
  enc2utf8(paste(metrics, collapse = ","))
}

as_sources <- function(sources) {
  if (identical(sources, Inf)) .Machine$integer.max else as_limit(sources, "sources")
}

graph_metrics <- function(graph, metrics = NULL, sources = NULL, kind = NULL, threads = 1,
                          seed = NULL, progress = NULL) {
  report <- .Call(
    c_measure, as_graph_parts(as_input(graph, kind)$graph), as_metrics(metrics),
    as_sources(sources), as_size(threads, "threads"), as_seed(seed), as_progress(progress)
  )
  warn_about(list(report))
  report
}

component_sizes <- function(graph, kind = NULL) {
  list2DF(.Call(c_component_sizes, as_graph_parts(as_input(graph, kind)$graph)))
}
