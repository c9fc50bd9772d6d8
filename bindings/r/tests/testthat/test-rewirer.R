test_that("rewiring follows set.seed, and is one stream however it is drawn", {
  graph <- simple_graph(ring_edges(), names = letters[1:12])
  set.seed(1)
  first <- rewire_graph(graph)
  expect_false(identical(rewire_graph(graph)$edges, first$edges))
  set.seed(1)
  expect_identical(rewire_graph(graph), first)
  expect_identical(vertex_degrees(first), vertex_degrees(graph))

  ensemble <- rewire_graphs(graph, 4, seed = 2, threads = 2)
  rewirer <- graph_rewirer(graph, seed = 2)
  expect_identical(next_graph(rewirer), ensemble[[1]])
  expect_identical(next_graphs(reloaded(rewirer), 3), ensemble[2:4])
  forked <- parallel::mclapply(0:3, mc.cores = 2, function(index) {
    rewire_graph(graph, seed = 2, first_index = index)
  })
  expect_identical(forked, ensemble)
})

test_that("each property is kept under its own name", {
  for (keep in c("connected", "triangles", "joint_degrees", "component_sizes")) {
    rewired <- suppressWarnings(rewire_graph(simple_graph(ring_edges()), keep = keep, seed = 1))
    expect_identical(rewired$report$keep, paste0("degrees,", chartr("_", "-", keep)))
  }
  sides <- sample_bipartite_graph(rep(2, 8), rep(2, 8), seed = 1)
  expect_warning(
    rewired <- rewire_graph(sides, keep = rep("projection-degrees", 2), k = 3, seed = 1),
    "4 never moved"
  )
  expect_identical(rewired$report$keep, "degrees,projection-degrees")
  expect_identical(rewired$report$k, 3)
})

test_that("a table comes back with its columns, and rows follow their edges", {
  ends <- ring_edges()
  for (label in list(identity, function(ids) letters[ids], function(ids) factor(letters[ids]))) {
    table <- data.frame(a = label(ends[, 1]), b = label(ends[, 2]), weight = 1:24)
    for (kind in c("undirected", "directed", "bipartite")) {
      rewired <- rewire_graph(table, kind = kind, seed = 1)
      expect_identical(lapply(rewired, class), lapply(table, class))
      expect_identical(sort(c(rewired$a, rewired$b)), sort(c(table$a, table$b)))
      expect_identical(rewired$weight, table$weight)
      if (kind == "undirected") next
      expect_identical(rewired$a, table$a)
      expect_equal(sum(rewired$b != table$b), attr(rewired, "report")$changed_edges)
    }
  }
  expect_identical(
    structure(rewire_graph(ends, seed = 1), report = NULL),
    rewire_graph(simple_graph(ends), seed = 1)$edges
  )
})

test_that("an igraph graph comes back with its ids, directions and attributes", {
  skip_if_not_installed("igraph")
  types <- rep(c(TRUE, FALSE), 6)
  across <- rbind(rep(seq(1, 11, 2), 2), c(seq(2, 12, 2), seq(4, 12, 2), 2))
  graphs <- list(
    igraph::make_graph("Zachary"), igraph::graph_from_edgelist(ring_edges()),
    igraph::make_bipartite_graph(types, across),
    igraph::make_bipartite_graph(types, across, directed = TRUE)
  )
  for (graph in graphs) {
    igraph::V(graph)$name <- paste0("v", seq_len(igraph::vcount(graph)))
    igraph::E(graph)$weight <- seq_len(igraph::ecount(graph))
    rewired <- rewire_graph(graph, seed = 1)
    expect_identical(igraph::vertex_attr(rewired), igraph::vertex_attr(graph))
    expect_identical(igraph::edge_attr(rewired), igraph::edge_attr(graph))
    for (mode in c("out", "in")) {
      expect_identical(igraph::degree(rewired, mode = mode), igraph::degree(graph, mode = mode))
    }
    moved <- rowSums(igraph::as_edgelist(rewired) != igraph::as_edgelist(graph)) > 0
    expect_gt(sum(moved), 0)
    expect_equal(sum(moved), rewired$report$changed_edges)
  }
  both_ways <- igraph::add_edges(graphs[[4]], c(2, 5))
  expect_error(rewire_graph(both_ways), "both ways", class = "degseq_invalid_argument")
  expect_true(igraph::is_directed(rewire_graph(both_ways, kind = "directed")))
  expect_error(rewire_graph(graphs[[1]], kind = "directed"), "the graph is undirected")
})

test_that("bad input is named in R's terms", {
  bad <- list(
    keep = "all", keep = NA, k = 1, k = 2.5, swaps_per_edge = "1", constraint = 1, kind = "mixed"
  )
  for (at in seq_along(bad)) {
    call <- c(list(ring_edges()), bad[at])
    expect_error(do.call(rewire_graph, call), names(bad)[at], class = "degseq_invalid_argument")
  }
  expect_error(rewire_graph(cbind(1:3), form = "edges"), "two columns")
  expect_error(rewire_graph(1:4), "data frame of edges")
  expect_error(rewire_graph(cbind(1:2, 2)), "edge 2 (2, 2) is a loop", fixed = TRUE)
  expect_error(rewire_graph(cbind(1:2, c(1, NA)), kind = "bipartite"), "edges\\[2, 2\\] is missing")
  expect_error(rewire_graph(cbind(c(1, 3), c(2, 4)), keep = "connected"), class = "degseq_error")
  expect_warning(
    rewire_graph(ring_edges(), constraint = function(...) FALSE, swaps_per_edge = 1),
    "\\(k = 3\\).*`swaps_per_edge`", class = "degseq_warning"
  )
})

test_that("directed and bipartite degrees are sampled and checked", {
  arcs <- sample_directed_graph(c(a = 2, b = 1, c = 1, d = 0), c(0, 1, 1, 2), seed = 1)
  expect_identical(lengths(adjacency_list(arcs)), c(a = 2L, b = 1L, c = 1L, d = 0L))
  expect_identical(tabulate(arcs$edges[, 2], 4), c(0L, 1L, 1L, 2L))
  sampler <- bipartite_sampler(c(x = 2, y = 1), c(1, 1, 1), seed = 1)
  graphs <- next_graphs(reloaded(sampler), 30)
  expect_identical(vertex_degrees(graphs[[1]]), c(x = 2L, y = 1L, "3" = 1L, "4" = 1L, "5" = 1L))
  expect_length(unique(lapply(graphs, function(graph) edge_set(graph$edges))), 3)

  expect_null(check_directed_degrees(c(1, 0), c(0, 1)))
  expect_null(check_bipartite_degrees(2, c(1, 1)))
  expect_error(check_directed_degrees(c(0, 2), c(1, 1)), "vertex 2 has out-degree 2")
  expect_error(check_bipartite_degrees(2, c(2, 0)), "vertex 2 ", class = "degseq_not_graphical")
  expect_error(directed_sampler(c(1, 1), 2), "2 out-degrees, but 1")
  expect_error(directed_sampler(c(a = 1, b = 1), c(b = 1, a = 1)), "different names")
  expect_error(bipartite_sampler(1, c(1, NA)), "right_degrees[2] is missing", fixed = TRUE)
})
