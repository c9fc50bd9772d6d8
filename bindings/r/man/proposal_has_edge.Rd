\name{proposal_has_edge}
\alias{proposal_has_edge}
\alias{proposal_degree}
\alias{proposal_neighbours}
\title{A Constraint of Your Own}
\description{
The \code{constraint} of \code{\link{rewire_graph}} is a \code{function(removed, added, proposal)}
that returns \code{TRUE} to allow a switch and \code{FALSE} to refuse it. \code{removed} and
\code{added} are two-column matrices of vertex ids. These functions ask \code{proposal} about the
graph as it would be \emph{after} the switch.
}
\usage{
proposal_has_edge(proposal, from, to)
proposal_degree(proposal, vertices, mode = "out")
proposal_neighbours(proposal, vertex, mode = "out")
}
\arguments{
\item{proposal}{The constraint's third argument. Querying it after that call is an error.}
\item{from, to}{Vertex ids, equally many, or one on either side.}
\item{vertices}{Vertex ids.}
\item{vertex}{One vertex id.}
\item{mode}{In a digraph, \code{"out"} for successors and \code{"in"} for predecessors.}
}
\details{
Ids count from 1, and are those of the input. Where a table has names, or is bipartite,
\code{proposal$names[id]} is the label of a vertex.

For uniformity, the answer must be a property of the new graph that the input has too, or at least
be the same for a switch and for its undoing. It must not depend on earlier calls, nor change during
a rewirer's life.

The constraint is asked only about switches that pass every other test, and holds the work to one
thread. An error or an interrupt in it stops the work and reaches the caller.
}
\value{A logical vector, a vector of degrees, or the ids of the neighbours in no particular order.}
\examples{
one_way <- function(removed, added, proposal) {
  !any(proposal_has_edge(proposal, added[, 2], added[, 1]))
}
rewire_graph(cbind(1:8, c(2:8, 1)), kind = "directed", constraint = one_way)
}
