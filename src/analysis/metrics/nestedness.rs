//! NODF: nestedness by overlap and decreasing fill.
//!
//! Two vertices of one side with different degrees score the percentage of the poorer one's
//! neighbours that the richer has too; two of equal degree score 0. Taken by falling degree, a
//! vertex finds its whole score in a count, at each neighbour, of the richer vertices seen there.
//!
//! **Cost:** O(n + m).
//!
//! **Paper:** Almeida-Neto, Guimarães, Guimarães, Loyola and Ulrich, Oikos 117, 2008.

use super::ranked::WorkCounter;
use super::subject::Subject;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;

/// The mean score of the pairs on the first side, on the second, and on either.
pub(super) fn nodf(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let (lists, left) = (&subject.ranked(control)?.forward, subject.first_side());
    let n = lists.vertex_count();
    let mut side_of = memory::filled(n, 1u8)?;
    subject.ranks(control)?[..left].iter().for_each(|&rank| side_of[rank as usize] = 0);
    let (mut richer_at, mut counter) =
        (memory::filled_watched(n, 0u32, control)?, WorkCounter::default());
    let (mut scores, mut start) = ([0.0; 2], 0);
    while start < n as u32 && !lists.neighbours(start).is_empty() {
        let degree = lists.neighbours(start).len();
        let peers = (start..n as u32).take_while(|&v| lists.neighbours(v).len() == degree);
        let mut overlaps = [0u64; 2];
        for v in peers.clone() {
            counter.add(2 * degree, control)?;
            let richer = lists.neighbours(v).iter().map(|&w| u64::from(richer_at[w as usize]));
            overlaps[usize::from(side_of[v as usize])] += richer.sum::<u64>();
        }
        for v in peers {
            lists.neighbours(v).iter().for_each(|&w| richer_at[w as usize] += 1);
            start += 1;
        }
        for (score, overlap) in scores.iter_mut().zip(overlaps) {
            *score += 100.0 * overlap as f64 / degree as f64;
        }
    }
    let pairs = [left, n - left].map(|size| size as f64 * (size as f64 - 1.0) / 2.0);
    let whole = (scores[0] + scores[1]) / (pairs[0] + pairs[1]);
    Ok([scores[0] / pairs[0], scores[1] / pairs[1], whole].map(Value::Real).into())
}
