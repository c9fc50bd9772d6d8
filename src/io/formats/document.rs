//! What GraphML, GML, GEXF and Pajek share: vertices with ids and attributes, and a declared kind.

use std::borrow::Cow;

use super::identity::{Naming, are_positions, id_column, is_token};
use super::passed_over::PassedOver;
use super::undeclared::Owner;
use super::vertex_attributes::{
    VertexAttributes, remade, with_freed_names, with_ids, without_repeats,
};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Columns, Edge, Labels};
use crate::io::attributes::Attributes;
use crate::io::interner::Interner;
use crate::io::judge::{Sides, sides_of};
use crate::io::labels::check_text;
use crate::io::listing::{Direction, Listing};
use crate::io::options::{ReadOptions, Reading};
use crate::io::weights;
use crate::io::wording::{at_line, excerpt, joined, on_line, refuse, say, shown};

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
        Ok(Some(sides).filter(|sides| self.all_cross(sides)))
    }

    fn all_cross(&self, sides: &[bool]) -> bool {
        self.listing.edges.iter().all(|&[u, v]| sides[u as usize] != sides[v as usize])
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
    fn sides(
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

    /// The names, or else the labels, if they tell the vertices of each side apart; otherwise the ids.
    fn labels(&mut self, sides: [&[u32]; 2], control: &mut Control) -> Result<Labels> {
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
    fn vertex_columns(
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
