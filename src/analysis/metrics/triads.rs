//! Reciprocity, and the census of the 16 digraphs on three vertices.
//!
//! Only triangles are listed. The open triads follow from each vertex's mutual, outgoing and
//! incoming degrees, and the rest from the numbers of mutual and single edges.
//!
//! **Cost:** O(m^1.5) at worst; close to O(m) on sparse graphs.
//!
//! **Names:** those of Holland and Leinhardt: the mutual, single and absent edges, and a letter.

use super::ranked::WorkCounter;
use super::subject::{Subject, wide};
use super::upward::{IN, MUTUAL, OUT, Upward};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;

pub(super) const NAMES: [&str; 16] = [
    "triad_003",
    "triad_012",
    "triad_102",
    "triad_021D",
    "triad_021U",
    "triad_021C",
    "triad_111D",
    "triad_111U",
    "triad_030T",
    "triad_030C",
    "triad_201",
    "triad_120D",
    "triad_120U",
    "triad_120C",
    "triad_210",
    "triad_300",
];

/// The share of the arcs whose reverse is an arc too.
pub(super) fn reciprocity(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let arcs = subject.graph.edge_count();
    let mutual = arcs - subject.upward(control)?.edge_count();
    Ok(vec![Value::Real(2.0 * mutual as f64 / arcs as f64)])
}

pub(super) fn census(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let upward = subject.upward(control)?;
    let mut counts = two_paths(upward, control)?;
    for (code, triangles) in (0u8..).zip(triangles_by_ways(upward, control)?) {
        let [uv, uw, vw] = [code >> 4, code >> 2 & 3, code & 3];
        if triangles > 0 {
            counts[class([uv, uw, vw])] += u128::from(triangles);
            for open in [[0, uw, vw], [uv, 0, vw], [uv, uw, 0]] {
                counts[class(open)] -= u128::from(triangles);
            }
        }
    }
    // An edge lies in n - 2 triads. It is alone in those that are not counted yet.
    let n = upward.vertex_count() as u128;
    let mutual = subject.graph.edge_count() - upward.edge_count();
    for (alone, edges, digit) in [(1, upward.edge_count() - mutual, 1), (2, mutual, 0)] {
        let edges_in = |name: &str| u128::from(name.as_bytes()["triad_".len() + digit] - b'0');
        let counted: u128 = (3..16).map(|class| counts[class] * edges_in(NAMES[class])).sum();
        counts[alone] = edges as u128 * n.saturating_sub(2) - counted;
    }
    let triads = n * n.saturating_sub(1) * n.saturating_sub(2) / 6;
    counts[0] = triads - counts.iter().sum::<u128>();
    Ok(counts.map(wide).into())
}

fn reversed(ways: u8) -> u8 {
    ways >> 1 | (ways & OUT) << 1
}

/// The place in [`NAMES`] of a connected triad, given the ways from u to v, u to w and v to w.
fn class([uv, uw, vw]: [u8; 3]) -> usize {
    let corners = [[uv, uw], [reversed(uv), vw], [reversed(uw), reversed(vw)]];
    let has = |[a, b]: [u8; 2]| corners.contains(&[a, b]) || corners.contains(&[b, a]);
    let edges = |ways: &[u8]| [uv, uw, vw].iter().filter(|edge| ways.contains(edge)).count();
    match (edges(&[MUTUAL]), edges(&[OUT, IN])) {
        (0, 2) if has([OUT, OUT]) => 3,
        (0, 2) if has([IN, IN]) => 4,
        (0, 2) => 5,
        (1, 1) if has([MUTUAL, IN]) => 6,
        (1, 1) => 7,
        (0, 3) if has([OUT, OUT]) => 8,
        (0, 3) => 9,
        (2, 0) => 10,
        (1, 2) if has([OUT, OUT]) => 11,
        (1, 2) if has([IN, IN]) => 12,
        (1, 2) => 13,
        (2, 1) => 14,
        _ => 15,
    }
}

/// The pairs of edges with a common end, under the triad that they would form alone.
fn two_paths(upward: &Upward, control: &mut Control) -> Result<[u128; 16]> {
    let mut degrees = memory::filled_watched(upward.vertex_count(), [0u32; 4], control)?;
    let mut counter = WorkCounter::default();
    for u in 0..upward.vertex_count() as u32 {
        counter.add(upward.of(u).len(), control)?;
        for (v, edge) in upward.edges_of(u) {
            let ways = upward.ways[edge as usize];
            degrees[u as usize][usize::from(ways)] += 1;
            degrees[v as usize][usize::from(reversed(ways))] += 1;
        }
    }
    let mut counts = [0; 16];
    for [a, b] in [[OUT, OUT], [OUT, IN], [OUT, MUTUAL], [IN, IN], [IN, MUTUAL], [MUTUAL, MUTUAL]] {
        control.check()?;
        let pairs = degrees.iter().map(|degree| {
            let [x, y] = [a, b].map(|ways| u64::from(degree[usize::from(ways)]));
            if a == b { x * x.saturating_sub(1) / 2 } else { x * y }
        });
        counts[class([a, b, 0])] = pairs.map(u128::from).sum();
    }
    Ok(counts)
}

/// The triangles u, v, w, by two bits each for the ways of uv, uw and vw.
fn triangles_by_ways(upward: &Upward, control: &mut Control) -> Result<[u64; 64]> {
    let mut ways_to = memory::filled_watched(upward.vertex_count(), 0u8, control)?;
    let (mut counts, mut counter) = ([0; 64], WorkCounter::default());
    for u in (0..upward.vertex_count() as u32).filter(|&u| upward.of(u).len() > 1) {
        upward.edges_of(u).for_each(|(v, uv)| ways_to[v as usize] = upward.ways[uv as usize]);
        for &v in upward.of(u) {
            counter.add(upward.of(v).len(), control)?;
            let uv = ways_to[v as usize];
            for (w, vw) in upward.edges_of(v) {
                let uw = ways_to[w as usize];
                if uw != 0 {
                    counts[usize::from(uv << 4 | uw << 2 | upward.ways[vw as usize])] += 1;
                }
            }
        }
        upward.of(u).iter().for_each(|&v| ways_to[v as usize] = 0);
    }
    Ok(counts)
}
