//! Whether the rows and the columns of a matrix are the same vertices, and which are none at all.

use hashbrown::HashMap;
use unicode_normalization::UnicodeNormalization;

use super::glimpse::{Cell, Glimpse, Holder};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Labels, listed};
use crate::io::text::header::plain_name;
use crate::io::wording::{excerpt, say};

const DESCRIPTOR_NAMES: [&str; 12] = [
    "latitude",
    "longitude",
    "lat",
    "lon",
    "long",
    "year",
    "month",
    "date",
    "elevation",
    "altitude",
    "depth",
    "area",
];

/// How the names of the columns of a square matrix compare with those of its rows.
pub(in crate::io) enum Axes {
    /// The row of the same name as each column.
    Same(Vec<u32>),
    /// The first column and row that differ.
    Differ([String; 2]),
}

/// A name, as it is once R has made it fit for a data frame.
fn blurred(name: &str, ignores_case: bool) -> String {
    let plain: String = name.nfc().filter(|letter| letter.is_alphanumeric()).collect();
    let rest =
        plain.strip_prefix('X').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let plain = rest.unwrap_or(&plain);
    if ignores_case { plain.to_lowercase() } else { plain.to_owned() }
}

/// The row of each column, if the names match one to one once they are `spelled`.
fn places(
    rows: &Labels,
    columns: &Labels,
    spelled: impl Fn(&str) -> String,
) -> Result<Option<Vec<u32>>> {
    let mut known = HashMap::new();
    known.try_reserve(rows.len()).map_err(|_| memory::exhausted::<(String, u32)>(rows.len()))?;
    known.extend(rows.iter().map(&spelled).zip(0u32..));
    let places = memory::collect(
        columns.iter().map(|name| known.remove(&spelled(name)).unwrap_or(u32::MAX)),
    )?;
    Ok((!places.contains(&u32::MAX)).then_some(places))
}

impl Axes {
    pub(in crate::io) fn names_differ([column, row]: [String; 2]) -> Message {
        let sentence = "the column `{column}` and the row `{row}` have different names; if rows and columns are two sides, read the matrix with {bipartite=true}";
        say("names_differ", sentence).text("column", column).text("row", row)
    }

    /// For as many rows as columns. People who type a file may not keep to one case.
    pub(in crate::io) fn of(rows: &Labels, columns: &Labels, ignores_case: bool) -> Result<Self> {
        let blurred = |name: &str| blurred(name, ignores_case);
        if rows != columns
            && let Some(places) = places(rows, columns, str::to_owned)?
        {
            return Ok(Self::Same(places));
        }
        let differs = |&(place, (column, row)): &(usize, (&str, &str))| {
            column != row && {
                let [column, row] = [column, row].map(blurred);
                column != row
                    && column.strip_prefix(['x', 'X']) != Some(&row)
                    && !column.eq_ignore_ascii_case(&format!("v{}", place + 1))
            }
        };
        Ok(match columns.iter().zip(rows.iter()).enumerate().find(differs) {
            None => Self::Same(memory::collect(0..rows.len() as u32)?),
            Some((_, (column, row))) => places(rows, columns, blurred)?
                .map_or_else(|| Self::Differ([column, row].map(excerpt)), Self::Same),
        })
    }
}

/// A warning if the last row or column of a matrix has this name.
pub(in crate::io) fn totals(name: &str) -> Option<Message> {
    let sentence = "`{text}` is read as a vertex, but looks like the totals of the matrix";
    ["total", "totals", "sum", "grandtotal"]
        .contains(&plain_name(name).as_str())
        .then(|| say("totals", sentence).text("text", excerpt(name)))
}

/// A warning of columns that describe the rows, such as the position of a site among its species.
/// They have a usual name, or the only fractions in a matrix of counts; and next to no zeros.
pub(in crate::io) fn descriptors(table: &Glimpse, first: usize) -> Option<Message> {
    let seen = first..table.width.min(table.rows.iter().map(|row| row.cells).max()?);
    let cells = |column| {
        table.rows.iter().map(move |row| Cell::of(row.get(column)).map_or(0.0, Cell::number))
    };
    let is_full =
        |column| 10 * cells(column).filter(|&cell| cell == 0.0).count() <= table.rows.len();
    let fractional: Vec<_> =
        seen.clone().filter(|&at| cells(at).any(|cell| cell.fract() != 0.0)).collect();
    let are_counts = table.rows.len() > 2
        && 2 * fractional.len() < seen.len()
        && fractional.iter().all(|&column| is_full(column))
        && 2 * seen.clone().filter(|&column| is_full(column)).count() <= seen.len();
    let is_plain = |&column: &usize| {
        is_full(column)
            && (DESCRIPTOR_NAMES.contains(&plain_name(table.name(column)).as_str())
                || (are_counts && fractional.contains(&column)))
    };
    let plain: Vec<_> = seen.clone().filter(is_plain).collect();
    let leading =
        seen.clone().take_while(|&column| is_full(column)).filter(|at| plain.contains(at)).last();
    let columns: Vec<_> = seen.filter(|at| Some(*at) <= leading || plain.contains(at)).collect();
    let names: Vec<_> = columns
        .iter()
        .map(|&column| match table.name(column) {
            "" => table.number(column).to_string(),
            name => name.to_owned(),
        })
        .collect();
    let names = listed(&names.iter().map(String::as_str).collect::<Vec<_>>());
    let message = match table.holder {
        _ if columns.is_empty() => return None,
        Holder::File => {
            let sentence = "some columns are read as vertices, but seem to describe the rows: {columns}; {skip_columns} leaves them out";
            say("descriptive_columns", sentence).setting("skip_columns", table.keys(&columns))
        }
        _ => {
            let sentence = "some columns are read as vertices, but seem to describe the rows: {columns}; if so, leave them out";
            say("descriptive_columns", sentence)
        }
    };
    Some(message.text("columns", names))
}
