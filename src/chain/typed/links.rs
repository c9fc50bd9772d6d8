//! A graph as *links*, class after class. A link is an edge or, where reciprocity is kept, a mutual
//! pair of arcs.

use std::ops::Range;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::k_switch::{Keep, Rules};
use crate::chain::pieces::Pieces;
use crate::graph::{Edge, Graph, GraphKind};

pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Class {
    pub(super) links: Range<u32>,
    /// Then its links are in the order of their first ends, which never change.
    pub(super) directed: bool,
    /// Whether each link stands for two arcs.
    pub(super) mutual: bool,
}

impl Class {
    #[inline(always)]
    pub(super) fn normal(&self, [u, v]: Edge) -> Edge {
        if self.directed { [u, v] } else { [u.min(v), u.max(v)] }
    }

    pub(super) fn range(&self) -> Range<usize> {
        self.links.start as usize..self.links.end as usize
    }
}

pub(crate) struct Links {
    pub(super) ends: Vec<Edge>,
    pub(super) class_of: Vec<u32>,
    pub(super) classes: Vec<Class>,
    /// The places in the list of edges of each link and of its reverse arc, or `NONE`.
    rows: Vec<[u32; 2]>,
    edge_count: usize,
}

impl Links {
    pub(crate) fn new(graph: &Graph, rules: &Rules, control: &mut Control) -> Result<Self> {
        let edges = graph.edges();
        let given = rules.types();
        let type_of = |row: u32| given.map_or(0, |types| types[row as usize]);
        let mut rows = memory::collect((0..edges.len() as u32).map(|row| [row, NONE]))?;
        if rules.has(Keep::Reciprocity) {
            let pair = |rows: &[u32; 2]| {
                let [u, v] = edges[rows[0] as usize];
                u64::from(u.min(v)) << 32 | u64::from(u.max(v))
            };
            rows.sort_unstable_by_key(|rows| (pair(rows), type_of(rows[0]), rows[0]));
            rows.dedup_by(|later, earlier| {
                let is_reverse = pair(later) == pair(earlier);
                earlier[1] = if is_reverse { later[0] } else { earlier[1] };
                is_reverse
            });
        }
        control.check()?;
        let types = |&[row, reverse]: &[u32; 2]| {
            (type_of(row), (reverse != NONE).then(|| type_of(reverse)))
        };
        rows.sort_unstable_by_key(|rows| (types(rows), edges[rows[0] as usize]));
        control.check()?;
        let (mut classes, mut class_of) = (Vec::new(), memory::with_capacity(rows.len())?);
        for members in rows.chunk_by(|a, b| types(a) == types(b)) {
            let ((forward, backward), start) = (types(&members[0]), class_of.len());
            class_of.resize(start + members.len(), classes.len() as u32);
            let class = Class {
                links: start as u32..class_of.len() as u32,
                directed: graph.kind() != GraphKind::Undirected && backward != Some(forward),
                mutual: backward.is_some(),
            };
            memory::push(&mut classes, class)?;
        }
        let ends = memory::collect(rows.iter().map(|rows| edges[rows[0] as usize]))?;
        Ok(Self { ends, class_of, classes, rows, edge_count: edges.len() })
    }

    #[inline(always)]
    pub(super) fn class(&self, link: u32) -> &Class {
        &self.classes[self.class_of[link as usize] as usize]
    }

    /// Each edge stands in a row that had an edge of its type.
    pub(super) fn edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        let mut edges = memory::filled_watched(self.edge_count, [0; 2], control)?;
        for (link, (&[u, v], &[row, reverse])) in self.ends.iter().zip(&self.rows).enumerate() {
            control.tick(link)?;
            edges[row as usize] = [u, v];
            if reverse != NONE {
                edges[reverse as usize] = [v, u];
            }
        }
        Ok(edges)
    }

    /// The links that the degrees of their own class do not force, each after its class.
    pub(crate) fn unforced(&self, control: &mut Control) -> Result<Vec<(u32, Edge)>> {
        let mut unforced = memory::with_capacity(self.ends.len())?;
        for (class, number) in self.classes.iter().zip(0..) {
            // Numbered afresh, so that a small class takes little time.
            let links = &self.ends[class.range()];
            let mut vertices = memory::copied(links.as_flattened())?;
            vertices.sort_unstable();
            vertices.dedup();
            let local = |vertex| vertices.partition_point(|&other| other < vertex) as u32;
            let links = memory::collect(links.iter().map(|link| link.map(local)))?;
            let kind = if class.directed { GraphKind::Directed } else { GraphKind::Undirected };
            let graph = Graph::trusted(kind, vertices.len(), links);
            let free = Pieces::of(&graph, control)?.unforced(graph.edges(), control)?;
            let global = |link: Edge| class.normal(link.map(|end| vertices[end as usize]));
            unforced.extend(free.into_iter().map(|link| (number, global(link))));
        }
        Ok(unforced)
    }
}
