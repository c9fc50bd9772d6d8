\name{erased_configuration}
\alias{erased_configuration}
\title{A Baseline That Does Not Keep the Degrees}
\description{
Pairs half-edges at random, erases loops and repeated edges, and keeps the largest component.
Vertices keep their ids, and those outside the component have no edge.
}
\usage{erased_configuration(degrees, seed = NULL, progress = NULL)}
\arguments{
\item{degrees}{\degreesarg}
\item{seed}{\seedarg}
\item{progress}{\progressarg}
}
\value{A \link[=simple_graph]{graph}, whose report says what was lost.}
\examples{
erased_configuration(rep(c(1, 9), 10), seed = 1)$report
}
