test_that("bad degrees are named by position, by every function", {
  faults <- list(
    "missing" = NA, "missing" = NaN, "negative" = -1, "negative" = -Inf,
    "not a whole number" = 1.5, "above 2147483647" = 2^32 + 1, "above 2147483647" = Inf
  )
  calls <- list(sample_graph, check_degrees, is_realizable, count_graphs, erased_configuration)
  for (call in calls) {
    for (index in seq_along(faults)) {
      expect_error(
        call(c(1, 1, faults[[index]])), paste0("degrees\\[3\\] is ", names(faults)[index]),
        class = "degseq_invalid_argument"
      )
    }
  }
  expect_error(sample_graph(c(a = 1L, b = NA)), "degrees[2] (\"b\") is missing", fixed = TRUE)
  expect_error(sample_graph(NA), "degrees[1] is missing", fixed = TRUE)
  for (degrees in list("2", factor(1:2), list(1, 1), NULL, c(TRUE, TRUE))) {
    expect_error(sample_graph(degrees), "must be numeric", class = "degseq_error")
  }
})

test_that("the library's errors have a class, and count from 1", {
  expect_error(sample_graph(c(1, 1, 4)), "vertex 3 has degree 4", class = "degseq_not_graphical")
  expect_error(
    sample_graph(c(0, 1, 1)), "vertex 1 has degree 0.*\\(connected = FALSE\\)",
    class = "degseq_not_connectable"
  )
  expect_error(sample_graph(rep(30, 200), method = "exact"), 'method = "switching"', fixed = TRUE)
  expect_error(sample_graph(rep(2^31 - 1, 4)), class = "degseq_error")
})

test_that("bad options are refused by name", {
  bad <- list(
    method = "fast", connected = NA, threads = -1, swaps_per_edge = "3", start = 1,
    max_attempts = 1:2, first_index = 0.5, progress = TRUE
  )
  for (name in names(bad)) {
    expect_error(do.call(sample_graph, c(list(c(1, 1)), bad[name])), name, class = "degseq_error")
  }
  expect_error(sample_graph(c(1, 1), swaps_per_edge = -1), class = "degseq_invalid_argument")
  expect_error(next_graph(list()), "sampler", class = "degseq_invalid_argument")
})

test_that("a progress function sees the work, and its error leaves the sampler as it was", {
  sampler <- graph_sampler(rep(3, 40), seed = 1, threads = 2)
  own <- errorCondition("enough", class = "own")
  expect_error(next_graphs(sampler, 9, function(stage, fraction) stop(own)), class = "own")
  expect_error(next_graph(sampler, function(...) next_graph(sampler)), "must not use the sampler")
  seen <- NULL
  graph <- next_graph(sampler, function(stage, fraction) seen <<- list(stage, fraction))
  expect_identical(graph, sample_graph(rep(3, 40), seed = 1))
  expect_identical(vapply(seen, typeof, ""), c("character", "double"))
})

test_that("Ctrl-C stops hours of work as an ordinary interrupt", {
  for (threads in 1:2) {
    sampler <- graph_sampler(rep(3, 1000), TRUE, "switching", 1e8, threads = threads)
    session <- Sys.getpid()
    outcome <- tryCatch({
      keyboard <- parallel::mcparallel({
        Sys.sleep(0.5)
        tools::pskill(session, tools::SIGINT)
      })
      next_graphs(sampler, 2)
    }, interrupt = function(condition) "interrupted")
    parallel::mccollect(keyboard)
    expect_identical(outcome, "interrupted")
    expect_identical(sampler$next_index, 0)
    expect_false(sampler$busy)
  }
})

test_that("errors and warnings have a kind and details, in R's terms", {
  failure <- expect_error(sample_graph(c(1, 1, 0)), class = "degseq_isolated_vertex")
  expect_identical(failure$details, list(vertex = 3, connected = FALSE))
  expect_error(rewire_graph(cbind(c(1, 3), c(2, 4)), "connected"), "keep = \"component_sizes\"")
  cycle <- cbind(1:3, c(2, 3, 1))
  warned <- expect_warning(
    stuck <- rewire_graph(cycle, kind = "directed", k = 2, swaps_per_edge = 1)
  )
  expect_identical(list(warned$kind, warned$details$k), list("lone_triangle", 3))
  expect_identical(attr(stuck, "report")$warning, conditionMessage(warned))
})

test_that("every name that is listed is taken", {
  expect_true(all(c("methods", "constraints", "metrics", "formats") %in% degseq_names()$name))
  sides <- simple_graph(cbind(c(1, 1, 2), c(3, 4, 4)), kind = "bipartite", left_count = 2)
  arcs <- simple_graph(cbind(c(1, 1, 2), c(3, 4, 4)), kind = "directed")
  for (name in degseq_names("constraints")$name) {
    graph <- if (name == "reciprocity") arcs else sides
    expect_match(suppressWarnings(rewire_graph(graph, keep = name))$report$keep, name)
  }
  expect_error(degseq_names("colours"), class = "degseq_unknown_name")
})

test_that("a report becomes JSON", {
  report <- structure(class = "degseq_report", list(
    seed = "18446744073709551615", trials = 1e15, z = NaN, p = 0.1, exact = TRUE, k = "a\"\\\n"
  ))
  expect_identical(report_json(report), paste0(
    '{"seed":18446744073709551615,"trials":1000000000000000,"z":null,"p":0.1,"exact":true,',
    '"k":"a\\"\\\\\\u000a"}'
  ))
})
