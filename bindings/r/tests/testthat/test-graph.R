test_that("graphs of your own keep their kind", {
  path <- simple_graph(cbind(1:2, 2:3), vertex_count = 4)
  expect_identical(lapply(adjacency_list(path), sort), list(2L, c(1L, 3L), 2L, integer()))
  expect_null(path$report)
  arc <- simple_graph(cbind(1, 2), kind = "directed")
  expect_identical(adjacency_list(arc), list(2L, integer()))
  records <- data.frame(bee = c("x", "y", "x"), plant = c(1, 1, 10))
  visits <- simple_graph(records, kind = "bipartite")
  expect_identical(visits$left_count, 2L)
  expect_identical(vertex_degrees(visits), c(x = 2L, y = 1L, "1" = 2L, "10" = 1L))
})

test_that("bad edges are named, counting from 1", {
  expect_error(simple_graph(cbind(c(1, 3), c(2, 3))), "edge 2 (3, 3) is a loop", fixed = TRUE)
  expect_error(simple_graph(cbind(1:2, 2:1)), "edge 2 \\([12], [12]\\) repeats edge 1")
  expect_error(simple_graph(cbind(1, 0)), "edges[1, 2] is below 1", fixed = TRUE)
  expect_error(simple_graph(cbind(1, 5), 4), "edges[1, 2] is above 4", fixed = TRUE)
  expect_error(simple_graph(cbind("a", "z"), names = c("a", "b")), "not among the names: z")
  expect_error(simple_graph(cbind(1, 2), kind = "bipartite"), "left_count")
  expect_error(simple_graph(1:4), "two columns")
  edited <- simple_graph(cbind(1, 2))
  edited$edges[1] <- NA
  expect_error(adjacency_list(edited), "missing", class = "degseq_invalid_argument")
  expect_error(adjacency_list(1), "must be a degseq graph")
})

test_that("every kind goes to igraph and back", {
  skip_if_not_installed("igraph")
  and_back <- function(graph) replace(from_igraph(as_igraph(graph)), "origin", NULL)
  for (kind in c("undirected", "directed", "bipartite")) {
    graph <- simple_graph(cbind(1:2, 3), 4, kind, 2, letters[1:4])
    expect_identical(and_back(graph), graph)
  }
  empty <- simple_graph(matrix(0, 0, 2), 2)
  expect_identical(and_back(empty), empty)

  degrees <- igraph::degree(igraph::graph_from_literal(a - b - c - a, c - d - e))
  drawn <- as_igraph(sample_graph(degrees))
  expect_identical(igraph::degree(drawn), degrees)
  expect_true(igraph::is_connected(drawn) && igraph::is_simple(drawn))
  expect_error(from_igraph(igraph::make_graph(c(1, 2, 1, 2))), "repeats")
})

test_that("interleaved sides are sorted, and keep their old ids as names", {
  skip_if_not_installed("igraph")
  graph <- from_igraph(igraph::make_bipartite_graph(c(TRUE, FALSE, FALSE), c(1, 2, 1, 3)))
  expect_identical(as.data.frame(graph), data.frame(from = c("2", "3"), to = "1"))
})

test_that("simplifying keeps the first copy of each edge, and says which rows those are", {
  edges <- cbind(c(1, 2, 3, 2, 1), c(2, 1, 3, 3, 2))
  expect_identical(attr(simple_graph(edges, simplify = TRUE), "kept"), c(1L, 4L))
  arcs <- simple_graph(edges, kind = "directed", simplify = TRUE)
  expect_equal(arcs$edges, edges[c(1, 2, 4), ])
  expect_identical(vertex_degrees(arcs, "out"), c(1L, 2L, 0L))
  expect_identical(vertex_degrees(arcs, "in"), c(1L, 1L, 1L))
})
