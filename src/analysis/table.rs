//! Results in named columns.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Report;

/// One column of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Column {
    /// Numbers; NaN stands for one that is undefined.
    Real(Vec<f64>),
    /// Names.
    Text(Vec<&'static str>),
}

/// Named columns of equal length.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    columns: Vec<(&'static str, Column)>,
}

/// What a study of many graphs found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// The conclusion, and how it was reached.
    pub report: Report,
    /// The figures behind it, a row for each metric.
    pub summary: Table,
    /// The metrics of every graph that was measured, a row for each graph.
    pub series: Table,
}

impl Table {
    /// An empty table whose text columns come first.
    pub(crate) fn new(texts: &[&'static str], reals: &[&'static str]) -> Self {
        let texts = texts.iter().map(|&name| (name, Column::Text(Vec::new())));
        let reals = reals.iter().map(|&name| (name, Column::Real(Vec::new())));
        Self { columns: texts.chain(reals).collect() }
    }

    pub(crate) fn push(&mut self, texts: &[&'static str], reals: &[f64]) -> Result<()> {
        debug_assert_eq!(texts.len() + reals.len(), self.columns.len());
        for (index, (_, column)) in self.columns.iter_mut().enumerate() {
            match column {
                Column::Text(cells) => memory::push(cells, texts[index])?,
                Column::Real(cells) => memory::push(cells, reals[index - texts.len()])?,
            }
        }
        Ok(())
    }

    /// Makes room for exactly this many rows of numbers in an empty table.
    pub(super) fn reserve(&mut self, rows: usize) -> Result<()> {
        for (_, column) in &mut self.columns {
            *column = Column::Real(memory::with_capacity(rows)?);
        }
        Ok(())
    }

    /// Adds a column on the right.
    pub(super) fn add(&mut self, name: &'static str, cells: Vec<f64>) {
        debug_assert_eq!(cells.len(), self.row_count());
        self.columns.push((name, Column::Real(cells)));
    }

    /// The length of every column.
    pub fn row_count(&self) -> usize {
        self.columns.first().map_or(0, |(_, column)| match column {
            Column::Real(cells) => cells.len(),
            Column::Text(cells) => cells.len(),
        })
    }

    /// Every column with its name, in a fixed order.
    pub fn columns(&self) -> &[(&'static str, Column)] {
        &self.columns
    }

    pub(crate) fn into_columns(self) -> Vec<(&'static str, Column)> {
        self.columns
    }

    /// The numeric columns, in order.
    pub(super) fn real_columns(&self) -> impl Iterator<Item = &[f64]> {
        self.columns.iter().filter_map(|(_, column)| match column {
            Column::Real(cells) => Some(&cells[..]),
            Column::Text(_) => None,
        })
    }

    /// The numeric column with this name.
    pub fn reals(&self, name: &str) -> Option<&[f64]> {
        self.columns.iter().find_map(|(known, column)| match column {
            Column::Real(cells) if *known == name => Some(&cells[..]),
            _ => None,
        })
    }

    /// The text column with this name.
    pub fn texts(&self, name: &str) -> Option<&[&'static str]> {
        self.columns.iter().find_map(|(known, column)| match column {
            Column::Text(cells) if *known == name => Some(&cells[..]),
            _ => None,
        })
    }
}
