\name{sample_directed_graph}
\alias{sample_directed_graph}
\alias{sample_bipartite_graph}
\alias{directed_sampler}
\alias{bipartite_sampler}
\alias{check_directed_degrees}
\alias{check_bipartite_degrees}
\title{Digraphs and Bipartite Graphs with Given Degrees}
\description{
Draws a simple digraph or bipartite graph, connected or not, by a chain whose stationary law is
uniform. For an ensemble, pass a sampler to \code{\link{next_graphs}}.
}
\usage{
sample_directed_graph(out_degrees, in_degrees, ..., progress = NULL)
sample_bipartite_graph(left_degrees, right_degrees, ..., progress = NULL)

directed_sampler(out_degrees, in_degrees, k = NULL, swaps_per_edge = NULL,
                 threads = 1, seed = NULL, first_index = 0, method = "auto", ...)
bipartite_sampler(left_degrees, right_degrees, k = NULL, swaps_per_edge = NULL,
                  threads = 1, seed = NULL, first_index = 0, method = "auto", ...)

check_directed_degrees(out_degrees, in_degrees)
check_bipartite_degrees(left_degrees, right_degrees)
}
\arguments{
\item{out_degrees, in_degrees}{The degrees of each vertex. Names become vertex names, and must agree
  if both have them.}
\item{left_degrees, right_degrees}{The degrees of each side. The second is numbered after the first.
  Names become vertex names.}
\item{...}{Arguments of the sampler, and further options.}
\item{k, swaps_per_edge, threads, method}{See Options.}
\item{progress}{\progressarg}
\item{seed}{\seedarg}
\item{first_index}{\firstindexarg}
}
\section{Options}{
\twosidedoptions
}
\value{
A \link[=simple_graph]{graph} or a sampler. The checks return \code{NULL} invisibly, or raise an
error of class \code{degseq_not_graphical} that names the condition that fails.
}
\examples{
sample_directed_graph(c(a = 2, b = 1, c = 1, d = 0), c(0, 1, 1, 2))
next_graphs(bipartite_sampler(c(bee = 2, fly = 1), c(x = 1, y = 1, z = 1)), 2)
try(check_bipartite_degrees(c(2, 2), c(3, 1)))
}
