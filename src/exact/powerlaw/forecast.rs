//! Predicting the cost of a sample, and choosing the heavy vertices that make it least.
//!
//! Each step multiplies the chance of every pairing in a class by a known ratio, the lower bound
//! over the number of draws. The chance to pass Phases 3 to 5 is therefore that of having no light
//! defect to begin with, times the sum over the classes of the products of those ratios. Phases 1
//! and 2 are estimated defect by defect. Nothing here affects the law of a sample.

use libm::{exp, expm1, log, log1p, pow};

use super::defects::is_filtered;
use super::profile::{Class, Fold, Profile, moments};
use super::schedule::{BoosterSizes, Level, main_draws};
use crate::degrees::DegreeClass;
use crate::exact::attempts::Forecast;

/// Measured on one core of an AMD EPYC (Zen 5), in nanoseconds.
const PER_SAMPLE: f64 = 400.0;
const PER_SAMPLE_AND_POINT: f64 = 2.3;
const PER_ATTEMPT: f64 = 150.0;
const PER_ATTEMPT_AND_POINT: f64 = 2.9;
const PER_UNFILTERED_POINT: f64 = 3.5;
const PER_SWITCHING: f64 = 1200.0;

/// A loss beyond this needs no closer look.
const HOPELESS: f64 = 25.0;
/// A phase that expects more defects than this is beyond reach for any degree sum below 2³².
const MAX_DEFECTS: f64 = 1e5;

/// Heavy vertices of about the same degree.
struct Band {
    count: f64,
    degree: f64,
}

/// The profile that promises the fewest attempts. The paper's choice for its least exponent is
/// `n^0.319` heavy vertices; we try a geometric series up to four times as many.
pub(super) fn best_profile(classes: &[DegreeClass]) -> (Profile, Forecast) {
    let count_from = |least| -> u32 {
        classes.iter().filter(|class| class.degree >= least).map(|class| class.count).sum()
    };
    let most = count_from(2).min((4.0 * pow(count_from(1).into(), 0.319)) as u32);
    let mut best = Profile::new(classes, 0);
    let mut least_loss = if most == 0 { 0.0 } else { light_loss(&best) };
    let (mut heavy, mut bands) = (0, Vec::new());
    while heavy < most {
        let next = most.min(heavy + (heavy / 3).max(1));
        let [count, points, ..] = moments(classes, heavy..next).map(|sum| sum as f64);
        bands.push(Band { count, degree: points / count });
        heavy = next;
        let profile = Profile::new(classes, heavy);
        let loss = heavy_loss(&profile, &bands);
        if loss >= least_loss && least_loss.is_finite() {
            // It only grows with more heavy vertices.
            break;
        }
        let loss = loss + light_loss(&profile);
        if loss < least_loss {
            (best, least_loss) = (profile, loss);
        }
    }

    let forecast = cost(classes, &best, least_loss);
    (best, forecast)
}

fn cost(classes: &[DegreeClass], profile: &Profile, loss: f64) -> Forecast {
    let [_, points, stars, ..] = profile.all_moments.map(|moment| moment as f64);
    let joined = classes.iter().filter(|class| class.degree > 0);
    let vertices: f64 = joined.clone().map(|class| f64::from(class.count)).sum();
    // The losses treat defects as independent, which is too hopeful once a vertex needs a good part
    // of all others as neighbours. This factor is fitted to runs on small, crowded sequences.
    let excess = classes.first().map_or(0, |class| class.degree.saturating_sub(1));
    let crowding = |among: f64| pow(f64::from(excess) / among.max(1.0), 2.0);
    let loss = loss * (1.0 + 2.0 * crowding(vertices) + 4.0 * crowding(points));

    let [all, high] = [stars, profile.heavy_moments[2] as f64].map(|m| m / (2.0 * points.max(1.0)));
    let heavy = f64::from(profile.heavy);
    let heavy_defects = high.min(heavy) + (high * high).min(heavy * (heavy - 1.0) / 2.0);
    // An attempt gets through about one part in `1 + loss` of its defects.
    let switchings = (heavy_defects + (all - high) * (1.0 + all + high)) / (1.0 + loss);
    let unfiltered = joined.filter(|c| c.degree > 1 && !is_filtered(c.degree, points as u32));
    let unfiltered: f64 = unfiltered.map(|class| f64::from(class.degree * class.count)).sum();
    let attempt = PER_ATTEMPT
        + PER_ATTEMPT_AND_POINT * points
        + PER_UNFILTERED_POINT * unfiltered
        + PER_SWITCHING * switchings;
    let attempts = exp(loss);
    let nanoseconds = PER_SAMPLE + PER_SAMPLE_AND_POINT * points + attempts * attempt;
    Forecast { attempts, nanoseconds }
}

/// Minus the logarithm of the chance to pass Phases 1 and 2, with Poisson numbers of pairs.
fn heavy_loss(profile: &Profile, bands: &[Band]) -> f64 {
    let points = profile.all_moments[1] as f64;
    let heavy = f64::from(profile.heavy);
    let share = profile.heavy_moments[1] as f64 / points;
    // The chance that a random point belongs to a heavy neighbour of a vertex of this band.
    let near = |own: &Band| {
        let linked = |degree: f64| degree * degree * own.degree / (points + degree * own.degree);
        let all: f64 = bands.iter().map(|band| band.count * linked(band.degree)).sum();
        (all - linked(own.degree)) / points
    };
    let near: Vec<f64> = bands.iter().map(near).collect();
    let chance = |failure: f64| (1.0 - failure).max(0.0);
    let mut loss = 0.0;
    for (index, a) in bands.iter().enumerate() {
        // `passes` is the chance that one pair of a defect is switched away.
        let forward = chance(a.degree / points + near[index]);
        let crowded = (heavy - 1.0) * (heavy - 2.0) / (a.degree * (a.degree - 1.0));
        let passes = forward * forward * chance(share * share) * chance(crowded);
        loss += a.count * a.degree * (a.degree - 1.0) / (2.0 * points) * (1.0 - passes);

        for (other, b) in bands.iter().enumerate().take(index + 1) {
            let edges = a.count * if other == index { (a.count - 1.0) / 2.0 } else { b.count };
            let mean = (a.degree - 0.5) * (b.degree - 0.5) / points;
            let either = (a.degree + b.degree) / points;
            let crowded = (heavy - 2.0) * (heavy - 2.0) / (a.degree * b.degree);
            let passes = chance(either + near[index])
                * chance(either + near[other])
                * chance(share * share)
                * chance(crowded);
            let put_back = 1.0 - 2.0 * share * mean / (chance(2.0 * share) + mean);
            let put_back = if 2.0 * share < 1.0 { put_back } else { 0.0 };
            // Of the chance `exp(-mean) mean^m / m!`, all passes for `m < 2`, and otherwise a part.
            let reduced = mean * passes;
            let single = log1p(mean) - mean;
            let multiple = log(put_back * (-expm1(-reduced) - reduced * exp(-reduced)).max(0.0));
            loss -= edges * log_sum(single, multiple + reduced - mean);
        }
    }
    loss
}

/// Minus the logarithm of the chance to pass Phases 3 to 5.
fn light_loss(profile: &Profile) -> f64 {
    let floor = double_edge_floor(profile);
    if floor > HOPELESS {
        return floor;
    }
    let (double_gain, doubles) = multi_edge_gain(profile, Fold::Double, Class::default());
    let class = Class { doubles, ..Class::default() };
    let (triple_gain, _) = multi_edge_gain(profile, Fold::Triple, class);
    let points = profile.all_moments[1] as f64;
    let (loop_gain, _) = sum_over_levels(profile.caps.loops, |loops| {
        let [stars, pairs] = profile.loop_bounds(Class { loops, ..class }).map(|n| n.max(0) as f64);
        [stars * pairs / (2.0 * f64::from(loops + 1) * points * points); 2]
    });
    (defect_free_loss(profile) - double_gain - triple_gain - loop_gain).max(floor)
}

/// A quick underestimate of `light_loss`: the slack in the star bounds over half the double edges.
fn double_edge_floor(profile: &Profile) -> f64 {
    let stars = [profile.weighted_moment(2), profile.light_moments[2]].map(|count| count as f64);
    let doubles = stars[0] * stars[1] / pow(2.0 * profile.all_moments[1] as f64, 2.0);
    let class = Class { doubles: (doubles / 2.0) as u32, ..Class::default() };
    let anchors = Level::new(profile, Fold::Double, class).map_or(0.0, |level| level.anchors);
    doubles / 2.0 * (1.0 - anchors / (stars[0] * stars[1]).max(1.0))
}

/// Minus the logarithm of the chance of no light defect: a series in the moments for a pairing to
/// be simple, less its terms among heavy vertices. It ends on a term that errs on the slow side.
fn defect_free_loss(profile: &Profile) -> f64 {
    let points = profile.all_moments[1] as f64;
    let [_, _, m2, m3, m4] = profile.all_moments.map(|moment| moment as f64 / points);
    let [_, _, h2, h3, h4] = profile.heavy_moments.map(|moment| moment as f64 / points);
    let doubles = (m2 * m2 - h2 * h2) / 4.0;
    let crowding = (h3 * pow(m2 - h2, 2.0) + (m3 - h3) * m2 * m2) / 2.0 - 4.0 * doubles * doubles;
    let triples = (m3 * m3 - h3 * h3) / 6.0;
    let quadruples = (m4 * m4 - h4 * h4) / 8.0;
    (m2 - h2) / 2.0 + doubles + (crowding - triples + quadruples / points) / points
}

/// `sum_over_levels` for Phase 4 or 5.
fn multi_edge_gain(profile: &Profile, fold: Fold, class: Class) -> (f64, u32) {
    let sizes = BoosterSizes::new(profile, fold);
    sum_over_levels(fold.level(profile.caps), |index| {
        let Some(level) = Level::new(profile, fold, fold.at(index, class)) else { return [0.0; 2] };
        let [edges, pairs] = main_draws(profile, fold, index + 1).map(|factor| factor as f64);
        let ratio = level.anchors / (edges * pairs);
        let above = Level { lift: 1.0 / ratio, ..level };
        let totals = [sizes.total(&[level]), sizes.total(&[level, above, above, above])];
        totals.map(|boosters| ratio * (1.0 - boosters).max(0.0))
    })
}

/// The logarithm of the sum, over levels of entry up to `cap`, of the products of the ratios on the
/// way down; and the level that adds most. `ratios(i)` gives the ratio for reaching level `i` from
/// the level of entry just above it, and on the way from a higher one.
fn sum_over_levels(cap: u32, ratios: impl Fn(u32) -> [f64; 2]) -> (f64, u32) {
    let (mut total, mut below, mut peak) = (0.0, 0.0, (0.0, 0));
    for level in 0..cap {
        let [first, later] = ratios(level);
        let term = below + log(first);
        if first > MAX_DEFECTS || term < peak.0 - 8.0 {
            break;
        }
        total = log_sum(total, term);
        if term > peak.0 {
            peak = (term, level + 1);
        }
        below += log(later);
    }
    (total, peak.1)
}

/// `log(exp(a) + exp(b))` for a finite `a`.
fn log_sum(a: f64, b: f64) -> f64 {
    a.max(b) + log1p(exp(-(a - b).abs()))
}
