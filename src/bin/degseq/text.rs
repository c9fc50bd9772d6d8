//! Numbers and tables for people to read.

use std::fmt::Write;

use degseq::{Column, Table};

/// Whole numbers in full, others to about `digits` significant digits; `-` if undefined.
pub fn number(value: f64, digits: usize) -> String {
    let magnitude = value.abs().log10().floor();
    if value.is_nan() {
        "-".into()
    } else if value.is_infinite() || (value.fract() == 0.0 && magnitude < 16.0) {
        format!("{}", value + 0.0)
    } else if (-4.0..16.0).contains(&magnitude) {
        let text = format!("{value:.*}", (digits as f64 - 1.0 - magnitude).max(1.0) as usize);
        text.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        format!("{value:.*e}", digits - 1)
    }
}

/// Lines up columns of cells, each to the left or, if its flag is set, to the right.
pub fn align(columns: &[(bool, Vec<String>)]) -> String {
    let widths: Vec<_> =
        columns.iter().map(|(_, cells)| cells.iter().map(String::len).max().unwrap_or(0)).collect();
    let mut text = String::new();
    for row in 0..columns.first().map_or(0, |(_, cells)| cells.len()) {
        let mut line = String::new();
        for ((right, cells), &width) in columns.iter().zip(&widths) {
            let cell = &cells[row];
            let _ = if *right {
                write!(line, "{cell:>width$}  ")
            } else {
                write!(line, "{cell:width$}  ")
            };
        }
        text += line.trim_end();
        text.push('\n');
    }
    text
}

pub fn of_table(table: &Table) -> String {
    let column = |(name, column): &(&str, Column)| {
        // Values of a metric are compared with each other; the rest are read at a glance.
        let digits = if name.ends_with("mean") || *name == "observed" { 6 } else { 3 };
        let mut cells = vec![(*name).to_owned()];
        match column {
            Column::Real(values) => cells.extend(values.iter().map(|&value| number(value, digits))),
            Column::Text(texts) => cells.extend(texts.iter().map(|&text| text.to_owned())),
            _ => cells.resize(table.row_count() + 1, "-".into()),
        }
        (matches!(column, Column::Real(_)), cells)
    };
    align(&table.columns().iter().map(column).collect::<Vec<_>>())
}
