//! OpenDocument's `.ods`, in which a cell or a row may ask to be repeated any number of times.

use std::io::{Read, Seek};

use calamine::{Ods, OdsError, Reader};
use quick_xml::events::{BytesStart, Event};

use super::scan::{broken, events};
use crate::base::error::Result;
use crate::io::unpack::archive;
use crate::io::unpack::limits::{check_bytes, check_cells, check_room, locked, not_read};
use crate::io::unpack::watch::Watch;

/// calamine drops what lies beyond these, without a word.
const MAX_ROWS: u64 = 1 << 20;
const MAX_COLUMNS: u64 = 1 << 14;

pub(super) fn open(bytes: &[u8], watch: &Watch) -> Result<Ods<impl Read + Seek>> {
    let mut archive = archive::open(bytes, watch)?;
    events(archive.by_name("META-INF/manifest.xml").map_err(broken)?, |event| match event {
        Event::Start(tag) if tag.local_name().as_ref() == "encryption-data" => Err(locked()),
        _ => Ok(()),
    })?;
    let mut tally = Tally::default();
    events(archive.by_name("content.xml").map_err(broken)?, |event| tally.take(&event))?;
    check_room(tally.listed.max(tally.finished + tally.area()), tally.text_bytes)?;
    Ods::new(watch.reader(bytes)).map_err(|error| match error {
        OdsError::InvalidMime(_) => not_read("an OpenDocument file, but no spreadsheet"),
        other => broken(other),
    })
}

/// What all the sheets come to, with every repeat written out.
#[derive(Default)]
struct Tally {
    /// The area of the sheets that have ended.
    finished: u64,
    /// The cells that calamine lists on its way: also the empty ones, but for the last of a row.
    listed: u64,
    text_bytes: u64,
    /// The rows and columns of this sheet, up to the last in use.
    used: [u64; 2],
    /// The rows and columns up to the end of the current ones, and how often those are repeated.
    reached: [u64; 2],
    repeats: [u64; 2],
    /// The empty cells that are listed if another follows.
    pending: u64,
    is_in_cell: bool,
}

impl Tally {
    fn area(&self) -> u64 {
        self.used[0] * self.used[1]
    }

    fn take(&mut self, event: &Event) -> Result<()> {
        let is_cell = |name: &str| matches!(name, "table:table-cell" | "table:covered-table-cell");
        match event {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" if self.is_in_cell => Err(broken("a cell holds a table")),
                "table:table-row" => {
                    (self.reached[1], self.pending) = (0, 0);
                    self.advance(0, tag, "table:number-rows-repeated")
                }
                name if is_cell(name) => self.start_cell(tag),
                "text:s" => self.add_text(count(tag, "text:c")?),
                _ => self.add_text(1),
            },
            Event::End(tag) if is_cell(tag.name().as_ref()) => {
                self.is_in_cell = false;
                Ok(())
            }
            Event::End(tag) if tag.name().as_ref() == "table:table" => {
                self.finished += self.area();
                (self.used, self.reached) = Default::default();
                Ok(())
            }
            Event::Text(text) => self.add_text(text.len() as u64),
            Event::GeneralRef(name) => self.add_text(name.len() as u64),
            _ => Ok(()),
        }
    }

    fn advance(&mut self, axis: usize, tag: &BytesStart, attribute: &str) -> Result<()> {
        self.repeats[axis] = count(tag, attribute)?;
        self.reached[axis] = self.reached[axis].saturating_add(self.repeats[axis]);
        Ok(())
    }

    fn start_cell(&mut self, tag: &BytesStart) -> Result<()> {
        if std::mem::replace(&mut self.is_in_cell, true) {
            return Err(broken("a cell holds a cell"));
        }
        self.advance(1, tag, "table:number-columns-repeated")?;
        let (mut is_empty, mut text_bytes) = (true, 0);
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(broken)?;
            let key: &str = attribute.key.as_ref();
            if key.contains("value") || key == "table:formula" {
                is_empty = false;
                text_bytes += if key.ends_with("type") { 0 } else { attribute.value.len() as u64 };
            }
        }
        self.listed += std::mem::replace(&mut self.pending, self.repeats[1].min(MAX_COLUMNS));
        if !is_empty {
            self.listed += std::mem::take(&mut self.pending);
            check_cells(self.reached[0].saturating_mul(self.reached[1]))?;
            if self.reached[0] > MAX_ROWS || self.reached[1] > MAX_COLUMNS {
                return Err(not_read(
                    "a sheet of over 1048576 rows or 16384 columns; save it as CSV",
                ));
            }
            self.used = [self.reached[0], self.used[1].max(self.reached[1])];
        }
        check_cells(self.listed.max(self.finished + self.area()))?;
        self.add_text(text_bytes)
    }

    fn add_text(&mut self, bytes: u64) -> Result<()> {
        let copies =
            if self.is_in_cell { self.repeats[0].saturating_mul(self.repeats[1]) } else { 0 };
        self.text_bytes = self.text_bytes.saturating_add(bytes.saturating_mul(copies));
        check_bytes(self.text_bytes)
    }
}

/// The value of an attribute that counts from 1, and is 1 if it is missing.
fn count(tag: &BytesStart, attribute: &str) -> Result<u64> {
    let Some(found) = tag.try_get_attribute(attribute).map_err(broken)? else { return Ok(1) };
    let count = found.value.parse().map(|count: u64| count.max(1));
    count.map_err(|_| broken(format!("`{attribute}` is no count")))
}
