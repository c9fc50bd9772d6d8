//! Projection degrees (the paper's C0): each vertex of the first side shares a neighbour with as
//! many others as before.
//!
//! A link of the projection can only appear or vanish at a vertex whose edges change, a *mover*.
//! So it is enough to walk two steps from each mover, in the old graph and in the new.

use super::check::{Check, Pacer};
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::k_switch::change::Change;
use crate::chain::k_switch::network::Network;

/// What the walks from the movers found at one vertex.
#[derive(Clone, Copy, Default)]
struct Visits {
    /// Links to movers in the new graph, less those in the old.
    balance: i32,
    is_touched: bool,
    is_reached: bool,
}

pub(super) struct Projection {
    visits: Vec<Visits>,
    touched: Vec<u32>,
    reached: Vec<u32>,
    /// Each mover, with its degree in the old projection.
    movers: Vec<(u32, usize)>,
}

impl Projection {
    pub(super) fn new(left: usize) -> Result<Self> {
        Ok(Self {
            visits: memory::filled(left, Visits::default())?,
            touched: memory::with_capacity(left)?,
            reached: memory::with_capacity(left)?,
            movers: Vec::new(),
        })
    }

    /// Adds `sign` to the balance of each vertex two steps away, the mover included; counts them.
    fn visit(
        &mut self,
        network: &Network,
        mover: u32,
        sign: i32,
        pacer: &mut Pacer,
    ) -> Result<usize> {
        for shared in network.members(network.out_list(mover)) {
            pacer.spend(network.degree(shared) as usize)?;
            for w in network.members(network.out_list(shared)) {
                if !std::mem::replace(&mut self.visits[w as usize].is_reached, true) {
                    self.reached.push(w);
                }
            }
        }
        let count = self.reached.len();
        for w in self.reached.drain(..) {
            let visits = &mut self.visits[w as usize];
            if !visits.is_touched {
                self.touched.push(w);
            }
            *visits =
                Visits { balance: visits.balance + sign, is_touched: true, is_reached: false };
        }
        Ok(count)
    }
}

impl Check for Projection {
    fn allows_before(
        &mut self,
        network: &Network,
        change: &Change,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        self.touched.drain(..).for_each(|w| self.visits[w as usize] = Visits::default());
        self.movers.clear();
        for edges in change.removed.chunk_by(|a, b| a[0] == b[0]) {
            let degree = self.visit(network, edges[0][0], -1, pacer)?;
            memory::push(&mut self.movers, (edges[0][0], degree))?;
        }
        Ok(true)
    }

    fn allows_after(&mut self, network: &Network, _: &Change, pacer: &mut Pacer) -> Result<bool> {
        for index in 0..self.movers.len() {
            let (mover, degree) = self.movers[index];
            if self.visit(network, mover, 1, pacer)? != degree {
                return Ok(false);
            }
        }
        // Movers have been counted in full.
        self.movers.iter().for_each(|&(mover, _)| self.visits[mover as usize].balance = 0);
        Ok(self.touched.iter().all(|&w| self.visits[w as usize].balance == 0))
    }
}
