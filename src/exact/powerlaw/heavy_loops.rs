//! Phase 2: loops at heavy vertices.

use num_bigint::BigUint;
use num_traits::Zero;

use super::attempt::{Attempt, Step, require};
use super::heavy::{FreePoints, fillings};
use super::record::Rejection;

/// The ways to restore `m` loops at a vertex with so many heavy neighbours. More of those can only
/// mean fewer ways.
pub(super) fn ways_back(m: u32, degree: u32, heavy: u32) -> BigUint {
    let choices = |count: u32| move |r| (i64::from(count) - 2 * r) * (i64::from(count) - 2 * r - 1);
    fillings(m, choices(degree), choices(heavy))
}

impl Attempt<'_, '_, '_> {
    /// Removes all loops at the heavy `vertex` at once.
    pub(super) fn remove_heavy_loops(&mut self, vertex: u32) -> Step {
        let m = self.scatter([vertex; 2])?;
        let degree = self.pairing.layout.degree(vertex);
        let low = ways_back(m, degree, degree.min(self.profile.heavy - 1));
        require(!low.is_zero(), Rejection::Class)?;
        let heavy = FreePoints::of(self.profile, self.pairing, vertex)?.heavy;
        self.survive_big(&low, &ways_back(m, degree, heavy))?;
        self.switched()
    }
}
