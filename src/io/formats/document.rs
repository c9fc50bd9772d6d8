//! What GraphML, GML, GEXF and Pajek share: vertices with ids and attributes, and a declared kind.

use std::borrow::Cow;

use super::vertex_attributes::{Trait, VertexAttributes, truth};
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
use crate::io::wording::{at_line, excerpt, on_line, refuse, say, shown};

/// The values of one trait.
#[derive(Default)]
struct Values {
    texts: Labels,
    /// For each vertex so far, 0 or one more than the index of its text.
    places: Vec<usize>,
    default: String,
}

impl Values {
    fn of(&self, vertex: usize) -> Option<&str> {
        let place = self.places.get(vertex).and_then(|place| place.checked_sub(1));
        Some(place.map_or(self.default.as_str(), |place| self.texts.get(place)))
            .filter(|text| !text.is_empty())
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

/// Lets `a b` or `2nd` be a key in a format whose keys are words, and tells equal keys apart.
pub(super) fn keys(names: &[String], is_reserved: impl Fn(&str) -> bool) -> Vec<String> {
    let word = |name: &String| {
        let key = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        if key.starts_with(|c: char| c.is_ascii_alphabetic()) { key } else { format!("x{key}") }
    };
    distinct(names.iter().map(word), is_reserved)
}

/// Adds underscores to names that are taken.
pub(super) fn distinct(
    names: impl Iterator<Item = String>,
    is_reserved: impl Fn(&str) -> bool,
) -> Vec<String> {
    let mut keys: Vec<String> = Vec::new();
    for mut key in names {
        while is_reserved(&key) || keys.contains(&key) {
            key.push('_');
        }
        keys.push(key);
    }
    keys
}

#[derive(Default)]
pub(super) struct Document {
    ids: Interner,
    /// For each vertex, the line that first names it, and whether it is declared.
    mentions: Vec<(u64, bool)>,
    traits: [Values; 4],
    listing: Listing,
    is_arc: Vec<bool>,
    pub(super) attributes: Attributes,
    pub(super) vertex_attributes: VertexAttributes,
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
        Ok(vertex)
    }

    pub(super) fn describe(
        &mut self,
        vertex: u32,
        which: Trait,
        text: &str,
        line: u64,
    ) -> Result<()> {
        let Values { texts, places, .. } = &mut self.traits[which as usize];
        texts.push(&on_one_line(text, line)?)?;
        let missing = (vertex as usize + 1).saturating_sub(places.len());
        memory::reserve(places, missing)?;
        places.resize(places.len() + missing, 0);
        places[vertex as usize] = texts.len();
        Ok(())
    }

    /// The side of the vertices that give none. A default name would be no vertex's own.
    pub(super) fn set_default(&mut self, which: Trait, text: &str) {
        if matches!(which, Trait::Bipartite | Trait::Type) {
            text.clone_into(&mut self.traits[which as usize].default);
        }
    }

    /// The index that the next edge will have.
    pub(super) fn edge_count(&self) -> usize {
        self.listing.edges.len()
    }

    pub(super) fn add_edge(&mut self, ends: Edge, is_arc: bool, line: u64) -> Result<()> {
        self.listing.push(ends, line)?;
        memory::push(&mut self.is_arc, is_arc)
    }

    /// Sets an attribute of the edge with this index, which is the last or the next.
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

    /// Whether each vertex is on the second side, if the file says. `is_asked` widens the search from
    /// truth values to any two values.
    fn declared_sides(&self, is_asked: bool) -> Result<Option<Vec<bool>>> {
        let vertices = 0..self.mentions.len();
        let from = |side_of: &dyn Fn(usize) -> Option<bool>| -> Result<_> {
            if vertices.is_empty() || vertices.clone().any(|vertex| side_of(vertex).is_none()) {
                return Ok(None);
            }
            let sides =
                memory::collect(vertices.clone().map(|vertex| side_of(vertex) == Some(true)))?;
            let crosses = |&[u, v]: &Edge| sides[u as usize] != sides[v as usize];
            Ok(self.listing.edges.iter().all(crosses).then_some(sides))
        };
        for values in &self.traits[Trait::Bipartite as usize..] {
            let other =
                vertices.clone().map(|vertex| values.of(vertex)).find(|text| *text != values.of(0));
            let one_of_two = |vertex| {
                Some(values.of(vertex)?).filter(|_| is_asked).and_then(|text| {
                    (Some(text) == values.of(0) || Some(Some(text)) == other)
                        .then_some(Some(text) != values.of(0))
                })
            };
            if let Some(sides) = from(&|vertex| truth(values.of(vertex)?))?.or(from(&one_of_two)?) {
                return Ok(Some(sides));
            }
        }
        // Our own files have the side before the label, even those that have no attribute for it.
        from(&|vertex| {
            let (side, label) = self.ids.labels.get(vertex).split_once(':')?;
            truth(side).filter(|_| self.traits[Trait::Name as usize].of(vertex) == Some(label))
        })
    }

    /// The sides of a file that declares none that fit: sources are on the first, and targets on the second.
    fn sides_by_ends(&mut self) -> Result<Vec<bool>> {
        let mut sides = memory::filled(self.mentions.len(), None)?;
        for (edge, &line) in self.listing.edges.iter().zip(&self.listing.lines) {
            for (&end, side) in edge.iter().zip([false, true]) {
                if *sides[end as usize].get_or_insert(side) != side {
                    let sentence = "the vertex `{text}` is both a source and a target, and no attribute `bipartite` or `type` puts the ends of each edge on two sides";
                    return refuse(
                        line,
                        say("no_sides", sentence)
                            .text("text", excerpt(self.ids.labels.get(end as usize))),
                    );
                }
            }
        }
        let unplaced = sides.iter().filter(|side| side.is_none()).count();
        let sentence =
            "the file gives no sides, so its {count} isolated vertices are put on the first";
        self.listing
            .warnings
            .extend((unplaced > 0).then(|| say("no_sides", sentence).count("count", unplaced)));
        memory::collect(sides.iter().map(|&side| side == Some(true)))
    }

    /// The names, or else the labels, if they tell the vertices of each side apart; otherwise the ids.
    fn labels(&mut self, sides: [&[u32]; 2], control: &mut Control) -> Result<Labels> {
        let mut shared = None;
        'traits: for values in self.traits[..2].iter().filter(|values| !values.texts.is_empty()) {
            let mut labels = Labels::default();
            for side in sides {
                let mut seen = Interner::default();
                for (place, &vertex) in side.iter().enumerate() {
                    control.tick(place)?;
                    let (vertex, line) = (vertex as usize, self.mentions[vertex as usize].0);
                    let label = values.of(vertex).unwrap_or(self.ids.labels.get(vertex));
                    if seen.intern(label, line)? as usize != place {
                        shared.get_or_insert((line, excerpt(label)));
                        continue 'traits;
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
        self.listing.columns =
            std::mem::take(&mut self.attributes).finish(self.listing.edges.len(), last_line)?;
        let has_arcs = self.is_arc.contains(&true) || (self.is_arc.is_empty() && self.is_directed);
        let sides = match options.kind {
            Some(Reading::Bipartite) => {
                Some(self.declared_sides(true)?.map_or_else(|| self.sides_by_ends(), Ok)?)
            }
            None if !has_arcs && !options.assumes_undirected => self.declared_sides(false)?,
            _ => None,
        };
        self.listing.reading = options.kind.unwrap_or(match sides {
            Some(_) => Reading::Bipartite,
            None if has_arcs && !options.assumes_undirected => Reading::Directed,
            None => Reading::Undirected,
        });
        if options.kind.is_none() && sides.is_some() {
            let sentence = "the file gives each vertex a side, so it is read as with {bipartite=true}; {undirected=true} drops the sides";
            self.listing.notes.push(say("bipartite_file", sentence));
        }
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
            self.vertex_attributes.all.reorder(&numbers);
        }
        let left = sides.is_some().then_some(first.len());
        self.listing.vertex_columns =
            self.vertex_attributes.finish(&labels, left, &mut self.listing.warnings)?;
        self.listing.set_labels(labels, first.len());
        Ok(self.listing)
    }
}
