//! The attributes of vertices in GraphML, GML and GEXF, and those among them that are names or sides.

use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::graph::{Columns, Labels};
use crate::io::attributes::Attributes;
use crate::io::view::GraphView;
use crate::io::wording::say;

/// An attribute of vertices that may name them, or give their sides.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trait {
    Name,
    Label,
    /// NetworkX's name for the side.
    Bipartite,
    /// igraph's, which may also mean anything else.
    Type,
}

impl Trait {
    pub(super) fn named(name: &str) -> Option<Self> {
        let all = [
            ("name", Self::Name),
            ("label", Self::Label),
            ("bipartite", Self::Bipartite),
            ("side", Self::Bipartite),
            ("type", Self::Type),
        ];
        all.into_iter().find_map(|(known, which)| name.eq_ignore_ascii_case(known).then_some(which))
    }
}

/// Whether a reader would take this attribute for the labels or the sides that are written anyway.
pub(super) fn is_written_trait(view: &GraphView, name: &str) -> bool {
    match Trait::named(name) {
        Some(Trait::Name) => view.labels.is_some(),
        Some(Trait::Bipartite | Trait::Type) => view.left().is_some(),
        Some(Trait::Label) | None => false,
    }
}

pub(super) fn truth(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "0" | "0.0" | "false" => Some(false),
        "1" | "1.0" | "true" => Some(true),
        _ => None,
    }
}

/// The graph can do without them, so too many are a warning and no refusal.
#[derive(Default)]
pub(super) struct VertexAttributes {
    pub(super) all: Attributes,
    are_too_many: bool,
}

impl VertexAttributes {
    pub(super) fn column(&mut self, name: &str, is_text: bool) -> Option<usize> {
        let column = self.all.column(name, 0).ok();
        match column {
            Some(column) if is_text => self.all.declare_text(column),
            _ => self.are_too_many |= column.is_none(),
        }
        column
    }

    pub(super) fn set(&mut self, vertex: u32, column: Option<usize>, text: &str) -> Result<()> {
        column.map_or(Ok(()), |column| self.all.set(vertex as usize, column, text))
    }

    pub(super) fn set_named(
        &mut self,
        vertex: u32,
        name: &str,
        text: &str,
        is_text: bool,
    ) -> Result<()> {
        let column = self.column(name, is_text);
        self.set(vertex, column, text)
    }

    /// The columns, but for those that only repeat the labels, or the sides of a graph with `left`
    /// vertices on its first.
    pub(super) fn finish(
        self,
        labels: &Labels,
        left: Option<usize>,
        warnings: &mut Vec<Message>,
    ) -> Result<Columns> {
        let columns = match self.all.finish(labels.len(), 0) {
            Err(Error::TooLarge(_)) => None,
            columns => Some(columns?),
        };
        if self.are_too_many || columns.is_none() {
            let sentence =
                "the vertices have more attributes than can be held, so some are left out";
            warnings.push(say("attributes_left_out", sentence));
        }
        let columns = columns.unwrap_or_default();
        let repeats = |which, vertex: usize, cell: &str| match (which, left) {
            (Trait::Name | Trait::Label, _) => {
                let unsided = left.and(cell.split_once(':')).map(|(_, label)| label);
                cell.is_empty() || [Some(cell), unsided].contains(&Some(labels.get(vertex)))
            }
            (_, Some(left)) => truth(cell) == Some(vertex >= left),
            (_, None) => false,
        };
        Ok(columns.only(|column| {
            let mut cells = columns.cells(column).iter().enumerate();
            Trait::named(&columns.names()[column])
                .is_none_or(|which| !cells.all(|(vertex, cell)| repeats(which, vertex, cell)))
        }))
    }
}
