# The rows of a study that each of `metrics` names: its own, or all of a metric that gives a vector.
rows_of_metrics <- function(study, metrics) {
  known <- unique(study$summary$metric)
  lapply(structure(metrics, names = metrics), function(metric) {
    rows <- if (metric %in% known) metric else known[startsWith(known, paste0(metric, "["))]
    if (length(rows) == 0) refuse("the study has no metric \"%s\"", metric)
    rows
  })
}

# `name` for all the rows `name[label]`.
whole_metrics <- function(study, rows = study$summary$metric) {
  stem <- function(names) sub("[[].*[]]$", "", names)
  stems <- stem(unique(study$summary$metric))
  unique(ifelse(stem(rows) %in% stems[duplicated(stems)], stem(rows), rows))
}

# Calls `draw(metric, series)` in a panel for each metric that has a value.
plot_panels <- function(study, metrics, draw) {
  series <- lapply(rows_of_metrics(study, as.character(metrics)), function(rows) study$series[rows])
  metrics <- Filter(function(metric) any(is.finite(as.matrix(series[[metric]]))), names(series))
  if (length(metrics) == 0) refuse("the study has nothing to plot")
  grid <- grDevices::n2mfrow(min(length(metrics), 9))
  ask <- length(metrics) > 9 && grDevices::dev.interactive(orNone = TRUE)
  before <- graphics::par(mfrow = grid, mar = c(4, 4, 2, 1), ask = ask)
  on.exit(graphics::par(before))
  for (metric in metrics) draw(metric, series[[metric]])
  invisible(study)
}

plot.degseq_null_model <- function(x, metrics = NULL, ...) {
  if (is.null(metrics)) {
    varies <- which(x$summary$p_lower < 1 | x$summary$p_upper < 1)
    metrics <- whole_metrics(x, x$summary$metric[if (length(varies) > 0) varies else TRUE])
  }
  plot_panels(x, metrics, function(metric, series) {
    observed <- x$summary$observed[match(names(series), x$summary$metric)]
    if (length(series) > 1) return(plot_ranges(metric, series, observed, ...))
    values <- Filter(is.finite, series[[1]])
    # By default a constant would get a bin as wide as a spread of values.
    breaks <- if (all(values == values[1])) values[1] + c(-0.5, 0.5) else "Sturges"
    bins <- graphics::hist(values, breaks, plot = FALSE)
    span <- range(bins$breaks, observed, finite = TRUE)
    plot(bins, xlim = span, main = metric, xlab = "", ylab = "copies", ...)
    graphics::abline(v = observed, col = 2, lwd = 2)
  })
}

# For each value of a vector, a line over 95% of the copies, and a point at the observed one.
plot_ranges <- function(metric, series, observed, ...) {
  middle <- function(values) stats::quantile(values[is.finite(values)], c(0.025, 0.975))
  ranges <- vapply(series, middle, numeric(2))
  at <- seq_along(series)
  heights <- range(ranges, observed, finite = TRUE)
  plot(range(at), heights, type = "n", xaxt = "n", main = metric, xlab = "", ylab = "", ...)
  labels <- substr(names(series), nchar(metric) + 2, nchar(names(series)) - 1)
  graphics::axis(1, at, labels, tick = length(at) <= 100)
  graphics::segments(at, ranges[1, ], at, ranges[2, ], col = "grey60", lwd = 3)
  graphics::points(at, observed, pch = 20, col = 2)
}

plot.degseq_convergence <- function(x, metrics = NULL, ...) {
  if (is.null(metrics)) metrics <- whole_metrics(x)
  series <- x$series
  group <- factor(if (is.null(series[["k"]])) series$chain else sprintf("k = %.0f", series[["k"]]))
  traces <- split(seq_len(nrow(series)), list(group, series$chain), drop = TRUE)
  plot_panels(x, metrics, function(metric, values) {
    time <- series$swaps_per_edge
    heights <- range(values, finite = TRUE)
    plot(range(time), heights, type = "n", main = metric, xlab = "swaps per edge", ylab = "", ...)
    for (rows in traces) {
      colour <- as.integer(group[rows[1]])
      for (value in values) graphics::lines(time[rows], value[rows], col = colour)
    }
    graphics::legend("topright", levels(group), col = seq_along(levels(group)), lty = 1, bty = "n")
  })
}

plot.degseq_rich_club <- function(x, xlab = "k", ylab = "normalised rich-club coefficient", ...) {
  curve <- x$summary[is.finite(x$summary$normalised), ]
  if (nrow(curve) == 0) refuse("the study has nothing to plot")
  band <- c(curve$band_low, rev(curve$band_high))
  heights <- range(band, curve$normalised)
  plot(range(curve$degree), heights, type = "n", xlab = xlab, ylab = ylab, ...)
  graphics::polygon(c(curve$degree, rev(curve$degree)), band, col = "grey85", border = NA)
  graphics::abline(h = 1, lty = 2)
  graphics::lines(curve$degree, curve$normalised, type = "o", pch = 20, col = 2, lwd = 2)
  invisible(x)
}

# Positions that pull neighbours together and push all vertices apart. It uses no random numbers.
spring_layout <- function(edges, count) {
  places <- sqrt(seq_len(count)) * exp(2.4i * seq_len(count))
  linked <- matrix(0, count, count)
  linked[rbind(edges, edges[, 2:1])] <- 1
  for (reach in seq(sqrt(count) / 4, 0.01, length.out = 100)) {
    apart <- outer(places, places, `-`)
    distance <- pmax(Mod(apart), 0.01)
    force <- rowSums(apart * (1 / distance^2 - linked * distance)) - places / 5
    places <- places + force * pmin(1, reach / pmax(Mod(force), 1e-9))
  }
  cbind(Re(places), Im(places))
}

default_layout <- function(graph) {
  count <- graph$vertex_count
  if (graph$kind == "bipartite") {
    sizes <- c(graph$left_count, count - graph$left_count)
    return(cbind((sequence(sizes) - 0.5) / rep(sizes, sizes), rep(1:0, sizes)))
  }
  if (count > 0 && count <= 300) return(spring_layout(graph$edges, count))
  angles <- 2 * pi * seq_len(count) / count
  cbind(cos(angles), sin(angles))
}

plot.degseq_graph <- function(x, layout = NULL, labels = x$vertex_count <= 50, ...) {
  count <- as_graph_parts(x)$vertex_count
  if (is.null(layout)) layout <- default_layout(x)
  if (!is.numeric(layout) || !identical(dim(layout), c(as.integer(count), 2L))) {
    refuse("`layout` must be a matrix with two coordinates for each vertex")
  }
  span <- function(values) if (count > 0) grDevices::extendrange(values, f = 0.08) else 0:1
  plot(span(layout[, 1]), span(layout[, 2]), type = "n", axes = FALSE, xlab = "", ylab = "", ...)
  from <- layout[x$edges[, 1], , drop = FALSE]
  to <- layout[x$edges[, 2], , drop = FALSE]
  graphics::segments(from[, 1], from[, 2], to[, 1], to[, 2], col = "grey60")
  if (has_arcs(x) && nrow(from) > 0) {
    head <- from + 0.75 * (to - from)
    # An arc that is too short to show its direction is no fault.
    suppressWarnings(
      graphics::arrows(from[, 1], from[, 2], head[, 1], head[, 2], length = 0.08, col = "grey60")
    )
  }
  is_second <- x$kind == "bipartite" & seq_len(count) > max(0, x$left_count)
  graphics::points(layout, pch = 21 + is_second, bg = ifelse(is_second, "orange", "skyblue"))
  if (as_flag(labels, "labels") && count > 0) {
    names <- if (is.null(x$names)) seq_len(count) else x$names
    graphics::text(layout, labels = names, pos = ifelse(is_second, 1, 3), cex = 0.8, xpd = NA)
  }
  invisible(layout)
}
