//! Many short strings in one allocation.

use super::wording::{at_line, excerpt, refuse, say, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// A list of strings, such as the names of the vertices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Labels {
    text: String,
    ends: Vec<usize>,
}

impl Labels {
    /// Appends a string.
    ///
    /// # Errors
    /// If memory is short.
    #[inline]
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
    #[inline]
    pub fn get(&self, index: usize) -> &str {
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }

    /// All the strings, end to end.
    pub(super) fn joined(&self) -> &str {
        &self.text
    }

    /// The first of two steps that bring a string into the cache.
    #[inline]
    pub(super) fn prefetch_place(&self, index: usize) {
        memory::prefetch(&self.ends, index.wrapping_sub(1));
        memory::prefetch(&self.ends, index);
    }

    /// The second step.
    #[inline]
    pub(super) fn prefetch_text(&self, index: usize) {
        let start = self.ends.get(index.wrapping_sub(1)).copied().unwrap_or(0);
        memory::prefetch(self.text.as_bytes(), start);
        memory::prefetch(self.text.as_bytes(), start + 15);
    }

    /// The numbers from 1 to each of these counts.
    pub(super) fn numbers(counts: &[u64], control: &mut Control) -> Result<Self> {
        let mut labels = Self::default();
        for number in counts.iter().flat_map(|&count| 1..=count) {
            control.tick(labels.len())?;
            labels.push(itoa::Buffer::new().format(number))?;
        }
        Ok(labels)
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

/// Refuses text that would not come out as it went in.
pub(super) fn check_text(text: &str, line: u64) -> Result<()> {
    if text.bytes().all(|byte| (b' '..0x7F).contains(&byte)) {
        return Ok(());
    }
    if text.contains('\u{FFFD}') {
        let sentence =
            "`{text}` is not valid UTF-8; save the file as UTF-8, or give its {encoding=}";
        return refuse(line, say("bad_encoding", sentence).text("text", excerpt(text)));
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
