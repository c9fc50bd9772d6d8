//! The two sides of a document's vertices: by its modes, an attribute, its ids, or its edges.

use super::{Document, Modes};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Columns, Edge};
use crate::io::formats::identity::Naming;
use crate::io::judge::{Sides, sides_of};
use crate::io::options::{ReadOptions, Reading};
use crate::io::wording::{excerpt, joined, refuse, say};

impl Document {
    /// Our own files have the side before the label, even those that have no attribute for it.
    fn sides_by_ids(&self) -> Result<Option<Vec<bool>>> {
        let side_of = |vertex: usize| {
            let (side, label) = self.ids.labels.get(vertex).split_once(':')?;
            let is_ours = self.namings[Naming::Name as usize].of(vertex) == Some(label);
            (is_ours && matches!(side, "0" | "1")).then_some(side == "1")
        };
        let vertices = 0..self.mentions.len();
        if vertices.is_empty() || vertices.clone().any(|vertex| side_of(vertex).is_none()) {
            return Ok(None);
        }
        let sides = memory::collect(vertices.map(|vertex| side_of(vertex) == Some(true)))?;
        let crosses = |&[u, v]: &Edge| sides[u as usize] != sides[v as usize];
        Ok(self.listing.edges.iter().all(crosses).then_some(sides))
    }

    /// The sides of a file that declares none that fit: sources are on the first, and targets on the
    /// second. `fault` is what is wrong with those that it declares.
    fn sides_by_ends(&mut self, fault: Option<Message>) -> Result<Vec<bool>> {
        let mut sides = memory::filled(self.mentions.len(), None)?;
        for (edge, &line) in self.listing.edges.iter().zip(&self.listing.lines) {
            for (&end, side) in edge.iter().zip([false, true]) {
                if *sides[end as usize].get_or_insert(side) != side {
                    let sentence = "the vertex `{text}` is both a source and a target, and ";
                    let message = say("no_sides", sentence)
                        .text("text", excerpt(self.ids.labels.get(end as usize)));
                    let none = || say("", "no attribute puts the ends of each edge on two sides");
                    return refuse(line, message.before(fault.unwrap_or_else(none)));
                }
            }
        }
        let instead = || say("", "sources are put on the first side, and targets on the second");
        self.listing.warnings.extend(fault.map(|fault| joined(fault, instead())));
        let unplaced = sides.iter().filter(|side| side.is_none()).count();
        let sentence =
            "the file gives no sides, so its {count} isolated vertices are put on the first";
        self.listing
            .warnings
            .extend((unplaced > 0).then(|| say("no_sides", sentence).count("count", unplaced)));
        memory::collect(sides.iter().map(|&side| side == Some(true)))
    }

    /// Whether each vertex is on the second side, if the graph is read with two.
    pub(super) fn sides(
        &mut self,
        columns: &Columns,
        options: &ReadOptions,
        has_arcs: bool,
    ) -> Result<Option<Vec<bool>>> {
        let (count, is_asked) = (self.mentions.len(), options.kind == Some(Reading::Bipartite));
        if !is_asked && (options.kind.is_some() || options.assumes_undirected || has_arcs) {
            return Ok(None);
        }
        let mut fault = None;
        match self.modes {
            Modes::One if !is_asked => return Ok(None),
            Modes::Two(left) => {
                let sides = memory::collect((0..count).map(|vertex| vertex >= left))?;
                let is_within = |&[u, v]: &Edge| sides[u as usize] == sides[v as usize];
                let Some(edge) = self.listing.edges.iter().position(is_within) else {
                    return Ok(Some(sides).filter(|_| count > 0 || is_asked));
                };
                let sentence = "the file declares two modes, but the edge of line {other_line} lies within one";
                let within =
                    say("no_sides", sentence).count("other_line", self.listing.lines[edge]);
                if !is_asked {
                    let advice =
                        ", so the graph is read without sides; mend that, or say {undirected=true}";
                    self.listing.warnings.push(within.before(say("", advice)));
                    return Ok(None);
                }
                fault = Some(within);
            }
            _ => {}
        }
        let names: Vec<_> = columns.names().iter().map(String::as_str).collect();
        let cell = |column: usize, vertex: usize| columns.cells(column).get(vertex);
        let (edges, id) = (&self.listing.edges, |vertex| self.ids.labels.get(vertex).to_owned());
        let found = match sides_of(&names, cell, count, edges, is_asked)? {
            Sides::Found(_, sides) => return Ok(Some(sides)),
            found => found,
        };
        if let Some(sides) = self.sides_by_ids()? {
            return Ok(Some(sides));
        }
        if is_asked {
            let fault = fault.or(found.fault(&names, edges, id));
            return self.sides_by_ends(fault).map(Some);
        }
        let warning = found.warning(&names, edges, id, false);
        self.listing.warnings.extend(warning);
        Ok(None)
    }
}
