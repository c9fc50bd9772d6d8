# Evaluates each line of standard input to a table, and prints it as CSV with a blank line after it.
library(degseq)
for (call in parse(file("stdin"))) {
  table <- as.data.frame(eval(call))
  write.csv(format(table, digits = 17, trim = TRUE, justify = "none"), row.names = FALSE)
  cat("\n")
}
