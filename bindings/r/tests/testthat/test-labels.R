test_that("a number is one vertex, however R spells it", {
  ends <- ring_edges() * 1e5
  for (text in list(factor(as.integer(ends[, 2])), factor(ends[, 2]), as.character(ends[, 2]))) {
    table <- data.frame(from = ends[, 1], to = text)
    expected <- structure(rep(4L, 12), names = sprintf("%d00000", 1:12))
    expect_identical(vertex_degrees(table), expected)
    expect_identical(vertex_degrees(simple_graph(table)), expected)
  }
  expect_identical(simple_graph(cbind(1, 2), names = c(1e5, 2e5))$names, c("100000", "200000"))
  twins <- data.frame(from = c("1e+05", "7"), to = c("7", "100000"))
  expect_warning(degrees <- vertex_degrees(twins), "\"1e\\+05\" and \"100000\" are two")
  expect_length(degrees, 3)
})

test_that("integer64 ids keep their digits and their class", {
  skip_if_not_installed("bit64")
  ends <- ring_edges()
  expected <- rewire_graph(ends, seed = 1)
  for (offset in c("9007199254740992001", "-6", "95")) {
    long <- function(ids) bit64::as.integer64(offset) + ids
    table <- data.frame(from = long(ends[, 1]), to = long(ends[, 2]))
    null <- rewire_graph(table, seed = 1)
    expect_identical(c(null$from, null$to), long(c(expected)))
    for (kind in c("undirected", "directed")) {
      expect_named(vertex_degrees(table, kind = kind), as.character(long(1:12)))
    }
    sides <- rewire_graph(table, kind = "bipartite", seed = 1)
    expect_identical(sides$to, long(rewire_graph(ends, kind = "bipartite", seed = 1)[, 2]))
    expect_identical(write_graph_file(table)[1], paste(as.character(long(1:2)), collapse = " "))
  }
  table$from <- ends[, 1] + 95L
  expect_identical(rewire_graph(table, seed = 1)$from, null$from)
  table$to[3] <- NA
  expect_error(rewire_graph(table), "edges[3, 2] is missing", fixed = TRUE)
})

test_that("integer64 cells, types and degrees are their values", {
  skip_if_not_installed("bit64")
  cells <- as.data.frame(outer(1:9, 1:7, function(row, column) (row + column) %% 3))
  long <- list2DF(lapply(cells, bit64::as.integer64))
  expect_identical(rewire_graph(long, seed = 1), rewire_graph(cells, seed = 1))
  types <- rep(0:1, 12)
  typed <- function(types) rewire_graph(ring_edges(), edge_types = types, seed = 1)
  expect_identical(typed(bit64::as.integer64("9007199254740992000") + types), typed(types))
  expect_identical(vertex_degrees(sample_graph(bit64::as.integer64(c(2, 1, 1)))), c(2L, 1L, 1L))
})
