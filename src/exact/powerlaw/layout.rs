//! Where the points of each vertex lie.
//!
//! Vertices are ranks, so their points are consecutive and follow from the degree classes. No table
//! has an entry per vertex or per point, and all of them stay in cache.

use std::ops::Range;

use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeClass;

/// The guide from points to groups has at most 2 to this power entries.
const GUIDE_BITS: u32 = 13;
/// Blocks of this many points fit a second-level cache twice over.
const BLOCK_POINTS: u32 = 1 << 16;
/// Beyond this, blocks grow instead: there is a count for every two of them.
const MAX_BLOCKS: u32 = 512;

/// The vertices of one positive degree.
#[derive(Debug)]
pub(super) struct DegreeGroup {
    pub(super) degree: u32,
    pub(super) first_vertex: u32,
    pub(super) points: Range<u32>,
    reciprocal: u64,
}

/// The points `0..point_count`, grouped into vertices and cut into blocks of equal size.
#[derive(Debug)]
pub(super) struct Layout {
    groups: Vec<DegreeGroup>,
    /// The group of every point whose low `shift` bits are zero.
    guide: Vec<u32>,
    shift: u32,
    point_count: u32,
    vertex_count: u32,
    block_count: usize,
}

impl Layout {
    pub(super) fn new(classes: &[DegreeClass]) -> Result<Self> {
        let mut groups = memory::with_capacity(classes.len())?;
        let (mut vertex_count, mut point_count) = (0, 0);
        for &DegreeClass { degree, count } in classes.iter().filter(|class| class.degree > 0) {
            let points = point_count..point_count + degree * count;
            point_count = points.end;
            let reciprocal = u64::MAX / u64::from(degree);
            groups.push(DegreeGroup { degree, first_vertex: vertex_count, points, reciprocal });
            vertex_count += count;
        }
        let shift = (u32::BITS - point_count.leading_zeros()).saturating_sub(GUIDE_BITS);
        let mut guide = memory::with_capacity(point_count.div_ceil(1 << shift) as usize)?;
        for (index, group) in groups.iter().enumerate() {
            guide.resize(group.points.end.div_ceil(1 << shift) as usize, index as u32);
        }
        let block_count = point_count.div_ceil(BLOCK_POINTS).next_power_of_two().min(MAX_BLOCKS);
        let block_count = block_count as usize;
        Ok(Self { groups, guide, shift, point_count, vertex_count, block_count })
    }

    /// Lets small inputs take the path of large ones.
    #[cfg(test)]
    pub(super) fn with_blocks(self, block_count: usize) -> Self {
        Self { block_count, ..self }
    }

    pub(super) fn point_count(&self) -> u32 {
        self.point_count
    }

    /// The number of vertices that have points.
    pub(super) fn vertex_count(&self) -> u32 {
        self.vertex_count
    }

    pub(super) fn block_count(&self) -> usize {
        self.block_count
    }

    /// The points of a block. A vertex may straddle blocks.
    pub(super) fn block(&self, index: usize) -> Range<u32> {
        let start = |index| u64::from(self.point_count) * index as u64 / self.block_count as u64;
        start(index) as u32..start(index + 1) as u32
    }

    /// The groups from the one that holds `point` on.
    pub(super) fn groups_from(&self, point: u32) -> &[DegreeGroup] {
        &self.groups[self.groups.partition_point(|group| group.points.end <= point)..]
    }

    /// The vertex that `point` belongs to.
    #[inline(always)]
    pub(super) fn owner(&self, point: u32) -> u32 {
        let mut index = self.guide[(point >> self.shift) as usize] as usize;
        while point >= self.groups[index].points.end {
            index += 1;
        }
        let group = &self.groups[index];
        // Division by the degree: the added 1 makes up for the reciprocal being rounded down.
        let scaled = u128::from(point - group.points.start + 1) * u128::from(group.reciprocal);
        group.first_vertex + (scaled >> 64) as u32
    }

    pub(super) fn points(&self, vertex: u32) -> Range<u32> {
        let group =
            &self.groups[self.groups.partition_point(|group| group.first_vertex <= vertex) - 1];
        let start = group.points.start + (vertex - group.first_vertex) * group.degree;
        start..start + group.degree
    }

    pub(super) fn degree(&self, vertex: u32) -> u32 {
        self.points(vertex).len() as u32
    }
}
