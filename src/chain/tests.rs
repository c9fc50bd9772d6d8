//! Each move, in each form, against enumeration.

use super::bits::{BitSwaps, BitTrades};
use super::lists::ListSwaps;
use super::moves::{Form, Move};
use super::pieces::{Pieces, Shape};
use super::processor::InstructionSet;
use super::run::Chain;
use super::swap::{Draw, Tuning};
use super::sweep::{Stretch, Sweeper};
use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::oracle::*;

const BITS: Form = Form::Bits { leaves_apart: false };
const LISTS: Form = Form::Lists(Tuning::UNCONNECTED);

/// Degrees that make one piece, and all its graphs.
fn spaces() -> Vec<(Pieces, Vec<Edges>)> {
    let control = &mut Control::default();
    let undirected = [4, 3, 2, 2, 1, 1, 1];
    let (out, into) = ([3, 2, 1, 1, 1], [1, 1, 3, 1, 2]);
    let (left, right) = ([4, 2, 1, 1, 0, 0, 0, 0, 0], [0, 0, 0, 0, 3, 2, 1, 1, 1]);
    vec![
        (Pieces::undirected(&undirected, false, control).unwrap(), all_graphs(&undirected)),
        (Pieces::two_sided([&out, &into], control).unwrap(), all_matrices(&out, &into, 0)),
        (
            Pieces::two_sided([&left, &right], control).unwrap(),
            all_matrices(&left[..4], &right[4..], 4),
        ),
    ]
}

/// The p-value of `run` giving each of `graphs` as often, from the first.
fn uniformity(
    pieces: &Pieces,
    graphs: &[Edges],
    count: u64,
    run: impl Fn(Shape, Edges, Rng) -> Edges,
) -> f64 {
    let control = &mut Control::default();
    let (parts, forced) = pieces.split(graphs[0].clone(), control).unwrap();
    let shape = pieces.list[0].shape();
    let draws = (0..count).map(|index| {
        let part = run(shape, parts[0].clone(), Stream::new(4).child(index).rng());
        let mut edges = pieces.merge(vec![part], &forced, control).unwrap();
        edges.sort_unstable();
        if shape.symmetric { canonical(&edges) } else { edges }
    });
    uniformity_p(graphs, draws)
}

#[test]
fn every_move_in_every_form_is_uniform() {
    for (pieces, graphs) in spaces() {
        for of in Move::all(pieces.list[0].shape()) {
            for form in [BITS, LISTS] {
                let p = uniformity(&pieces, &graphs, 4000, |shape, edges, rng| {
                    of.run(shape, form, edges, 300, rng, &mut Control::default()).unwrap().0
                });
                assert!(p > FALSE_ALARM, "{of:?}, {form:?}, {} graphs: {p:e}", graphs.len());
            }
        }
    }
}

#[test]
fn every_move_is_caught_if_it_stops_at_a_count_of_successes() {
    let control = || Control::default();
    for (pieces, graphs) in spaces() {
        for of in Move::all(pieces.list[0].shape()).into_iter().filter(|of| !of.across) {
            let p = uniformity(&pieces, &graphs, 40_000, |shape, edges, rng| {
                let mut chain = of.start(shape, BITS, edges, rng, &mut control()).unwrap();
                let mut made = 0;
                while made < 25 {
                    made += chain.advance(1, &mut control()).unwrap().accepted;
                }
                chain.into_edges(&mut control()).unwrap()
            });
            assert!(p < FALSE_ALARM, "{of:?}, {} graphs: {p:e}", graphs.len());
        }
    }
}

#[test]
fn every_move_is_uniform_on_connected_graphs() {
    let degrees = [3, 3, 2, 2, 1, 1, 1, 1];
    let pieces = Pieces::undirected(&degrees, false, &mut Control::default()).unwrap();
    let connected = graphs_of(&degrees, true);
    for of in Move::all(pieces.list[0].shape()) {
        // So narrow a test lets most disconnections through to the windows.
        let form = Form::Lists(Tuning { connected: true, width: 1, ..Tuning::UNCONNECTED });
        let p = uniformity(&pieces, &connected, 4000, |shape, edges, rng| {
            of.run(shape, form, edges, 400, rng, &mut Control::default()).unwrap().0
        });
        assert!(p > FALSE_ALARM, "{of:?}: {p:e}");
    }
    let mut apart = all_graphs(&degrees);
    apart.retain(|edges| edges.iter().all(|&[u, _]| u < 4));
    for of in Move::all(pieces.list[0].shape()).into_iter().filter(|of| !of.is_trade) {
        let p = uniformity(&pieces, &apart, 4000, |shape, edges, rng| {
            let form = Form::Bits { leaves_apart: true };
            of.run(shape, form, edges, 400, rng, &mut Control::default()).unwrap().0
        });
        assert!(p > FALSE_ALARM, "{of:?}, leaves apart: {p:e}");
    }
}

#[test]
fn bit_rows_give_the_same_graph_with_portable_instructions() {
    let control = &mut Control::default();
    for size in [40, 100, 250, 330, 800] {
        let pairs = (0..size).flat_map(|u| (0..u).map(move |v| [v, u]));
        let edges: Edges =
            pairs.filter(|[v, u]| (u * u + 3 * v * u) % 17 < 2 + 9 * v / size).collect();
        let degrees: Vec<u32> =
            neighbour_lists(size as usize, &edges).iter().map(|l| l.len() as u32).collect();
        let pieces = Pieces::undirected(&degrees, false, control).unwrap();
        let (parts, forced) = pieces.split(edges, control).unwrap();
        let (shape, rng) = (pieces.list[0].shape(), Stream::new(1).rng());
        let [best, portable] = [false, true].map(|is_portable| {
            let mut trades =
                BitTrades::new(shape, parts[0].clone(), true, rng.clone(), control).unwrap();
            if is_portable {
                trades.instructions = InstructionSet::Portable;
            }
            trades.advance(5000, control).unwrap();
            let traded = Box::new(trades).into_edges(control).unwrap();
            let mut swaps =
                BitSwaps::new(shape, traded, Some(Draw::Even), false, rng.clone(), control)
                    .unwrap();
            if is_portable {
                swaps.instructions = InstructionSet::Portable;
            }
            swaps.advance(5000, control).unwrap();
            Box::new(swaps).into_edges(control).unwrap()
        });
        assert_eq!(best, portable);
        assert_realizes(&degrees, &pieces.merge(vec![best], &forced, control).unwrap(), false);
    }
}

/// The two hold the edges in the same slots and make the same draws, but share no check.
#[test]
fn lists_of_every_length_are_swept_as_bit_rows_are() {
    let control = &mut Control::default();
    let out = repeated(&[(300, 3), (129, 4), (128, 4), (40, 20), (18, 20), (17, 40), (3, 700)]);
    let into: Vec<u32> = out.iter().rev().copied().collect();
    let graph = crate::TwoSidedDegrees::directed(&out, &into).unwrap().realize(control).unwrap();
    let pieces = Pieces::of(&graph, control).unwrap();
    let (shape, rng) = (pieces.list[0].shape(), Stream::new(1).rng());
    let edges = pieces.split(graph.edges().to_vec(), control).unwrap().0.swap_remove(0);
    let swept = |mut chain: Box<dyn Sweeper + '_>| {
        let (control, all) = (&mut Control::default(), edges.len() as u32);
        for places in [0..all, 0..all / 3, 0..all / 2, all / 2..all] {
            chain.sweep(Stretch { leaves: 0, places }, control).unwrap();
        }
        chain.into_edges(control).unwrap()
    };
    let expected =
        swept(Move::SWAPS.start_sweeps(shape, BITS, edges.clone(), rng.clone(), control).unwrap());
    assert!(edges.len() > 5000 && expected != edges);
    for instructions in InstructionSet::available() {
        let mut lists =
            ListSwaps::new(shape, edges.clone(), Draw::Even, rng.clone(), control).unwrap();
        lists.instructions = instructions;
        assert!(swept(Box::new(lists)) == expected, "{instructions:?}");
    }
}
