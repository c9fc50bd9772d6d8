//! What the degrees say once the heavy vertices are chosen: moments, caps and lower bounds.
//!
//! With a graphical sequence that sums to less than 2³², every value here fits an `i128`.

use std::ops::Range;

use crate::degrees::DegreeClass;

/// The falling factorial `x (x - 1) ... (x - k + 1)`.
pub(super) fn falling(x: u32, k: usize) -> i128 {
    (0..k as i128).map(|step| i128::from(x) - step).product()
}

/// Entry `k` is the sum of `falling(degree, k)` over the vertices with these ranks.
pub(super) fn moments(classes: &[DegreeClass], ranks: Range<u32>) -> [i128; 5] {
    let (mut sums, mut first) = ([0; 5], 0);
    for class in classes {
        let end = first + class.count;
        let mut term = i128::from(end.min(ranks.end).saturating_sub(first.max(ranks.start)));
        sums[0] += term;
        for (k, sum) in sums[1..].iter_mut().enumerate() {
            term *= i128::from(class.degree) - k as i128;
            *sum += term;
        }
        if end >= ranks.end {
            break;
        }
        first = end;
    }
    sums
}

/// The numbers of light defects, from Phase 3 on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Class {
    pub(super) loops: u32,
    pub(super) triples: u32,
    pub(super) doubles: u32,
}

/// The multi-edges that Phase 4 or Phase 5 removes. Their number is the *level*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fold {
    Double = 2,
    Triple = 3,
}

impl Fold {
    pub(super) fn level(self, class: Class) -> u32 {
        match self {
            Self::Double => class.doubles,
            Self::Triple => class.triples,
        }
    }

    /// `class`, moved to another level.
    pub(super) fn at(self, level: u32, class: Class) -> Class {
        match self {
            Self::Double => Class { doubles: level, ..class },
            Self::Triple => Class { triples: level, ..class },
        }
    }
}

/// Lower bounds, over a whole class, on the counts of Phase 4 or 5.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    /// For the first star of an anchor, and for the second given the first.
    pub(super) stars: [i128; 2],
    first_pair: i64,
    pair_step: i64,
}

impl Bounds {
    /// For an additional pair, given the anchor and `earlier` other pairs.
    pub(super) fn pair(&self, earlier: usize) -> i64 {
        self.first_pair - earlier as i64 * self.pair_step
    }
}

/// The paper's constants for one sequence.
#[derive(Clone, Debug)]
pub(super) struct Profile {
    /// `h`: the vertices below it are heavy.
    pub(super) heavy: u32,
    /// `M_k`, `H_k` and `L_k`: the moments of all, the heavy and the light vertices.
    pub(super) all_moments: [i128; 5],
    pub(super) heavy_moments: [i128; 5],
    pub(super) light_moments: [i128; 5],
    /// The highest degree, and the highest light one.
    top: i128,
    top_light: i128,
    /// `A_2`: the most points that the neighbours of one vertex can have.
    reach: i128,
    /// `B_k`: the largest moments that the light neighbours of one vertex can have.
    light_reach: [i128; 5],
    /// The most light defects with which Phase 3 is entered.
    pub(super) caps: Class,
    #[cfg(test)]
    pub(super) fault: Option<super::tests::Fault>,
}

impl Profile {
    pub(super) fn new(classes: &[DegreeClass], heavy: u32) -> Self {
        let top = classes.first().map_or(0, |class| class.degree);
        let (all, high) = (moments(classes, 0..u32::MAX), moments(classes, 0..heavy));
        let light: [i128; 5] = std::array::from_fn(|k| all[k] - high[k]);
        // Rounded up: a cap below 1 would restart on a defect that is easily removed.
        let per_point = |moment: i128| moment as f64 / all[1] as f64;
        let cap = |value: f64| libm::ceil(value) as u32;
        let caps = Class {
            loops: cap(4.0 * per_point(light[2])),
            triples: cap(2.0 * per_point(light[3]) * per_point(all[3]) / all[1] as f64),
            doubles: cap(4.0 * per_point(light[2]) * per_point(all[2])),
        };
        Self {
            heavy,
            all_moments: all,
            heavy_moments: high,
            light_moments: light,
            top: top.into(),
            top_light: moments(classes, heavy..heavy + 1)[1],
            reach: moments(classes, 0..top)[1],
            light_reach: moments(classes, heavy..heavy.saturating_add(top)),
            caps,
            #[cfg(test)]
            fault: None,
        }
    }

    pub(super) fn is_heavy(&self, vertex: u32) -> bool {
        vertex < self.heavy
    }

    /// The points below this belong to heavy vertices.
    pub(super) fn heavy_points(&self) -> u32 {
        self.heavy_moments[1] as u32
    }

    /// The weight of an anchor's first star. A multi-edge with a heavy end is always switched with
    /// that end first, and so twice as often as a light one is in either of its two directions.
    pub(super) fn weight(&self, vertex: u32) -> i128 {
        if self.is_heavy(vertex) && !fault!(self, UnweightedHeavyEnds) { 2 } else { 1 }
    }

    /// The total weight of the ordered stars of `k` points.
    pub(super) fn weighted_moment(&self, k: usize) -> i128 {
        self.weight(0) * self.heavy_moments[k] + self.light_moments[k]
    }

    /// Lower bounds for Phase 3: on the two-stars, and on the pairs that go with one.
    pub(super) fn loop_bounds(&self, class: Class) -> [i128; 2] {
        let [l, t, d] = [class.loops, class.triples, class.doubles].map(i128::from);
        let light = self.top_light;
        [
            self.light_moments[2] - (12 * t + 8 * d + l * light) * light,
            self.all_moments[1] - 6 * t - 4 * d - 2 * (l + self.reach + 2 * self.top + light),
        ]
    }

    pub(super) fn bounds(&self, fold: Fold, class: Class) -> Bounds {
        let [t, d] = [class.triples, class.doubles].map(i128::from);
        let (top, light, reach) = (self.top, self.top_light, &self.light_reach);
        let stars = match fold {
            Fold::Triple => [
                self.weighted_moment(3)
                    - (9 * t + 6 * d) * (self.weight(0) * top * top + light * light),
                self.light_moments[3]
                    - (18 * t + 12 * d + light) * light * light
                    - reach[3]
                    - 3 * (t + d + 3) * reach[2],
            ],
            Fold::Double => [
                self.weighted_moment(2) - 4 * d * (self.weight(0) * top + light),
                self.light_moments[2] - (8 * d + 3 * light) * light - 6 * reach[1],
            ],
        };
        let anchor_points = 2 * (fold as i128 + 1) * top;
        let first_pair = self.all_moments[1] - 6 * t - 4 * d - 2 * (self.reach + anchor_points);
        Bounds { stars, first_pair: first_pair as i64, pair_step: 4 * top as i64 }
    }
}
