//! What labels a document's vertices, and whether their ids are kept beside that.

use super::{Document, Modes};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{Columns, Labels};
use crate::io::formats::identity::{are_positions, id_column, is_token};
use crate::io::formats::vertex_attributes::{remade, with_freed_names, with_ids, without_repeats};
use crate::io::interner::Interner;
use crate::io::options::{ReadOptions, Reading};
use crate::io::wording::{excerpt, on_line, say};

impl Document {
    /// The names, or else the labels, if they tell the vertices of each side apart; otherwise the ids.
    pub(super) fn labels(&mut self, sides: [&[u32]; 2], control: &mut Control) -> Result<Labels> {
        let mut shared = None;
        'namings: for values in self.namings.iter().filter(|values| !values.texts.is_empty()) {
            let mut labels = Labels::default();
            for side in sides {
                let mut seen = Interner::default();
                for (place, &vertex) in side.iter().enumerate() {
                    control.tick(place)?;
                    let (vertex, line) = (vertex as usize, self.mentions[vertex as usize].0);
                    let label = values.of(vertex).unwrap_or(self.ids.labels.get(vertex));
                    if seen.intern(label, line)? as usize != place {
                        shared.get_or_insert((line, excerpt(label)));
                        continue 'namings;
                    }
                    labels.push(label)?;
                }
            }
            return Ok(labels);
        }
        let sentence = "two vertices have the label `{text}`, so all are labelled by their ids";
        self.listing.warnings.extend(
            shared.map(|(line, label)| {
                on_line(line, say("shared_label", sentence).text("text", label))
            }),
        );
        self.ids.labels.select(sides.concat().into_iter().map(|vertex| vertex as usize))
    }

    /// Whether the ids say anything that the labels and the order of the vertices do not, so that
    /// they would be lost if they were not among the columns.
    fn are_ids_needed(&self, ids: &Labels, labels: &Labels, columns: &Columns) -> Result<bool> {
        let left = (self.listing.reading == Reading::Bipartite).then_some(["0:", "1:"]);
        let is_sided = |(id, label): (&str, &str)| {
            left.iter().flatten().any(|side| id.strip_prefix(side) == Some(label))
        };
        if ids == labels {
            let would_change = left.is_some() || !ids.iter().all(is_token);
            let would_change = would_change && self.ids_are_tokens && !ids.counts_from(0);
            // An attribute `id` would take their place. In Pajek, it is the only place for ids.
            let has_rival = id_column(columns).is_some() && columns.position("id").is_some();
            return Ok(would_change || (has_rival && matches!(self.modes, Modes::ByAttribute)));
        }
        let declared =
            self.ids.labels.select(self.declared.iter().map(|&vertex| vertex as usize))?;
        let are_counted = declared.len() == ids.len() && are_positions(&declared);
        Ok(!are_counted && !are_positions(ids) && !ids.iter().zip(labels.iter()).all(is_sided))
    }

    /// The columns of the vertices, which are in this `order` now.
    pub(super) fn vertex_columns(
        &self,
        given: Columns,
        order: &[u32],
        (labels, left): (&Labels, Option<usize>),
        options: &ReadOptions,
    ) -> Result<Columns> {
        let order = || order.iter().map(|&vertex| vertex as usize);
        let given = match order().is_sorted() {
            true => given,
            false => remade(&given, |name, cells| Ok((name.to_owned(), cells.select(order())?)))?,
        };
        let (kept, ids) = (without_repeats(&given, labels, left), self.ids.labels.select(order())?);
        // A table of vertices may go by the numbers of a file that has labels too.
        let may_be_matched =
            options.vertices.is_some() && ids != *labels && id_column(&kept).is_none();
        match may_be_matched || self.are_ids_needed(&ids, labels, &kept)? {
            true => with_freed_names(with_ids(&kept, ids)?, &given),
            false => with_freed_names(kept, &given),
        }
    }
}
