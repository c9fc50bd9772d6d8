//! Choosing a degree in proportion to the free edge ends, or *stubs*, of its vertices.

use super::buffer;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::degrees::DegreeClass;

const DIGIT_BITS: usize = 4;
const FAN_OUT: usize = 1 << DIGIT_BITS;
const MAX_HEIGHT: usize = u32::BITS as usize / DIGIT_BITS;

/// For each child, the stubs under the children before it. One cache line, handled by vector code.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Node([u32; FAN_OUT]);

/// `AFTER[child]` has all bits set in the lanes of later children.
static AFTER: [Node; FAN_OUT] = {
    let mut masks = [Node([0; FAN_OUT]); FAN_OUT];
    let mut cell = 0;
    while cell < FAN_OUT * FAN_OUT {
        if cell % FAN_OUT > cell / FAN_OUT {
            masks[cell / FAN_OUT].0[cell % FAN_OUT] = u32::MAX;
        }
        cell += 1;
    }
    masks
};

/// Stubs numbered by rising degree, in a tree of prefix sums over the digits of the degree.
#[derive(Clone, Default)]
pub(super) struct StubTree {
    nodes: Vec<Node>,
    /// Where each level starts in `nodes`, from the leaves up.
    starts: [usize; MAX_HEIGHT],
    height: usize,
    total: u32,
}

impl StubTree {
    /// `classes` holds falling degrees.
    pub(super) fn restart(&mut self, classes: &[DegreeClass], control: &mut Control) -> Result<()> {
        let max_degree = classes.first().map_or(0, |class| class.degree);
        self.fit(max_degree);
        let (mut len, mut last_node) = (0, max_degree as usize);
        for start in &mut self.starts[..self.height] {
            *start = len;
            last_node /= FAN_OUT;
            len += last_node + 1;
        }
        buffer::clear(&mut self.nodes, len)?;
        buffer::grow(&mut self.nodes, len, control, |_| Node::default())?;
        self.total = 0;
        for class in classes {
            self.add(class.degree, class.degree * class.count);
        }
        Ok(())
    }

    /// Drops the levels that degrees up to `max_degree`, which must never rise, do not need.
    #[inline(always)]
    pub(super) fn fit(&mut self, max_degree: u32) {
        self.height = (max_degree | 1).ilog2() as usize / DIGIT_BITS + 1;
    }

    #[inline(always)]
    pub(super) fn total(&self) -> u32 {
        self.total
    }

    #[inline(always)]
    pub(super) fn add(&mut self, degree: u32, stubs: u32) {
        self.total = self.total.wrapping_add(stubs);
        let mut index = degree as usize;
        for start in &self.starts[..self.height] {
            let mask = &AFTER[index % FAN_OUT].0;
            index /= FAN_OUT;
            let sums = &mut self.nodes[start + index].0;
            *sums = std::array::from_fn(|lane| sums[lane].wrapping_add(stubs & mask[lane]));
        }
    }

    #[inline(always)]
    pub(super) fn remove(&mut self, degree: u32, stubs: u32) {
        self.add(degree, stubs.wrapping_neg());
    }

    /// The number of stubs at degrees below `degree`, which is at most the highest.
    #[inline(always)]
    pub(super) fn below(&self, degree: u32) -> u32 {
        let (mut index, mut stubs) = (degree as usize, 0);
        for start in &self.starts[..self.height] {
            stubs += self.nodes[start + index / FAN_OUT].0[index % FAN_OUT];
            index /= FAN_OUT;
        }
        stubs
    }

    /// The degree that holds this stub, and the stub's number within that degree.
    #[inline(always)]
    pub(super) fn find(&self, mut stub: u32) -> (u32, u32) {
        let mut index = 0;
        for start in self.starts[..self.height].iter().rev() {
            let sums = &self.nodes[start + index].0;
            let child = last_at_most(sums, stub);
            stub -= sums[child];
            index = index * FAN_OUT + child;
        }
        (index as u32, stub)
    }
}

/// The last lane of a rising node whose sum is at most `stub`, without a branch.
#[inline(always)]
fn last_at_most(sums: &[u32; FAN_OUT], stub: u32) -> usize {
    let passed = |lane: usize| usize::from(sums[lane] <= stub);
    let quarter = 4 * (passed(4) + passed(8) + passed(12));
    quarter + passed(quarter + 1) + passed(quarter + 2) + passed(quarter + 3)
}
