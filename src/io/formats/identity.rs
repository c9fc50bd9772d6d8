//! What tells vertices apart in a file: their ids, and the attributes that hold their labels.
//!
//! A graph has one label for each vertex. Ids that are something else travel among the columns of
//! its vertices, as `id`, or with underscores after that where an attribute has the name.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::graph::{Columns, Labels};
use crate::io::interner::Interner;
use crate::io::view::{GraphView, Names};

/// An attribute that may label vertices. A reader prefers the first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    Name,
    Label,
}

impl Naming {
    pub(super) fn of(name: &str) -> Option<Self> {
        [Self::Name, Self::Label].into_iter().find(|naming| name.eq_ignore_ascii_case(naming.key()))
    }

    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Label => "label",
        }
    }

    pub(super) fn column(self, columns: &Columns) -> Option<usize> {
        columns.names().iter().position(|name| Self::of(name) == Some(self))
    }
}

/// Whether no text is empty, repeated, or unfit to name a vertex.
pub(in crate::io) fn are_distinct(texts: &Labels) -> bool {
    let mut seen = Interner::default();
    texts.iter().zip(0..).all(|(text, place)| seen.intern(text, 1).is_ok_and(|id| id == place))
}

/// Whether ids only count the vertices: from 0, from 1, or as `n0`.
pub(in crate::io) fn are_positions(ids: &Labels) -> bool {
    let is_nth = |(place, id): (usize, &str)| {
        id.strip_prefix('n') == Some(itoa::Buffer::new().format(place))
    };
    ids.counts_from(0) || ids.counts_from(1) || ids.iter().enumerate().all(is_nth)
}

/// Whether the schema of GraphML allows this as an id. Of all the letters it allows, these are the
/// sure ones.
pub(super) fn is_token(text: &str) -> bool {
    let is_allowed = |c: char| {
        c.is_ascii_alphanumeric()
            || ".-_:".contains(c)
            || (('À'..='ÿ').contains(&c) && c.is_alphabetic())
    };
    !text.is_empty() && text.chars().all(is_allowed)
}

/// Of `id`, `id_` and so on, the column with the longest name.
pub(super) fn last_id_column(columns: &Columns) -> Option<usize> {
    let named = columns.names().iter().enumerate();
    let ids = named.filter(|(_, name)| name.trim_end_matches('_') == "id");
    ids.max_by_key(|(_, name)| name.len()).map(|(column, _)| column)
}

/// The column that holds the ids, if there is one.
pub(in crate::io) fn id_column(columns: &Columns) -> Option<usize> {
    last_id_column(columns).filter(|&column| are_distinct(columns.cells(column)))
}

/// Where a file with ids and attributes is to have the labels and the ids of a graph.
pub(super) struct Identity<'a> {
    view: GraphView<'a>,
    pub(super) id_column: Option<usize>,
    /// The attribute for the labels. It gives way to a column of its name where it can, and is
    /// absent if the ids are enough.
    pub(super) naming: Option<Naming>,
    pub(super) sides_share_labels: bool,
}

impl<'a> Identity<'a> {
    pub(super) fn of(view: &GraphView<'a>) -> Self {
        let columns = view.vertex_columns;
        let id_column = id_column(columns);
        let sides_share_labels =
            view.left().is_some() && view.labels.is_some_and(|labels| !are_distinct(labels));
        let ids_are_labels = match id_column {
            Some(column) => view.has_labels(columns.cells(column)),
            None => !sides_share_labels,
        };
        let naming = match [Naming::Name, Naming::Label].map(|naming| naming.column(columns)) {
            [Some(_), Some(_)] if ids_are_labels => None,
            [_, None] if ids_are_labels && view.labels.is_none() => None,
            [Some(_), None] => Some(Naming::Label),
            _ => Some(Naming::Name),
        };
        Self { view: *view, id_column, naming, sides_share_labels }
    }

    /// The label, with its side where it needs that to stand for one vertex.
    pub(super) fn distinct_label(&self, vertex: u32) -> Cow<'a, str> {
        match self.sides_share_labels {
            true => self.view.sided_label(vertex),
            false => self.view.label(vertex),
        }
    }

    /// The ids that a format must have, whatever it would make up: those of the graph, or else the
    /// labels if no attribute is left for them.
    pub(super) fn own_ids(&self) -> Option<&'a Labels> {
        let of_graph = self.id_column.map(|column| self.view.vertex_columns.cells(column));
        of_graph.or(self.view.labels.filter(|_| self.naming.is_none()))
    }

    /// Those ids, or else the ones that `make_up` gives.
    pub(super) fn ids(&self, make_up: impl Fn(u32) -> Cow<'a, str>) -> Result<Names<'a>> {
        self.own_ids().map_or_else(|| self.view.names(make_up), |ids| Ok(ids.into()))
    }

    /// The columns that are written as attributes.
    pub(super) fn attributes(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        let ids = self.id_column;
        (0..self.view.vertex_columns.names().len()).filter(move |&column| Some(column) != ids)
    }

    /// The cells that a vertex has in those.
    pub(super) fn cells(&self, vertex: u32) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let view = self.view;
        let cells = self.attributes().map(move |column| (column, view.vertex_cell(vertex, column)));
        cells.filter(|(_, cell)| !cell.is_empty())
    }

    /// Whether a reader would take this attribute for the labels that are written anyway.
    pub(super) fn is_for_labels(&self, name: &str) -> bool {
        self.naming.is_some() && Naming::of(name) == self.naming
    }
}
