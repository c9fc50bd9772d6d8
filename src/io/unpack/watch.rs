//! A file in memory, in the hands of another crate: progress, cancellation and panics.

use std::cell::{Cell, RefCell};
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::panic::{self, AssertUnwindSafe};

use super::limits::{check_bytes, damaged};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::io::wording::at_line;

pub(super) const STAGE: &str = "unpacking";

/// The rest of a stream, but no more than `most` bytes.
pub(super) fn load(stream: impl Read, most: u64, control: &mut Control) -> Result<Vec<u8>> {
    let (mut stream, mut bytes, mut step) = (stream.take(most), Vec::new(), 1 << 14);
    loop {
        control.report(STAGE, 0.0)?;
        check_bytes(bytes.len() as u64)?;
        memory::reserve(&mut bytes, step)?;
        match stream.by_ref().take(step as u64).read_to_end(&mut bytes) {
            Ok(count) if count < step => return check_bytes(bytes.len() as u64).map(|()| bytes),
            Ok(_) => step = bytes.len().min(1 << 22),
            Err(error) => return at_line(1, format!("cannot be read: {error}")),
        }
    }
}

/// Tells a [`Control`] how far the readers of a file have come.
pub(super) struct Watch<'a> {
    report: RefCell<&'a mut dyn FnMut(f64) -> Result<()>>,
    read: Cell<u64>,
    expected: u64,
    is_cancelled: Cell<bool>,
}

impl Watch<'_> {
    /// Runs `work`, which is expected to read this many bytes of a `what`, such as "workbook".
    pub(super) fn over<T>(
        what: &str,
        expected: usize,
        control: &mut Control,
        work: impl FnOnce(&Watch) -> Result<T>,
    ) -> Result<T> {
        let report = &mut |fraction| control.report(STAGE, fraction);
        let watch = Watch {
            report: RefCell::new(report),
            read: Cell::new(0),
            expected: expected as u64,
            is_cancelled: Cell::new(false),
        };
        // calamine indexes the records of a file without checking their lengths.
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| work(&watch)));
        // A failed read may have been reworded, or passed over.
        if watch.is_cancelled.get() {
            return Err(Error::Cancelled);
        }
        outcome.unwrap_or_else(|_| Err(damaged(what, "a record makes no sense")))
    }

    pub(super) fn check(&self) -> Result<()> {
        let fraction = self.read.get() as f64 / self.expected as f64;
        if self.is_cancelled.get() || self.report.borrow_mut()(fraction).is_err() {
            self.is_cancelled.set(true);
            return Err(Error::Cancelled);
        }
        Ok(())
    }

    /// [`check`](Self::check), at one step of many.
    pub(super) fn tick(&self, step: usize) -> Result<()> {
        if step & 0xFFFF == 0xFFFF { self.check() } else { Ok(()) }
    }

    pub(super) fn reader(&self, bytes: &[u8]) -> impl Read + Seek {
        Watched(Cursor::new(bytes), self)
    }
}

struct Watched<'b, 'w, 'a>(Cursor<&'b [u8]>, &'w Watch<'a>);

impl Read for Watched<'_, '_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.check().map_err(|_| io::Error::other("cancelled"))?;
        // A piece may unpack to a thousand times its size before the next is asked for.
        let piece = buffer.len().min(1 << 13);
        let count = self.0.read(&mut buffer[..piece])?;
        self.1.read.set(self.1.read.get() + count as u64);
        Ok(count)
    }
}

impl Seek for Watched<'_, '_, '_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cancellation_outlasts_a_reader_that_passes_over_it() {
        let mut control = Control::new(|_| std::ops::ControlFlow::Break(()));
        let work = |watch: &Watch| Ok(watch.reader(b"cells").read(&mut [0]).is_ok());
        assert!(matches!(Watch::over("workbook", 5, &mut control, work), Err(Error::Cancelled)));
    }

    #[test]
    fn a_panic_becomes_a_refusal() {
        let work = |_: &Watch| -> Result<()> { panic!("out of bounds") };
        let error = Watch::over("workbook", 0, &mut Control::default(), work).unwrap_err();
        assert_eq!(error.message().kind(), "damaged_file");
    }
}
