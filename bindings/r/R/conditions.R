# The DEGSEQ_ status codes from 1 on, in order.
status_names <- c(
  "null_pointer", "invalid_argument", "not_graphical", "not_connectable", "too_large",
  "out_of_memory", "cancelled", "buffer_too_small", "out_of_reach", "no_such_field",
  "system_error", "internal_error"
)

raise <- function(status, message) {
  stop(errorCondition(message, class = c(paste0("degseq_", status), "degseq_error")))
}

refuse <- function(format, ...) raise("invalid_argument", sprintf(format, ...))

# Called from C for every failure of the library.
raise_status <- function(code, message) raise(status_names[code], in_r_terms(message))

# The library counts vertices and edges from 0, and speaks to users of the command too.
in_r_terms <- function(message) {
  about_an_edge <- grepl("^edge [0-9]+ \\(", message)
  pattern <- if (about_an_edge) "(?<=edge |\\(|, )[0-9]+" else "(?<=vertex )[0-9]+"
  ids <- gregexpr(pattern, message, perl = TRUE)
  shifted <- as.numeric(regmatches(message, ids)[[1]]) + 1
  regmatches(message, ids) <- list(sprintf("%.0f", shifted))
  message <- sub("--method ([a-z]+)", "method = \"\\1\"", message)
  message <- sub("(-k ", "(k = ", message, fixed = TRUE)
  for (argument in c("swaps_per_edge", "max_swaps_per_edge", "max_k")) {
    option <- paste0("--", chartr("_", "-", argument))
    message <- gsub(option, sprintf("`%s`", argument), message, fixed = TRUE)
  }
  sub("--allow-disconnected, or connected = false", "connected = FALSE", message, fixed = TRUE)
}

# One R warning for a whole ensemble: the first that its reports hold.
warn_about <- function(reports) {
  texts <- unlist(lapply(reports, `[[`, "warning"))
  if (length(texts) == 0) return(invisible())
  text <- in_r_terms(texts[1])
  if (length(texts) > 1) text <- sprintf("%s (%d reports have a warning)", text, length(texts))
  warning(warningCondition(text, class = "degseq_warning"))
}
