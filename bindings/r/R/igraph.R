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
  result <- igraph::make_empty_graph(parts$vertex_count, directed = has_arcs(graph))
  result <- igraph::add_edges(result, t(graph$edges))
  attributes <- as.list(graph[["vertex_columns"]])
  if (!is.null(graph$names)) attributes[["name"]] <- graph$names
  if (parts$kind == "bipartite") attributes <- with_type(attributes, parts)
  for (name in names(attributes)) {
    result <- igraph::set_vertex_attr(result, name, value = attributes[[name]])
  }
  if (!is.null(graph[["columns"]])) igraph::edge_attr(result) <- as.list(graph[["columns"]])
  result
}

# igraph has the sides in `type`, which may be TRUE for the first. Any other `type` makes way.
with_type <- function(attributes, parts) {
  second_side <- seq_len(parts$vertex_count) > parts$left_count
  if (identical(attributes[["type"]], !second_side)) return(attributes)
  names(attributes)[names(attributes) == "type"] <- "type_"
  c(attributes, list(type = second_side))
}

own_kind <- function(graph) {
  need_igraph()
  if (!igraph::is_igraph(graph)) refuse("`graph` must be an igraph graph")
  if (igraph::is_directed(graph)) "directed" else "undirected"
}

from_igraph <- function(graph, bipartite = NULL, simplify = FALSE, kind = NULL) {
  own <- own_kind(graph)
  if (!is.null(kind)) as_choice(kind, "kind", graph_kinds)
  simplify <- as_flag(simplify, "simplify")
  if (is.null(bipartite)) return(igraph_graph(graph, kind, simplify)$graph)
  if (!is.null(kind)) refuse("give either `bipartite` or `kind`")
  if (!as_flag(bipartite, "bipartite")) return(igraph_graph(graph, own, simplify)$graph)
  # Sides were asked for, so arcs that lead both ways lose their directions.
  both_ways <- function(fault) {
    again <- function(other) stop(fault)
    tryCatch(igraph_graph(graph, "bipartite", simplify, "undirected"), degseq_no_sides = again)
  }
  tryCatch(igraph_graph(graph, "bipartite", simplify), degseq_no_sides = both_ways)$graph
}

# The `graph` of this package, and if it is bipartite the `ids` that its vertices had.
igraph_graph <- function(original, kind, simplify, own = own_kind(original)) {
  force(own)
  edges <- igraph::as_edgelist(original, names = FALSE)
  count <- igraph::vcount(original)
  attributes <- igraph::vertex_attr(original)
  names <- attributes[["name"]]
  attributes[["name"]] <- NULL
  verdict <- judge_graph(edges, count, attributes, names, own, kind)
  ids <- NULL
  if (verdict$kind == "bipartite") {
    second_side <- verdict$places == 2
    ids <- order(second_side)
    graph <- from_sides(edges, second_side, names, simplify)
    attributes <- lapply(without_sides(attributes, second_side), `[`, ids)
    if (own == "directed") graph$directed <- TRUE
  } else {
    graph <- checked_graph(edges, count, verdict$kind, NULL, names, simplify)
  }
  if (length(attributes) > 0) graph$vertex_columns <- list2DF(attributes)
  graph$origin <- verdict$origin
  list(graph = graph, ids = ids)
}

# The writers and as_igraph make these two anew from the sides.
without_sides <- function(attributes, second_side) {
  repeats <- function(values) is_cells(values) && isTRUE(all(values == second_side))
  attributes[!(names(attributes) %in% c("type", "bipartite") & vapply(attributes, repeats, NA))]
}

# The first side must come first. If vertices have to move, their old ids become their names.
from_sides <- function(edges, second_side, names, simplify) {
  old_ids <- order(second_side)
  names <- if (is.null(names) && is.unsorted(second_side)) old_ids else names[old_ids]
  ends <- matrix(order(old_ids)[edges], ncol = 2)
  ends <- cbind(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))
  checked_graph(ends, length(second_side), "bipartite", sum(!second_side), names, simplify)
}

igraph_input <- function(original, kind, simplify) {
  input <- igraph_graph(original, kind, simplify)
  ids <- input$ids
  if (simplify) {
    input$given_count <- as.integer(igraph::ecount(original))
    dropped <- setdiff(seq_len(input$given_count), attr(input$graph, "kept"))
    original <- igraph::delete_edges(original, dropped)
  }
  restore <- function(rewired) {
    ends <- t(rewired$edges)
    result <- igraph::delete_edges(original, seq_len(ncol(ends)))
    result <- igraph::add_edges(result, if (is.null(ids)) ends else ids[c(ends)])
    igraph::edge_attr(result) <- igraph::edge_attr(original)
    igraph::set_graph_attr(result, "report", rewired$report)
  }
  c(input, list(restore = restore, columns = igraph::edge_attr(original)))
}
