//! Phases 4 and 5: triple edges, then double edges. Each has a light end.
//!
//! Every switching here leaves an *anchor*: two disjoint ordered stars of single edges, the second
//! with a light centre. Its *rungs* join the two centres, the two first leaves, and so on. The main
//! switching removes a multi-edge and leaves an anchor whose rungs are all absent; boosters make
//! the other anchors just as often. The b-rejection can then count anchors regardless of their
//! rungs, one star at a time (*incremental relaxation*).

use super::attempt::{Attempt, Step};
use super::boosters::{AdditionalPair, Switching};
use super::pairing::{Pair, Pairing, all_distinct};
use super::profile::Fold;
use super::record::Rejection;
use super::schedule::Schedule;
use crate::graph::Edge;

impl Attempt<'_, '_, '_> {
    pub(super) fn remove_multi_edges(&mut self, fold: Fold) -> Step {
        let entry = self.pairing.class();
        let mut level = fold.level(entry);
        if level == 0 {
            return Ok(());
        }
        let schedule = Schedule::new(self.profile, fold, entry)?;
        while level > 0 || !fault!(self.profile, StopAtLevelZero) {
            let booster = schedule.draw(level, self.rng)?;
            let switching = match booster {
                Some(booster) => {
                    let stars = booster.draw_stars(self.profile, self.pairing.layout, self.rng);
                    level += booster.new_doubles() as u32;
                    booster.switching(self.profile, self.pairing, &stars)
                }
                // Only this draw ends the phase: the last level needs its boosters like any other.
                None if level == 0 => break,
                None => {
                    let [u, v] = self.pairing.random_defect(fold as u32, level, self.rng);
                    let in_order = self.profile.is_heavy(u) || self.rng.below(2) == 0;
                    let drawn: Vec<Pair> =
                        (0..fold as usize).map(|_| self.pairing.random_pair(self.rng)).collect();
                    level -= 1;
                    main_switching(self.pairing, if in_order { [u, v] } else { [v, u] }, &drawn)
                }
            };
            let switching = switching.ok_or(Rejection::Forward)?;
            self.pairing.rewire(&switching.pairs)?;
            self.relax(fold, &switching)?;
            self.record.boosters[self.phase as usize] += u64::from(booster.is_some());
            #[cfg(test)]
            if let Some(watcher) = &mut self.watcher {
                watcher(self.pairing, &switching.rungs);
            }
            self.switched()?;
        }
        Ok(())
    }

    /// The b-rejections: for each star of the anchor, then for each additional pair.
    fn relax(&mut self, fold: Fold, switching: &Switching) -> Step {
        let (profile, k) = (self.profile, fold as usize);
        let bounds = profile.bounds(fold, self.pairing.class());
        let star: Vec<u32> = switching.rungs.iter().map(|rung| rung[0]).collect();
        let range = [bounds.stars[0], profile.weighted_moment(k)];
        self.survive(range, |counts| Ok(counts.first_stars(k)))?;
        self.survive([bounds.stars[1], profile.light_moments[k]], |counts| match fold {
            Fold::Double => counts.second_two_stars(&star),
            Fold::Triple => counts.second_three_stars(&star),
        })?;
        let mut used = switching.rungs.as_flattened().to_vec();
        for (earlier, &AdditionalPair { ends, lost }) in switching.additional.iter().enumerate() {
            let range = [bounds.pair(earlier).into(), profile.all_moments[1]];
            self.survive(range, |counts| counts.pairs(&used, lost))?;
            used.extend(ends);
        }
        Ok(())
    }
}

/// Joins the first end of a multi-edge to the first points of `drawn` and the second end to the
/// second, if that touches no other defect.
pub(super) fn main_switching(pairing: &Pairing, ends: Edge, drawn: &[Pair]) -> Option<Switching> {
    let mut rungs = vec![ends];
    rungs.extend(drawn.iter().map(|&pair| pairing.ends(pair)));
    let copies = pairing.pairs_between(ends).zip(drawn);
    let pairs: Vec<Pair> = copies.flat_map(|([p, q], &[x, y])| [[p, x], [q, y]]).collect();
    let valid = all_distinct(&mut rungs.as_flattened().to_vec())
        && !rungs[1..].iter().any(|&rung| pairing.is_defect(rung))
        && pairs.iter().all(|&pair| pairing.multiplicity(pairing.ends(pair)) == 0);
    valid.then_some(Switching { pairs, rungs, additional: Vec::new() })
}
