//! Findings as SVG.

use std::error::Error;
use std::f64::consts::LN_10;
use std::ops::Range;

use degseq::{Findings, Table};
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::failure::{Failure, Outcome};
use crate::text::number;

type Drawn<T = ()> = Result<T, Box<dyn Error>>;
type Panel<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

const PANEL: (u32, u32) = (380, 250);
const HEADER: u32 = 62;
const FONT: &str = "sans-serif";
/// These two stay apart for colour-blind readers.
const COOL: RGBColor = RGBColor(0, 114, 178);
const WARM: RGBColor = RGBColor(213, 94, 0);
const PALE: RGBColor = RGBColor(178, 213, 232);
const INK: RGBColor = RGBColor(70, 70, 70);
const GRID: RGBColor = RGBColor(232, 232, 232);

fn column<'a>(table: &'a Table, name: &str) -> &'a [f64] {
    table.reals(name).unwrap_or_default()
}

/// A range with some room around the finite values.
fn span(values: impl IntoIterator<Item = f64>) -> Range<f64> {
    let finite = values.into_iter().filter(|value| value.is_finite());
    let (low, high) = finite.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
    if low > high {
        return 0.0..1.0;
    }
    let flat = high - low <= 1e-9 * high.abs();
    let room = if flat { (0.1 * high.abs()).max(1.0) } else { 0.06 * (high - low) };
    low - room..high + room
}

/// A label with just the digits that tell the ticks of this axis apart.
fn tick(value: f64, axis: &Range<f64>) -> String {
    let (width, size) = (axis.end - axis.start, axis.start.abs().max(axis.end.abs()));
    let digits = (size / width).log10().ceil().max(0.0) as usize + 2;
    if value.abs() < 1e-9 * width {
        "0".into()
    } else if size >= 1e6 && digits < 6 {
        let rounded = format!("{value:.digits$e}").parse().unwrap_or(value);
        format!("{rounded:e}")
    } else {
        number(value, digits)
    }
}

/// Axes with a caption. Ticks of a `whole_x` axis are labelled only at whole numbers.
fn axes<'a, 'b>(
    panel: &'a Panel<'b>,
    caption: &str,
    [x, y]: [Range<f64>; 2],
    [x_name, y_name]: [&str; 2],
    whole_x: bool,
) -> Drawn<Chart<'a, 'b>> {
    let mut chart = ChartBuilder::on(panel)
        .caption(caption, (FONT, 16))
        .margin(8)
        .margin_right(22)
        .x_label_area_size(36)
        .y_label_area_size(62)
        .build_cartesian_2d(x.clone(), y.clone())?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(GRID)
        .axis_style(INK)
        .label_style((FONT, 13))
        .x_labels(if y_name.is_empty() { 8 } else { 5 })
        .y_labels(6)
        .x_label_formatter(&|&at| {
            if whole_x && at.fract() != 0.0 { String::new() } else { tick(at, &x) }
        })
        .y_label_formatter(&|&at| tick(at, &y))
        .x_desc(x_name)
        .y_desc(y_name)
        .draw()?;
    Ok(chart)
}

fn upright(chart: &mut Chart, x: f64, style: ShapeStyle) -> Drawn {
    let y = chart.y_range();
    if x.is_finite() {
        chart.draw_series(LineSeries::new([(x, y.start), (x, y.end)], style))?;
    }
    Ok(())
}

/// Whether there is anything to see in these values.
fn varies(values: impl Iterator<Item = f64>) -> bool {
    let finite = values.filter(|value| value.is_finite());
    let (low, high) = finite.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
    high - low > 1e-11 * high.abs()
}

/// A panel for each metric that is not the same in every graph.
fn sheet(
    findings: &Findings,
    title: &str,
    key: &[(&str, RGBColor)],
    draw: impl Fn(&Panel, usize, &str) -> Drawn,
) -> Outcome<String> {
    let names = findings.summary.texts("metric").unwrap_or_default();
    let shown = |&(row, name): &(usize, &&str)| {
        let (values, observed) =
            (column(&findings.series, name), column(&findings.summary, "observed"));
        !names[..row].contains(name)
            && values.iter().any(|x| x.is_finite())
            && varies(values.iter().chain(observed.get(row)).copied())
    };
    let metrics: Vec<_> = names.iter().enumerate().filter(shown).collect();
    let columns = match metrics.len() {
        0..=2 | 4 => 2,
        3..=18 => 3,
        _ => 4,
    };
    let rows = metrics.len().div_ceil(columns).max(1);
    page(title, key, [columns, rows], |body| {
        if metrics.is_empty() {
            body.draw(&Text::new("No metric varies.", (14, 20), (FONT, 16)))?;
        }
        let panels = body.split_evenly((rows, columns));
        panels.iter().zip(&metrics).try_for_each(|(panel, &(row, name))| draw(panel, row, name))
    })
}

/// A title and a key above room for this many panels.
fn page(
    title: &str,
    key: &[(&str, RGBColor)],
    [columns, rows]: [usize; 2],
    draw: impl Fn(&Panel) -> Drawn,
) -> Outcome<String> {
    let mut svg = String::new();
    let mut draw_all = || -> Drawn {
        let size = (columns as u32 * PANEL.0, HEADER + rows as u32 * PANEL.1);
        let root = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        root.fill(&WHITE)?;
        root.draw(&Text::new(title, (14, 10), (FONT, 21)))?;
        for (&(label, colour), x) in key.iter().zip((14..).step_by(190)) {
            root.draw(&Rectangle::new([(x, 43), (x + 18, 47)], colour.filled()))?;
            root.draw(&Text::new(label, (x + 24, 39), (FONT, 15)))?;
        }
        draw(&root.margin(HEADER, 0, 0, 0))?;
        Ok(root.present()?)
    };
    draw_all().map_err(|cause| Failure::Input(format!("the plot could not be drawn: {cause}")))?;
    Ok(svg)
}

/// Each metric along the two chains.
pub fn traces(findings: &Findings) -> Outcome<String> {
    let Findings { report, summary, series, .. } = findings;
    let (times, chains) =
        (column(series, "swaps_per_edge"), series.texts("chain").unwrap_or_default());
    let title = match report.real("swaps_per_edge") {
        Some(needed) => format!("Converged after {} swaps per edge", number(needed, 3)),
        None => "Not converged".into(),
    };
    let (first, caption) = match summary.reals("given_mean") {
        Some(_) => ("given", "given start"),
        None => ("dense", "dense-core start"),
    };
    let key = [(caption, WARM), ("sparse-core start", COOL), ("agreement begins", INK)];
    sheet(findings, &title, &key, |panel, row, name| {
        let values = column(series, name);
        let caption = format!("{name}: {}", summary.texts("status").unwrap_or_default()[row]);
        let ranges = [0.0..report.real("run_length").unwrap_or(1.0), span(values.iter().copied())];
        let mut chart = axes(panel, &caption, ranges, ["swaps per edge", ""], false)?;
        upright(&mut chart, column(summary, "settled")[row], INK.into())?;
        for (chain, colour) in [(first, WARM), ("sparse", COOL)] {
            let rows = (0..times.len()).filter(|&at| chains[at] == chain && values[at].is_finite());
            let line = rows.map(|at| (times[at], values[at]));
            chart.draw_series(LineSeries::new(line, colour.mix(0.85).stroke_width(2)))?;
        }
        Ok(())
    })
}

/// The level that each metric reaches with each k.
pub fn plateaus(findings: &Findings) -> Outcome<String> {
    let Findings { report, summary, .. } = findings;
    let title = report
        .count("k")
        .map_or("No plateau".into(), |k| format!("The metrics stop moving at k = {k}"));
    let [ks, means, deviations] = ["k", "mean", "deviation"].map(|name| column(summary, name));
    let names = summary.texts("metric").unwrap_or_default();
    let key = [("mean and one deviation", COOL), ("observed graph", WARM)];
    sheet(findings, &title, &key, |panel, _, name| {
        let rows = (0..names.len()).filter(|&at| names[at] == name && means[at].is_finite());
        let bar = |at: usize| [means[at] - deviations[at], means[at] + deviations[at]];
        let observed = column(&findings.series, name)[0];
        let x = 1.5..ks[ks.len() - 1] + 0.5;
        let ranges = [x.clone(), span(rows.clone().flat_map(bar).chain([observed]))];
        let mut chart = axes(panel, name, ranges, ["k", ""], true)?;
        if observed.is_finite() {
            let line = [(x.start, observed), (x.end, observed)];
            chart.draw_series(LineSeries::new(line, WARM.stroke_width(2)))?;
        }
        chart.draw_series(LineSeries::new(rows.clone().map(|at| (ks[at], means[at])), COOL))?;
        chart.draw_series(rows.map(|at| {
            let [low, high] = bar(at);
            ErrorBar::new_vertical(ks[at], low, means[at], high, COOL.filled(), 8)
        }))?;
        Ok(())
    })
}

/// The left edge, the width and the counts of some bars. Whole numbers get whole widths.
fn bars(values: &[f64]) -> (f64, f64, Vec<u32>) {
    let low = values.iter().copied().fold(f64::MAX, f64::min);
    let high = values.iter().copied().fold(f64::MIN, f64::max);
    let even = (high - low) / (values.len() as f64).sqrt().ceil().clamp(4.0, 30.0);
    let (start, width) = if values.iter().all(|value| value.fract() == 0.0) {
        (low - 0.5, even.ceil().max(1.0))
    } else {
        let width = even.max(1e-9 * high.abs());
        (low - width / 2.0, width)
    };
    let bar = |value: f64| ((value - start) / width) as usize;
    let mut counts = vec![0; bar(high) + 1];
    values.iter().for_each(|&value| counts[bar(value)] += 1);
    (start, width, counts)
}

/// The histogram of each metric over the rewired graphs, and its observed value.
pub fn null_distributions(findings: &Findings) -> Outcome<String> {
    let Findings { summary, series, .. } = findings;
    let title = format!("The observed graph beside {} rewired copies", series.row_count());
    sheet(
        findings,
        &title,
        &[("rewired copies", COOL), ("observed graph", WARM)],
        |panel, row, name| {
            let [observed, z, p] = ["observed", "z", "p"].map(|name| column(summary, name)[row]);
            let values: Vec<f64> =
                column(series, name).iter().copied().filter(|x| x.is_finite()).collect();
            let (start, width, counts) = bars(&values);
            let edge = |bar: usize| start + bar as f64 * width;
            let tallest = f64::from(counts.iter().copied().max().unwrap_or(1));
            let x = span([start, edge(counts.len()), observed]);
            // Far from the observed value, the whole histogram may be thinner than a pixel.
            let least_width = (x.end - x.start) / 120.0;
            let scores = format!("z = {}, p = {}", number(z, 3), number(p, 2));
            let mut chart =
                axes(panel, name, [x, 0.0..1.08 * tallest], [&scores, "copies"], false)?;
            chart.draw_series(counts.iter().enumerate().filter(|bar| *bar.1 > 0).map(
                |(bar, &count)| {
                    let right = edge(bar) + width.max(least_width);
                    Rectangle::new([(edge(bar), 0.0), (right, count.into())], COOL.filled())
                },
            ))?;
            upright(&mut chart, observed, WARM.stroke_width(2))
        },
    )
}

/// The normalised rich-club coefficient, and the band that holds 95% of the copies.
pub fn rich_club(Findings { report, summary, .. }: &Findings) -> Outcome<String> {
    let [degrees, curve, low, high] =
        ["degree", "normalised", "band_low", "band_high"].map(|name| column(summary, name));
    let title = format!(
        "The rich-club curve beside {} rewired copies",
        report.count("copies").unwrap_or(0)
    );
    let rows: Vec<_> = (0..degrees.len()).filter(|&row| curve[row].is_finite()).collect();
    // Degrees with a long tail are spread out by their logarithms.
    let logarithmic = degrees.last().is_some_and(|&highest| highest > 100.0);
    let place = |row: usize| if logarithmic { degrees[row].ln_1p() / LN_10 } else { degrees[row] };
    let points =
        |values: &[f64]| rows.iter().map(|&row| (place(row), values[row])).collect::<Vec<_>>();
    page(&title, &[("observed graph", WARM), ("95% of the copies", PALE)], [2, 2], |panel| {
        let heights = rows.iter().flat_map(|&row| [curve[row], low[row], high[row]]);
        let x = span(rows.iter().map(|&row| place(row)));
        let x_name = if logarithmic { "log10(1 + k)" } else { "k" };
        let caption = "Density among the vertices of degree above k";
        let names = [x_name, "over its null mean"];
        let mut chart = axes(panel, caption, [x.clone(), span(heights)], names, !logarithmic)?;
        let outline: Vec<_> =
            points(low).into_iter().chain(points(high).into_iter().rev()).collect();
        chart.draw_series([Polygon::new(outline, PALE.filled())])?;
        if !rows.is_empty() {
            chart.draw_series(LineSeries::new([(x.start, 1.0), (x.end, 1.0)], INK))?;
        }
        chart.draw_series(
            LineSeries::new(points(curve), WARM.filled().stroke_width(2)).point_size(2),
        )?;
        Ok(())
    })
}
