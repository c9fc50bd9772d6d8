//! The vertices of a file that names them only in its edges.

use super::interner::Interner;
use super::listing::Listing;
use super::options::Reading;
use super::text::plain_numbers::plain_number;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, Labels};

/// The edges whose ends are looked up together.
const BATCH: usize = 64;
/// Numbers are ranked in a bit set if that takes no more than this many bits for each edge.
const BITS_PER_EDGE: usize = 64;

/// One set of vertices, or one for each side of a bipartite graph.
pub(super) struct Vertices {
    pub(super) sides: [Interner; 2],
    bipartite: bool,
    /// The ends of the last edges of the listing, which have no numbers yet.
    waiting: [Labels; 2],
    ids: Vec<u32>,
    /// While every label is a plain number, the edges hold those, and this counts them.
    numbered: usize,
}

impl Vertices {
    pub(super) fn new(reading: Reading) -> Self {
        let (sides, waiting, ids) = Default::default();
        Self { sides, bipartite: reading == Reading::Bipartite, waiting, ids, numbered: 0 }
    }

    /// The side of the first or the second end of an edge.
    fn side(&self, end: usize) -> usize {
        usize::from(self.bipartite) * end
    }

    pub(super) fn intern(&mut self, end: usize, label: &str, line: u64) -> Result<u32> {
        self.sides[self.side(end)].intern(label, line)
    }

    /// Whether [`push_numbers`](Self::push_numbers) may be used.
    pub(super) fn has_only_numbers(&self, listing: &Listing) -> bool {
        self.numbered == listing.edges.len()
    }

    #[inline]
    pub(super) fn push_numbers(
        &mut self,
        listing: &mut Listing,
        ends: Edge,
        line: u64,
    ) -> Result<()> {
        self.numbered += 1;
        listing.push(ends, line)
    }

    /// Adds an edge. Its ends are places in `sides` only after [`label_numbers`](Self::label_numbers)
    /// and [`flush`](Self::flush).
    #[inline]
    pub(super) fn push(
        &mut self,
        listing: &mut Listing,
        ends: [&str; 2],
        line: u64,
        control: &mut Control,
    ) -> Result<()> {
        if self.has_only_numbers(listing) {
            if let [Some(u), Some(v)] = ends.map(plain_number) {
                return self.push_numbers(listing, [u, v], line);
            }
            self.label_numbers(listing, control)?;
        }
        self.push_labels(listing, ends, line)
    }

    #[inline]
    fn push_labels(&mut self, listing: &mut Listing, [u, v]: [&str; 2], line: u64) -> Result<()> {
        listing.push([0, 0], line)?;
        self.waiting[0].push(u)?;
        self.waiting[self.side(1)].push(v)?;
        if listing.edges.len().is_multiple_of(BATCH) { self.flush(listing) } else { Ok(()) }
    }

    /// Makes labels like any other of the numbers that the edges hold, if they do.
    pub(super) fn label_numbers(
        &mut self,
        listing: &mut Listing,
        control: &mut Control,
    ) -> Result<()> {
        if std::mem::take(&mut self.numbered) == 0 {
            return Ok(());
        }
        let (edges, lines) =
            (std::mem::take(&mut listing.edges), std::mem::take(&mut listing.lines));
        let [mut first, mut second] = [itoa::Buffer::new(); 2];
        for (step, ([u, v], line)) in edges.into_iter().zip(lines).enumerate() {
            control.tick(step)?;
            self.push_labels(listing, [first.format(u), second.format(v)], line)?;
        }
        self.flush(listing)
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
    pub(super) fn finish(mut self, mut listing: Listing, control: &mut Control) -> Result<Listing> {
        let ends = || listing.edges[..self.numbered].as_flattened().iter();
        if let Some(&highest) = ends().max()
            && highest as usize / BITS_PER_EDGE <= self.numbered
        {
            return self.rank_numbers(listing, highest, control);
        }
        self.label_numbers(&mut listing, control)?;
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

    /// The same for edges that hold numbers up to `highest`.
    fn rank_numbers(
        &self,
        mut listing: Listing,
        highest: u32,
        control: &mut Control,
    ) -> Result<Listing> {
        // The sides lie one after the other. Each word has its bits, and the count of those before.
        let words = highest as usize / 64 + 1;
        let word_of = |end: usize, number: u32| self.side(end) * words + number as usize / 64;
        let mut used = memory::filled_watched(word_of(1, highest) + 1, (0u64, 0u32), control)?;
        for (step, &[u, v]) in listing.edges.iter().enumerate() {
            control.tick(step)?;
            used[word_of(0, u)].0 |= 1 << (u % 64);
            used[word_of(1, v)].0 |= 1 << (v % 64);
        }
        let count: usize = used.iter().map(|(bits, _)| bits.count_ones() as usize).sum();
        DegreeSequence::check_limits(count as u64, 0)?;
        if !self.bipartite && count - 1 == highest as usize {
            (listing.vertex_count, listing.left) = (count, count as u32);
            return Ok(listing);
        }
        let mut labels = Labels::default();
        for (word, (bits, before)) in used.iter_mut().enumerate() {
            control.tick(word)?;
            let mut rest = *bits;
            *before = labels.len() as u32;
            while rest != 0 {
                let number = word % words * 64 + rest.trailing_zeros() as usize;
                labels.push(itoa::Buffer::new().format(number))?;
                rest &= rest - 1;
            }
        }
        for (step, number) in listing.edges.as_flattened_mut().iter_mut().enumerate() {
            control.tick(step)?;
            let (bits, before) = used[word_of(step % 2, *number)];
            *number = before + (bits & ((1 << (*number % 64)) - 1)).count_ones();
        }
        listing.set_labels(labels, used.get(words).map_or(count, |&(_, before)| before as usize));
        Ok(listing)
    }
}
