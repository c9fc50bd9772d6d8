# Run with the released package, this wrote saved.rds.
library(degseq)
degrees <- c(a = 3, b = 3, c = 2, d = 2, e = 2, f = 1, g = 1)
ring <- data.frame(from = letters[1:8], to = letters[c(2:8, 1)], weight = 1:8)
no_a_to_c <- function(removed, added, proposal) !proposal_has_edge(proposal, 1, 3)
streams <- list(
  sampler = graph_sampler(degrees, method = "switching", heuristic = "naive", start = "highest"),
  sequential = graph_sampler(degrees, connected = FALSE, method = "sequential", first_index = 4),
  rewirer = graph_rewirer(ring, keep = c("connected", "joint_degrees"), k = 3),
  constrained = graph_rewirer(cbind(1:8, c(2:8, 1)), constraint = no_a_to_c),
  of_igraph = graph_rewirer(igraph::make_ring(8)),
  directed = directed_sampler(c(2, 1, 1, 0), c(1, 1, 1, 1)),
  bipartite = bipartite_sampler(c(2, 1, 1), c(2, 2))
)
saveRDS(compress = "xz", file = "saved.rds", list(
  streams = streams,
  graph = sample_graph(degrees, seed = 1),
  degrees = draw_degrees(10, "regular", degree = 3, seed = 1),
  report = graph_metrics(ring, seed = 1),
  null_model = null_model(ring, 3, metrics = "average_path_mean", seed = 1),
  convergence = converge(degrees, metrics = "triangles", seed = 1),
  chain = graph_chain(streams$sampler)
))
