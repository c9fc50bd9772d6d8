\newcommand{\degreesarg}{The degree of each vertex, as whole numbers. Names become vertex names.}
\newcommand{\seedarg}{A whole number up to \eqn{2^{53}}, or a string of digits below \eqn{2^{64}}. With \code{NULL} it is drawn from R's generator, so \code{set.seed} applies.}
\newcommand{\progressarg}{\code{NULL}, or a \code{function(stage, fraction)} that is called up to 50 times a second. An error in it stops the work and reaches the caller.}
\newcommand{\threadsarg}{The most threads to use; 0 for one per core. Results never depend on it.}
