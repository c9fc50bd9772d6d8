//! Arithmetic on weights, which lie far outside the range of `f64`.

/// A product of many fractions. It costs no logarithm per factor, and no overflow.
pub(super) struct Ratio {
    numerator: f64,
    denominator: f64,
    /// The power of 2 that has been taken out.
    exponent: i64,
}

impl Ratio {
    pub(super) const ONE: Self = Self { numerator: 1.0, denominator: 1.0, exponent: 0 };
    /// Leaves room for one more factor of 2⁶⁴.
    const LIMIT: f64 = 1e280;

    /// Multiplies by a fraction of positive numbers.
    #[inline(always)]
    pub(super) fn scale(&mut self, numerator: u32, denominator: u64) {
        self.numerator *= f64::from(numerator);
        self.denominator *= denominator as f64;
        if self.numerator > Self::LIMIT || self.denominator > Self::LIMIT {
            let (numerator, exponent) = libm::frexp(self.numerator / self.denominator);
            let exponent = self.exponent + i64::from(exponent);
            *self = Self { numerator, denominator: 1.0, exponent };
        }
    }

    pub(super) fn log(&self) -> f64 {
        libm::log(self.numerator / self.denominator) + self.exponent as f64 * std::f64::consts::LN_2
    }
}

/// The sums of some positive weights and of their squares, in units of the largest weight.
#[derive(Clone, Copy)]
pub(super) struct WeightSums {
    pub(super) count: u64,
    log_largest: f64,
    sum: f64,
    square_sum: f64,
}

impl WeightSums {
    pub(super) const EMPTY: Self =
        Self { count: 0, log_largest: f64::NEG_INFINITY, sum: 0.0, square_sum: 0.0 };

    pub(super) fn add(&mut self, log_weight: f64) {
        self.merge(Self { count: 1, log_largest: log_weight, sum: 1.0, square_sum: 1.0 });
    }

    pub(super) fn merge(&mut self, mut other: Self) {
        if other.log_largest > self.log_largest {
            std::mem::swap(self, &mut other);
        }
        if other.count > 0 {
            let scale = libm::exp(other.log_largest - self.log_largest);
            self.count += other.count;
            self.sum += other.sum * scale;
            self.square_sum += other.square_sum * scale * scale;
        }
    }

    /// The log of the mean over `samples` weights, of which those not added are 0.
    pub(super) fn log_mean(&self, samples: u64) -> f64 {
        self.log_largest + libm::log(self.sum / samples as f64)
    }

    /// (Σw)² / Σw²: the number of equal weights that would be as informative.
    pub(super) fn effective_size(&self) -> f64 {
        if self.count == 0 { 0.0 } else { self.sum * self.sum / self.square_sum }
    }

    /// The standard error of that mean, divided by the mean: to first order, that of its log.
    pub(super) fn relative_error(&self, samples: u64) -> f64 {
        if self.count == 0 || samples < 2 {
            return f64::INFINITY;
        }
        let relative_variance = (samples as f64 / self.effective_size() - 1.0).max(0.0);
        libm::sqrt(relative_variance / (samples - 1) as f64)
    }
}
