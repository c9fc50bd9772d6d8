\name{report_json}
\alias{report_json}
\title{A Report as JSON}
\description{The fields that the \command{degseq} command writes with \option{--report}.}
\usage{report_json(report)}
\arguments{\item{report}{A report, such as \code{graph$report}.}}
\value{A string with one JSON object. A number that is not finite is \code{null}.}
\examples{report_json(sample_graph(c(2, 2, 1, 1), seed = 1)$report)}
