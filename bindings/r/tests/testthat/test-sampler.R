cubic <- rep(3, 40)

test_that("a graph has the degrees, ids from 1, the names and its isolated vertices", {
  degrees <- c(a = 2L, b = 1L, c = 1L, d = 0L)
  graph <- sample_graph(degrees, connected = FALSE)
  expect_identical(vertex_degrees(graph), degrees)
  expect_setequal(paste(graph$edges[, 1], graph$edges[, 2]), c("1 2", "1 3"))
  expect_setequal(as.data.frame(graph)$to, c("b", "c"))
  expect_output(print(graph), "4 vertices, 2 edges.*a--b")
  expect_identical(dim(sample_graph(0)$edges), c(0L, 2L))
  expect_identical(sample_graph(table(c("x", "y")))$names, c("x", "y"))
})

test_that("set.seed repeats graphs, and a given seed leaves R's generator alone", {
  set.seed(1)
  first <- sample_graph(cubic)
  expect_false(identical(sample_graph(cubic)$edges, first$edges))
  set.seed(1)
  expect_identical(sample_graph(cubic), first)
  state <- .Random.seed
  expect_identical(sample_graph(cubic, seed = first$report$seed), first)
  expect_identical(.Random.seed, state)
})

test_that("seeds reach all 64 bits", {
  largest <- "18446744073709551615"
  expect_identical(sample_graph(cubic, seed = largest)$report$seed, largest)
  expect_identical(sample_graph(cubic, seed = "7"), sample_graph(cubic, seed = 7))
  for (seed in list("18446744073709551616", "-1", NA_character_, c("1", "2"), -1, 0.5, 2^60, NA)) {
    expect_error(sample_graph(cubic, seed = seed), "seed", class = "degseq_invalid_argument")
  }
})

test_that("an ensemble is a numbered stream, on any number of threads", {
  ensemble <- sample_graphs(cubic, 5, seed = 3, threads = 2)
  sampler <- graph_sampler(cubic, seed = 3)
  expect_identical(c(list(next_graph(sampler)), next_graphs(sampler, 4)), ensemble)
  expect_output(print(sampler), "seed 3, next index 5")
  expect_identical(sample_graph(cubic, seed = 3, first_index = 4), ensemble[[5]])
  expect_identical(sample_graphs(cubic, 0), list())
})

test_that("the six paths with these degrees are equally likely", {
  set.seed(1)
  graphs <- sample_graphs(c(1, 1, 2, 2, 2), 600)
  keys <- vapply(graphs, function(graph) toString(sort(graph$edges %*% c(10, 1))), "")
  expect_length(unique(keys), 6)
  expect_gt(chisq.test(table(keys))$p.value, 0.001)
})

test_that("options take effect", {
  guarantee <- function(...) suppressWarnings(sample_graph(cubic, ...))$report$guarantee
  expect_identical(guarantee(method = "exact"), "exact")
  expect_identical(guarantee(method = "switching"), "asymptotic")
  expect_identical(guarantee(heuristic = "geometric"), "approximate")
  expect_identical(guarantee(method = "sequential", connected = FALSE), "weighted")
  expect_error(
    sample_graphs(rep(5, 40), 20, method = "exact", max_attempts = 1, seed = 1),
    class = "degseq_out_of_reach"
  )
})

test_that("a saved sampler goes on where it was", {
  sampler <- graph_sampler(cubic, seed = 3)
  next_graph(sampler)
  reloaded <- unserialize(serialize(sampler, NULL))
  expect_identical(next_graph(reloaded), next_graph(sampler))
})

test_that("forked workers share out an ensemble, after the parent has used threads", {
  expected <- sample_graphs(cubic, 4, seed = 3, threads = 2)
  halves <- parallel::mclapply(c(0, 2), function(first) {
    sample_graphs(cubic, 2, seed = 3, first_index = first, threads = 2)
  }, mc.cores = 2)
  expect_identical(do.call(c, halves), expected)

  sampler <- graph_sampler(cubic, seed = 3)
  inherited <- parallel::mclapply(1:2, function(job) next_graph(sampler), mc.cores = 2)
  expect_identical(inherited, expected[c(1, 1)])
  unseeded <- parallel::mclapply(1:2, function(job) sample_graph(cubic)$edges, mc.cores = 2)
  expect_false(identical(unseeded[[1]], unseeded[[2]]))
})

test_that("results survive frequent garbage collection", {
  draw <- function() sample_graphs(c(2, 2, 2), 2, seed = 1, progress = function(...) NULL)
  expected <- draw()
  gctorture2(25)
  graphs <- draw()
  gctorture(FALSE)
  expect_identical(graphs, expected)
})

test_that("sampling and rewiring take a method by its name", {
  graph <- sample_graph(rep(3, 40), connected = FALSE, method = "trades", seed = 1)
  expect_identical(graph$report$method, "trades")
  for (method in c("trades", "switching")) {
    expect_identical(rewire_graph(graph, method = method)$report$method, method)
  }
  expect_error(rewire_graph(graph, method = "sequential"), 'method = "sequential" draws')
})
