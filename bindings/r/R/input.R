# A caller's graph in any form, as a list of
#   graph    the graph of this package
#   ids      the caller's id of each of its vertices, or NULL if they are the same
#   by_value TRUE if those ids are any numbers, rather than positions
#   columns  what its edges carry besides their ends, unless `graph` has that
#   restore  a function that gives a rewiring of `graph` the caller's form and attributes
as_input <- function(graph, kind = NULL, simplify = FALSE, form = NULL) {
  if (!is.null(kind)) as_choice(kind, "kind", graph_kinds)
  if (!is.null(form)) as_choice(form, "form", table_forms)
  simplify <- as_flag(simplify, "simplify")
  input <- if (inherits(graph, "igraph")) {
    igraph_input(graph, kind, simplify)
  } else if (is_table(graph)) {
    if (is.null(form)) form <- form_of(graph, kind)
    (if (form == "matrix") matrix_input else table_input)(graph, kind, simplify)
  } else if (inherits(graph, "degseq_graph")) {
    list(graph = graph, restore = carrying(graph))
  } else {
    refuse("`graph` must be a degseq graph, an igraph graph, a matrix, or a data frame of edges")
  }
  if (!is.null(kind) && !identical(kind, input$graph$kind)) {
    refuse("`kind` is \"%s\", but the graph is %s", kind, input$graph$kind)
  }
  input
}

is_table <- function(graph) is.data.frame(graph) || is.matrix(graph) || inherits(graph, "Matrix")

# A graph in any form, with its vertices in the caller's order.
in_own_order <- function(graph, ...) {
  if (inherits(graph, "igraph")) return(from_igraph(graph, bipartite = FALSE))
  if (is_table(graph)) as_input(graph, ...)$graph else graph
}

tell_dropped <- function(loops, repeats) {
  message <- sprintf("dropped %.0f loops and %.0f repeated edges", loops, repeats)
  details <- list(loops = loops, repeats = repeats)
  signal_note(list(message = message, kind = "simplified", details = details))
}

# simple_graph() for ends given by position. A refusal has the labels, and a note counts the drops.
checked_graph <- function(ends, vertex_count, kind, left_count = NULL, names = NULL,
                          simplify = FALSE) {
  advise <- function(fault) {
    edge <- ends[fault$details$edge, ]
    shown <- sprintf("(%s)", toString(if (is.null(names)) edge else names[edge]))
    around <- strsplit(fault$message, "[(][0-9]+, [0-9]+[)]")[[1]]
    fault$message <- paste0(paste(around, collapse = shown), "; simplify = TRUE drops such edges")
    stop(fault)
  }
  graph <- tryCatch(
    simple_graph(ends, vertex_count, kind, left_count, names, simplify),
    degseq_loop = advise, degseq_repeated_edge = advise
  )
  loops <- sum(ends[, 1] == ends[, 2])
  if (simplify) tell_dropped(loops, nrow(ends) - loops - nrow(graph$edges))
  graph
}

carrying <- function(graph) {
  parts <- unclass(graph)[names(graph) %in% c("columns", "vertex_columns")]
  if (length(parts) == 0) identity else function(rewired) replace(rewired, names(parts), parts)
}

igraph_input <- function(original, kind, simplify) {
  need_igraph()
  second_side <- igraph::vertex_attr(original, "type")
  bipartite <- if (is.null(kind)) is.logical(second_side) else kind == "bipartite"
  graph <- from_igraph(original, bipartite, simplify)
  if (simplify) {
    dropped <- setdiff(seq_len(igraph::ecount(original)), attr(graph, "kept"))
    original <- igraph::delete_edges(original, dropped)
  }
  ids <- if (bipartite) order(second_side)
  backwards <- bipartite && igraph::is_directed(original) && leads_backwards(original, second_side)
  restore <- function(rewired) {
    ends <- rewired$edges[, if (backwards) 2:1 else 1:2, drop = FALSE]
    result <- igraph::delete_edges(original, seq_len(nrow(ends)))
    result <- igraph::add_edges(result, if (bipartite) ids[c(t(ends))] else t(ends))
    igraph::edge_attr(result) <- igraph::edge_attr(original)
    igraph::set_graph_attr(result, "report", rewired$report)
  }
  list(graph = graph, ids = ids, restore = restore, columns = igraph::edge_attr(original))
}

# Arcs that all lead one way are a bipartite graph. Otherwise it would lose their directions.
leads_backwards <- function(graph, second_side) {
  backwards <- second_side[igraph::as_edgelist(graph, names = FALSE)[, 1]]
  if (any(backwards) && !all(backwards)) {
    refuse("arcs lead both ways between the sides: use kind = \"directed\", or drop the directions")
  }
  any(backwards)
}

table_input <- function(table, kind, simplify) {
  if (inherits(table, "Matrix") || ncol(table) < 2) {
    refuse("a table of edges must be a base matrix or a data frame, with two columns or more")
  }
  column <- function(at) if (is.matrix(table)) table[, at] else table[[at]]
  columns <- lapply(1:2, column)
  check_present(columns)
  input <- if (identical(kind, "bipartite")) {
    list(graph = from_two_sides(columns, simplify))
  } else {
    from_one_side(edge_ends(table[, 1:2, drop = FALSE]), c(kind, "undirected")[1], simplify)
  }
  graph <- input$graph
  if (simplify) {
    table <- table[attr(graph, "kept"), , drop = FALSE]
    columns <- lapply(1:2, column)
  }
  further <- seq_len(ncol(table))[-(1:2)]
  names <- if (is.null(colnames(table))) sprintf("V%d", further) else colnames(table)[further]
  input$columns <- structure(lapply(further, column), names = names)
  restore <- function(rewired) {
    for (side in 1:2) {
      labels <- relabel(rewired$edges[, side], graph, columns, side)
      if (is.matrix(table)) table[, side] <- labels else table[[side]] <- labels
    }
    structure(table, report = rewired$report)
  }
  c(input, list(restore = restore))
}

check_present <- function(columns) {
  for (side in 1:2) {
    if (anyNA(columns[[side]])) {
      refuse("edges[%d, %d] is missing", which(is.na(columns[[side]]))[1], side)
    }
  }
}

# Numbers are labels like any other, in the order of their values.
from_one_side <- function(ends, kind, simplify) {
  is_numeric <- !is.character(ends)
  if (is_numeric) check_numeric(ends, "edges")
  if (is_numeric && !(is_whole(ends) && all(is.finite(ends)))) {
    refuse_first_fault(ends, "edges", -2^53, 2^53)
  }
  ids <- if (is_numeric) sort(unique(c(ends))) else unique(c(ends))
  by_value <- is_numeric && any(ids != seq_along(ids))
  names <- if (by_value) exact_digits(as.double(ids)) else if (!is_numeric) ids
  graph <- checked_graph(ids_of(ends, ids), length(ids), kind, NULL, names, simplify)
  list(graph = graph, ids = if (by_value) ids, by_value = by_value)
}

# Each column is a side, even where the two share labels.
from_two_sides <- function(columns, simplify) {
  sides <- lapply(columns, function(ends) unique(if (is.numeric(ends)) sort(ends) else ends))
  left_count <- length(sides[[1]])
  ends <- cbind(match(columns[[1]], sides[[1]]), left_count + match(columns[[2]], sides[[2]]))
  names <- unlist(lapply(sides, as_cells))
  checked_graph(ends, length(names), "bipartite", left_count, names, simplify)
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
