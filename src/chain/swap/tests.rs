//! The kernel against a plain restatement of it, and windows against enumeration.

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

use super::inner_edges::InnerEdges;
use super::isolation::Measure;
use super::layout::Draw;
use super::plan::{B, C, Plans};
use super::schedule::LEGS;
use super::source::{BATCH, Source};
use super::switcher::{Start, Switcher};
use super::turns::Turns;
use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::chain::processor::InstructionSet;
use crate::chain::sweep::{Stretch, Sweeper};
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
    Start::new(&sequence, start_edges(degrees), &mut Control::default()).unwrap()
}

fn near_a_tree() -> Vec<u32> {
    repeated(&[(90, 2), (20, 6), (5, 30), (2, 100), (1, 360)])
}

/// One attempt at a time, with a set of edges and a search of the whole component.
struct Plain<'a> {
    degrees: &'a [u32],
    test: (Measure, u64),
    owners: Vec<u32>,
    mates: Vec<usize>,
    present: HashSet<[u32; 2]>,
}

impl<'a> Plain<'a> {
    fn new(degrees: &'a [u32], test: (Measure, u64)) -> Self {
        let owners: Vec<u32> = (0..).zip(degrees).flat_map(|(v, &d)| vec![v; d as usize]).collect();
        let mates = vec![0; owners.len()];
        let mut plain = Self { degrees, test, owners, mates, present: HashSet::new() };
        let mut free: Vec<_> = (0..degrees.len() as u32).map(|v| plain.slots(v)).collect();
        for [u, v] in start_edges(degrees) {
            let [i, j] = [u, v].map(|end| free[end as usize].next().unwrap());
            (plain.mates[i], plain.mates[j]) = (j, i);
            plain.present.extend([[u, v], [v, u]]);
        }
        plain
    }

    fn slots(&self, v: u32) -> Range<usize> {
        self.owners.partition_point(|&o| o < v)..self.owners.partition_point(|&o| o <= v)
    }

    fn is_heavy_enough(&self, root: u32) -> bool {
        let (mut seen, mut stack, mut total) = (HashSet::from([root]), vec![root], 0);
        while let Some(v) = stack.pop().filter(|_| total < self.test.1) {
            total += match self.test.0 {
                Measure::Excess => u64::from(4 * self.degrees[v as usize]).saturating_sub(7),
                Measure::Vertices => 1,
            };
            let neighbours = self.slots(v).map(|slot| self.owners[self.mates[slot]]);
            stack.extend(neighbours.filter(|&u| seen.insert(u)));
        }
        total >= self.test.1
    }

    fn join(&mut self, pairs: [[usize; 2]; 2]) {
        for [i, j] in pairs {
            (self.mates[i], self.mates[j]) = (j, i);
        }
    }

    fn attempt(&mut self, [i, j]: [usize; 2]) -> bool {
        let (k, l) = (self.mates[i], self.mates[j]);
        let [a, b, c, d] = [i, k, j, l].map(|slot| self.owners[slot]);
        if a == d || c == b || self.present.contains(&[a, d]) || self.present.contains(&[c, b]) {
            return false;
        }
        self.join([[i, l], [j, k]]);
        if !(self.is_heavy_enough(a) && self.is_heavy_enough(c)) {
            self.join([[i, k], [j, l]]);
            return false;
        }
        for old in [[a, b], [b, a], [c, d], [d, c]] {
            self.present.remove(&old);
        }
        self.present.extend([[a, d], [d, a], [c, b], [b, c]]);
        true
    }

    fn edges(&self) -> Edges {
        let ends = self.mates.iter().zip(&self.owners).map(|(&mate, &u)| [u, self.owners[mate]]);
        canonical(&ends.filter(|[u, v]| u < v).collect::<Edges>())
    }

    fn run(mut self, rng: &mut Rng, attempts: u64) -> Edges {
        for _ in 0..attempts {
            self.attempt(rng.two_below(self.owners.len() as u32).map(|slot| slot as usize));
        }
        self.edges()
    }

    /// The same with the draws of `Turns`, which are made three batches ahead.
    fn run_swept(mut self, rng: &mut Rng, stretches: &[Stretch]) -> Edges {
        let mut turns = Turns::new(self.mates.len() as u32).unwrap();
        for stretch in stretches {
            turns.seek(
                stretch.clone(),
                &self.mates.iter().map(|&mate| mate as u32).collect::<Vec<_>>(),
            );
            while turns.open(rng).is_some() {
                let mut waiting = VecDeque::from([const { Vec::new() }; 3]);
                while {
                    let mut plans = Plans::new();
                    let count = turns.fill(&mut plans, BATCH, rng);
                    waiting.push_back(
                        (0..count).map(|k| [plans.slots[B][k], plans.slots[C][k]]).collect(),
                    );
                    waiting.iter().any(|batch| !batch.is_empty())
                } {
                    for planned in waiting.pop_front().unwrap() {
                        let Some(drawn) = turns.due([0; 2], planned, rng) else { continue };
                        let [slot, drawn] = drawn.map(|slot| slot as usize);
                        _ = self.attempt([slot, self.mates[drawn]]) || self.attempt([slot, drawn]);
                        turns.end_turn(self.mates[slot] as u32);
                    }
                }
            }
        }
        self.edges()
    }

    /// The same with the draws of `InnerEdges`.
    fn run_listed(mut self, rng: &mut Rng, attempts: u64) -> Edges {
        let leaves = self.degrees.iter().filter(|&&degree| degree == 1).count();
        let first_leaf = self.owners.len() - leaves;
        let pairs = (0..first_leaf).map(|slot| [slot, self.mates[slot]]);
        let mut ends: Vec<_> = pairs.filter(|[slot, mate]| mate < slot).flatten().collect();
        let share = 2.0 * leaves as f64 / self.owners.len() as f64;
        let exchanges = (attempts as f64 * share * share / 2.0) as u64;
        for _ in 0..exchanges {
            let [i, j] = rng.two_below(leaves as u32).map(|leaf| first_leaf + leaf as usize);
            if !self.attempt([i, j]) {
                self.join([[i, self.mates[j]], [j, self.mates[i]]]);
            }
        }
        for _ in 2 * exchanges..attempts {
            let bounds = [ends.len(), ends.len() + 4 * leaves].map(|bound| bound as u32);
            let places = rng.each_below(bounds).map(|place| place as usize);
            let slot = |place: usize| match ends.get(place) {
                Some(&slot) => slot,
                None => first_leaf + (place - ends.len()) / 4,
            };
            if self.attempt(places.map(slot)) {
                for place in places {
                    if place < ends.len() {
                        ends[place ^ 1] = self.mates[ends[place]];
                    }
                }
            }
        }
        self.edges()
    }
}

fn shapes() -> [Vec<u32>; 7] {
    [
        repeated(&[(3, 2), (2, 3), (1, 2)]),
        repeated(&[(2, 60)]),
        repeated(&[(4, 40), (3, 100), (2, 300), (1, 160)]),
        repeated(&[(19, 3), (18, 4), (17, 5), (16, 4), (3, 30), (2, 60), (1, 158)]),
        // Close to a tree, where signposts are followed.
        near_a_tree(),
        repeated(&[(30, 60), (2, 10), (1, 10)]),
        // Too many hubs for a cell each, so cells are shared and scans settle the doubts.
        repeated(&[(300, 2), (40, 20), (18, 700), (5, 800), (2, 2000), (1, 3000)]),
    ]
}

#[test]
fn every_instruction_set_matches_the_plain_chain() {
    let control = &mut Control::default();
    for (seed, degrees) in (0..).zip(shapes()) {
        let widths = [0, 3, 11, 70, 300].map(|width| (Measure::Excess, width));
        for (measure, width) in widths.into_iter().chain([2, 3, 6].map(|k| (Measure::Vertices, k)))
        {
            // No run goes wider than the width that decides connectivity.
            let width = width.min(
                measure
                    .decisive_width(&Switcher::new(start(&degrees), Stream::new(0).rng()).layout),
            );
            let rng = Stream::new(seed).child(width).rng();
            let expected = Plain::new(&degrees, (measure, width)).run(&mut rng.clone(), 20_037);
            for instructions in InstructionSet::available() {
                let mut chain = Switcher::new(start(&degrees), rng.clone());
                chain.instructions = instructions;
                chain.set_width(measure, width).unwrap();
                chain.attempt(37, control).unwrap();
                chain.attempt(20_000, control).unwrap();
                let edges = canonical(&chain.current_edges(control).unwrap());
                assert!(edges == expected, "shape {seed}, {measure:?} {width}, {instructions:?}");
            }
        }
    }
}

#[test]
fn every_instruction_set_matches_the_plain_chain_on_a_list_of_inner_edges() {
    let control = &mut Control::default();
    for degrees in [repeated(&[(4, 3), (3, 2), (2, 1), (1, 8)]), near_a_tree()] {
        for width in [3, 11, 200] {
            let rng = Stream::new(width).rng();
            let chain = || Switcher::new(start(&degrees), rng.clone()).drawing(Draw::Even).unwrap();
            let test =
                (Measure::Excess, width.min(Measure::Excess.decisive_width(&chain().layout)));
            let expected = Plain::new(&degrees, test).run_listed(&mut rng.clone(), 20_037);
            for instructions in InstructionSet::available() {
                let mut chain = chain();
                chain.instructions = instructions;
                chain.set_width(test.0, test.1).unwrap();
                chain.attempt(20_037, control).unwrap();
                let edges = canonical(&chain.current_edges(control).unwrap());
                assert!(edges == expected, "{test:?}, {instructions:?}");
            }
        }
    }
}

#[test]
fn every_instruction_set_matches_plain_sweeps() {
    let control = &mut Control::default();
    for (seed, degrees) in (0..).zip(&shapes()[1..]) {
        for width in [0, 3, 11, 70, 300] {
            let rng = Stream::new(seed).child(width).rng();
            let chain = || Switcher::new(start(degrees), rng.clone());
            let width = width.min(Measure::Excess.decisive_width(&chain().layout));
            let slots: u32 = degrees.iter().sum();
            let leaves = degrees.iter().filter(|&&degree| degree == 1 && width > 0).count() as u32;
            // Full, partial, in two stretches of which the second may meet no hub, and resumed.
            let (third, half) = (slots / 3, slots / 2 + 7);
            let stretches = [
                (leaves, 0..slots),
                (0, 0..third),
                (leaves, 0..half),
                (leaves, half..slots),
                (0, third..half),
            ]
            .map(|(leaves, places)| Stretch { leaves, places });
            let expected = Plain::new(degrees, (Measure::Excess, width))
                .run_swept(&mut rng.clone(), &stretches);
            for instructions in InstructionSet::available() {
                let mut chain = chain();
                chain.instructions = instructions;
                chain.set_width(Measure::Excess, width).unwrap();
                stretches.iter().for_each(|of| _ = chain.sweep(of.clone(), control).unwrap());
                let edges = canonical(&chain.current_edges(control).unwrap());
                assert!(edges == expected, "shape {seed}, {width}, {instructions:?}");
            }
        }
    }
}

/// Uniformity cannot show a wrong rate, which would make a run shorter than its forecast.
#[test]
fn a_list_of_inner_edges_leaves_the_pace_of_the_chain_alone() {
    const RUNS: u64 = 2000;
    let (degrees, control) = (near_a_tree(), &mut Control::default());
    let (start, first) = (start(&degrees), canonical(&start_edges(&degrees)));
    let [plain, listed] = [false, true].map(|is_listed| {
        let mut moments = [[0.0; 2]; 4];
        for run in 0..RUNS {
            let rng = Stream::new(is_listed.into()).child(run).rng();
            let mut chain = Switcher::new(start.try_clone(control).unwrap(), rng);
            chain.inner = InnerEdges::suited_to(&chain.layout).filter(|_| is_listed);
            assert_eq!(chain.inner.is_some(), is_listed);
            chain.set_width(Measure::Excess, 30).unwrap();
            let made = chain.attempt(400, control).unwrap();
            let mut counts = [0, 0, made.accepted, made.isolated];
            for edge in canonical(&chain.current_edges(control).unwrap()) {
                counts[usize::from(degrees[edge[1] as usize] == 1)] +=
                    u64::from(first.binary_search(&edge).is_ok());
            }
            for ([mean, square], count) in moments.iter_mut().zip(counts) {
                *mean += count as f64 / RUNS as f64;
                *square += (count * count) as f64 / RUNS as f64;
            }
        }
        moments.map(|[mean, square]| [mean, (square - mean * mean) / RUNS as f64])
    });
    let [inner_left, of_leaves_left, swaps, refused] =
        [0, 1, 2, 3].map(|i| (listed[i][0] - plain[i][0]) / (plain[i][1] + listed[i][1]).sqrt());
    let agree = [inner_left, of_leaves_left, swaps].iter().all(|score| score.abs() < 4.5);
    assert!(agree && refused > -4.5, "{plain:?}, {listed:?}");
}

#[test]
fn the_connectivity_test_agrees_with_a_search() {
    let (control, mut verdicts) = (&mut Control::default(), [0; 2]);
    let few = repeated(&[(3, 3), (2, 2), (1, 5)]);
    for degrees in [repeated(&[(2, 40)]), repeated(&[(9, 4), (3, 40), (2, 60), (1, 14)]), few] {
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
        rollbacks += chain.totals.tried.rollbacks;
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
fn windows_on_a_list_of_inner_edges_are_uniform() {
    let (p, rollbacks) =
        uniformity_of(&repeated(&[(3, 2), (2, 2), (1, 4)]), 1, |chain, control| {
            chain.inner = Some(InnerEdges::suited_to(&chain.layout).unwrap());
            (0..10).for_each(|_| _ = chain.window(256, 1, control).unwrap());
        });
    assert!(p > FALSE_ALARM && rollbacks > 1000, "{p:e}, {rollbacks}");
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
