//! Set-up that is done on first use, and may fail or be cancelled.

use std::sync::OnceLock;

use crate::base::error::Result;

/// A failure leaves the cell empty. Threads that race each run `make`, which must give them the
/// same; none waits, so each can be cancelled.
pub(crate) fn get_or_try_init<T>(
    cell: &OnceLock<T>,
    make: impl FnOnce() -> Result<T>,
) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}
