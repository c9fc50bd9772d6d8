\name{sample_graph}
\alias{sample_graph}
\alias{sample_graphs}
\alias{graph_sampler}
\alias{next_graph}
\alias{next_graphs}
\title{Draw Random Graphs with Given Degrees}
\description{
\code{sample_graph} draws a uniformly random simple connected graph in which vertex \code{i} has
degree \code{degrees[i]}, and \code{sample_graphs} draws several independent ones.
\code{graph_sampler} keeps the set-up for many draws, which \code{next_graph} and
\code{next_graphs} then make.
}
\usage{
sample_graph(degrees, ..., progress = NULL)
sample_graphs(degrees, count, ..., progress = NULL)

graph_sampler(degrees, connected = TRUE, method = "auto", swaps_per_edge = NULL,
              heuristic = "tuned", start = "lowest", max_attempts = NULL,
              threads = 1, seed = NULL, first_index = 0, ...)
next_graph(sampler, progress = NULL)
next_graphs(sampler, count, progress = NULL)
}
\arguments{
\item{degrees}{\degreesarg}
\item{count}{The number of graphs.}
\item{...}{Arguments of \code{graph_sampler}, and further options.}
\item{connected, method, swaps_per_edge, heuristic, start, max_attempts, threads}{See Options.}
\item{progress}{\progressarg}
\item{seed}{\seedarg}
\item{first_index}{\firstindexarg}
\item{sampler}{A result of \code{graph_sampler}, \code{\link{graph_rewirer}},
  \code{\link{directed_sampler}} or \code{\link{bipartite_sampler}}.}
}
\section{Options}{
\sampleoptions
The method \code{"sequential"} is not uniform: see \code{\link{log_weights}}.
}
\details{
A graph depends only on the degrees, the options, the seed and its index. After an error or an
interrupt, a sampler draws the same graphs again. It can be saved and reloaded. A copy in a forked
process repeats its parent's graphs: give each worker its own \code{first_index}.
}
\value{
A \link[=simple_graph]{graph}, a list of graphs, or a sampler. Each graph's \code{report} has the
\code{method} that ran, the \code{seed}, the \code{index} and the \code{guarantee}: \code{"exact"},
\code{"asymptotic"} (a chain whose stationary law is uniform), \code{"weighted"} or
\code{"approximate"}.
}
\examples{
set.seed(1)
graph <- sample_graph(c(a = 3, b = 2, c = 2, d = 2, e = 1))
graph
graph$report

ensemble <- sample_graphs(rep(3, 20), 10, threads = 2, seed = 42)
sampler <- graph_sampler(rep(3, 20), seed = 42, first_index = 9)
identical(next_graph(sampler), ensemble[[10]])
}
