//! The cells of one sheet, and how they are spelled.

use calamine::{CellErrorType, DataRef, ExcelDateTime};

use super::scan::broken;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::io::text::decode::{Decoded, Packing};
use crate::io::unpack::limits::{check_bytes, check_cells};
use crate::io::unpack::rows::Rows;
use crate::io::unpack::watch::Watch;
use crate::io::wording::shown;

/// A row and a column, from 0.
pub(super) type Place = (u32, u32);

/// The cells that hold something. Their text is borrowed until all of it is known to fit.
#[derive(Default)]
pub(super) struct Cells<'a> {
    cells: Vec<(Place, DataRef<'a>)>,
    /// The last row and the last column in use.
    corner: Place,
    text_bytes: u64,
}

fn text_of<'a>(value: &'a DataRef) -> Option<&'a str> {
    match value {
        DataRef::SharedString(text) => Some(text),
        DataRef::String(text) => Some(text),
        _ => None,
    }
}

/// A cell of nothing but spaces looks empty, and in a CSV file it would be.
pub(super) fn is_blank(value: &DataRef) -> bool {
    matches!(value, DataRef::Empty)
        || text_of(value).is_some_and(|text| text.trim_start().is_empty())
}

/// Such as `AB12`.
pub(super) fn address((row, column): Place) -> String {
    let (mut address, mut rest) = ((u64::from(row) + 1).to_string(), u64::from(column) + 1);
    while rest > 0 {
        address.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    address
}

impl<'a> Cells<'a> {
    pub(super) fn push(&mut self, place: Place, value: DataRef<'a>) -> Result<()> {
        self.text_bytes += text_of(&value).map_or(0, str::len) as u64;
        check_bytes(self.text_bytes)?;
        if is_blank(&value) {
            return Ok(());
        }
        self.corner = (self.corner.0.max(place.0), self.corner.1.max(place.1));
        check_cells((u64::from(self.corner.0) + 1).saturating_mul(u64::from(self.corner.1) + 1))?;
        // Only cells that share a place could outnumber the places.
        check_cells(self.cells.len() as u64)?;
        memory::push(&mut self.cells, (place, value))
    }

    /// Line numbers are row numbers. Empty columns on the left are left out, and rows are padded to
    /// one width, as a spreadsheet would save them.
    pub(super) fn into_text(
        mut self,
        sheet: &str,
        warnings: Vec<Message>,
        watch: &Watch,
    ) -> Result<Decoded<'static>> {
        self.cells.sort_unstable_by_key(|(place, _)| *place);
        if let Some(pair) = self.cells.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(broken(format!("the cell {} comes twice", address(pair[0].0))));
        }
        let left = self.cells.iter().map(|(place, _)| place.1).min().unwrap_or(0);
        let top = self.cells.first().map_or(0, |(place, _)| place.0);
        let (mut rows, mut cells) = (Rows::default(), self.cells.iter().enumerate().peekable());
        (0..top).try_for_each(|_| rows.end_row())?;
        for row in top..=self.corner.0 {
            let mut at = left;
            while let Some((step, (place, value))) = cells.next_if(|(_, cell)| cell.0.0 == row) {
                watch.tick(step)?;
                rows.end_cells((place.1 - at) as usize)?;
                spell(value, &mut rows)?;
                at = place.1;
            }
            rows.end_cells((self.corner.1 - at) as usize)?;
            rows.end_row()?;
        }
        let place = format!("the sheet {}", shown(sheet));
        Ok(rows.into_decoded(Packing { place, is_workbook: true, warnings, ..Packing::default() }))
    }
}

fn spell(value: &DataRef, rows: &mut Rows) -> Result<()> {
    match value {
        DataRef::Empty => Ok(()),
        DataRef::Int(number) => rows.whole(*number),
        DataRef::Float(number) => rows.real(*number),
        DataRef::Bool(flag) => rows.bare(if *flag { "TRUE" } else { "FALSE" }),
        DataRef::SharedString(text) => rows.text(text),
        DataRef::String(text)
        | DataRef::DurationIso(text)
        | DataRef::Error(CellErrorType::Other(text)) => rows.text(text),
        DataRef::DateTimeIso(text) => rows.text(text.strip_suffix("T00:00:00").unwrap_or(text)),
        DataRef::DateTime(time) => match iso(time) {
            Some(text) => rows.text(&text),
            None => rows.real(time.as_f64()),
        },
        DataRef::Error(error) => rows.text(&error.to_string()),
    }
}

/// ISO 8601, or none for a number that no spreadsheet could show as a date.
fn iso(time: &ExcelDateTime) -> Option<String> {
    /// The days up to the year 10000.
    const DAYS: f64 = 2_958_466.0;
    let days = Some(time.as_f64()).filter(|days| (0.0..DAYS).contains(days))?;
    let seconds = |whole: u64, millis: u64| match millis {
        0 => format!("{whole:02}"),
        _ => format!("{whole:02}.{millis:03}"),
    };
    if time.is_duration() {
        let millis = (days * 86_400_000.0).round() as u64;
        let (hours, minutes) = (millis / 3_600_000, millis / 60_000 % 60);
        return Some(format!(
            "PT{hours:02}H{minutes:02}M{}S",
            seconds(millis / 1000 % 60, millis % 1000)
        ));
    }
    let (year, month, day, hour, minute, second, millis) = time.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    let clock = format!("{hour:02}:{minute:02}:{}", seconds(second.into(), millis.into()));
    Some(match clock.as_str() {
        _ if days < 1.0 => clock,
        "00:00:00" => date,
        _ => format!("{date}T{clock}"),
    })
}
