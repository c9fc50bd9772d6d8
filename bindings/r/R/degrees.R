check_degrees <- function(degrees, connected = TRUE) {
  .Call(c_check, as_integers(degrees, "degrees"), as_flag(connected, "connected"))
  invisible(degrees)
}

is_realizable <- function(degrees, connected = TRUE) {
  no <- function(condition) FALSE
  tryCatch({
    check_degrees(degrees, connected)
    TRUE
  }, degseq_not_graphical = no, degseq_not_connectable = no)
}

# The parameters that each law needs, in the order of the DEGSEQ_LAW_ constants.
law_parameters <- list(
  power_law = "exponent", heavy_tail = c("exponent", "mean"), binomial = "mean", regular = "degree"
)

draw_degrees <- function(n, law, exponent = NULL, mean = NULL, degree = NULL, min = 1, max = NULL,
                         require = "even", max_draws = 1000, seed = NULL, progress = NULL) {
  n <- as_size(n, "n")
  family <- as_choice(law, "law", names(law_parameters))
  given <- names(Filter(Negate(is.null), list(exponent = exponent, mean = mean, degree = degree)))
  if (!setequal(given, law_parameters[[law]])) {
    needed <- paste(law_parameters[[law]], collapse = "` and `")
    refuse("of `exponent`, `mean` and `degree`, the law \"%s\" takes `%s`", law, needed)
  }
  lowest <- if (is.null(degree)) as_size(min, "min") else as_size(degree, "degree")
  parameters <- list(
    family = family,
    exponent = if (is.null(exponent)) 0 else as_real(exponent, "exponent"),
    mean = if (is.null(mean)) 0 else as_real(mean, "mean"),
    min = lowest,
    max = if (is.null(max)) base::max(n - 1, lowest) else as_size(max, "max")
  )
  options <- list(
    requirement = as_choice(require, "require", c("even", "graphical", "connectable")),
    max_draws = as_whole(max_draws, "max_draws")
  )
  degrees <- .Call(c_draw_degrees, n, parameters, options, as_seed(seed), as_progress(progress))
  warn_about(list(attr(degrees, "report")))
  degrees
}
