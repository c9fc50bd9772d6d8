//! Values in GraphML and GEXF that come before their attribute is declared, if it ever is.

use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Labels;

/// What a value belongs to.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Vertex(u32),
    Edge(usize),
}

/// They wait for the end of the file.
#[derive(Default)]
pub(super) struct Undeclared {
    places: Vec<(Owner, u64)>,
    keys: Labels,
    values: Labels,
}

impl Undeclared {
    pub(super) fn push(&mut self, owner: Owner, key: &str, value: &str, line: u64) -> Result<()> {
        self.keys.push(key)?;
        self.values.push(value)?;
        memory::push(&mut self.places, (owner, line))
    }

    /// Each with its owner, its key, its value and its line.
    pub(super) fn iter(&self) -> impl Iterator<Item = (Owner, &str, &str, u64)> {
        let texts = self.keys.iter().zip(self.values.iter());
        self.places
            .iter()
            .zip(texts)
            .map(|(&(owner, line), (key, value))| (owner, key, value, line))
    }
}
