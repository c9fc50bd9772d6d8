\name{converge}
\alias{converge}
\alias{find_k}
\alias{plot.degseq_convergence}
\title{Has the Chain Mixed?}
\description{
\code{converge} runs one chain from a dense core and one from a sparse core, and finds after how
many swaps per edge their averages agree. \code{find_k} raises the \code{k} of a rewiring until
chains converge to the same averages as with \code{k + 1} and \code{k + 2}, or are known to reach
every graph. Agreement is evidence and no proof, so leave a margin.
}
\usage{
converge(degrees, connected = TRUE, metrics = NULL, sources = NULL,
         max_swaps_per_edge = NULL, threads = 1, seed = NULL, progress = NULL,
         method = "auto", start_graph = NULL, ...)
find_k(graph, keep = NULL, k = NULL, constraint = NULL, kind = NULL,
       metrics = NULL, sources = NULL, max_swaps_per_edge = NULL, max_k = NULL,
       threads = 1, seed = NULL, progress = NULL, method = "auto",
       simplify = FALSE, form = NULL,
       edge_types = NULL, ..., ends = NULL)
\method{plot}{degseq_convergence}(x, metrics = NULL, ...)
}
\arguments{
\item{degrees}{The degree of each vertex, as whole numbers.}
\item{metrics}{As in \code{\link{graph_metrics}}, but \code{NULL} means \code{average_path_mean},
  \code{triangles}, \code{assortativity} and \code{core_size}. The share of edges in common with
  each start is always followed. \code{plot} takes no groups, and gives a metric of several
  values one panel.}
\item{seed}{\seedarg}
\item{connected, sources, max_swaps_per_edge, threads, keep, k, max_k, edge_types, method}{See Options.}
\item{progress}{\progressarg}
\item{graph}{\grapharg}
\item{constraint}{\constraintarg}
\item{simplify}{\simplifyarg}
\item{form}{\formarg}
\item{ends}{\endsarg}
\item{kind}{\kindarg}
\item{start_graph}{An undirected graph with these degrees, in any order, to start from in place of
  the dense core. The results then say \code{given} for \code{dense}.}
\item{x}{A result of \code{converge} or \code{find_k}.}
\item{...}{Further options; for \code{plot}, graphical parameters of each panel.}
}
\section{Options}{
Of \code{converge}: \samplestepoptions
Of \code{find_k}, whose \code{k} is the first to try: \rewirestepoptions
Of both, but for the last \code{k}: \findkoptions
}
\value{
A list of a \code{report} and two data frames. If \code{report$converged} is \code{TRUE}, the answer
is its \code{swaps_per_edge} and, for \code{find_k}, its \code{k}. Otherwise a warning gives the
reason. \code{summary} has the \code{status} of each metric (for each \code{k}) and when it
\code{settled}. \code{series} has every observation, and \code{plot} draws them.
}
\examples{
study <- converge(rep(c(6, 3, 2, 1), 10), seed = 1)
study
plot(study, c("triangles", "dense_overlap"))

find_k(cbind(1:12, c(2:12, 1)), keep = "connected", seed = 1)$report$k
}
