# Runs lintr on the named files. Undefined names are left to R CMD check, which sees the whole
# package and its compiled routines.
linters <- lintr::linters_with_defaults(
  line_length_linter = lintr::line_length_linter(100),
  object_usage_linter = NULL
)
found <- lapply(commandArgs(trailingOnly = TRUE), lintr::lint, linters = linters)
for (lints in found) if (length(lints) > 0) print(lints)
quit(status = as.integer(sum(lengths(found)) > 0))
