//! Weights as numbers that other tools read: from decimal commas, and from NetworkX's dictionaries.

use std::borrow::Cow;

use super::attributes::Attributes;
use super::columns::is_weight_name;
use super::listing::Listing;
use super::wording::{excerpt, on_line, say};
use crate::base::error::Result;
use crate::base::message::Message;
use crate::graph::{Columns, Labels, OtherSpelling, is_absent, is_finite};

/// Gives the columns of a listing their converted spelling, if they need one.
pub(super) fn convert(listing: &mut Listing, delimiter: Option<char>) -> Result<()> {
    let converted = match expand_dictionaries(listing)? {
        None => with_decimal_points(listing, delimiter)?,
        expanded => expanded,
    };
    if let Some(converted) = converted {
        listing.columns = listing.columns.with_other_spelling(OtherSpelling::Converted(converted));
    }
    let warning = stray_text(listing);
    listing.warnings.extend(warning);
    Ok(())
}

/// One word among the weights makes them all text to other tools.
fn stray_text(listing: &Listing) -> Option<Message> {
    let columns = listing.columns.plain();
    let column = columns.weights().filter(|&column| is_weight_name(&columns.names()[column]))?;
    let is_plain = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    let is_text = |cell: &str| !is_plain(cell) && !is_absent(cell) && !is_finite(cell);
    let mut texts =
        columns.cells(column).iter().zip(&listing.lines).filter(|(cell, _)| is_text(cell));
    let (cell, &line) = texts.next()?;
    let is_told = listing.warnings.iter().any(|warning| warning.kind() == "decimals_or_thousands");
    (!is_told && 2 * (1 + texts.count()) < listing.lines.len()).then(|| {
        let message = say(
            "weight_not_number",
            "the weight `{text}` is not a number, so the column stays text",
        );
        on_line(line, message.text("text", excerpt(cell)))
    })
}

/// Whether `1,250` could be a whole number with a mark between its thousands.
fn may_be_thousands(cell: &str) -> bool {
    cell.trim_start_matches('-').split_once(',').is_none_or(|(high, low)| {
        low.len() == 3 && (1..=3).contains(&high.len()) && !high.starts_with('0')
    })
}

fn with_decimal_points(listing: &mut Listing, delimiter: Option<char>) -> Result<Option<Columns>> {
    let columns = &listing.columns;
    if !columns.spellings().any(|cells| cells.joined().contains(',')) {
        return Ok(None);
    }
    let mut has_commas = Vec::new();
    for (column, name) in columns.names().iter().enumerate() {
        let cells = columns.cells(column).iter().filter(|cell| !is_absent(cell));
        let is_decimal = |cell: &str| !cell.contains('.') && is_finite(&cell.replacen(',', ".", 1));
        // Between commas, a quoted `3,4` is as likely a list.
        let example = cells.clone().find(|cell| cell.contains(',')).filter(|_| {
            (delimiter != Some(',') || is_weight_name(name)) && cells.clone().all(is_decimal)
        });
        let doubtful =
            example.filter(|_| delimiter != Some(';') && cells.clone().all(may_be_thousands));
        if let Some(cell) = doubtful {
            let sentence =
                "`{text}` could hold decimals or thousands, so the column `{column}` stays text";
            let message = say("decimals_or_thousands", sentence).text("text", excerpt(cell));
            listing.warnings.push(message.text("column", excerpt(name)));
        }
        has_commas.push(example.is_some() && doubtful.is_none());
    }
    if !has_commas.contains(&true) {
        return Ok(None);
    }
    let mut converted = Vec::new();
    for (spelled, has_commas) in columns.spellings().zip(has_commas) {
        let mut cells = Labels::default();
        for cell in spelled.iter() {
            cells.push(&if has_commas {
                Cow::from(cell.replace(',', "."))
            } else {
                cell.into()
            })?;
        }
        converted.push(cells);
    }
    Ok(Some(Columns::of_cells(columns.names().iter().zip(converted))))
}

/// A Python literal at the start of a text, without its quotes, and what follows it.
fn literal(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let text = text.trim_start();
    // NumPy 2 shows its numbers as `np.float64(0.5)`.
    if let Some((inner, rest)) = text.strip_prefix("np.").and_then(|call| {
        let (function, argument) = call.split_once('(')?;
        let is_scalar = function.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let (inner, rest) = bare_literal(argument).filter(|_| is_scalar)?;
        Some((inner, rest.strip_prefix(')')?))
    }) {
        return Some((inner, rest));
    }
    bare_literal(text)
}

fn bare_literal(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let (mut depth, mut quote, mut escaped) = (0u32, None, false);
    let end = text.find(|c| {
        match (quote, c) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (None, '\'' | '"') => quote = Some(c),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}' | ',' | ':') if depth == 0 => return true,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        false
    })?;
    let (value, rest) = (text[..end].trim_end(), &text[end..]);
    let inner =
        ['\'', '"'].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote));
    let unescaped = |inner: &str| {
        let parts = inner.split("\\\\").map(|part| part.replace("\\'", "'").replace("\\\"", "\""));
        parts.collect::<Vec<_>>().join("\\").into()
    };
    Some((inner.map_or(value.into(), unescaped), rest))
}

/// The keys and values of `{'weight': 4, 'kind': 'x'}`.
fn entries(cell: &str) -> Option<Vec<[Cow<'_, str>; 2]>> {
    let (mut rest, mut entries) = (cell.strip_prefix('{')?, Vec::new());
    while rest.trim_start() != "}" {
        let (key, after_key) = literal(rest).filter(|(key, _)| !key.is_empty())?;
        let (value, after_value) = literal(after_key.strip_prefix(':')?)?;
        entries.push([key, value]);
        rest = after_value.strip_prefix(',').or((after_value == "}").then_some(after_value))?;
    }
    Some(entries)
}

fn expand_dictionaries(listing: &Listing) -> Result<Option<Columns>> {
    let columns = &listing.columns;
    if columns.names().len() != 1 || columns.row_count() == 0 {
        return Ok(None);
    }
    let mut attributes = Attributes::default();
    for (row, (cell, &line)) in columns.cells(0).iter().zip(&listing.lines).enumerate() {
        let Some(entries) = entries(cell) else { return Ok(None) };
        for [key, value] in entries {
            let Ok(column) = attributes.column(&key, line) else { return Ok(None) };
            attributes.set(row, column, &value)?;
        }
    }
    let rows = columns.row_count();
    let dictionaries = OtherSpelling::Dictionaries(columns.cells(0).select(0..rows)?);
    Ok(Some(attributes.finish(rows, listing.lines[rows - 1])?.with_other_spelling(dictionaries)))
}
