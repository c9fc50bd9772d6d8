# Calls `draw(metric)` in a panel for each metric that has a value.
plot_panels <- function(study, metrics, draw) {
  unknown <- setdiff(metrics, study$summary$metric)
  if (length(unknown) > 0) refuse("the study has no metric \"%s\"", unknown[1])
  metrics <- Filter(function(metric) any(is.finite(study$series[[metric]])), metrics)
  if (length(metrics) == 0) refuse("the study has nothing to plot")
  grid <- grDevices::n2mfrow(min(length(metrics), 9))
  ask <- length(metrics) > 9 && grDevices::dev.interactive(orNone = TRUE)
  before <- graphics::par(mfrow = grid, mar = c(4, 4, 2, 1), ask = ask)
  on.exit(graphics::par(before))
  for (metric in metrics) draw(metric)
  invisible(study)
}

plot.degseq_null_model <- function(x, metrics = NULL, ...) {
  if (is.null(metrics)) {
    varies <- which(x$summary$p_lower < 1 | x$summary$p_upper < 1)
    metrics <- if (length(varies) > 0) x$summary$metric[varies] else x$summary$metric
  }
  plot_panels(x, metrics, function(metric) {
    observed <- x$summary$observed[x$summary$metric == metric]
    values <- Filter(is.finite, x$series[[metric]])
    # By default a constant would get a bin as wide as a spread of values.
    breaks <- if (all(values == values[1])) values[1] + c(-0.5, 0.5) else "Sturges"
    bins <- graphics::hist(values, breaks, plot = FALSE)
    span <- range(bins$breaks, observed, finite = TRUE)
    plot(bins, xlim = span, main = metric, xlab = "", ylab = "copies", ...)
    graphics::abline(v = observed, col = 2, lwd = 2)
  })
}

plot.degseq_convergence <- function(x, metrics = unique(x$summary$metric), ...) {
  series <- x$series
  group <- factor(if (is.null(series[["k"]])) series$chain else sprintf("k = %.0f", series[["k"]]))
  traces <- split(seq_len(nrow(series)), list(group, series$chain), drop = TRUE)
  plot_panels(x, metrics, function(metric) {
    time <- series$swaps_per_edge
    value <- series[[metric]]
    plot(time, value, type = "n", main = metric, xlab = "swaps per edge", ylab = "", ...)
    for (rows in traces) graphics::lines(time[rows], value[rows], col = as.integer(group[rows[1]]))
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
