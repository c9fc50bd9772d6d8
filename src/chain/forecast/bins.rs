//! Degrees that the forecast takes as one.
//!
//! A vertex's degree varies in the model by some *variance*, and a change of degree by that much
//! changes its odds by a factor of about e. So a bin may span a fraction of the variance.

use std::ops::Range;

use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeClass;

/// The work of a forecast grows with the cube of this.
const MOST_BINS: usize = 64;
const SPAN: f64 = 0.4;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Bin {
    pub(super) classes: Range<usize>,
    pub(super) first_rank: f64,
    pub(super) count: f64,
    /// The mean.
    pub(super) degree: f64,
    /// The highest degree less the lowest.
    pub(super) spread: f64,
}

/// `variances` has an entry for each class.
pub(super) fn bin(classes: &[DegreeClass], variances: &[f64]) -> Result<Vec<Bin>> {
    let (mut bins, mut span) = (Vec::<Bin>::new(), SPAN);
    while bins.is_empty() || bins.len() > MOST_BINS {
        bins.clear();
        let (mut first, mut first_rank) = (0, 0.0);
        while first < classes.len() {
            let (mut end, mut least) = (first + 1, variances[first]);
            let spread = |last: usize| f64::from(classes[first].degree - classes[last].degree);
            while end < classes.len() && spread(end) <= span * least.min(variances[end]) {
                (least, end) = (least.min(variances[end]), end + 1);
            }
            let members = || classes[first..end].iter().map(|c| (f64::from(c.count), c.degree));
            let count: f64 = members().map(|(count, _)| count).sum();
            let ends: f64 = members().map(|(count, degree)| count * f64::from(degree)).sum();
            let (degree, spread) = (ends / count, spread(end - 1));
            memory::push(
                &mut bins,
                Bin { classes: first..end, first_rank, count, degree, spread },
            )?;
            (first, first_rank) = (end, first_rank + count);
        }
        span *= 1.2;
    }
    Ok(bins)
}
