# The function that C calls for each switch. It speaks to `constraint` in the caller's own ids.
as_constraint <- function(constraint, input) {
  if (is.null(constraint)) return(NULL)
  if (!is.function(constraint)) refuse("`constraint` must be a function or NULL")
  ids <- input$ids
  by_value <- isTRUE(input$by_value)
  places <- if (!is.null(ids) && !by_value) order(ids)
  blank <- structure(class = "degseq_proposal", list(
    handle = NULL, vertex_count = input$graph$vertex_count, ids = ids, places = places,
    by_value = by_value,
    names = if (is.null(ids)) input$graph$names else if (!by_value) input$graph$names[places]
  ))
  function(removed, added, handle) {
    proposal <- blank
    proposal$handle <- handle
    if (!is.null(ids)) {
      removed[] <- ids[removed]
      added[] <- ids[added]
    }
    answer <- constraint(removed, added, proposal)
    if (!isTRUE(answer) && !isFALSE(answer)) refuse("`constraint` must return TRUE or FALSE")
    answer
  }
}

# The library's ids of the caller's vertices.
proposal_vertices <- function(proposal, vertices, what) {
  if (!inherits(proposal, "degseq_proposal")) {
    refuse("`proposal` must be the third argument of a constraint")
  }
  if (isTRUE(proposal$by_value)) {
    places <- match(vertices, proposal$ids)
    if (anyNA(places)) refuse("%s[%d] is not a vertex", what, which(is.na(places))[1])
    return(places)
  }
  vertices <- as_integers(vertices, what, 1, proposal$vertex_count)
  if (is.null(proposal$places)) vertices else proposal$places[vertices]
}

as_mode <- function(mode) as_choice(mode, "mode", c("out", "in"))

proposal_has_edge <- function(proposal, from, to) {
  from <- proposal_vertices(proposal, from, "from")
  to <- proposal_vertices(proposal, to, "to")
  if (length(from) == 1) from <- rep(from, length(to))
  if (length(to) == 1) to <- rep(to, length(from))
  if (length(from) != length(to)) refuse("`from` and `to` must have the same length, or length 1")
  .Call(c_proposal_has_edge, proposal$handle, from, to)
}

proposal_degree <- function(proposal, vertices, mode = "out") {
  vertices <- proposal_vertices(proposal, vertices, "vertices")
  .Call(c_proposal_degree, proposal$handle, vertices, as_mode(mode))
}

proposal_neighbours <- function(proposal, vertex, mode = "out") {
  vertex <- proposal_vertices(proposal, vertex, "vertex")
  if (length(vertex) != 1) refuse("`vertex` must be one vertex")
  neighbours <- .Call(c_proposal_neighbours, proposal$handle, vertex, as_mode(mode))
  if (is.null(proposal$ids)) neighbours else proposal$ids[neighbours]
}
