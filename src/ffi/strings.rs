//! Lists of text, which cross the ABI as arrays of C strings.

use std::ffi::c_char;

use super::boundary::{Outcome, slice, text};
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Labels;

/// An array of C strings, and the bytes that it points into.
pub(super) struct Strings {
    _bytes: Vec<u8>,
    starts: Vec<*const c_char>,
}

impl Strings {
    /// A NUL within a string is shown as `?`.
    pub(super) fn new<'a>(count: usize, string: impl Fn(usize) -> &'a str) -> Result<Self> {
        let size = (0..count).map(|index| string(index).len() + 1).sum();
        let (mut bytes, mut starts) = (memory::with_capacity(size)?, memory::with_capacity(count)?);
        for text in (0..count).map(&string) {
            bytes.extend(text.bytes().map(|byte| if byte == 0 { b'?' } else { byte }).chain([0]));
        }
        starts.extend(bytes.split_inclusive(|&byte| byte == 0).map(|text| text.as_ptr().cast()));
        Ok(Self { _bytes: bytes, starts })
    }

    #[cfg(feature = "io")]
    pub(super) fn len(&self) -> usize {
        self.starts.len()
    }

    /// NULL if there are none.
    #[cfg(feature = "io")]
    pub(super) fn array(&self) -> *const *const c_char {
        if self.starts.is_empty() { std::ptr::null() } else { self.starts.as_ptr() }
    }

    pub(super) fn get(&self, index: usize) -> *const c_char {
        self.starts.get(index).copied().unwrap_or(std::ptr::null())
    }
}

/// # Safety
/// `array` must be NULL or valid for `count` reads, and each item NULL or a C string.
pub(super) unsafe fn copied(
    array: *const *const c_char,
    count: usize,
    name: &str,
) -> Outcome<Labels> {
    let mut labels = Labels::default();
    // SAFETY: the caller's promise.
    for (index, &item) in unsafe { slice(array, count, name) }?.iter().enumerate() {
        // SAFETY: as above. The second reading only makes the message.
        labels.push(unsafe {
            text(item, name).or_else(|_| text(item, &format!("{name}[{index}]")))
        }?)?;
    }
    Ok(labels)
}
