//! Finding the loops and multi-edges of a pairing.

use super::layout::Layout;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Edge;

/// Up to this degree, comparing all mates of a vertex is cheaper than looking up their owners.
const FILTER_DEGREE: u32 = 24;
/// The filter passes or fails about this many points at a time.
const FILTER_POINTS: u32 = 512;
/// At a vertex of huge degree, cancellation is checked after this many points.
const CHECK_POINTS: usize = 1 << 16;

/// The loops at one vertex, or an edge of multiplicity 2 or more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Defect {
    /// The lower vertex first.
    pub(super) ends: Edge,
    pub(super) multiplicity: u32,
}

impl Defect {
    pub(super) fn is_loop(&self) -> bool {
        self.ends[0] == self.ends[1]
    }
}

/// Whether the filter pays for vertices of this degree. In a small graph few groups would pass it.
pub(super) fn is_filtered(degree: u32, point_count: u32) -> bool {
    degree <= FILTER_DEGREE && 2 * FILTER_POINTS * degree.pow(2) < point_count
}

/// Scratch space for the search.
#[derive(Default)]
pub(super) struct Scanner {
    /// One bit per vertex, all clear between vertices.
    seen: Vec<u64>,
    neighbours: Vec<u32>,
    repeats: Vec<u32>,
}

impl Scanner {
    /// Appends the defects whose lower end has all its points among those from `first` on, whose
    /// mates are given.
    pub(super) fn scan(
        &mut self,
        layout: &Layout,
        first: u32,
        mates: &[u32],
        found: &mut Vec<Defect>,
        control: &mut Control,
    ) -> Result<()> {
        let end = first + mates.len() as u32;
        // A vertex of degree 1 can have no defect.
        let all = layout.groups_from(first).iter();
        for peers in all.take_while(|peers| peers.points.start < end && peers.degree > 1) {
            let degree = peers.degree;
            let skipped = first.saturating_sub(peers.points.start).div_ceil(degree);
            let reached = (end.min(peers.points.end) - peers.points.start) / degree;
            if skipped >= reached {
                continue;
            }
            let [from, to] = [skipped, reached].map(|k| peers.points.start + k * degree - first);
            let filter = is_filtered(degree, layout.point_count());
            let group = (FILTER_POINTS / degree).max(1);
            let groups = mates[from as usize..to as usize].chunks((group * degree) as usize);
            for (index, mates) in groups.enumerate() {
                if filter && !has_close_mates(mates, degree) {
                    continue;
                }
                let vertex = peers.first_vertex + skipped + index as u32 * group;
                for (offset, mates) in mates.chunks(degree as usize).enumerate() {
                    self.inspect(layout, vertex + offset as u32, mates, found, control)?;
                }
            }
        }
        Ok(())
    }

    /// Appends the defects between `vertex` and itself or later vertices.
    fn inspect(
        &mut self,
        layout: &Layout,
        vertex: u32,
        mates: &[u32],
        found: &mut Vec<Defect>,
        control: &mut Control,
    ) -> Result<()> {
        if self.seen.is_empty() {
            self.seen = memory::filled(layout.vertex_count().div_ceil(64) as usize, 0)?;
        }
        self.neighbours.clear();
        memory::reserve(&mut self.neighbours, mates.len())?;
        for (index, mates) in mates.chunks(CHECK_POINTS).enumerate() {
            if index > 0 {
                control.check()?;
            }
            self.neighbours.extend(mates.iter().map(|&mate| layout.owner(mate)));
            for &neighbour in &self.neighbours[index * CHECK_POINTS..] {
                let (word, bit) = (&mut self.seen[neighbour as usize / 64], 1 << (neighbour % 64));
                if *word & bit != 0 && neighbour >= vertex {
                    memory::push(&mut self.repeats, neighbour)?;
                }
                *word |= bit;
            }
        }
        for &neighbour in &self.neighbours {
            self.seen[neighbour as usize / 64] = 0;
        }
        self.repeats.sort_unstable();
        for repeats in self.repeats.chunk_by(|a, b| a == b) {
            let points = repeats.len() as u32 + 1;
            let multiplicity = if repeats[0] == vertex { points / 2 } else { points };
            memory::push(found, Defect { ends: [vertex, repeats[0]], multiplicity })?;
        }
        self.repeats.clear();
        Ok(())
    }
}

/// False only if these vertices, all of one degree, are the lower end of no defect. The other end
/// has no higher degree, so two of the mates would differ by less than `degree`.
fn has_close_mates(mates: &[u32], degree: u32) -> bool {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn wide(mates: &[u32], degree: u32) -> bool {
            compare_mates(mates, degree)
        }
        // SAFETY: the processor has AVX2, which is all that `wide` requires.
        return unsafe { wide(mates, degree) };
    }
    compare_mates(mates, degree)
}

/// Ignores where one vertex ends and the next begins, so that the loop vectorises.
#[inline(always)]
fn compare_mates(mates: &[u32], degree: u32) -> bool {
    let mut least = u32::MAX;
    for lag in 1..degree as usize {
        for (&a, &b) in mates.iter().zip(&mates[lag..]) {
            least = least.min(a.wrapping_sub(b).wrapping_add(degree - 1));
        }
    }
    least < 2 * degree - 1
}
