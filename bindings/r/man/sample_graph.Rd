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
              threads = 1, seed = NULL, first_index = 0)
next_graph(sampler, progress = NULL)
next_graphs(sampler, count, progress = NULL)
}
\arguments{
\item{degrees}{\degreesarg}
\item{count}{The number of graphs.}
\item{...}{Options of \code{graph_sampler}.}
\item{progress}{\progressarg}
\item{connected}{With \code{FALSE}, samples all simple graphs.}
\item{method}{\code{"auto"} uses an exact method where that is cheap, and otherwise a
  Markov chain. \code{"chain"} always uses the chain, \code{"switching"} and \code{"trades"} also fix
  its moves, and \code{"exact"} never uses it.
  \code{"sequential"} needs \code{connected = FALSE} and is not uniform: see
  \code{\link{log_weights}}.}
\item{swaps_per_edge}{The swaps that survive in a run of the chain, for each edge. With
  \code{NULL} a forecast from the degrees decides. With the method \code{"chain"} or
  \code{"trades"} it counts tenths of that run.}
\item{heuristic}{How the chain stays connected: \code{"tuned"}, \code{"naive"} or
  \code{"doubling"}; or, giving up uniformity, \code{"gkantsidis"}, \code{"geometric"} or
  \code{"optimal"}.}
\item{start}{The vertex from which Havel-Hakimi builds the chain's first graph: \code{"lowest"},
  \code{"highest"} or \code{"random"}.}
\item{max_attempts}{The most attempts of an exact method for one graph. With \code{NULL} the
  degrees decide.}
\item{threads}{\threadsarg}
\item{seed}{\seedarg}
\item{first_index}{\firstindexarg}
\item{sampler}{A result of \code{graph_sampler}, \code{\link{graph_rewirer}},
  \code{\link{directed_sampler}} or \code{\link{bipartite_sampler}}.}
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
