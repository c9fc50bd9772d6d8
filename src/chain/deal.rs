//! A trade between two lists of neighbours, whatever the lists are made of.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;

/// Finds the entries that only one of two lists has, and deals them out afresh.
pub(super) struct Dealer {
    /// For each vertex: whether the first list has it, and whether the second has.
    marks: Vec<u8>,
    /// The places of the entries that are dealt; the first list's come first.
    places: Vec<u32>,
    /// The pairs of places whose entries the last deal exchanges.
    pub(super) exchanges: Vec<[u32; 2]>,
}

impl Dealer {
    pub(super) fn new(vertices: usize, longest: u32, control: &mut Control) -> Result<Self> {
        Ok(Self {
            marks: memory::filled_watched(vertices, 0, control)?,
            places: memory::filled(2 * longest as usize + 1, 0)?,
            exchanges: memory::with_capacity(longest as usize)?,
        })
    }

    /// Each list is its first place and its vertices. The `held` vertices stay where they are.
    /// Every division that leaves each list its number is as likely.
    #[inline]
    pub(super) fn deal(
        &mut self,
        lists: [(u32, &[u32]); 2],
        held: [Option<u32>; 2],
        rng: &mut Rng,
    ) {
        let Self { marks, places, exchanges } = self;
        for ((_, list), mark) in lists.into_iter().zip([1, 2]) {
            list.iter().for_each(|&vertex| marks[vertex as usize] |= mark);
        }
        held.into_iter().flatten().for_each(|vertex| marks[vertex as usize] = 3);
        let (mut ends, mut total) = ([0; 2], 0);
        for (side, (first, list)) in lists.into_iter().enumerate() {
            for (&vertex, place) in list.iter().zip(first..) {
                places[total] = place;
                // Cleared on the way: the second list then finds 0 at what it shares.
                let mark = std::mem::take(&mut marks[vertex as usize]);
                total += usize::from(usize::from(mark) == side + 1);
            }
            ends[side] = total;
        }
        held.into_iter().flatten().for_each(|vertex| marks[vertex as usize] = 0);

        // The list with fewer draws its new entries from both. It exchanges as many as it drew
        // from the other, and by symmetry those are uniform subsets of each.
        let (first, second) = places[..total].split_at_mut(ends[0]);
        let (few, many) =
            if first.len() <= second.len() { (first, second) } else { (second, first) };
        exchanges.clear();
        let (mut own, mut other) = (few.len(), many.len());
        for _ in 0..few.len() {
            let pick = rng.below((own + other) as u32) as usize;
            let (pile, left, pick) = if pick < own {
                (&mut *few, &mut own, pick)
            } else {
                (&mut *many, &mut other, pick - own)
            };
            *left -= 1;
            pile.swap(pick, *left);
        }
        exchanges.extend(few[..own].iter().zip(&many[other..]).map(|(&a, &b)| [a, b]));
    }
}
