//! Whether a table is a matrix or an edge list, by its first rows.

use std::ops::Range;

use super::frame::{Cell, Frame};
use crate::io::columns::MAX_COLUMNS;
use crate::io::formats::edges::named_ends;
use crate::io::options::ReadOptions;
use crate::io::text::header::plain_name;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::Table;

/// How much a table looks like a matrix.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::io) enum Likeness {
    None,
    /// It has the cells of one, as many edge lists have.
    Faint,
    /// It would surely be one without a column of text.
    ButForText,
    /// It could as well be either.
    Even,
    /// It cannot sensibly be an edge list.
    Sure,
    /// Nor anything else.
    Binary,
}

/// The first rows, as numbers.
struct Grid {
    rows: Vec<Vec<f64>>,
    columns: usize,
    /// Whether these are all the rows.
    complete: bool,
}

impl Grid {
    /// It passes over a stray bad cell, and one column of text after the two that could be ends.
    fn of(data: &[Row], seen: Range<usize>, complete: bool) -> Option<(Self, Option<usize>)> {
        let bad_cells =
            |column: usize| data.iter().filter(|row| Cell::of(row.get(column)).is_none()).count();
        let is_remark =
            |column: usize| bad_cells(column) > 1 || (bad_cells(column) == 1 && data.len() < 3);
        let text_column = seen.clone().find(|&column| is_remark(column));
        let kept = seen.filter(|&column| Some(column) != text_column);
        if text_column.is_some_and(|column| column < 2)
            || kept.clone().count() < 2
            || kept.clone().map(bad_cells).sum::<usize>() > usize::from(data.len() > 2)
        {
            return None;
        }
        let numbers = |row: &Row| {
            kept.clone().map(|column| Cell::of(row.get(column)).map_or(1.0, Cell::number)).collect()
        };
        Some((
            Self { rows: data.iter().map(numbers).collect(), columns: kept.count(), complete },
            text_column,
        ))
    }

    fn column(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().map(move |row| row[column])
    }

    fn zeros_in(&self, column: usize) -> usize {
        self.column(column).filter(|&cell| cell == 0.0).count()
    }

    fn has_fraction_in(&self, column: usize) -> bool {
        self.column(column).any(|cell| cell.fract() != 0.0)
    }

    fn is_binary(&self) -> bool {
        self.rows.iter().flatten().all(|&cell| cell == 0.0 || cell == 1.0)
    }

    fn has_many_zeros(&self) -> bool {
        let zeros = self.rows.iter().flatten().filter(|&&cell| cell == 0.0).count();
        4 * zeros >= self.rows.len() * self.rows[0].len()
    }

    fn may_be_square(&self) -> bool {
        if self.complete {
            self.rows.len() == self.columns
        } else {
            self.rows.len() <= self.columns
        }
    }

    fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.rows.iter().enumerate().map(|(at, row)| row[at])
    }

    fn is_symmetric(&self) -> bool {
        self.diagonal().all(|cell| cell == self.rows[0][0])
            && (0..self.rows.len())
                .all(|row| (0..row).all(|column| self.rows[row][column] == self.rows[column][row]))
    }

    /// Whether the first two columns, as ends, would give a loop or a repeat.
    fn has_bad_edge(&self) -> bool {
        let rows = &self.rows;
        (0..rows.len()).any(|at| {
            rows[at][0] == rows[at][1] || rows[..at].iter().any(|row| row[..2] == rows[at][..2])
        })
    }

    /// As an edge list, the first two columns would be the ends.
    fn without_names(&self) -> Likeness {
        let (rows, columns) = (self.rows.len(), self.columns);
        let square = self.may_be_square();
        let is_hollow = square && self.diagonal().all(|cell| cell == 0.0);
        let empty_starts = self.rows.iter().filter(|row| row[..2] == [0.0; 2]).count();
        let is_sparse =
            self.has_many_zeros() && self.zeros_in(0).min(self.zeros_in(1)) * 10 >= rows;
        let has_fractions = self.has_fraction_in(0) || self.has_fraction_in(1);
        match columns {
            3.. if rows >= 3 && self.is_binary() => Likeness::Binary,
            3.. if rows >= 3 && square && (self.is_symmetric() || has_fractions) => Likeness::Sure,
            4.. if rows >= 3 && (is_hollow || has_fractions || 5 * empty_starts >= rows) => {
                Likeness::Sure
            }
            5.. if is_sparse && self.has_bad_edge() => Likeness::Sure,
            8.. if square && (self.complete || self.has_bad_edge()) => Likeness::Sure,
            3.. if is_hollow || (rows == 2 && self.is_binary() && self.has_bad_edge()) => {
                Likeness::Even
            }
            4.. if square || (is_sparse && rows > 1) => Likeness::Even,
            _ if columns > 2 || self.is_binary() => Likeness::Faint,
            _ => Likeness::None,
        }
    }

    /// As an edge list, the names would be the first ends and the first column the second.
    fn with_names(&self, has_header: bool, looks_exported: bool) -> Likeness {
        let has_zeros =
            self.zeros_in(0) > 0 && (1..self.rows[0].len()).any(|column| self.zeros_in(column) > 0);
        match self.columns {
            _ if self.rows.len() < 2 => Likeness::Faint,
            2.. if self.is_binary()
                && ((has_header && self.zeros_in(0) > 0) || self.columns > 2) =>
            {
                Likeness::Binary
            }
            2.. if self.has_fraction_in(0) => Likeness::Sure,
            3.. if looks_exported || (has_zeros && (has_header || self.has_many_zeros())) => {
                Likeness::Sure
            }
            3.. if self.may_be_square() && self.is_symmetric() => Likeness::Sure,
            3.. if self.complete || self.has_many_zeros() => Likeness::Even,
            _ if has_header && (looks_exported || has_zeros) => Likeness::Even,
            _ => Likeness::Faint,
        }
    }
}

/// Whether the names differ only in their numbers, as `site1` and `site2` do.
fn is_series(names: &[String]) -> bool {
    let stem = |name: &'_ str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    names.iter().all(|name| stem(name) == stem(&names[0]) && stem(name) != *name)
}

pub(in crate::io) fn likeness(table: &Table, options: &ReadOptions) -> Likeness {
    let frame = Frame::of(table, options);
    let (above, data) = table.head.split_at(frame.preamble.rows);
    let (first, columns) = (frame.first_column(), frame.width - frame.first_column());
    // Under a header, the last columns may be blank.
    let is_full =
        |row: &Row| row.len() == frame.width || (!above.is_empty() && row.cells == frame.width);
    let is_ragged = !frame.has_blanks && !data.iter().all(is_full);
    let heads_edges =
        |row: &Row| named_ends(row.iter()).is_some() || plain_name(row.get(2)) == "weight";
    if columns < 2 || data.is_empty() || above.iter().any(heads_edges) {
        return Likeness::None;
    }
    let Some((grid, text_column)) =
        Grid::of(data, first..first + columns.min(MAX_COLUMNS), table.complete)
    else {
        return Likeness::None;
    };
    let columns = columns - usize::from(text_column.is_some());
    let grid = Grid { columns, ..grid };
    if is_ragged {
        // A damaged matrix is best refused as a matrix.
        return if grid.is_binary() && columns > 3 && data.len() > 3 {
            Likeness::Sure
        } else {
            Likeness::None
        };
    }
    let names = frame.column_names();
    let has_same_names = frame.row_names
        && names.is_some_and(|names| {
            grid.may_be_square() && names.iter().zip(data).all(|(name, row)| name == row.get(0))
        });
    let are_words = frame.row_names && data.iter().any(|row| !is_numeric(row.get(0)));
    let are_distinct =
        (0..data.len()).all(|at| data[..at].iter().all(|row| row.get(0) != data[at].get(0)));
    let is_exported = frame.preamble.header.as_ref().is_some_and(|header| header.has_row_names());
    let likeness = match (frame.row_names, are_words) {
        (true, _) if !(are_distinct || (grid.is_binary() && columns > 3)) => return Likeness::None,
        (_, true) => grid.with_names(names.is_some(), is_exported || names.is_some_and(is_series)),
        // Numbers that stand under a name such as `id` may be first ends.
        (true, false) if !(is_exported || (columns > 2 && grid.is_binary())) => {
            match grid.zeros_in(0) {
                _ if columns < 4 || !grid.has_many_zeros() => Likeness::Faint,
                0 | 1 => Likeness::Even,
                _ => Likeness::Sure,
            }
        }
        _ => grid.without_names(),
    };
    // pandas numbers the rows and the columns of an edge list too.
    let is_named_alike =
        has_same_names && (data[0].get(0) != "0" || grid.diagonal().all(|cell| cell == 0.0));
    let likeness = match likeness {
        Likeness::Binary => likeness,
        _ if is_named_alike || columns > MAX_COLUMNS => Likeness::Sure,
        _ => likeness,
    };
    match text_column {
        None => likeness,
        Some(_) if likeness >= Likeness::Sure && columns > 2 => Likeness::ButForText,
        Some(_) => Likeness::None,
    }
}
