//! The C-score: the mean, over pairs on the first side with degrees a and b that share s neighbours,
//! of (a − s)(b − s).
//!
//! **Cost:** a pass over two bit rows for each pair, where that is quick. Otherwise O(m^1.5) at
//! worst: the sum of s² follows from the number of 4-cycles, and the other terms from degrees.
//!
//! **Paper:** Stone and Roberts, Oecologia 85, 1990.

use super::motifs::four_cycles;
use super::overlaps::{BitRows, two_path_count};
use super::subject::Subject;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;

/// Roughly, the steps along lists that counting 4-cycles takes for each edge.
const STEPS_PER_EDGE: u128 = 32;

pub(super) fn c_score(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let (graph, left) = (subject.graph, subject.first_side());
    let steps = STEPS_PER_EDGE * graph.edge_count() as u128;
    let units = match BitRows::if_within(steps, graph, left, control)? {
        Some(rows) => by_pairs(&rows, left, control)?,
        None => by_cycles(subject, control)?,
    };
    Ok(vec![Value::Real(units as f64 / (left as f64 * (left as f64 - 1.0) / 2.0))])
}

/// The sum of ab − s(a + b) + s². Each row's degree comes after its overlaps with earlier rows.
fn by_pairs(rows: &BitRows, left: usize, control: &mut Control) -> Result<u128> {
    let mut with_earlier = memory::filled(left, 0u64)?;
    let (mut added, mut taken, mut earlier_degrees) = (0, 0, 0);
    rows.for_each_row(control, |u, shared| {
        let (degree, mut overlap, mut squares) = (u128::from(shared[0]), with_earlier[u], 0u64);
        for (&count, total) in shared[1..].iter().zip(&mut with_earlier[u + 1..]) {
            let count = u64::from(count);
            (*total, overlap, squares) = (*total + count, overlap + count, squares + count * count);
        }
        added += degree * earlier_degrees + u128::from(squares);
        taken += degree * u128::from(overlap);
        earlier_degrees += degree;
        Ok(())
    })?;
    Ok(added - taken)
}

fn by_cycles(subject: &Subject, control: &mut Control) -> Result<u128> {
    let (graph, left) = (subject.graph, subject.first_side());
    let degrees = graph.degrees_with(control)?;
    let degree = |vertex: u32| u128::from(degrees[vertex as usize]);
    let own_squares: u128 = (0..left as u32).map(|u| degree(u).pow(2)).sum();
    let products = ((graph.edge_count() as u128).pow(2) - own_squares) / 2;
    let mixed: u128 = graph.edges().iter().map(|&[u, v]| degree(u) * (degree(v) - 1)).sum();
    let cycles = four_cycles(&subject.ranked(control)?.forward, control)?;
    Ok(products + 2 * cycles + two_path_count(&degrees, left) - mixed)
}
