//! Works out from its first rows what a degree file holds, or that it could be two things.

use super::numbers::{is_numeric, value};
use super::options::DegreeLayout;
use super::table::{Row, Table};
use super::{at_line, plain_name, shown};
use crate::base::error::{Error, Result};
use crate::base::memory;

const DEGREE_NAMES: [&str; 5] = ["degree", "degrees", "deg", "k", "d"];
const VERTEX_NAMES: [&str; 11] =
    ["name", "label", "vertex", "node", "id", "nodeid", "vertexid", "nodename", "index", "v", "i"];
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
    /// The rows before the data: titles, and the header.
    pub(super) preamble: usize,
    /// The lines among them that are not plainly a header.
    pub(super) titles: Vec<u64>,
    names: Option<Vec<String>>,
    numeric: Vec<usize>,
}

/// A row near the top that names a degree column. Nothing after it can be a title.
fn plain_header(table: &Table, width: usize) -> Option<usize> {
    let names_degrees = |row: &Row| {
        let fits = row.len() == width || (table.delimiter.is_some() && row.len() > 1);
        fits && row
            .iter()
            .take(1000)
            .any(|field| DEGREE_NAMES.contains(&plain_name(field).as_str()))
            && !row.iter().any(is_numeric)
    };
    table.head.iter().take(10).take_while(|row| row.is_wordy()).position(names_degrees)
}

/// The columns that are mostly numbers in the later rows.
fn numeric_columns(head: &[Row], width: usize) -> Result<Vec<usize>> {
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
fn count_wordy_rows(head: &[Row], width: usize, numeric: &[usize]) -> usize {
    // pandas heads an unnamed series with `,0`.
    let is_series_header =
        |row: &Row| width == 2 && row.len() == 2 && row.get(0).is_empty() && row.get(1) == "0";
    let is_data = |row: &Row| {
        let tries_number = |&column: &usize| {
            let cell = row.get(column);
            is_numeric(cell)
                || cell.split_whitespace().any(|word| word.starts_with(char::is_numeric))
        };
        !is_series_header(row)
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
        let known = plain_header(table, width);
        if known.is_none() && numeric.is_empty() {
            return at_line(
                last.line,
                format!("the degree {} is not a number", shown(last.get(last.len() - 1))),
            );
        }
        let preamble = match known {
            Some(at) => at + 1 + head[at + 1..].iter().take_while(|row| row.is_rule()).count(),
            None => count_wordy_rows(head, width, &numeric),
        };
        width = width.max(known.map_or(0, |at| head[at].len()));
        let header = head[..preamble].iter().rev().find(|row| !row.is_rule());
        let fits = |row: &&Row| {
            width <= 10_000 && (row.len() == width || (row.len() + 1 == width && last.quoted(0)))
        };
        let names = header.filter(fits).map(|row| {
            let row_names = (row.len() < width).then(String::new);
            row_names.into_iter().chain(row.iter().map(plain_name)).collect::<Vec<_>>()
        });
        if width > 1 && names.as_ref().is_some_and(|names| names[0].is_empty()) {
            numeric.retain(|&column| column > 0);
        }
        // Among named vertices, one that lacks its degree looks like a title.
        let has_names = width > 1 && !lone_row && !is_numeric(last.get(0));
        if let Some(row) = header.filter(|row| has_names && row.len() == 1 && known.is_none()) {
            return at_line(
                row.line,
                "could be a title or a vertex without a degree; start a title with #",
            );
        }
        let is_title = |&(at, row): &(usize, &Row)| {
            Some(at) != known && !row.is_rule() && !row.get(0).is_empty()
        };
        let titles =
            head[..preamble].iter().enumerate().filter(is_title).map(|(_, row)| row.line).collect();
        Ok(Self { width, preamble, titles, names, numeric })
    }

    fn named(&self, wanted: &[&str]) -> Option<usize> {
        let names = self.names.as_ref()?;
        wanted.iter().find_map(|wanted| names.iter().position(|name| name == wanted))
    }

    pub(super) fn plan(&self, table: &Table, layout: &DegreeLayout) -> Result<Plan> {
        let Some(first) = table.head.get(self.preamble) else {
            return at_line(table.head[0].line, "no row of degrees follows this line");
        };
        let (degree, count) = (self.named(&DEGREE_NAMES), self.named(&COUNT_NAMES));
        let names_vertices = self.named(&VERTEX_NAMES).is_some();
        let one_row = table.complete && table.head.len() == self.preamble + 1;
        let column = match (layout, degree, count, &self.numeric[..]) {
            (DegreeLayout::List, ..) => return Ok(Plan::List),
            (DegreeLayout::Column(column), ..) => self.find_column(column, first.line)?,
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
                return at_line(
                    first.line,
                    format!(
                        "two numeric columns could be `degree count` or `vertex degree`; say which with --histogram or --column {}, or use --list if every number is a degree",
                        second + 1
                    ),
                );
            }
            _ => {
                return at_line(
                    first.line,
                    "it is not plain which numbers are degrees; name their column with --column, or use --histogram, or --list if every number is a degree",
                );
            }
        };
        // R writes the table of a vector as quoted values and their counts.
        let is_r_table = self.named(&["var1"]).is_some() && *layout == DegreeLayout::Detect;
        if is_r_table {
            return at_line(first.line, "this looks like a histogram; say --histogram or --column");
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

    fn find_column(&self, column: &str, line: u64) -> Result<usize> {
        let by_number =
            column.parse::<usize>().ok().filter(|number| (1..=self.width).contains(number));
        let by_name =
            || self.named(&[&plain_name(column)]).filter(|_| !plain_name(column).is_empty());
        by_number.map(|number| number - 1).or_else(by_name).ok_or_else(|| {
            let names = self.names.as_ref().map_or("no header".to_owned(), |names| {
                format!("the header {}", shown(&names.join(", ")))
            });
            Error::Parse {
                line,
                message: format!(
                    "there is no column {}: the file has {} columns and {names}",
                    shown(column),
                    self.width
                ),
            }
        })
    }

    /// A column headed like a name, else the first of text, else row names, else the other of two.
    fn name_column(&self, degree: usize) -> Option<NameColumn> {
        let row_names = self.named(&[""]).filter(|&column| column == 0);
        let first = usize::from(row_names.is_some());
        let text = (first..self.width.min(first + 2)).find(|column| {
            !self.numeric.contains(column) && (*column == first || self.width == first + 2)
        });
        let of_two = (self.width == 2 && degree == 1 && self.names.is_none()).then_some(0);
        let index = self
            .named(&VERTEX_NAMES)
            .or(text)
            .or(row_names)
            .or(of_two)
            .filter(|&index| index != degree)?;
        Some(NameColumn { index, may_be_row_numbers: Some(index) == row_names })
    }
}
