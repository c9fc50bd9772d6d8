test_that("a chain depends on its seed, index and steps, and not on being watched", {
  degrees <- structure(rep(3L, 20), names = letters[1:20])
  sampler <- graph_sampler(degrees, seed = 1)
  watched <- graph_chain(sampler)
  start <- chain_graph(watched)
  for (step in 1:2) last <- chain_graph(advance_chain(watched, 2))
  two_steps <- function(chain) chain_graph(advance_chain(advance_chain(chain, 2), 2))
  expect_identical(two_steps(graph_chain(sampler)), last)
  expect_false(identical(two_steps(graph_chain(sampler, 1))$edges, last$edges))
  expect_false(identical(start$edges, last$edges))
  expect_identical(vertex_degrees(last), degrees)
  expect_output(print(watched), "at 4 swaps per edge")
  expect_error(advance_chain(watched, -1), class = "degseq_invalid_argument")
  expect_error(advance_chain(watched, 1, function(...) chain_graph(watched)), "must not use")
  expect_identical(chain_graph(watched), last)
})

test_that("a rewiring chain keeps its constraint after the rewirer is gone", {
  table <- data.frame(ring_edges(), weight = 1:24)
  chain <- graph_chain(graph_rewirer(table, seed = 1, constraint = function(removed, ...) {
    !1 %in% removed
  }))
  gc()
  rewired <- chain_graph(advance_chain(chain, 10))
  at_first <- table$X1 == 1 | table$X2 == 1
  expect_identical(edge_set(rewired[at_first, ]), edge_set(table[at_first, ]))
  expect_false(identical(edge_set(rewired), edge_set(table)))
  expect_identical(rewired$weight, 1:24)
})

test_that("a failed step leaves a chain where it was, and a reloaded one fails cleanly", {
  chain <- graph_chain(graph_rewirer(ring_edges(), constraint = function(...) stop("enough")))
  expect_error(advance_chain(reloaded(chain), 1), "saved", class = "degseq_invalid_argument")
  expect_error(chain_graph(reloaded(chain)), "saved")
  expect_error(advance_chain(chain, 10), "enough")
  expect_identical(edge_set(chain_graph(chain)), edge_set(ring_edges()))
  expect_error(chain_graph(1), "graph_chain")
})
