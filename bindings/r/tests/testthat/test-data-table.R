skip_if_not_installed("data.table")

# data.table's own syntax works only in code outside a package that does not import it.
as_user <- function(code, ...) eval(substitute(code), list2env(list(...), parent = globalenv()))

addresses <- function(table) vapply(table, data.table::address, "")

links <- function() {
  ends <- ring_edges(20L)
  data.table::data.table(from = letters[ends[, 1]], to = letters[ends[, 2]], w = 1:40)
}

sites <- function() {
  cells <- outer(1:9, 1:7, function(row, column) (row + column) %% 3L)
  data.table::data.table(site = LETTERS[1:9], `colnames<-`(cells, letters[20:26]))
}

test_that("a rewired data.table has no stale key or index", {
  table <- data.table::setindexv(data.table::setkeyv(links(), "to"), "from")
  for (simplify in c(FALSE, TRUE)) {
    null <- suppressMessages(rewire_graph(table, simplify = simplify, seed = 1))
    expect_null(c(data.table::key(null), data.table::indices(null)))
    for (vertex in letters[1:20]) {
      found <- as_user(null[to == vertex]$w, null = null, vertex = vertex)
      expect_identical(found, null$w[null$to == vertex])
    }
  }
  null <- rewire_graph(data.table::setindexv(sites(), "t"), seed = 1)
  expect_null(data.table::indices(null))
  expect_identical(as_user(null[t == 0L]$site, null = null), null$site[null$t == 0])
  expect_identical(data.table::key(table), "to")
})

test_that("a rewired data.table shares nothing, and takes new columns", {
  for (make in list(links, sites)) {
    table <- make()
    rewirer <- graph_rewirer(table, seed = 1)
    nulls <- c(next_graphs(rewirer, 2), list(chain_graph(graph_chain(rewirer))))
    expect_false(anyDuplicated(unlist(lapply(c(nulls, list(table)), addresses))) > 0)
    null <- nulls[[1]]
    expect_s3_class(attr(null, "report"), "degseq_report")
    expect_silent(as_user(null[, extra := 1], null = null))
    expect_true("extra" %in% names(null))
    data.table::setnames(null, 1, "renamed")
    data.table::set(null, 1L, 3L, 99L)
    expect_identical(table, make())
    expect_identical(names(nulls[[2]]), names(table))

    data.table::set(table, 1L, c(1L, 3L), list("changed", 99L))
    expected <- rewire_graph(make(), seed = 1, first_index = 2)
    expect_identical(as.list(next_graph(rewirer)), as.list(expected))
  }
})

test_that("a metric that changes its data.table changes no other", {
  table <- links()
  spoil <- function(edges) sum(data.table::set(edges, NULL, "w", edges$w + 1L)$w)
  expect_identical(graph_metrics(table, list(total = spoil))$total, 860)
  expect_identical(null_model(table, 3, metrics = list(total = spoil))$series$total, rep(860, 3))
  expect_identical(table, links())
})
