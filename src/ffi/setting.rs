//! Options by name, with their values as text, so that a new one needs no new export.

use std::ffi::c_char;

use super::boundary::{Outcome, text};
use crate::base::options::Options;

/// # Safety
/// `name` and `value` must each be NULL or a C string.
pub(super) unsafe fn apply<T: Options>(
    mut options: T,
    name: *const c_char,
    value: *const c_char,
) -> Outcome<T> {
    // SAFETY: the caller's promise.
    let (name, value) = unsafe { (text(name, "name")?, text(value, "value")?) };
    options.set(name, value)?;
    Ok(options)
}
