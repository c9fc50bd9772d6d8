# Numbers from 0 for the types of the edges, given as a value for each or as the name of a column.
as_edge_types <- function(types, input) {
  if (is.null(types)) return(NULL)
  edge_count <- nrow(input$graph$edges)
  if (is.character(types) && length(types) == 1) {
    columns <- c(as.list(input[["columns"]]), as.list(input$graph[["columns"]]))
    if (types %in% names(columns)) {
      types <- columns[[types]]
    } else if (edge_count != 1) {
      refuse("the edges have no column \"%s\" for `edge_types`", types)
    }
  }
  if (!is.atomic(types) || length(types) != edge_count) {
    refuse("`edge_types` must name a column, or have a value for each of the %d edges", edge_count)
  }
  match(types, unique(types)) - 1L
}
