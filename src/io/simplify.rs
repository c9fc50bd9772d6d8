//! From the edges as listed to a simple graph: loops, repeats and opposite arcs.

use super::format::InputFormat;
use super::graph_file::GraphFile;
use super::listing::{Direction, Listing};
use super::lookalikes;
use super::options::{ReadOptions, Reading};
use super::text::numbers::value;
use super::wording::{excerpt, joined, refuse, say};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;
use crate::graph::{Adjacency, Edge, Graph, GraphKind, Origin, Space, counted, edge_key, quoted};

/// What a listed edge is to those before it.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    New,
    Loop,
    /// The same way round as this edge.
    Repeat(u32),
    /// The first that is the other way round from this edge.
    Opposite(u32),
}

/// The listed edges that a simple graph has no place for.
#[derive(Default)]
struct Surplus {
    loops: usize,
    repeats: usize,
    /// The opposite arcs that were merged, unless the file just lists each edge both ways.
    opposites: usize,
    /// Those of them whose values were lost.
    differing: usize,
    /// The first edge that has no opposite.
    one_way: Option<usize>,
}

impl Listing {
    fn key(&self, edge: Edge) -> Edge {
        edge_key(edge, self.reading == Reading::Directed)
    }

    fn roles(&self, control: &mut Control) -> Result<Vec<Role>> {
        const NONE: u32 = u32::MAX;
        let by_first_end = memory::collect(
            self.edges.iter().enumerate().map(|(index, &edge)| [self.key(edge)[0], index as u32]),
        )?;
        let groups = Adjacency::new(self.vertex_count, &by_first_end, false, control)?;
        drop(by_first_end);
        let mut roles = memory::filled(self.edges.len(), Role::New)?;
        // For each second end: the latest first end, and the first edge between them either way round.
        let mut latest = memory::filled(self.vertex_count, (NONE, [NONE; 2]))?;
        for (step, &index) in groups.targets().iter().enumerate() {
            control.tick(step)?;
            if let Some(&later) = groups.targets().get(step + 16) {
                memory::prefetch(&self.edges, later as usize);
                memory::prefetch(&roles, later as usize);
            }
            let edge = self.edges[index as usize];
            let [u, v] = self.key(edge);
            let (first_end, copies) = &mut latest[v as usize];
            if std::mem::replace(first_end, u) != u {
                *copies = [NONE; 2];
            }
            let way = usize::from(edge[0] != u);
            roles[index as usize] = match (copies[way], copies[1 - way]) {
                _ if u == v => Role::Loop,
                (NONE, NONE) => Role::New,
                (NONE, other) => Role::Opposite(other),
                (same, _) => Role::Repeat(same),
            };
            copies[way] = copies[way].min(index);
        }
        Ok(roles)
    }

    /// Columns about the two ends change places when an edge is listed from its other end.
    fn have_same_values(&self, first: usize, second: usize) -> bool {
        let rows = || [first, second].map(|edge| self.columns.row(edge));
        let [a, b] = rows();
        a.zip(b).all(|(a, b)| a == b || value(a).is_some_and(|a| Some(a) == value(b))) || {
            let mut sorted = rows().map(Vec::from_iter);
            sorted.iter_mut().for_each(|cells| cells.sort_unstable());
            sorted[0] == sorted[1]
        }
    }

    fn about_edge(&self, index: usize, message: Message) -> Message {
        message.text("ends", excerpt(&self.edges[index].map(|end| self.label(end)).join(" ")))
    }

    /// Whether so few edges would be left that the file is probably something else.
    fn loses_most(&self, surplus: &Surplus) -> bool {
        2 * (surplus.loops + surplus.repeats) > self.edges.len()
    }

    /// Drops what a simple graph cannot hold, or refuses the first edge that `options` do not let go.
    fn drop_copies(&mut self, options: &ReadOptions, control: &mut Control) -> Result<Surplus> {
        // The usual case is told with a third of the cache misses that `roles` takes.
        let is_directed = self.reading == Reading::Directed;
        if Space::ANY.find_excess(self.vertex_count, &self.edges, is_directed, control)?.is_none() {
            return Ok(Surplus {
                one_way: (!self.edges.is_empty()).then_some(0),
                ..Surplus::default()
            });
        }
        let roles = self.roles(control)?;
        let mut is_one_way = memory::collect(roles.iter().map(|&role| role == Role::New))?;
        for &role in &roles {
            if let Role::Opposite(first) = role {
                is_one_way[first as usize] = false;
            }
        }
        let mut surplus =
            Surplus { one_way: is_one_way.iter().position(|&is| is), ..Surplus::default() };
        let (merges, mut fault) = (options.kind == Some(Reading::Undirected), None);
        for (index, &role) in roles.iter().enumerate() {
            control.tick(index)?;
            match role {
                Role::New => continue,
                Role::Loop => surplus.loops += 1,
                Role::Repeat(_) => surplus.repeats += 1,
                Role::Opposite(first) => {
                    let differs = !self.have_same_values(first as usize, index);
                    surplus.differing += usize::from(differs);
                    let is_merged = differs || surplus.one_way.is_some();
                    surplus.opposites += usize::from(is_merged);
                    if merges || !is_merged {
                        continue;
                    }
                }
            }
            fault.get_or_insert(index);
        }
        if surplus.opposites > 0 {
            surplus.opposites =
                roles.iter().filter(|role| matches!(role, Role::Opposite(_))).count();
        }
        self.check_both_ways(&surplus)?;
        if let Some(index) = fault.filter(|_| !options.simplify) {
            return Err(self.refusal(index, roles[index], &surplus));
        }
        if self.loses_most(&surplus) {
            let sentence = "{simplify=true} dropped most of the file: {dropped} of {listed} edges are loops or repeats";
            let message =
                say("dropped_most", sentence).count("dropped", surplus.loops + surplus.repeats);
            self.warnings.push(message.count("listed", self.edges.len()));
            self.doubt = self.doubt.take().or(self.faint_doubt.take());
        }
        if surplus.loops + surplus.repeats > 0 {
            let rather = self.rather.take().filter(|rather| !self.warnings.contains(rather));
            self.doubt = self.doubt.take().or(rather);
        }
        self.retain(&memory::collect(roles.iter().map(|&role| role == Role::New))?)?;
        Ok(surplus)
    }

    fn check_both_ways(&self, surplus: &Surplus) -> Result<()> {
        let Some(index) = surplus.one_way.filter(|_| self.direction == Direction::BothWays) else {
            return Ok(());
        };
        let message = say("bad_line", "the edge `{ends}` is not listed from its other end");
        refuse(self.lines[index], self.about_edge(index, message))
    }

    fn refusal(&self, index: usize, role: Role, surplus: &Surplus) -> Error {
        let is_matrix = self.matrix.is_some();
        let of_line =
            |message: Message, first: u32| message.count("other_line", self.lines[first as usize]);
        let mut message = match role {
            Role::Repeat(first) => of_line(
                say("repeated_edge", "the edge `{ends}` repeats that of line {other_line}"),
                first,
            ),
            Role::Opposite(first) => {
                let sentence = if self.have_same_values(first as usize, index) {
                    "the edge `{ends}` is the opposite of that of line {other_line}, and not every edge has one"
                } else {
                    "the edge `{ends}` is the opposite of that of line {other_line}, with other values"
                };
                of_line(say("opposite_arc", sentence), first)
            }
            _ if is_matrix => {
                say("loop", "the diagonal is not zero, so the edge `{ends}` is a loop")
            }
            _ => say("loop", "the edge `{ends}` is a loop"),
        };
        message = self.about_edge(index, message);
        if self.names_columns {
            message = message
                .before(say("", ", with {columns} as the ends").text("columns", &self.source));
        }
        if let Some(rather) = &self.rather {
            return Error::at_line(self.lines[index], joined(message, rather.clone()));
        }
        let loses_most = self.is_presumed && self.loses_most(surplus);
        let doubt = self.doubt.clone().or_else(|| self.faint_doubt.clone().filter(|_| loses_most));
        let is_misread = doubt
            .as_ref()
            .is_some_and(|doubt| ["ambiguous_format", "doubtful_ends"].contains(&doubt.kind()));
        let kept = self.edges.len() - surplus.loops - surplus.repeats - surplus.opposites;
        let advice = match role {
            Role::Opposite(_) if self.direction == Direction::BothWays => {
                Some(say("", "{undirected=true} keeps the first"))
            }
            Role::Opposite(_) => {
                Some(say("", "{directed=true} keeps both arcs, and {undirected=true} makes them one edge"))
            }
            _ if is_misread => None,
            _ if !loses_most => Some(say("", "{simplify=true} drops such edges")),
            _ if doubt.is_some() || surplus.loops == self.edges.len() => None,
            _ => Some(
                say("", "most edges are loops or repeats: if that is right, {simplify=true} keeps {kept} of {listed}")
                    .count("kept", kept)
                    .count("listed", self.edges.len()),
            ),
        };
        let are_more = matches!(role, Role::Opposite(_)) && surplus.loops + surplus.repeats > 0;
        let more =
            are_more.then(|| say("", "it has loops or repeats too, which {simplify=true} drops"));
        let ends = self.has_other_ends.then(|| say("", "{ends=} names other columns"));
        let parts = [doubt, advice, self.asymmetry(role, surplus), more, ends];
        Error::at_line(self.lines[index], parts.into_iter().flatten().fold(message, joined))
    }

    /// What to add to a refusal, when the file has arcs that the reading would lose.
    fn asymmetry(&self, role: Role, surplus: &Surplus) -> Option<Message> {
        let is_lopsided = self.reading == Reading::Undirected && surplus.one_way.is_some();
        let sentence = match (self.direction, role) {
            (Direction::RowToColumn, Role::Opposite(_)) => {
                "if rows and columns are two sides, use {bipartite=true}"
            }
            (_, Role::Opposite(_)) => return None,
            (Direction::RowToColumn, _) if is_lopsided => {
                "the matrix is not symmetric, so it may need {directed=true} or {bipartite=true}"
            }
            (Direction::Directed, _) if is_lopsided => {
                "the file says that it is directed, so it may need {directed=true}"
            }
            _ => return None,
        };
        Some(say("", sentence))
    }

    fn direction_warning(&self, surplus: &Surplus) -> Option<Message> {
        surplus.one_way.filter(|_| self.reading == Reading::Undirected)?;
        let sentence = match self.direction {
            Direction::Directed => {
                "the file says that it is directed, but is read as undirected; {directed=true} keeps the directions, and {undirected=true} settles that they are not wanted"
            }
            Direction::RowToColumn => {
                "the matrix is not symmetric, but is read as undirected; say {directed=true}, {bipartite=true} or {undirected=true}"
            }
            _ => return None,
        };
        Some(say("directed_file", sentence))
    }

    fn tell(&mut self, surplus: &Surplus, options: &ReadOptions) {
        self.warnings.splice(..0, self.doubt.take());
        if options.kind.is_none() {
            self.warnings.extend(self.direction_warning(surplus));
        }
        if options.simplify {
            let message = say("simplified", "dropped {loops} loops and {repeats} repeated edges");
            self.notes
                .push(message.count("loops", surplus.loops).count("repeats", surplus.repeats));
        }
        if surplus.opposites > 0 {
            let mut message =
                say("merged_arcs", "made one edge of each pair of opposite arcs ({count} in all)")
                    .count("count", surplus.opposites);
            if options.kind.is_none() && self.direction != Direction::BothWays {
                message = joined(message, say("", "{directed=true} keeps them apart"));
            }
            match surplus.differing {
                0 => self.notes.push(message),
                count => {
                    let sentence = "where their values differ ({differing} in all), those of the first arc are kept";
                    self.warnings
                        .push(joined(message, say("", sentence).count("differing", count)));
                }
            }
        }
        if self.vertex_count == 0 {
            self.warnings.push(say("empty_input", "the input holds no edges"));
        }
    }

    fn origin(&self, zeros: usize, surplus: &Surplus, options: &ReadOptions) -> Origin {
        let lost = [
            (surplus.loops, ["loop", "loops"]),
            (surplus.repeats, ["repeat", "repeats"]),
            (surplus.opposites, ["opposite arc", "opposite arcs"]),
        ];
        let lost: Vec<_> = lost
            .into_iter()
            .filter(|lost| lost.0 > 0)
            .map(|(count, nouns)| counted(count, nouns))
            .collect();
        let columns = self.columns.plain();
        let weights =
            columns.weights().filter(|_| zeros > 0).map(|column| quoted(&columns.names()[column]));
        let zeros =
            weights.map(|name| format!("{} with 0 in {name}", counted(zeros, ["row", "rows"])));
        let lost: Vec<_> = zeros.into_iter().chain(lost).collect();
        let less = if lost.is_empty() { "" } else { ", less " };
        // A file that lists every edge both ways, as a symmetric matrix does, shows its kind.
        let is_shown = self.is_declared
            || (surplus.one_way.is_none() && surplus.opposites == 0 && !self.edges.is_empty());
        Origin::new(
            format!("{}{less}{}", self.source, lost.join(" and ")),
            options.kind.is_none() && !is_shown,
        )
    }

    pub(super) fn into_file(
        mut self,
        format: InputFormat,
        options: &ReadOptions,
        control: &mut Control,
    ) -> Result<GraphFile> {
        let zeros = self.settle_zeros(options.drop_zeros)?;
        let listed = self.edges.len();
        let surplus = self.drop_copies(options, control)?;
        if self.edges.len() == listed {
            self.check_both_ways(&surplus)?;
        }
        DegreeSequence::check_limits(0, 2 * self.edges.len() as u64)?;
        self.tell(&surplus, options);
        let (kind, left) = match self.reading {
            Reading::Undirected => (GraphKind::Undirected, 0),
            Reading::Directed => (GraphKind::Directed, 0),
            Reading::Bipartite => (GraphKind::Bipartite { left: self.left }, self.left as usize),
        };
        if let Some(labels) = &self.labels {
            for side in [0..left, left..labels.len()] {
                self.warnings.extend(lookalikes::warnings(labels, side, control)?);
            }
        }
        let origin = self.origin(zeros, &surplus, options);
        let mut graph = Graph::trusted(kind, self.vertex_count, self.edges);
        graph.set_origin(origin);
        graph.set_vertex_columns(self.vertex_columns)?;
        graph.set_edge_columns(self.columns.plain().clone())?;
        Ok(GraphFile {
            graph,
            labels: self.labels,
            columns: self.columns,
            dropped_loops: surplus.loops,
            dropped_repeats: surplus.repeats + if options.simplify { surplus.opposites } else { 0 },
            format,
            matrix: self.matrix,
            warnings: self.warnings,
            notes: self.notes,
        })
    }
}
