job <- commandArgs(trailingOnly = TRUE)
graph <- degseq::sample_graph(
  as.numeric(job[-(1:7)]),
  seed = job[1], first_index = as.numeric(job[2]), connected = job[3] == "1",
  method = job[4], heuristic = job[5], start = job[6], effort = as.numeric(job[7])
)
write.table(graph$edges - 1L, row.names = FALSE, col.names = FALSE)
