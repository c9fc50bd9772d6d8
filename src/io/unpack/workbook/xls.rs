//! Excel's older `.xls`: a compound file, with a stream of records in it.
//!
//! A record has a type and a length of two bytes each, and then its data.

use std::io::{Cursor, Read, Seek, Write};

use calamine::{Xls, XlsError, XlsOptions};
use cfb::CompoundFile;

use super::scan::broken;
use crate::base::error::Result;
use crate::base::memory;
use crate::io::unpack::limits::{check_bytes, check_cells, check_room, locked, not_read};
use crate::io::unpack::watch::Watch;

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const CONTINUE: u16 = 0x003C;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00BD;
const STRINGS: u16 = 0x00FC;
const STRING_CELL: u16 = 0x00FD;
const BEGIN: u16 = 0x0809;
/// A number, a label, a flag or an error, a short number, and a label with fonts.
const OTHER_CELLS: [u16; 5] = [0x0203, 0x0204, 0x0205, 0x027E, 0x00D6];
/// Defined names, merged cells, and formulas that cells share. They bear on no value, and calamine
/// would copy them for each cell that refers to them.
const NEEDLESS: [u16; 4] = [0x0018, 0x00E5, 0x0221, 0x04BC];

/// Strikes the needless records out of `bytes`.
pub(super) fn open(bytes: &mut [u8], watch: &Watch) -> Result<Xls<impl Read + Seek>> {
    let size = bytes.len();
    let mut file = CompoundFile::open(Cursor::new(&mut *bytes)).map_err(broken)?;
    if file.is_stream("EncryptedPackage") {
        return Err(locked());
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or_else(|| not_read("an Office document, but no workbook"))?;
    let mut stream = file.open_stream(name).map_err(broken)?;
    if stream.len() > size as u64 {
        return Err(broken("it is shorter than it says"));
    }
    let mut records = memory::filled(stream.len() as usize, 0)?;
    stream.read_exact(&mut records).map_err(broken)?;
    let tally = Tally::of(&records, watch)?;
    check_room(tally.area.max(tally.listed), tally.text_bytes.max(size as u64))?;
    tally.needless.iter().for_each(|&at| records[at..at + 2].fill(0xFF));
    let written = stream.rewind().and_then(|()| stream.write_all(&records));
    written.and_then(|()| stream.flush()).map_err(broken)?;
    drop((stream, file, records));
    Xls::new_with_options(watch.reader(bytes), XlsOptions::default()).map_err(|error| match error {
        XlsError::Password => locked(),
        other => broken(other),
    })
}

/// A little-endian number, of as many of these bytes as there are.
fn number(data: &[u8], at: usize, size: usize) -> usize {
    data.iter().skip(at).take(size).rfold(0, |number, &byte| number << 8 | usize::from(byte))
}

/// The place, type and data of each whole record from `at` on.
fn records(stream: &[u8], mut at: usize) -> impl Iterator<Item = (usize, u16, &[u8])> {
    std::iter::from_fn(move || {
        let (head, rest) = stream.get(at..)?.split_at_checked(4)?;
        let record = (at, number(head, 0, 2) as u16, rest.get(..number(head, 2, 2))?);
        at += 4 + record.2.len();
        Some(record)
    })
}

/// What all the sheets come to.
#[derive(Default)]
struct Tally {
    area: u64,
    listed: u64,
    text_bytes: u64,
    /// The bytes of all records so far.
    passed: usize,
    string_sizes: Vec<u32>,
    needless: Vec<usize>,
}

impl Tally {
    fn of(stream: &[u8], watch: &Watch) -> Result<Self> {
        let (mut tally, mut sheets) = (Self::default(), Vec::new());
        for (at, kind, data) in records(stream, 0).take_while(|record| record.1 != END) {
            match kind {
                PASSWORD => return Err(locked()),
                SHEET => memory::push(&mut sheets, number(data, 0, 4))?,
                STRINGS => {
                    let more =
                        records(stream, at).skip(1).take_while(|record| record.1 == CONTINUE);
                    tally.string_sizes = string_sizes(data, more.map(|record| record.2))?;
                }
                _ if NEEDLESS.contains(&kind) => memory::push(&mut tally.needless, at)?,
                _ => {}
            }
        }
        for start in sheets {
            watch.check()?;
            tally.add_sheet(stream, start)?;
        }
        Ok(tally)
    }

    fn add_sheet(&mut self, stream: &[u8], start: usize) -> Result<()> {
        let (mut rows, mut columns, mut depth) = (0, 0, 0);
        for (at, kind, data) in records(stream, start) {
            self.passed += 4 + data.len();
            if self.passed > stream.len() {
                return Err(broken("its sheets overlap"));
            }
            let cells = match kind {
                NUMBERS => data.len().saturating_sub(6) / 6,
                _ => usize::from(
                    matches!(kind, FORMULA | STRING_CELL) || OTHER_CELLS.contains(&kind),
                ),
            };
            match kind {
                // A chart within a sheet has a beginning and an end of its own.
                BEGIN => depth += 1,
                END if depth > 1 => depth -= 1,
                END => {
                    self.area += rows as u64 * columns as u64;
                    return check_cells(self.area.max(self.listed));
                }
                _ if NEEDLESS.contains(&kind) => memory::push(&mut self.needless, at)?,
                STRING_CELL => {
                    let size = self.string_sizes.get(number(data, 6, 4));
                    let size = size.ok_or_else(|| broken("the text of a cell is missing"))?;
                    self.text_bytes += u64::from(*size);
                    check_bytes(self.text_bytes)?;
                }
                _ => {}
            }
            if cells > 0 && depth < 2 {
                self.listed += cells as u64;
                rows = rows.max(number(data, 0, 2) + 1);
                columns = columns.max(number(data, 2, 2) + cells);
            }
        }
        Err(broken("a sheet has no end"))
    }
}

/// The bytes that each shared string takes in the file. They run on through `more` records.
fn string_sizes<'a>(first: &'a [u8], mut more: impl Iterator<Item = &'a [u8]>) -> Result<Vec<u32>> {
    let cut = || broken("its strings are cut short");
    let (mut sizes, mut rest) = (Vec::new(), first.get(8..).ok_or_else(cut)?);
    loop {
        while rest.is_empty() {
            let Some(next) = more.next() else { return Ok(sizes) };
            rest = next;
        }
        let (mut letters, mut flags) = (number(rest, 0, 2), number(rest, 2, 1));
        // The lengths of the lists of fonts and of readings that follow the letters.
        let (fonts, readings) = (2 * (flags >> 3 & 1), 4 * (flags >> 2 & 1));
        let mut after = 4 * number(rest, 3, fonts) + number(rest, 3 + fonts, readings);
        rest = rest.get(3 + fonts + readings..).ok_or_else(cut)?;
        let mut size = 0;
        loop {
            let width = 1 + (flags & 1);
            let here = letters.min(rest.len() / width);
            (letters, size, rest) = (letters - here, size + here * width, &rest[here * width..]);
            if letters == 0 {
                break;
            }
            // Each record says anew how wide its letters are.
            let (first, next) = more.next().and_then(<[u8]>::split_first).ok_or_else(cut)?;
            (flags, rest) = (usize::from(*first), next);
        }
        while after > rest.len() {
            after -= rest.len();
            rest = more.next().ok_or_else(cut)?;
        }
        rest = &rest[after..];
        memory::push(&mut sizes, size as u32)?;
    }
}
