\name{graph_metrics}
\alias{graph_metrics}
\alias{component_sizes}
\title{Measure a Graph}
\description{Path lengths, link loads, small subgraphs, clustering, nestedness, assortativity and components.}
\usage{
graph_metrics(graph, metrics = NULL, sources = NULL, kind = NULL, threads = 1,
              seed = NULL, progress = NULL,
              simplify = FALSE, form = NULL, ..., ends = NULL)
component_sizes(graph, kind = NULL,
                simplify = FALSE, form = NULL, ends = NULL)
}
\arguments{
\item{graph}{\grapharg}
\item{metrics}{Names of metrics or of groups, from \code{\link{degseq_names}("metrics")};
  \code{NULL} for all that fit the graph. In a list they may stand beside named functions of your own, as in
  \code{list("triangles", girth = my_girth)}. Each takes a graph in the form of \code{graph}, and
  returns a number or a vector: see below. While there is one, a single thread works.}
\item{simplify}{\simplifyarg}
\item{form}{\formarg}
\item{ends}{\endsarg}
\item{kind}{\kindarg}
\item{threads}{\threadsarg}
\item{seed}{\seedarg}
\item{sources, ...}{See Options.}
\item{progress}{\progressarg}
}
\section{Options}{
\measureoptions
}
\section{Metrics}{
\describe{
\item{\code{paths}}{\code{average_path_mean}, \code{_variance} and \code{_max}, of each vertex's
  mean distance to those it reaches; the same three for \code{eccentricity}.}
\item{\code{load}}{\code{link_load_mean}, \code{_variance} and \code{_max}, of the shortest paths
  through each edge, over \eqn{n^2}.}
\item{\code{motifs}}{\code{motif_star}, \code{_path}, \code{_paw}, \code{_cycle}, \code{_diamond}
  and \code{_clique}: the sets of four vertices that induce each.}
\item{\code{subgraphs}}{\code{subgraph_star} to \code{subgraph_clique}: the copies of the same six,
  induced or not. They are taken only if asked for.}
\item{\code{components}}{\code{component_count} and \code{largest_component}.}
\item{\code{triads}}{In a digraph, the census from \code{triad_003} to \code{triad_300}.}
\item{\code{nestedness}}{In a bipartite graph, NODF over the pairs of the first side
  (\code{nodf}), of the second (\code{nodf_columns}) and of both (\code{nodf_matrix}).}
}
The others are \code{triangles}, \code{transitivity}, \code{clustering_mean} (0 at a vertex with
under two neighbours), \code{assortativity} and \code{core_size}, the vertices of the 2-core; in a
digraph, \code{directed_3_cycles} and \code{reciprocity}; and for the first side of a bipartite
graph, \code{c_score}.
}
\section{Metrics that give a vector}{
Each value gets a field or a row of its own, \code{name[label]}. The labels are the vector's names if
those are distinct, and else its positions; a matrix has \code{row,column}. The function must give as
many values for every graph, with the same names in any order. \code{NA} stands for a value that is
undefined.
}
\value{
\code{graph_metrics} gives a report: a list with each metric, \code{NaN} where it is undefined.
\code{paths_exact} says whether paths were followed from every vertex, and \code{reading} what was read.

\code{component_sizes} gives a data frame of each \code{size}, largest first, and the \code{count}
of components that have it. It ignores directions.
}
\examples{
graph <- sample_graph(rep(1:3, 10), connected = FALSE, seed = 1)
graph_metrics(graph, c("paths", "triangles"))
graph_metrics(simple_graph(cbind("hub", c("a", "b"))), list(degree = vertex_degrees))
component_sizes(graph)
}
