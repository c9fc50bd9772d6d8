ring <- data.frame(from = letters[ring_edges()[, 1]], to = letters[ring_edges()[, 2]])

triangles <- function(graph, ...) graph_metrics(graph, "triangles", ...)$triangles

test_that("the ends may be any two columns", {
  expected <- rewire_graph(ring, seed = 1)
  table <- data.frame(X = 1:24, to = ring$to, weight = 24:1, from = ring$from)
  null <- rewire_graph(table, seed = 1)
  expect_identical(null[c("from", "to")], without_report(expected))
  expect_identical(null[c("X", "weight")], table[c("X", "weight")])
  expect_named(null, names(table))

  names(table) <- c("a", "b, c", "1", "d")
  for (ends in list(c("d", "b, c"), c(4, 2))) {
    expect_identical(rewire_graph(table, ends = ends, seed = 1)$d, expected$from)
    expect_identical(triangles(table, ends = ends), 12)
    expect_identical(component_sizes(table, ends = ends)$size, 12)
    expect_identical(null_model(table, 2, ends = ends)$report$vertices, 12)
    expect_true(find_k(table, metrics = "triangles", ends = ends, seed = 1)$report$converged)
    expect_identical(write_graph_file(table, ends = ends)[1], "a b 1 24")
    expect_length(vertex_degrees(table, ends = ends), 12)
  }
  expect_identical(rewire_graph(cbind(0.5, ring_edges()), ends = 2:3, seed = 1)[, 1], rep(0.5, 24))
  expect_error(triangles(table, ends = c("d", "e")), "\"e\"", class = "degseq_unknown_column")
  expect_error(triangles(table, ends = c(1, 5)), "above 4")
  expect_error(triangles(table, ends = "d"), "two columns")
  expect_error(triangles(table, ends = c(2, 2)), "`ends` names the same column twice")
  expect_error(triangles(simple_graph(ring), ends = 1:2), "for a table of edges")
})

test_that("a narrow table of species is a matrix", {
  set.seed(1)
  plots <- as.data.frame(matrix(rpois(80, rep(c(25, 15, 20, 9), each = 20)), 10))
  names(plots) <- paste0("Species.", letters[1:8])
  null <- suppressWarnings(rewire_graph(plots, kind = "bipartite", seed = 1))
  expect_identical(rowSums(null), rowSums(plots))
  expect_match(attr(null, "report")$reading, "^18 vertices .* from an incidence matrix")
})

test_that("questions are put in R's terms", {
  weighted <- cbind(id1 = ring_edges()[, 1], id2 = ring_edges()[, 2], w = 2)
  rownames(weighted) <- 2:25
  expect_identical(triangles(weighted), 12)
  question <- expect_error(triangles(unname(weighted)), "form = \"edges\" or form = \"matrix\"")
  expect_identical(question$details$form, "edges")
  timed <- data.frame(when = 1001:1024, ring_edges()[c(1:12 * 2, 1:12 * 2 - 1), ])
  names(timed)[2:3] <- c("p", "q")
  expect_warning(triangles(timed), "ends = c(\"p\", \"q\")", fixed = TRUE)
  expect_error(read_graph_file(text = "a b", format = "xyz"), "`format`")
})

test_that("every report says what was read, and every study prints it", {
  table <- cbind(ring, weight = c(-1, 2))
  start <- "12 vertices and 24 undirected edges (assumed), from the columns `from` and `to`; "
  line <- paste0(start, "`weight` is not used")
  expect_identical(graph_metrics(table, "triangles")$reading, line)
  lines <- c("from,to,weight", do.call(paste, c(table, sep = ",")))
  for (graph in list(table, read_graph_file(text = lines))) {
    studies <- list(
      null_model(graph, 2, metrics = "triangles"), rich_club(graph, 2), null_pairs(graph, 2),
      find_k(graph, metrics = "triangles", seed = 1)
    )
    for (study in studies) {
      printed <- utils::capture.output(print(study))
      expect_identical(grep(line, printed, fixed = TRUE), length(printed))
    }
  }
  expect_output(print(graph), "read from the columns `from` and `to`, and assumed to be undirected")
  reading <- function(...) attr(rewire_graph(table, ..., seed = 1), "report")$reading
  expect_match(reading(kind = "directed"), "24 directed edges, from")
  typed <- paste0(start, "`weight` gives the types of edge")
  expect_identical(reading(edge_types = "weight"), typed)
  skip_if_not_installed("igraph")
  expect_match(rewire_graph(from_igraph(as_igraph(ring)))$report$reading, "edges, from a graph$")
})

test_that("further columns may hold anything, and a matrix only numbers or text", {
  table <- ring
  table$nested <- ring
  table$items <- as.list(1:24)
  table$time <- as.POSIXlt(as.Date("2020-01-01") + 1:24)
  expect_identical(rewire_graph(table, seed = 1)[3:5], table[3:5])
  expect_error(rewire_graph(table, ends = 2:3), "column 3 must be a plain vector")
  expect_error(rewire_graph(ring_edges() + 0i), "not complex")
})

test_that("text in a broken encoding is still a label", {
  table <- data.frame(from = c("caf\xe9", "b"), to = c("b", "c"))
  expect_named(vertex_degrees(table), c("caf\xe9", "b", "c"))
})
