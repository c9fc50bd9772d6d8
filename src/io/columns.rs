//! The further columns of edges, such as weights.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::labels::Labels;
use super::text::header::plain_name;
use super::text::numbers::is_missing;
use super::wording::{check_size, past_limit};
use crate::base::error::{Error, Result};
use crate::base::memory;

pub(super) const MAX_COLUMNS: usize = 1000;

const WEIGHT_NAMES: [&str; 6] = ["weight", "weights", "value", "count", "strength", "w"];

/// The further columns of an edge list, such as weights, kept as text.
#[derive(Clone, Debug, Default)]
pub struct EdgeColumns {
    pub(super) names: Vec<String>,
    /// Row by row.
    pub(super) cells: Labels,
    /// The NetworkX dictionaries that the columns were taken from, one for each row.
    pub(super) dictionaries: Option<Labels>,
    /// The columns to write, where these are left as the file spelled them.
    pub(super) converted: Option<Box<Self>>,
}

impl PartialEq for EdgeColumns {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names && self.cells == other.cells
    }
}

impl Eq for EdgeColumns {}

/// What the cells of a column hold, apart from missing values.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    Numbers,
    Booleans,
    Text,
}

pub(super) fn is_absent(cell: &str) -> bool {
    cell.is_empty() || (is_missing(cell) && !cell.eq_ignore_ascii_case("inf"))
}

pub(super) fn is_finite(cell: &str) -> bool {
    cell.parse().is_ok_and(f64::is_finite)
}

/// Whether a cell stays the same as a number: `007` and a long serial number would not.
fn is_number(cell: &str) -> bool {
    let is_code = cell.bytes().all(|byte| byte.is_ascii_digit())
        && ((cell.len() > 1 && cell.starts_with('0')) || cell.len() > 15);
    !is_code && is_finite(cell)
}

pub(super) fn is_weight_name(name: &str) -> bool {
    WEIGHT_NAMES.contains(&plain_name(name).as_str())
}

impl EdgeColumns {
    /// Columns with these names, from their cells row by row.
    ///
    /// # Errors
    /// If the cells do not fill whole rows.
    pub fn new(names: Vec<String>, cells: Labels) -> Result<Self> {
        if !cells.len().is_multiple_of(names.len()) {
            return Err(Error::InvalidArgument("the cells do not fill whole rows".into()));
        }
        Ok(Self { names, cells, ..Self::default() })
    }

    /// The names of the columns; empty if there are none.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The cells of one edge. Panics if there is no such edge.
    pub fn row(&self, edge: usize) -> impl Iterator<Item = &str> {
        let width = self.names.len();
        (edge * width..(edge + 1) * width).map(|cell| self.cells.get(cell))
    }

    pub(super) fn row_count(&self) -> usize {
        self.cells.len().checked_div(self.names.len()).unwrap_or(0)
    }

    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (column..self.cells.len()).step_by(self.names.len()).map(|cell| self.cells.get(cell))
    }

    pub(super) fn holds(&self, column: usize) -> Holds {
        let mut present = self.column(column).filter(|cell| !is_absent(cell)).peekable();
        let is_boolean =
            |cell: &str| ["true", "false"].iter().any(|word| cell.eq_ignore_ascii_case(word));
        if present.peek().is_none() {
            Holds::Text
        } else if present.clone().all(is_number) {
            Holds::Numbers
        } else if present.all(is_boolean) {
            Holds::Booleans
        } else {
            Holds::Text
        }
    }

    /// The column that is named as weights are, or else the only one unless it holds ids.
    pub(super) fn weights(&self) -> Option<usize> {
        let named = |wanted: &&str| self.names.iter().position(|name| plain_name(name) == *wanted);
        let is_id = |name: &str| name.ends_with("id") || name.starts_with("column");
        let is_alone = matches!(&self.names[..], [name] if !is_id(&plain_name(name)));
        WEIGHT_NAMES.iter().find_map(named).or(is_alone.then_some(0))
    }

    pub(super) fn retain(&mut self, kept: &[bool]) -> Result<()> {
        let (width, rows) = (self.names.len(), (0..kept.len()).filter(|&row| kept[row]));
        self.cells =
            self.cells.select(rows.clone().flat_map(|row| row * width..(row + 1) * width))?;
        if let Some(dictionaries) = &mut self.dictionaries {
            *dictionaries = dictionaries.select(rows)?;
        }
        self.converted.as_mut().map_or(Ok(()), |converted| converted.retain(kept))
    }
}

/// Columns that are met as the attributes of one edge after another.
#[derive(Default)]
pub(super) struct Attributes {
    index: HashMap<String, usize>,
    columns: Vec<Attribute>,
    /// The row and the column of each of `values`, by rising row.
    places: Vec<[u32; 2]>,
    values: Labels,
}

struct Attribute {
    name: String,
    default: String,
    is_used: bool,
}

impl Attributes {
    /// The column of this name, which is added if it is new.
    pub(super) fn column(&mut self, name: &str, line: u64) -> Result<usize> {
        if let Some(&column) = self.index.get(name) {
            return Ok(column);
        }
        if self.columns.len() == MAX_COLUMNS {
            return Err(past_limit(line, "the edges have more than the limit of 1000 attributes"));
        }
        self.index.insert(name.to_owned(), self.columns.len());
        self.columns.push(Attribute {
            name: name.to_owned(),
            default: String::new(),
            is_used: false,
        });
        Ok(self.columns.len() - 1)
    }

    /// The value for edges that give none.
    pub(super) fn set_default(&mut self, column: usize, value: Cow<str>) {
        self.columns[column].is_used |= !value.is_empty();
        self.columns[column].default = value.into_owned();
    }

    /// The value for edges that give none, if any edge gives one.
    pub(super) fn fill_gaps(&mut self, column: usize, value: &str) {
        value.clone_into(&mut self.columns[column].default);
    }

    /// Rows must be set in their order.
    pub(super) fn set(&mut self, row: usize, column: usize, value: &str) -> Result<()> {
        self.columns[column].is_used = true;
        memory::push(&mut self.places, [row as u32, column as u32])?;
        self.values.push(value)
    }

    /// The columns that any edge has. `line` is named if they are too large.
    pub(super) fn finish(self, rows: usize, line: u64) -> Result<EdgeColumns> {
        let used: Vec<_> = (0..self.columns.len()).filter(|&at| self.columns[at].is_used).collect();
        let row_bytes: usize = used.iter().map(|&at| 8 + self.columns[at].default.len()).sum();
        check_size(0, 0, (rows as u64).saturating_mul(row_bytes as u64 / 4), line)?;
        let (mut cells, mut latest) =
            (Labels::default(), vec![(usize::MAX, ""); self.columns.len()]);
        let mut given = self.places.iter().zip(self.values.iter()).peekable();
        for row in 0..rows {
            while let Some((&[_, column], value)) =
                given.next_if(|(place, _)| place[0] as usize == row)
            {
                latest[column as usize] = (row, value);
            }
            for &column in &used {
                let (set_in, value) = latest[column];
                cells.push(if set_in == row { value } else { &self.columns[column].default })?;
            }
        }
        EdgeColumns::new(used.iter().map(|&at| self.columns[at].name.clone()).collect(), cells)
    }
}
