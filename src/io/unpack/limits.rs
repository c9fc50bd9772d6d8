//! How large a packed file may be, and the refusals that all kinds share.
//!
//! A few bytes can stand for a great many, so every size is counted before memory is taken for it.

use std::fmt::Display;

use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::io::wording::{say, shortened, shown};

/// For a file, for all that it unpacks to, and for the text in a workbook's cells.
pub(super) const MAX_BYTES: u64 = 1 << 30;
/// Counted from A1 to the last row and column in use: the longest sheet, 16 columns wide.
pub(super) const MAX_CELLS: u64 = 1 << 24;
/// A message names no more files or sheets than this.
const MOST_NAMED: usize = 8;

pub(super) fn check_bytes(bytes: u64) -> Result<()> {
    if bytes <= MAX_BYTES {
        return Ok(());
    }
    let sentence = "unpacked, this passes the limit of 1 GiB for a workbook, an archive or an array; \
                    save the table as plain text, which has no such limit";
    Err(Error::too_large(say("too_large", sentence)))
}

pub(super) fn check_cells(cells: u64) -> Result<()> {
    if cells <= MAX_CELLS {
        return Ok(());
    }
    let sentence = "this passes the limit of {limit} cells for a workbook, counted from A1 to the last \
                    row and column in use; clear any stray cell, or save the sheet as CSV";
    Err(Error::too_large(say("too_large", sentence).count("limit", MAX_CELLS)))
}

/// calamine would abort if memory ran out, so what it needs for these is asked for first.
pub(super) fn check_room(cells: u64, text_bytes: u64) -> Result<()> {
    // A value and a formula, in the list that grows and in the finished range.
    const BYTES_PER_CELL: u64 = 128;
    check_cells(cells)?;
    check_bytes(text_bytes)?;
    let bytes = usize::try_from(cells * BYTES_PER_CELL + 2 * text_bytes).unwrap_or(usize::MAX);
    memory::with_capacity::<u8>(bytes).map(|room| drop(std::hint::black_box(room)))
}

pub(super) fn damaged(what: &str, cause: impl Display) -> Error {
    let message = say("damaged_file", "this {what} is damaged or cut short: {cause}");
    Error::at_line(1, message.text("what", what).text("cause", shortened(&cause.to_string(), 120)))
}

/// `what` follows the words "this is", and ends in advice.
pub(super) fn not_read(what: impl Display) -> Error {
    Error::at_line(1, say("unsupported_format", "this is {what}").text("what", what))
}

pub(super) fn locked() -> Error {
    not_read("protected by a password; save it without one")
}

pub(super) fn listed<'a>(names: impl Iterator<Item = &'a str> + Clone) -> String {
    let first = names.clone().take(MOST_NAMED).map(shown).collect::<Vec<_>>().join(", ");
    match names.skip(MOST_NAMED).count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}
