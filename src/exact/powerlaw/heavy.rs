//! What Phases 1 and 2 share: their preconditions, their switching and its count.

use num_bigint::{BigInt, BigUint};

use super::attempt::{Attempt, Step, broken_bound, require};
use super::coins::{self, product};
use super::defects::Defect;
use super::pairing::{Pair, Pairing, all_distinct};
use super::profile::Profile;
use super::record::Rejection;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Edge;

/// The points of a heavy vertex that lie in no heavy defect.
pub(super) struct FreePoints {
    pub(super) points: Vec<u32>,
    /// How many of them lead to a heavy vertex.
    pub(super) heavy: u32,
}

impl FreePoints {
    pub(super) fn of(profile: &Profile, pairing: &Pairing, vertex: u32) -> Result<Self> {
        let mut points = memory::with_capacity(pairing.layout.degree(vertex) as usize)?;
        let mut heavy = 0;
        for (point, &mate) in pairing.layout.points(vertex).zip(pairing.mates_of(vertex)) {
            let to_heavy = mate < profile.heavy_points();
            if !to_heavy || !pairing.is_defect([vertex, pairing.layout.owner(mate)]) {
                points.push(point);
                heavy += u32::from(to_heavy);
            }
        }
        Ok(Self { points, heavy })
    }
}

/// The ways to fill `m` slots with two points each so that no slot has two heavy mates, by
/// inclusion and exclusion. After `r` slots, the next can be filled in `any(r)` ways, and in
/// `both_heavy(r)` forbidden ways if all before it were forbidden too.
pub(super) fn fillings(
    m: u32,
    any: impl Fn(i64) -> i64,
    both_heavy: impl Fn(i64) -> i64,
) -> BigUint {
    let (mut sum, mut term) = (BigInt::from(1), BigInt::from(1));
    for r in 0..i64::from(m) {
        term = term * -both_heavy(r) * (i64::from(m) - r) / (r + 1);
        sum = sum * any(r) + &term;
    }
    sum.into_parts().1
}

impl Attempt<'_, '_, '_> {
    /// The heavy defects, if they meet the four preconditions.
    pub(super) fn admit_heavy_defects(&mut self) -> Step<Vec<Defect>> {
        let profile = self.profile;
        let mut heavy = Vec::new();
        for defect in self.pairing.defects().iter().take_while(|d| profile.is_heavy(d.ends[0])) {
            if profile.is_heavy(defect.ends[1]) {
                memory::push(&mut heavy, *defect)?;
            }
        }
        if heavy.is_empty() {
            return Ok(heavy);
        }
        // By vertex: its points in heavy multi-edges, and in loops.
        let mut tied = memory::filled(profile.heavy as usize, [0; 2])?;
        for defect in &heavy {
            for end in defect.ends {
                tied[end as usize][usize::from(defect.is_loop())] += defect.multiplicity;
            }
        }
        let [_, m1, m2, ..] = profile.all_moments;
        let pairs = |kind: usize| tied.iter().map(|tied| i128::from(tied[kind])).sum::<i128>() / 2;
        require(product([pairs(0), m1, m1]) <= product([4, m2, m2]), Rejection::Class)?;
        require(pairs(1) * m1 <= 4 * m2, Rejection::Class)?;
        for defect in &heavy {
            for end in defect.ends {
                let [in_edges, in_loops] = tied[end as usize];
                let m = defect.multiplicity;
                let others = if defect.is_loop() { in_edges } else { in_edges + in_loops - m };
                let load = i128::from(m) * i128::from(others);
                let degree = self.pairing.layout.degree(end).into();
                let limit = || product([m2, m2, profile.heavy_moments[1], degree, degree]);
                let light_enough = load == 0 || product([load, load, m1, m1, m1]) <= limit();
                require(light_enough, Rejection::Class)?;
            }
            self.control.check()?;
        }
        Ok(heavy)
    }

    /// Switches each pair between `ends` with a random pair, and returns how many there were.
    pub(super) fn scatter(&mut self, ends: Edge) -> Step<u32> {
        let m = self.pairing.multiplicity(ends);
        let mut drawn = memory::with_capacity(m as usize)?;
        for step in 0..m as usize {
            drawn.push(self.pairing.random_pair(self.rng));
            self.control.tick(step)?;
        }
        let pairs = heavy_switching(self.profile, self.pairing, ends, &drawn)?;
        self.pairing.rewire(&pairs)?;
        Ok(m)
    }

    /// A b-rejection with big numbers: goes on with probability `low / count`.
    pub(super) fn survive_big(&mut self, low: &BigUint, count: &BigUint) -> Step {
        if low > count {
            return Err(broken_bound("a count of heavy switchings"));
        }
        let survives = coins::toss(low, count, self.rng);
        require(survives || fault!(self.profile, NoBackwardRejections), Rejection::Backward)
    }
}

/// The pairs that join `i` to the first points of `drawn` and `j` to the second. The switching is
/// valid if it removes the defect `ij` and neither makes nor changes another heavy one.
pub(super) fn heavy_switching(
    profile: &Profile,
    pairing: &Pairing,
    [i, j]: Edge,
    drawn: &[Pair],
) -> Step<Vec<Pair>> {
    let mut gained = [Vec::new(), Vec::new()];
    for &pair in drawn {
        let ends = pairing.ends(pair);
        require(!ends.iter().all(|&end| profile.is_heavy(end)), Rejection::Forward)?;
        for (side, hub) in [i, j].into_iter().enumerate() {
            let end = ends[side];
            if profile.is_heavy(end) {
                let is_new = end != i && end != j && pairing.multiplicity([hub, end]) == 0;
                require(is_new, Rejection::Forward)?;
                memory::push(&mut gained[if i == j { 0 } else { side }], end)?;
            }
        }
    }
    require(gained.iter_mut().all(|ends| all_distinct(ends)), Rejection::Forward)?;
    require(all_distinct(&mut memory::copied(drawn.as_flattened())?), Rejection::Forward)?;
    let mut pairs = memory::with_capacity(2 * drawn.len())?;
    for ([p, q], &[x, y]) in pairing.pairs_between([i, j]).zip(drawn) {
        pairs.extend([[p, x], [q, y]]);
    }
    Ok(pairs)
}
