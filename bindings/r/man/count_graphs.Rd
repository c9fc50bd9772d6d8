\name{count_graphs}
\alias{count_graphs}
\alias{log_weights}
\title{Count Graphs, and Weigh Samples}
\description{
\code{count_graphs} estimates the number of labelled simple graphs with given degrees, by
sequential importance sampling. \code{log_weights} gives the logarithms of the weights that make
averages over graphs from \code{method = "sequential"} those of the uniform law.
}
\usage{
count_graphs(degrees, connected = TRUE, samples = NULL, threads = 1, seed = NULL,
             progress = NULL)
log_weights(graphs)
}
\arguments{
\item{degrees}{The degree of each vertex, as whole numbers.}
\item{connected}{With \code{FALSE}, counts all simple graphs.}
\item{samples}{The number of samples. With \code{NULL} the size of the graph decides.}
\item{threads}{\threadsarg}
\item{seed}{\seedarg}
\item{progress}{\progressarg}
\item{graphs}{A graph or a list of graphs.}
}
\value{
\code{count_graphs} returns a report with \code{log_count} (a natural logarithm), its
\code{standard_error} and the \code{effective_sample_size}; distrust it if it warns.
\code{log_weights} returns a number for each graph, 0 for one that needs no weight.
}
\examples{
exp(count_graphs(rep(2, 6), connected = FALSE, samples = 2000)$log_count) # 70

graphs <- sample_graphs(rep(2, 6), 500, connected = FALSE, method = "sequential")
joins_1_and_2 <- vapply(graphs, function(graph) 2 \%in\% adjacency_list(graph)[[1]], NA)
logs <- log_weights(graphs)
weighted.mean(joins_1_and_2, exp(logs - max(logs))) # 0.4
}
