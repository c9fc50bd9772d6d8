//! Trades on the array of mates: two vertices deal out afresh the neighbours that only one of them
//! has, each keeping its number.
//!
//! Every neighbour stays joined to one of the two, so only their components can change. A trade
//! that leaves either too light for the isolation test is undone, which keeps the move symmetric.

use super::isolation::Isolation;
use super::layout::{Layout, Vertex};
use super::mates::Mates;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::deal::Dealer;
use crate::chain::draws::Partners;
use crate::chain::run::Account;

pub(super) struct Trader {
    partners: Partners,
    dealer: Dealer,
    /// The first slot of each vertex, and the end of the last.
    starts: Vec<u32>,
    neighbours: [Vec<u32>; 2],
}

impl Trader {
    pub(super) fn new(layout: &Layout, balanced: bool) -> Result<Self> {
        let (count, longest) = (layout.vertex_count(), layout.owner(0).degree);
        let mut starts = memory::with_capacity(count as usize + 1)?;
        starts.extend(layout.vertices().map(|vertex| vertex.start).chain([layout.slot_count()]));
        let list = || memory::with_capacity(longest as usize);
        Ok(Self {
            partners: Partners::new(&layout.degrees()?, count as usize, balanced)?,
            dealer: Dealer::new(count as usize, longest, &mut Control::default())?,
            starts,
            neighbours: [list()?, list()?],
        })
    }

    /// Makes one trade, and adds it to `made`. The table of hubs is left out of date.
    pub(super) fn trade(
        &mut self,
        layout: &Layout,
        mates: &mut Mates,
        isolation: &mut Isolation,
        rng: &mut Rng,
        made: &mut Account,
    ) {
        let [u, v] = self.partners.draw(rng).map(|rank| {
            let (start, end) = (self.starts[rank], self.starts[rank + 1]);
            Vertex { rank: rank as u32, start, degree: end - start }
        });
        for (list, vertex) in self.neighbours.iter_mut().zip([u, v]) {
            list.clear();
            list.extend(mates.of(vertex).iter().map(|&mate| layout.owner(mate).rank));
        }
        let lists = [(u.start, &self.neighbours[0][..]), (v.start, &self.neighbours[1][..])];
        self.dealer.deal(lists, [Some(u.rank), Some(v.rank)], rng);
        let exchanges = &self.dealer.exchanges;
        if exchanges.is_empty() {
            return;
        }
        exchanges.iter().for_each(|&slots| mates.exchange(slots));
        if !isolation.is_active() || isolation.admits(layout, mates, [u.start, v.start], [false; 2])
        {
            made.accepted += 1;
        } else {
            exchanges.iter().for_each(|&slots| mates.exchange(slots));
            made.isolated += 1;
        }
    }
}
