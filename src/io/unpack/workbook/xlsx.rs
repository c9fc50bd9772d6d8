//! Excel's `.xlsx` and `.xlsm`. Cells are read one by one, so stated dimensions do not matter.

use std::io::{Read, Seek};

use calamine::{CellErrorType, DataRef, Reader, Xlsx};
use quick_xml::events::Event;

use super::cells::{Cells, address, is_blank};
use super::choice::{Choice, choose};
use super::scan::{broken, events};
use crate::base::error::Result;
use crate::io::text::decode::Decoded;
use crate::io::unpack::archive;
use crate::io::unpack::limits::check_room;
use crate::io::unpack::watch::Watch;
use crate::io::wording::say;

pub(super) fn read(bytes: &[u8], sheet: Option<&str>, watch: &Watch) -> Result<Decoded<'static>> {
    check_shared_parts(bytes, watch)?;
    let mut book = Xlsx::new(watch.reader(bytes)).map_err(broken)?;
    let sheets = book.sheets_metadata().to_vec();
    let Choice { name, mut warnings } = choose(&sheets, sheet, |name| has_cells(&mut book, name))?;
    let mut reader = book.worksheet_cells_reader(name).map_err(broken)?;
    let (mut cells, mut uncalculated) = (Cells::default(), None);
    while let Some(mut cell) = reader.next_cell_with_formula_metadata().map_err(broken)? {
        // Left empty, it would pass for a zero.
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            uncalculated.get_or_insert((cell.pos, 0_u64)).1 += 1;
            cell.value = DataRef::Error(CellErrorType::NA);
        }
        cells.push(cell.pos, cell.value)?;
    }
    if let Some((first, count)) = uncalculated {
        let sentence = "the formula in {cell} was never calculated, and is read as #N/A (such cells: \
                        {count}); open the workbook in a spreadsheet, and save it";
        warnings
            .push(say("uncalculated", sentence).text("cell", address(first)).count("count", count));
    }
    cells.into_text(name, warnings, watch)
}

fn has_cells(book: &mut Xlsx<impl Read + Seek>, name: &str) -> Result<bool> {
    let mut reader = book.worksheet_cells_reader(name).map_err(broken)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(broken)? {
        if !is_blank(&cell.value) || (cell.formula.is_some() && cell.value == DataRef::Empty) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// calamine holds all strings and styles, and gives each style its own copy of a font and a format.
fn check_shared_parts(bytes: &[u8], watch: &Watch) -> Result<()> {
    const STYLE_BYTES: u64 = 512;
    let mut archive = archive::open(bytes, watch)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        let (name, size) = (part.name().map_err(broken)?.to_lowercase(), part.size());
        let is_styles = name.ends_with("styles.xml");
        if !is_styles && !name.ends_with("sharedstrings.xml") {
            continue;
        }
        let (mut strings, mut styles, mut longest) = (0, 0, 0);
        events(part, |event| {
            if let Event::Start(tag) = event {
                match tag.local_name().as_ref() {
                    "si" => strings += 1,
                    "xf" | "font" | "fill" | "border" | "numFmt" => styles += 1,
                    _ => {}
                }
                // The first tag is long with the names of schemas.
                longest = longest.max(if styles > 0 { tag.len() as u64 } else { 0 });
            }
            Ok(())
        })?;
        check_room(strings, size.max(styles * (STYLE_BYTES + longest)))?;
    }
    Ok(())
}
