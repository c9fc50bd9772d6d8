//! A run of trades that gives only what changed.
//!
//! On a dense matrix, trades take less time than turning bit rows into edges and back. Rewiring needs
//! no more than which edges are gone and which are new, and those can be read off the bits.

use super::bits::BitTrades;
use super::moves::Move;
use super::pieces::Pieces;
use super::run::{Account, Chain};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::graph::{Adjacency, BitMatrix, Edge};

/// A graph of one piece, ready for such runs.
pub(crate) struct Tracker {
    of: Move,
    trials: u64,
    start: BitMatrix,
    /// The bit of each of its edges; for a forced one, a bit after the last row.
    bits: Vec<u32>,
}

pub(crate) struct Changes<'a> {
    joined: Vec<u64>,
    bits: &'a [u32],
    /// The new edges, with those of each first end together.
    pub(crate) added: Vec<Edge>,
}

impl Changes<'_> {
    /// For each edge of the start, whether it is still there.
    pub(crate) fn survivors(&self) -> impl Iterator<Item = bool> {
        self.bits.iter().map(|&bit| self.joined[bit as usize / 64] >> (bit % 64) & 1 != 0)
    }
}

impl Tracker {
    pub(super) fn new(
        pieces: &Pieces,
        edges: &[Edge],
        of: Move,
        trials: u64,
        control: &mut Control,
    ) -> Result<Self> {
        let mut part = pieces.split(memory::copied_watched(edges, control)?, control)?.0.remove(0);
        of.transpose(&mut part);
        let start = of.view(pieces.list[0].shape()).matrix(&part, control)?;
        let (locate, mut bits) = (pieces.locator(control)?, memory::with_capacity(edges.len())?);
        for (step, &edge) in edges.iter().enumerate() {
            control.tick(step)?;
            bits.push(locate(edge).map_or(64 * start.words.len(), |(_, [u, v])| {
                let [row, column] = if of.across { [v, u] } else { [u, v] };
                64 * start.stride * row as usize + column as usize
            }) as u32);
        }
        Ok(Self { of, trials, start, bits })
    }

    pub(super) fn run(
        &self,
        pieces: &Pieces,
        rng: Rng,
        control: &mut Control,
    ) -> Result<(Changes<'_>, Account)> {
        let (piece, start) = (&pieces.list[0], self.start.try_clone(control)?);
        let shape = self.of.view(piece.shape());
        let mut trades = BitTrades::at(shape, start, self.of.balanced, rng)?;
        let account = trades.advance(self.trials, control)?;
        let now = trades.matrix;

        let (new, old) = if piece.complemented { (&self.start, &now) } else { (&now, &self.start) };
        let mut added = new.less(old, shape.symmetric, control)?;
        self.of.transpose(&mut added);
        piece.name(&mut added, control)?;
        if pieces.undirected {
            added.iter_mut().for_each(|edge| *edge = [edge[0].min(edge[1]), edge[0].max(edge[1])]);
        } else if self.of.across {
            let lists = Adjacency::new(pieces.vertex_count, &added, false, control)?;
            added.clear();
            for u in 0..pieces.vertex_count as u32 {
                added.extend(lists.neighbours(u).iter().map(|&v| [u, v]));
            }
        }
        let (mut joined, flip) = (
            memory::with_capacity(now.words.len() + 1)?,
            u64::from(piece.complemented).wrapping_neg(),
        );
        joined.extend(now.words.iter().map(|word| word ^ flip).chain([u64::MAX]));
        Ok((Changes { joined, bits: &self.bits, added }, account))
    }
}
