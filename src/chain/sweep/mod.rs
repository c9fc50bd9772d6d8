//! Sweeps: swaps in the order of a Fisher–Yates shuffle.
//!
//! Vertices own *slots*, one for each end of an edge, in falling order of degree, and the slots take
//! turns. One that is joined to an earlier slot is *settled*, and passes. Any other draws one of the
//! later slots that are not settled. It is joined to that, and their old mates to each other; or, if
//! that is refused, each is joined to the other's mate.
//!
//! - Where two leaves may not be joined, a full sweep gives the leaves their turns first, and they
//!   draw among the other vertices' slots.
//! - In a digraph or a bipartite graph only rows own slots, and each exchanges its column with that
//!   of any slot from itself on.
//! - In a small undirected graph the edges take turns, in random order, and a coin picks an end.
//!
//! **Guarantee:** asymptotic. A turn leaves the set that it drew from as it was, and moves evenly
//! among those of the three ways to pair four ends that are allowed. So it is as likely as its
//! undoing, and any fixed order of turns keeps the uniform law. But a sweep is not its own reverse:
//! one that ends disconnected must be carried on, and never undone.
//!
//! **Cost:** one attempt an edge. With no refusal, that would give an exactly uniform pairing, so a
//! sweep remembers only what was refused. Refusals gather at the hubs, and a [`Schedule`] repeats
//! their turns more often than the rest.

mod schedule;
#[cfg(test)]
mod tests;

pub(super) use schedule::{Order, Pass, Schedule, Stretch};

use std::ops::Range;

use super::pieces::Shape;
use super::run::{Account, Chain};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;

/// The turns between two reports of progress.
const BATCH: u32 = 1 << 15;

pub(super) trait Sweeper: Chain {
    fn sweep(&mut self, stretch: Stretch, control: &mut Control) -> Result<Account>;

    /// After the last sweep. A chain that has a connectivity test of its own makes it.
    fn finish(&mut self, _: &mut Control) -> Result<Account> {
        Ok(Account::default())
    }

    /// Makes two slots, of one row if slots belong to rows, exchange their edges. The graph stays as it is.
    fn reorder(&mut self, slots: [u32; 2]);
}

/// Makes this span of the schedule, in which 1 is the whole and 2 is the whole twice. It keeps the
/// uniform law however short it is. With `resumes` it is a step, and others may follow.
pub(super) fn run(
    chain: &mut dyn Sweeper,
    schedule: &Schedule,
    shape: Shape,
    (span, resumes): (Range<f64>, bool),
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Account> {
    // It is the graphs with their edges in slots that turns keep uniform. A list of edges holds all
    // of a random order, but not which slots of a row they had; only a whole run forgets that.
    if schedule.order == Order::Random {
        shuffle_slots(
            chain,
            (span.start == 0.0).then_some(shape.edge_count() as u32),
            rng,
            control,
        )?;
    } else if resumes || span.end < 1.0 {
        shuffle_slots(chain, shape.rows.degrees.degrees().iter().copied(), rng, control)?;
    }
    let mut account = Account::default();
    for (Stretch { leaves, places }, Range { start, end }) in
        schedule.stretches(shape, span, resumes)
    {
        for first in places.clone().step_by(BATCH as usize) {
            let done = f64::from(first - places.start) / places.len() as f64;
            control.report("shuffling", start + done * (end - start))?;
            let places = first..places.end.min(first.saturating_add(BATCH));
            account += chain.sweep(Stretch { leaves, places }, control)?;
        }
    }
    Ok(account)
}

/// Shuffles the edges within successive runs of slots, of these sizes.
fn shuffle_slots(
    chain: &mut dyn Sweeper,
    sizes: impl IntoIterator<Item = u32>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<()> {
    let mut start = 0;
    for size in sizes {
        for last in 0..size {
            control.tick((start + last) as usize)?;
            if last > 0 {
                chain.reorder([start + last, start + rng.below(last + 1)]);
            }
        }
        start += size;
    }
    Ok(())
}
