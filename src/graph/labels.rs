//! Many short strings in one allocation.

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
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The strings at these indices.
    pub(crate) fn select(&self, indices: impl Iterator<Item = usize>) -> Result<Self> {
        let mut selected = Self::default();
        indices.into_iter().try_for_each(|index| selected.push(self.get(index)))?;
        Ok(selected)
    }
}

#[cfg(feature = "io")]
impl Labels {
    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }

    /// All the strings, end to end.
    pub(crate) fn joined(&self) -> &str {
        &self.text
    }

    /// The first of two steps that bring a string into the cache.
    #[inline]
    pub(crate) fn prefetch_place(&self, index: usize) {
        memory::prefetch(&self.ends, index.wrapping_sub(1));
        memory::prefetch(&self.ends, index);
    }

    /// The second step.
    #[inline]
    pub(crate) fn prefetch_text(&self, index: usize) {
        let start = self.ends.get(index.wrapping_sub(1)).copied().unwrap_or(0);
        memory::prefetch(self.text.as_bytes(), start);
        memory::prefetch(self.text.as_bytes(), start + 15);
    }
}
