signed <- function() {
  set.seed(1)
  cells <- matrix(rbinom(400, 1, 0.2) * rnorm(400), 20)
  `diag<-`(cells, 0)
}

typed <- function(cells, types, ...) {
  without_report(rewire_graph(cells, edge_types = types, ..., seed = 1))
}

test_that("the types of a matrix run by columns, or are a matrix", {
  cells <- signed()
  for (kind in c("directed", "bipartite")) {
    null <- typed(cells, sign(cells[cells != 0]), kind = kind)
    expect_false(identical(null, cells))
    expect_identical(colSums(null > 0), colSums(cells > 0))
    expect_identical(rowSums(null < 0), rowSums(cells < 0))
    for (types in list(cells > 0, as.data.frame(sign(cells)), ifelse(cells > 0, "+", "-"))) {
      expect_identical(typed(cells, types, kind = kind), null)
    }
    for (types in list("weight", cells, cells[cells != 0])) {
      expect_identical(typed(cells, types, kind = kind, by_sign = TRUE), null)
    }
  }
  expect_error(typed(cells, cells[-1, ], kind = "directed"), "19 rows and 20 columns")
  expect_error(typed(cells, 1:3, kind = "directed"), "column by column")
  expect_error(rewire_graph(cells, kind = "directed", by_sign = TRUE), "needs `edge_types`")
  dimnames(cells) <- list(letters[1:20], letters[1:20])
  expect_error(typed(cells, cells[20:1, ], kind = "directed"), "another order")
  skip_if_not_installed("Matrix")
  sparse <- Matrix::Matrix(signed(), sparse = TRUE)
  for (types in list(sign(sparse), sign(sparse@x))) {
    expect_identical(c(as.matrix(typed(sparse, types, kind = "bipartite"))), c(null))
  }
})

test_that("both cells of an undirected edge have its type", {
  cells <- signed() + t(signed())
  null <- typed(cells, sign(cells))
  expect_identical(colSums(null > 0), colSums(cells > 0))
  expect_identical(typed(cells, sign(cells[cells != 0])), null)
  lower <- sign(cells[cells != 0 & lower.tri(cells)])
  expect_warning(expect_identical(typed(cells, lower), null), "read as the lower one")
  expect_error(typed(cells, upper.tri(cells)), "differs between graph\\[1, .*, 1\\]")
  upper <- cells * upper.tri(cells)
  half <- typed(upper, sign(upper[upper != 0]), kind = "undirected")
  expect_identical(half + t(half), null)

  looped <- cells + diag(20)
  after <- suppressMessages(typed(looped, sign(looped[looped != 0]), simplify = TRUE))
  expect_identical(after, null)
  diag(cells) <- diag(null) <- NA
  expect_identical(typed(cells, sign(cells[cells != 0])), null)
  expect_identical(typed(cells, sign(cells[which(cells != 0)])), null)
})

test_that("types are dropped with the edges that simplify drops", {
  types <- rep(1:2, 12)
  after <- suppressMessages(typed(rbind(3L, ring_edges()), c(2, types), simplify = TRUE))
  expect_identical(after, typed(ring_edges(), types))
})
