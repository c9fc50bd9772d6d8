//! From bytes to lines, rows and headers, and back to bytes.

pub(super) mod decode;
pub(super) mod entities;
pub(super) mod header;
mod line_counts;
pub(super) mod lines;
pub(super) mod numbers;
pub(super) mod plain_numbers;
pub(super) mod row;
pub(super) mod sink;
mod skipped;
pub(super) mod table;
pub(super) mod xml;
