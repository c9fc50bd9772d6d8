//! Allocation that fails with an error instead of aborting the process.
//!
//! Everything that grows with the input is allocated here.

use crate::base::control::Control;
use crate::base::error::{Error, Result};

/// An empty vector with room for `capacity` items.
pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| exhausted::<T>(capacity))?;
    advise_huge_pages(&mut items);
    Ok(items)
}

/// `len` copies of `value`.
pub(crate) fn filled<T: Clone>(len: usize, value: T) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, value);
    Ok(items)
}

/// A copy of `source`.
pub(crate) fn copied<T: Clone>(source: &[T]) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    items.extend_from_slice(source);
    Ok(items)
}

/// Touching fresh memory is slow enough that large arrays are written in pieces of this size.
const WATCHED_BYTES: usize = 4 << 20;

/// [`filled`], with checks for cancellation.
pub(crate) fn filled_watched<T: Clone>(
    len: usize,
    value: T,
    control: &mut Control,
) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    while items.len() < len {
        control.check()?;
        items.resize(len.min(items.len() + WATCHED_BYTES / size_of::<T>()), value.clone());
    }
    Ok(items)
}

/// Overwrites every item, with checks for cancellation.
pub(crate) fn refill<T: Clone>(items: &mut [T], value: T, control: &mut Control) -> Result<()> {
    for piece in items.chunks_mut(WATCHED_BYTES / size_of::<T>()) {
        control.check()?;
        piece.fill(value.clone());
    }
    Ok(())
}

/// [`copied`], with checks for cancellation.
pub(crate) fn copied_watched<T: Clone>(source: &[T], control: &mut Control) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    for piece in source.chunks(WATCHED_BYTES / size_of::<T>()) {
        control.check()?;
        items.extend_from_slice(piece);
    }
    Ok(items)
}

/// The items of an iterator that knows its length.
pub(crate) fn collect<T>(source: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut items = with_capacity(source.len())?;
    items.extend(source);
    Ok(items)
}

/// Makes room for `additional` more items, with amortised growth.
#[inline]
pub(crate) fn reserve<T>(items: &mut Vec<T>, additional: usize) -> Result<()> {
    items
        .try_reserve(additional)
        .map_err(|_| exhausted::<T>(items.len().saturating_add(additional)))
}

/// Empties a buffer and makes room in it for `capacity` items.
pub(crate) fn reuse<T>(items: &mut Vec<T>, capacity: usize) -> Result<()> {
    items.clear();
    if items.capacity() < capacity {
        *items = Vec::new();
        // Sizes that vary a little from one use to the next then fit.
        *items = with_capacity(capacity + capacity / 64)?;
    }
    Ok(())
}

/// Appends `item`.
#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

/// The error for a failed allocation of `count` items.
pub(crate) fn exhausted<T>(count: usize) -> Error {
    Error::OutOfMemory { bytes: count.saturating_mul(size_of::<T>()) }
}

/// Starts loading the cache line of `items[index]`. Any index is allowed.
#[inline(always)]
pub(crate) fn prefetch<T>(items: &[T], index: usize) {
    prefetch_address(items.as_ptr().wrapping_add(index));
}

#[inline(always)]
pub(crate) fn prefetch_address<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is a hint that never faults, whatever the address.
    unsafe {
        std::arch::x86_64::_mm_prefetch(address.cast(), std::arch::x86_64::_MM_HINT_T0);
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: as above.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly));
    }
    let _ = address;
}

/// Random access to a large array is otherwise dominated by page-table walks.
#[cfg(target_os = "linux")]
fn advise_huge_pages<T>(items: &mut Vec<T>) {
    const HUGE_PAGE: usize = 2 << 20;
    let base = items.as_mut_ptr().cast::<u8>();
    let skipped = base.addr().next_multiple_of(HUGE_PAGE) - base.addr();
    let bytes = (items.capacity() * size_of::<T>()).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if bytes > 0 {
        // SAFETY: the range lies inside the vector's allocation, and this advice leaves its
        // contents alone. A refusal only costs speed.
        unsafe { libc::madvise(base.add(skipped).cast(), bytes, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn advise_huge_pages<T>(_items: &mut Vec<T>) {}

/// Refuses, before anything is allocated, a graph that cannot fit in this machine's memory. The
/// system would otherwise grant the requests and kill the process when they are used.
pub(crate) fn check_room(vertices: u64, edges: u64) -> Result<()> {
    let needed = vertices.saturating_mul(16).saturating_add(edges.saturating_mul(8));
    if needed < 1 << 28 || needed <= physical_bytes() {
        return Ok(());
    }
    Err(Error::TooLarge(format!(
        "{vertices} vertices and {edges} edges need over {} MiB of memory; this machine has {}",
        needed >> 20,
        physical_bytes() >> 20
    )))
}

#[cfg(unix)]
pub(crate) fn physical_bytes() -> u64 {
    // SAFETY: `sysconf` only reads system settings.
    let (pages, size) =
        unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    u64::try_from(pages).map_or(u64::MAX, |pages| pages.saturating_mul(size as u64))
}

#[cfg(not(unix))]
pub(crate) fn physical_bytes() -> u64 {
    u64::MAX
}
