# Uses everything in saved.rds with the package of today.
source("objects.R")
saved <- readRDS("saved.rds")

# An igraph graph has an id of its own.
contents <- function(graph) {
  if (!igraph::is_igraph(graph)) return(graph)
  list(igraph::as_data_frame(graph, "both"), igraph::is_directed(graph), graph$report)
}
draws <- function(stream) lapply(next_graphs(stream, 3), contents)
today <- make_streams()
for (name in names(saved$streams)) {
  if (!identical(draws(saved$streams[[name]]), draws(today[[name]]))) {
    stop("the stream `", name, "` does not go on as one of today")
  }
}

stopifnot(
  identical(lapply(saved$results, use), saved$uses),
  identical(lapply(make_results(), class), lapply(saved$results, class)),
  setequal(rewire_graph(saved$results$weighted)$columns$weight, weights)
)
grDevices::pdf(NULL)
for (result in saved$results[c("graph", "null_model", "rich_club", "convergence")]) plot(result)
print(saved[c("streams", "results")])

# A call may give an argument by position if it stands before the dots, and otherwise by name.
for (name in names(saved$arguments)) {
  then <- saved$arguments[[name]]
  now <- names(formals(getExportedValue("degseq", name)))
  by_position <- then[cumsum(then == "...") == 0]
  in_place <- all(by_position == now[seq_along(by_position)])
  if (!isTRUE(in_place) || !(all(then %in% now) || "..." %in% now)) {
    stop("`", name, "` has lost or moved an argument")
  }
}
