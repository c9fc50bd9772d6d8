\name{rich_club}
\alias{rich_club}
\alias{plot.degseq_rich_club}
\title{The Normalised Rich-Club Curve}
\description{
For each k, sets the density among the vertices of degree above k beside that in rewired copies.
}
\usage{
rich_club(graph, copies, ..., progress = NULL)
\method{plot}{degseq_rich_club}(x, xlab = "k", ylab = "normalised rich-club coefficient", ...)
}
\arguments{
\item{graph}{\grapharg}
\item{copies}{The number of copies. They are the graphs of \code{\link{rewire_graphs}}.}
\item{...}{Options of \code{\link{graph_rewirer}}; for \code{plot}, graphical parameters.}
\item{progress}{\progressarg}
\item{x}{A result of \code{rich_club}.}
\item{xlab, ylab}{The titles of the axes.}
}
\value{
A list of a \code{report} and two data frames. \code{summary} has a row for 0 and for each
\code{degree} that occurs: the \code{vertices} above it, their \code{edges}, the \code{normalised}
coefficient, and the band from \code{band_low} to \code{band_high} that holds 95\% of the copies on
that scale. The columns of \code{\link{null_model}} follow, for the \code{observed} density.
\code{series} has the \code{coefficient} of each copy at each degree.
}
\examples{
graph <- sample_graph(rep(c(12, 6, 3, 2), c(3, 5, 10, 20)), seed = 1)
plot(rich_club(graph, 99, seed = 2))
}
