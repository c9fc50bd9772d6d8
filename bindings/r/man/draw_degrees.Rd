\name{draw_degrees}
\alias{draw_degrees}
\title{Draw a Degree Sequence}
\description{Draws degrees from a law. An odd sum is made even by moving one degree by one.}
\usage{
draw_degrees(n, law, exponent = NULL, mean = NULL, degree = NULL, min = 1, max = NULL,
             require = "even", max_draws = 1000, seed = NULL, progress = NULL)
}
\arguments{
\item{n}{The number of vertices.}
\item{law}{\code{"power_law"}: \eqn{P(k)} is proportional to \eqn{k^{-exponent}}.
  \code{"heavy_tail"}: to \eqn{(k + \mu)^{-exponent}}, with \eqn{\mu} tuned to \code{mean}.
  \code{"binomial"}: \code{min} plus a binomial, with this \code{mean}.
  \code{"regular"}: always \code{degree}.}
\item{exponent, mean, degree}{The parameters of the law; give only those that it takes.}
\item{min, max}{The range of the degrees. By default \code{max} is \code{n - 1}.}
\item{require}{The sequence is drawn again until it is \code{"even"}, \code{"graphical"} or
  \code{"connectable"}.}
\item{max_draws}{The most sequences to draw before giving up.}
\item{seed}{\seedarg}
\item{progress}{\progressarg}
}
\value{An integer vector, with its report as the attribute \code{report}.}
\examples{
degrees <- draw_degrees(1000, "heavy_tail", exponent = 2.5, mean = 6, max = 100,
                        require = "connectable")
sample_graph(degrees)
}
