directed_sides <- function(out_degrees, in_degrees) {
  first <- as_integers(out_degrees, "out_degrees")
  second <- as_integers(in_degrees, "in_degrees")
  if (length(first) != length(second)) {
    refuse("there are %d out-degrees, but %d in-degrees", length(first), length(second))
  }
  names <- unique(Filter(Negate(is.null), list(names(out_degrees), names(in_degrees))))
  if (length(names) > 1) refuse("`out_degrees` and `in_degrees` have different names")
  list(directed = TRUE, first = first, second = second, names = unlist(names))
}

bipartite_sides <- function(left_degrees, right_degrees) {
  first <- as_integers(left_degrees, "left_degrees")
  second <- as_integers(right_degrees, "right_degrees")
  names <- names(c(left_degrees, right_degrees))
  unnamed <- which(names == "")
  if (length(unnamed) > 0) names[unnamed] <- unnamed
  list(directed = FALSE, first = first, second = second, names = names)
}

check_sides <- function(sides) {
  invisible(.Call(c_two_sided_check, sides$directed, sides$first, sides$second))
}

check_directed_degrees <- function(out_degrees, in_degrees) {
  check_sides(directed_sides(out_degrees, in_degrees))
}

check_bipartite_degrees <- function(left_degrees, right_degrees) {
  check_sides(bipartite_sides(left_degrees, right_degrees))
}

# With no graph to keep anything of, a rewirer has the options that a sampler has too, and k.
two_sided_names <- function() c(intersect(option_names("rewire"), option_names("sample")), "k")

two_sided_sampler <- function(sides, given, seed, first_index) {
  options <- checked_options("rewire", given)
  open <- function() .Call(c_two_sided_new, sides$directed, sides$first, sides$second, options)
  new_stream("degseq_rewirer", open, run_rewirer, sides$names, seed, first_index)
}

directed_sampler <- function(out_degrees, in_degrees, k = NULL, swaps_per_edge = NULL, threads = 1,
                             seed = NULL, first_index = 0, method = "auto", ...) {
  given <- gather_options(two_sided_names(), list(...))
  two_sided_sampler(directed_sides(out_degrees, in_degrees), given, seed, first_index)
}

bipartite_sampler <- function(left_degrees, right_degrees, k = NULL, swaps_per_edge = NULL,
                              threads = 1, seed = NULL, first_index = 0, method = "auto", ...) {
  given <- gather_options(two_sided_names(), list(...))
  two_sided_sampler(bipartite_sides(left_degrees, right_degrees), given, seed, first_index)
}

sample_directed_graph <- function(out_degrees, in_degrees, ..., progress = NULL) {
  draw_once(directed_sampler(out_degrees, in_degrees, ...), 1, progress)[[1]]
}

sample_bipartite_graph <- function(left_degrees, right_degrees, ..., progress = NULL) {
  draw_once(bipartite_sampler(left_degrees, right_degrees, ...), 1, progress)[[1]]
}
