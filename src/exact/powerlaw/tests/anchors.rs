//! The probabilities of the types of switching, tested where an error in them shows most.
//!
//! Given the result of an accepted switching, its anchor must have a known law: the first star in
//! proportion to its weight, the second uniform. So we draw a fresh anchor by that law after each
//! switching. For every type, the performed ones less the fresh ones then have mean zero.

use std::collections::BTreeMap;

use super::laws::normal_p;
use super::uniformity::{SPARSE_HUBS, WIDE_CORE};
use super::{Class, Edge, Fault, Pairing, Record, Rig, Rng, Stream, class, is_anchor};
use crate::oracle::FALSE_ALARM;

/// Features with fewer events than this are too rare for a normal approximation.
const TESTABLE: u64 = 40;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Feature {
    HeavyCentre,
    /// The multiplicities of the rungs, with mirror images merged.
    Type(Vec<u32>),
}

#[derive(Debug, Default)]
struct Balance {
    performed: u64,
    fresh: u64,
    /// The sum, over attempts, of the squared difference.
    squares: u64,
}

fn fresh_anchor(rig: &Rig, pairing: &Pairing, leaves: usize, rng: &mut Rng) -> Vec<Edge> {
    let multiplicity = |u, v| pairing.multiplicity([u, v]) as usize;
    let mut single_star = |weight: &dyn Fn(u32) -> i128| loop {
        let points = rig.star(leaves, weight, rng);
        let mut star = vec![rig.owners[points[0] as usize]];
        star.extend(points.iter().map(|&point| rig.owners[pairing.mate(point) as usize]));
        if star[1..].iter().all(|&leaf| multiplicity(star[0], leaf) == 1) {
            return star;
        }
    };
    let first = single_star(&|vertex| rig.profile.weight(vertex));
    loop {
        let second = single_star(&|vertex| if rig.profile.is_heavy(vertex) { 0 } else { 2 });
        if is_anchor(&first, &second, multiplicity) {
            return first.iter().zip(second).map(|(&u, v)| [u, v]).collect();
        }
    }
}

fn features(rig: &Rig, pairing: &Pairing, anchor: &[Edge]) -> Vec<Feature> {
    let mut rungs: Vec<u32> = anchor.iter().map(|&rung| pairing.multiplicity(rung)).collect();
    rungs[1..].sort_unstable_by(|a, b| b.cmp(a));
    let heavy = rig.profile.is_heavy(anchor[0][0]).then_some(Feature::HeavyCentre);
    heavy.into_iter().chain([Feature::Type(rungs)]).collect()
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Trial {
    pub(super) rows: &'static [(u32, usize)],
    pub(super) heavy: u32,
    pub(super) entry: Class,
    pub(super) attempts: u64,
    /// Types that must each be performed often enough to be tested.
    pub(super) types: &'static [&'static [u32]],
}

pub(super) const HUBS: Trial = Trial {
    rows: SPARSE_HUBS,
    heavy: 2,
    entry: class(0, 0, 2),
    attempts: 6000,
    types: &[&[0, 0, 0], &[1, 0, 0], &[2, 0, 0]],
};
/// Leaves room for twice the probability of the booster with a double rung.
pub(super) const MORE_HUBS: Trial =
    Trial { rows: &[(40, 9), (1, 14_000)], heavy: 0, attempts: 10_000, ..HUBS };
pub(super) const DOUBLES: Trial = Trial {
    rows: &[(12, 24), (1, 900)],
    heavy: 4,
    entry: class(0, 0, 3),
    attempts: 12_000,
    types: &[&[0, 0, 0], &[1, 0, 0], &[0, 1, 0]],
};
pub(super) const TRIPLES: Trial = Trial {
    rows: WIDE_CORE,
    heavy: 6,
    entry: class(0, 2, 0),
    attempts: 40_000,
    types: &[&[0, 0, 0, 0], &[0, 1, 0, 0]],
};

impl Trial {
    fn balances(&self, fault: Option<Fault>) -> BTreeMap<Feature, Balance> {
        let rig = Rig::new(self.rows, self.heavy).with_fault(fault);
        let [rng, fresh_rng] =
            &mut [0, 1].map(|label| Stream::new(self.attempts).child(label).rng());
        let mut balances = BTreeMap::<Feature, Balance>::new();
        for _ in 0..self.attempts {
            let mut counts = BTreeMap::<Feature, [u64; 2]>::new();
            let mut pairing = rig.planted(self.entry, rng);
            rig.attempt(&mut pairing, rng, &mut Record::default(), |pairing, anchor| {
                let fresh = fresh_anchor(&rig, pairing, anchor.len() - 1, fresh_rng);
                for (side, anchor) in [anchor, &fresh].into_iter().enumerate() {
                    for feature in features(&rig, pairing, anchor) {
                        counts.entry(feature).or_default()[side] += 1;
                    }
                }
            });
            for (feature, [performed, fresh]) in counts {
                let balance = balances.entry(feature).or_default();
                balance.performed += performed;
                balance.fresh += fresh;
                balance.squares += performed.abs_diff(fresh).pow(2);
            }
        }
        println!("{self:?}, {fault:?}: {balances:?}");
        balances
    }

    pub(super) fn assert_balanced(self) {
        let balances = self.balances(None);
        let types = self.types.iter().map(|rungs| Feature::Type(rungs.to_vec()));
        for feature in types.chain((self.heavy > 0).then_some(Feature::HeavyCentre)) {
            assert!(balances[&feature].performed >= TESTABLE, "too few of {feature:?}");
        }
        assert!(least_p(&balances) > FALSE_ALARM, "{self:?}: {balances:?}");
    }

    pub(super) fn assert_catches(self, fault: Fault) {
        let p = least_p(&self.balances(Some(fault)));
        assert!(p < FALSE_ALARM, "{self:?} misses {fault:?}: p = {p:e}");
    }
}

fn least_p(balances: &BTreeMap<Feature, Balance>) -> f64 {
    let testable = balances.values().filter(|b| b.performed + b.fresh >= TESTABLE);
    let score = |b: &Balance| (b.performed as f64 - b.fresh as f64) / (b.squares as f64).sqrt();
    testable.map(|balance| normal_p(score(balance))).fold(1.0, f64::min)
}

#[test]
fn phase_4_makes_every_anchor_equally_often() {
    TRIPLES.assert_balanced();
}

#[test]
fn phase_5_makes_every_anchor_equally_often() {
    HUBS.assert_balanced();
    MORE_HUBS.assert_balanced();
    DOUBLES.assert_balanced();
}

#[test]
fn an_extra_visit_to_each_level_is_caught() {
    Trial { attempts: 10_000, ..TRIPLES }.assert_catches(Fault::ExtraVisit);
    Trial { attempts: 3000, ..DOUBLES }.assert_catches(Fault::ExtraVisit);
}

#[test]
fn unweighted_heavy_ends_are_caught() {
    Trial { attempts: 12_000, ..TRIPLES }.assert_catches(Fault::UnweightedHeavyEnds);
    Trial { attempts: 3000, ..DOUBLES }.assert_catches(Fault::UnweightedHeavyEnds);
}

#[test]
fn counting_a_new_double_edge_twice_is_caught() {
    MORE_HUBS.assert_catches(Fault::OrderedDoubles);
}
