//! Triangles, the two measures of clustering, and directed 3-cycles.
//!
//! **Cost:** O(m^1.5) at worst; close to O(m) on sparse graphs.

use super::ranked::WorkCounter;
use super::subject::Subject;
use super::upward::Upward;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Value;

pub(super) fn triangles(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    Ok(vec![triangle_count(subject, control)?.into()])
}

fn triangle_count(subject: &Subject, control: &mut Control) -> Result<u64> {
    let count = match subject.triangles.get() {
        Some(known) => known,
        None => count_triangles(subject.upward(control)?, control)?,
    };
    subject.triangles.set(Some(count));
    Ok(count)
}

fn count_triangles(upward: &Upward, control: &mut Control) -> Result<u64> {
    let mut beside = memory::filled_watched(upward.vertex_count(), false, control)?;
    let (mut count, mut counter) = (0, WorkCounter::default());
    for u in (0..upward.vertex_count() as u32).filter(|&u| upward.of(u).len() > 1) {
        upward.of(u).iter().for_each(|&v| beside[v as usize] = true);
        for &v in upward.of(u) {
            counter.add(upward.of(v).len(), control)?;
            count += upward.of(v).iter().map(|&w| u64::from(beside[w as usize])).sum::<u64>();
        }
        upward.of(u).iter().for_each(|&v| beside[v as usize] = false);
    }
    Ok(count)
}

fn pairs_among(degree: u32) -> u64 {
    u64::from(degree) * u64::from(degree.saturating_sub(1)) / 2
}

/// The share of the 2-paths that an edge closes. NaN if there are none.
pub(super) fn transitivity(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let two_paths: u64 =
        subject.upward(control)?.degrees(control)?.into_iter().map(pairs_among).sum();
    Ok(vec![Value::Real(3.0 * triangle_count(subject, control)? as f64 / two_paths as f64)])
}

/// The mean of that share at each vertex, which is 0 at one with under two neighbours.
pub(super) fn clustering_mean(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let upward = subject.upward(control)?;
    let n = upward.vertex_count();
    let mut beside = memory::filled_watched(n, false, control)?;
    let (mut triangles_at, mut counter) =
        (memory::filled_watched(n, 0u64, control)?, WorkCounter::default());
    for u in (0..n as u32).filter(|&u| upward.of(u).len() > 1) {
        upward.of(u).iter().for_each(|&v| beside[v as usize] = true);
        for &v in upward.of(u) {
            counter.add(upward.of(v).len(), control)?;
            let mut found = 0;
            for &w in upward.of(v).iter().filter(|&&w| beside[w as usize]) {
                triangles_at[w as usize] += 1;
                found += 1;
            }
            triangles_at[u as usize] += found;
            triangles_at[v as usize] += found;
        }
        upward.of(u).iter().for_each(|&v| beside[v as usize] = false);
    }
    let local = |(&triangles, degree)| triangles as f64 / pairs_among(degree).max(1) as f64;
    let total: f64 = triangles_at.iter().zip(upward.degrees(control)?).map(local).sum();
    Ok(vec![Value::Real(total / n as f64)])
}

/// Each cycle is found from its vertex of highest degree.
pub(super) fn directed_cycles(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let graph = subject.ranked(control)?;
    let mut leads_to = memory::filled_watched(graph.vertex_count(), u32::MAX, control)?;
    let (mut count, mut counter) = (0, WorkCounter::default());
    for u in 0..graph.vertex_count() as u32 {
        let predecessors = graph.backward().neighbours(u);
        counter.add(predecessors.len(), control)?;
        predecessors.iter().filter(|&&w| w > u).for_each(|&w| leads_to[w as usize] = u);
        for &v in graph.forward.neighbours(u).iter().filter(|&&v| v > u) {
            let successors = graph.forward.neighbours(v);
            counter.add(successors.len(), control)?;
            count += successors.iter().filter(|&&w| leads_to[w as usize] == u).count() as u64;
        }
    }
    Ok(vec![Value::Count(count)])
}
