//! Vertices that choose their core degree independently.
//!
//! Under the tilt (x, y), a vertex of degree d takes core degree k ≥ 2 with weight C(d, k) x^(k-2),
//! and stays outside with weight d y. All weights are kept as logarithms.

use libm::{exp, expm1, lgamma, log, log1p};

use crate::degrees::DegreeClass;

/// Tilts are clamped to e^±LIMIT. Any tilt is correct; a good one is only faster.
const LIMIT: f64 = 50.0;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tilt {
    pub(super) log_x: f64,
    pub(super) log_y: f64,
}

pub(super) fn log_choose(n: f64, k: f64) -> f64 {
    lgamma(n + 1.0) - lgamma(k + 1.0) - lgamma(n - k + 1.0)
}

fn log_add(a: f64, b: f64) -> f64 {
    a.max(b) + log1p(exp(-(a - b).abs()))
}

/// The choice of one vertex under a tilt.
#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub(super) log_total: f64,
    /// The chance of staying outside the core.
    pub(super) outside: f64,
    /// The means of the excess k - 2 and of its square, both 0 outside the core.
    pub(super) excess: f64,
    pub(super) excess_squared: f64,
}

impl Tilt {
    /// The weight of core degree `k`, which is 0 or from 2 to `degree`.
    pub(super) fn log_weight(self, degree: u32, k: u32) -> f64 {
        match k {
            0 => log(degree.into()) + self.log_y,
            _ => log_choose(degree.into(), k.into()) + f64::from(k - 2) * self.log_x,
        }
    }

    pub(super) fn choice(self, degree: u32) -> Choice {
        let log_outside = self.log_weight(degree, 0);
        if degree == 1 {
            return Choice {
                log_total: log_outside,
                outside: 1.0,
                excess: 0.0,
                excess_squared: 0.0,
            };
        }
        let (d, x) = (f64::from(degree), exp(self.log_x));
        let (log_core, mean, square) = if d * x < 2.0 {
            // The closed form below would cancel; the series is short.
            let (mut term, mut sums) = (d * (d - 1.0) / 2.0, [0.0; 3]);
            for excess in (0..degree - 1).map(f64::from) {
                sums = [sums[0] + term, sums[1] + term * excess, sums[2] + term * excess * excess];
                term *= x * (d - excess - 2.0) / (excess + 3.0);
                if term < 1e-18 * sums[0] {
                    break;
                }
            }
            (log(sums[0]), sums[1] / sums[0], sums[2] / sums[0])
        } else {
            // A binomial with odds x, less its values 0 and 1.
            let (log_all, p) = (d * log1p(x), x / (1.0 + x));
            let (none, one) = (exp(-log_all), d * x * exp(-log_all));
            let (rest, centre) = (-expm1(-log_all) - one, d * p - 2.0);
            let square = d * p * (1.0 - p) + centre * centre - 4.0 * none - one;
            (
                log_all + log(rest) - 2.0 * self.log_x,
                (centre + 2.0 * none + one) / rest,
                square / rest,
            )
        };
        let log_total = log_add(log_core, log_outside);
        let inside = exp(log_core - log_total);
        Choice {
            log_total,
            outside: exp(log_outside - log_total),
            excess: inside * mean,
            excess_squared: inside * square,
        }
    }
}

/// The choices of all vertices, summed: log Z, and its first and second derivatives.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Totals {
    pub(super) log_z: f64,
    pub(super) excess: f64,
    pub(super) outer: f64,
    pub(super) excess_variance: f64,
    outer_variance: f64,
    covariance: f64,
}

impl Totals {
    pub(super) fn of(classes: &[DegreeClass], tilt: Tilt) -> Self {
        let mut totals = Self::default();
        for class in classes {
            let (count, choice) = (f64::from(class.count), tilt.choice(class.degree));
            totals.log_z += count * choice.log_total;
            totals.excess += count * choice.excess;
            totals.outer += count * choice.outside;
            totals.excess_variance +=
                count * (choice.excess_squared - choice.excess * choice.excess).max(0.0);
            totals.outer_variance += count * choice.outside * (1.0 - choice.outside);
            totals.covariance -= count * choice.outside * choice.excess;
        }
        totals
    }
}

/// Moves `tilt` until the expected excess is `excess` and, if given, the expected number of outer
/// vertices is `outer`; otherwise y stays. Damped Newton steps on a convex function.
pub(super) fn solve(
    classes: &[DegreeClass],
    mut tilt: Tilt,
    excess: f64,
    outer: Option<f64>,
) -> (Tilt, Totals) {
    let objective = |tilt: Tilt, totals: &Totals| {
        totals.log_z - excess * tilt.log_x - outer.unwrap_or(0.0) * tilt.log_y
    };
    let mut totals = Totals::of(classes, tilt);
    for _ in 0..60 {
        let (slope_x, slope_y) =
            (totals.excess - excess, outer.map_or(0.0, |outer| totals.outer - outer));
        let ridge = |variance: f64| variance * (1.0 + 1e-9) + 1e-9;
        let (xx, yy) = (ridge(totals.excess_variance), ridge(totals.outer_variance));
        let xy = if outer.is_some() { totals.covariance } else { 0.0 };
        let determinant = (xx * yy - xy * xy).max(1e-12 * xx * yy);
        let step = [
            (xy * slope_y - yy * slope_x) / determinant,
            (xy * slope_x - xx * slope_y) / determinant,
        ];
        if -(step[0] * slope_x + step[1] * slope_y) < 0.01 {
            break;
        }
        let longest = 1f64.min(3.0 / step[0].abs().max(step[1].abs()));
        let better = (0..12).find_map(|halvings| {
            let length = longest / f64::from(1 << halvings);
            let moved = Tilt {
                log_x: (tilt.log_x + length * step[0]).clamp(-LIMIT, LIMIT),
                log_y: (tilt.log_y + length * step[1]).clamp(-LIMIT, LIMIT),
            };
            let there = Totals::of(classes, moved);
            (objective(moved, &there) < objective(tilt, &totals)).then_some((moved, there))
        });
        let Some(better) = better else { break };
        (tilt, totals) = better;
    }
    (tilt, totals)
}
