//! What each segment of rows holds of the pairs' memory and of every cut's, and how sweeps erase it.

use super::grid::Grid;
use super::model::Model;
use super::refusals::{Left, Refusals, Segment, segments};
use super::tolerance::{MARGIN, NEGLIGIBLE};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::sweep::{Order, Pass};

/// Where a sweep would leave more than this of some memory, the graph is too rigid for the model.
const MOST_LEFT: f64 = 0.8;
/// A partial sweep ends after a bin, or after one in this many of the slots.
const FINENESS: f64 = 16.0;

/// One memory: its size at the start, and the share that is left by the first sweep, by a later full
/// one, and by a partial one.
#[derive(Clone, Copy)]
struct Memory {
    size: f64,
    left: [f64; 3],
}

/// The memories of one segment. Their sweeps get credit for less than they do, by the margin.
pub(super) struct Holding {
    /// The partial sweep that ends with it.
    pub(super) pass: Pass,
    pairs: Vec<Memory>,
    cuts: Vec<Memory>,
}

impl Holding {
    /// What it remembers after so many full and partial sweeps, with no margin.
    pub(super) fn after(&self, [full, partial]: [f64; 2]) -> f64 {
        let counts = [full.min(1.0), (full - 1.0).max(0.0), partial].map(|count| count * MARGIN);
        let left = |memory: &Memory| {
            (0..3).fold(memory.size, |size, kind| size * libm::pow(memory.left[kind], counts[kind]))
        };
        self.pairs.iter().map(left).sum::<f64>() + self.cuts.iter().map(left).fold(0.0, f64::max)
    }

    /// The same, with the margin, as partial sweeps are added to `rounds` full ones.
    pub(super) fn fading(&self, rounds: usize) -> Result<impl Iterator<Item = f64> + use<>> {
        let mut memories = memory::with_capacity(self.pairs.len() + self.cuts.len())?;
        for Memory { size, left: [first, full, partial] } in self.pairs.iter().chain(&self.cuts) {
            memories.push(((1..rounds).fold(size * first, |size, _| size * full), *partial));
        }
        let pair_count = self.pairs.len();
        Ok(std::iter::repeat_with(move || {
            let (pairs, cuts) = memories.split_at(pair_count);
            let total = pairs.iter().map(|pair| pair.0).sum::<f64>()
                + cuts.iter().map(|cut| cut.0).fold(0.0, f64::max);
            memories.iter_mut().for_each(|(size, left)| *size *= *left);
            total
        }))
    }
}

/// The full sweep over the rows of `model`, whose cuts have these variances and start so far off, and
/// the holding of each segment. `finite` is for [`Refusals::new`]. None if sweeps are not to be trusted here.
pub(super) fn holdings(
    model: &Model,
    [variances, distances]: &[Grid; 2],
    (symmetric, order): (bool, Order),
    finite: Option<f64>,
    control: &mut Control,
) -> Result<Option<(Pass, Vec<Holding>)>> {
    let is_random = order == Order::Random;
    let all = segments(model, if is_random { 1.0 } else { FINENESS })?;
    let (last, slots) = (model.rows.len() - 1, all[all.len() - 1].end);
    let leaves = match &model.rows[last] {
        bin if is_random || finite.is_none() || bin.degree >= 2.0 => 0,
        bin if bin.spread == 0.0 => bin.count as u32,
        _ => return Ok(None),
    };
    // Leaves that are kept apart have all their edges with the other segments.
    let segments = &all[..all.partition_point(|of| of.end <= slots - leaves)];
    let refusals = Refusals::new(model, symmetric, finite)?;
    let partial = match is_random {
        true => refusals.random_sweep(&all, control)?,
        false => refusals.sweep(&all, control)?.0,
    };
    let apart = (leaves > 0).then(|| refusals.sweep(segments, control)).transpose()?;

    let edges = f64::from(slots >> u32::from(symmetric));
    let full = Pass { leaves, places: slots >> u32::from(is_random), attempts: edges };
    let scale = edges / partial.iter().map(|turn| turn.attempts).sum::<f64>();
    let mut before = memory::filled(last + 1, 0.0)?;
    for (Segment { bin, .. }, turn) in segments.iter().zip(&partial) {
        before[*bin..].iter_mut().for_each(|attempts| *attempts += turn.attempts);
    }
    let (mut holdings, mut attempts) = (memory::with_capacity(segments.len())?, 0.0);
    for (index, (&Segment { bin: u, rows, end }, turn)) in segments.iter().zip(&partial).enumerate()
    {
        let in_full = apart.as_ref().map_or(turn, |(turns, _)| &turns[index]);
        let left =
            |of: &dyn Fn(&Left) -> f64| [&in_full.left_at_first, &in_full.left, &turn.left].map(of);
        // In a full sweep it is the leaves' own turns that move them.
        let of_leaves = |partial: f64| {
            let (_, leaf) = apart.as_ref()?;
            Some([leaf.left_at_first.pairs[u], leaf.left.pairs[u], partial])
        };
        let first = if symmetric { u } else { 0 };
        let pairs = (first..model.columns.len()).map(|v| {
            let share = if symmetric { turn.later[v] / model.rows[v].count } else { 1.0 };
            let size = 2.0 * model.freedom(u, v) * rows / model.rows[u].count * share;
            match of_leaves(turn.left.pairs[v]).filter(|_| v == last) {
                Some(left) => {
                    Memory { size: size * f64::from(slots) / f64::from(slots - leaves), left }
                }
                None => Memory { size, left: left(&|left| left.pairs[v]) },
            }
        });
        let cuts = (first..model.columns.len() - 1).map(|j| {
            let holding = (u..if symmetric { j + 1 } else { last })
                .filter(|&i| variances[i][j] > NEGLIGIBLE)
                .map(|i| distances[i][j] * turn.attempts / before[i]);
            let of_leaves = of_leaves(turn.left.cuts[j]).filter(|_| j + 1 == last);
            let left = of_leaves.unwrap_or_else(|| left(&|left| left.cuts[j]));
            Memory { size: holding.fold(0.0, f64::max), left }
        });
        let [mut pairs, mut cuts] = [memory::collect(pairs)?, memory::collect(cuts)?];
        for memories in [&mut pairs, &mut cuts] {
            memories.retain(|memory| memory.size > NEGLIGIBLE);
            if !memories.iter().flat_map(|memory| &memory.left[1..]).all(|&left| left <= MOST_LEFT)
            {
                return Ok(None);
            }
            for memory in memories {
                memory.left = memory.left.map(|left| libm::pow(left, 1.0 / MARGIN));
            }
        }
        attempts += scale * turn.attempts;
        let pass = if is_random { full } else { Pass { leaves: 0, places: end, attempts } };
        holdings.push(Holding { pass, pairs, cuts });
    }
    Ok(Some((full, holdings)))
}
