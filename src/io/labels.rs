//! Many short strings in one allocation.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{at_line, shown};
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeSequence;

/// A list of strings, such as the names of the vertices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Labels {
    text: String,
    ends: Vec<usize>,
}

impl Labels {
    /// Appends a string.
    pub fn push(&mut self, label: &str) -> Result<()> {
        let size = self.text.len() + label.len();
        self.text.try_reserve(label.len()).map_err(|_| memory::exhausted::<u8>(size))?;
        memory::push(&mut self.ends, size)?;
        self.text.push_str(label);
        Ok(())
    }

    /// The number of strings.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// One string. Panics if there is no such index.
    pub fn get(&self, index: usize) -> &str {
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The strings at these indices.
    pub(super) fn select(&self, indices: impl Iterator<Item = usize>) -> Result<Self> {
        let mut selected = Self::default();
        indices.into_iter().try_for_each(|index| selected.push(self.get(index)))?;
        Ok(selected)
    }

    /// Whether they are just `first`, `first + 1` and so on.
    pub(super) fn counts_from(&self, first: usize) -> bool {
        self.iter().zip(first..).all(|(label, number)| label == itoa::Buffer::new().format(number))
    }
}

/// Numbers labels in the order they first appear.
#[derive(Default)]
pub(super) struct Interner {
    pub(super) labels: Labels,
    index: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Interner {
    pub(super) fn find(&self, label: &str) -> Option<u32> {
        let matches = |&id: &u32| self.labels.get(id as usize) == label;
        self.index.find(self.hasher.hash_one(label), matches).copied()
    }

    pub(super) fn intern(&mut self, label: &str, line: u64) -> Result<u32> {
        let label = unguarded(label);
        if let Some(id) = self.find(label) {
            return Ok(id);
        }
        if label.is_empty() {
            return at_line(line, "a vertex has no name");
        }
        check_text(label, line)?;
        DegreeSequence::check_limits(self.labels.len() as u64 + 1, 0)?;
        let Self { labels, index, hasher } = self;
        let id = labels.len() as u32;
        labels.push(label)?;
        let hash = |&id: &u32| hasher.hash_one(labels.get(id as usize));
        index.try_reserve(1, hash).map_err(|_| memory::exhausted::<u64>(labels.len()))?;
        index.insert_unique(hash(&id), id, hash);
        Ok(id)
    }
}

/// Refuses text that would not come out as it went in.
pub(super) fn check_text(text: &str, line: u64) -> Result<()> {
    if text.contains('\u{FFFD}') {
        return at_line(
            line,
            format!("{} is not valid UTF-8; save the file as UTF-8", shown(text)),
        );
    }
    if text.contains(|c: char| c.is_control() && c != '\t') {
        return at_line(line, format!("{} holds a control character", shown(text)));
    }
    Ok(())
}

/// Whether a spreadsheet would run this text as a formula, once any apostrophes before it are gone.
pub(super) fn looks_like_formula(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@']) && bare.parse::<f64>().is_err()
}

/// Drops the apostrophe that marks a formula as text.
pub(super) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(text)
}
