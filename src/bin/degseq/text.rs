//! Numbers and tables as text.

use std::borrow::Cow;
use std::io::{self, Write};

use degseq::io::{Labels, csv_field};
use degseq::{Column, Report, Table, Value};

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

/// The fields of a report that are measurements.
pub fn numbers_of(report: &Report) -> impl Iterator<Item = (&'static str, &Value)> {
    let fields = report.fields().iter().map(|(name, value)| (*name, value));
    fields.filter(|(name, value)| {
        matches!(value, Value::Count(_) | Value::Real(_))
            && !matches!(*name, "seed" | "path_sources")
    })
}

/// Every digit of a number, and nothing for one that is undefined.
pub fn in_full(value: &Value) -> String {
    match value {
        Value::Count(count) => count.to_string(),
        Value::Real(real) if !real.is_nan() => (real + 0.0).to_string(),
        _ => String::new(),
    }
}

/// A table, and the labels of the vertices in its columns `first` and `second`.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub table: &'a Table,
    pub labels: Option<&'a Labels>,
}

impl<'a> Sheet<'a> {
    pub fn of(table: &'a Table) -> Self {
        Self { table, labels: None }
    }

    pub fn holds_vertices(&self, column: &str) -> bool {
        matches!(column, "first" | "second")
    }

    pub fn label(&self, vertex: f64) -> Cow<'a, str> {
        self.labels.map_or_else(|| vertex.to_string().into(), |all| all.get(vertex as usize).into())
    }

    /// Lines up the columns: names to the left and numbers to the right.
    pub fn write_text(&self, sink: &mut dyn Write) -> io::Result<()> {
        let (columns, rows) = (self.table.columns(), self.table.row_count());
        if rows == 0 {
            return Ok(());
        }
        let cell = |(name, column): &(&str, Column), row: usize| match column {
            Column::Real(vertices) if self.holds_vertices(name) => {
                self.label(vertices[row]).replace(char::is_control, "\u{FFFD}")
            }
            // Values of a metric are compared with each other; the rest are read at a glance.
            Column::Real(values) if name.ends_with("mean") || *name == "observed" => {
                number(values[row], 6)
            }
            Column::Real(values) => number(values[row], 3),
            Column::Text(texts) => texts[row].to_owned(),
            _ => "-".into(),
        };
        let width = |column: &(&str, Column)| {
            (0..rows).map(|row| cell(column, row).chars().count()).fold(column.0.len(), usize::max)
        };
        let widths: Vec<_> = columns.iter().map(width).collect();
        for row in [None].into_iter().chain((0..rows).map(Some)) {
            let mut line = String::new();
            for (column, &width) in columns.iter().zip(&widths) {
                let text = row.map_or_else(|| column.0.to_owned(), |row| cell(column, row));
                let room = " ".repeat(width - text.chars().count());
                let right = matches!(column.1, Column::Real(_)) && !self.holds_vertices(column.0);
                line.extend(if right { [&room, &text, "  "] } else { [&text, &room, "  "] });
            }
            writeln!(sink, "{}", line.trim_end())?;
        }
        Ok(())
    }

    pub fn write_csv(&self, sink: &mut dyn Write) -> io::Result<()> {
        let columns = self.table.columns();
        writeln!(sink, "{}", columns.iter().map(|column| column.0).collect::<Vec<_>>().join(","))?;
        for row in 0..self.table.row_count() {
            let cells = columns.iter().map(|(name, column)| match column {
                Column::Real(vertices) if self.holds_vertices(name) => {
                    csv_field(&self.label(vertices[row]))
                }
                Column::Real(values) => in_full(&values[row].into()),
                Column::Text(texts) => csv_field(texts[row]),
                _ => String::new(),
            });
            writeln!(sink, "{}", cells.collect::<Vec<_>>().join(","))?;
        }
        Ok(())
    }
}
