# Every argument passes through one of these before it reaches C.

# Whole numbers from `min` to `max`, as a bare integer vector. An error names the first that is not.
as_integers <- function(values, what, min = 0, max = .Machine$integer.max) {
  values <- as_doubles(values)
  check_numeric(values, what)
  if (length(values) == 0) return(integer())
  if (!anyNA(values) && min(values) >= min && max(values) <= max) {
    integers <- as.integer(values)
    if (is.integer(values) || all(integers == values)) return(integers)
  }
  refuse_first_fault(values, what, min, max)
}

is_plain_vector <- function(values) !is.list(values) && is.null(dim(values))

check_numeric <- function(values, what) {
  if (length(values) > .Machine$integer.max) raise("too_large", sprintf("`%s` is too long", what))
  if (!is.numeric(values) && !(is.logical(values) && all(is.na(values)))) {
    found <- if (is.object(values)) class(values)[1] else mode(values)
    refuse("`%s` must be numeric, not %s", what, found)
  }
}

refuse_first_fault <- function(values, what, min, max) {
  at <- which(is.na(values) | values < min | values > max | values != trunc(values))[1]
  value <- values[[at]]
  fault <- if (is.na(value)) {
    "missing"
  } else if (value < min) {
    if (value < 0) "negative" else sprintf("below %.0f", min)
  } else if (value > max) {
    sprintf("above %.0f", max)
  } else {
    "not a whole number"
  }
  position <- if (is.matrix(values)) toString(arrayInd(at, dim(values))) else at
  name <- if (is.null(names(values))) "" else sprintf(" (\"%s\")", names(values)[at])
  refuse("%s[%s]%s is %s: %s", what, position, name, fault, format(value, digits = 16))
}

as_real <- function(value, what) {
  value <- as_doubles(value)
  if (!is.numeric(value) || length(value) != 1 || is.na(value)) {
    refuse("`%s` must be one number", what)
  }
  as.double(value)
}

as_whole <- function(value, what, max = 2^53) {
  value <- as_real(value, what)
  if (value < 0 || value > max || value != trunc(value)) {
    refuse("`%s` must be a whole number from 0 to %.0f", what, max)
  }
  value
}

as_size <- function(value, what) as_whole(value, what, .Machine$integer.max)

# The library reads 0 as "decide for me".
as_limit <- function(value, what) if (is.null(value)) 0 else as_whole(value, what)

as_flag <- function(value, what) {
  if (!isTRUE(value) && !isFALSE(value)) refuse("`%s` must be TRUE or FALSE", what)
  isTRUE(value)
}

# The C constant for a name. `choices` are in the order of their constants, from 0.
as_choice <- function(value, what, choices) {
  if (!is.character(value) || length(value) != 1 || !value %in% choices) {
    refuse("`%s` must be one of %s", what, toString(dQuote(choices, FALSE)))
  }
  match(value, choices) - 1L
}

as_name <- function(value, what) {
  if (!is.character(value) || length(value) != 1 || is.na(value)) {
    refuse("`%s` must be one string", what)
  }
  value
}

# The fewest digits that give each number back.
exact_digits <- function(values) {
  digits <- sprintf("%.15g", values)
  whole <- which(values == trunc(values) & abs(values) <= 2^53)
  digits[whole] <- sprintf("%.0f", values[whole])
  finite <- which(is.finite(values))
  inexact <- finite[as.numeric(digits[finite]) != values[finite]]
  replace(digits, inexact, sprintf("%.17g", values[inexact]))
}

as_progress <- function(progress) {
  if (!is.null(progress) && !is.function(progress)) refuse("`progress` must be a function or NULL")
  progress
}

# Without a seed, 52 bits from R's generator. Digits in a string reach all 64 bits.
as_seed <- function(seed) {
  if (is.null(seed)) return(sum((sample.int(2^26, 2, replace = TRUE) - 1) * c(2^26, 1)))
  if (is_long(seed)) seed <- as_labels(seed)
  if (!is.character(seed)) return(as_whole(seed, "seed"))
  largest <- "18446744073709551615"
  if (!isTRUE(grepl("^[0-9]{1,20}$", seed)) || (nchar(seed) == 20 && seed > largest)) {
    refuse("`seed` must be a whole number, or the digits of one below 2^64")
  }
  seed
}
