//! The cells of a matrix, and the names around them.

use crate::io::judge::{CORNER_NAMES, Cell, Glimpse, Holder};
use crate::io::options::ReadOptions;
use crate::io::text::header::{Expected, Header, Preamble, VERTEX_NAMES, count_from, plain_name};
use crate::io::text::row::Row;
use crate::io::text::table::Table;

fn is_cell(text: &str) -> bool {
    Cell::of(text).is_some()
}

pub(super) struct Frame {
    pub(super) preamble: Preamble,
    pub(super) row_names: bool,
    /// The fields of a row, with its name.
    pub(super) width: usize,
    /// Whether zeros are left out, so that a row may end early.
    pub(super) has_blanks: bool,
    /// The number in the file of each column, if some are left out.
    pub(super) numbers: Vec<usize>,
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
    let is_binary_below = || data.iter().all(|row| row.iter().skip(1).all(Cell::is_binary));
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
            None => rows += usize::from(!has_header && !table.lines.is_array && next_is_header()),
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
        let numbers = table.skipped.numbers(width);
        let frame = Self { preamble, row_names: false, width, has_blanks, numbers };
        let row_names = options.row_names.unwrap_or_else(|| frame.glimpse(table).names_its_rows());
        Self { row_names, ..frame }
    }

    pub(super) fn glimpse<'a>(&'a self, table: &'a Table) -> Glimpse<'a> {
        let (header, rows) = (self.preamble.header.as_ref(), &table.head[self.preamble.rows..]);
        let is_array = table.lines.is_array && rows.iter().all(|row| is_cell(row.get(0)));
        Glimpse {
            holder: if is_array { Holder::Array } else { Holder::File },
            names: header.map_or(&[], |header| &header.names),
            rows,
            width: self.width,
            height: table.complete.then_some(rows.len()),
            has_row_names: header.is_some_and(Header::has_row_names),
            numbers: &self.numbers,
        }
    }

    pub(super) fn first_column(&self) -> usize {
        usize::from(self.row_names).min(self.width)
    }
}
