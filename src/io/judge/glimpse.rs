//! The first rows of a table, which are all that the judge sees of it.

use super::names::{CORNER_NAMES, words_of};
use crate::graph::is_missing;
use crate::io::text::header::{VERTEX_NAMES, are_numbered, plain_name};
use crate::io::text::numbers::{is_numeric, value};
use crate::io::text::row::Row;

/// What holds the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Holder {
    /// Rows of text.
    File,
    /// A data frame, whose columns each have a type.
    Frame,
    /// An array, whose cells all have one type.
    Array,
    /// An undirected graph. The table has the attributes of its vertices.
    Graph,
    /// The same for a directed graph.
    Digraph,
}

/// A cell that a matrix can have.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::io) enum Cell {
    Number(f64),
    Empty,
    /// `NA`, or a dash.
    Missing,
}

impl Cell {
    #[inline]
    pub(in crate::io) fn of(text: &str) -> Option<Self> {
        Some(match text {
            "0" | "FALSE" | "False" | "false" => Self::Number(0.0),
            "1" | "TRUE" | "True" | "true" => Self::Number(1.0),
            "" => Self::Empty,
            "-" | "." => Self::Missing,
            _ => match value(text) {
                Some(number) if number.is_finite() => Self::Number(number),
                infinite => {
                    return (infinite.is_some() || is_missing(text)).then_some(Self::Missing);
                }
            },
        })
    }

    pub(in crate::io) fn number(self) -> f64 {
        if let Self::Number(number) = self { number } else { 0.0 }
    }

    pub(in crate::io) fn is_binary(text: &str) -> bool {
        Self::of(text).is_some_and(|cell| cell.number() == 0.0 || cell.number() == 1.0)
    }
}

/// Whether two columns have a label in common.
pub(in crate::io) fn overlap(rows: &[Row], first: usize, second: usize) -> bool {
    let is_in_second =
        |label: &str| !label.is_empty() && rows.iter().any(|row| row.get(second) == label);
    rows.iter().any(|row| is_in_second(row.get(first)))
}

pub(in crate::io) fn is_distinct(rows: &[Row], column: usize) -> bool {
    (0..rows.len()).all(|at| rows[..at].iter().all(|row| row.get(column) != rows[at].get(column)))
}

pub(in crate::io) fn is_text(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| !row.get(column).is_empty())
        && rows.iter().any(|row| !is_numeric(row.get(column)))
}

pub(super) fn is_whole(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| row.get(column).parse::<u64>().is_ok())
}

/// Whether a column of numbers never falls, as times and the first ends of sorted edges do not.
pub(super) fn is_sorted(rows: &[Row], column: usize) -> bool {
    let numbers = || rows.iter().map(|row| value(row.get(column)));
    numbers().all(|number| number.is_some()) && numbers().is_sorted()
}

#[derive(Clone, Copy)]
pub(in crate::io) struct Glimpse<'a> {
    pub(in crate::io) holder: Holder,
    /// The header; empty if there is none.
    pub(in crate::io) names: &'a [String],
    pub(in crate::io) rows: &'a [Row],
    pub(in crate::io) width: usize,
    /// The number of rows in the whole table, if it is known.
    pub(in crate::io) height: Option<usize>,
    /// Whether the first column is set apart as the names of the rows, as R and pandas have them.
    pub(in crate::io) has_row_names: bool,
    /// The number by which the user knows each column, where that is not its place from 1.
    pub(in crate::io) numbers: &'a [usize],
}

impl Glimpse<'_> {
    pub(super) fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", String::as_str)
    }

    /// Whether a column of an object has the type of text, whatever its cells look like.
    pub(super) fn is_typed_text(&self, column: usize) -> bool {
        self.holder != Holder::File && self.rows.iter().any(|row| row.quoted(column))
    }

    /// The name or the number of a column, as an option takes it.
    pub(in crate::io) fn key(&self, column: usize) -> String {
        let name = self.name(column);
        let is_plain = name.chars().all(|c| c.is_alphanumeric() || "_.".contains(c));
        let is_alone = self.names.iter().filter(|other| *other == name).count() == 1;
        match is_plain && is_alone && name.len() <= 40 && name.starts_with(char::is_alphabetic) {
            true => name.to_owned(),
            false => self.number(column).to_string(),
        }
    }

    pub(in crate::io) fn keys(&self, columns: &[usize]) -> String {
        columns.iter().map(|&column| self.key(column)).collect::<Vec<_>>().join(",")
    }

    pub(super) fn number(&self, column: usize) -> usize {
        self.numbers.get(column).copied().unwrap_or(column + 1)
    }

    pub(super) fn is_complete(&self) -> bool {
        self.height == Some(self.rows.len())
    }

    /// The first column that could be an end of the edges.
    pub(in crate::io) fn first_end(&self) -> usize {
        usize::from(self.has_row_names && self.width > 2)
    }

    /// Whether the header repeats the first column.
    pub(super) fn has_same_names(&self) -> bool {
        self.names.len() > 2
            && self.rows.len() > 1
            && self.height.map_or(self.rows.len() < self.width, |rows| rows + 1 == self.width)
            && self.rows.iter().all(|row| self.names[1..].iter().any(|name| name == row.get(0)))
            && is_distinct(self.rows, 0)
    }

    /// Whether the first column would name the rows, if this were a matrix.
    pub(in crate::io) fn names_its_rows(&self) -> bool {
        let rows = self.rows;
        if self.has_row_names || self.holder == Holder::Array {
            return self.has_row_names;
        }
        let are_words =
            2 * rows.iter().filter(|row| Cell::of(row.get(0)).is_none()).count() > rows.len();
        let are_quoted = rows.iter().any(|row| row.quoted(0) && !row.quoted(row.len() - 1));
        let Some(corner) = self.names.first() else { return are_words || are_quoted };
        let (plain, words) = (plain_name(corner), words_of(corner));
        let is_id =
            matches!(&words[..], [_, .., last] if ["id", "no", "nr", "number"].contains(&&**last));
        are_words
            || are_quoted
            || (rows.len() > 3 && self.width > 3 && are_numbered(rows))
            || VERTEX_NAMES[..5].contains(&plain.as_str())
            || ((CORNER_NAMES.contains(&plain.as_str()) || (is_id && is_distinct(rows, 0)))
                && !rows.iter().all(|row| Cell::is_binary(row.get(0))))
            || (rows.len() > 1
                && self.width > 2
                && self.names[1..].iter().zip(rows).all(|(name, row)| name == row.get(0)))
    }
}
