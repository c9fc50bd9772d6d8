\name{rewire_graph}
\alias{rewire_graph}
\alias{rewire_graphs}
\alias{graph_rewirer}
\title{Rewire a Graph at Random}
\description{
\code{rewire_graph} switches edges at random, keeping the degrees and whatever else is asked for.
\code{rewire_graphs} makes several independent rewirings. \code{graph_rewirer} keeps the set-up for
\code{\link{next_graphs}} and \code{\link{graph_chain}}.
}
\usage{
rewire_graph(graph, ..., progress = NULL)
rewire_graphs(graph, count, ..., progress = NULL)

graph_rewirer(graph, keep = NULL, k = NULL, swaps_per_edge = NULL,
              constraint = NULL, kind = NULL, threads = 1, seed = NULL,
              first_index = 0, method = "auto",
              simplify = FALSE, form = NULL,
              edge_types = NULL, shuffle_weights = FALSE, ..., ends = NULL)
}
\arguments{
\item{graph}{\grapharg}
\item{count}{The number of graphs.}
\item{...}{Arguments of \code{graph_rewirer}, and further options.}
\item{keep, k, swaps_per_edge, edge_types, shuffle_weights, threads, method}{See Options.}
\item{progress}{\progressarg}
\item{constraint}{\constraintarg}
\item{simplify}{\simplifyarg}
\item{form}{\formarg}
\item{ends}{\endsarg}
\item{kind}{\kindarg}
\item{seed}{\seedarg}
\item{first_index}{\firstindexarg}
}
\section{Options}{
\rewireoptions
}
\section{Types of edge}{
\code{edge_types} is the name of a column or of an edge attribute, or a value for each edge. With
\code{simplify}, it may have a value for each edge that was given. With \code{by_sign = TRUE} it holds
numbers, and the types are negative, zero and positive.

For a matrix \code{W} it is \code{"weight"}, for the cells themselves; a matrix of the same shape; or a
value for each cell that is not zero, \emph{column by column}, as in \code{W[W != 0]}. In a symmetric
matrix the two cells of an edge must have one type. Values for only one of its triangles are taken for
the lower one, with a warning.
}
\details{
The chain's stationary law is uniform on the graphs that it can reach. If the report's
\code{reaches_all} is \code{FALSE}, a larger \code{k} may reach more: see \code{\link{find_k}}.

Edge \code{i} of a result continues edge \code{i} of the input, and has its attributes or further
columns. An edge that survives keeps its position. The other positions are dealt at random to the
new edges; in a digraph or a bipartite graph, to those with the same first vertex.

In a matrix, each cell that is not zero is an edge from its row to its column, and its value moves
with the edge. So a directed or bipartite matrix keeps its row sums, and the number of edges in each
row and column. The diagonal of an adjacency matrix must be zero or \code{NA}, and no other cell may be
missing. With \code{kind = "undirected"}, one triangle may stand for the whole. The first column of a
data frame may hold the names of its rows.
}
\value{
A graph in the form of \code{graph}, a list of them, or a rewirer. The report is
\code{attr(x, "report")} for a matrix or data frame, and otherwise \code{x$report}.
A \code{data.table} comes back without a key or an index, and shares no column with any other.
}
\examples{
set.seed(1)
links <- data.frame(from = letters[1:8], to = letters[c(2:8, 1)], weight = 1:8)
rewire_graph(links, keep = "connected")
copies <- rewire_graphs(links, 5, kind = "directed", k = 3)
attr(copies[[1]], "report")$reading

signed <- matrix(0, 8, 8)
signed[cbind(rep(1:8, 2), c(2:8, 1, 3:8, 1:2))] <- rnorm(16)
rewire_graph(signed, kind = "directed", edge_types = "weight", by_sign = TRUE)
}
