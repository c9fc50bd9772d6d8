//! Phase 1: multi-edges between heavy vertices.

use num_bigint::BigUint;
use num_traits::Zero;

use super::attempt::{Attempt, Step, require};
use super::heavy::{FreePoints, fillings};
use super::record::Rejection;
use crate::graph::Edge;

/// The ways to restore an `m`-fold edge between two vertices with so many free points, of which so
/// many lead to heavy vertices. More of those can only mean fewer ways.
pub(super) fn ways_back(m: u32, free: [u32; 2], heavy: [u32; 2]) -> BigUint {
    let choices = |[a, b]: [u32; 2]| move |r| (i64::from(a) - r) * (i64::from(b) - r);
    fillings(m, choices(free), choices(heavy))
}

impl Attempt<'_, '_, '_> {
    /// Leaves one edge or none between the heavy vertices `i` and `j`.
    pub(super) fn remove_heavy_edge(&mut self, [i, j]: Edge) -> Step {
        let profile = self.profile;
        // There are at least this many ordered pairs of light points.
        let light_pairs = profile.light_moments[1] - profile.heavy_moments[1];
        require(light_pairs > 0, Rejection::Class)?;

        let m = self.scatter([i, j])?;
        let at_i = FreePoints::of(profile, self.pairing, i)?;
        let at_j = FreePoints::of(profile, self.pairing, j)?;
        let free = [&at_i, &at_j].map(|free| free.points.len() as u32);
        let low = ways_back(m, free, free.map(|free| free.min(profile.heavy - 2)));
        require(!low.is_zero(), Rejection::Class)?;
        self.survive_big(&low, &ways_back(m, free, [at_i.heavy, at_j.heavy]))?;

        // The new class also has the pairings in which ij is single, and they need their share.
        let choices = u64::from(free[0]) * u64::from(free[1]);
        let puts_back = self.rng.below_u64(choices + light_pairs as u64) < choices;
        if puts_back && !fault!(profile, NoEdgePutBack) {
            let own = [(at_i, free[0]), (at_j, free[1])];
            let own = own.map(|(free, count)| free.points[self.rng.below(count) as usize]);
            let far = own.map(|point| self.pairing.mate(point));
            require(far.iter().any(|&point| point >= profile.heavy_points()), Rejection::Forward)?;
            self.pairing.rewire(&[own, far])?;
            let range = [light_pairs, profile.all_moments[1]];
            self.survive(range, |counts| counts.heavy_edge_partners([i, j]))?;
        }
        self.switched()
    }
}
