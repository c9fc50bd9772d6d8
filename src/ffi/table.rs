//! Tables, by the position of a column.

use std::ffi::{CString, c_char};

use super::boundary::free;
use super::report::{DEGSEQ_FIELD_NONE, DEGSEQ_FIELD_REAL, DEGSEQ_FIELD_TEXT};
use crate::analysis::{Column, Table};

/// Named columns of equal length, each of real numbers or of text. It never changes. The call that
/// gives a table lists its columns; find them by name, since later versions may add more.
pub struct degseq_table {
    table: Table,
    names: Vec<CString>,
    /// Text cells are names of metrics and the like, so there are few different ones.
    words: Vec<CString>,
}

impl From<Table> for degseq_table {
    fn from(table: Table) -> Self {
        let c_string = |text: &str| CString::new(text).unwrap_or_default();
        let mut words: Vec<CString> = Vec::new();
        for (_, column) in table.columns() {
            let Column::Text(cells) = column else { continue };
            for cell in cells {
                if !words.iter().any(|word| word.as_bytes() == cell.as_bytes()) {
                    words.push(c_string(cell));
                }
            }
        }
        let names = table.columns().iter().map(|(name, _)| c_string(name)).collect();
        Self { table, names, words }
    }
}

fn column_at(table: Option<&degseq_table>, column: usize) -> Option<&Column> {
    table?.table.columns().get(column).map(|(_, cells)| cells)
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_row_count(table: Option<&degseq_table>) -> usize {
    table.map_or(0, |handle| handle.table.row_count())
}

/// The number of columns.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_count(table: Option<&degseq_table>) -> usize {
    table.map_or(0, |handle| handle.names.len())
}

/// The name of a column, borrowed; NULL if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_name(
    table: Option<&degseq_table>,
    column: usize,
) -> *const c_char {
    table.and_then(|handle| handle.names.get(column)).map_or(std::ptr::null(), |name| name.as_ptr())
}

/// DEGSEQ_FIELD_REAL, DEGSEQ_FIELD_TEXT, or DEGSEQ_FIELD_NONE if there is no such column.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_column_type(table: Option<&degseq_table>, column: usize) -> i32 {
    match column_at(table, column) {
        Some(Column::Real(_)) => DEGSEQ_FIELD_REAL,
        Some(Column::Text(_)) => DEGSEQ_FIELD_TEXT,
        None => DEGSEQ_FIELD_NONE,
    }
}

/// The numbers of a column, borrowed, one for each row; NaN stands for one that is undefined. NULL
/// if there is no such column, it holds text, or there are no rows.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_table_reals(table: Option<&degseq_table>, column: usize) -> *const f64 {
    match column_at(table, column) {
        Some(Column::Real(cells)) if !cells.is_empty() => cells.as_ptr(),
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
    let find = || {
        let Column::Text(cells) = column_at(table, column)? else { return None };
        let cell = cells.get(row)?.as_bytes();
        table?.words.iter().find(|word| word.as_bytes() == cell)
    };
    find().map_or(std::ptr::null(), |word| word.as_ptr())
}

/// Frees a table, with everything borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_table_free(table: *mut degseq_table) {
    // SAFETY: the contract of the header.
    unsafe { free(table) }
}
