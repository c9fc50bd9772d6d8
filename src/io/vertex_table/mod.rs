//! A table of vertices beside the edges: their ids first, and then their attributes.

mod join;
mod placing;
mod rows;

use std::io;
use std::path::Path;

use super::listing::Listing;
use super::options::ReadOptions;
use super::source::Source;
use super::text::lines::Lines;
use super::text::table::Table;
use super::unused_options::unused;
use super::wording::{say, shortened, shown};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;

fn of_its_sheet(message: Message) -> Message {
    message.with_option_renamed("sheet", "vertex_sheet")
}

/// Says which file an error is about, as front ends name that of the graph.
fn in_table(error: Error, name: &str) -> Error {
    let opening = say("", "in the table of vertices {table}: ").text("table", name);
    let about = |message: Message| of_its_sheet(message).after(opening.clone());
    match error {
        Error::Parse { line, message } => {
            Error::at_line(line, about(Message::unpack(&message, "bad_line")))
        }
        Error::TooLarge(_) => Error::too_large(about(error.message())),
        Error::InvalidArgument(_) => Error::invalid(about(error.message())),
        Error::Io(cause) => io::Error::new(cause.kind(), format!("{opening}{cause}")).into(),
        other => other,
    }
}

fn add_from(
    listing: &mut Listing,
    path: &Path,
    name: &str,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<()> {
    // The other options describe the file of the graph.
    let (encoding, sheet) = (options.encoding.clone(), options.vertex_sheet.clone());
    let (decoded, _) = Source::path(path)
        .open(&ReadOptions { encoding, sheet, ..ReadOptions::default() }, control)?;
    let packing = decoded.packing.clone();
    let rows = join::join(listing, &mut Table::new(Lines::new(decoded), control)?, control)?;
    let named = |message: Message| of_its_sheet(message).in_file(name);
    listing.warnings.extend(packing.warnings.iter().cloned().chain(rows.warnings).map(named));
    listing.notes.extend(rows.notes.into_iter().map(named));
    if options.vertex_sheet.is_some() && !packing.is_workbook {
        listing.warnings.push(unused("vertex_sheet", "the table of vertices is no workbook"));
    }
    let base = path.file_name().map_or(name.into(), |base| base.to_string_lossy());
    listing.source += &format!(", with the vertices of {}{}", shown(&base), packing.whereabouts());
    Ok(())
}

/// Adds the vertices and attributes of the table that `options` name, if they name one.
pub(super) fn add(
    listing: &mut Listing,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<()> {
    let Some(path) = &options.vertices else {
        let warning = options
            .vertex_sheet
            .as_ref()
            .map(|_| unused("vertex_sheet", "there is no table of vertices"));
        listing.warnings.extend(warning);
        return Ok(());
    };
    let name = shortened(&path.to_string_lossy(), 4096);
    add_from(listing, path, &name, options, control).map_err(|error| in_table(error, &name))
}
