# Makes one of everything that the package gives. With this release, `save_all()` wrote saved.rds.
library(degseq)
degrees <- c(a = 3, b = 3, c = 2, d = 2, e = 2, f = 1, g = 1)
ring <- cbind(c(1:8, 1, 2), c(2:8, 1, 5, 7))
weights <- c(1.5, -2, 3, -4, 5, -6, 7, 8, -9, 10)
links <- data.frame(from = letters[ring[, 1]], to = letters[ring[, 2]], weight = weights)
sites <- matrix(
  c(2, 0, 1, 0, 1, 0, 3, 1, 0, 0, 1, 0, 0, 4, 0, 0, 1, 0, 1, 1), 4,
  byrow = TRUE, dimnames = list(letters[16:19], letters[22:26])
)
no_1_to_3 <- function(removed, added, proposal) !proposal_has_edge(proposal, 1, 3)
read_links <- function() read_graph_file(text = write_graph_file(links, format = "csv"))

# Each has given a graph already.
make_streams <- function() {
  network <- igraph::graph_from_data_frame(links)
  made <- list(
    sampler = graph_sampler(degrees, TRUE, "switching", 7, "naive", "highest", seed = 1),
    sequential = graph_sampler(degrees, FALSE, "sequential", first_index = 4, seed = 2),
    exact = graph_sampler(degrees, method = "exact", max_attempts = 9999, threads = 2, seed = 3),
    directed = directed_sampler(c(2, 1, 1, 0), c(1, 1, 1, 1), 3, seed = 4),
    bipartite = bipartite_sampler(c(2, 1, 1), c(2, 2), method = "trades", seed = 5),
    igraph = graph_rewirer(network, "reciprocity", seed = 6),
    constrained = graph_rewirer(rbind(ring, 3), constraint = no_1_to_3, simplify = TRUE, seed = 7),
    typed = graph_rewirer(links, edge_types = sign(weights), seed = 8),
    by_column = graph_rewirer(cbind(links, type = c("x", "y")), edge_types = "type", seed = 9),
    shuffled = graph_rewirer(links, kind = "directed", shuffle_weights = TRUE, seed = 10),
    dense = graph_rewirer(sites, form = "matrix", seed = 11),
    sparse = graph_rewirer(Matrix::Matrix(sites, sparse = TRUE), swaps_per_edge = 20, seed = 12),
    frame = graph_rewirer(as.data.frame(sites), kind = "bipartite", form = "matrix", seed = 13),
    file = graph_rewirer(read_links(), c("connected", "triangles"), 3, seed = 14)
  )
  lapply(made, next_graph)
  made
}

make_results <- function() {
  list(
    graph = sample_graph(degrees, seed = 1),
    weighted = read_links(),
    rewired = rewire_graph(read_links(), seed = 1),
    two_sided = sample_bipartite_graph(c(2, 1, 1), c(2, 2), seed = 1),
    own = simple_graph(cbind(1, 2), 3, names = c("x", "y", "z")),
    erased = erased_configuration(degrees, 1),
    warned = attr(rewire_graph(ring, swaps_per_edge = 0.1, seed = 1), "report"),
    degrees = draw_degrees(10, "regular", degree = 3, seed = 1),
    count = count_graphs(degrees, TRUE, 100, seed = 1),
    metrics = graph_metrics(links, c("triangles", "paths")),
    null_model = null_model(links, 5, metrics = list("paths", rows = nrow), seed = 1),
    rich_club = rich_club(ring, 5, seed = 1),
    pairs = null_pairs(sites, 5, "shared", form = "matrix", seed = 1),
    convergence = converge(degrees, TRUE, "triangles", max_swaps_per_edge = 2, seed = 1),
    find_k = find_k(ring, metrics = "triangles", max_swaps_per_edge = 2, max_k = 3, seed = 1),
    error = tryCatch(check_degrees(c(a = 1, b = 1, c = 0)), degseq_error = identity)
  )
}

# What the package makes of a result.
use <- function(result) {
  if (inherits(result, "degseq_report")) return(report_json(result))
  if (inherits(result, "degseq_study")) return(report_json(result$report))
  if (!inherits(result, "degseq_graph")) return(NULL)
  list(as.data.frame(result), vertex_degrees(result), write_graph_file(result, format = "csv"))
}

save_all <- function() {
  results <- make_results()
  exports <- mget(getNamespaceExports("degseq"), asNamespace("degseq"))
  saveRDS(compress = "xz", file = "saved.rds", list(
    streams = make_streams(),
    results = results,
    uses = lapply(results, use),
    arguments = lapply(exports, function(each) names(formals(each)))
  ))
}
