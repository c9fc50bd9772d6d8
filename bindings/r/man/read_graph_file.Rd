\name{read_graph_file}
\alias{read_graph_file}
\alias{read_degrees}
\alias{write_graph_file}
\alias{write_degrees}
\title{Read and Write Graphs and Degrees}
\description{
The readers and writers of the \command{degseq} command. They keep labels and the further columns
of edges. A file that could mean two things is an error that names the line, and the arguments that
settle it.
}
\usage{
read_graph_file(file = NULL, kind = NULL, format = NULL, simplify = FALSE, ...,
                text = NULL, progress = NULL)
read_degrees(file = NULL, second_file = NULL, kind = NULL, ..., text = NULL,
             progress = NULL)
write_graph_file(graph, file = NULL, format = NULL, kind = NULL,
                 simplify = FALSE, form = NULL, ends = NULL)
write_degrees(degrees, file = NULL, histogram = NULL)
}
\arguments{
\item{file}{A path. The readers also take the contents as a raw vector.}
\item{second_file}{The in-degrees, or those of the second side, if \code{file} has only the first.}
\item{text}{The contents as lines of text, in place of \code{file}.}
\item{form}{\formarg}
\item{ends}{\endsarg}
\item{kind}{\code{"undirected"}, \code{"directed"} or \code{"bipartite"}.}
\item{format}{One of \code{\link{degseq_names}("formats")}. With \code{NULL} the name of the file
  or its contents decide.}
\item{simplify}{Whether to drop loops and repeated edges, instead of refusing them.}
\item{...}{See Options. Several columns are a vector, as in \code{ends = c("gene1", "gene2")} or
  \code{skip_columns = 2:4}; \code{vertices} is a path.}
\item{progress}{\progressarg}
\item{graph}{\grapharg}
\item{degrees}{The degree of each vertex. Names are written beside them.}
\item{histogram}{Whether to write \code{degree count} rows. With \code{NULL}, if the name of the file
  ends in \file{.distrib}.}
}
\section{Options}{
\degreereadoptions
}
\value{
\code{read_graph_file} gives a \link[=simple_graph]{graph}, with the file's labels as its
\code{names} and any further columns as the data frame \code{columns}. Attributes of the vertices are
the data frame \code{vertex_columns}. Rewiring keeps all three. Its \code{origin} says where the edges
were found, and is repeated in the \code{reading} of its metrics and studies. Its
attribute \code{file} holds the \code{format}, \code{dropped_loops} and \code{dropped_repeats}.

\code{read_degrees} gives an integer vector, named if the file has labels. For a directed or
bipartite \code{kind} it gives a list of two, named as the arguments of
\code{\link{sample_directed_graph}} or \code{sample_bipartite_graph}.

The writers write a file whole or not at all, and give its path invisibly. Without \code{file} they
give the lines. Vertices without names are written, and read, as numbers from 0, or from 1 where the
format counts so. The attributes of vertices, an igraph graph's too, are written in every format that
holds them; any other warns.
}
\examples{
graph <- read_graph_file(text = c("from,to,weight", "a,b,1.5", "c,d,2", "d,e,4"))
write_graph_file(rewire_graph(graph, seed = 1), format = "csv")
read_degrees(text = c("name,degree", "hub,2", "left,1", "right,1"))
}
