# Uses everything in saved.rds with the package of today.
library(degseq)
saved <- readRDS(commandArgs(trailingOnly = TRUE))
degrees <- c(a = 3L, b = 3L, c = 2L, d = 2L, e = 2L, f = 1L, g = 1L)
streams <- saved$streams
drawn <- lapply(streams, next_graph)
constrained <- next_graphs(streams$constrained, 30)
joins_a_to_c <- function(edges) any(edges[, 1] * edges[, 2] == 3)
stopifnot(
  identical(vertex_degrees(drawn$sampler), degrees),
  drawn$sampler$report$heuristic == "naive",
  drawn$sampler$report$start == "highest",
  drawn$sequential$report$method == "sequential",
  streams$sequential$next_index == 5,
  identical(drawn$rewirer$weight, 1:8),
  grepl("connected.*joint-degrees", attr(drawn$rewirer, "report")$keep),
  attr(drawn$rewirer, "report")$k == 3,
  !any(vapply(constrained, joins_a_to_c, NA)),
  all(igraph::degree(drawn$of_igraph) == 2),
  identical(tabulate(drawn$directed$edges[, 1], 4), c(2L, 1L, 1L, 0L)),
  identical(vertex_degrees(drawn$bipartite), c(2L, 1L, 1L, 2L, 2L)),
  identical(vertex_degrees(chain_graph(graph_chain(streams$sampler))), degrees),
  identical(vertex_degrees(rewire_graph(saved$graph)), degrees),
  all(vertex_degrees(sample_graph(saved$degrees)) == 3),
  saved$report$triangles == 0
)
grDevices::pdf(NULL)
plot(saved$null_model)
plot(saved$convergence)
print(saved)
