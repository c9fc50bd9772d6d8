\name{as_igraph}
\alias{as_igraph}
\alias{from_igraph}
\title{Convert to and from igraph}
\description{
Both keep isolated vertices, names, directions, sides and the attributes of vertices.
\code{as_igraph} also keeps the further columns of edges.
}
\usage{
as_igraph(graph, ...)
from_igraph(graph, bipartite = NULL, simplify = FALSE, kind = NULL)
}
\arguments{
\item{graph}{The graph to convert. \code{as_igraph} also takes a table or a matrix.}
\item{...}{For those, the \code{kind}, \code{simplify}, \code{form} and \code{ends} of
  \code{\link{graph_rewirer}}.}
\item{simplify}{\simplifyarg}
\item{kind}{\code{"bipartite"}, or the graph's own \code{"undirected"} or \code{"directed"}. With
  \code{NULL} it is bipartite if a vertex attribute such as \code{type} marks two sides.}
\item{bipartite}{In place of \code{kind}, whether to read sides. With \code{TRUE}, arcs that lead both
  ways between them lose their directions, rather than being refused.}
}
\details{
The first side is that of the sources of the arcs or, without directions, that of type \code{FALSE}.
Its vertices come first; if that moves unnamed vertices, their old ids become their names.
}
\value{An igraph graph, or a \link[=simple_graph]{graph} of this package.}
\examples{
if (requireNamespace("igraph", quietly = TRUE)) {
  club <- igraph::make_graph("Zachary")
  null_model <- as_igraph(sample_graph(igraph::degree(club)))
  print(c(igraph::transitivity(club), igraph::transitivity(null_model)))
  from_igraph(club)
}
}
