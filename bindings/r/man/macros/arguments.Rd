\newcommand{\degreesarg}{The degree of each vertex, as whole numbers. Names become vertex names.}
\newcommand{\seedarg}{A whole number up to \eqn{2^{53}}, or a string of digits below \eqn{2^{64}}. With \code{NULL} it is drawn from R's generator, so \code{set.seed} applies.}
\newcommand{\progressarg}{\code{NULL}, or a \code{function(stage, fraction)} that is called up to 50 times a second. An error in it stops the work and reaches the caller.}
\newcommand{\threadsarg}{The most threads to use; 0 for one per core. Results never depend on it.}
\newcommand{\grapharg}{A simple graph: one \link[=simple_graph]{of this package}; an igraph graph; a matrix or data frame with the labels of the ends of the edges in two of its columns; or an \link[=rewire_graph]{adjacency or incidence matrix}, as a base matrix, a data frame or a \code{Matrix}.}
\newcommand{\kindarg}{\code{"undirected"}, \code{"directed"} or \code{"bipartite"}. With \code{NULL} a table of edges is undirected, an igraph graph is bipartite if a vertex attribute such as \code{type} marks two sides, and a matrix is undirected if it is symmetric and bipartite if its rows and columns differ in number or in names. The columns of a bipartite table are its sides, even where they share labels. The \code{reading} in the report says what was read.}
\newcommand{\simplifyarg}{Whether to drop loops, a diagonal, and all copies of an edge but the first, rather than refuse them.}
\newcommand{\formarg}{\code{"edges"} or \code{"matrix"}, for a table of numbers that could be either.}
\newcommand{\endsarg}{The two columns of a table that hold the ends of its edges, by name or by number. With \code{NULL} they are those with names such as \code{from} and \code{to}, or else the first two.}
\newcommand{\constraintarg}{\code{NULL}, or a \link[=proposal_has_edge]{function that judges each switch}.}
\newcommand{\firstindexarg}{The number of graphs of the seed's stream to skip, so that processes can share out one ensemble.}
