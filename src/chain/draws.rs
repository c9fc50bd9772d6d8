//! Which slots a swap takes, and which two vertices trade.
//!
//! For fixed slots or partners a move is its own inverse, so any law that depends on the degrees
//! alone keeps a chain uniform. That is why these draws need not be exactly even.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::degrees::{DegreeClass, DegreeSequence};

/// Picks one of some ranges, each as likely, and then a number in it.
#[derive(Clone, Debug)]
pub(crate) struct Mixture {
    /// The first number and the count; never 0.
    ranges: Vec<[u32; 2]>,
    /// So many are parts, and come first; the others are all the whole.
    parts: usize,
}

impl Mixture {
    /// One time in `period` from one of `parts`, and otherwise from `whole`.
    fn new(whole: [u32; 2], parts: &[[u32; 2]], period: usize) -> Result<Self> {
        let mut ranges = memory::filled(period * parts.len(), whole)?;
        ranges[..parts.len()].copy_from_slice(parts);
        Ok(Self { ranges, parts: parts.len() })
    }

    /// The same, where the parts are successive groups of these sizes.
    fn of_groups(sizes: impl Iterator<Item = u32>, period: usize) -> Result<Self> {
        let (mut parts, mut first) = (Vec::new(), 0);
        for size in sizes {
            memory::push(&mut parts, [first, size])?;
            first += size;
        }
        Self::new([0, first], &parts, period)
    }

    /// The law of a slot in a balanced swap: the groups are the degrees between two powers of two.
    /// Vertices own slots in falling order of degree.
    pub(super) fn balanced(degrees: &DegreeSequence) -> Result<Self> {
        let octaves = degrees.classes().chunk_by(|a, b| a.degree.ilog2() == b.degree.ilog2());
        Self::of_groups(octaves.map(|octave| octave.iter().map(|c| c.degree * c.count).sum()), 2)
    }

    /// The least chance of any number in `first..end`.
    pub(super) fn least_chance(&self, first: f64, end: f64) -> f64 {
        let (parts, whole) = self.ranges.split_at(self.parts);
        let meets = |&&[start, count]: &&[u32; 2]| {
            f64::from(start) < end && first < f64::from(start + count)
        };
        let largest = parts.iter().filter(meets).map(|part| part[1]).max().unwrap_or(1);
        (whole.len() as f64 / f64::from(whole[0][1]) + 1.0 / f64::from(largest))
            / self.ranges.len() as f64
    }

    #[inline(always)]
    pub(super) fn draw(&self, rng: &mut Rng) -> u32 {
        let scaled = u128::from(rng.bits()) * self.ranges.len() as u128;
        let [first, count] = self.ranges[(scaled >> 64) as usize];
        first + ((u128::from(scaled as u64) * u128::from(count)) >> 64) as u32
    }
}

/// Two different ranks. The second is half of the time any other, and otherwise at a log-uniform
/// distance from the first: in a nested graph only near ranks have anything to trade.
pub(super) struct Partners {
    count: u32,
    pub(super) firsts: Mixture,
    /// Forwards, and round the end of the order.
    distances: Mixture,
}

impl Partners {
    /// For two rows or more, in a matrix of this `width`. If `balanced`, the first is one time in
    /// four from a random octave of odds, which favours the fullest rows and the emptiest.
    pub(super) fn new(degrees: &DegreeSequence, width: usize, balanced: bool) -> Result<Self> {
        let count = degrees.vertex_count() as u32;
        let octave = |class: &DegreeClass| {
            let odds = (u64::from(class.degree) << 32) / (width as u64 - u64::from(class.degree));
            if balanced { odds.max(1).ilog2() } else { 0 }
        };
        let octaves = degrees.classes().chunk_by(|a, b| octave(a) == octave(b));
        let firsts =
            Mixture::of_groups(octaves.map(|octave| octave.iter().map(|c| c.count).sum()), 4)?;
        let near = memory::collect((0..2 * count.ilog2()).map(|index| {
            let span = 1 << (index / 2);
            [if index % 2 == 0 { span } else { count - (span - 1) - span }, span]
        }))?;
        Ok(Self { count, firsts, distances: Mixture::new([1, count - 1], &near, 2)? })
    }

    #[inline(always)]
    pub(super) fn draw(&self, rng: &mut Rng) -> [usize; 2] {
        let first = u64::from(self.firsts.draw(rng));
        let second = first + u64::from(self.distances.draw(rng));
        [first as usize, second.min(second.wrapping_sub(self.count.into())) as usize]
    }

    /// The sum, over the pairs within a run of `span` ranks, of the chance that the later is the
    /// partner of the earlier; which is also that of the reverse.
    pub(super) fn chance_within(&self, span: f64) -> f64 {
        let pairs = |&[first, count]: &[u32; 2]| {
            let (first, count) = (f64::from(first), f64::from(count));
            let reached = (span - first).clamp(0.0, count);
            reached * (span - first - (reached - 1.0) / 2.0) / count
        };
        self.distances.ranges.iter().map(pairs).sum::<f64>() / self.distances.ranges.len() as f64
    }
}
