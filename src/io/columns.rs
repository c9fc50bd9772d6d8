//! Columns as files have them: which are the weights, and how they were spelled.

use super::text::header::plain_name;
use crate::base::error::Result;
use crate::graph::{Cells, ColumnKind, Columns, Labels, OtherSpelling};

pub(super) const MAX_COLUMNS: usize = 1000;

const WEIGHT_NAMES: [&str; 6] = ["weight", "weights", "value", "count", "strength", "w"];

pub(super) fn is_weight_name(name: &str) -> bool {
    WEIGHT_NAMES.contains(&plain_name(name).as_str())
}

impl Columns {
    /// For columns that are equally long by construction, and whose cells decide their kind.
    pub(crate) fn of_cells<Name: Into<String>>(
        columns: impl IntoIterator<Item = (Name, Labels)>,
    ) -> Self {
        let spelled = |(name, cells): (Name, _)| (name.into(), Cells::spelled(cells, false));
        Self::trusted(columns.into_iter().map(spelled))
    }

    /// The columns, with their weights as numbers.
    #[inline]
    pub(super) fn plain(&self) -> &Self {
        match self.other_spelling() {
            Some(OtherSpelling::Converted(converted)) => converted,
            _ => self,
        }
    }

    pub(super) fn dictionaries(&self) -> Option<&Labels> {
        match self.other_spelling() {
            Some(OtherSpelling::Dictionaries(dictionaries)) => Some(dictionaries),
            _ => None,
        }
    }

    /// The column that a user named, or that is named as weights are, or else the only one unless it holds ids.
    pub(super) fn weights(&self) -> Option<usize> {
        let named =
            |wanted: &&str| self.names().iter().position(|name| plain_name(name) == *wanted);
        let is_id = |name: &str| name.ends_with("id") || name.starts_with("column");
        let is_alone = matches!(self.names(), [name] if !is_id(&plain_name(name)));
        self.named_weights()
            .or_else(|| WEIGHT_NAMES.iter().find_map(named))
            .or(is_alone.then_some(0))
    }

    pub(super) fn kinds(&self) -> Vec<ColumnKind> {
        (0..self.names().len()).map(|column| self.kind(column)).collect()
    }

    /// The columns of these rows. Their cells decide their kind anew.
    pub(super) fn select(&self, rows: impl Iterator<Item = usize> + Clone) -> Result<Self> {
        let cells = self.spellings().map(|cells| cells.select(rows.clone()));
        let selected = Self::of_cells(self.names().iter().zip(cells.collect::<Result<Vec<_>>>()?));
        let selected =
            self.named_weights().map_or(selected.clone(), |column| selected.with_weights(column));
        Ok(match self.other_spelling() {
            None => selected,
            Some(OtherSpelling::Dictionaries(texts)) => {
                selected.with_other_spelling(OtherSpelling::Dictionaries(texts.select(rows)?))
            }
            Some(OtherSpelling::Converted(columns)) => {
                selected.with_other_spelling(OtherSpelling::Converted(columns.select(rows)?))
            }
        })
    }
}
