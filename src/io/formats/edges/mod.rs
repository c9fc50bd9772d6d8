//! Edge lists: an edge a row, with any labels and any further columns.

mod doubts;
mod header;
mod layout;
mod read;
mod size_line;
mod write;

pub(in crate::io) use read::read;
pub(in crate::io) use write::{write, write_csv};
