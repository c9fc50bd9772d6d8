\name{simple_graph}
\alias{simple_graph}
\alias{vertex_degrees}
\alias{adjacency_list}
\alias{as.data.frame.degseq_graph}
\title{Graphs}
\description{
\code{simple_graph} makes a graph of your own, and refuses loops and repeated edges. The other
functions read a graph.
}
\usage{
simple_graph(edges, vertex_count = NULL, kind = "undirected", left_count = NULL,
             names = NULL, simplify = FALSE)
vertex_degrees(graph, mode = "all", ...)
adjacency_list(graph, ...)
\method{as.data.frame}{degseq_graph}(x, ...)
}
\arguments{
\item{edges}{A matrix or data frame with two columns, of ids from 1 or of names.}
\item{vertex_count}{By default the number of names, or the largest id.}
\item{kind}{\code{"undirected"}, \code{"directed"} or \code{"bipartite"}. A bipartite edge leads
  from one of the first \code{left_count} vertices to one of the others.}
\item{left_count}{The size of the first side. Edges given by name do not need it.}
\item{names}{The vertex names. By default those in \code{edges}, first column first.}
\item{simplify}{Whether to drop loops, and all copies of an edge but the first. The attribute
  \code{kept} of the result then holds the rows of \code{edges} that remain.}
\item{mode}{In a digraph, \code{"out"} and \code{"in"} count the arcs of one direction.}
\item{graph}{\grapharg}
\item{x}{A graph of this package.}
\item{...}{For a table or a matrix, the \code{kind}, \code{simplify}, \code{form} and \code{ends} of
  \code{\link{graph_rewirer}}. \code{as.data.frame} ignores them.}
}
\value{
A graph is a plain list of class \code{degseq_graph}: \code{edges} (an integer matrix with two
columns), \code{vertex_count}, \code{kind}, \code{left_count}, \code{names} (or \code{NULL}) and
\code{report} (\code{NULL} unless it was drawn). One that was \link[=read_graph_file]{read} may have
further \code{columns} for its edges, \code{vertex_columns} and an \code{origin}. A bipartite graph
\link[=from_igraph]{from a directed one} has \code{directed = TRUE}: its arcs lead from its first side.

\code{vertex_degrees} counts the edges at each vertex.
\code{adjacency_list} gives each vertex's neighbours, or successors. \code{as.data.frame} gives the
columns \code{from} and \code{to}, with names if there are any, and then any further columns.
}
\examples{
path <- simple_graph(data.frame(from = c("a", "b"), to = c("b", "c")))
vertex_degrees(path)
adjacency_list(path)
as.data.frame(sample_graph(vertex_degrees(path)))
}
