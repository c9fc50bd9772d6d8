//! The types of edges, from one of their columns.

use std::sync::Arc;

use hashbrown::HashMap;

use super::Columns;
use super::cells::is_absent;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;

#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Missing,
    /// The bits of a number that is short enough to be exact, so that `1`, `+1` and `1.0` agree.
    Number(u64),
    Text(&'a str),
}

impl Key<'_> {
    fn of_number(number: f64, by_sign: bool) -> Self {
        match number + 0.0 {
            number if number.is_nan() => Self::Missing,
            number if by_sign => Self::Number(number.total_cmp(&0.0) as u64),
            number => Self::Number(number.to_bits()),
        }
    }
}

/// Where the types of the edges are given.
#[derive(Clone, Debug)]
pub(crate) enum TypeSource {
    Column(String),
    Numbers(Arc<Vec<f64>>),
}

impl TypeSource {
    pub(crate) fn types(&self, columns: &Columns, by_sign: bool) -> Result<Vec<u32>> {
        match self {
            Self::Column(name) => columns.types(name, by_sign),
            Self::Numbers(numbers) => {
                numbered(numbers.iter().map(|&number| Ok(Key::of_number(number, by_sign))))
            }
        }
    }
}

/// From 0, by first appearance.
fn numbered<'a>(keys: impl ExactSizeIterator<Item = Result<Key<'a>>>) -> Result<Vec<u32>> {
    let (mut known, mut types) = (HashMap::new(), memory::with_capacity(keys.len())?);
    for key in keys {
        let next = known.len() as u32;
        known.try_reserve(1).map_err(|_| memory::exhausted::<(Key, u32)>(known.len()))?;
        types.push(*known.entry(key?).or_insert(next));
    }
    Ok(types)
}

impl Columns {
    /// A number for each edge, for [`RewireOptions::edge_types`](crate::RewireOptions::edge_types):
    /// from 0, by the first appearance of each value of `column`, or with `by_sign` of each sign.
    /// Missing values are one type. `column` is a name, or a number from 3, after the two ends.
    ///
    /// # Errors
    /// No such column; with `by_sign`, a value that is no number; lack of memory.
    pub fn types(&self, column: &str, by_sign: bool) -> Result<Vec<u32>> {
        let cells = self.cells(self.type_column(column)?).iter().map(str::trim);
        numbered(cells.enumerate().map(|(edge, cell)| match cell.parse() {
            _ if is_absent(cell) => Ok(Key::Missing),
            Ok(number) if by_sign || cell.len() <= f64::DIGITS as usize => {
                Ok(Key::of_number(number, by_sign))
            }
            _ if by_sign => {
                let sentence = "edge {edge} has `{value}`, which is no number; leave out {by_sign}";
                let message = Message::new("not_a_number", sentence).edge("edge", edge);
                Err(Error::invalid(message.text("value", cell.escape_debug()).option("by_sign")))
            }
            _ => Ok(Key::Text(cell)),
        }))
    }

    pub(crate) fn type_column(&self, given: &str) -> Result<usize> {
        let names = self.names();
        let by_number =
            || given.parse::<usize>().ok()?.checked_sub(3).filter(|&at| at < names.len());
        let alike = || names.iter().position(|name| name.eq_ignore_ascii_case(given));
        self.position(given).or_else(alike).or_else(by_number).ok_or_else(|| {
            let sentence =
                "the edges have no column `{given}` for {type_column}; they have {names}";
            let message =
                Message::new("unknown_column", sentence).text("given", given.escape_debug());
            let listed = if names.is_empty() { "only their ends".into() } else { names.join(", ") };
            Error::invalid(message.option("type_column").text("names", listed.escape_debug()))
        })
    }
}
