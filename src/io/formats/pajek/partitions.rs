//! The partitions and vectors of a project file, which become attributes of the vertices.

use super::line::Words;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Labels;
use crate::io::formats::document::{Document, on_one_line};

struct Partition {
    name: String,
    line: u64,
    values: Labels,
}

/// They may stand above the network, so they wait for the end of the file.
#[derive(Default)]
pub(super) struct Partitions(Vec<Partition>);

impl Partitions {
    pub(super) fn begin(&mut self, keyword: &str, name: &str, line: u64) -> Result<()> {
        let name = on_one_line(if name.is_empty() { keyword } else { name }, line)?.into_owned();
        memory::push(&mut self.0, Partition { name, line, values: Labels::default() })
    }

    pub(super) fn add(&mut self, mut values: Words) -> Result<()> {
        let Some(partition) = self.0.last_mut() else { return Ok(()) };
        values.try_for_each(|value| partition.values.push(value))
    }

    /// Gives a network of `count` vertices those that have a value for each.
    pub(super) fn give_to(self, document: &mut Document, count: u64) -> Result<()> {
        for Partition { mut name, line, values } in self.0 {
            if values.len() as u64 != count {
                let sentence = "`{text}` does not have one value for each vertex, and is not read";
                document.passed_over.add(sentence, &name, line);
                continue;
            }
            if document.vertex_attributes.all.has(&name) {
                name = format!("{name} (line {line})");
            }
            let column = document.vertex_attributes.column(&name, false);
            for (value, vertex) in values.iter().zip(0..) {
                document.vertex_attributes.set(vertex, column, value)?;
            }
        }
        Ok(())
    }
}
