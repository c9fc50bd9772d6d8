# A caller's graph in any form, as a list of
#   graph    the graph of this package
#   ids      the caller's id of each of its vertices, or NULL if they are the same
#   by_value TRUE if those ids are any numbers, rather than positions
#   columns  what its edges carry besides their ends, unless `graph` has that
#   cells    for a matrix, those that are not zero; and `mould`, which gives them back
#   given_count the number of edges before they were simplified
#   restore  a function that gives a rewiring of `graph` the caller's form and attributes
as_input <- function(graph, kind = NULL, simplify = FALSE, form = NULL, ends = NULL) {
  if (!is.null(kind)) as_choice(kind, "kind", graph_kinds)
  if (!is.null(form)) as_choice(form, "form", c("edges", "matrix"))
  simplify <- as_flag(simplify, "simplify")
  if (is_table(graph)) {
    verdict <- judge_table(graph, kind, simplify, form, ends)
    read <- if (verdict$form == "matrix") matrix_input else table_input
    input <- read(detached(graph), verdict, simplify)
    input$graph$origin <- verdict$origin
    return(input)
  }
  if (!inherits(graph, c("igraph", "degseq_graph"))) {
    refuse("`graph` must be a degseq graph, an igraph graph, a matrix, or a data frame of edges")
  }
  if (!is.null(ends)) refuse("`ends` is for a table of edges, and not for a graph")
  if (inherits(graph, "igraph")) return(igraph_input(graph, kind, simplify))
  if (!is.null(kind) && !identical(kind, graph$kind)) {
    refuse("`kind` is \"%s\", but the graph is %s", kind, graph$kind)
  }
  list(graph = graph, restore = carrying(graph))
}

edge_columns <- function(input) c(as.list(input[["columns"]]), as.list(input$graph[["columns"]]))

# What C needs of an input, with what its reports say was read. The library gets the edges' `types`
# as numbers, so their column is named here.
input_parts <- function(input, types = NULL) {
  parts <- as_graph_parts(input$graph)
  origin <- input$graph[["origin"]]
  if (is.null(origin)) return(parts)
  source <- as_name(origin$source, "origin$source")
  further <- as.character(names(edge_columns(input)))
  if (is.character(types) && length(types) == 1 && types %in% further) {
    source <- sprintf("%s; `%s` gives the types of edge", source, types)
    further <- setdiff(further, types)
  }
  parts$origin <- list(
    source = as_utf8(source), is_assumed = isTRUE(origin$is_assumed), further = as_utf8(further)
  )
  parts
}

is_table <- function(graph) is.data.frame(graph) || is.matrix(graph) || inherits(graph, "Matrix")

# A graph in any form, with its vertices in the caller's order.
in_own_order <- function(graph, ...) {
  if (inherits(graph, "igraph")) {
    return(igraph_graph(graph, own_kind(graph), isTRUE(list(...)[["simplify"]]))$graph)
  }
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
  parts <- unclass(graph)[names(graph) %in% c("columns", "vertex_columns", "directed")]
  # A saved rewirer must go on as a new one does, and release 0.2.0 kept no origin of a file.
  is_from_file <- !is.null(attr(graph, "file"))
  function(rewired) {
    if (is_from_file && !is.null(rewired$report)) rewired$report[["reading"]] <- NULL
    replace(rewired, names(parts), parts)
  }
}
