links <- data.frame(from = letters[ring_edges()[, 1]], to = letters[ring_edges()[, 2]], w = 1:24)

strengths <- function(edges) {
  ends <- c(edges$from, edges$to)
  rowsum(rep(edges$w, 2), ends, reorder = FALSE)[, 1]
}

test_that("a metric of one's own sees the simplified graph", {
  own <- function(graph, metric) {
    suppressMessages(graph_metrics(graph, list(own = metric), simplify = TRUE)$own)
  }
  expect_identical(own(links[c(1:24, 1), ], nrow), 24)
  expect_identical(own(matrix(1, 4, 4), sum), 12)
  skip_if_not_installed("igraph")
  expect_identical(own(igraph::make_graph(c(1, 2, 1, 2, 3, 3)), igraph::ecount), 1)
})

test_that("each value of a vector has a row, and follows its name", {
  study <- null_model(links, 5, metrics = list("triangles", s = strengths), seed = 1)
  rows <- sprintf("s[%s]", letters[1:12])
  expect_identical(study$summary$metric, c("triangles", rows))
  expect_equal(study$summary$observed[-1], unname(strengths(links)))
  by_name <- function(null) strengths(null)[letters[1:12]]
  expected <- t(vapply(rewire_graphs(links, 5, seed = 1), by_name, numeric(12)))
  expect_equal(as.matrix(study$series[rows]), expected, ignore_attr = TRUE)
  expect_true(all(rows %in% find_k(links, metrics = list(s = strengths), seed = 1)$summary$metric))
  firsts <- function(graph) vapply(adjacency_list(graph), sum, 0)[1:2]
  study <- converge(c(x = 3, y = 3, rep(3, 18)), metrics = list(first = firsts), seed = 1)
  expect_true(all(c("first[x]", "first[y]") %in% names(study$series)))
})

test_that("rows are named by names, by positions or by cells", {
  rows <- function(value) {
    grep("^m($|\\[)", names(graph_metrics(links, list(m = function(edges) value))), value = TRUE)
  }
  expect_identical(rows(c(only = 1)), "m")
  expect_identical(rows(c(TRUE, NA)), c("m[1]", "m[2]"))
  expect_identical(rows(c(a = 1, 2)), c("m[a]", "m[2]"))
  expect_identical(rows(c(a = 1, a = 2)), c("m[1]", "m[2]"))
  expect_identical(rows(table(c("u", "v"))), c("m[u]", "m[v]"))
  expect_identical(rows(cbind(x = 1:2, y = 3:4)), c("m[1,x]", "m[2,x]", "m[1,y]", "m[2,y]"))
  expect_error(rows(numeric()), "`m` must return")
})

test_that("a metric is called once for each graph, and may not change its shape", {
  calls <- 0
  counting <- function(shape) list(own = function(edges) shape(calls <<- calls + 1))
  expect_identical(null_model(links, 3, metrics = counting(identity))$series$own, c(2, 3, 4))
  expect_error(null_model(links, 3, metrics = counting(seq_len)), "`own` returned 5 values .* 6")
  renamed <- function(call) structure(1:2, names = c("a", call))
  expect_error(null_model(links, 3, metrics = counting(renamed)), "differ between graphs, at \"7\"")
})

test_that("a vector is plotted in one panel", {
  pages <- tempfile()
  dir.create(pages)
  grDevices::pdf(file.path(pages, "%d.pdf"), onefile = FALSE)
  on.exit(grDevices::dev.off())
  metrics <- list("triangles", s = function(edges) c(strengths(edges), none = NA))
  study <- null_model(links, 9, metrics = metrics, seed = 1)
  plot(study)
  plot(study, c("s", "s[b]"))
  plot(suppressWarnings(find_k(links, metrics = metrics, max_swaps_per_edge = 4, seed = 1)))
  expect_length(list.files(pages), 3)
})
