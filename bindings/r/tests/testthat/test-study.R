test_that("metrics agree with igraph", {
  skip_if_not_installed("igraph")
  club <- igraph::make_graph("Zachary")
  metrics <- graph_metrics(club, c("paths", "triangles", "assortativity"), sources = Inf)
  expect_equal(metrics$average_path_mean, igraph::mean_distance(club))
  expect_equal(metrics$triangles, 45)
  expect_equal(metrics$assortativity, igraph::assortativity_degree(club))
  expect_warning(graph_metrics(club, "paths", sources = 3), class = "degseq_warning")
})

test_that("metrics take every form of graph, and refuse unknown names", {
  expect_equal(graph_metrics(cbind(1:3, c(2, 3, 1)), kind = "directed")$directed_3_cycles, 1)
  expect_identical(graph_metrics(ring_edges())$assortativity, NaN)
  expect_identical(
    component_sizes(simple_graph(cbind(c(1, 2, 4), c(2, 3, 5)), 7)),
    data.frame(size = c(3, 2, 1), count = c(1, 1, 2))
  )
  expect_error(graph_metrics(ring_edges(), "girth"), "girth", class = "degseq_invalid_argument")
  expect_error(graph_metrics(ring_edges(), NA), "`metrics`")
})

test_that("a null model measures the rewirer's own graphs", {
  set.seed(1)
  study <- null_model(ring_edges(), 19, keep = "connected", metrics = "triangles", threads = 2)
  set.seed(1)
  copies <- rewire_graphs(ring_edges(), 19, keep = "connected")
  triangles <- vapply(copies, function(copy) graph_metrics(copy)$triangles, 0)
  expect_identical(study$series$triangles, triangles)
  expect_equal(study$summary$p_upper, (1 + sum(triangles >= 12)) / 20)
  expect_output(print(study), "null_mean")
  refusal <- function(...) stop("enough")
  expect_error(null_model(ring_edges(), 5, constraint = refusal, threads = 2), "enough")
})

test_that("convergence is found or denied, and k is searched", {
  degrees <- rep(c(6, 3, 2, 1), 10)
  study <- converge(degrees, seed = 1)
  expect_true(study$report$converged)
  expect_setequal(study$series$chain, c("dense", "sparse"))
  forked <- parallel::mclapply(1:2, mc.cores = 2, function(threads) {
    converge(degrees, seed = 1, threads = threads)
  })
  expect_identical(forked, list(study, study))
  expect_warning(short <- converge(degrees, max_swaps_per_edge = 1), class = "degseq_warning")
  expect_false(short$report$converged)
  expect_error(converge(degrees, max_swaps_per_edge = 0), "from 1e-6")
  start <- sample_graph(degrees, seed = 2)
  given <- converge(degrees, metrics = "triangles", seed = 1, start_graph = start)$series
  expect_identical(given$given_overlap[1], 1)
  expect_identical(given$triangles[1], as.double(graph_metrics(start)$triangles))
  expect_error(converge(degrees, start_graph = ring_edges()), "same degrees")
  expect_identical(find_k(ring_edges(), k = 3, metrics = "triangles", seed = 1)$report$k, 3)
  expect_warning(
    find_k(ring_edges(), constraint = function(...) FALSE, max_k = 4, max_swaps_per_edge = 8),
    "`max_k`", class = "degseq_warning"
  )
})

test_that("studies are plotted, a page for every nine metrics", {
  pages <- tempfile()
  dir.create(pages)
  grDevices::pdf(file.path(pages, "%d.pdf"), onefile = FALSE)
  on.exit(grDevices::dev.off())
  study <- null_model(ring_edges(), 9, metrics = c("paths", "motifs", "assortativity"), seed = 1)
  plot(study)
  plot(converge(rep(3:2, 10), seed = 1))
  plot(find_k(ring_edges(), seed = 1))
  expect_length(list.files(pages), 4)
  expect_error(plot(study, "girth"), "no metric")
  expect_error(plot(converge(c(1, 1))), "nothing to plot")
})

test_that("Ctrl-C stops rewiring, studies and chains", {
  graph <- simple_graph(ring_edges(500L))
  expect_identical(with_ctrl_c(rewire_graph(graph, swaps_per_edge = 1e8)), "interrupted")
  expect_identical(with_ctrl_c(null_model(graph, 1e5, threads = 2)), "interrupted")
  chain <- graph_chain(graph_rewirer(graph))
  expect_identical(with_ctrl_c(advance_chain(chain, 1e8)), "interrupted")
})

test_that("a metric of one's own sees each graph in the caller's form", {
  table <- data.frame(from = letters[1:8], to = letters[c(2:8, 1)])
  at_a <- function(edges) sum(match(unlist(edges[edges$from == "a" | edges$to == "a", ]), letters))
  study <- null_model(table, 6, metrics = list("triangles", at_a = at_a), threads = 2, seed = 1)
  expect_setequal(study$summary$metric, c("triangles", "at_a"))
  expect_equal(study$series$at_a, vapply(rewire_graphs(table, 6, seed = 1), at_a, 0))
  expect_identical(graph_metrics(table, list(triangles = function(edges) 7))$triangles, 7)
  first_edge <- list(first = function(graph) sum(adjacency_list(graph)[[1]]))
  expect_true("first" %in% converge(rep(3, 20), metrics = first_edge, seed = 1)$summary$metric)
  expect_error(null_model(table, 3, metrics = list(own = function(edges) stop("enough"))), "enough")
  expect_error(graph_metrics(table, list(own = function(edges) "7")), "`own` must return")
  expect_error(graph_metrics(table, list(function(edges) 7)), "needs a name")
})
