test_that("feasibility depends on connectedness", {
  expect_false(is_realizable(rep(1, 4)))
  expect_true(is_realizable(rep(1, 4), connected = FALSE))
  expect_error(check_degrees(c(3, 3, 1, 1)), "Gallai", class = "degseq_not_graphical")
})

test_that("each law keeps its parameters", {
  set.seed(1)
  heavy <- draw_degrees(500, "heavy_tail", 2.5, mean = 4, max = 50, require = "connectable")
  expect_identical(sum(heavy), 2000L)
  expect_identical(vertex_degrees(sample_graph(heavy)), c(heavy))
  expect_identical(range(draw_degrees(2000, "power_law", 2, min = 2, max = 9)), c(2L, 9L))
  expect_equal(mean(draw_degrees(2000, "binomial", mean = 5)), 5, tolerance = 0.05)
  regular <- draw_degrees(4, "regular", degree = 3, seed = 8)
  expect_identical(c(regular), rep(3L, 4))
  expect_output(print(attr(regular, "report")), "seed +8")
  expect_error(draw_degrees(9, "power_law", mean = 2), "takes `exponent`")
  expect_error(
    draw_degrees(100, "power_law", exponent = 9, require = "connectable", max_draws = 2),
    class = "degseq_out_of_reach"
  )
})

test_that("counts and weights agree with 60 hexagons and 10 pairs of triangles", {
  set.seed(1)
  twos <- rep(2, 6)
  expect_equal(exp(count_graphs(twos, samples = 4000)$log_count), 60, tolerance = 0.05)
  expect_equal(exp(count_graphs(twos, FALSE, 4000, threads = 2)$log_count), 70, tolerance = 0.05)
  graphs <- sample_graphs(twos, 2000, connected = FALSE, method = "sequential")
  expect_equal(mean(exp(log_weights(graphs))), 70, tolerance = 0.05)
  expect_identical(log_weights(sample_graph(twos)), 0)
})

test_that("a report's warning is signalled", {
  expect_warning(count_graphs(rep(c(1, 6), 20), FALSE, 3, seed = 1), class = "degseq_warning")
})

test_that("the erased configuration loses edges and keeps names", {
  graph <- erased_configuration(setNames(rep(10, 20), letters[1:20]), seed = 1)
  expect_lt(nrow(graph$edges), 100)
  expect_identical(graph$names, letters[1:20])
})

test_that("the package and the library have one version", {
  expect_true(degseq_version() == packageVersion("degseq"))
})
