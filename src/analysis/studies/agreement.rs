//! Whether two traces of a metric agree within their noise, and from when.
//!
//! The last observations of the two chains, which are evenly spaced, form a window. A metric
//! passes if the window holds enough independent values, the sample averages of the chains agree in
//! it, neither drifts, and both had arrived before it began. The first condition keeps a slow
//! chain from passing merely because its error bars are wide.

use crate::analysis::moments::{Moments, same};

/// The observations of each chain in a window.
pub(super) const WINDOW: usize = 24;
/// The chance that the comparisons of averages, for all metrics together, fail a mixed chain.
const FALSE_ALARM: f64 = 0.02;
/// The fewest independent values that the two windows together must be worth.
const LEAST_EFFECTIVE: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Status {
    Agrees,
    /// The same in every graph of the window, or undefined: no evidence either way.
    Constant,
    Differs,
    Drifts,
    Correlated,
}

impl Status {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Constant => "constant",
            Self::Differs => "differs",
            Self::Drifts => "drifts",
            Self::Correlated => "correlated",
        }
    }

    pub(super) fn passes(self) -> bool {
        matches!(self, Self::Agrees | Self::Constant)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Agreement {
    pub(super) status: Status,
    /// The sample average of each chain.
    pub(super) means: [f64; 2],
    /// The standard deviation of one observation.
    pub(super) deviation: f64,
    /// The number of independent values that the two windows are worth.
    pub(super) effective: f64,
    /// The difference of the averages, in standard errors.
    pub(super) z: f64,
    /// The time from which both chains agree with the window; NaN unless the metric passes.
    pub(super) settled: f64,
}

fn mean(values: &[f64]) -> f64 {
    Moments::of(values.iter().copied()).mean
}

/// A difference in standard errors; 0 if it is only rounding.
pub(super) fn standardised(a: f64, b: f64, error: f64) -> f64 {
    if same(a, b) { 0.0 } else { (a - b) / error }
}

/// What Student's t, on `effective` values, exceeds in size with this probability.
pub(super) fn critical_value(probability: f64, effective: f64) -> f64 {
    let (mut low, mut high) = (0.0, 10.0);
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        let beyond = libm::erfc(middle / std::f64::consts::SQRT_2);
        *if beyond > probability { &mut low } else { &mut high } = middle;
    }
    // The first terms of its expansion about the normal quantile.
    let (z, square, freedom) = (low, low * low, (effective - 2.0).max(2.0));
    let second = ((5.0 * square + 16.0) * square + 3.0) / (96.0 * freedom * freedom);
    z * (1.0 + (square + 1.0) / (4.0 * freedom) + second)
}

impl Agreement {
    /// Judges one of `metric_count` metrics. The traces are longer than a window.
    pub(super) fn of(times: &[f64], traces: [&[f64]; 2], metric_count: usize) -> Self {
        let windows = traces.map(|trace| &trace[trace.len() - WINDOW..]);
        let means = windows.map(mean);
        let variance = windows.map(|window| Moments::of(window.iter().copied()).variance);
        let correlation_time = correlation_time(windows, means, variance[0] + variance[1]);
        let effective = 2.0 * WINDOW as f64 / correlation_time;
        // Deviations from a window's own average understate the variance, the more so if they
        // are correlated.
        let lost = (2.0 / effective).min(0.5);
        let deviation = ((variance[0] + variance[1]) / 2.0 / (1.0 - lost)).sqrt();
        let z = standardised(means[0], means[1], 2.0 * deviation / effective.sqrt());
        let mut agreement =
            Self { status: Status::Agrees, means, deviation, effective, z, settled: f64::NAN };

        if windows.iter().all(|window| window.iter().all(|value| value.is_nan())) {
            return Self { status: Status::Constant, settled: 0.0, ..agreement };
        }
        let limit = critical_value(FALSE_ALARM / (3 * metric_count) as f64, effective);
        let drifts = |window: &&[f64]| {
            let (early, late) = window.split_at(WINDOW / 2);
            standardised(mean(early), mean(late), deviation * (8.0 / effective).sqrt()).abs()
                > limit
        };
        agreement.status = if z.is_nan() || z.abs() > limit {
            Status::Differs
        } else if effective < LEAST_EFFECTIVE {
            Status::Correlated
        } else if windows.iter().any(drifts) {
            Status::Drifts
        } else if let [Some(a), Some(b)] = traces.map(|t| agreement.settling(times, t, limit)) {
            agreement.settled = a.max(b);
            if deviation == 0.0 { Status::Constant } else { Status::Agrees }
        } else {
            Status::Drifts
        };
        agreement
    }

    pub(super) fn mean(&self) -> f64 {
        (self.means[0] + self.means[1]) / 2.0
    }

    pub(super) fn standard_error(&self) -> f64 {
        self.deviation / self.effective.sqrt()
    }

    /// The first time, no later than the start of the window, by which the trace has come within
    /// one deviation of the final average or crossed it, and from which its sample averages over
    /// 1, 2, 4, ... observations all agree with that average.
    fn settling(&self, times: &[f64], trace: &[f64], limit: f64) -> Option<f64> {
        let (target, last) = (self.mean(), trace.len() - 1);
        let side = (trace[0] - target).signum();
        let near = |&value: &f64| same(value, target) || (value - target) * side <= self.deviation;
        let arrival = if side.is_nan() { 0 } else { trace.iter().position(near)? };
        // The time that one independent value takes.
        let memory = 2.0 * (times[last] - times[last - WINDOW]) / self.effective;
        let agrees = |start: usize, count: usize| {
            let independent =
                (1.0 + (times[start + count - 1] - times[start]) / memory).min(count as f64);
            let error = self.deviation * (1.0 / independent + 1.0 / self.effective).sqrt();
            standardised(mean(&trace[start..start + count]), target, error).abs() <= limit
        };
        let lasts = |&start: &usize| {
            let counts = (0..).map(|power| 1 << power);
            counts
                .take_while(|count| start + count <= trace.len())
                .all(|count| agrees(start, count))
        };
        (arrival..=last - WINDOW).find(lasts).map(|start| times[start])
    }
}

/// The number of observations that are worth one independent value, from the correlation of
/// neighbours, as in a first-order autoregression. `variances` is the sum for both windows.
fn correlation_time(windows: [&[f64]; 2], means: [f64; 2], variances: f64) -> f64 {
    if variances == 0.0 || variances.is_nan() {
        return 1.0;
    }
    let products = |chain: usize| -> f64 {
        let mean = means[chain];
        windows[chain].windows(2).map(|pair| (pair[0] - mean) * (pair[1] - mean)).sum()
    };
    let length = WINDOW as f64;
    let raw = (products(0) + products(1)) / (length * variances);
    // A short series makes the raw figure too low by about this much.
    let correlation = (raw + (1.0 + 4.0 * raw) / length).clamp(0.0, 0.92);
    (1.0 + correlation) / (1.0 - correlation)
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, StandardNormal};
    use statrs::distribution::{ContinuousCDF, StudentsT};

    use super::*;

    /// How many of 2,000 pairs of autoregressions pass, with `shift(chain, time)` added to them.
    fn passes(correlation: f64, shift: impl Fn(usize, f64) -> f64) -> usize {
        let mut rng = <rand_xoshiro::Xoshiro256PlusPlus as rand::SeedableRng>::seed_from_u64(1);
        let mut noise = || -> f64 { StandardNormal.sample(&mut rng) };
        let times: Vec<f64> = (0..=2 * WINDOW).map(|step| step as f64).collect();
        let mut trace = |chain| -> Vec<f64> {
            let mut state = noise();
            let step = |&time| {
                state = correlation * state + (1.0 - correlation * correlation).sqrt() * noise();
                state + shift(chain, time)
            };
            times.iter().map(step).collect()
        };
        (0..2000)
            .filter(|_| Agreement::of(&times, [&trace(0), &trace(1)], 1).status.passes())
            .count()
    }

    #[test]
    fn mixed_traces_pass() {
        assert!(passes(0.0, |_, _| 0.0) > 1940);
        assert!(passes(0.2, |_, time| 100.0 * (-time).exp()) > 1860);
    }

    #[test]
    fn slow_separated_drifting_and_late_traces_fail() {
        assert!(passes(0.95, |_, _| 0.0) < 20);
        assert!(passes(0.2, |chain, _| 2.0 * chain as f64) < 60);
        assert!(passes(0.2, |_, time| time / 4.0) < 20);
        assert_eq!(passes(0.0, |_, time| if time <= WINDOW as f64 { 9.0 } else { 0.0 }), 0);
    }

    #[test]
    fn critical_values_are_students() {
        for (probability, effective) in [(0.01, 16.0), (0.001, 16.0), (0.0002, 48.0)] {
            let law = StudentsT::new(0.0, 1.0, effective - 2.0).unwrap();
            let ratio =
                critical_value(probability, effective) / law.inverse_cdf(1.0 - probability / 2.0);
            assert!((ratio - 1.0).abs() < 0.01, "{ratio}");
        }
    }
}
