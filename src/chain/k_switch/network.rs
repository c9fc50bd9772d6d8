//! A graph of any kind in a form that can be switched.
//!
//! Each vertex owns a *list* of consecutive *slots*, one for each of its edge ends, and an edge is
//! two slots that name each other. A vertex of a digraph has two lists, out and in. The slots of
//! first ends (sources, or the first side) come before those of second ends.

use std::ops::Range;

use super::by_class::ByClass;
use super::classes::Classes;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};
use crate::chain::edge_set::EdgeSet;
use crate::chain::pieces::Pieces;
use crate::graph::{Edge, Graph, GraphKind};

/// Edges are kept in a matrix if that has at most this many cells an edge, beyond those of a small one.
const CELLS_PER_EDGE: usize = 32;
const SMALL_MATRIX: usize = 1 << 14;

#[derive(Clone, Copy, Default)]
pub(super) struct Slot {
    pub(super) neighbour: u32,
    pub(super) mate: u32,
}

/// A slot and the vertex that owns it.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub(super) slot: u32,
    pub(super) vertex: u32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct List {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl List {
    #[inline(always)]
    pub(super) fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }
}

pub(super) struct Network {
    /// Whether the lists of each side are grouped by [`Network::degree`].
    pub(super) by_degree: bool,
    pub(super) kind: GraphKind,
    pub(super) vertex_count: usize,
    pub(super) slots: Vec<Slot>,
    /// The slots below this can be the first end of an edge: all, in an undirected graph.
    pub(super) first_slots: u32,
    /// Where each *group* ends: a run of slots on one side, with one degree or of one block.
    pub(super) group_ends: Vec<u32>,
    /// Holds edges in their [`normal`](Self::normal) form.
    pub(super) edges: EdgeSet<true>,
    pub(super) classes: Option<Classes>,
    /// With classes and a matrix, the slot at u of each edge from u to v. Elsewhere few are looked for.
    slot_matrix: Vec<u32>,
    lists: Vec<List>,
    /// Where the in-lists begin; 0 unless the graph is directed.
    in_lists: usize,
}

impl Network {
    /// Groups are by degree, or else by the blocks of `pieces`.
    pub(super) fn new(
        graph: &Graph,
        pieces: &Pieces,
        by_degree: bool,
        sorted: Option<ByClass>,
        control: &mut Control,
    ) -> Result<Self> {
        let (kind, vertex_count, edges) = (graph.kind(), graph.vertex_count(), graph.edges());
        let in_lists = if kind == GraphKind::Directed { vertex_count } else { 0 };
        let slot_count = 2 * edges.len();
        let cells = vertex_count.saturating_mul(vertex_count);
        let width =
            if cells <= CELLS_PER_EDGE * edges.len() + SMALL_MATRIX { vertex_count } else { 0 };
        let mut network = Self {
            by_degree,
            kind,
            vertex_count,
            slots: memory::filled_watched(slot_count, Slot::default(), control)?,
            first_slots: if kind == GraphKind::Undirected { slot_count } else { edges.len() }
                as u32,
            group_ends: Vec::new(),
            edges: EdgeSet::with_matrix(edges.len(), width, control)?,
            classes: None,
            slot_matrix: Vec::new(),
            lists: memory::filled_watched(vertex_count + in_lists, List::default(), control)?,
            in_lists,
        };
        for (step, &[u, v]) in edges.iter().enumerate() {
            control.tick(step)?;
            network.lists[u as usize].len += 1;
            network.lists[in_lists + v as usize].len += 1;
        }
        let groups = match by_degree {
            true => {
                let vertex = |list: usize| list.checked_sub(in_lists).unwrap_or(list) as u32;
                memory::collect((0..network.lists.len()).map(|list| network.degree(vertex(list))))?
            }
            false => pieces.blocks(in_lists, control)?,
        };
        network.place_lists(groups, control)?;
        let Some(sorted) = sorted else {
            return network.fill(edges, |_| {}, control).map(|()| network);
        };
        network.slot_matrix = memory::filled_watched(width * width, 0, control)?;
        let edges = memory::collect(sorted.rows.iter().map(|&row| edges[row as usize]))?;
        let mut placed = memory::with_capacity(edges.len())?;
        network.fill(&edges, |slots| placed.push(slots), control)?;
        let classes = Classes::new(sorted, &placed, kind == GraphKind::Undirected, control)?;
        Ok(Self { classes: Some(classes), ..network })
    }

    /// Takes the group of each list within its side. Leaves each list's `start` at its end.
    fn place_lists(&mut self, groups: Vec<u32>, control: &mut Control) -> Result<()> {
        let first_lists = match self.kind {
            GraphKind::Bipartite { left } => left as usize,
            _ => self.vertex_count,
        };
        let per_side = groups.iter().max().map_or(0, |&last| last as usize + 1);
        let group =
            |list: usize| usize::from(list >= first_lists) * per_side + groups[list] as usize;
        let mut next = memory::filled(2 * per_side, 0)?;
        for list in 0..self.lists.len() {
            control.tick(list)?;
            next[group(list)] += self.lists[list].len;
        }
        let mut total = 0;
        for entry in &mut next {
            let size = std::mem::replace(entry, total);
            total += size;
            if size > 0 {
                memory::push(&mut self.group_ends, total)?;
            }
        }
        for list in 0..self.lists.len() {
            control.tick(list)?;
            let end = &mut next[group(list)];
            *end += self.lists[list].len;
            self.lists[list].start = *end;
        }
        Ok(())
    }

    fn fill(
        &mut self,
        edges: &[Edge],
        mut place: impl FnMut([u32; 2]),
        control: &mut Control,
    ) -> Result<()> {
        const AHEAD: usize = 16;
        let in_lists = self.in_lists;
        let lists_of = |[u, v]: Edge| [u as usize, in_lists + v as usize];
        for (step, &edge) in edges.iter().enumerate() {
            control.tick(step)?;
            if let Some(&[soon, .., later]) = edges.get(step + AHEAD..step + 2 * AHEAD) {
                self.edges.prefetch(self.normal(soon));
                for (soon, later) in lists_of(soon).into_iter().zip(lists_of(later)) {
                    prefetch(&self.lists, later);
                    prefetch(&self.slots, self.lists[soon].start as usize - 1);
                }
            }
            let [first, second] = [0, 1].map(|side| {
                let list = &mut self.lists[lists_of(edge)[side]];
                list.start -= 1;
                End { slot: list.start, vertex: edge[side] }
            });
            place([first.slot, second.slot]);
            self.join(first, second);
            self.edges.insert(self.normal(edge));
        }
        Ok(())
    }

    /// Whether some side has several groups, or classes.
    pub(super) fn has_groups(&self) -> bool {
        self.classes.is_some()
            || self.group_ends.len() > if self.kind == GraphKind::Undirected { 1 } else { 2 }
    }

    pub(super) fn edge_count(&self) -> usize {
        self.slots.len() / 2
    }

    #[inline(always)]
    pub(super) fn is_directed(&self) -> bool {
        self.in_lists > 0
    }

    /// The one way in which an edge is written: lower end first, unless it is directed.
    #[inline(always)]
    pub(super) fn normal(&self, [u, v]: Edge) -> Edge {
        if self.is_directed() { [u, v] } else { [u.min(v), u.max(v)] }
    }

    /// The end at `slot`, and the other end of its edge.
    #[inline(always)]
    pub(super) fn ends(&self, slot: u32) -> [End; 2] {
        let Slot { neighbour, mate } = self.slots[slot as usize];
        let vertex = self.slots[mate as usize].neighbour;
        [End { slot, vertex }, End { slot: mate, vertex: neighbour }]
    }

    /// Prepares for [`ends`](Self::ends), once `slot` itself has arrived.
    #[inline(always)]
    pub(super) fn prefetch_mate(&self, slot: u32) {
        prefetch(&self.slots, self.slots[slot as usize].mate as usize);
    }

    /// Changes the lists, and not the set of edges.
    #[inline(always)]
    pub(super) fn join(&mut self, first: End, second: End) {
        self.slots[first.slot as usize] = Slot { neighbour: second.vertex, mate: second.slot };
        self.slots[second.slot as usize] = Slot { neighbour: first.vertex, mate: first.slot };
        if !self.slot_matrix.is_empty() {
            let (u, v) = (first.vertex as usize, second.vertex as usize);
            self.slot_matrix[u * self.vertex_count + v] = first.slot;
            if !self.is_directed() {
                self.slot_matrix[v * self.vertex_count + u] = second.slot;
            }
        }
    }

    /// The ends of the edge from `u` to `v`, if there is one.
    #[inline(always)]
    pub(super) fn find(&self, [u, v]: Edge) -> Option<[End; 2]> {
        if !self.edges.contains(self.normal([u, v])) {
            return None;
        }
        let slot = self.slot_matrix.get(u as usize * self.vertex_count + v as usize);
        Some(self.ends(if let Some(&slot) = slot { slot } else { self.search([u, v]) }))
    }

    fn search(&self, [u, v]: Edge) -> u32 {
        let slot_of = |list: List, vertex| {
            list.start + self.members(list).take_while(|&other| other != vertex).count() as u32
        };
        let (outwards, inwards) = (self.out_list(u), self.in_list(v));
        match outwards.len <= inwards.len {
            true => slot_of(outwards, v),
            false => self.slots[slot_of(inwards, u) as usize].mate,
        }
    }

    /// 0 if there are no classes.
    #[inline(always)]
    pub(super) fn class(&self, end: End) -> u32 {
        self.classes.as_ref().map_or(0, |classes| classes.of_slot[end.slot as usize])
    }

    /// The slot that the reverse of a mutual arc has at the same vertex, if reciprocity is kept.
    #[inline(always)]
    pub(super) fn twin(&self, end: End) -> Option<End> {
        Some(End { slot: self.classes.as_ref()?.twin(end.slot)?, ..end })
    }

    #[inline(always)]
    pub(super) fn keeps_reciprocity(&self) -> bool {
        self.classes.as_ref().is_some_and(Classes::keeps_reciprocity)
    }

    /// The successors of an end's vertex by arcs of its class.
    pub(super) fn onward(&self, end: End) -> List {
        let (list, class) = (self.out_list(end.vertex), self.class(end));
        let Some(classes) = &self.classes else { return list };
        let along = &classes.of_slot[list.range()];
        let skipped = along.partition_point(|&other| other > class);
        let len = along[skipped..].partition_point(|&other| other == class) as u32;
        List { start: list.start + skipped as u32, len }
    }

    /// The list of successors; of all neighbours, unless the graph is directed.
    #[inline(always)]
    pub(super) fn out_list(&self, vertex: u32) -> List {
        self.lists[vertex as usize]
    }

    /// The list of predecessors; of all neighbours, unless the graph is directed.
    #[inline(always)]
    pub(super) fn in_list(&self, vertex: u32) -> List {
        self.lists[self.in_lists + vertex as usize]
    }

    /// The lists that hold every neighbour between them. The second may be empty.
    #[inline(always)]
    pub(super) fn both_lists(&self, vertex: u32) -> [List; 2] {
        let second = if self.is_directed() { self.in_list(vertex) } else { List::default() };
        [self.out_list(vertex), second]
    }

    /// In a digraph, the out-degree.
    #[inline(always)]
    pub(super) fn degree(&self, vertex: u32) -> u32 {
        self.out_list(vertex).len
    }

    #[inline(always)]
    pub(super) fn members(&self, list: List) -> impl ExactSizeIterator<Item = u32> {
        self.slots[list.range()].iter().map(|slot| slot.neighbour)
    }

    /// Prepares for the in-list of an edge's first end and the out-list of its second.
    #[inline(always)]
    pub(super) fn prefetch_list_bounds(&self, [u, v]: Edge) {
        prefetch(&self.lists, self.in_lists + u as usize);
        prefetch(&self.lists, v as usize);
    }

    /// Asks for the start of those two lists, which hold the triangles of the edge.
    #[inline(always)]
    pub(super) fn prefetch_lists(&self, [u, v]: Edge) {
        for list in [self.in_list(u), self.out_list(v)] {
            for offset in [0, 8, 16, 24] {
                prefetch(&self.slots, list.start as usize + offset.min(list.len as usize));
            }
        }
    }

    /// Every edge once, in normal form; with classes, each in a row that had an edge of its class.
    pub(super) fn into_edge_list(mut self, control: &mut Control) -> Result<Vec<Edge>> {
        // This keeps the peak of memory down.
        self.edges = EdgeSet::new(0, control)?;
        let directed = self.is_directed();
        if let Some(Classes { members, rows, .. }) = &self.classes {
            let ends = members.iter().map(|&slot| self.ends(slot).map(|end| end.vertex));
            let mut edges = memory::filled_watched(rows.len(), [0; 2], control)?;
            for (step, edge) in ends.filter(|[u, v]| directed || u < v).enumerate() {
                control.tick(step)?;
                edges[rows[step] as usize] = edge;
            }
            return Ok(edges);
        }
        let (lists, slots) = (&self.lists[..self.vertex_count], &self.slots);
        // One spare place lets every slot be written, and only the wanted ones be kept.
        let (mut edges, mut count) =
            (memory::filled_watched(slots.len() / 2 + 1, [0; 2], control)?, 0);
        for (list, u) in lists.iter().zip(0..) {
            control.tick(u as usize)?;
            for (step, slot) in list.range().zip(&slots[list.range()]) {
                control.tick(step)?;
                edges[count] = [u, slot.neighbour];
                count += usize::from(directed | (u < slot.neighbour));
            }
        }
        edges.truncate(count);
        Ok(edges)
    }
}
