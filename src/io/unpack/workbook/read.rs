//! From a workbook to the text of one of its sheets.

use std::io::{Read, Seek};

use calamine::{Data, DataRef, Reader};

use super::cells::{Cells, is_blank};
use super::choice::{Choice, choose};
use super::scan::{WHAT, broken};
use super::{ods, xls, xlsx};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::text::decode::Decoded;
use crate::io::unpack::watch::Watch;

#[derive(Clone, Copy)]
pub(in crate::io::unpack) enum Kind {
    Xlsx,
    Xls,
    Ods,
}

pub(in crate::io::unpack) fn read(
    mut bytes: Vec<u8>,
    kind: Kind,
    sheet: Option<&str>,
    control: &mut Control,
) -> Result<Decoded<'static>> {
    let passes = if matches!(kind, Kind::Ods) { 2 } else { 1 };
    Watch::over(WHAT, passes * bytes.len(), control, |watch| match kind {
        Kind::Xlsx => xlsx::read(&bytes, sheet, watch),
        Kind::Xls => whole(xls::open(&mut bytes, watch)?, sheet, watch),
        Kind::Ods => whole(ods::open(&bytes, watch)?, sheet, watch),
    })
}

/// For the kinds of which calamine holds every sheet in memory.
fn whole<Bytes: Read + Seek>(
    mut book: impl Reader<Bytes, Error: std::fmt::Display>,
    sheet: Option<&str>,
    watch: &Watch,
) -> Result<Decoded<'static>> {
    let sheets = book.sheets_metadata().to_vec();
    let Choice { name, warnings } = choose(&sheets, sheet, |name| {
        watch.check()?;
        let range = book.worksheet_range(name).map_err(broken)?;
        Ok(range.used_cells().any(|(_, _, value)| !is_blank(&borrowed(value))))
    })?;
    let range = book.worksheet_range(name).map_err(broken)?;
    drop(book);
    let (mut cells, (top, left)) = (Cells::default(), range.start().unwrap_or_default());
    for (step, (row, column, value)) in range.used_cells().enumerate() {
        watch.tick(step)?;
        cells.push((top + row as u32, left + column as u32), borrowed(value))?;
    }
    cells.into_text(name, warnings, watch)
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(time) => DataRef::DateTime(*time),
        Data::DateTimeIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::DurationIso(text) => DataRef::DurationIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
