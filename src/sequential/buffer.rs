//! Refilling buffers that are kept between samples.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// Items written between two checks for cancellation.
const CHUNK: usize = 1 << 16;

/// Empties `items` and makes room for `capacity` of them.
pub(super) fn clear<T>(items: &mut Vec<T>, capacity: usize) -> Result<()> {
    items.clear();
    if items.capacity() < capacity {
        *items = memory::with_capacity(capacity)?;
    }
    Ok(())
}

/// Appends `item(index)` until there are `len` items, for which [`clear`] has made room.
pub(super) fn grow<T>(
    items: &mut Vec<T>,
    len: usize,
    control: &mut Control,
    item: impl Fn(usize) -> T,
) -> Result<()> {
    debug_assert!(len <= items.capacity());
    while items.len() < len {
        let end = len.min((items.len() + 1).next_multiple_of(CHUNK));
        items.extend((items.len()..end).map(&item));
        control.tick(end - 1)?;
    }
    Ok(())
}
