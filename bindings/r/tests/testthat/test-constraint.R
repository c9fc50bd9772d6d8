test_that("a constraint decides, also in a reloaded or forked rewirer", {
  one_way <- function(removed, added, proposal) {
    !any(proposal_has_edge(proposal, added[, 2], added[, 1]))
  }
  has_opposites <- function(ends) anyDuplicated(edge_set(ends)) > 0
  rewirer <- graph_rewirer(
    ring_edges(), kind = "directed", constraint = one_way, swaps_per_edge = 3, seed = 1, threads = 2
  )
  copy <- reloaded(rewirer)
  forked <- parallel::mccollect(parallel::mcparallel(next_graphs(rewirer, 5)))[[1]]
  graphs <- next_graphs(rewirer, 5)
  expect_false(any(vapply(graphs, has_opposites, NA)))
  expect_true(any(vapply(
    rewire_graphs(ring_edges(), 5, kind = "directed", seed = 1), has_opposites, NA
  )))
  expect_identical(next_graphs(copy, 5), graphs)
  expect_identical(forked, graphs)
})

test_that("queries see the graph after the switch", {
  arcs <- rbind(ring_edges(), c(1L, 7L))
  seen <- NULL
  look <- function(removed, added, proposal) {
    rows <- function(mode) lapply(1:12, function(id) sort(proposal_neighbours(proposal, id, mode)))
    seen <<- list(
      removed = removed, added = added, out = rows("out"), into = rows("in"),
      degrees = c(proposal_degree(proposal, c(1, 7)), proposal_degree(proposal, c(1, 7), "in")),
      from_first = which(proposal_has_edge(proposal, 1, 1:12))
    )
    expect_error(proposal_degree(proposal, 13), "above 12")
    expect_error(proposal_has_edge(proposal, 1:2, 1:3), "same length")
    expect_error(proposal_neighbours(proposal, integer()), "one vertex")
    stop("enough")
  }
  expect_error(rewire_graph(arcs, kind = "directed", constraint = look, seed = 1), "enough")
  gone <- paste(arcs[, 1], arcs[, 2]) %in% paste(seen$removed[, 1], seen$removed[, 2])
  after <- rbind(arcs[!gone, ], seen$added)
  expect_identical(seen$out, unname(lapply(split(after[, 2], after[, 1]), sort)))
  expect_identical(seen$into, unname(lapply(split(after[, 1], after[, 2]), sort)))
  expect_identical(seen$degrees, c(3L, 2L, 2L, 3L))
  expect_identical(seen$from_first, seen$out[[1]])
})

test_that("a constraint speaks in igraph's ids where the sides are interleaved", {
  skip_if_not_installed("igraph")
  graph <- igraph::make_bipartite_graph(c(TRUE, FALSE, TRUE, FALSE), 1:4)
  igraph::V(graph)$name <- letters[1:4]
  look <- function(removed, added, proposal) {
    expect_identical(edge_set(added), c("1 4", "2 3"))
    expect_identical(proposal_neighbours(proposal, 1), 4L)
    expect_identical(proposal$names, letters[1:4])
    stop("enough")
  }
  expect_error(rewire_graph(graph, constraint = look), "enough")
})

test_that("whatever leaves a constraint reaches the caller, and spoils nothing", {
  act <- function() TRUE
  kept <- NULL
  rewirer <- graph_rewirer(ring_edges(), seed = 1, swaps_per_edge = 1, constraint = function(...) {
    kept <<- ..3
    act()
  })
  expected <- next_graph(reloaded(rewirer))
  own <- errorCondition("enough", class = "own")
  act <- function() stop(own)
  expect_identical(tryCatch(next_graph(rewirer), own = identity), own)
  expect_error(proposal_degree(kept, 1), "only during", class = "degseq_invalid_argument")
  act <- function() warning("careful")
  expect_identical(tryCatch(next_graph(rewirer), warning = conditionMessage), "careful")
  act <- function() Sys.sleep(60)
  expect_identical(with_ctrl_c(next_graph(rewirer)), "interrupted")
  act <- function() NA
  expect_error(next_graph(rewirer), "must return TRUE or FALSE")
  act <- function() next_graph(rewirer)
  expect_error(next_graph(rewirer), "must not use the sampler")
  act <- function() is.matrix(rewire_graph(ring_edges(), seed = 1))
  expect_identical(next_graph(rewirer), expected)
  expect_error(proposal_neighbours(kept, 1), "only during")
  expect_error(proposal_has_edge(reloaded(kept), 1, 2), "only during")
  expect_error(proposal_degree(NULL, 1), "third argument")
})
