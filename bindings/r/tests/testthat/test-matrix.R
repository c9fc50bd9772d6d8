counts <- function(rows = 9, columns = 7) {
  set.seed(1)
  cells <- matrix(rpois(rows * columns, 0.8), rows)
  cells[2, ] <- cells[, 3] <- 0L
  `dimnames<-`(cells, list(paste("site", seq_len(rows)), letters[seq_len(columns)]))
}

adjacency <- function() {
  cells <- matrix(0, 13, 13, dimnames = rep(list(paste("v", 1:13)), 2))
  cells[ring_edges()] <- 1:24 / 2
  cells
}

expect_rewired <- function(after, before) {
  expect_identical(class(after), class(before))
  expect_identical(dimnames(after), dimnames(before))
  cells <- lapply(list(after, before), function(table) unname(as.matrix(table)))
  expect_false(identical(cells[[1]], cells[[2]]))
  expect_identical(rowSums(cells[[1]] != 0), rowSums(cells[[2]] != 0))
  expect_identical(colSums(cells[[1]] != 0), colSums(cells[[2]] != 0))
  expect_identical(sort(cells[[1]]), sort(cells[[2]]))
}

test_that("an incidence matrix comes back in its form, with its row sums", {
  cells <- counts()
  forms <- list(cells, unname(cells), cells > 0, as.table(cells), as.data.frame(cells / 3))
  for (before in c(forms, list(as.data.frame(unname(cells))))) {
    after <- rewire_graph(before, seed = 1)
    expect_rewired(after, before)
    expect_equal(rowSums(after), rowSums(before))
    told <- rewire_graph(before, kind = "bipartite", seed = 1)
    expect_identical(without_report(after), without_report(told))
  }
  named <- data.frame(site = rownames(cells), cells, row.names = NULL)
  after <- rewire_graph(named, seed = 1)
  expect_identical(after$site, named$site)
  expect_identical(unname(unlist(after[-1])), c(rewire_graph(cells, seed = 1)))
  expect_identical(graph_metrics(cells, "nestedness")$vertices, 16)
})

test_that("vegan's tables keep their row sums", {
  skip_if_not_installed("vegan")
  tables <- new.env()
  utils::data("varespec", "dune", "mite", package = "vegan", envir = tables)
  for (before in as.list(tables)) {
    after <- rewire_graph(before, kind = "bipartite", seed = 1)
    expect_rewired(after, before)
    expect_equal(rowSums(after), rowSums(before))
  }
})

test_that("an adjacency matrix is symmetric, one triangle, or directed", {
  arcs <- adjacency()
  both <- arcs + t(arcs)
  after <- rewire_graph(both, seed = 1)
  expect_rewired(after, both)
  expect_identical(without_report(after), t(without_report(after)))
  expect_error(rewire_graph(arcs), "not symmetric at graph\\[1, 2\\].*directed.*bipartite")
  expect_identical(rowSums(rewire_graph(arcs, kind = "directed", seed = 1)), rowSums(arcs))
  upper <- rewire_graph(both * upper.tri(both), kind = "undirected", seed = 1)
  expect_identical(c(upper + t(upper)), c(after))

  expect_identical(c(rewire_graph(both[, 13:1], seed = 1)[, 13:1]), c(after))
  expect_identical(unname(unlist(rewire_graph(data.frame(both), seed = 1))), c(after))
  expect_identical(vertex_degrees(both), `storage.mode<-`(rowSums(both != 0), "integer"))
  text <- write_graph_file(both, format = "matrix")
  expect_identical(text[2], "\"v 1\",0,0.5,6.5,0,0,0,0,0,0,0,11.5,6,0")
  expect_identical(read_graph_file(text = text)$edges, as_input(both)$graph$edges)
})

test_that("the diagonal and missing cells are named", {
  both <- adjacency() + t(adjacency())
  expect_error(rewire_graph(both + diag(13)), "graph\\[1, 1\\] is a loop", class = "degseq_loop")
  expect_message(after <- rewire_graph(both + diag(13), simplify = TRUE, seed = 1), "13 loops")
  expect_identical(after, rewire_graph(both, seed = 1))
  diag(both) <- NA
  expect_identical(unname(diag(rewire_graph(both, seed = 1))), rep(NA_real_, 13))
  expect_error(rewire_graph(replace(counts(), 12, NA)), "graph[3, 2] is missing", fixed = TRUE)
  expect_error(rewire_graph(counts(), kind = "directed"), "needs a square matrix")
})

test_that("each class of the Matrix package comes back", {
  skip_if_not_installed("Matrix")
  both <- adjacency() + t(adjacency())
  for (cells in list(counts(), both)) {
    sparse <- Matrix::Matrix(cells, sparse = TRUE)
    classes <- paste0(c("general", "Tsparse", "Rsparse", "dense", "n", "l"), "Matrix")
    for (before in c(sparse, lapply(classes, methods::as, object = sparse))) {
      expect_rewired(rewire_graph(before, seed = 1), before)
    }
    expect_equal(c(as.matrix(rewire_graph(sparse, seed = 1))), c(rewire_graph(cells, seed = 1)))
  }
})

test_that("a table that could be either is asked about", {
  weighted <- cbind(ring_edges(), 1:24)
  expect_error(rewire_graph(weighted), "form = \"edges\" or form = \"matrix\"")
  expect_identical(rewire_graph(weighted, form = "edges", seed = 1)[, 3], 1:24)
  expect_silent(rewire_graph(data.frame(weighted), seed = 1))
  named <- data.frame(weighted, row.names = paste("link", 1:24))
  expect_identical(graph_metrics(named, "triangles")$vertices, 12)
  expect_identical(graph_metrics(named, "triangles", form = "matrix")$vertices, 27)
})

test_that("numeric ids in a table are labels", {
  expected <- without_report(rewire_graph(ring_edges(), seed = 1))
  for (label in list(function(ids) ids + 100L, function(ids) ids - 1L, function(ids) ids * 2^31)) {
    ends <- label(ring_edges())
    expect_identical(without_report(rewire_graph(ends, seed = 1)), label(expected))
    expect_identical(component_sizes(ends), data.frame(size = 12, count = 1))
    knows_ids <- function(removed, added, proposal) {
      stopifnot(added %in% ends, proposal_has_edge(proposal, added[, 1], added[, 2]))
      stopifnot(added[1, 2] %in% proposal_neighbours(proposal, added[1, 1]))
      TRUE
    }
    expect_gt(attr(rewire_graph(ends, constraint = knows_ids, seed = 1), "report")$changed_edges, 0)
  }
  expect_identical(write_graph_file(cbind(101, 2^40)), "101 1099511627776")
  expect_error(rewire_graph(cbind(c(101, 105), 105)), "edge 2 (105, 105) is a loop", fixed = TRUE)
  expect_equal(simple_graph(cbind(101, 106))$vertex_count, 106)
})

test_that("simplify drops rows with their columns", {
  table <- data.frame(from = c(7, 8, 9, 8), to = c(8, 7, 9, 9), weight = 1:4)
  expect_error(rewire_graph(table), "simplify = TRUE", class = "degseq_error")
  expect_message(
    after <- suppressWarnings(rewire_graph(table, simplify = TRUE, seed = 1)),
    "1 loops and 1 repeated", class = "degseq_note"
  )
  expect_identical(without_report(after), table[c(1, 4), ])
})

test_that("every function takes an igraph graph", {
  skip_if_not_installed("igraph")
  sides <- igraph::make_bipartite_graph(c(TRUE, FALSE, FALSE), c(1, 2, 1, 3))
  expect_identical(vertex_degrees(sides), c(2L, 1L, 1L))
  expect_identical(adjacency_list(sides), list(2:3, 1L, 1L))
  expect_identical(as_igraph(sides), sides)
  multigraph <- igraph::make_graph(c(t(ring_edges()), 1, 2, 3, 3), directed = FALSE)
  igraph::E(multigraph)$weight <- 1:26
  after <- suppressMessages(rewire_graph(multigraph, simplify = TRUE, seed = 1))
  expect_identical(igraph::E(after)$weight, 1:24)
  expect_identical(igraph::degree(after), rep(4, 12))
})

test_that("a graph is drawn without touching the random numbers", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  ring <- simple_graph(ring_edges(), kind = "directed")
  set.seed(1)
  state <- .Random.seed
  apart <- as.matrix(stats::dist(plot(ring, main = "a ring")))
  expect_identical(.Random.seed, state)
  expect_lt(mean(apart[ring$edges]), 0.8 * mean(apart[upper.tri(apart)]))
  expect_identical(plot(as_input(counts())$graph)[, 2], rep(c(1, 0), c(9, 7)))
  expect_identical(dim(plot(simple_graph(matrix(0, 0, 2), 0))), c(0L, 2L))
  expect_error(plot(ring, layout = diag(2)), "two coordinates")
})

test_that("an ensemble is the same however its matrices are filled", {
  set.seed(1)
  cells <- matrix(rpois(300 * 250, 0.5), 300)
  ensemble <- rewire_graphs(cells, 12, seed = 1)
  expect_identical(rewire_graphs(cells, 12, seed = 1, threads = 2), ensemble)
  expect_identical(rewire_graphs(cells, 12, seed = 1, progress = function(...) NULL), ensemble)
  expect_identical(rewire_graphs(cells, 0), list())
  graph <- rewire_graph(as_input(cells)$graph, seed = 1, first_index = 11)
  at <- cbind(graph$edges[, 1], graph$edges[, 2] - 300)
  expected <- replace(0L * cells, at, graph$columns$weight)
  expect_identical(without_report(ensemble[[12]]), expected)
  expect_identical(without_report(chain_graph(graph_chain(graph_rewirer(cells)))), cells)
})

test_that("a sparse matrix is valid, whatever the order of its cells", {
  skip_if_not_installed("Matrix")
  both <- adjacency() + t(adjacency())
  forms <- list(both[, 13:1], `diag<-`(both, NA), both * lower.tri(both), both * upper.tri(both))
  for (cells in forms) {
    after <- rewire_graph(Matrix::Matrix(cells, sparse = TRUE), kind = "undirected", seed = 1)
    expect_true(methods::validObject(after))
    expect_s3_class(attr(after, "report"), "degseq_report")
    expect_identical(c(as.matrix(after)), c(rewire_graph(cells, kind = "undirected", seed = 1)))
  }
})
