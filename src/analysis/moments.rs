//! Means and variances that rounding cannot turn into differences.

/// Sums taken in another order, as for a relabelled graph, differ by less than this share.
const ROUNDING: f64 = 1e-11;

/// Whether two values of a metric differ by rounding at most. Counts must be equal.
pub(super) fn same(a: f64, b: f64) -> bool {
    let counts = a.fract() == 0.0 && b.fract() == 0.0;
    a == b || (!counts && (a - b).abs() <= ROUNDING * a.abs().max(b.abs()))
}

/// A summary of some numbers; all NaN if there are none.
#[derive(Clone, Copy, Debug)]
pub(super) struct Moments {
    pub(super) count: usize,
    pub(super) mean: f64,
    /// The mean squared deviation.
    pub(super) variance: f64,
    pub(super) max: f64,
}

impl Moments {
    pub(super) fn of(values: impl Iterator<Item = f64> + Clone) -> Self {
        let first = values.clone().next().unwrap_or(f64::NAN);
        let (mut count, mut sum, mut max, mut constant) = (0, 0.0, first, true);
        for value in values.clone() {
            (count, sum, max) = (count + 1, sum + value, max.max(value));
            constant = constant && same(value, first);
        }
        if constant {
            return Self { count, mean: first, variance: first.abs() * 0.0, max };
        }
        let mean = sum / count as f64;
        let squares: f64 = values.map(|value| (value - mean) * (value - mean)).sum();
        Self { count, mean, variance: squares / count as f64, max }
    }

    pub(super) fn summary(&self) -> [f64; 3] {
        [self.mean, self.variance, self.max]
    }

    /// The standard deviation of the law that the numbers were drawn from.
    pub(super) fn deviation(&self) -> f64 {
        (self.variance * self.count as f64 / (self.count as f64 - 1.0)).sqrt()
    }
}
