# A data.table is changed in place, and trusts its key and its indices.

# The table itself or, for a data.table, one that shares nothing with it, has no key and no index,
# and has room for new columns. Its `fresh` columns are shared with nothing already.
detached <- function(table, fresh = integer()) {
  if (!inherits(table, "data.table")) return(table)
  classes <- oldClass(table)
  table <- unclass(table)
  for (name in c("sorted", "index", ".internal.selfref")) attr(table, name) <- NULL
  if (!requireNamespace("data.table", quietly = TRUE)) return(`oldClass<-`(table, classes))
  shared <- !replace(logical(length(table)), fresh, TRUE)
  table[shared] <- data.table::copy(table[shared])
  oldClass(table) <- classes
  data.table::setalloccol(table)
}
