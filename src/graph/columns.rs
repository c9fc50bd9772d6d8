//! What vertices and edges carry: weights, types and other attributes.

use std::sync::Arc;

use super::Labels;
use super::cells::{Cells, ColumnKind};
use crate::base::error::{Error, Result};
use crate::base::message::Message;

/// Named columns with a cell for each vertex, or for each edge. A copy shares its cells.
///
/// Every cell has a spelling, which a file gets back unchanged. A column of numbers also gives
/// them as numbers. Columns are equal if their names and spellings are.
///
/// ```
/// use degseq::{Columns, Graph, GraphKind, RewireOptions, Rewirer};
///
/// let mut graph = Graph::new(GraphKind::Directed, 4, vec![[0, 1], [2, 3]])?;
/// graph.set_edge_columns(Columns::default().with_numbers("weight", vec![0.5, 2.0])?)?;
/// let sample = Rewirer::new(graph, &RewireOptions::default())?.sample(0)?;
/// assert_eq!(sample.graph.edge_columns().numbers(0)?, [0.5, 2.0]);
/// # Ok::<(), degseq::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Columns(Option<Arc<Shared>>);

#[derive(Debug, Default)]
struct Shared {
    names: Vec<String>,
    cells: Vec<Arc<Cells>>,
    #[cfg(feature = "io")]
    other_spelling: Option<OtherSpelling>,
    /// The column that a user named as the weights.
    weights: Option<usize>,
}

/// The second spelling of columns that a file has in a form which other tools would not read.
#[cfg(feature = "io")]
#[derive(Debug)]
pub(crate) enum OtherSpelling {
    /// The NetworkX dictionaries that the columns were taken from, one for each row.
    Dictionaries(Labels),
    /// The columns to write, where these are left as the file spelled them.
    Converted(Columns),
}

impl PartialEq for Columns {
    fn eq(&self, other: &Self) -> bool {
        self.names() == other.names() && self.spellings().eq(other.spellings())
    }
}

impl Eq for Columns {}

/// Refuses a list that does not have one item for each of something.
pub(crate) fn check_count(found: usize, what: &str, wanted: usize, of: &str) -> Result<()> {
    if found == wanted {
        return Ok(());
    }
    let message =
        Message::new("wrong_length", format!("there are {{found}} {what} for {{wanted}} {of}"));
    Err(Error::invalid(message.count("found", found).count("wanted", wanted)))
}

impl Columns {
    /// Columns with these names, from their cells row by row.
    ///
    /// # Errors
    /// If the cells do not fill whole rows, or memory is short.
    pub fn new(names: Vec<String>, cells: Labels) -> Result<Self> {
        let width = names.len();
        if !cells.len().is_multiple_of(width) {
            return Err(Error::InvalidArgument("the cells do not fill whole rows".into()));
        }
        let columns = names.into_iter().enumerate().map(|(first, name)| {
            Ok((name, Cells::spelled(cells.select((first..cells.len()).step_by(width))?, false)))
        });
        Ok(Self::trusted(columns.collect::<Result<Vec<_>>>()?))
    }

    /// For columns that are equally long by construction.
    pub(crate) fn trusted(columns: impl IntoIterator<Item = (String, Cells)>) -> Self {
        let mut shared = Shared::default();
        (shared.names, shared.cells) =
            columns.into_iter().map(|(name, cells)| (name, Arc::new(cells))).unzip();
        Self((!shared.names.is_empty()).then(|| Arc::new(shared)))
    }

    /// These columns and one more, which replaces any of its name. Its cells decide its
    /// [`kind`](Self::kind), as in a CSV file.
    ///
    /// # Errors
    /// If it is not as long as the others.
    pub fn with_cells(&self, name: &str, cells: Labels) -> Result<Self> {
        self.with(name, Cells::spelled(cells, false))
    }

    /// The same for a column that is text whatever it looks like, such as postal codes.
    ///
    /// # Errors
    /// If it is not as long as the others.
    pub fn with_text(&self, name: &str, cells: Labels) -> Result<Self> {
        self.with(name, Cells::spelled(cells, true))
    }

    /// The same for numbers, of which NaN is a missing one.
    ///
    /// # Errors
    /// If it is not as long as the others, a number is infinite, or memory is short.
    pub fn with_numbers(&self, name: &str, numbers: Vec<f64>) -> Result<Self> {
        if let Some(row) = numbers.iter().position(|number| number.is_infinite()) {
            return Err(not_a_number(name, row, &numbers[row].to_string()));
        }
        self.with(name, Cells::of_numbers(numbers)?)
    }

    fn with(&self, name: &str, cells: Cells) -> Result<Self> {
        if !self.is_empty() {
            check_count(cells.spelling.len(), "cells in a column", self.row_count(), "rows")?;
        }
        let mut shared = Shared::default();
        (shared.names, shared.cells) = (self.names().to_vec(), self.list().to_vec());
        shared.weights = self.named_weights();
        if let Some(column) = self.position(name) {
            shared.cells[column] = Arc::new(cells);
        } else {
            shared.names.push(name.to_owned());
            shared.cells.push(Arc::new(cells));
        }
        Ok(Self(Some(Arc::new(shared))))
    }

    /// The columns at the indices that `is_kept`.
    #[cfg(feature = "io")]
    pub(crate) fn only(&self, is_kept: impl Fn(usize) -> bool) -> Self {
        let kept = (0..self.names().len()).filter(|&column| is_kept(column));
        let (names, cells) =
            kept.map(|at| (self.names()[at].clone(), self.list()[at].clone())).unzip();
        let shared = Shared { names, cells, ..Shared::default() };
        Self((!shared.names.is_empty()).then(|| Arc::new(shared)))
    }

    #[inline]
    fn list(&self) -> &[Arc<Cells>] {
        self.0.as_ref().map_or(&[], |shared| &shared.cells)
    }

    /// The names of the columns; empty if there are none.
    pub fn names(&self) -> &[String] {
        self.0.as_ref().map_or(&[], |shared| &shared.names)
    }

    /// Whether there are no columns.
    pub fn is_empty(&self) -> bool {
        self.names().is_empty()
    }

    /// The index of the first column of this name.
    pub fn position(&self, name: &str) -> Option<usize> {
        self.names().iter().position(|known| known == name)
    }

    /// The number of cells in each column; 0 if there are no columns.
    pub fn row_count(&self) -> usize {
        self.spellings().next().map_or(0, Labels::len)
    }

    /// The cells of one vertex or edge. Panics if there is no such row.
    #[inline]
    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> {
        self.spellings().map(move |cells| cells.get(row))
    }

    /// The cells of one column, as they are spelled. Panics if there is no such column.
    pub fn cells(&self, column: usize) -> &Labels {
        &self.list()[column].spelling
    }

    #[inline]
    pub(crate) fn spellings(&self) -> impl Iterator<Item = &Labels> {
        self.list().iter().map(|cells| &cells.spelling)
    }

    /// What a column holds. Panics if there is no such column.
    pub fn kind(&self, column: usize) -> ColumnKind {
        self.list()[column].kind()
    }

    /// The numbers of one column, with NaN for a missing one. Panics if there is no such column.
    ///
    /// # Errors
    /// If the column holds text, with the row that does; lack of memory.
    pub fn numbers(&self, column: usize) -> Result<&[f64]> {
        let cells = &self.list()[column];
        match cells.first_text() {
            Some(row) => Err(not_a_number(&self.names()[column], row, cells.spelling.get(row))),
            None => cells.numbers(),
        }
    }

    #[cfg(feature = "io")]
    pub(crate) fn other_spelling(&self) -> Option<&OtherSpelling> {
        self.0.as_ref()?.other_spelling.as_ref()
    }

    #[cfg(feature = "io")]
    pub(crate) fn with_other_spelling(&self, other: OtherSpelling) -> Self {
        self.with_marks(Some(other), self.named_weights())
    }

    pub(crate) fn named_weights(&self) -> Option<usize> {
        self.0.as_ref()?.weights
    }

    /// The same columns, of which this one holds the weights, whatever its name.
    #[cfg(feature = "io")]
    pub(crate) fn with_weights(&self, column: usize) -> Self {
        let other = self.other_spelling().map(|other| match other {
            OtherSpelling::Converted(columns) => {
                OtherSpelling::Converted(columns.with_weights(column))
            }
            OtherSpelling::Dictionaries(texts) => OtherSpelling::Dictionaries(texts.clone()),
        });
        self.with_marks(other, Some(column))
    }

    #[cfg(feature = "io")]
    fn with_marks(&self, other_spelling: Option<OtherSpelling>, weights: Option<usize>) -> Self {
        let (names, cells) = (self.names().to_vec(), self.list().to_vec());
        Self(Some(Arc::new(Shared { names, cells, other_spelling, weights })))
    }
}

fn not_a_number(name: &str, row: usize, cell: &str) -> Error {
    let sentence = "the column `{column}` has `{value}` in row {row}, counted from 0, which is text \
                    and no finite number";
    let message = Message::new("not_a_number", sentence).count("row", row);
    Error::invalid(message.text("column", name.escape_debug()).text("value", cell.escape_debug()))
}
