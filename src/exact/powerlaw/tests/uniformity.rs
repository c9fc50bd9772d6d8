//! Samples against exact laws.
//!
//! A sample is uniform even given the class that its attempt began in. Each trial keeps to classes
//! that need one phase, so pairings that were simple from the start cannot hide a bias.

use super::laws::Law;
use super::{Class, Fault, Pairing, Record, Rig, Rng, Stream, class};
use crate::exact::powerlaw::record::Phase;
use crate::oracle::{FALSE_ALARM, all_graphs, uniformity_p};

/// The pairings that a trial starts from.
#[derive(Clone, Copy, Debug)]
pub(super) enum Start {
    /// Uniform, with a heavy multi-edge.
    HeavyEdge,
    /// Uniform, with a heavy loop.
    HeavyLoop,
    /// Uniform, with a light loop and no heavy defect.
    LightLoop,
    Planted(Class),
}

impl Start {
    pub(super) fn pairing<'a>(self, rig: &'a Rig, rng: &mut Rng) -> Pairing<'a> {
        loop {
            if let Self::Planted(class) = self {
                return rig.planted(class, rng);
            }
            let pairing = rig.random(rng);
            let mut heavy = pairing.defects().iter().filter(|d| rig.profile.is_heavy(d.ends[1]));
            let fits = match self {
                Self::HeavyEdge => heavy.any(|defect| !defect.is_loop()),
                Self::HeavyLoop => heavy.any(|defect| defect.is_loop()),
                _ => rig.light_class(&pairing).is_some_and(|class| class.loops > 0),
            };
            if fits {
                return pairing;
            }
        }
    }

    fn phase(self) -> Phase {
        match self {
            Self::HeavyEdge => Phase::HeavyEdges,
            Self::HeavyLoop => Phase::HeavyLoops,
            Self::LightLoop => Phase::LightLoops,
            Self::Planted(Class { triples: 0, .. }) => Phase::Doubles,
            Self::Planted(_) => Phase::Triples,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Trial {
    pub(super) rows: &'static [(u32, usize)],
    pub(super) heavy: u32,
    pub(super) start: Start,
    pub(super) samples: u64,
    /// The least number of boosters that must lie on the way to those samples.
    pub(super) boosters: u64,
}

pub(super) const fn trial(
    rows: &'static [(u32, usize)],
    heavy: u32,
    start: Start,
    samples: u64,
) -> Trial {
    Trial { rows, heavy, start, samples, boosters: 0 }
}

pub(super) const fn planted(triples: u32, doubles: u32) -> Start {
    Start::Planted(class(0, triples, doubles))
}

const TWO_HUBS: &[(u32, usize)] = &[(4, 2), (1, 10)];
const FOUR_HUBS: &[(u32, usize)] = &[(8, 4), (1, 120)];
const SIX_HUBS: &[(u32, usize)] = &[(6, 6), (1, 70)];
const UNEVEN_HUBS: &[(u32, usize)] = &[(9, 1), (7, 1), (6, 1), (5, 1), (4, 1), (3, 1), (1, 140)];
pub(super) const LARGE_HUBS: &[(u32, usize)] = &[(40, 8), (1, 6000)];
pub(super) const SPARSE_HUBS: &[(u32, usize)] = &[(40, 8), (1, 16000)];
pub(super) const WIDE_CORE: &[(u32, usize)] = &[(4, 60), (1, 160)];
pub(super) const TIGHT_HUBS: &[(u32, usize)] = &[(5, 30), (1, 250)];
const MEDIUM_HUBS: &[(u32, usize)] = &[(5, 30), (1, 150)];

pub(super) const HEAVY_EDGES: [Trial; 3] = [
    trial(FOUR_HUBS, 4, Start::HeavyEdge, 40_000),
    trial(SIX_HUBS, 6, Start::HeavyEdge, 40_000),
    trial(UNEVEN_HUBS, 3, Start::HeavyEdge, 20_000),
];
pub(super) const HEAVY_LOOPS: [Trial; 3] = [
    trial(FOUR_HUBS, 4, Start::HeavyLoop, 50_000),
    trial(SIX_HUBS, 6, Start::HeavyLoop, 25_000),
    trial(UNEVEN_HUBS, 3, Start::HeavyLoop, 25_000),
];
pub(super) const LIGHT_LOOPS: [Trial; 2] =
    [trial(FOUR_HUBS, 0, Start::LightLoop, 64_000), trial(UNEVEN_HUBS, 1, Start::LightLoop, 5000)];
pub(super) const TRIPLES: [Trial; 3] = [
    trial(WIDE_CORE, 0, planted(1, 0), 4000).with_boosters(40),
    trial(WIDE_CORE, 0, planted(1, 1), 1000).with_boosters(10),
    trial(WIDE_CORE, 6, planted(2, 0), 300).with_boosters(1),
];
pub(super) const DOUBLES: [Trial; 5] = [
    trial(LARGE_HUBS, 0, planted(0, 1), 10_000).with_boosters(1500),
    trial(MEDIUM_HUBS, 8, planted(0, 1), 25_000).with_boosters(1000),
    trial(WIDE_CORE, 0, planted(0, 1), 4000).with_boosters(20),
    trial(WIDE_CORE, 6, planted(0, 2), 1500).with_boosters(10),
    trial(WIDE_CORE, 0, planted(0, 3), 500).with_boosters(5),
];
/// Double edges between heavy and light hubs.
pub(super) const MIXED_HUBS: Trial =
    trial(&[(40, 8), (1, 9000)], 2, planted(0, 1), 100_000).with_boosters(10_000);

impl Trial {
    pub(super) const fn with_boosters(self, boosters: u64) -> Self {
        Self { boosters, ..self }
    }

    pub(super) fn times(self, factor: u64) -> Self {
        Self { samples: self.samples * factor, boosters: self.boosters * factor, ..self }
    }

    /// Hands over the samples, and returns what their own attempts did.
    fn run(&self, rig: &Rig, mut sample: impl FnMut(&Pairing)) -> Record {
        let rng = &mut Stream::new(self.samples).rng();
        let mut accepted = Record::default();
        for _ in 0..self.samples * 300 {
            let (mut pairing, mut record) = (self.start.pairing(rig, rng), Record::default());
            if rig.attempt(&mut pairing, rng, &mut record, |_, _| {}) {
                sample(&pairing);
                accepted.absorb(&record);
                if accepted.attempts == self.samples {
                    assert!(accepted.switchings[self.start.phase() as usize] >= self.samples);
                    return accepted;
                }
            }
        }
        panic!("{self:?} hardly ever succeeds");
    }

    fn p_value(&self, fault: Option<Fault>) -> (f64, Record) {
        let rig = Rig::new(self.rows, self.heavy).with_fault(fault);
        let law = Law::shared(&rig.degrees);
        let mut observed = law.blank();
        let record = self.run(&rig, |pairing| law.observe(&rig, pairing, &mut observed));
        let (p, score) = (law.p_value(&observed), law.score(&observed));
        println!("{self:?}, {fault:?}: p = {p:.1e}, mean off by {score:.1} errors, {record:?}");
        (p, record)
    }

    pub(super) fn assert_uniform(self) {
        let (p, record) = self.p_value(None);
        assert!(p > FALSE_ALARM, "{self:?} is not uniform: p = {p:e}");
        assert!(record.boosters[self.start.phase() as usize] >= self.boosters, "too few boosters");
    }

    pub(super) fn assert_catches(self, fault: Fault) {
        let (p, _) = self.p_value(Some(fault));
        assert!(p < FALSE_ALARM, "{self:?} misses {fault:?}: p = {p:e}");
    }
}

/// Tests whole graphs, where the other trials see only the core.
pub(super) fn two_hubs_p(start: Start, samples: u64, fault: Option<Fault>) -> f64 {
    let rig = Rig::new(TWO_HUBS, 2).with_fault(fault);
    let graphs = all_graphs(&rig.degrees);
    assert_eq!(graphs.len(), 15_750);
    let mut drawn = Vec::new();
    trial(TWO_HUBS, 2, start, samples).run(&rig, |pairing| drawn.push(rig.edges(pairing)));
    uniformity_p(&graphs, drawn.into_iter())
}

#[test]
fn every_graph_with_two_hubs_is_equally_likely() {
    assert!(two_hubs_p(Start::HeavyEdge, 20_000, None) > FALSE_ALARM);
    assert!(two_hubs_p(Start::HeavyLoop, 40_000, None) > FALSE_ALARM);
    assert!(two_hubs_p(Start::HeavyEdge, 1000, Some(Fault::NoEdgePutBack)) < FALSE_ALARM);
}

#[test]
fn phase_1_is_uniform() {
    HEAVY_EDGES.into_iter().for_each(Trial::assert_uniform);
}

#[test]
fn phase_2_is_uniform() {
    HEAVY_LOOPS.into_iter().for_each(Trial::assert_uniform);
}

#[test]
fn phase_3_is_uniform() {
    LIGHT_LOOPS.into_iter().for_each(Trial::assert_uniform);
}

#[test]
fn phase_4_is_uniform() {
    TRIPLES.into_iter().for_each(Trial::assert_uniform);
}

#[test]
fn phase_5_is_uniform() {
    DOUBLES.into_iter().for_each(Trial::assert_uniform);
}

#[test]
fn leaving_out_the_backward_rejections_is_caught() {
    let trials = [HEAVY_EDGES[1].times(2), HEAVY_LOOPS[1], LIGHT_LOOPS[0], DOUBLES[1].times(4)];
    for trial in trials {
        trial.assert_catches(Fault::NoBackwardRejections);
    }
}

#[test]
fn stopping_at_the_first_simple_graph_is_caught() {
    DOUBLES[0].assert_catches(Fault::StopAtLevelZero);
}

#[test]
fn phase_4_needs_its_backward_rejections() {
    trial(TIGHT_HUBS, 0, planted(1, 0), 80_000).assert_catches(Fault::NoBackwardRejections);
}

#[test]
fn heavy_and_light_hubs_are_joined_as_often_as_they_should_be() {
    MIXED_HUBS.assert_uniform();
}

#[test]
fn unweighted_heavy_ends_show_in_the_samples() {
    MIXED_HUBS.assert_catches(Fault::UnweightedHeavyEnds);
}

#[test]
fn an_extra_visit_to_each_level_shows_in_the_samples() {
    DOUBLES[0].assert_catches(Fault::ExtraVisit);
}
