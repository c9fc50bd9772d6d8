//! The statistical tests at length. They take some minutes.

use super::uniformity::{self, SPARSE_HUBS, Start, TIGHT_HUBS, planted, trial, two_hubs_p};
use super::{Fault, anchors};
use crate::oracle::FALSE_ALARM;

#[test]
#[ignore = "long"]
fn phases_1_to_3_are_uniform() {
    assert!(two_hubs_p(Start::HeavyEdge, 300_000, None) > FALSE_ALARM);
    assert!(two_hubs_p(Start::HeavyLoop, 300_000, None) > FALSE_ALARM);
    let heavy = uniformity::HEAVY_EDGES.into_iter().chain(uniformity::HEAVY_LOOPS);
    heavy.chain(uniformity::LIGHT_LOOPS).for_each(|trial| trial.times(20).assert_uniform());
}

#[test]
#[ignore = "long"]
fn phase_4_is_uniform_and_needs_its_backward_rejections() {
    uniformity::TRIPLES.into_iter().for_each(|trial| trial.times(30).assert_uniform());
    let tight = trial(TIGHT_HUBS, 0, planted(1, 0), 300_000).with_boosters(3000);
    tight.assert_uniform();
    tight.assert_catches(Fault::NoBackwardRejections);
}

#[test]
#[ignore = "long"]
fn phase_5_is_uniform() {
    uniformity::DOUBLES.into_iter().for_each(|trial| trial.times(8).assert_uniform());
    trial(SPARSE_HUBS, 2, planted(0, 2), 2000).with_boosters(400).assert_uniform();
    uniformity::MIXED_HUBS.times(4).assert_uniform();
}

#[test]
#[ignore = "long"]
fn rare_anchors_are_made_equally_often() {
    let types: &[&[u32]] = &[&[0, 1, 0, 0], &[0, 1, 1, 0]];
    anchors::Trial { attempts: 1_500_000, types, ..anchors::TRIPLES }.assert_balanced();
    let types: &[&[u32]] = &[&[1, 0, 0], &[2, 0, 0], &[0, 1, 0], &[1, 1, 0], &[0, 2, 0]];
    anchors::Trial { attempts: 400_000, types, ..anchors::DOUBLES }.assert_balanced();
    anchors::Trial { attempts: 200_000, ..anchors::HUBS }.assert_balanced();
}
