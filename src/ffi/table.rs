//! Tables, by the position of a column.

use std::ffi::{CString, c_char};

use super::boundary::{c_string, free};
use super::report::{DEGSEQ_FIELD_NONE, DEGSEQ_FIELD_REAL, DEGSEQ_FIELD_TEXT};
use super::strings::Strings;
use crate::analysis::{Column, Table};
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{ColumnKind, Columns};

/// Named columns of equal length, each of real numbers or of text. It never changes. The call that
/// gives a table lists its columns; find them by name, since later versions may add more.
pub struct degseq_table {
    rows: usize,
    columns: Vec<(CString, Cells)>,
}

enum Cells {
    Reals(Vec<f64>),
    Texts(Strings),
}

impl degseq_table {
    pub(super) fn new(table: Table) -> Result<Self> {
        let (rows, mut columns) = (table.row_count(), Vec::new());
        for (name, column) in table.into_columns() {
            let cells = match column {
                Column::Real(cells) => Cells::Reals(cells),
                Column::Text(cells) => Cells::Texts(Strings::new(rows, |row| cells[row])?),
            };
            columns.push((c_string(name), cells));
        }
        Ok(Self { rows, columns })
    }

    pub(super) fn of_columns(source: &Columns) -> Result<Self> {
        let (rows, mut columns) = (source.row_count(), Vec::new());
        for (column, name) in source.names().iter().enumerate() {
            let cells = match source.kind(column) {
                ColumnKind::Numbers => Cells::Reals(memory::copied(source.numbers(column)?)?),
                _ => Cells::Texts(Strings::new(rows, |row| source.cells(column).get(row))?),
            };
            columns.push((c_string(name), cells));
        }
        Ok(Self { rows, columns })
    }
}

fn column_at(table: Option<&degseq_table>, column: usize) -> Option<&Cells> {
    table?.columns.get(column).map(|(_, cells)| cells)
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_row_count(table: Option<&degseq_table>) -> usize {
    table.map_or(0, |handle| handle.rows)
}

/// The number of columns.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_count(table: Option<&degseq_table>) -> usize {
    table.map_or(0, |handle| handle.columns.len())
}

/// The name of a column, borrowed; NULL if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_name(
    table: Option<&degseq_table>,
    column: usize,
) -> *const c_char {
    let found = table.and_then(|handle| handle.columns.get(column));
    found.map_or(std::ptr::null(), |(name, _)| name.as_ptr())
}

/// DEGSEQ_FIELD_REAL, DEGSEQ_FIELD_TEXT, or DEGSEQ_FIELD_NONE if there is no such column.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_type(table: Option<&degseq_table>, column: usize) -> i32 {
    match column_at(table, column) {
        Some(Cells::Reals(_)) => DEGSEQ_FIELD_REAL,
        Some(Cells::Texts(_)) => DEGSEQ_FIELD_TEXT,
        None => DEGSEQ_FIELD_NONE,
    }
}

/// The numbers of a column, borrowed, one for each row; NaN stands for one that is undefined. NULL
/// if there is no such column, it holds text, or there are no rows.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_reals(table: Option<&degseq_table>, column: usize) -> *const f64 {
    match column_at(table, column) {
        Some(Cells::Reals(cells)) if !cells.is_empty() => cells.as_ptr(),
        _ => std::ptr::null(),
    }
}

/// The text of one cell, borrowed. NULL if there is no such cell, or it holds a number.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_text(
    table: Option<&degseq_table>,
    column: usize,
    row: usize,
) -> *const c_char {
    match column_at(table, column) {
        Some(Cells::Texts(cells)) => cells.get(row),
        _ => std::ptr::null(),
    }
}

/// Frees a table, with everything borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_table_free(table: *mut degseq_table) {
    // SAFETY: the contract of the header.
    unsafe { free(table) }
}
