\newcommand{\degreesarg}{The degree of each vertex, as whole numbers. Names become vertex names.}
\newcommand{\seedarg}{A whole number up to \eqn{2^{53}}, or a string of digits below \eqn{2^{64}}. With \code{NULL} it is drawn from R's generator, so \code{set.seed} applies.}
\newcommand{\progressarg}{\code{NULL}, or a \code{function(stage, fraction)} that is called up to 50 times a second. An error in it stops the work and reaches the caller.}
\newcommand{\threadsarg}{The most threads to use; 0 for one per core. Results never depend on it.}
\newcommand{\grapharg}{A simple graph: one \link[=simple_graph]{of this package}; an igraph graph; a matrix or data frame with the labels of the ends of the edges in its first two columns; or an \link[=rewire_graph]{adjacency or incidence matrix}, as a base matrix, a data frame or a \code{Matrix}.}
\newcommand{\kindarg}{\code{"undirected"}, \code{"directed"} or \code{"bipartite"}. With \code{NULL} a table of edges is undirected, an igraph graph is bipartite if it has a logical vertex attribute \code{type}, and a matrix is undirected if it is symmetric and bipartite if its rows and columns differ in number or in names. The columns of a bipartite table are its sides, even where they share labels.}
\newcommand{\simplifyarg}{Whether to drop loops, a diagonal, and all copies of an edge but the first, rather than refuse them.}
\newcommand{\formarg}{\code{"edges"} or \code{"matrix"}, for a table of numbers that could be either.}
\newcommand{\keeparg}{What to keep besides the degrees: any of \code{degseq_names("constraints")}, such as \code{"connected"}, \code{"triangles"}, \code{"joint_degrees"}, \code{"component_sizes"}, \code{"reciprocity"} in a digraph and, for the first side of a bipartite graph, \code{"projection_degrees"}.}
\newcommand{\karg}{The edges switched in a trial. With \code{NULL} it is 2, and some trials in a digraph reverse a triangle.}
\newcommand{\trialsarg}{The trials for each edge, accepted or not. With \code{NULL} a forecast from the degrees fixes the run; under constraints, a pilot run does.}
\newcommand{\constraintarg}{\code{NULL}, or a \link[=proposal_has_edge]{function that judges each switch}.}
\newcommand{\firstindexarg}{The number of graphs of the seed's stream to skip, so that processes can share out one ensemble.}
\newcommand{\sourcesarg}{The number of random vertices from which paths are followed; \code{Inf} for all.}
\newcommand{\movesarg}{As in \code{\link{graph_sampler}}, but not \code{"sequential"}.}
\newcommand{\typesarg}{\code{NULL}, a value for each edge, or the name of a column or edge attribute. Every vertex then keeps its degrees in each type of edge, and the graph stays simple. For signs, give \code{sign(weights)}.}
\newcommand{\shufflearg}{Whether the further columns or attributes of the edges are dealt at random over all edges of their type, also those that survive.}
