need_igraph <- function() {
  if (!requireNamespace("igraph", quietly = TRUE)) refuse("this needs the igraph package")
}

as_igraph <- function(graph, ...) {
  need_igraph()
  if (inherits(graph, "igraph")) return(graph)
  if (is_table(graph)) {
    input <- as_input(graph, ...)
    graph <- input$graph
    if (length(input$columns) > 0) graph$columns <- input$columns
  }
  parts <- as_graph_parts(graph)
  result <- igraph::make_empty_graph(parts$vertex_count, directed = parts$kind == "directed")
  result <- igraph::add_edges(result, t(graph$edges))
  for (name in names(graph[["vertex_columns"]])) {
    result <- igraph::set_vertex_attr(result, name, value = graph$vertex_columns[[name]])
  }
  if (!is.null(graph$names)) result <- igraph::set_vertex_attr(result, "name", value = graph$names)
  if (!is.null(graph[["columns"]])) igraph::edge_attr(result) <- as.list(graph[["columns"]])
  if (parts$kind == "bipartite") {
    second_side <- seq_len(parts$vertex_count) > parts$left_count
    result <- igraph::set_vertex_attr(result, "type", value = second_side)
  }
  result
}

from_igraph <- function(graph, bipartite = is.logical(igraph::vertex_attr(graph, "type")),
                        simplify = FALSE) {
  need_igraph()
  if (!igraph::is_igraph(graph)) refuse("`graph` must be an igraph graph")
  edges <- igraph::as_edgelist(graph, names = FALSE)
  names <- igraph::vertex_attr(graph, "name")
  if (as_flag(bipartite, "bipartite")) {
    return(from_sides(edges, igraph::vertex_attr(graph, "type"), names, simplify))
  }
  kind <- if (igraph::is_directed(graph)) "directed" else "undirected"
  checked_graph(edges, igraph::vcount(graph), kind, NULL, names, simplify)
}

# The first side must come first. If vertices have to move, their old ids become their names.
from_sides <- function(edges, second_side, names, simplify) {
  if (!is.logical(second_side) || anyNA(second_side)) {
    refuse("a bipartite graph needs a vertex attribute `type` that is TRUE or FALSE")
  }
  old_ids <- order(second_side)
  names <- if (is.null(names) && is.unsorted(second_side)) old_ids else names[old_ids]
  ends <- matrix(order(old_ids)[edges], ncol = 2)
  ends <- cbind(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))
  checked_graph(ends, length(second_side), "bipartite", sum(!second_side), names, simplify)
}
