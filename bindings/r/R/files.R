read_graph_file <- function(file = NULL, kind = NULL, format = NULL, simplify = FALSE, ...,
                            text = NULL, progress = NULL) {
  options <- list(kind = kind, format = format, simplify = as_flag(simplify, "simplify"), ...)
  contents <- read_inputs(list(as_source(file, text)), options, TRUE, progress)
  graph <- with_names(contents$graph, contents$labels)
  if (length(contents$columns) > 0) graph$columns <- list2DF(lapply(contents$columns, from_cells))
  attributes <- lapply(contents$vertex_columns, with_truths)
  if (length(attributes) > 0) graph$vertex_columns <- list2DF(attributes)
  graph$origin <- contents$origin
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
                             form = NULL, ends = NULL) {
  input <- as_input(graph, kind, simplify, form, ends)
  own <- input$graph
  columns <- lapply(edge_columns(input), as_cells)
  parts <- c(as_graph_parts(own), list(vertex_columns = writable(own[["vertex_columns"]])))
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
  if (!is.null(options[["vertices"]])) options$vertices <- as_path(options$vertices, "vertices")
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

# The library holds truth values as text.
with_truths <- function(cells) {
  are_truths <- is.character(cells) && all(cells %in% c("true", "false", "")) && any(cells != "")
  if (are_truths) as.logical(cells) else cells
}

# The attributes of vertices as numbers or as text.
writable <- function(columns) {
  columns <- as.list(columns)
  is_plain <- vapply(columns, is_plain_vector, NA)
  if (!all(is_plain)) {
    names <- toString(sprintf("`%s`", names(columns)[!is_plain]))
    warn("attributes_left_out", "attributes that are no plain vectors are left out: %s", names)
  }
  lapply(columns[is_plain], function(values) {
    if (is.logical(values)) return(tolower(as_cells(values)))
    is_real <- is.numeric(values) && !is_long(values) && !any(is.infinite(values))
    if (is_real) as.double(values) else as_cells(values)
  })
}

as_cells <- function(values) {
  if (!is_plain_vector(values)) refuse("a column must be a plain vector")
  replace(as_labels(values), is.na(values), "")
}
