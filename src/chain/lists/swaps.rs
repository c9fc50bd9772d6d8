//! Swaps on an array of edges and a hash set: two slots exchange their columns, unless that gives a
//! loop or a repeated edge.
//!
//! **Guarantee:** asymptotic. For fixed slots an attempt is its own inverse.
//! **Cost:** six cache lines an attempt, which are asked for ahead of time.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::prefetch;
use crate::base::rng::Rng;
use crate::chain::draws::Mixture;
use crate::chain::edge_set::EdgeSet;
use crate::chain::pieces::Shape;
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::Edge;

/// The attempts between a draw and the look at its slots, and between that and the swap.
const LAG: usize = 16;

pub(in crate::chain) struct ListSwaps {
    slots: Vec<Edge>,
    /// The edges, and the cells that would be loops.
    occupied: EdgeSet,
    balanced: Option<Mixture>,
    /// Draws that wait for their memory.
    ring: [[u32; 2]; 2 * LAG],
    cursor: usize,
    rng: Rng,
}

impl ListSwaps {
    pub(in crate::chain) fn new(
        shape: Shape,
        edges: Vec<Edge>,
        balanced: bool,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let mut occupied = EdgeSet::new(edges.len() + shape.forbidden().count(), control)?;
        for (step, cell) in edges.iter().copied().chain(shape.forbidden()).enumerate() {
            control.tick(step)?;
            edges.get(step + LAG).into_iter().for_each(|&later| occupied.prefetch(later));
            occupied.insert(cell);
        }
        let mut chain = Self {
            slots: if balanced { shape.by_row(&edges, control)? } else { edges },
            occupied,
            balanced: balanced.then(|| Mixture::balanced(&shape.rows.degrees)).transpose()?,
            ring: [[0; 2]; 2 * LAG],
            cursor: 0,
            rng,
        };
        chain.ring = std::array::from_fn(|_| chain.draw());
        Ok(chain)
    }

    #[inline(always)]
    fn draw(&mut self) -> [u32; 2] {
        match &self.balanced {
            Some(law) => [law.draw(&mut self.rng), law.draw(&mut self.rng)],
            None => self.rng.two_below(self.slots.len() as u32),
        }
    }

    #[inline(always)]
    fn attempt(&mut self) -> bool {
        let drawn = self.draw();
        drawn.into_iter().for_each(|slot| prefetch(&self.slots, slot as usize));
        let [i, j] =
            std::mem::replace(&mut self.ring[self.cursor], drawn).map(|slot| slot as usize);
        self.cursor = (self.cursor + 1) % (2 * LAG);
        let [[a, b], [c, d]] =
            self.ring[(self.cursor + LAG) % (2 * LAG)].map(|slot| self.slots[slot as usize]);
        [[a, b], [c, d], [a, d], [c, b]].into_iter().for_each(|edge| self.occupied.prefetch(edge));

        let ([a, b], [c, d]) = (self.slots[i], self.slots[j]);
        if self.occupied.contains([a, d]) || self.occupied.contains([c, b]) {
            return false;
        }
        self.occupied.remove([a, b]);
        self.occupied.remove([c, d]);
        self.occupied.insert([a, d]);
        self.occupied.insert([c, b]);
        (self.slots[i][1], self.slots[j][1]) = (d, b);
        true
    }
}

impl Chain for ListSwaps {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        in_batches(trials, 1 << 15, control, |count| {
            (0..count).map(|_| u64::from(self.attempt())).sum()
        })
    }

    fn into_edges(self: Box<Self>, _: &mut Control) -> Result<Vec<Edge>> {
        Ok(self.slots)
    }
}
