graph_kinds <- c("undirected", "directed", "bipartite")

simple_graph <- function(edges, vertex_count = NULL, kind = "undirected", left_count = NULL,
                         names = NULL, simplify = FALSE) {
  ends <- edge_ends(edges)
  if (is.character(ends)) {
    if (is.numeric(names)) ends[] <- in_full(ends)
    names <- if (is.null(names)) unique(ends[!is.na(ends)]) else as_labels(names)
    if (identical(kind, "bipartite") && is.null(left_count)) {
      left_count <- max(0, match(ends[, 1], names), na.rm = TRUE)
    }
    ends <- ids_of(ends, names)
  }
  if (is.null(vertex_count)) {
    vertex_count <- if (is.null(names)) max(0, as_integers(ends, "edges", 1)) else length(names)
  }
  parts <- list(
    edges = ends, vertex_count = vertex_count, kind = kind, left_count = left_count, names = names
  )
  parts <- as_graph_parts(parts)
  simplify <- as_flag(simplify, "simplify")
  with_names(if (simplify) .Call(c_graph_simplify, parts) else .Call(c_graph_check, parts), names)
}

# A matrix of ids or of names. as.matrix would pad numbers that stand beside text.
edge_ends <- function(edges) {
  if (length(dim(edges)) != 2 || ncol(edges) != 2) refuse("`edges` must have two columns")
  if (!is.data.frame(edges)) return(unname(edges))
  if (!all(vapply(edges, is.numeric, NA))) return(end_labels(edges))
  cbind(as_doubles(edges[[1]]), as_doubles(edges[[2]]))
}

ids_of <- function(ends, names) {
  ids <- matrix(match(ends, names), ncol = 2)
  if (anyNA(ids)) {
    at <- which(is.na(ids))[1]
    refuse("edges[%s] is not among the names: %s", toString(arrayInd(at, dim(ids))), ends[at])
  }
  if (anyDuplicated(names)) refuse("names[%d] repeats an earlier name", anyDuplicated(names))
  ids
}

# What C needs of a graph. A graph is a plain list that anyone may have edited, so all is checked.
as_graph_parts <- function(graph) {
  if (!is.list(graph) || !is.matrix(graph[["edges"]]) || ncol(graph[["edges"]]) != 2) {
    refuse("`graph` must be a degseq graph: see simple_graph() and from_igraph()")
  }
  as_choice(graph$kind, "kind", graph_kinds)
  vertex_count <- as_size(graph$vertex_count, "vertex_count")
  if (!is.null(graph$names) && length(graph$names) != vertex_count) {
    refuse("there are %d names for %.0f vertices", length(graph$names), vertex_count)
  }
  list(
    edges = as_integers(graph$edges, "edges", 1, vertex_count),
    vertex_count = vertex_count,
    kind = graph$kind,
    left_count = if (graph$kind == "bipartite") as_size(graph$left_count, "left_count") else 0
  )
}

# Those of a bipartite graph lead from its first side to its second.
has_arcs <- function(graph) graph$kind == "directed" || isTRUE(graph[["directed"]])

with_names <- function(graph, names) {
  if (!is.null(names)) graph$names <- as_labels(names)
  graph
}

# What every function does to the graphs that C returns.
finish_graphs <- function(graphs, names) {
  warn_about(lapply(graphs, `[[`, "report"))
  lapply(graphs, with_names, names)
}

vertex_degrees <- function(graph, mode = "all", ...) {
  graph <- in_own_order(graph, ...)
  parts <- as_graph_parts(graph)
  side <- as_choice(mode, "mode", c("all", "out", "in"))
  ends <- if (side > 0 && has_arcs(graph)) graph$edges[, side] else parts$edges
  structure(tabulate(ends, parts$vertex_count), names = graph$names)
}

adjacency_list <- function(graph, ...) {
  graph <- in_own_order(graph, ...)
  parts <- as_graph_parts(graph)
  if (has_arcs(graph)) parts$kind <- "directed"
  structure(.Call(c_graph_csr, parts), names = graph$names)
}

as.data.frame.degseq_graph <- function(x, ...) {
  label <- function(ids) if (is.null(x$names)) ids else x$names[ids]
  list2DF(c(list(from = label(x$edges[, 1]), to = label(x$edges[, 2])), x[["columns"]]))
}

print.degseq_graph <- function(x, ...) {
  count <- nrow(x$edges)
  cat(sprintf("<degseq graph: %s, %d vertices, %d edges>\n", x$kind, x$vertex_count, count))
  if (!is.null(x$report)) {
    seed <- format(x$report$seed, scientific = FALSE)
    cat(sprintf("method %s (%s), seed %s\n", x$report$method, x$report$guarantee, seed))
  }
  origin <- x[["origin"]]
  if (!is.null(origin)) {
    assumed <- if (isTRUE(origin$is_assumed)) sprintf(", and assumed to be %s", x$kind)
    cat("read from ", origin$source, assumed, "\n", sep = "")
  }
  first <- x
  first$columns <- NULL
  first$edges <- x$edges[seq_len(min(count, 10)), , drop = FALSE]
  ends <- as.data.frame(first)
  shown <- paste(ends$from, ends$to, sep = if (has_arcs(x)) "->" else "--")
  if (count > 0) cat(shown, if (count > 10) "...", fill = TRUE)
  invisible(x)
}
