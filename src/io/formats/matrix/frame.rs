//! The cells of a matrix, and the names around them.

use crate::graph::is_missing;
use crate::io::options::ReadOptions;
use crate::io::text::header::{
    Expected, Header, Preamble, VERTEX_NAMES, are_numbered, count_from, plain_name,
};
use crate::io::text::numbers::value;
use crate::io::text::row::Row;
use crate::io::text::table::Table;

/// The usual names of the first column, besides those of vertices.
const CORNER_NAMES: [&str; 8] =
    ["species", "site", "sites", "sample", "plot", "taxon", "rowname", "rownames"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell {
    Number(f64),
    Empty,
    /// `NA`, or a dash.
    Missing,
}

impl Cell {
    #[inline]
    pub(super) fn of(text: &str) -> Option<Self> {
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

    pub(super) fn number(self) -> f64 {
        if let Self::Number(number) = self { number } else { 0.0 }
    }
}

fn is_cell(text: &str) -> bool {
    Cell::of(text).is_some()
}

fn is_binary(text: &str) -> bool {
    Cell::of(text).is_some_and(|cell| cell.number() == 0.0 || cell.number() == 1.0)
}

pub(super) struct Frame {
    pub(super) preamble: Preamble,
    pub(super) row_names: bool,
    /// The fields of a row, with its name.
    pub(super) width: usize,
    /// Whether zeros are left out, so that a row may end early.
    pub(super) has_blanks: bool,
}

/// Whether a row of numbers names the columns of the rows below it.
fn is_header_of_numbers(row: &Row, data: &[Row], complete: bool) -> bool {
    let Some(next) = data.first() else { return false };
    let names = || row.iter().skip(1);
    let mut sorted: Vec<_> = names().collect();
    sorted.sort_unstable();
    if sorted.first().is_none_or(|first| first.is_empty())
        || sorted.windows(2).any(|pair| pair[0] == pair[1])
    {
        return false;
    }
    let (corner, width) = (row.get(0), row.len());
    let is_binary_below = || data.iter().all(|row| row.iter().skip(1).all(is_binary));
    let is_quoted_alone = row.quoted(width - 1) && !next.quoted(next.len() - 1);
    let is_above_names = data.iter().all(|row| !row.get(0).is_empty())
        && ((corner.is_empty() && width > 2)
            || (width + 1 == next.len() && (next.quoted(0) || !is_cell(next.get(0)))));
    let counts = width > 2 && [0, 1].iter().any(|&first| count_from(first, row.iter()));
    let plain = plain_name(corner);
    is_quoted_alone
        || is_above_names
        || (counts && (width >= 8 || is_binary_below() || (complete && data.len() == width)))
        || VERTEX_NAMES[..5].contains(&plain.as_str())
        || CORNER_NAMES.contains(&plain.as_str())
        || (!is_cell(corner)
            && width > 3
            && (is_binary_below() || names().zip(data).all(|(name, row)| name == row.get(0))))
}

impl Frame {
    pub(super) fn of(table: &Table, options: &ReadOptions) -> Self {
        let (head, width) = (&table.head, table.width());
        let is_words = |row: &Row| {
            let misfits = row.len() != width && (row.len() == 1 || !table.is_delimited());
            !row.iter().skip(1).all(is_cell)
                || (row.is_wordy() && misfits)
                || (width == 1 && !is_cell(row.get(0)))
        };
        let mut rows = head.iter().take_while(|row| is_words(row)).count();
        // Below a header, a lone word is an empty row, and a row with numbers has a bad cell.
        let is_data = |row: &Row| {
            (row.len() == 1 && table.is_delimited())
                || 2 * row.iter().skip(1).filter(|text| is_cell(text)).count()
                    >= row.len().max(2) - 1
        };
        if let Some(header) =
            head[..rows].iter().position(|row| row.len() + 1 >= width && row.len() > 1)
        {
            rows =
                header + 1 + head[header + 1..rows].iter().take_while(|row| !is_data(row)).count();
        }
        let has_header = rows > 0
            && head[rows - 1].len() + 1 >= width
            && (head[rows - 1].len() > 1 || width == 1);
        let next_is_header = || {
            head.get(rows)
                .is_some_and(|row| is_header_of_numbers(row, &head[rows + 1..], table.complete))
        };
        match options.header {
            Some(false) => rows -= usize::from(has_header && head[rows - 1].len() == width),
            Some(true) => rows = head.len().min(rows + usize::from(!has_header)),
            None => rows += usize::from(!has_header && next_is_header()),
        }
        let data = &head[rows..];
        let cells = || data.iter().flat_map(|row| row.iter().skip(1));
        let has_blanks =
            table.is_delimited() && !cells().any(|cell| Cell::of(cell) == Some(Cell::Number(0.0)));
        let widest = |row: &Row| if has_blanks && rows == 0 { row.cells } else { row.len() };
        let mut width = match table.is_delimited() {
            true => data.iter().map(widest).max().unwrap_or(0),
            false => width,
        };
        let above =
            rows.checked_sub(1).map(|at| &head[at]).filter(|_| options.header != Some(false));
        if table.is_delimited() {
            width = width.max(above.map_or(0, Row::len));
        }
        let expected =
            Expected { width, is_header: &|_| false, otherwise: rows, holds_numbers: true };
        let mut preamble = Preamble::of(table, &expected);
        if options.row_names == Some(true)
            && let Some(row) = above.filter(|row| row.len() + 1 == width)
        {
            preamble.header = Some(Header::new(row, true));
        }
        preamble.header = preamble.header.filter(|_| above.is_some());
        let names_rows = |header: &Header| {
            let plain = plain_name(&header.names[0]);
            header.has_row_names()
                || (data.len() > 3 && width > 3 && are_numbered(data))
                || VERTEX_NAMES[..5].contains(&plain.as_str())
                || (CORNER_NAMES.contains(&plain.as_str())
                    && !data.iter().all(|row| is_binary(row.get(0))))
                || (data.len() > 1
                    && header.names[1..].iter().zip(data).all(|(name, row)| name == row.get(0))
                    && width > 2)
        };
        let row_names = options.row_names.unwrap_or_else(|| {
            let are_quoted = data.iter().any(|row| row.quoted(0) && !row.quoted(row.len() - 1));
            let are_words = 2 * data.iter().filter(|row| !is_cell(row.get(0))).count() > data.len();
            are_quoted || are_words || preamble.header.as_ref().is_some_and(names_rows)
        });
        Self { preamble, row_names, width, has_blanks }
    }

    pub(super) fn first_column(&self) -> usize {
        usize::from(self.row_names).min(self.width)
    }

    pub(super) fn column_names(&self) -> Option<&[String]> {
        self.preamble.header.as_ref().and_then(|header| header.names.get(self.first_column()..))
    }
}
