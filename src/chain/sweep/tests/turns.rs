//! Every kind of turn is restated here as an exact matrix, on all the ways to put a few edges in slots.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::chain::moves::{Form, Move};
use crate::chain::pieces::Pieces;
use crate::chain::swap::{Start, Switcher, Tuning};
use crate::chain::sweep::{Stretch, Sweeper};
use crate::oracle::*;

type Law<State> = BTreeMap<State, f64>;
type Outcomes<'a, State> = Box<dyn Fn(&State, u32) -> Vec<State> + 'a>;

/// The states, and for a state and a place, where each of the equally likely draws leads.
struct Turns<'a, State> {
    states: Vec<State>,
    places: u32,
    outcomes: Outcomes<'a, State>,
}

impl<State: Ord + Clone + std::fmt::Debug> Turns<'_, State> {
    fn law(&self, from: &State, places: Range<u32>) -> Law<State> {
        places.fold(Law::from([(from.clone(), 1.0)]), |law, place| {
            let mut next = Law::new();
            for (state, chance) in law {
                let outcomes = (self.outcomes)(&state, place);
                let each = chance / outcomes.len() as f64;
                outcomes.into_iter().for_each(|to| *next.entry(to).or_default() += each);
            }
            next
        })
    }

    fn are_symmetric(&self) -> bool {
        (0..self.places).all(|place| {
            let row = |from: &State| (from.clone(), self.law(from, place..place + 1));
            let matrix: BTreeMap<_, _> = self.states.iter().map(row).collect();
            let back = |from, to| matrix[to].get(from).copied().unwrap_or(0.0);
            matrix
                .iter()
                .all(|(from, row)| row.iter().all(|(to, p)| (p - back(from, to)).abs() < 1e-12))
        })
    }

    /// The p-value of `run` following the matrix: of each turn alone, or of whole sweeps.
    fn fit(&self, whole: bool, run: impl Fn(&State, Range<u32>, Rng) -> State) -> f64 {
        let step = if whole { self.places } else { 1 };
        let starts =
            self.states.iter().step_by(1 + self.states.len() / if whole { 12 } else { 150 });
        let rows: Vec<_> = starts
            .flat_map(|from| {
                (0..self.places / step).map(move |at| (from, at * step..(at + 1) * step))
            })
            .map(|(from, places)| (from, places.clone(), self.law(from, places)))
            .collect();
        let mut counts = vec![BTreeMap::<State, u64>::new(); rows.len()];
        let mut picks = Stream::new(1).rng();
        for index in 0..60_000 {
            let row = picks.below(rows.len() as u32) as usize;
            let (from, places, law) = &rows[row];
            let to = run(from, places.clone(), Stream::new(2).child(index).rng());
            if !law.contains_key(&to) {
                return 0.0;
            }
            *counts[row].entry(to).or_default() += 1;
        }
        let cells = rows.iter().zip(&counts).flat_map(|((_, _, law), counts)| {
            law.iter().map(|(to, &chance)| (counts.get(to).copied().unwrap_or(0), chance))
        });
        let (counts, chances): (Vec<_>, Vec<_>) = cells.unzip();
        chi_square_p(&counts, &chances)
    }
}

fn is_simple(edges: &[[u32; 2]]) -> bool {
    let distinct: BTreeSet<_> = canonical(edges).into_iter().collect();
    distinct.len() == edges.len() && edges.iter().all(|[u, v]| u != v)
}

fn pairings(mates: &mut Vec<usize>, all: &mut Vec<Vec<usize>>) {
    let Some(first) = (0..mates.len()).find(|&slot| mates[slot] == slot) else {
        return all.push(mates.clone());
    };
    for other in first + 1..mates.len() {
        if mates[other] == other {
            (mates[first], mates[other]) = (other, first);
            pairings(mates, all);
            (mates[first], mates[other]) = (first, other);
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    None,
    DrawsSettledSlots,
    /// This one is symmetric, but not what the forecast counts on.
    NeverTriesAgain,
}

/// With `leaves`, those come first; with a `width`, that is the least weight of a component.
fn on_mates(degrees: &[u32], leaves: usize, width: u32, fault: Fault) -> Turns<'_, Vec<usize>> {
    let owners: Vec<u32> = (0..).zip(degrees).flat_map(|(v, &d)| vec![v; d as usize]).collect();
    let count = owners.len();
    let edges = move |mates: &[usize]| -> Edges {
        canonical(
            &(0..count)
                .filter(|&i| i < mates[i])
                .map(|i| [owners[i], owners[mates[i]]])
                .collect::<Edges>(),
        )
    };
    let is_allowed = move |edges: &Edges| {
        let mut names: Vec<_> = (0..degrees.len()).collect();
        for [u, v] in edges {
            let (old, new) = (names[*u as usize], names[*v as usize]);
            names.iter_mut().filter(|name| **name == old).for_each(|name| *name = new);
        }
        let weight = |name| -> u32 {
            names
                .iter()
                .zip(degrees)
                .filter(|(of, _)| *of == name)
                .map(|(_, d)| (4 * d).saturating_sub(7))
                .sum()
        };
        is_simple(edges) && names.iter().all(|name| weight(name) >= width)
    };
    let mut states = Vec::new();
    pairings(&mut (0..count).collect(), &mut states);
    states.retain(|mates| is_allowed(&edges(mates)));
    let outcomes = move |mates: &Vec<usize>, place: u32| {
        let place_of = |slot: usize| ((slot + leaves) % count) as u32;
        let slot = (place as usize + count - leaves) % count;
        if place_of(mates[slot]) < place {
            return vec![mates.clone()];
        }
        let joined_to = |other: usize| {
            let mut new = mates.clone();
            for [i, j] in [[slot, other], [mates[slot], mates[other]]] {
                (new[i], new[j]) = (j, i);
            }
            let is_swap = other != slot && other != mates[slot];
            (is_swap && is_allowed(&edges(&new)) && edges(&new) != edges(mates)).then_some(new)
        };
        let is_free = |&other: &usize| {
            place_of(other) > place
                && (place_of(mates[other]) >= place || fault == Fault::DrawsSettledSlots)
        };
        let again =
            |other: usize| joined_to(mates[other]).filter(|_| fault != Fault::NeverTriesAgain);
        let outcome = |other| joined_to(other).or_else(|| again(other)).unwrap_or(mates.clone());
        (0..count - leaves).filter(is_free).map(outcome).collect()
    };
    Turns { states, places: count as u32, outcomes: Box::new(outcomes) }
}

fn sweep_mates(
    degrees: &[u32],
    leaves: u32,
    width: u32,
) -> impl Fn(&Vec<usize>, Range<u32>, Rng) -> Vec<usize> {
    let control = &mut Control::default();
    let sequence = crate::DegreeSequence::new(degrees).unwrap();
    let start = Start::new(&sequence, all_graphs(degrees).swap_remove(0), control).unwrap();
    move |mates, places, rng| {
        let (control, tuning) =
            (&mut Control::default(), Tuning { width: width.into(), ..Tuning::UNCONNECTED });
        let mut chain =
            Switcher::new(start.try_clone(control).unwrap(), rng).frozen(tuning).unwrap();
        for (slot, &mate) in mates.iter().enumerate() {
            chain.reorder([slot as u32, chain.mates()[mate]]);
        }
        chain.sweep(Stretch { leaves, places }, control).unwrap();
        chain.mates()[..mates.len()].iter().map(|&mate| mate as usize).collect()
    }
}

#[test]
fn turns_on_mates_are_symmetric_and_follow_their_matrix() {
    let (loose, leafy) = ([3, 2, 2, 2, 1], [3, 2, 2, 2, 1, 1, 1]);
    for (degrees, leaves, width) in
        [(&loose[..], 0, 0), (&leafy, 0, 2), (&leafy, 3, 1), (&leafy, 3, 3)]
    {
        let turns = on_mates(degrees, leaves as usize, width, Fault::None);
        assert!(turns.are_symmetric(), "{degrees:?}, {leaves}, {width}");
        for whole in [false, true] {
            let p = turns.fit(whole, sweep_mates(degrees, leaves, width));
            assert!(p > FALSE_ALARM, "{degrees:?}, {leaves}, {width}, {whole}: {p:e}");
        }
    }
}

#[test]
fn faulty_turns_on_mates_are_caught() {
    let degrees = [3, 2, 2, 2, 1];
    for fault in [Fault::DrawsSettledSlots, Fault::NeverTriesAgain] {
        let turns = on_mates(&degrees, 0, 0, fault);
        for whole in [false, true] {
            assert!(turns.fit(whole, sweep_mates(&degrees, 0, 0)) < 1e-12);
        }
    }
    // A slot that never passes would make each edge's turn depend on what came before.
    let Turns { states, places, outcomes } = on_mates(&degrees, 0, 0, Fault::None);
    let at_lower_end = move |mates: &Vec<usize>, place: u32| {
        outcomes(mates, place.min(mates[place as usize] as u32))
    };
    assert!(!Turns { states, places, outcomes: Box::new(at_lower_end) }.are_symmetric());
}

#[test]
fn one_sweep_without_a_refusal_is_exactly_uniform() {
    let turns = on_mates(&[1; 8], 0, 0, Fault::None);
    let law = turns.law(&turns.states[0], 0..8);
    assert_eq!(law.len(), 105);
    assert!(law.values().all(|chance| (105.0 * chance - 1.0).abs() < 1e-12));
}

/// All the lists with the edges of one of these graphs, of which `keeps` holds.
fn orders(graphs: &[Edges], keeps: impl Fn(&Edges) -> bool) -> Vec<Edges> {
    let mut lists = graphs.to_vec();
    for last in 1..graphs[0].len() {
        let swapped = |list: &Edges, other: usize| {
            let mut list = list.clone();
            list.swap(last, other);
            list
        };
        lists =
            lists.iter().flat_map(|list| (0..=last).map(|other| swapped(list, other))).collect();
    }
    lists.into_iter().filter(keeps).collect()
}

fn sweep_list(pieces: &Pieces, form: Form) -> impl Fn(&Edges, Range<u32>, Rng) -> Edges {
    move |edges, places, rng| {
        let (shape, control) = (pieces.list[0].shape(), &mut Control::default());
        let mut chain = Move::SWAPS.start_sweeps(shape, form, edges.clone(), rng, control).unwrap();
        chain.sweep(Stretch { leaves: 0, places }, control).unwrap();
        chain.into_edges(control).unwrap()
    }
}

#[test]
fn turns_in_random_order_are_symmetric_and_follow_their_matrix() {
    let degrees = [3, 2, 2, 1, 1, 1];
    let pieces = Pieces::undirected(&degrees, false, &mut Control::default()).unwrap();
    for leaves_apart in [false, true] {
        let is_allowed = |edges: &Edges| {
            is_simple(edges) && !(leaves_apart && edges.iter().any(|edge| edge[0] > 2))
        };
        // The fault is to keep the lower end, and toss no coin.
        let turns = |coins: usize| Turns {
            states: orders(&all_graphs(&degrees), is_allowed),
            places: 5,
            outcomes: Box::new(move |edges: &Edges, place: u32| {
                let (i, mut outcomes) = (place as usize, vec![edges.clone(); coins]);
                for (j, coin, way) in
                    (i + 1..5).flat_map(|j| (0..2 * coins).map(move |n| (j, n / 2, n % 2)))
                {
                    let made = [way, 1 - way].map(|way| {
                        let ([a, b], [c, d]) = (
                            [edges[i][coin], edges[i][1 - coin]],
                            [edges[j][way], edges[j][1 - way]],
                        );
                        let mut new = edges.clone();
                        (new[i], new[j]) = ([a.min(d), a.max(d)], [c.min(b), c.max(b)]);
                        Some(new).filter(|new| is_allowed(new) && a != c && b != d)
                    });
                    outcomes.push(made.into_iter().flatten().next().unwrap_or(edges.clone()));
                }
                outcomes
            }),
        };
        assert!(turns(2).are_symmetric() && !turns(1).are_symmetric());
        for whole in [false, true] {
            let [p, faulty] = [2, 1].map(|coins| {
                turns(coins).fit(whole, sweep_list(&pieces, Form::Bits { leaves_apart }))
            });
            assert!(
                p > FALSE_ALARM && faulty < 1e-12,
                "{leaves_apart}, {whole}: {p:e}, {faulty:e}"
            );
        }
    }
}

#[test]
fn turns_on_rows_are_symmetric_and_follow_their_matrix() {
    let (out, into) = ([2, 1, 1, 1], [2, 1, 1, 1]);
    let (left, right) = ([2, 1, 1, 1, 0, 0, 0, 0], [0, 0, 0, 0, 2, 1, 1, 1]);
    let bipartite = all_matrices(&out, &into, 4)
        .into_iter()
        .map(|edges| edges.iter().map(|&[u, v]| [u, v - 4]).collect());
    for (degrees, graphs) in
        [([&out[..], &into], all_matrices(&out, &into, 0)), ([&left, &right], bipartite.collect())]
    {
        let pieces = Pieces::two_sided(degrees, &mut Control::default()).unwrap();
        let states = orders(&graphs, |edges| edges.is_sorted_by_key(|edge| edge[0]));
        // The fault is Sattolo's: a slot never draws itself.
        let states = &states;
        let turns = |skipped: usize| Turns {
            states: states.clone(),
            places: 4,
            outcomes: Box::new(move |edges: &Edges, place: u32| {
                let outcome = |j: usize| {
                    let (i, mut new) = (place as usize, edges.clone());
                    (new[i][1], new[j][1]) = (edges[j][1], edges[i][1]);
                    if new[i][0] != new[j][0] && states.contains(&new) {
                        new
                    } else {
                        edges.clone()
                    }
                };
                (place as usize + skipped..5).map(outcome).collect()
            }),
        };
        assert!(turns(0).are_symmetric());
        for form in [Form::Bits { leaves_apart: false }, Form::Lists(Tuning::UNCONNECTED)] {
            for whole in [false, true] {
                let [p, faulty] =
                    [0, 1].map(|skipped| turns(skipped).fit(whole, sweep_list(&pieces, form)));
                assert!(p > FALSE_ALARM && faulty < 1e-12, "{form:?}, {whole}: {p:e}, {faulty:e}");
            }
        }
    }
}
