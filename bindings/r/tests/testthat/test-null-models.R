# Species in rows and sites in columns, as a table of edges.
sightings <- function(cells) {
  ones <- which(cells > 0, arr.ind = TRUE)
  data.frame(species = rownames(cells)[ones[, 1]], site = ones[, 2])
}

community <- function(species, sites, share) {
  set.seed(1)
  cells <- matrix(runif(species * sites) < 2 * share * runif(species), species) + 0
  rownames(cells) <- paste0("s", seq_len(species))
  cells[rowSums(cells) > 0, colSums(cells) > 0]
}

test_that("the C-score and NODF are vegan's", {
  skip_if_not_installed("vegan")
  for (cells in list(community(15, 90, 0.4), community(500, 70, 0.015))) {
    ours <- graph_metrics(sightings(cells), c("c_score", "nestedness"), kind = "bipartite")
    expect_equal(ours$c_score, vegan::nestedchecker(t(cells))$C.score)
    theirs <- vegan::nestednodf(cells)$statistic[c("N.rows", "N.columns", "NODF")]
    expect_equal(c(ours$nodf, ours$nodf_columns, ours$nodf_matrix), unname(theirs))
  }
})

test_that("shared neighbours are those of the copies, under the vertices' names", {
  edges <- sightings(community(8, 30, 0.4))
  overlaps <- function(edges) tcrossprod(table(edges))
  found <- suppressWarnings(null_pairs(edges, 20, kind = "bipartite", seed = 1))$summary
  at <- cbind(found$first, found$second)
  copies <- rewire_graphs(edges, 20, kind = "bipartite", seed = 1)
  expect_equal(found$observed, overlaps(edges)[at])
  expect_equal(found$null_mean, rowMeans(sapply(copies, function(copy) overlaps(copy)[at])))
  tested <- found[found$p_lower < 1 | found$p_upper < 1, ]
  expect_equal(tested$p_holm, p.adjust(tested$p, "holm"))
  expect_equal(tested$p_fdr, p.adjust(tested$p, "BH"))
})

test_that("edges are counted under their ids", {
  path <- simple_graph(cbind(1:3, 2:4))
  found <- null_pairs(path, 6, seed = 1)$summary
  expect_identical(list(found$first, found$second, found$count[2]), list(1:3, 2:4, 6))
  expect_error(null_pairs(path, 6, "shared"), "bipartite")
})

test_that("the rich club has a curve and a plot", {
  study <- rich_club(cbind(1:3, 2:4), 4, seed = 1)
  expect_equal(study$summary$observed, c(0.5, 1))
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_identical(plot(study), study)
})

test_that("each vertex keeps its degree in each type, also after saving", {
  ends <- ring_edges(12L)
  edges <- data.frame(from = ends[, 1], to = ends[, 2], sign = rep(c("+", "-"), each = 12))
  rewirer <- reloaded(graph_rewirer(edges, edge_types = "sign", seed = 1))
  copy <- next_graph(rewirer)
  expect_true(all(table(c(copy$from, copy$to), rep(copy$sign, 2)) == 2))
  expect_false(identical(edge_set(as.matrix(copy[1:2])), edge_set(ends)))
  by_value <- rewire_graph(edges, edge_types = edges$sign, seed = 1)
  expect_identical(without_report(by_value), without_report(copy))
  expect_error(rewire_graph(edges, edge_types = "colour"), "no column")
  expect_error(rewire_graph(edges, edge_types = 1:3), "24 edges")
})

test_that("reciprocity is kept", {
  arcs <- rbind(ring_edges(12L), ring_edges(12L)[1:12, 2:1])
  study <- null_model(arcs, 5, "reciprocity", kind = "directed", metrics = "reciprocity", seed = 1)
  expect_equal(study$series$reciprocity, rep(2 / 3, 5))
})

test_that("a complete weighted graph has a null model", {
  edges <- data.frame(t(combn(6, 2)), weight = 1:15)
  expect_silent(copy <- rewire_graph(edges, shuffle_weights = TRUE, seed = 1))
  expect_identical(edge_set(as.matrix(copy[1:2])), edge_set(as.matrix(edges[1:2])))
  expect_lt(sum(copy$X1 == edges$X1 & copy$X2 == edges$X2), 8)
})
