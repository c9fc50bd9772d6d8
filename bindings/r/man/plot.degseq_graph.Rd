\name{plot.degseq_graph}
\alias{plot.degseq_graph}
\title{Draw a Graph}
\description{A quick look at a graph. For more control, draw \code{\link{as_igraph}(x)}.}
\usage{
\method{plot}{degseq_graph}(x, layout = NULL, labels = x$vertex_count <= 50, ...)
}
\arguments{
\item{x}{A \link[=simple_graph]{graph} of this package.}
\item{layout}{A matrix with two coordinates for each vertex. By default two sides are two rows, up to
  300 vertices are placed by springs, and more stand on a circle.}
\item{labels}{Whether to show the names, or else the ids.}
\item{...}{Passed to \code{plot}, such as \code{main}.}
}
\value{The layout, invisibly.}
\examples{
graph <- sample_graph(c(a = 3, b = 2, c = 2, d = 2, e = 2, f = 1))
layout <- plot(graph)
plot(rewire_graph(graph), layout)
}
