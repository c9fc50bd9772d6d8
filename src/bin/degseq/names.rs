//! The library's tables of names, as clap's values.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use degseq::Named;
use degseq::io::{FORMATS, Format};

/// Takes any name of the table, and lists them in the help and in completions.
pub fn of<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    among(|_| true)
}

/// The same for a part of the table.
pub fn among<T: Named + Send + Sync>(fits: fn(T) -> bool) -> impl TypedValueParser<Value = T> {
    let rows = T::NAMES.iter().filter(move |row| fits(row.value));
    let values =
        rows.map(|row| PossibleValue::new(row.name).aliases(row.aliases).help(row.description));
    PossibleValuesParser::new(values).try_map(|name| T::from_name(&name))
}

/// Takes the name of any format that has this `part`: its reader, or its writer.
pub fn formats<T: Clone + Send + Sync + 'static>(
    part: fn(&Format) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    let formats = FORMATS.iter().filter(move |format| part(format).is_some());
    let value = |format: &Format| {
        PossibleValue::new(format.name).aliases(format.aliases).help(format.about)
    };
    PossibleValuesParser::new(formats.map(value)).try_map(move |name| {
        FORMATS
            .iter()
            .find(|format| value(format).matches(&name, true))
            .and_then(part)
            .ok_or("no such format")
    })
}
