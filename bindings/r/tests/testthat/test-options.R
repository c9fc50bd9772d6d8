ring <- data.frame(from = rep(1:30, 2), to = c(2:30, 1, 3:30, 1:2), weight = c(-2, 1, 3))

test_that("an option that no function names reaches every function that draws", {
  reports <- list(
    sample_graph(rep(4, 30), method = "chain", effort = 2)$report,
    sample_directed_graph(rep(2, 30), rep(2, 30), effort = 2)$report,
    attr(rewire_graph(ring, effort = 2), "report"),
    null_model(ring, 3, metrics = "triangles", effort = 2)$report
  )
  expect_identical(vapply(reports, `[[`, 0, "effort"), rep(2, 4))
  expect_error(rewire_graph(ring, effort = "much"), "`effort` must be one number")
  expect_error(rewire_graph(ring, effort = 2, swaps_per_edge = 1), "either")
  expect_error(rewire_graph(ring, efort = 2), "unused argument `efort`")
  expect_error(converge(rep(4, 30), effort = 2), "unused argument `effort`")
})

test_that("signs may be types", {
  by_sign <- rewire_graph(ring, edge_types = "weight", by_sign = TRUE, seed = 1)
  by_hand <- rewire_graph(ring, edge_types = ring$weight > 0, seed = 1)
  expect_identical(without_report(by_sign), without_report(by_hand))
  expect_error(rewire_graph(ring, edge_types = rep(letters[1:2], 30), by_sign = TRUE), "numeric")
})

test_that("attributes of vertices survive a rewiring", {
  graph <- simple_graph(ring[1:2], names = paste0("v", 1:30))
  graph$vertex_columns <- data.frame(age = c(NA, 2:30) / 4, zip = as.character(10101:10130))
  again <- read_graph_file(text = write_graph_file(rewire_graph(graph), format = "graphml"))
  expect_equal(again$vertex_columns, graph$vertex_columns)
  expect_warning(write_graph_file(again, format = "csv"), "attributes of the vertices")
  skip_if_not_installed("igraph")
  expect_identical(igraph::V(as_igraph(again))$zip, graph$vertex_columns$zip)
})
