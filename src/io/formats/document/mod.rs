//! What GraphML, GML, GEXF and Pajek share: vertices with ids and attributes, and a declared kind.

mod labels;
mod sides;

use std::borrow::Cow;

use super::identity::Naming;
use super::passed_over::PassedOver;
use super::undeclared::Owner;
use super::vertex_attributes::VertexAttributes;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Edge, Labels};
use crate::io::attributes::Attributes;
use crate::io::interner::Interner;
use crate::io::labels::check_text;
use crate::io::listing::{Direction, Listing};
use crate::io::options::{ReadOptions, Reading};
use crate::io::weights;
use crate::io::wording::{at_line, excerpt, on_line, say, shown};

/// The values of one attribute that may label the vertices.
#[derive(Default)]
struct Values {
    texts: Labels,
    /// For each vertex so far, 0 or one more than the index of its text.
    places: Vec<usize>,
}

impl Values {
    fn of(&self, vertex: usize) -> Option<&str> {
        let place = self.places.get(vertex)?.checked_sub(1)?;
        Some(self.texts.get(place)).filter(|text| !text.is_empty())
    }
}

/// Text on one line: labels in drawings often have several.
pub(super) fn on_one_line(text: &str, line: u64) -> Result<Cow<'_, str>> {
    let joined = match text.contains(['\n', '\r']) {
        true => Cow::from(
            text.split(['\n', '\r'])
                .map(str::trim)
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(" "),
        ),
        false => text.into(),
    };
    check_text(&joined, line).map(|()| joined)
}

/// How a format says which side a vertex is on.
#[derive(Clone, Copy, Default)]
pub(super) enum Modes {
    #[default]
    ByAttribute,
    /// It has a way of its own, and says that there are no sides.
    One,
    /// It says that this many vertices, from the first, are one side.
    Two(usize),
}

#[derive(Default)]
pub(super) struct Document {
    ids: Interner,
    /// For each vertex, the line that first names it, and whether it is declared.
    mentions: Vec<(u64, bool)>,
    /// The vertices in the order in which they are declared.
    declared: Vec<u32>,
    namings: [Values; 2],
    pub(super) listing: Listing,
    is_arc: Vec<bool>,
    pub(super) attributes: Attributes,
    pub(super) vertex_attributes: VertexAttributes,
    pub(super) passed_over: PassedOver,
    pub(super) modes: Modes,
    /// Whether labels can be ids only if they are words of XML, and the graph has one side.
    pub(super) ids_are_tokens: bool,
    /// Whether the file fails to say if its edges have a direction, where its format has no default.
    pub(super) leaves_kind_open: bool,
    /// The direction of a graph that has no edge to show it.
    pub(super) is_directed: bool,
}

impl Document {
    pub(super) fn vertex(&mut self, id: &str, line: u64) -> Result<u32> {
        let vertex = self.ids.intern(id, line)?;
        self.mention(line).map(|()| vertex)
    }

    pub(super) fn ends(&mut self, ids: [&str; 2], line: u64) -> Result<Edge> {
        let ends = self.ids.intern_pair(ids, line)?;
        self.mention(line).map(|()| ends)
    }

    fn mention(&mut self, line: u64) -> Result<()> {
        (self.mentions.len()..self.ids.labels.len())
            .try_for_each(|_| memory::push(&mut self.mentions, (line, false)))
    }

    pub(super) fn declare(&mut self, id: &str, line: u64) -> Result<u32> {
        let vertex = self.vertex(id, line)?;
        if std::mem::replace(&mut self.mentions[vertex as usize], (line, true)).1 {
            return at_line(line, format!("the vertex {} is declared twice", shown(id)));
        }
        memory::push(&mut self.declared, vertex).map(|()| vertex)
    }

    /// Sets an attribute of a vertex, which labels it too if it is a `naming`.
    pub(super) fn describe(
        &mut self,
        vertex: u32,
        (naming, column): (Option<Naming>, Option<usize>),
        text: &str,
        line: u64,
    ) -> Result<()> {
        self.vertex_attributes.set(vertex, column, text)?;
        let Some(naming) = naming else { return Ok(()) };
        let Values { texts, places } = &mut self.namings[naming as usize];
        texts.push(&on_one_line(text, line)?)?;
        let missing = (vertex as usize + 1).saturating_sub(places.len());
        memory::reserve(places, missing)?;
        places.resize(places.len() + missing, 0);
        places[vertex as usize] = texts.len();
        Ok(())
    }

    /// The two things that [`describe`](Self::describe) needs to know of an attribute.
    pub(super) fn vertex_attribute(
        &mut self,
        name: &str,
        is_text: bool,
    ) -> (Option<Naming>, Option<usize>) {
        (Naming::of(name), self.vertex_attributes.column(name, is_text))
    }

    pub(super) fn label(&mut self, vertex: u32, text: &str, line: u64) -> Result<()> {
        let attribute = self.vertex_attribute(Naming::Label.key(), true);
        self.describe(vertex, attribute, text, line)
    }

    /// The index that the next edge will have.
    pub(super) fn edge_count(&self) -> usize {
        self.listing.edges.len()
    }

    pub(super) fn add_edge(&mut self, ends: Edge, is_arc: bool, line: u64) -> Result<()> {
        self.listing.push(ends, line)?;
        memory::push(&mut self.is_arc, is_arc)
    }

    pub(super) fn set(&mut self, edge: usize, column: usize, text: &str, line: u64) -> Result<()> {
        self.attributes.set(edge, column, &on_one_line(text, line)?)
    }

    pub(super) fn set_named(
        &mut self,
        edge: usize,
        name: &str,
        text: &str,
        line: u64,
    ) -> Result<()> {
        let column = self.attributes.column(&on_one_line(name, line)?, line)?;
        self.set(edge, column, text, line)
    }

    /// Sets an attribute that the file does not declare.
    pub(super) fn store(&mut self, owner: Owner, name: &str, text: &str, line: u64) -> Result<()> {
        match owner {
            Owner::Edge(edge) => self.set_named(edge, name, text, line),
            Owner::Vertex(vertex) => {
                let attribute = self.vertex_attribute(&on_one_line(name, line)?, false);
                self.describe(vertex, attribute, text, line)
            }
        }
    }

    /// For a format that may give the direction of all its edges after them.
    pub(super) fn direct_all(&mut self, is_directed: bool) {
        self.is_directed = is_directed;
        self.is_arc.fill(is_directed);
    }

    /// Whether each arc has its opposite.
    pub(super) fn is_symmetric(&self) -> Result<bool> {
        let mut sorted = memory::copied(&self.listing.edges)?;
        sorted.sort_unstable();
        Ok(sorted.iter().all(|&[u, v]| sorted.binary_search(&[v, u]).is_ok()))
    }

    /// Among arcs, an edge without direction is an arc each way.
    fn double_edges(&mut self) -> Result<()> {
        let listing = &mut self.listing;
        let doubled = memory::collect(
            self.is_arc.iter().zip(&listing.edges).map(|(&is_arc, [u, v])| !is_arc && u != v),
        )?;
        let rows = (0..doubled.len()).filter(|&edge| doubled[edge]);
        listing.columns = listing.columns.select((0..doubled.len()).chain(rows.clone()))?;
        for edge in rows.clone() {
            let [u, v] = listing.edges[edge];
            listing.push([v, u], listing.lines[edge])?;
        }
        let sentence = "{count} edges without direction were each made two arcs";
        listing.notes.push(say("mixed_graph", sentence).count("count", rows.count()));
        Ok(())
    }

    fn settle_direction(&mut self, options: &ReadOptions, has_arcs: bool) -> Result<()> {
        if self.listing.reading != Reading::Directed {
            self.listing.direction = if has_arcs { Direction::Directed } else { Direction::Unsaid };
        } else if !has_arcs && !self.is_arc.is_empty() {
            let sentence = "the file says that it is undirected; with {directed=true} each edge leads from its source to its target";
            self.listing.warnings.push(say("undirected_file", sentence));
        } else if self.is_arc.contains(&false) {
            self.double_edges()?;
        }
        if options.kind.is_none() && self.listing.reading == Reading::Directed {
            let sentence = "the file says that it is directed, so it is read as with {directed=true}; {undirected=true} drops the directions";
            let is_symmetric = self.is_symmetric()?;
            let told =
                if is_symmetric { &mut self.listing.notes } else { &mut self.listing.warnings };
            told.push(say("directed_file", sentence));
        }
        Ok(())
    }

    pub(super) fn finish(
        mut self,
        options: &ReadOptions,
        control: &mut Control,
    ) -> Result<Listing> {
        if let Some(vertex) = self.mentions.iter().position(|&(_, is_declared)| !is_declared) {
            let message =
                say("undeclared_vertex", "the vertex `{text}` has an edge, but is not declared");
            let message = message.text("text", excerpt(self.ids.labels.get(vertex)));
            self.listing.warnings.push(on_line(self.mentions[vertex].0, message));
        }
        let last_line = self.listing.lines.last().copied().unwrap_or(1);
        self.listing.warnings.extend(self.attributes.several_values("an edge"));
        self.listing.columns =
            std::mem::take(&mut self.attributes).finish(self.listing.edges.len(), last_line)?;
        let has_arcs = self.is_arc.contains(&true) || (self.is_arc.is_empty() && self.is_directed);
        let columns = std::mem::take(&mut self.vertex_attributes)
            .finish(self.mentions.len(), &mut self.listing.warnings)?;
        let sides = self.sides(&columns, options, has_arcs)?;
        self.listing.reading = options.kind.unwrap_or(match sides {
            Some(_) => Reading::Bipartite,
            None if has_arcs && !options.assumes_undirected => Reading::Directed,
            None => Reading::Undirected,
        });
        if options.kind.is_none() && sides.is_some() {
            let sentence = "the file gives each vertex a side, so it is read as with {bipartite=true}; {undirected=true} drops the sides";
            self.listing.notes.push(say("bipartite_file", sentence));
        }
        self.listing.is_declared = (!self.leaves_kind_open || has_arcs || sides.is_some())
            && !(has_arcs && options.assumes_undirected);
        self.settle_direction(options, has_arcs)?;
        weights::convert(&mut self.listing, Some(','))?;

        let is_second = |vertex: u32| sides.as_ref().is_some_and(|sides| sides[vertex as usize]);
        let mut order = memory::collect(0..self.mentions.len() as u32)?;
        order.sort_unstable_by_key(|&vertex| (is_second(vertex), vertex));
        let (first, second) = order.split_at(order.partition_point(|&vertex| !is_second(vertex)));
        let labels = self.labels([first, second], control)?;
        if sides.is_some() {
            let mut numbers = memory::filled(order.len(), 0)?;
            order.iter().zip(0..).for_each(|(&vertex, number)| numbers[vertex as usize] = number);
            for edge in &mut self.listing.edges {
                let [u, v] = edge.map(|end| numbers[end as usize]);
                *edge = [u.min(v), u.max(v)];
            }
        }
        let left = sides.is_some().then_some(first.len());
        self.listing.vertex_columns =
            self.vertex_columns(columns, &order, (&labels, left), options)?;
        self.passed_over.tell(&mut self.listing);
        self.listing.set_labels(labels, first.len());
        Ok(self.listing)
    }
}
