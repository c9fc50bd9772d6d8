//! Works out from its first rows what a degree file holds, or that it could be two things.

use crate::base::error::Result;
use crate::base::memory;
use crate::io::options::DegreeLayout;
use crate::io::text::header::{
    Expected, Preamble, VERTEX_NAMES, find_column, is_pandas_default, plain_name,
};
use crate::io::text::numbers::{is_numeric, value};
use crate::io::text::row::Row;
use crate::io::text::table::Table;
use crate::io::wording::{at_line, refuse, say, shown};

const DEGREE_NAMES: [&str; 5] = ["degree", "degrees", "deg", "k", "d"];
const COUNT_NAMES: [&str; 8] =
    ["count", "counts", "frequency", "freq", "n", "vertices", "nodes", "number"];

pub(super) enum Plan {
    List,
    /// The columns of the degree and the count.
    Histogram([usize; 2]),
    Vertices {
        degree: usize,
        name: Option<NameColumn>,
    },
}

#[derive(Clone, Copy)]
pub(super) struct NameColumn {
    pub(super) index: usize,
    /// R and pandas add row numbers of their own accord; those are not names.
    pub(super) may_be_row_numbers: bool,
}

pub(super) struct Shape {
    pub(super) width: usize,
    pub(super) preamble: Preamble,
    numeric: Vec<usize>,
}

/// Whether a row names a degree column. Nothing after it can be a title.
fn names_degrees(row: &Row, table: &Table, width: usize) -> bool {
    let fits = row.len() == width || (table.is_delimited() && row.len() > 1);
    fits && row.iter().take(1000).any(|field| DEGREE_NAMES.contains(&plain_name(field).as_str()))
        && !row.iter().any(is_numeric)
}

/// The columns that are mostly numbers in the later rows.
pub(super) fn numeric_columns(head: &[Row], width: usize) -> Result<Vec<usize>> {
    let last = &head[head.len() - 1];
    let later: Vec<&Row> = head[head.len() / 2..].iter().filter(|row| row.len() == width).collect();
    let mut numeric = Vec::new();
    for column in 0..width {
        let row_names = column == 0 && width > 1 && last.quoted(0) && !last.quoted(width - 1);
        let numbers = later.iter().filter(|row| is_numeric(row.get(column))).count();
        if !row_names && numbers > 0 && 2 * numbers >= later.len() {
            memory::push(&mut numeric, column)?;
        }
    }
    Ok(numeric)
}

/// The rows before the first that has, or tries to have, a number in a numeric column.
pub(super) fn count_wordy_rows(head: &[Row], width: usize, numeric: &[usize]) -> usize {
    let is_data = |row: &Row| {
        let tries_number = |&column: &usize| {
            let cell = row.get(column);
            is_numeric(cell)
                || cell.split_whitespace().any(|word| word.starts_with(char::is_numeric))
        };
        !(row.len() == width && is_pandas_default(row))
            && (!row.is_wordy() || (row.len() == width && numeric.iter().any(tries_number)))
    };
    head.iter().position(is_data).unwrap_or(head.len())
}

impl Shape {
    /// The table must have a row.
    pub(super) fn of(table: &Table) -> Result<Self> {
        let (head, last) = (&table.head, &table.head[table.head.len() - 1]);
        let lone_row = table.complete
            && head[..head.len() - 1].iter().all(|row| row.is_wordy() && row.len() != last.len());
        let mut width = if lone_row { last.len() } else { table.width() };
        let mut numeric = numeric_columns(head, width)?;
        let is_header = |row: &Row| names_degrees(row, table, width);
        let otherwise = count_wordy_rows(head, width, &numeric);
        let preamble = Preamble::of(
            table,
            &Expected { width, is_header: &is_header, otherwise, holds_numbers: true },
        );
        if !preamble.is_certain && numeric.is_empty() {
            let cell = shown(last.get(last.len() - 1));
            return at_line(last.line, format!("the degree {cell} is not a number"));
        }
        width = width.max(preamble.header.as_ref().map_or(0, |header| header.names.len()));
        if width > 1 && preamble.header.as_ref().is_some_and(|header| header.has_row_names()) {
            numeric.retain(|&column| column > 0);
        }
        let above = head[..preamble.rows].iter().rfind(|row| !row.is_rule());
        // Among named vertices, one that lacks its degree looks like a title.
        let has_names = width > 1 && !lone_row && !is_numeric(last.get(0));
        if let Some(row) = above.filter(|row| has_names && row.len() == 1 && !preamble.is_certain) {
            return at_line(
                row.line,
                "could be a title or a vertex without a degree; start a title with #",
            );
        }
        Ok(Self { width, preamble, numeric })
    }

    fn named(&self, wanted: &[&str]) -> Option<usize> {
        self.preamble.header.as_ref()?.named(wanted)
    }

    pub(super) fn plan(&self, table: &Table, layout: &DegreeLayout) -> Result<Plan> {
        let Some(first) = table.head.get(self.preamble.rows) else {
            return at_line(table.head[0].line, "no row of degrees follows this line");
        };
        let (degree, count) = (self.named(&DEGREE_NAMES), self.named(&COUNT_NAMES));
        let names_vertices = self.named(&VERTEX_NAMES).is_some();
        let one_row = table.complete && table.head.len() == self.preamble.rows + 1;
        let column = match (layout, degree, count, &self.numeric[..]) {
            (DegreeLayout::List, ..) => return Ok(Plan::List),
            (DegreeLayout::Column(column), ..) => {
                find_column(self.preamble.header.as_ref(), self.width, column, first.line)?
            }
            (DegreeLayout::Histogram, ..) => return self.histogram(degree, count, first.line),
            (_, Some(degree), ..) if names_vertices => degree,
            (_, Some(_), Some(_), numeric) if numeric.len() <= 2 => {
                return self.histogram(degree, count, first.line);
            }
            (.., &[column]) if count.is_none() || names_vertices => degree.unwrap_or(column),
            (_, Some(degree), None, []) => degree,
            // One row of two is a list only where no histogram could be meant: `1 1`.
            _ if one_row
                && first.iter().all(|field| field.is_empty() || is_numeric(field))
                && (first.len() > 2 || first.iter().all(|field| value(field) == Some(1.0))) =>
            {
                return Ok(Plan::List);
            }
            (.., &[_, second]) => {
                let sentence = "two numeric columns could be `degree count` or `vertex degree`; say which with {histogram=true} or {column}, or use {list=true} if every number is a degree";
                return refuse(
                    first.line,
                    say("ambiguous_degrees", sentence).setting("column", second + 1),
                );
            }
            _ => {
                let sentence = "it is not plain which numbers are degrees; name their column with {column=}, or use {histogram=true}, or {list=true} if every number is a degree";
                return refuse(first.line, say("ambiguous_degrees", sentence));
            }
        };
        // R writes the table of a vector as quoted values and their counts.
        let is_r_table = self.named(&["var1"]).is_some() && *layout == DegreeLayout::Detect;
        if is_r_table {
            let sentence = "this looks like a histogram; say {histogram=true} or {column=}";
            return refuse(first.line, say("ambiguous_degrees", sentence));
        }
        Ok(Plan::Vertices { degree: column, name: self.name_column(column) })
    }

    fn histogram(&self, degree: Option<usize>, count: Option<usize>, line: u64) -> Result<Plan> {
        let first = usize::from(self.width == 3 && self.named(&[""]) == Some(0));
        let other = |column: usize| if column == first { first + 1 } else { first };
        Ok(Plan::Histogram(match (degree, count) {
            (Some(degree), Some(count)) => [degree, count],
            _ if self.width != first + 2 => {
                return at_line(
                    line,
                    format!("a histogram has two columns, degree and count, not {}", self.width),
                );
            }
            (Some(degree), None) => [degree, other(degree)],
            (None, Some(count)) => [other(count), count],
            (None, None) => [first, first + 1],
        }))
    }

    /// A column headed like a name, else the first of text, else row names, else the other of two.
    fn name_column(&self, degree: usize) -> Option<NameColumn> {
        let row_names =
            self.preamble.header.as_ref().filter(|header| header.has_row_names()).map(|_| 0);
        let first = usize::from(row_names.is_some());
        let text = (first..self.width.min(first + 2)).find(|column| {
            !self.numeric.contains(column) && (*column == first || self.width == first + 2)
        });
        let of_two =
            (self.width == 2 && degree == 1 && self.preamble.header.is_none()).then_some(0);
        let index = self
            .named(&VERTEX_NAMES)
            .or(text)
            .or(row_names)
            .or(of_two)
            .filter(|&index| index != degree)?;
        Some(NameColumn { index, may_be_row_numbers: Some(index) == row_names })
    }
}
