//! Text and typed values as GraphML and GEXF write them.

use std::borrow::Cow;

use crate::graph::{ColumnKind, Columns, is_absent};

/// Text as it stands in an element, or between double quotes.
#[inline]
pub(super) fn escaped(text: &str) -> Cow<'_, str> {
    let is_special =
        |c: char| matches!(c, '&' | '<' | '>' | '"' | '\0'..' ' | '\u{FFFE}' | '\u{FFFF}');
    if !text.contains(is_special) {
        return text.into();
    }
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\t' | '\n' | '\r' => escaped.push_str(&format!("&#{};", character as u32)),
            _ if is_special(character) => escaped.push('\u{FFFD}'),
            _ => escaped.push(character),
        }
    }
    escaped.into()
}

pub(super) fn type_name(holds: ColumnKind) -> &'static str {
    match holds {
        ColumnKind::Numbers => "double",
        ColumnKind::Booleans => "boolean",
        ColumnKind::Text => "string",
    }
}

/// The type of a column, in which whole numbers stay whole.
pub(super) fn exact_type_name(columns: &Columns, column: usize) -> &'static str {
    let is_whole = |cell: &str| is_absent(cell) || cell.parse::<i64>().is_ok();
    match columns.kind(column) {
        ColumnKind::Numbers if columns.cells(column).iter().all(is_whole) => "long",
        holds => type_name(holds),
    }
}

/// A cell as a value of its type, unless it is a missing one.
#[inline]
pub(super) fn value(cell: &str, holds: ColumnKind) -> Option<Cow<'_, str>> {
    match holds {
        ColumnKind::Text => Some(escaped(cell)),
        _ if is_absent(cell) => None,
        ColumnKind::Numbers => Some(cell.into()),
        ColumnKind::Booleans => Some(cell.to_ascii_lowercase().into()),
    }
}
