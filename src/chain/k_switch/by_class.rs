//! The edges of a graph, class after class.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::edge_set::key;
use crate::chain::pieces::Pieces;
use crate::graph::{Edge, Graph, GraphKind};

pub(super) const NONE: u32 = u32::MAX;

/// The type of an edge and, if it is half of a mutual pair that is kept, that of the other half.
type Class = (u32, Option<u32>);

pub(crate) struct ByClass {
    /// The positions of the edges in the graph's list, by class.
    pub(super) rows: Vec<u32>,
    /// Each class, and where it ends in `rows`.
    pub(super) classes: Vec<(Class, u32)>,
    /// The position of the reverse of each arc, or `NONE`; empty unless reciprocity is kept.
    pub(super) reverses: Vec<u32>,
}

impl ByClass {
    pub(crate) fn new(
        graph: &Graph,
        types: Option<&[u32]>,
        keeps_reciprocity: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let edges = graph.edges();
        let (mut rows, mut reverses) = (memory::collect(0..edges.len() as u32)?, Vec::new());
        if keeps_reciprocity {
            let pair = |&row: &u32| {
                let [u, v] = edges[row as usize];
                key([u.min(v), u.max(v)])
            };
            rows.sort_unstable_by_key(pair);
            reverses = memory::filled_watched(edges.len(), NONE, control)?;
            for two in rows.windows(2).filter(|two| pair(&two[0]) == pair(&two[1])) {
                (reverses[two[0] as usize], reverses[two[1] as usize]) = (two[1], two[0]);
            }
        }
        let type_of = |row: u32| types.map_or(0, |types| types[row as usize]);
        let class = |row: u32| {
            let reverse = reverses.get(row as usize).filter(|&&reverse| reverse != NONE);
            (type_of(row), reverse.map(|&reverse| type_of(reverse)))
        };
        rows.sort_unstable_by_key(|&row| (class(row), row));
        control.check()?;
        let (mut classes, mut end) = (Vec::new(), 0);
        for members in rows.chunk_by(|&a, &b| class(a) == class(b)) {
            end += members.len() as u32;
            memory::push(&mut classes, (class(members[0]), end))?;
        }
        Ok(Self { rows, classes, reverses })
    }

    /// The edges that the degrees of their own class do not force. One arc stands for a mutual pair.
    pub(crate) fn unforced(&self, graph: &Graph, control: &mut Control) -> Result<Vec<Edge>> {
        let (mut unforced, mut start) = (memory::with_capacity(self.rows.len())?, 0);
        for &((own, reverse), end) in &self.classes {
            let rows = &self.rows[std::mem::replace(&mut start, end as usize)..end as usize];
            let mut edges = memory::collect(rows.iter().map(|&row| graph.edges()[row as usize]))?;
            edges.retain(|&[u, v]| reverse.is_none_or(|reverse| (own, u) < (reverse, v)));
            // Numbered afresh, so that a small class takes little time.
            let mut vertices = memory::copied(edges.as_flattened())?;
            vertices.sort_unstable();
            vertices.dedup();
            let local = |vertex| vertices.partition_point(|&other| other < vertex) as u32;
            edges.iter_mut().for_each(|edge| *edge = edge.map(local));
            let is_directed = graph.kind() != GraphKind::Undirected && reverse != Some(own);
            let kind = if is_directed { GraphKind::Directed } else { GraphKind::Undirected };
            let class = Graph::trusted(kind, vertices.len(), edges);
            let free = Pieces::of(&class, control)?.unforced(class.edges(), control)?;
            unforced.extend(free.into_iter().map(|edge| edge.map(|end| vertices[end as usize])));
        }
        Ok(unforced)
    }
}
