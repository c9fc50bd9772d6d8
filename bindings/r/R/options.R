# Options by name, checked against the library's own tables.

degseq_names <- function(topic = "topics") list2DF(.Call(c_names, as_name(topic, "topic")))

option_table <- local({
  tables <- list()
  function(topic) {
    if (is.null(tables[[topic]])) tables[[topic]] <<- .Call(c_names, paste0(topic, "_options"))
    tables[[topic]]
  }
})

option_names <- function(topic, scopes = c("all", "samples")) {
  table <- option_table(topic)
  table$name[table$scope %in% scopes]
}

# The `known` options among the caller's arguments, and the `further` ones that it was given.
gather_options <- function(known, further, frame = parent.frame()) {
  if (length(further) > sum(nzchar(names(further)))) refuse("every further argument needs a name")
  for (name in setdiff(names(further), known)) {
    refuse("unused argument `%s`; the options are %s", name, toString(known))
  }
  Filter(Negate(is.null), c(mget(known[known %in% names(frame)], frame), further))
}

as_option <- function(value, name, type, least) {
  if (type == "whole-or-all" && (identical(value, Inf) || identical(value, "all"))) return("all")
  if (least > 1 && as_real(value, name) < least) refuse("`%s` must be at least %.0f", name, least)
  switch(type,
    flag = as_flag(value, name), real = as_real(value, name),
    whole = , "whole-or-all" = as_whole(value, name),
    choices = vapply(value, as_name, "", name), as_name(value, name)
  )
}

# What C needs of the `given` options of a topic: text, and numbers for the edges of `input`.
checked_options <- function(topic, given, input = NULL) {
  table <- option_table(topic)
  values <- arrays <- list()
  for (row in which(table$name %in% names(given))) {
    name <- table$name[row]
    if (table$type[row] == "edge-column") {
      arrays[[name]] <- as_edge_column(given[[name]], name, input, isTRUE(given[["by_sign"]]))
    } else {
      values[[name]] <- as_option(given[[name]], name, table$type[row], table$least[row])
    }
  }
  list(settings = as_settings(values), arrays = arrays)
}

# Options as text. Those that are NULL keep their defaults.
as_settings <- function(options) {
  if (any(names(options) == "")) refuse("every further argument needs a name")
  as_text <- function(name) {
    value <- options[[name]]
    if (!is.atomic(value) || anyNA(value)) refuse("`%s` must be text, numbers or a flag", name)
    if (is.logical(value)) value <- tolower(value)
    paste(if (is.double(value)) exact_digits(value) else value, collapse = ",")
  }
  vapply(as.character(names(Filter(Negate(is.null), options))), as_text, "")
}
