# Prints the seconds that the main job takes, and the edge count. Arguments: a file and a seed.
library(degseq)
job <- commandArgs(trailingOnly = TRUE)
degrees <- scan(job[1], quiet = TRUE)
seconds <- system.time(graph <- sample_graph(degrees, seed = job[2]))[["elapsed"]]
cat(seconds, nrow(graph$edges), "\n")
