\name{null_pairs}
\alias{null_pairs}
\title{Compare Pairs of Vertices with Rewired Copies}
\description{
Finds how often each edge appears in a null model, or tests the co-occurrence and mutual exclusivity
of each two vertices of a bipartite graph. Memory does not grow with the number of copies.
}
\usage{
null_pairs(graph, copies, table = "auto", ..., kind = NULL, progress = NULL)
}
\arguments{
\item{graph}{\grapharg}
\item{copies}{The number of copies. They are the graphs of \code{\link{rewire_graphs}}.}
\item{table}{\code{"edges"} or \code{"shared"}; \code{"auto"} is the second for a bipartite graph.}
\item{...}{Options of \code{\link{graph_rewirer}}.}
\item{kind}{\kindarg}
\item{progress}{\progressarg}
}
\value{
A list with a \code{report} and the data frame \code{summary}, whose columns \code{first} and
\code{second} hold the vertices' names, or else their ids.
\describe{
\item{\code{"edges"}}{A row for each edge, with the \code{count} of copies that have it and their
  share, \code{frequency}.}
\item{\code{"shared"}}{A row for each two vertices of the first side, with the columns of
  \code{\link{null_model}} for the number of neighbours that they share. A small \code{p_upper}
  means co-occurrence, and a small \code{p_lower} mutual exclusivity.}
}
}
\examples{
sightings <- data.frame(species = rep(c("a", "b", "c"), each = 3), site = c(1:3, 1:3, 4:6))
null_pairs(sightings, 199, kind = "bipartite", seed = 1)
}
