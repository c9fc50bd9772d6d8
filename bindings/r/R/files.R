read_graph_file <- function(file = NULL, kind = NULL, format = NULL, simplify = FALSE, ...,
                            text = NULL, progress = NULL) {
  options <- list(kind = kind, format = format, simplify = as_flag(simplify, "simplify"), ...)
  contents <- read_inputs(list(as_source(file, text)), options, TRUE, progress)
  graph <- with_names(contents$graph, contents$labels)
  if (length(contents$columns) > 0) graph$columns <- list2DF(lapply(contents$columns, from_cells))
  if (length(contents$vertex_columns) > 0) graph$vertex_columns <- list2DF(contents$vertex_columns)
  structure(graph, file = contents[c("format", "dropped_loops", "dropped_repeats")])
}

read_degrees <- function(file = NULL, second_file = NULL, kind = NULL, ..., text = NULL,
                         progress = NULL) {
  inputs <- list(as_source(file, text))
  if (!is.null(second_file)) inputs[[2]] <- as_source(second_file, NULL, "second_file")
  contents <- read_inputs(inputs, list(kind = kind, ...), FALSE, progress)
  side <- function(degrees, skipped = 0) {
    labels <- contents$labels[skipped + seq_along(degrees)]
    structure(as_integers(degrees, "degrees"), names = labels)
  }
  first <- side(contents$first)
  switch(contents$kind,
    undirected = first,
    directed = list(out_degrees = first, in_degrees = side(contents$second)),
    bipartite = list(left_degrees = first, right_degrees = side(contents$second, length(first)))
  )
}

write_graph_file <- function(graph, file = NULL, format = NULL, kind = NULL, simplify = FALSE,
                             form = NULL) {
  input <- as_input(graph, kind, simplify, form)
  own <- input$graph
  columns <- lapply(c(input$columns, own[["columns"]]), as_cells)
  typed <- function(x) if (is.numeric(x) && !any(is.infinite(x))) as.double(x) else as_cells(x)
  parts <- c(as_graph_parts(own), list(vertex_columns = lapply(own[["vertex_columns"]], typed)))
  write_output(parts, own$names, columns, list(format = format), file)
}

write_degrees <- function(degrees, file = NULL, histogram = NULL) {
  options <- list(histogram = histogram)
  write_output(as_integers(degrees, "degrees"), names(degrees), list(), options, file)
}

as_path <- function(file, what = "file") path.expand(as_name(file, what))

as_source <- function(file, text, what = "file") {
  if (is.null(file) == is.null(text)) refuse("give either `file` or `text`")
  if (is.raw(file)) return(file)
  if (!is.null(file)) return(as_path(file, what))
  if (!is.character(text) || anyNA(text)) refuse("`text` must be lines of text")
  charToRaw(paste(enc2utf8(text), collapse = "\n"))
}

read_inputs <- function(inputs, options, is_graph, progress) {
  contents <- .Call(c_read, inputs, as_settings(options), is_graph, as_progress(progress))
  for (note in contents$notes) signal_note(note)
  for (warning in contents$warnings) signal_warning(warning)
  if (length(contents$labels) == 0) contents["labels"] <- list(NULL)
  contents
}

write_output <- function(data, labels, columns, options, file) {
  path <- if (!is.null(file)) as_path(file)
  written <- .Call(c_write, data, as.character(labels), columns, as_settings(options), path)
  for (warning in written$warnings) signal_warning(warning)
  if (!is.null(file)) return(invisible(file))
  text <- rawToChar(written$bytes)
  Encoding(text) <- "UTF-8"
  strsplit(text, "\n", fixed = TRUE)[[1]]
}

# Numbers, unless a cell would not stay the same as one: 007 and a long serial number would not.
from_cells <- function(cells) {
  present <- !cells %in% c("", "NA")
  decimal <- grepl("^[-+]?(([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?|Inf)$", cells[present])
  if (!all(decimal) || any(grepl("^(0[0-9]+|[0-9]{16,})$", cells))) return(cells)
  as.numeric(replace(cells, !present, NA))
}

as_cells <- function(values) {
  if (is.list(values) || !is.null(dim(values))) refuse("a column must be a plain vector")
  cells <- if (is.double(values) && !is.object(values)) exact_digits(values) else values
  replace(as.character(cells), is.na(values), "")
}
