skip_if_not_installed("igraph")

# Arcs from eight users to eight films, with the films listed first.
ratings <- function(user_type, directed = TRUE) {
  users <- rep(1:8, 3)
  films <- (users + rep(0:2, each = 8)) %% 8 + 1
  graph <- igraph::make_graph(c(rbind(users + 8, films)), directed = directed)
  igraph::V(graph)$type <- rep(c(!user_type, user_type), each = 8)
  igraph::V(graph)$name <- paste0(rep(c("m", "u"), each = 8), 1:8)
  igraph::E(graph)$weight <- seq_along(users)
  graph
}

test_that("a directed graph with two sides keeps its direction", {
  for (user_type in c(TRUE, FALSE)) {
    graph <- ratings(user_type)
    arcs <- igraph::as_edgelist(graph)
    lines <- suppressWarnings(write_graph_file(graph))
    expect_identical(lines, paste(arcs[, 1], arcs[, 2], 1:24))
    null <- rewire_graph(graph, seed = 1)
    expect_identical(igraph::strength(null, mode = "out"), igraph::strength(graph, mode = "out"))
    expect_match(suppressWarnings(null_pairs(graph, 3, seed = 1))$summary$first, "^u")

    own <- from_igraph(graph)
    expect_identical(own$kind, "bipartite")
    expect_identical(unname(as.matrix(as.data.frame(own))), arcs)
    expect_identical(vertex_degrees(own, "in")[c("u1", "m1")], c(u1 = 0L, m1 = 3L))
    expect_identical(lengths(adjacency_list(own)), vertex_degrees(own, "out"))
    back <- as_igraph(rewire_graph(own, seed = 1))
    expect_true(igraph::is_directed(back))
    expect_identical(igraph::as_edgelist(back), igraph::as_edgelist(null))
    expect_identical(igraph::V(back)$type, rep(c(user_type, !user_type), each = 8))
  }
  both_ways <- igraph::add_edges(graph, c("m5", "u1"))
  expect_error(from_igraph(both_ways), "kind = \"directed\"")
  expect_identical(from_igraph(both_ways, kind = "directed")$kind, "directed")
  expect_identical(from_igraph(both_ways, TRUE)$left_count, 8L)
})

test_that("sides are found as numbers and under other names, and never dropped in silence", {
  marked <- ratings(TRUE, directed = FALSE)
  sides <- igraph::V(marked)$type
  plain <- igraph::delete_vertex_attr(marked, "type")
  expected <- igraph::as_edgelist(rewire_graph(marked, seed = 1))
  for (name in c("type", "bipartite")) {
    graph <- igraph::set_vertex_attr(plain, name, value = as.double(sides))
    null <- rewire_graph(graph, seed = 1)
    expect_identical(igraph::as_edgelist(null), expected)
    expect_match(null$report$reading, sprintf("sides in `%s`", name))
  }
  lacking <- igraph::set_vertex_attr(plain, "type", value = replace(sides, 2, NA))
  expect_warning(rewire_graph(lacking, seed = 1), "no side to the vertex `m2`")
  expect_error(rewire_graph(plain, kind = "bipartite"), class = "degseq_no_sides")
  expect_error(rewire_graph(igraph::add_edges(marked, 1:2)), "`m1 m2` lies within one")
})

test_that("attributes of vertices survive conversions and files", {
  for (graph in list(ratings(FALSE), igraph::delete_vertex_attr(ratings(FALSE), "type"))) {
    given <- data.frame(age = c(NA, 2:16) / 4, zip = sprintf("%05d", 1:16), member = 1:16 > 3)
    for (name in names(given)) graph <- igraph::set_vertex_attr(graph, name, value = given[[name]])
    expect_attributes <- function(names, columns) {
      found <- lapply(columns[names(given)], `[`, match(igraph::V(graph)$name, names))
      expect_identical(found, as.list(given))
    }
    back <- as_igraph(from_igraph(graph))
    expect_attributes(igraph::V(back)$name, igraph::vertex_attr(back))
    for (format in c("graphml", "gml", "gexf")) {
      text <- write_graph_file(graph, format = format)
      again <- read_graph_file(text = text, kind = from_igraph(graph)$kind)
      # GML has no truth values.
      if (format == "gml") again$vertex_columns$member <- as.logical(again$vertex_columns$member)
      expect_attributes(again$names, again$vertex_columns)
    }
    expect_warning(write_graph_file(graph, format = "csv"), "attributes of the vertices")
  }
  igraph::V(graph)$tags <- rep(list(1:2), 16)
  expect_warning(write_graph_file(graph, format = "graphml"), "left out: `tags`")
})
