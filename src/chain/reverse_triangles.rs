//! Reversing directed triangles, which swaps and trades do slowly or never.
//!
//! A triangle is hard to reverse only if every other vertex treats its three corners alike. They then
//! have like degrees, and are neighbours in the order of ranks. So each three successive rows toss a
//! coin, and reverse the triangle that they form, if they do. Each toss is a symmetric move. O(m).

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::pieces::Shape;
use crate::graph::Edge;

const ABSENT: u32 = u32::MAX;

/// Returns how many triangles were reversed.
pub(super) fn reverse_triangles(
    shape: Shape,
    edges: &mut [Edge],
    rng: &mut Rng,
    control: &mut Control,
) -> Result<u64> {
    if !shape.is_digraph() {
        return Ok(0);
    }
    // For each row, where its arcs to the rows from two before to two after are in `edges`.
    let mut near = memory::filled_watched(shape.rows.len(), [ABSENT; 5], control)?;
    let cell = |from: usize, to: usize| (to + 2).wrapping_sub(from);
    for (place, &[row, column]) in edges.iter().enumerate() {
        control.tick(place)?;
        let target = shape.transposed().twin(column as usize).unwrap_or(ABSENT - 2);
        if let Some(entry) = near[row as usize].get_mut(cell(row as usize, target as usize)) {
            *entry = place as u32;
        }
    }
    let mut reversed = 0;
    for a in 0..shape.rows.len().saturating_sub(2) {
        control.tick(a)?;
        let has = |from: usize, to: usize| near[from][cell(from, to)] != ABSENT;
        let (b, c) = if has(a, a + 1) { (a + 1, a + 2) } else { (a + 2, a + 1) };
        let corners = [[a, b, c], [b, c, a], [c, a, b]];
        if corners.iter().all(|&[u, v, w]| has(u, v) && !has(u, w)) && rng.bits() & 1 == 1 {
            for [u, v, w] in corners {
                let place = std::mem::replace(&mut near[u][cell(u, v)], ABSENT);
                near[u][cell(u, w)] = place;
                edges[place as usize][1] = shape.twin(w).unwrap_or_default();
            }
            reversed += 1;
        }
    }
    Ok(reversed)
}
