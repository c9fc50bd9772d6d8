\name{graph_chain}
\alias{graph_chain}
\alias{advance_chain}
\alias{chain_graph}
\title{A Chain, Step by Step}
\description{
\code{graph_chain} starts a switching chain with the seed and the constraints of a sampler or a
rewirer. \code{advance_chain} moves it on, in place, and \code{chain_graph} copies its graph.
}
\usage{
graph_chain(sampler, index = 0, progress = NULL)
advance_chain(chain, swaps_per_edge, progress = NULL)
chain_graph(chain)
}
\arguments{
\item{sampler}{A result of \code{\link{graph_sampler}}, \code{\link{graph_rewirer}},
  \code{\link{directed_sampler}} or \code{\link{bipartite_sampler}}. It is left as it is.}
\item{index}{Which of the seed's independent chains to start, from 0.}
\item{progress}{\progressarg}
\item{chain}{A result of \code{graph_chain}.}
\item{swaps_per_edge}{The length of the step: swaps expected to survive for a
  \code{graph_sampler}, and trials for the others.}
}
\details{
Looking at a chain does not change it. After an error or an interrupt in a step, it is where it
was. It is an error to use a chain that was saved and reloaded, or returned by another process.
}
\value{A chain, the same chain invisibly, or a graph in the form that the sampler gives.}
\examples{
chain <- graph_chain(graph_sampler(rep(4, 30), start = "highest", seed = 1))
replicate(10, graph_metrics(chain_graph(advance_chain(chain, 0.2)), "triangles")$triangles)
chain
}
