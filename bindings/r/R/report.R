print.degseq_report <- function(x, ...) {
  values <- vapply(x, format, "", digits = 7, scientific = 10)
  writeLines(paste(format(names(x)), values))
  invisible(x)
}

report_json <- function(report) {
  if (!inherits(report, "degseq_report")) refuse("`report` must be a report")
  as_json <- function(value, name) {
    # A seed above 2^53 is held as its digits.
    if (is.character(value)) return(if (name == "seed") value else json_string(value))
    if (!is.finite(value)) return("null")
    if (is.logical(value)) tolower(value) else exact_digits(value)
  }
  members <- paste0(json_string(names(report)), ":", mapply(as_json, report, names(report)))
  paste0("{", paste(members, collapse = ","), "}")
}

json_string <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", text)
  for (code in 1:31) text <- gsub(intToUtf8(code), sprintf("\\u%04x", code), text, fixed = TRUE)
  paste0("\"", text, "\"")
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
