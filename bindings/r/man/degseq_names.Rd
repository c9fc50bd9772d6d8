\name{degseq_names}
\alias{degseq_names}
\title{The Names that the Library Knows}
\description{Lists the choices for an argument.}
\usage{degseq_names(topic = "topics")}
\arguments{
\item{topic}{\code{"methods"}, \code{"heuristics"}, \code{"starts"}, \code{"constraints"} (for
  \code{keep}), \code{"metrics"}, \code{"formats"}, \code{"read_options"} or \code{"topics"}.}
}
\value{A data frame whose first column is \code{name}. In a name, \code{_} may stand for \code{-}.}
\examples{degseq_names("constraints")}
