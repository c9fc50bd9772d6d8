//! Brings a table before the judge, as the matrix that it may be.

use super::frame::Frame;
use crate::base::error::Result;
use crate::io::judge::{Cell, Ruling, is_distinct, rule_on_form};
use crate::io::options::ReadOptions;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::Table;

pub(in crate::io) fn ruling(table: &Table, options: &ReadOptions) -> Ruling {
    let frame = Frame::of(table, options);
    let glimpse = frame.glimpse(table);
    // Under a header, the last columns may be blank.
    let is_full = |row: &Row| {
        row.len() == frame.width || (frame.preamble.rows > 0 && row.cells == frame.width)
    };
    if frame.has_blanks || glimpse.rows.iter().all(is_full) {
        return rule_on_form(&glimpse, frame.row_names, options);
    }
    // A damaged matrix is best refused as a matrix.
    let is_binary =
        glimpse.rows.iter().all(|row| row.iter().skip(frame.first_column()).all(Cell::is_binary));
    let is_large = frame.width - frame.first_column() > 3 && glimpse.rows.len() > 3;
    if is_binary && is_large { Ruling::Matrix } else { Ruling::Edges }
}

/// Leaves out the numbers of the rows where their names stand beside them, under two empty cells.
pub(in crate::io) fn settle_two_name_columns(table: &mut Table) -> Result<()> {
    let [header, data @ ..] = &table.head[..] else { return Ok(()) };
    let are_numbers = |column| data.iter().all(|row| is_numeric(row.get(column)));
    let is_such = header.len() > 4
        && data.len() > 2
        && header.iter().enumerate().all(|(column, name)| name.is_empty() == (column < 2))
        && (0..2).all(|column| is_distinct(data, column))
        && are_numbers(0) != are_numbers(1)
        && data.iter().all(|row| row.iter().skip(2).all(|cell| Cell::of(cell).is_some()));
    if is_such { table.leave_out(vec![usize::from(are_numbers(1))], None) } else { Ok(()) }
}
