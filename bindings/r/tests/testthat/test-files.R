people <- c(
  "from,to,weight,code", "Ada,Bo,1.5,007", "\"Cy, Jr\",\u00c8ve,2,8", "Bo,\u00c8ve,0.1,9"
)

test_that("labels and columns go from a file through a rewiring to a file", {
  graph <- read_graph_file(text = people)
  expect_identical(graph$names, c("Ada", "Bo", "Cy, Jr", "\u00c8ve"))
  columns <- data.frame(weight = c(1.5, 2, 0.1), code = c("007", "8", "9"))
  expect_identical(graph$columns, columns)
  expect_identical(write_graph_file(graph, format = "csv")[-1], people[-1])
  rewired <- rewire_graph(graph, seed = 2)
  path <- tempfile(fileext = ".csv")
  write_graph_file(rewired, path)
  expect_identical(as.data.frame(read_graph_file(path)), as.data.frame(rewired))
  expect_identical(as.data.frame(rewired)[3:4], columns)
  expect_identical(read_graph_file(readBin(path, "raw", 1000)), read_graph_file(path))
  expect_output(print(rewired), "4 vertices, 3 edges")
})

test_that("a data frame and an igraph graph are written with what their edges carry", {
  table <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(1 / 3, NA))
  lines <- write_graph_file(table, format = "csv")
  expect_identical(as.data.frame(read_graph_file(text = lines)), table)
  skip_if_not_installed("igraph")
  graph <- read_graph_file(text = people)
  expect_identical(write_graph_file(as_igraph(graph)), write_graph_file(graph))
})

test_that("a bad file names its line, and R's arguments", {
  lines <- c("a b", "b c", "c c")
  failure <- expect_error(read_graph_file(text = lines), "simplify = TRUE", class = "degseq_loop")
  expect_identical(failure$details$line, 3)
  expect_message(graph <- read_graph_file(text = lines, simplify = TRUE), class = "degseq_note")
  expect_identical(attr(graph, "file")$dropped_loops, 1)
  expect_error(read_graph_file("absent.txt"), "absent.txt", class = "degseq_file_not_found")
  expect_error(read_graph_file(text = lines, format = "xls"), "`format` must be one of")
  expect_error(read_graph_file(text = lines, colour = 1), "colour", class = "degseq_unknown_name")
  expect_error(read_graph_file(), "either `file` or `text`")
  path <- tempfile(fileext = ".metis")
  expect_error(write_graph_file(cbind(1, 2), path, kind = "directed"), class = "degseq_error")
  expect_false(file.exists(path))
  expect_warning(write_graph_file(simple_graph(cbind(1, 2), 3)), class = "degseq_warning")
})

test_that("degrees are read and written", {
  degrees <- c(hub = 2L, "a, b" = 1L, c = 1L)
  expect_identical(read_degrees(text = write_degrees(degrees)), degrees)
  expect_identical(write_degrees(c(2, 1, 1), histogram = TRUE), c("1 2", "2 1"))
  expect_identical(read_degrees(text = c("1 2", "2 1"), histogram = TRUE), c(1L, 1L, 2L))
  arcs <- read_degrees(text = c("a b", "a c"), kind = "directed", from_graph = TRUE)
  expect_identical(arcs$in_degrees, c(a = 0L, b = 1L, c = 1L))
  expect_identical(vertex_degrees(do.call(sample_directed_graph, arcs), "out"), arcs$out_degrees)
  sides <- read_degrees(charToRaw("2\n"), charToRaw("1\n1\n"), "bipartite")
  expect_identical(sides, list(left_degrees = 2L, right_degrees = c(1L, 1L)))
})

test_that("the reader takes options for columns, separators, relations and vertices", {
  lines <- c("a:b:note:size", "x:y:old:0", "y:z:new:2")
  graph <- suppressMessages(read_graph_file(
    text = lines, separator = ":", header = TRUE, skip_columns = "note", weight_column = 4,
    drop_zeros = TRUE
  ))
  expect_identical(as.data.frame(graph), data.frame(from = "y", to = "z", size = 2))
  pajek <- c("*Vertices 3", "*Edges :1 \"likes\"", "1 2", "*Edges :2 \"knows\"", "2 3", "1 3")
  expect_identical(nrow(read_graph_file(text = pajek, relation = "knows")$edges), 2L)

  path <- tempfile(fileext = ".csv")
  writeLines(c("id,age", "a,30", "b,41", "alone,5"), path)
  absent <- "~/no such folder/people.csv"
  expect_error(read_graph_file(text = "a b", vertices = absent), path.expand(absent), fixed = TRUE)
  graph <- read_graph_file(text = c("from,to", "a,b"), vertices = path)
  expect_identical(vertex_degrees(graph), c(a = 1L, b = 1L, alone = 0L))
  expect_identical(graph$vertex_columns, data.frame(age = c(30, 41, 5)))
})
