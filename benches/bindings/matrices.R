# Prints the seconds that each sample of an ensemble of matrices takes, with the set-up.
# Arguments: a Matrix Market file, the number of samples, and optionally the form of the matrix:
# integer (the default), logical, double, weighted, frame or sparse. With `blank`, integer matrices
# of zeros are made, and nothing is sampled.
library(degseq)
job <- commandArgs(trailingOnly = TRUE)
count <- as.integer(job[2])
sparse <- function() methods::as(Matrix::readMM(job[1]) * 1, "CsparseMatrix")

# Loading Matrix would slow down every collection of garbage, so a child process reads the file.
cells <- parallel::mccollect(parallel::mcparallel(as.matrix(sparse()) != 0))[[1]]
observed <- switch(c(job[-(1:2)], "integer")[1],
  blank = NULL, integer = cells + 0L, logical = cells, double = cells + 0,
  weighted = cells * seq_along(cells) / 2, frame = as.data.frame(cells + 0L), sparse = sparse(),
  stop("no such form: ", job[3])
)
draw <- function(size) {
  if (is.null(observed)) return(lapply(seq_len(size), function(index) integer(length(cells))))
  rewire_graphs(observed, size, kind = "bipartite", form = "matrix", seed = 1)
}
invisible(draw(1))
cat(system.time(draw(count))[["elapsed"]] / count, "\n")
