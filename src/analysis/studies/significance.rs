//! An observed value beside its null distribution, and p-values adjusted for the number of tests.
//!
//! **Papers:** Holm, Scandinavian Journal of Statistics 6, 1979; Benjamini and Hochberg, Journal of
//! the Royal Statistical Society B 57, 1995.

use crate::analysis::moments::{Moments, same};
use crate::analysis::table::Table;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Report;

pub(super) const COLUMNS: [&str; 7] =
    ["observed", "null_mean", "null_deviation", "z", "p_lower", "p_upper", "p"];

pub(super) struct Comparison {
    pub(super) observed: f64,
    pub(super) mean: f64,
    pub(super) deviation: f64,
    /// The copies on which the value is defined.
    pub(super) copies: u64,
    /// Those with at most, and with at least, the observed value.
    pub(super) extreme: [u64; 2],
}

impl Comparison {
    /// Copies on which the value is undefined are left out; ties count on both sides.
    pub(super) fn of(observed: f64, copies: &[f64]) -> Self {
        let defined = copies.iter().copied().filter(|value| !value.is_nan());
        let null = Moments::of(defined.clone());
        let extreme = [f64::lt, f64::gt].map(|beyond| {
            defined.clone().filter(|x| beyond(x, &observed) || same(*x, observed)).count() as u64
        });
        let (mean, deviation) = (null.mean, null.deviation());
        Self { observed, mean, deviation, copies: null.count as u64, extreme }
    }

    /// The value of each of [`COLUMNS`].
    pub(super) fn row(&self) -> [f64; 7] {
        let Self { observed, mean, deviation, copies, extreme } = *self;
        let excess = if same(observed, mean) { 0.0 } else { observed - mean };
        let [lower, upper] = extreme.map(|count| (1 + count) as f64 / (1 + copies) as f64);
        let mut p = [lower, upper, (2.0 * lower.min(upper)).min(1.0)];
        if observed.is_nan() || copies == 0 {
            p = [f64::NAN; 3];
        }
        [observed, mean, deviation, excess / deviation, p[0], p[1], p[2]]
    }
}

/// Adds `p_holm` and `p_fdr` to a table with [`COLUMNS`], and the number of `tests`, which it
/// returns, to the report. A value that is undefined, or the same in every graph, could reject
/// nothing, and is no test.
pub(super) fn adjust(
    table: &mut Table,
    report: &mut Report,
    control: &mut Control,
) -> Result<usize> {
    let [lower, upper, p] =
        ["p_lower", "p_upper", "p"].map(|name| table.reals(name).unwrap_or_default());
    let is_test = |&row: &usize| lower[row] < 1.0 || upper[row] < 1.0;
    // There are at most as many different p-values as copies, and equal ones are adjusted alike.
    let mut sorted = memory::with_capacity(p.len())?;
    sorted.extend((0..p.len()).filter(is_test).map(|row| p[row]));
    sorted.sort_unstable_by(f64::total_cmp);
    let (tests, mut smaller, mut holm, mut levels) = (sorted.len(), 0, 0.0_f64, Vec::new());
    for equal in sorted.chunk_by(f64::eq) {
        holm = holm.max(equal[0] * (tests - smaller) as f64).min(1.0);
        smaller += equal.len();
        memory::push(&mut levels, (equal[0], [holm, equal[0] * tests as f64 / smaller as f64]))?;
    }
    drop(sorted);
    let mut least = 1.0_f64;
    for (_, [_, fdr]) in levels.iter_mut().rev() {
        least = least.min(*fdr);
        *fdr = least;
    }
    let mut adjusted = [memory::copied(p)?, memory::copied(p)?];
    for row in (0..p.len()).filter(is_test) {
        control.tick(row)?;
        let (_, values) = levels[levels.partition_point(|level| level.0 < p[row])];
        [adjusted[0][row], adjusted[1][row]] = values;
    }
    ["p_holm", "p_fdr"].into_iter().zip(adjusted).for_each(|(name, cells)| table.add(name, cells));
    report.set("tests", tests);
    Ok(tests)
}
