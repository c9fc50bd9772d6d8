# Whether a base matrix or a data frame is a table of edges, or an adjacency or incidence matrix.

table_forms <- c("edges", "matrix")

names_its_ends <- function(table) {
  pairs <- list(c("from", "to"), c("source", "target"), c("src", "dst"), c("i", "j"))
  any(vapply(pairs, setequal, NA, tolower(colnames(table)[1:2])))
}

is_whole <- function(values) all(values == trunc(values), na.rm = TRUE)

is_binary <- function(values) all(values == 0 | values == 1, na.rm = TRUE)

has_many_zeros <- function(values) isTRUE(mean(values == 0, na.rm = TRUE) >= 0.25)

is_adjacency <- function(cells) {
  has_same_names <- !is.null(rownames(cells)) && identical(rownames(cells), colnames(cells))
  nrow(cells) == ncol(cells) && (has_same_names || (ncol(cells) > 2 && isSymmetric(unname(cells))))
}

# As a table of edges, these cells would begin with the two ends. NA means that it could be either.
are_matrix_cells <- function(cells) {
  if (is_adjacency(cells)) return(TRUE)
  if (all(nrow(cells) > 1, length(cells) > 4, is_binary(cells))) return(TRUE)
  if (ncol(cells) == 2) return(FALSE)
  ends <- cells[, 1:2, drop = FALSE]
  is_hollow <- all(nrow(cells) == ncol(cells), diag(cells) %in% 0)
  is_sparse <- all(has_many_zeros(cells), colSums(ends == 0, na.rm = TRUE) > 0)
  is_faulty <- any(anyDuplicated(ends) > 0, ends[, 1] == ends[, 2], na.rm = TRUE)
  if (any(!is_whole(ends), (is_sparse | is_hollow) & is_faulty)) return(TRUE)
  if (any(is_hollow, is_sparse, ncol(cells) > 9)) NA else FALSE
}

# The same, where names stand before the cells and would be the first ends.
are_named_cells <- function(cells) {
  if (any(dim(cells) < 2, anyDuplicated(rownames(cells)) > 0)) return(FALSE)
  has_zero_end <- 0 %in% cells[, 1]
  is_incidence <- is_binary(cells) & (has_zero_end | ncol(cells) > 2)
  if (any(is_incidence, !is_whole(cells[, 1]), is_adjacency(cells))) return(TRUE)
  if (ncol(cells) == 2) return(FALSE)
  if (all(has_many_zeros(cells), has_zero_end)) TRUE else NA
}

either_form <- paste(
  "`graph` could be a table of edges or a matrix:",
  "say which with form = \"edges\" or form = \"matrix\""
)

form_of <- function(table, kind) {
  if (inherits(table, c("Matrix", "table"))) return("matrix")
  cells <- if (ncol(table) > 1 && !names_its_ends(table)) dense_cells(table)
  if (is.null(cells)) return("edges")
  if (is.matrix(table)) form_of_matrix(cells, kind) else form_of_frame(table, cells)
}

form_of_matrix <- function(cells, kind) {
  if (is.logical(cells) || isTRUE(are_matrix_cells(cells))) return("matrix")
  if (ncol(cells) == 2) return("edges")
  is_narrow <- ncol(cells) < 5 && nrow(cells) != ncol(cells) && is.null(rownames(cells))
  if (is_narrow && !identical(kind, "bipartite")) refuse(either_form)
  "matrix"
}

form_of_frame <- function(table, cells) {
  if (is.null(leading_names(table))) {
    verdict <- are_matrix_cells(cells)
    has_text_names <- ncol(cells) > 2 && !all(grepl("^[0-9.]+$", rownames(cells)))
    if (has_text_names) verdict <- if (isFALSE(verdict)) NA else TRUE
  } else {
    verdict <- are_named_cells(cells)
  }
  if (is.na(verdict)) {
    message <- paste0(either_form, "; it is read as edges")
    signal_warning(list(message = message, kind = "ambiguous_format", details = list()))
  }
  if (isTRUE(verdict)) "matrix" else "edges"
}
