print.degseq_report <- function(x, ...) {
  values <- vapply(x, format, "", digits = 7, scientific = 10)
  writeLines(paste(format(names(x)), values))
  invisible(x)
}

log_weights <- function(graphs) {
  if (inherits(graphs, "degseq_graph")) graphs <- list(graphs)
  vapply(graphs, function(graph) {
    if (!inherits(graph, "degseq_graph")) refuse("`graphs` must be a graph or a list of graphs")
    weight <- graph$report[["log_weight"]]
    if (is.null(weight)) 0 else weight
  }, 0)
}

degseq_version <- function() package_version(.Call(c_version))
