# Values as the text that names a vertex.

# The 64-bit integers of bit64 are the bits of doubles, so base R misreads them.
is_long <- function(values) {
  if (!inherits(values, "integer64")) return(FALSE)
  if (!requireNamespace("bit64", quietly = TRUE)) refuse("integer64 needs the bit64 package")
  TRUE
}

as_doubles <- function(values) if (is_long(values)) as.double(as.character(values)) else values

# as.character would write 100000 as 1e+05, but only if it is a double.
as_labels <- function(values) {
  if (is_long(values) || !is.double(values) || is.object(values)) return(as.character(values))
  distinct <- unique(c(values))
  replace(exact_digits(distinct), is.na(distinct), NA)[match(values, distinct)]
}

# The digits of the labels that R made from whole doubles, such as "1e+05"; the others as they are.
in_full <- function(labels) {
  short <- which(grepl("e+", labels, fixed = TRUE, useBytes = TRUE))
  spelling <- "^-?[1-9]([.][0-9]*[1-9])?e[+](0[5-9]|1[0-5])$"
  short <- short[grepl(spelling, labels[short], useBytes = TRUE)]
  replace(labels, short, exact_digits(as.numeric(labels[short])))
}

# Two columns of ends as text. Beside numbers, "1e+05" is R's spelling of one of them.
end_labels <- function(columns) {
  labels <- lapply(columns, as_labels)
  if (any(vapply(columns, is.numeric, NA))) labels <- lapply(labels, in_full)
  cbind(labels[[1]], labels[[2]])
}

# Text stays text, so these are two vertices.
warn_of_twins <- function(names) {
  full <- in_full(names)
  twin <- which(full != names & full %in% names)[1]
  if (is.na(twin)) return(invisible())
  warn(
    "labels_differ_in_decimals", "the labels \"%s\" and \"%s\" are two vertices; %s",
    names[twin], full[twin], "if they are one, give the ends as numbers"
  )
}

# Text for the library to look at or to quote, in which a missing value is empty.
as_utf8 <- function(values) {
  text <- enc2utf8(replace(as_labels(values), is.na(values), ""))
  broken <- !validUTF8(text)
  replace(text, broken, iconv(text[broken], "UTF-8", "UTF-8", sub = "byte"))
}

# The distinct labels of whole numbers, in the order of their values.
by_value_of_digits <- function(labels) {
  labels <- unique(c(labels))
  ascending <- labels[order(nchar(labels), labels, method = "radix")]
  is_negative <- startsWith(ascending, "-")
  c(rev(ascending[is_negative]), ascending[!is_negative])
}
