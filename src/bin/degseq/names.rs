//! The library's tables of names, as clap's values.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use degseq::Named;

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
