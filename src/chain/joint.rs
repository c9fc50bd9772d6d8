//! Undirected rewiring with k = 2 and the joint degrees kept, piece by piece.
//!
//! Vertices of equal degree are on one side of one piece, and have equal degrees there, as in its
//! complement. So the graph keeps its joint degrees exactly if each piece keeps its own.

use super::k_switch::{Keep, Rules, Walk};
use super::pieces::{Pieces, Shape};
use super::run::{Account, Chain};
use super::swap::{Draw, Start, Switcher};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::{Rng, Stream};
use crate::graph::{Edge, Graph, GraphKind};

pub(super) struct JointSwaps {
    pieces: Pieces,
}

impl JointSwaps {
    pub(super) fn new(graph: &Graph, control: &mut Control) -> Result<Self> {
        Ok(Self { pieces: Pieces::undirected(&graph.degrees_with(control)?, true, control)? })
    }

    pub(super) fn movable_edges(&self) -> usize {
        self.pieces.movable_edges()
    }

    /// Each piece gets its share of the trials, rounded up.
    pub(super) fn run(
        &self,
        edges: &[Edge],
        trials: u64,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let (mut parts, forced) =
            self.pieces.split(memory::copied_watched(edges, control)?, control)?;
        let (mut account, all) = (Account::default(), self.movable_edges() as u128);
        for ((piece, part), index) in self.pieces.list.iter().zip(&mut parts).zip(0..) {
            let share = (u128::from(trials) * part.len() as u128).div_ceil(all) as u64;
            let (shape, rng) = (piece.shape(), stream.child(index).rng());
            let mut chain = start(shape, std::mem::take(part), rng, control)?;
            account += chain.advance(share, control)?;
            *part = chain.into_edges(control)?;
            if !shape.symmetric {
                part.iter_mut().for_each(|cell| cell[1] -= shape.rows.len() as u32);
            }
        }
        Ok((self.pieces.merge(parts, &forced, control)?, account))
    }
}

/// A piece with two sides is walked as a bipartite graph, whose columns are numbered after its rows.
fn start(
    shape: Shape,
    mut cells: Vec<Edge>,
    rng: Rng,
    control: &mut Control,
) -> Result<Box<dyn Chain>> {
    if shape.symmetric {
        let start = Start::new(&shape.rows.degrees, cells, control)?;
        return Ok(Box::new(Switcher::new(start, rng).drawing(Draw::LikeDegrees)?));
    }
    let (left, size) = (shape.rows.len() as u32, shape.rows.len() + shape.columns.len());
    cells.iter_mut().for_each(|cell| cell[1] += left);
    let graph = Graph::trusted(GraphKind::Bipartite { left }, size, cells);
    let rules = Rules { keeps: vec![Keep::JointDegrees], ..Rules::default() };
    Ok(Box::new(Walk::new(&graph, &rules, &Pieces::of(&graph, control)?, rng, control)?))
}
