# A caller's graph in any form, as a list of
#   graph    the graph of this package
#   ids      the caller's id of each of its vertices, or NULL if they are the same
#   restore  a function that gives a rewiring of `graph` the caller's form and attributes
as_input <- function(graph, kind = NULL) {
  if (!is.null(kind)) as_choice(kind, "kind", graph_kinds)
  input <- if (inherits(graph, "igraph")) {
    igraph_input(graph, kind)
  } else if (is.data.frame(graph) || is.matrix(graph)) {
    table_input(graph, if (is.null(kind)) "undirected" else kind)
  } else if (inherits(graph, "degseq_graph")) {
    list(graph = graph, restore = carrying(graph[["columns"]]))
  } else {
    refuse("`graph` must be a degseq graph, an igraph graph, or a matrix or data frame of edges")
  }
  if (!is.null(kind) && !identical(kind, input$graph$kind)) {
    refuse("`kind` is \"%s\", but the graph is %s", kind, input$graph$kind)
  }
  input
}

carrying <- function(columns) {
  if (is.null(columns)) identity else function(rewired) replace(rewired, "columns", list(columns))
}

igraph_input <- function(original, kind) {
  need_igraph()
  second_side <- igraph::vertex_attr(original, "type")
  bipartite <- if (is.null(kind)) is.logical(second_side) else kind == "bipartite"
  graph <- from_igraph(original, bipartite)
  ids <- if (bipartite) order(second_side)
  backwards <- bipartite && igraph::is_directed(original) && leads_backwards(original, second_side)
  restore <- function(rewired) {
    ends <- rewired$edges[, if (backwards) 2:1 else 1:2, drop = FALSE]
    result <- igraph::delete_edges(original, seq_len(nrow(ends)))
    result <- igraph::add_edges(result, if (bipartite) ids[c(t(ends))] else t(ends))
    igraph::edge_attr(result) <- igraph::edge_attr(original)
    igraph::set_graph_attr(result, "report", rewired$report)
  }
  list(graph = graph, ids = ids, restore = restore)
}

# Arcs that all lead one way are a bipartite graph. Otherwise it would lose their directions.
leads_backwards <- function(graph, second_side) {
  backwards <- second_side[igraph::as_edgelist(graph, names = FALSE)[, 1]]
  if (any(backwards) && !all(backwards)) {
    refuse("arcs lead both ways between the sides: use kind = \"directed\", or drop the directions")
  }
  any(backwards)
}

table_input <- function(table, kind) {
  # A wider matrix is more likely an adjacency or incidence matrix than a list of edges.
  if (ncol(table) < 2 || (is.matrix(table) && ncol(table) > 2)) {
    refuse("a table of edges must have two columns; only a data frame may have more")
  }
  columns <- lapply(1:2, function(side) if (is.matrix(table)) table[, side] else table[[side]])
  graph <- if (kind == "bipartite") {
    from_two_sides(columns)
  } else {
    simple_graph(table[, 1:2, drop = FALSE], kind = kind)
  }
  restore <- function(rewired) {
    for (side in 1:2) {
      labels <- relabel(rewired$edges[, side], graph, columns, side)
      if (is.matrix(table)) table[, side] <- labels else table[[side]] <- labels
    }
    structure(table, report = rewired$report)
  }
  list(graph = graph, restore = restore)
}

# Each column is a side, even where the two share labels.
from_two_sides <- function(columns) {
  for (side in 1:2) {
    if (anyNA(columns[[side]])) {
      refuse("edges[%d, %d] is missing", which(is.na(columns[[side]]))[1], side)
    }
  }
  sides <- lapply(columns, function(ends) unique(if (is.numeric(ends)) sort(ends) else ends))
  left_count <- length(sides[[1]])
  ends <- cbind(match(columns[[1]], sides[[1]]), left_count + match(columns[[2]], sides[[2]]))
  names <- unlist(lapply(sides, as.character))
  simple_graph(ends, length(names), "bipartite", left_count, names)
}

# The table's own values for these vertices. Only an undirected vertex can change columns.
relabel <- function(vertices, graph, columns, side) {
  if (graph$kind != "undirected") {
    return(unname(columns[[side]][match(vertices, graph$edges[, side])]))
  }
  alike <- all(vapply(columns, is.numeric, NA)) || all(vapply(columns, is.factor, NA))
  if (!alike) return(graph$names[vertices])
  unlist(columns, use.names = FALSE)[match(vertices, graph$edges)]
}
