# `present` gives a graph from the library the form that the caller's own metrics expect.
analysis_options <- function(given, present) {
  metrics <- given[["metrics"]]
  own <- Filter(is.function, if (is.list(metrics)) metrics else list(metrics))
  if (length(own) > 0 && (is.null(names(own)) || any(names(own) %in% c("", NA)))) {
    refuse("a function in `metrics` needs a name: list(name = function(graph) ...)")
  }
  given$metrics <- built_in_metrics(metrics)
  own <- Map(as_own_metric, own, names(own), MoreArgs = list(present = present))
  c(checked_options("analysis", given), list(own = own))
}

built_in_metrics <- function(metrics) {
  if (is.null(metrics)) return(NULL)
  names <- Filter(Negate(is.function), as.list(metrics))
  if (length(metrics) == 0 || !all(vapply(names, is.character, NA)) || anyNA(unlist(names))) {
    refuse("`metrics` must be names of metrics, a list of names and functions, or NULL")
  }
  paste(unlist(names), collapse = ",")
}

as_own_metric <- function(metric, name, present) {
  function(graph) {
    value <- metric(present(graph))
    if (length(value) != 1 || !(is.numeric(value) || is.logical(value))) {
      refuse("the metric `%s` must return one number", name)
    }
    as.double(value)
  }
}

graph_metrics <- function(graph, metrics = NULL, sources = NULL, kind = NULL, threads = 1,
                          seed = NULL, progress = NULL, simplify = FALSE, form = NULL, ...) {
  given <- gather_options(option_names("analysis"), list(...))
  options <- analysis_options(given, function(copy) graph)
  report <- .Call(
    c_measure, as_graph_parts(as_input(graph, kind, simplify, form)$graph), options,
    as_size(threads, "threads"), as_seed(seed), as_progress(progress)
  )
  warn_about(list(report))
  report
}

component_sizes <- function(graph, kind = NULL, simplify = FALSE, form = NULL) {
  list2DF(.Call(c_component_sizes, as_graph_parts(as_input(graph, kind, simplify, form)$graph)))
}
