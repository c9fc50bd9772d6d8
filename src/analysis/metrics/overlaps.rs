//! The neighbours that each two vertices on the first side of a bipartite graph share.
//!
//! **Cost:** the smaller of a pass over two bit rows for each pair, and a step for each 2-path.

use super::ranked::WorkCounter;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Adjacency, Graph};

/// Words of bit rows that are compared in the time of one step along a list.
const WORDS_PER_STEP: u128 = 4;

/// The first side as rows of a 0/1 matrix.
pub(super) struct BitRows {
    words: Vec<u64>,
    width: usize,
}

impl BitRows {
    /// None if comparing all rows would take longer than `steps` along lists.
    pub(super) fn if_within(
        steps: u128,
        graph: &Graph,
        left: usize,
        control: &mut Control,
    ) -> Result<Option<Self>> {
        let width = (graph.vertex_count() - left).div_ceil(64).max(1);
        let size = left as u128 * width as u128;
        let roomy = size <= 2 * graph.edge_count() as u128 + (1 << 16);
        if !roomy || size * left as u128 / 2 > WORDS_PER_STEP * steps {
            return Ok(None);
        }
        let mut words = memory::filled_watched(size as usize, 0u64, control)?;
        for block in graph.edges().chunks(1 << 16) {
            control.check()?;
            for &[u, v] in block {
                let column = v as usize - left;
                words[u as usize * width + column / 64] |= 1 << (column % 64);
            }
        }
        Ok(Some(Self { words, width }))
    }

    /// Calls `visit(u, shared)` for each row: `shared[i]` is its overlap with row `u + i`, and so
    /// `shared[0]` its degree.
    pub(super) fn for_each_row(
        &self,
        control: &mut Control,
        mut visit: impl FnMut(usize, &[u32]) -> Result<()>,
    ) -> Result<()> {
        let rows = self.words.len() / self.width;
        let (mut shared, mut counter) = (memory::filled(rows, 0)?, WorkCounter::default());
        for u in 0..rows {
            let rest = &self.words[u * self.width..];
            counter.add(rest.len(), control)?;
            overlaps(&rest[..self.width], rest, &mut shared[u..]);
            visit(u, &shared[u..])?;
        }
        Ok(())
    }
}

fn overlaps(row: &[u64], rows: &[u64], shared: &mut [u32]) {
    #[inline(always)]
    fn portable(row: &[u64], rows: &[u64], shared: &mut [u32]) {
        for (other, count) in rows.chunks_exact(row.len()).zip(shared) {
            *count = row.iter().zip(other).map(|(a, b)| (a & b).count_ones()).sum();
        }
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("popcnt") {
        #[target_feature(enable = "popcnt")]
        fn with_popcnt(row: &[u64], rows: &[u64], shared: &mut [u32]) {
            portable(row, rows, shared);
        }
        // SAFETY: the processor has the instruction, as was just checked.
        return unsafe { with_popcnt(row, rows, shared) };
    }
    portable(row, rows, shared);
}

/// The 2-paths between vertices of the first side. Rewiring does not change their number.
pub(crate) fn two_path_count(degrees: &[u32], left: usize) -> u128 {
    degrees[left..].iter().map(|&d| u128::from(d) * u128::from(d.saturating_sub(1)) / 2).sum()
}

/// Calls `visit(u, v, shared)` for each u < v that share any, by rising u. `two_paths` is the
/// graph's [`two_path_count`].
pub(crate) fn for_each_overlap(
    graph: &Graph,
    left: usize,
    two_paths: u128,
    control: &mut Control,
    mut visit: impl FnMut(usize, usize, u32),
) -> Result<()> {
    if let Some(rows) = BitRows::if_within(two_paths, graph, left, control)? {
        return rows.for_each_row(control, |u, shared| {
            let later = (u..).zip(shared).skip(1);
            later.filter(|(_, count)| **count > 0).for_each(|(v, &count)| visit(u, v, count));
            Ok(())
        });
    }
    let lists = Adjacency::new(graph.vertex_count(), graph.edges(), true, control)?;
    let (mut shared, mut met) = (memory::filled(left, 0u32)?, memory::with_capacity(left)?);
    let mut counter = WorkCounter::default();
    for u in 0..left as u32 {
        for &middle in lists.neighbours(u) {
            counter.add(lists.neighbours(middle).len(), control)?;
            for &v in lists.neighbours(middle).iter().filter(|&&v| v > u) {
                if shared[v as usize] == 0 {
                    met.push(v as usize);
                }
                shared[v as usize] += 1;
            }
        }
        met.drain(..).for_each(|v| visit(u as usize, v, std::mem::take(&mut shared[v])));
    }
    Ok(())
}
