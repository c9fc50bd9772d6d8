//! The shortest schedule of sweeps after which the start is forgotten.
//!
//! The criterion is that of the other moves, but for being stricter: here the pairs and the worst cut
//! of every segment must together be within the tolerance.

use super::holdings::Holding;
use super::tolerance::TOLERANCE;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::pieces::Shape;
use crate::chain::sweep::{Order, Pass, Schedule};

pub(in crate::chain) struct SweepForecast {
    pub(super) order: Order,
    pub(super) full: Pass,
    pub(super) holdings: Vec<Holding>,
}

impl SweepForecast {
    /// The cheapest schedule, and its cost in attempts, where a sweep costs `overhead` more than its
    /// own; unless that is `limit` or more.
    pub(in crate::chain) fn schedule(
        &self,
        overhead: f64,
        limit: f64,
        control: &mut Control,
    ) -> Result<Option<(Schedule, f64)>> {
        let (mut best, mut least) = ((0, Vec::new()), limit);
        let cost =
            |passes: &[Pass]| passes.iter().map(|pass| pass.attempts + overhead).sum::<f64>();
        for rounds in 1.. {
            let of_full = rounds as f64 * cost(&[self.full]);
            if of_full >= least {
                break;
            }
            control.check()?;
            let Some(partial) = self.partial_sweeps(rounds)? else { continue };
            let total = of_full + cost(&partial);
            if total < least {
                (best, least) = ((rounds, partial), total);
            }
        }
        let schedule = (best.0 > 0).then(|| Schedule::new(self.order, self.full, best.0, &best.1));
        Ok(schedule.transpose()?.map(|schedule| (schedule, least)))
    }

    /// Those that `rounds` full ones leave to be made, from the longest to the shortest. None if
    /// some are needed, and the order allows none.
    fn partial_sweeps(&self, rounds: usize) -> Result<Option<Vec<Pass>>> {
        if self.order == Order::Random {
            let left = self.holdings.iter().map(|of| Ok(of.fading(rounds)?.take(1).sum::<f64>()));
            return Ok((left.sum::<Result<f64>>()? <= TOLERANCE).then(Vec::new));
        }
        let own = |index: usize| {
            let before = index.checked_sub(1).map_or(0.0, |at| self.holdings[at].pass.attempts);
            self.holdings[index].pass.attempts - before
        };
        // First each segment gets a part of the tolerance that goes with its attempts, and no fewer
        // sweeps than the next. For each: what it remembers after none of them, one, and so on.
        let (mut fadings, mut least) = (memory::with_capacity(self.holdings.len())?, 1);
        for (index, holding) in self.holdings.iter().enumerate().rev() {
            let (allowed, mut fading) = (TOLERANCE * own(index) / self.full.attempts, Vec::new());
            for left in holding.fading(rounds)? {
                memory::push(&mut fading, left)?;
                if fading.len() >= least && left <= allowed {
                    break;
                }
            }
            least = fading.len();
            fadings.push(fading);
        }
        fadings.reverse();

        // Then what they have left of it is spent where it saves the most.
        let mut spare = TOLERANCE - fadings.iter().filter_map(|fading| fading.last()).sum::<f64>();
        let next_count = |fadings: &[Vec<f64>], at: usize| fadings.get(at + 1).map_or(1, Vec::len);
        loop {
            let ends =
                (0..fadings.len()).filter(|&at| fadings[at].len() > next_count(&fadings, at));
            let rises = ends.filter_map(|at| match fadings[at][..] {
                [.., with_less, now] if with_less - now <= spare => Some((at, with_less - now)),
                _ => None,
            });
            let price = |&(at, rise): &(usize, f64)| rise / own(at);
            let Some((at, rise)) = rises.min_by(|a, b| price(a).total_cmp(&price(b))) else {
                break;
            };
            fadings[at].pop();
            spare -= rise;
        }
        let mut passes = memory::with_capacity(fadings[0].len())?;
        for (at, holding) in self.holdings.iter().enumerate().rev() {
            passes.resize(fadings[at].len() - 1, holding.pass);
        }
        Ok(Some(passes))
    }

    /// The pairs expected to remember after so many runs of a schedule, and the worst cuts' bias.
    pub(in crate::chain) fn remembered(&self, schedule: &Schedule, shape: Shape, runs: f64) -> f64 {
        let whole = schedule.passes.iter().map(|pass| (pass.leaves, pass.places, runs.floor()));
        let rest = schedule.stretches(shape, 0.0..runs.fract(), false);
        let rest: Vec<_> = rest.map(|(of, _)| (of.leaves, of.places.end, 1.0)).collect();
        let sweeps = whole.chain(rest.iter().copied());
        let left = |holding: &Holding| {
            let mut counts = [0.0; 2];
            for (leaves, places, count) in sweeps.clone() {
                if places >= leaves + holding.pass.places {
                    counts[usize::from(leaves != self.full.leaves)] += count;
                }
            }
            holding.after(counts)
        };
        self.holdings.iter().map(left).sum()
    }
}
