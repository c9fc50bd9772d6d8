\name{null_model}
\alias{null_model}
\alias{plot.degseq_null_model}
\title{Compare a Graph with Rewired Copies}
\description{Shows which features of a graph its degrees, and whatever else is kept, do not explain.}
\usage{
null_model(graph, copies, keep = NULL, k = NULL, swaps_per_edge = NULL,
           constraint = NULL, kind = NULL, metrics = NULL, sources = NULL,
           threads = 1, seed = NULL, progress = NULL, method = "auto",
           simplify = FALSE, form = NULL,
           edge_types = NULL, shuffle_weights = FALSE, ..., ends = NULL)
\method{plot}{degseq_null_model}(x, metrics = NULL, ...)
}
\arguments{
\item{graph}{\grapharg}
\item{copies}{The number of copies. They are the graphs of \code{\link{rewire_graphs}}.}
\item{constraint}{\constraintarg}
\item{simplify}{\simplifyarg}
\item{form}{\formarg}
\item{ends}{\endsarg}
\item{kind}{\kindarg}
\item{metrics}{As in \code{\link{graph_metrics}}. There is one more, \code{small_world_index}.
  \code{plot} takes no groups, and with \code{NULL} leaves out constants.}
\item{seed}{\seedarg}
\item{keep, k, swaps_per_edge, edge_types, shuffle_weights, threads, method, sources}{See Options.}
\item{progress}{\progressarg}
\item{x}{A result of \code{null_model}.}
\item{...}{Further options; for \code{plot}, graphical parameters of each histogram.}
}
\section{Options}{
\rewireoptions
\measureoptions
}
\value{
A list of a \code{report} and two data frames. \code{summary} has a row for each \code{metric}:
\code{observed}, \code{null_mean}, \code{null_deviation}, \code{z}, \code{p_lower}, \code{p_upper}
and the two-sided \code{p}. A one-sided p-value is (1 + the copies at least as extreme) /
(1 + \code{copies}). \code{p_holm} and \code{p_fdr} are \code{p} adjusted, as by
\code{\link[stats]{p.adjust}}, for the number of metrics that vary. \code{series} has the metrics of
each copy, and its \code{index} in the seed's stream, from 0.

\code{plot} draws each null distribution, with a line at the observed value. A metric that gives a
vector has one panel, with a line over 95\% of the copies and a point for each observed value; a
single row, such as \code{"strength[a]"}, has a histogram. \code{print} ends with the report's
\code{reading}, which says what was read.
}
\examples{
ring <- cbind(rep(1:20, 2), c(2:20, 1, 3:20, 1:2))
study <- null_model(ring, 99, metrics = c("triangles", "average_path_mean"), seed = 1)
study
plot(study)
}
