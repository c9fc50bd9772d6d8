raise <- function(status, message) {
  raise_worded(status, list(message = message, kind = status, details = list()))
}

refuse <- function(format, ...) raise("invalid_argument", sprintf(format, ...))

as_condition <- function(worded, classes) {
  structure(c(worded, list(call = NULL)), class = unique(c(classes, "condition")))
}

# Called from C for every failure of the library.
raise_worded <- function(status, worded) {
  stop(as_condition(worded, c(paste0("degseq_", c(worded$kind, status, "error")), "error")))
}

# Not a class for each kind: some kinds are also those of errors.
signal_warning <- function(worded) warning(as_condition(worded, c("degseq_warning", "warning")))

signal_note <- function(worded) {
  worded$message <- paste0(worded$message, "\n")
  message(as_condition(worded, c("degseq_note", "message")))
}

warn <- function(kind, format, ...) {
  signal_warning(list(message = sprintf(format, ...), kind = kind, details = list()))
}

# Called from C for every message of the library: its sentence, its kind and its details.
in_r_terms <- function(kind, parts) {
  named <- Filter(function(part) part$type != "prose", parts)
  details <- structure(lapply(named, detail_value), names = vapply(named, detail_name, ""))
  list(message = paste(vapply(parts, part_text, ""), collapse = ""), kind = kind, details = details)
}

# The same for the judge of an object, whose format is the argument `form`.
in_object_terms <- function(kind, parts) {
  renamed <- function(part) {
    if (part$type == "option" && part$name == "input_format") part$name <- "form"
    part
  }
  in_r_terms(kind, lapply(parts, renamed))
}

# The library counts vertices and edges from 0.
detail_value <- function(part) {
  switch(part$type,
    vertex = , edge = part$number + 1,
    count = part$number,
    option = option_value(part),
    part$text
  )
}

is_kind_flag <- function(part) part$name %in% graph_kinds && identical(part$value, "true")

detail_name <- function(part) {
  if (part$type != "option") return(part$name)
  if (is_kind_flag(part)) return("kind")
  if (part$name %in% c("input_format", "output_format")) "format" else part$name
}

# NA if the message names the argument without a value.
option_value <- function(part) {
  if (is.null(part$value)) return(NA)
  if (part$name %in% c("ends", "columns", "skip_columns")) return(as_columns(part$value))
  if (is_kind_flag(part)) return(part$name)
  if (part$value %in% c("true", "false")) return(part$value == "true")
  if (grepl("^[0-9]+([.][0-9]+)?$", part$value)) return(as.numeric(part$value))
  if (part$name == "keep") chartr("-", "_", part$value) else part$value
}

# Names or numbers of columns, which the library has between commas.
as_columns <- function(text) {
  columns <- strsplit(text, ",", fixed = TRUE)[[1]]
  if (all(grepl("^[0-9]+$", columns))) as.numeric(columns) else columns
}

part_text <- function(part) {
  if (part$type %in% c("vertex", "edge")) return(sprintf("%.0f", detail_value(part)))
  if (part$type != "option") return(part$text)
  if (is.null(part$value)) return(sprintf("`%s`", detail_name(part)))
  paste(detail_name(part), "=", deparse1(option_value(part), collapse = ""))
}

# Called from C for a report that has warnings.
with_warnings <- function(report, warnings) {
  report[["warning"]] <- paste(vapply(warnings, `[[`, "", "message"), collapse = "; ")
  structure(report, warnings = warnings)
}

# One R warning for a whole ensemble: all that the first report with any has to say.
warn_about <- function(reports) {
  warned <- Filter(function(report) !is.null(report[["warning"]]), reports)
  if (length(warned) == 0) return(invisible())
  worded <- attr(warned[[1]], "warnings")[[1]]
  others <- if (length(warned) > 1) sprintf(" (%d reports have a warning)", length(warned))
  worded$message <- paste0(warned[[1]][["warning"]], others)
  signal_warning(worded)
}
