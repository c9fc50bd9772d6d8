\name{degseq-package}
\alias{degseq-package}
\alias{degseq_version}
\title{Fast, Uniform Random Graphs with Prescribed Degrees}
\description{
Start with \code{\link{sample_graph}} if you have degrees, or with \code{\link{rewire_graph}} and
\code{\link{null_model}} if you have a graph.

Vertices are numbered from 1. A seed gives the same graph
here as from the \command{degseq} command and from C, C++ and Rust, where they are numbered from 0.

\code{degseq_version} gives the version of the compiled library.
}
\usage{degseq_version()}
\value{A \code{\link{package_version}}.}
\section{Conditions}{
Every error has the class \code{degseq_error}, and one that names its cause:
\code{degseq_invalid_argument}, \code{degseq_not_graphical}, \code{degseq_not_connectable},
\code{degseq_out_of_reach}, \code{degseq_too_large}, \code{degseq_out_of_memory},
\code{degseq_internal_error}, or \code{degseq_system_error} for a file. Its field \code{kind} is
finer, such as \code{"odd_sum"}, and gives it one more class; \code{details} lists what the message
mentions, such as the \code{vertex} or the \code{line}. Warnings have both fields too, and a report
holds all of its own in the attribute \code{warnings}. A report's \code{warning} is also signalled, with the class
\code{degseq_warning}. Ctrl-C stops long work, as an ordinary interrupt.
}
\examples{
degseq_version()
tryCatch(sample_graph(c(3, 1, 1)), degseq_not_graphical = conditionMessage)
}
