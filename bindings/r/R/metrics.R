# `present` gives a graph from the library the form that the caller's own metrics expect. They are
# tried on the graph `first`, which is only evaluated if there are any.
analysis_options <- function(given, present, first) {
  metrics <- given[["metrics"]]
  own <- Filter(is.function, if (is.list(metrics)) metrics else list(metrics))
  if (length(own) > 0 && (is.null(names(own)) || any(names(own) %in% c("", NA)))) {
    refuse("a function in `metrics` needs a name: list(name = function(graph) ...)")
  }
  given$metrics <- built_in_metrics(metrics)
  options <- checked_options("analysis", given)
  tried <- function(metric, name) as_own_metric(metric, name, present, first)
  c(options, list(own = Map(tried, own, names(own))))
}

built_in_metrics <- function(metrics) {
  if (is.null(metrics)) return(NULL)
  names <- Filter(Negate(is.function), as.list(metrics))
  if (length(metrics) == 0 || !all(vapply(names, is.character, NA)) || anyNA(unlist(names))) {
    refuse("`metrics` must be names of metrics, a list of names and functions, or NULL")
  }
  paste(unlist(names), collapse = ",")
}

graph_metrics <- function(graph, metrics = NULL, sources = NULL, kind = NULL, threads = 1,
                          seed = NULL, progress = NULL, simplify = FALSE, form = NULL, ...,
                          ends = NULL) {
  given <- gather_options(option_names("analysis"), list(...))
  input <- as_input(graph, kind, simplify, form, ends)
  is_changed <- simplify && !inherits(graph, "degseq_graph")
  present <- function(own) if (is_changed) input$restore(own) else detached(graph)
  options <- analysis_options(given, present, input$graph)
  report <- .Call(
    c_measure, input_parts(input), options,
    as_size(threads, "threads"), as_seed(seed), as_progress(progress)
  )
  warn_about(list(report))
  report
}

component_sizes <- function(graph, kind = NULL, simplify = FALSE, form = NULL, ends = NULL) {
  input <- as_input(graph, kind, simplify, form, ends)
  list2DF(.Call(c_component_sizes, as_graph_parts(input$graph)))
}
