//! The columns of a table that are left out before anything else looks at its rows.

use super::row::Row;

#[derive(Default)]
pub(in crate::io) struct Skipped {
    /// Their places in the file, from 0 and in order.
    pub(super) columns: Vec<usize>,
    /// The line of a header that has no cell above the row names, as R writes it.
    pub(super) short_header: Option<u64>,
}

impl Skipped {
    #[inline]
    pub(in crate::io) fn leave_out(&self, row: &mut Row) {
        if !self.columns.is_empty() {
            let shift = usize::from(self.short_header == Some(row.line));
            row.retain(|place| self.columns.binary_search(&(place + shift)).is_err());
        }
    }

    /// The number in the file, from 1, of each of `width` columns that are left. Empty if all are.
    pub(in crate::io) fn numbers(&self, width: usize) -> Vec<usize> {
        let left = (0..).filter(|place| self.columns.binary_search(place).is_err());
        left.map(|place| place + 1).take(if self.columns.is_empty() { 0 } else { width }).collect()
    }
}
