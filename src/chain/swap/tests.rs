//! The kernel against a plain restatement of it, and windows against enumeration.

use std::collections::HashSet;

use super::isolation::Measure;
use super::lanes::InstructionSet;
use super::relay::RelayUse;
use super::schedule::LEGS;
use super::switcher::{Start, Switcher};
use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::degrees::DegreeSequence;
use crate::oracle::*;
use crate::realize::{Pivot, connect, havel_hakimi};

fn start_edges(degrees: &[u32]) -> Edges {
    let (sequence, control) = (DegreeSequence::new(degrees).unwrap(), &mut Control::default());
    let mut edges = havel_hakimi(&sequence, Pivot::Highest, control).unwrap();
    connect(degrees.len(), &mut edges, control).unwrap();
    edges
}

fn start(degrees: &[u32]) -> Start {
    let sequence = DegreeSequence::new(degrees).unwrap();
    Start::new(&sequence, &start_edges(degrees), &mut Control::default()).unwrap()
}

/// One attempt at a time, with a set of edges and a search of the whole component.
fn reference(
    degrees: &[u32],
    weight: impl Fn(u32) -> u64,
    width: u64,
    rng: &mut Rng,
    attempts: u64,
) -> Edges {
    let owners: Vec<u32> = (0..).zip(degrees).flat_map(|(v, &d)| vec![v; d as usize]).collect();
    let slots = |v: u32| owners.partition_point(|&o| o < v)..owners.partition_point(|&o| o <= v);
    let mut free: Vec<_> = (0..degrees.len() as u32).map(slots).collect();
    let mut mates = vec![0; owners.len()];
    let mut present = HashSet::new();
    for [u, v] in start_edges(degrees) {
        let [i, j] = [u, v].map(|end| free[end as usize].next().unwrap());
        (mates[i], mates[j]) = (j, i);
        present.extend([[u, v], [v, u]]);
    }
    let heavy_enough = |mates: &[usize], root: u32| {
        let (mut seen, mut stack, mut total) = (HashSet::from([root]), vec![root], 0);
        while let Some(v) = stack.pop().filter(|_| total < width) {
            total += weight(degrees[v as usize]);
            stack.extend(slots(v).map(|slot| owners[mates[slot]]).filter(|&u| seen.insert(u)));
        }
        total >= width
    };
    for _ in 0..attempts {
        let [i, j] = rng.two_below(owners.len() as u32).map(|slot| slot as usize);
        let (k, l) = (mates[i], mates[j]);
        let [a, b, c, d] = [i, k, j, l].map(|slot| owners[slot]);
        if a == d || c == b || present.contains(&[a, d]) || present.contains(&[c, b]) {
            continue;
        }
        (mates[i], mates[l], mates[j], mates[k]) = (l, i, k, j);
        if heavy_enough(&mates, a) && heavy_enough(&mates, c) {
            for old in [[a, b], [b, a], [c, d], [d, c]] {
                present.remove(&old);
            }
            present.extend([[a, d], [d, a], [c, b], [b, c]]);
        } else {
            (mates[i], mates[k], mates[j], mates[l]) = (k, i, l, j);
        }
    }
    canonical(&present.into_iter().filter(|[u, v]| u < v).collect::<Edges>())
}

#[test]
fn every_instruction_set_on_one_or_two_threads_matches_the_plain_chain() {
    let shapes = [
        repeated(&[(3, 2), (2, 3), (1, 2)]),
        repeated(&[(2, 60)]),
        repeated(&[(4, 40), (3, 100), (2, 300), (1, 160)]),
        repeated(&[(19, 3), (18, 4), (17, 5), (16, 4), (3, 30), (2, 60), (1, 158)]),
        // Close to a tree, where signposts are followed.
        repeated(&[(90, 2), (20, 6), (5, 30), (2, 100), (1, 360)]),
        repeated(&[(30, 60), (2, 10), (1, 10)]),
        // Too many hubs for a cell each, so cells are shared and scans settle the doubts.
        repeated(&[(300, 2), (40, 20), (18, 700), (5, 800), (2, 2000), (1, 3000)]),
    ];
    let excess = |degree: u32| u64::from(4 * degree).saturating_sub(7);
    let control = &mut Control::default();
    for (seed, degrees) in (0..).zip(shapes) {
        let widths = [0, 3, 11, 70, 300].map(|width| (Measure::Excess, width));
        for (measure, width) in widths.into_iter().chain([2, 3, 6].map(|k| (Measure::Vertices, k)))
        {
            // No run goes wider than the width that decides connectivity.
            let width = width.min(
                measure
                    .decisive_width(&Switcher::new(start(&degrees), Stream::new(0).rng()).layout),
            );
            let weight = |degree| if measure == Measure::Excess { excess(degree) } else { 1 };
            let rng = Stream::new(seed).child(width).rng();
            let expected = reference(&degrees, weight, width, &mut rng.clone(), 20_037);
            for (instructions, relay) in InstructionSet::available()
                .flat_map(|set| [(set, RelayUse::Never), (set, RelayUse::Always)])
            {
                let mut chain = Switcher::new(start(&degrees), rng.clone());
                (chain.instructions, chain.relay) = (instructions, relay);
                chain.set_width(measure, width).unwrap();
                chain.attempt(37, control).unwrap();
                chain.attempt(20_000, control).unwrap();
                let edges = canonical(&chain.current_edges(control).unwrap());
                assert!(edges == expected, "shape {seed}, {measure:?} {width}, {instructions:?}");
            }
        }
    }
}

/// Short enough for a race detector: see `docs/development.md`.
#[test]
fn the_relay_matches_one_thread() {
    let degrees = repeated(&[(40, 3), (18, 4), (3, 30), (2, 60), (1, 78)]);
    for width in [0, 11] {
        let [alone, relayed] = [RelayUse::Never, RelayUse::Always].map(|relay| {
            let control = &mut Control::default();
            let mut chain = Switcher::new(start(&degrees), Stream::new(1).rng());
            chain.relay = relay;
            chain.set_width(Measure::Excess, width).unwrap();
            chain.attempt(20_000, control).unwrap();
            canonical(&chain.current_edges(control).unwrap())
        });
        assert_eq!(alone, relayed);
    }
}

#[test]
fn the_connectivity_test_agrees_with_a_search() {
    let (control, mut verdicts) = (&mut Control::default(), [0; 2]);
    for degrees in [repeated(&[(2, 40)]), repeated(&[(9, 4), (3, 40), (2, 60), (1, 14)])] {
        let mut chain = Switcher::new(start(&degrees), Stream::new(5).rng());
        for _ in 0..2000 {
            chain.attempt(30, control).unwrap();
            let expected = is_connected(degrees.len(), &chain.current_edges(control).unwrap());
            assert_eq!(chain.test_connectivity(control).unwrap(), expected);
            verdicts[usize::from(expected)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}

/// Runs `walk` from the start graph again and again. Returns the p-value and the rollbacks.
fn uniformity_of(
    degrees: &[u32],
    width: u64,
    walk: impl Fn(&mut Switcher, &mut Control),
) -> (f64, u64) {
    let (start, control, mut rollbacks) = (start(degrees), &mut Control::default(), 0);
    let draws = (0..12_000).map(|index| {
        let mut chain =
            Switcher::new(start.try_clone(control).unwrap(), Stream::new(3).child(index).rng());
        chain.set_width(Measure::Excess, width).unwrap();
        walk(&mut chain, control);
        rollbacks += chain.totals.rollbacks;
        canonical(&chain.current_edges(control).unwrap())
    });
    (uniformity_p(&graphs_of(degrees, true), draws), rollbacks)
}

/// Tiny graphs normally get a width that decides connectivity, so this forces narrow ones.
#[test]
fn windows_that_often_end_disconnected_are_uniform() {
    let cases =
        [(repeated(&[(3, 2), (2, 2), (1, 4)]), 0), (repeated(&[(3, 1), (2, 4), (1, 3)]), 1)];
    for (degrees, width) in cases {
        for legs in [1, LEGS / 2] {
            let (p, rollbacks) = uniformity_of(&degrees, width, |chain, control| {
                (0..40).for_each(|_| _ = chain.window(6, legs, control).unwrap());
            });
            assert!(p > FALSE_ALARM && rollbacks > 1000, "{degrees:?}, {legs}: {p:e}, {rollbacks}");
        }
    }
}

#[test]
fn counting_successes_instead_of_attempts_is_caught() {
    let (p, _) = uniformity_of(&[3, 3, 2, 2, 2], 0, |chain, control| {
        while chain.totals.surviving < 60 {
            chain.attempt(1, control).unwrap();
        }
    });
    assert!(p < 1e-12, "{p:e}");
}

#[test]
fn reconnecting_instead_of_rolling_back_is_caught() {
    let (p, _) = uniformity_of(&repeated(&[(3, 2), (2, 2), (1, 4)]), 0, |chain, control| {
        chain.attempt(200, control).unwrap();
        chain.reconnect(control).unwrap();
    });
    assert!(p < 1e-12, "{p:e}");
}
