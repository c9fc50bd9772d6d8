//! How likely each type of switching is at each level of Phase 4 or 5.
//!
//! Let `f(i)` be the number of main switchings that can be drawn at level `i`, `β(i)` the product
//! of the two star bounds, and `π(j)` that of a booster's pair bounds. A booster with `F` results
//! that leads from level `i` to a level `j` below the level of entry has the probability
//!
//! ```text
//! ρ(i) = F / (β(i) π(j)) · ∏ f(u) / (ρ_main(u) β(u))    over u = i + 1, ..., j
//! ```
//!
//! and then reaches each of its anchors as often as the main switching reaches one without rungs.
//!
//! `ρ_main` may be any number that leaves room for the boosters. Floating point proposes it, with a
//! margin far above its rounding error, as a multiple of 2⁻⁴⁸. That multiple is used exactly, both
//! in the draw and in the formula, so big fractions are needed only when a booster is due.

use num_bigint::BigUint;

use super::attempt::{Step, broken_bound, require};
use super::boosters::Booster;
use super::coins::{self, product};
use super::profile::{Bounds, Class, Fold, Profile};
use super::record::Rejection;
use crate::base::memory;
use crate::base::rng::Rng;

/// The denominator of `ρ_main`.
pub(super) const SCALE: u64 = 1 << 48;
/// A sum of boosters takes under 100 roundings in a row, each within 2⁻⁵³, and no subtraction.
const MARGIN: f64 = 1.0 + 1e-12;

/// `f(level)`: a multi-edge, its direction, the order of its pairs, and a random pair for each.
pub(super) fn main_draws(profile: &Profile, fold: Fold, level: u32) -> [i128; 2] {
    let labellings = if fold == Fold::Triple { 12 } else { 4 };
    [labellings * i128::from(level), profile.all_moments[1].pow(fold as u32)]
}

/// A level as floating point sees it.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub(super) bounds: Bounds,
    /// `β`.
    pub(super) anchors: f64,
    /// `f / (ρ_main β)`.
    pub(super) lift: f64,
}

impl Level {
    /// The level of `class` as if `ρ_main` were 1, unless a star bound is not positive.
    pub(super) fn new(profile: &Profile, fold: Fold, class: Class) -> Option<Self> {
        let bounds = profile.bounds(fold, class);
        let [first, second] = bounds.stars.map(|bound| bound as f64);
        let [edges, pairs] = main_draws(profile, fold, fold.level(class)).map(|n| n as f64);
        let anchors = first * second;
        let level = Self { bounds, anchors, lift: edges * pairs / anchors };
        (first > 0.0 && second > 0.0).then_some(level)
    }
}

/// The boosters that can be drawn at all: `F`, the new doubles and the additional pairs of each.
pub(super) struct BoosterSizes(Vec<(f64, usize, usize)>);

impl BoosterSizes {
    pub(super) fn new(profile: &Profile, fold: Fold) -> Self {
        let sizes = Booster::table(fold).iter().map(|booster| {
            let draws: f64 = booster.draws(profile).map(|factor| factor as f64).product();
            let results = draws / booster.draws_per_result(profile) as f64;
            (results, booster.new_doubles(), booster.additional_pairs())
        });
        Self(sizes.filter(|size| size.0 > 0.0).collect())
    }

    /// The sum of `ρ` at the first of `levels`, which are those that a booster may lead to.
    /// Infinite if a pair bound is not positive.
    pub(super) fn total(&self, levels: &[Level]) -> f64 {
        let mut total = 0.0;
        for &(results, rise, pairs) in &self.0 {
            let Some(target) = levels.get(rise) else { continue };
            if target.bounds.pair(pairs - 1) <= 0 {
                return f64::INFINITY;
            }
            let partners: f64 = (0..pairs).map(|r| target.bounds.pair(r) as f64).product();
            let lift: f64 = levels[1..=rise].iter().map(|level| level.lift).product();
            total += results / (levels[0].anchors * partners) * lift;
        }
        total
    }
}

/// The probabilities for one class of entry.
pub(super) struct Schedule<'a> {
    profile: &'a Profile,
    fold: Fold,
    /// The levels below that of entry.
    levels: Vec<Level>,
    /// `ρ_main` times `SCALE`, up to the level of entry.
    pub(super) main: Vec<u64>,
}

impl<'a> Schedule<'a> {
    /// Restarts if some level has no valid probabilities. To repair one would bias the result.
    pub(super) fn new(profile: &'a Profile, fold: Fold, entry: Class) -> Step<Self> {
        let top = fold.level(entry);
        let mut levels = memory::with_capacity(top as usize)?;
        for level in 0..top {
            levels.push(Level::new(profile, fold, fold.at(level, entry)).ok_or(Rejection::Class)?);
        }
        #[cfg(test)]
        super::tests::distort_levels(profile, fold, &mut levels);
        let sizes = BoosterSizes::new(profile, fold);
        let mut main = memory::filled(top as usize + 1, SCALE)?;
        for level in (0..top as usize).rev() {
            let boosters = libm::ceil(sizes.total(&levels[level..]) * MARGIN * SCALE as f64);
            require(boosters < SCALE as f64, Rejection::Class)?;
            main[level] = SCALE - boosters as u64;
            levels[level].lift *= SCALE as f64 / main[level] as f64;
        }
        Ok(Self { profile, fold, levels, main })
    }

    /// `ρ` of a booster, as a numerator and a denominator, unless it leads too high.
    pub(super) fn probability(&self, booster: &Booster, level: u32) -> Option<[BigUint; 2]> {
        let (from, to) = (level as usize, level as usize + booster.new_doubles());
        let target = self.levels.get(to)?;
        let mut above: Vec<i128> = booster.draws(self.profile).collect();
        if above.contains(&0) {
            return None;
        }
        let mut below = vec![booster.draws_per_result(self.profile)];
        below.extend((0..booster.additional_pairs()).map(|r| i128::from(target.bounds.pair(r))));
        below.extend(self.levels[from..=to].iter().flat_map(|level| level.bounds.stars));
        for passed in from + 1..=to {
            above.extend(main_draws(self.profile, self.fold, passed as u32));
            above.push(SCALE.into());
            below.push(self.main[passed].into());
        }
        Some([product(above), product(below)])
    }

    /// A booster, or `None` for the main switching.
    pub(super) fn draw(&self, level: u32, rng: &mut Rng) -> Step<Option<&'static Booster>> {
        let main = self.main[level as usize];
        if rng.below_u64(SCALE) < main {
            return Ok(None);
        }
        // The probability that no type has claimed yet is `rest / scale`.
        let (mut rest, mut scale) = (BigUint::from(SCALE - main), BigUint::from(SCALE));
        for booster in Booster::table(self.fold) {
            let Some([numerator, denominator]) = self.probability(booster, level) else { continue };
            let claim = numerator * &scale;
            rest *= &denominator;
            scale *= denominator;
            if claim > rest {
                return Err(broken_bound("the probability of a booster"));
            }
            if coins::toss(&claim, &rest, rng) {
                return Ok(Some(booster));
            }
            rest -= claim;
        }
        Err(Rejection::Class.into())
    }
}
