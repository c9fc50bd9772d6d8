//! The pairs that a swap may not join: a bit for each or, in a small piece, a byte, which is written
//! without being read.

use std::hint::select_unpredictable as select;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Edge;

/// Bytes pay while they stay in cache, and clearing them costs less than a few swaps an edge.
const MOST_BYTES: usize = 1 << 20;
const MOST_BYTES_PER_EDGE: usize = 512;

/// A pair is known by the number of its *cell*: the row, shifted, and the column.
#[derive(Default)]
pub(super) struct Occupied {
    words: Vec<u32>,
    shift: u32,
    pub(super) has_bytes: bool,
}

impl Occupied {
    pub(super) fn new(
        [rows, columns]: [usize; 2],
        edge_count: usize,
        control: &mut Control,
    ) -> Result<Self> {
        let shift = columns.next_power_of_two().ilog2().max(5);
        assert!(shift < 32 && (rows as u64) << shift <= 1 << 32);
        let has_bytes =
            (rows as u64) << shift <= MOST_BYTES.min(MOST_BYTES_PER_EDGE * edge_count) as u64;
        let words = rows << (shift - if has_bytes { 2 } else { 5 });
        Ok(Self { words: memory::filled_watched(words, 0, control)?, shift, has_bytes })
    }

    #[inline(always)]
    pub(super) fn ends(&self, cell: u32) -> Edge {
        [cell >> self.shift, cell & ((1 << self.shift) - 1)]
    }

    #[inline(always)]
    pub(super) fn cell(&self, row: u32, column: u32) -> u32 {
        row << self.shift | column
    }

    /// An undirected edge has its lower end as the row.
    #[inline(always)]
    pub(super) fn undirected(&self, u: u32, v: u32) -> u32 {
        self.cell(u.min(v), u.max(v))
    }

    /// The word of a cell, and the masks of that cell and of it with all later ones there.
    #[inline(always)]
    fn locate(&self, cell: u32) -> (usize, [u32; 2]) {
        match self.has_bytes {
            true => (cell as usize / 4, [1, u32::MAX].map(|bits| (bits << (cell % 4 * 8)).to_le())),
            false => (cell as usize / 32, [1, u32::MAX].map(|bits| bits << (cell % 32))),
        }
    }

    #[inline(always)]
    pub(super) fn occupy(&mut self, cell: u32) {
        let (word, [mask, _]) = self.locate(cell);
        self.words[word] |= mask;
    }

    /// Takes a cell and the rest of its row.
    pub(super) fn occupy_from(&mut self, cell: u32) {
        let ((first, [_, mask]), last) =
            (self.locate(cell), self.locate(cell | ((1 << self.shift) - 1)).0);
        self.words[first] |= mask;
        self.words[first + 1..last + 1].fill(u32::MAX);
    }

    /// # Safety
    /// Both must be cells of the piece, and `BYTES` must be `has_bytes`.
    #[inline(always)]
    pub(super) unsafe fn are_free<const BYTES: bool>(&self, cells: [u32; 2]) -> bool {
        let words = self.words.as_ptr();
        // SAFETY: by the caller's promise, each cell lies in the matrix.
        let [first, second] = cells.map(|cell| unsafe {
            match BYTES {
                true => u32::from(*words.cast::<u8>().add(cell as usize)),
                false => *words.add(cell as usize / 32) >> (cell % 32) & 1,
            }
        });
        first | second == 0
    }

    /// Replaces the old edges with the new ones, unless one of those is occupied. Says whether it did.
    ///
    /// # Safety
    /// As for [`are_free`](Self::are_free), for all four.
    #[inline(always)]
    pub(super) unsafe fn swap<const BYTES: bool>(&mut self, old: [u32; 2], new: [u32; 2]) -> bool {
        // SAFETY: by the caller's promise, each cell lies in the matrix.
        unsafe {
            let (allowed, words) = (self.are_free::<BYTES>(new), self.words.as_mut_ptr());
            if BYTES {
                let byte = |cell: u32| words.cast::<u8>().add(cell as usize);
                (*byte(old[0]), *byte(old[1])) = (0, 0);
                *byte(select(allowed, new[0], old[0])) = 1;
                *byte(select(allowed, new[1], old[1])) = 1;
                return allowed;
            }
            for bit in [new[0], new[1], old[0], old[1]] {
                *words.add(bit as usize / 32) ^= u32::from(allowed) << (bit % 32);
            }
            allowed
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::base::rng::Stream;

    fn follows_a_set<const BYTES: bool>(size: u32, edge_count: usize) {
        let mut occupied =
            Occupied::new([size as usize; 2], edge_count, &mut Control::default()).unwrap();
        assert_eq!(occupied.has_bytes, BYTES);
        let (mut set, mut edges, mut rng) = (HashSet::new(), Vec::new(), Stream::new(1).rng());
        for row in 0..size {
            let first = size / 2 + rng.below(size / 2);
            occupied.occupy_from(occupied.cell(row, first));
            set.extend((first..size).map(|column| [row, column]));
        }
        for edge in (0..size * size / 4).map(|_| rng.two_below(size)).filter(|&e| set.insert(e)) {
            occupied.occupy(occupied.cell(edge[0], edge[1]));
            edges.push(edge);
        }
        let mut made = 0;
        for _ in 0..20_000 {
            let [i, j] = rng.two_below(edges.len() as u32).map(|index| index as usize);
            let (old, [[a, b], [c, d]]) = ([edges[i], edges[j]], [edges[i], edges[j]]);
            let new = [[a, d], [c, b]];
            let cells = [old, new].map(|pair| pair.map(|[row, column]| occupied.cell(row, column)));
            let allowed = new.iter().all(|edge| !set.contains(edge));
            // SAFETY: all ends are below the size.
            assert_eq!(unsafe { occupied.swap::<BYTES>(cells[0], cells[1]) }, allowed);
            if allowed {
                old.iter().for_each(|edge| _ = set.remove(edge));
                set.extend(new);
                ([edges[i], edges[j]], made) = (new, made + 1);
            }
        }
        assert!(made > 2000, "{made}");
    }

    #[test]
    fn bits_and_bytes_follow_a_set_of_pairs() {
        for size in [14, 32, 101] {
            follows_a_set::<false>(size, 0);
            follows_a_set::<true>(size, 1000);
        }
    }
}
