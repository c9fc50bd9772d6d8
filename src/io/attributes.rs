//! Columns that are met as the attributes of one vertex or edge after another.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::columns::MAX_COLUMNS;
use super::wording::{check_size, excerpt, past_limit, say};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Cells, Columns, Labels};

#[derive(Default)]
pub(super) struct Attributes {
    index: HashMap<String, usize>,
    columns: Vec<Attribute>,
    /// The row and the column of each of `values`.
    places: Vec<[u32; 2]>,
    values: Labels,
    /// The first column in which a row was given two values.
    overwritten: Option<usize>,
}

struct Attribute {
    name: String,
    default: String,
    /// Its latest value, by its place in `values`.
    latest: Option<usize>,
    is_used: bool,
    is_text: bool,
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
            latest: None,
            is_used: false,
            is_text: false,
        });
        Ok(self.columns.len() - 1)
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.index.contains_key(name)
    }

    /// The value for rows that give none.
    pub(super) fn set_default(&mut self, column: usize, value: Cow<str>) {
        self.columns[column].is_used |= !value.is_empty();
        self.columns[column].default = value.into_owned();
    }

    /// The value for rows that give none, if any row gives one and there is no default.
    pub(super) fn fill_gaps(&mut self, column: usize, value: &str) {
        let default = &mut self.columns[column].default;
        if default.is_empty() {
            value.clone_into(default);
        }
    }

    /// Keeps a column text, even if it looks like numbers.
    pub(super) fn declare_text(&mut self, column: usize) {
        self.columns[column].is_text = true;
    }

    /// Of several values for one cell, the last counts.
    pub(super) fn set(&mut self, row: usize, column: usize, value: &str) -> Result<()> {
        self.columns[column].is_used = true;
        if let Some(earlier) = self.columns[column].latest.replace(self.places.len())
            && self.places[earlier][0] as usize == row
            && self.values.get(earlier) != value
        {
            self.overwritten.get_or_insert(column);
        }
        memory::push(&mut self.places, [row as u32, column as u32])?;
        self.values.push(value)
    }

    /// The warning that values were lost so. `owner` is what a row stands for.
    pub(super) fn several_values(&self, owner: &str) -> Option<Message> {
        let sentence = "{owner} has several values of `{column}`, and only the last is kept";
        let name = excerpt(&self.columns[self.overwritten?].name);
        Some(say("passed_over", sentence).text("owner", owner).text("column", name))
    }

    /// The columns that any row has. `line` is named if they are too large.
    pub(super) fn finish(self, rows: usize, line: u64) -> Result<Columns> {
        let used: Vec<_> = (0..self.columns.len()).filter(|&at| self.columns[at].is_used).collect();
        let row_bytes: usize = used.iter().map(|&at| 8 + self.columns[at].default.len()).sum();
        check_size(0, 0, (rows as u64).saturating_mul(row_bytes as u64 / 4), line)?;
        let (mut cells, mut latest) =
            (vec![Labels::default(); used.len()], vec![(usize::MAX, ""); self.columns.len()]);
        let mut order = Vec::new();
        if !self.places.is_sorted_by_key(|[row, _]| row) {
            order = memory::collect(0..self.places.len())?;
            order.sort_unstable_by_key(|&at| (self.places[at][0], at));
        }
        let order = (0..self.places.len()).map(|at| order.get(at).copied().unwrap_or(at));
        let mut given = order.map(|at| (&self.places[at], self.values.get(at))).peekable();
        for row in 0..rows {
            while let Some((&[_, column], value)) =
                given.next_if(|(place, _)| place[0] as usize == row)
            {
                latest[column as usize] = (row, value);
            }
            for (cells, &column) in cells.iter_mut().zip(&used) {
                let (set_in, value) = latest[column];
                cells.push(if set_in == row { value } else { &self.columns[column].default })?;
            }
        }
        let columns = used.iter().map(|&at| &self.columns[at]).zip(cells);
        Ok(Columns::trusted(
            columns.map(|(column, cells)| {
                (column.name.clone(), Cells::spelled(cells, column.is_text))
            }),
        ))
    }
}
