\name{as_igraph}
\alias{as_igraph}
\alias{from_igraph}
\title{Convert to and from igraph}
\description{Both keep isolated vertices, names, directions and sides, and no other attribute.}
\usage{
as_igraph(graph, ...)
from_igraph(graph, bipartite = is.logical(igraph::vertex_attr(graph, "type")),
            simplify = FALSE)
}
\arguments{
\item{graph}{The graph to convert. \code{as_igraph} also takes a table or a matrix.}
\item{...}{For those, the \code{kind}, \code{simplify} and \code{form} of \code{\link{graph_rewirer}}.}
\item{simplify}{\simplifyarg}
\item{bipartite}{Whether to read sides from the attribute \code{type}, and ignore directions.
  Vertices of type \code{FALSE} come first; if that moves unnamed vertices, their old ids become
  their names.}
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
