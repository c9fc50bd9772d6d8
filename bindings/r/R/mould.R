# The way back from edges to a matrix of the caller's class. A mould is what src/mould.c needs:
#   model        an object whose attributes and other columns the result gets
#   dim          the rows and the columns of cells
#   column_of    the column of each vertex; its row is its id
#   upper, lower the triangles that hold an undirected edge
#   fixed        the rows and the columns of cells that are no edges
#   values       that of each edge, and then that of each fixed cell
# and `finish`, a function for what is left to do in R.
new_mould <- function(original, dim, values, fixed, column_of = integer(), triangles = NULL) {
  mould <- list(
    model = original, dim = as.integer(dim), column_of = as.integer(column_of),
    upper = "upper" %in% triangles, lower = "lower" %in% triangles, fixed = as.integer(fixed),
    values = values, finish = identity
  )
  if (inherits(original, "Matrix")) return(sparse_mould(mould, original))
  if (is.data.frame(original)) mould$finish <- frame_finisher(original, dim[2])
  if (is_long(original)) {
    mould$model <- unclass(original)
    mould$values <- unclass(bit64::as.integer64(mould$values))
    mould$finish <- function(result) `oldClass<-`(result, oldClass(original))
  }
  mould
}

# A function that gives a rewiring as a matrix. One that was cast as it was drawn has its `cells`.
caster <- function(mould) {
  force(mould)
  function(rewired) {
    cells <- rewired[["cells"]]
    if (is.null(cells)) cells <- .Call(c_cast, mould, rewired$edges, rewired$report)
    mould$finish(cells)
  }
}

frame_finisher <- function(original, count) {
  fresh <- ncol(original) - count + seq_len(count)
  if (inherits(original, "data.table")) return(function(result) detached(result, fresh))
  if (all(class(original) %in% c("data.frame", "tbl", "tbl_df", "spec_tbl_df"))) return(identity)
  # Another class may know something of its cells, as dplyr's groups do.
  function(result) {
    original[fresh] <- unclass(result)[fresh]
    `attr<-`(original, "report", attr(result, "report"))
  }
}

# C makes compressed columns, which Matrix converts to any other class.
sparse_mould <- function(mould, original) {
  parts <- list(i = integer(), j = integer(), dims = dim(original), dimnames = dimnames(original))
  if (!methods::is(original, "nMatrix")) parts$x <- mould$values[0]
  mould$model <- methods::as(do.call(Matrix::sparseMatrix, parts), "generalMatrix")
  if (identical(class(mould$model), class(original))) return(mould)
  shape <- shaper(original, is_mirrored = all(mould$upper, mould$lower, diff(mould$column_of) > 0))
  classes <- c("TsparseMatrix", "RsparseMatrix", "denseMatrix")
  storage <- Filter(function(class) methods::is(original, class), classes)
  mould$finish <- function(result) {
    `attr<-`(Reduce(methods::as, storage, shape(result)), "report", attr(result, "report"))
  }
  mould
}

# A function that marks a result as symmetric or triangular, if both it and the original are.
shaper <- function(original, is_mirrored) {
  if (methods::is(original, "symmetricMatrix")) {
    return(function(result) {
      is_symmetric <- is_mirrored || Matrix::isSymmetric(result, tol = 0)
      if (is_symmetric) Matrix::forceSymmetric(result, original@uplo) else result
    })
  }
  if (!methods::is(original, "triangularMatrix")) return(identity)
  function(result) {
    if (Matrix::isTriangular(result)) methods::as(result, "triangularMatrix") else result
  }
}
