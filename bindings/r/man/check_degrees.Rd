\name{check_degrees}
\alias{check_degrees}
\alias{is_realizable}
\title{Does a Graph with These Degrees Exist?}
\description{Tests in linear time whether a simple graph, or a connected one, has the degrees.}
\usage{
check_degrees(degrees, connected = TRUE)
is_realizable(degrees, connected = TRUE)
}
\arguments{
\item{degrees}{The degree of each vertex, as whole numbers.}
\item{connected}{Whether the graph must be connected.}
}
\value{
\code{check_degrees} returns \code{degrees} invisibly, or raises an error that names the condition
that fails. \code{is_realizable} returns \code{TRUE} or \code{FALSE}.
}
\examples{
is_realizable(c(1, 1, 1, 1))
is_realizable(c(1, 1, 1, 1), connected = FALSE)
try(check_degrees(c(3, 3, 1, 1)))
}
