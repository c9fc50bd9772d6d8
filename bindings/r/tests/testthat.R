library(testthat)
library(degseq)

test_check("degseq")
