//! A uniform pairing, made block by block.
//!
//! First we draw how many pairs join each two blocks. Each block then shuffles its own points and
//! cuts them into one segment per block, and the segment of `a` for `b` is matched in order with
//! that of `b` for `a`. Given the counts, all pairings are equally likely by symmetry. Random
//! access stays inside a block, hence in cache, and any thread can take any block.

use std::mem::MaybeUninit;
use std::ops::{ControlFlow, Range};
use std::sync::{Mutex, PoisonError};

use super::layout::Layout;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::base::{memory, parallel};

/// Cuts `items` into parts of the given lengths and runs `job` on each, with a scratch value per
/// thread. Results reach `sink` in order.
pub(super) fn for_each_part<I: Send, S: Default, T: Send>(
    mut items: &mut [I],
    lengths: impl ExactSizeIterator<Item = usize>,
    threads: usize,
    control: &mut Control,
    job: impl Fn(&mut S, usize, &mut [I], &mut Control) -> Result<T> + Sync,
    mut sink: impl FnMut(T) -> Result<()>,
) -> Result<()> {
    if lengths.len() == 1 {
        return sink(job(&mut S::default(), 0, items, control)?);
    }
    let parts = lengths.map(|length| items.split_off_mut(..length).unwrap_or_default());
    let parts = memory::collect(parts.map(Mutex::new))?;
    let job = |scratch: &mut S, index: u64, control: &mut Control| {
        let mut part = parts[index as usize].lock().unwrap_or_else(PoisonError::into_inner);
        job(scratch, index as usize, &mut part, control).map(ControlFlow::Continue)
    };
    parallel::ordered(parts.len() as u64, threads, control, job, |_, result| sink(result))
}

/// `len` copies of `value`. The first touch of fresh memory is slow, so threads share it.
pub(super) fn filled<T: Copy + Send + Sync>(
    len: usize,
    value: T,
    threads: usize,
    control: &mut Control,
) -> Result<Vec<T>> {
    const PART: usize = 1 << 20;
    let mut items = memory::with_capacity(len)?;
    let lengths = (0..len).step_by(PART).map(|start| PART.min(len - start));
    let fill = |(): &mut (), _, part: &mut [MaybeUninit<T>], _: &mut Control| {
        part.fill(MaybeUninit::new(value));
        Ok(())
    };
    for_each_part(&mut items.spare_capacity_mut()[..len], lengths, threads, control, fill, Ok)?;
    // SAFETY: the parts cover the first `len` items, and success means that each was filled.
    unsafe { items.set_len(len) };
    Ok(items)
}

/// Fills `order` with the points from `first` on, in uniform order.
pub(super) fn shuffle_block(order: &mut [u32], first: u32, rng: &mut Rng) {
    // Three positions come from one word, for as long as that seldom needs a second try.
    let batched = order.len().min(1 << 19) / 3 * 3;
    let len = order.len();
    let mut insert = |position: usize, at: u64| {
        order[position] = order[at as usize];
        order[at as usize] = first + position as u32;
    };
    for position in (0..batched).step_by(3) {
        let [a, b, c] = three_below(position as u64 + 1, rng);
        insert(position, a);
        insert(position + 1, b);
        insert(position + 2, c);
    }
    for position in batched..len {
        insert(position, rng.below_u64(position as u64 + 1));
    }
}

/// Independent values below `bound`, `bound + 1` and `bound + 2`: the digits of one draw.
#[inline(always)]
fn three_below(bound: u64, rng: &mut Rng) -> [u64; 3] {
    let product = bound * (bound + 1) * (bound + 2);
    loop {
        let a = u128::from(rng.bits()) * u128::from(bound);
        let b = u128::from(a as u64) * u128::from(bound + 1);
        let c = u128::from(b as u64) * u128::from(bound + 2);
        if c as u64 >= product || c as u64 >= product.wrapping_neg() % product {
            return [(a >> 64) as u64, (b >> 64) as u64, (c >> 64) as u64];
        }
    }
}

/// Where the segments lie among the shuffled points.
pub(super) struct Segments {
    blocks: usize,
    /// Row by row, then the number of points.
    starts: Vec<u32>,
}

impl Segments {
    /// A uniform pairing is a uniform half of the points, matched uniformly with the other half.
    pub(super) fn draw(layout: &Layout, rng: &mut Rng, control: &mut Control) -> Result<Self> {
        let blocks = layout.block_count();
        if blocks == 1 {
            return Ok(Self { blocks, starts: vec![0, layout.point_count()] });
        }
        let mut left: Vec<u32> = (0..blocks).map(|a| layout.block(a).len() as u32).collect();
        let right = take(&mut left, layout.point_count() / 2, rng);
        let mut pairs = memory::with_capacity(blocks * blocks)?;
        deal(left, &right, &mut pairs, rng, control)?;
        let mut starts = memory::with_capacity(blocks * blocks + 1)?;
        let mut start = 0;
        for a in 0..blocks {
            for b in 0..blocks {
                starts.push(start);
                start += pairs[a * blocks + b] + pairs[b * blocks + a];
            }
        }
        starts.push(start);
        Ok(Self { blocks, starts })
    }

    fn segment(&self, from: usize, to: usize) -> Range<usize> {
        let index = from * self.blocks + to;
        self.starts[index] as usize..self.starts[index + 1] as usize
    }

    /// Writes the mates of the points of `block`, given the shuffled points of all blocks.
    pub(super) fn link(&self, block: usize, order: &[u32], mates: &mut [u32]) {
        let first = self.segment(block, 0).start as u32;
        let mut join = |own: &[u32], others: &[u32]| {
            for (&point, &mate) in own.iter().zip(others) {
                mates[(point - first) as usize] = mate;
            }
        };
        for other in 0..self.blocks {
            // Segments are too short for the hardware to see them coming.
            let ahead = self.segment((other + 2) % self.blocks, block);
            ahead.step_by(16).take(32).for_each(|index| memory::prefetch(order, index));
            let own = &order[self.segment(block, other)];
            if other == block {
                let (front, back) = own.split_at(own.len() / 2);
                join(front, back);
                join(back, front);
            } else {
                join(own, &order[self.segment(other, block)]);
            }
        }
    }
}

/// Deals the balls of `urn`, counted by colour, into hands of the given sizes, and appends the
/// counts of each hand. Halving the hands keeps every draw close to half of its urn.
fn deal(
    mut urn: Vec<u32>,
    sizes: &[u32],
    hands: &mut Vec<u32>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<()> {
    if sizes.len() == 1 {
        hands.extend(urn);
        return control.check();
    }
    let (front, back) = sizes.split_at(sizes.len() / 2);
    let taken = take(&mut urn, front.iter().sum(), rng);
    deal(taken, front, hands, rng, control)?;
    deal(urn, back, hands, rng, control)
}

/// Removes a uniform set of `wanted` balls from `urn`, and counts them by colour.
///
/// Every ball tosses a coin, 64 to a word, and then uniform balls change sides until the number is
/// right. No ball is favoured, so the law is exactly hypergeometric, without floating point.
fn take(urn: &mut [u32], wanted: u32, rng: &mut Rng) -> Vec<u32> {
    let mut total = 0;
    let mut starts = Vec::with_capacity(urn.len());
    let mut taken = Vec::with_capacity(urn.len());
    for &count in urn.iter() {
        starts.push(total);
        total += count;
        let whole: u32 = (0..count / 64).map(|_| rng.bits().count_ones()).sum();
        taken.push(whole + (rng.bits() & ((1 << (count % 64)) - 1)).count_ones());
    }
    let mut have: u32 = taken.iter().sum();
    let surplus = have > wanted;
    while have != wanted {
        let ball = rng.below(total);
        let colour = starts.partition_point(|&start| start <= ball) - 1;
        let moves = u32::from((ball - starts[colour] < taken[colour]) == surplus);
        let change = if surplus { moves.wrapping_neg() } else { moves };
        taken[colour] = taken[colour].wrapping_add(change);
        have = have.wrapping_add(change);
    }
    urn.iter_mut().zip(&taken).for_each(|(count, taken)| *count -= taken);
    taken
}
