//! The options that pick columns: those to leave out, and that of the weights.

use super::listing::Listing;
use super::options::ReadOptions;
use super::text::header::{column_named, plain_name};
use super::text::numbers::is_numeric;
use super::text::row::Row;
use super::text::table::Table;
use super::wording::{excerpt, refuse, say};
use crate::base::error::{Error, Result};
use crate::graph::Columns;

/// The places of the columns `3` or `2-5`, if the table has them.
fn numbered(wanted: &str, width: usize) -> Option<std::ops::Range<usize>> {
    let (first, last) = wanted.split_once('-').unwrap_or((wanted, wanted));
    let [first, last] = [first, last].map(|number| number.trim().parse::<usize>().ok());
    Some(first?.checked_sub(1)?..last?).filter(|range| !range.is_empty() && range.end <= width)
}

/// Leaves out columns of a table. Their names may stand in any of its first rows.
pub(super) fn skip_in_table(table: &mut Table, wanted: &[String]) -> Result<()> {
    let Some(top) = table.head.first().filter(|_| !wanted.is_empty()) else { return Ok(()) };
    let width = table.head.iter().map(|row| row.cells).max().unwrap_or(0);
    let comment = table.comment_as_row().filter(|row| row.len() == width);
    let first_full = table.head.iter().find(|row| row.len() > 1 && row.cells + 1 >= width);
    let header = first_full.unwrap_or(top);
    let below = table.head.iter().filter(|row| row.line > header.line);
    let is_short = header.cells + 1 == width && { below }.all(|row| row.len() == width);
    let short_header = is_short.then_some(header.line);
    let mut columns = Vec::new();
    for wanted in wanted {
        let place_in = |row: &Row| {
            let alike = || {
                row.iter()
                    .position(|name| !name.is_empty() && plain_name(name) == plain_name(wanted))
            };
            let place = row.iter().position(|name| name == wanted).or_else(alike)?;
            Some(place + usize::from(short_header == Some(row.line)))
        };
        let above = table.head.iter().take_while(|row| row.line <= header.line);
        let by_name =
            || comment.iter().chain(above).find_map(place_in).map(|place| place..place + 1);
        let Some(found) = numbered(wanted, width).or_else(by_name) else {
            let names: Vec<_> =
                comment.as_ref().unwrap_or(header).iter().map(str::to_owned).collect();
            let names = if header.is_wordy() || comment.is_some() { &names[..] } else { &[] };
            return column_named(names, width, &[], wanted)
                .map(drop)
                .or_else(|message| refuse(header.line, message));
        };
        columns.extend(found);
    }
    columns.sort_unstable();
    columns.dedup();
    if columns.len() == width {
        return refuse(header.line, say("unknown_column", "{skip_columns=} leaves no column"));
    }
    table.leave_out(columns, short_header)
}

/// The same for the attributes of a format that is no table.
pub(super) fn skip_attributes(listing: &mut Listing, wanted: &[String]) -> Result<()> {
    if wanted.is_empty() {
        return Ok(());
    }
    let names = [listing.columns.plain().names(), listing.vertex_columns.names()].concat();
    if let Some(unknown) = wanted.iter().find(|wanted| !names.contains(wanted)) {
        let sentence = "there is no attribute `{given}` for {skip_columns=}; the file has {names}";
        let names = if names.is_empty() {
            "none".into()
        } else {
            super::wording::shortened(&names.join(", "), 200)
        };
        return Err(Error::invalid(
            say("unknown_column", sentence).text("given", excerpt(unknown)).text("names", names),
        ));
    }
    let without =
        |columns: &Columns| columns.only(|column| !wanted.contains(&columns.names()[column]));
    (listing.columns, listing.vertex_columns) =
        (without(listing.columns.plain()), without(&listing.vertex_columns));
    Ok(())
}

/// Marks the column of weights that the options name, unless its reader has, and checks it.
pub(super) fn mark_weights(listing: &mut Listing, options: &ReadOptions) -> Result<()> {
    let Some(wanted) = &options.weight_column else { return Ok(()) };
    let columns = listing.columns.plain();
    let column = match listing.weights {
        Some(column) => column,
        None => {
            let numbers: Vec<_> = (3..).take(columns.names().len()).collect();
            let found = column_named(columns.names(), numbers.len(), &numbers, wanted);
            found.map_err(|message| {
                Error::invalid(
                    message.after(say("", "{weight_column=}: among the attributes of the edges ")),
                )
            })?
        }
    };
    let is_text = |cell: &str| {
        !cell.is_empty()
            && !is_numeric(cell)
            && !["true", "false"].iter().any(|word| cell.eq_ignore_ascii_case(word))
    };
    if let Some(row) = columns.cells(column).iter().position(is_text) {
        let message =
            say("not_a_number", "the weight `{text}` in the column `{column}` is not a number");
        let message = message.text("text", excerpt(columns.cells(column).get(row)));
        return refuse(
            listing.lines[row],
            message.text("column", excerpt(&columns.names()[column])),
        );
    }
    listing.columns = listing.columns.with_weights(column);
    Ok(())
}
