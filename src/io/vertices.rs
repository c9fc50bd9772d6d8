//! The vertices of a file that names them only in its edges.

use super::interner::Interner;
use super::listing::Listing;
use super::options::Reading;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Labels;

/// The edges whose ends are looked up together.
const BATCH: usize = 64;

/// One set of vertices, or one for each side of a bipartite graph.
pub(super) struct Vertices {
    pub(super) sides: [Interner; 2],
    bipartite: bool,
    /// The ends of the last edges of the listing, which have no numbers yet.
    waiting: [Labels; 2],
    ids: Vec<u32>,
}

impl Vertices {
    pub(super) fn new(reading: Reading) -> Self {
        let (sides, waiting, ids) = Default::default();
        Self { sides, bipartite: reading == Reading::Bipartite, waiting, ids }
    }

    /// The side of the first or the second end of an edge.
    fn side(&self, end: usize) -> usize {
        usize::from(self.bipartite) * end
    }

    pub(super) fn intern(&mut self, end: usize, label: &str, line: u64) -> Result<u32> {
        self.sides[self.side(end)].intern(label, line)
    }

    /// Adds an edge, whose ends are right only after [`flush`](Self::flush).
    #[inline]
    pub(super) fn push(
        &mut self,
        listing: &mut Listing,
        [u, v]: [&str; 2],
        line: u64,
    ) -> Result<()> {
        listing.push([0, 0], line)?;
        self.waiting[0].push(u)?;
        self.waiting[self.side(1)].push(v)?;
        if listing.edges.len().is_multiple_of(BATCH) { self.flush(listing) } else { Ok(()) }
    }

    pub(super) fn flush(&mut self, listing: &mut Listing) -> Result<()> {
        let count = (self.waiting[0].len() + self.waiting[1].len()) / 2;
        let first = listing.edges.len() - count;
        let ends_each = if self.bipartite { 1 } else { 2 };
        self.ids.clear();
        for (side, waiting) in self.sides.iter_mut().zip(&mut self.waiting) {
            side.intern_batch(waiting, |at| listing.lines[first + at / ends_each], &mut self.ids)?;
            waiting.clear();
        }
        for (at, edge) in listing.edges[first..].iter_mut().enumerate() {
            let places = if self.bipartite { [at, count + at] } else { [2 * at, 2 * at + 1] };
            *edge = places.map(|place| self.ids[place]);
        }
        Ok(())
    }

    /// Numbers each side by value if its labels are whole numbers, and else by first appearance.
    pub(super) fn finish(mut self, mut listing: Listing) -> Result<Listing> {
        self.flush(&mut listing)?;
        let second = self.side(1);
        let [first_side, second_side] = self.sides.map(|side| side.labels);
        let is_whole = |labels: &Labels| labels.iter().all(|label| label.parse::<u64>().is_ok());
        if second == 0 && !is_whole(&first_side) {
            listing.set_labels(first_side, 0);
            return Ok(listing);
        }
        let (mut labels, mut numbers) = (Labels::default(), [Vec::new(), Vec::new()]);
        for (side, numbers) in [first_side, second_side].iter().zip(&mut numbers) {
            let value = |(id, label): (usize, &str)| (label.parse::<u64>().unwrap_or(0), id as u32);
            let mut order = memory::collect(side.iter().enumerate().map(value))?;
            if is_whole(side) {
                order.sort_unstable();
            }
            *numbers = memory::filled(order.len(), 0)?;
            for (_, id) in order {
                numbers[id as usize] = labels.len() as u32;
                labels.push(side.get(id as usize))?;
            }
        }
        for [u, v] in &mut listing.edges {
            (*u, *v) = (numbers[0][*u as usize], numbers[second][*v as usize]);
        }
        listing.set_labels(labels, numbers[0].len());
        Ok(listing)
    }
}
