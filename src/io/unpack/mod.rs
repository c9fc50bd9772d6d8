//! Workbooks, archives and arrays, as the text of their one table.

mod archive;
mod array;
mod limits;
mod open;
mod rows;
mod watch;
mod workbook;

pub(super) use open::open;
