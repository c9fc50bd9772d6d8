//! Swaps on an array of edges and a bit for each pair: a–b and c–d become a–d and c–b, unless one
//! of those bits is set. Loops, and any other pairs that must stay apart, have their bits set for good.
//!
//! **Guarantee:** asymptotic. An attempt is as likely as its undoing.
//! **Cost:** a few dozen instructions an attempt, with no branch to miss.

use std::hint::select_unpredictable as select;

use super::words::{Instructions, Loop, Words};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::draws::Mixture;
use crate::chain::pieces::Shape;
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::Edge;

/// An edge is held as the number of its bit: the row, shifted, and the column. An undirected edge has
/// its lower end as the row.
pub(in crate::chain) struct BitSwaps {
    taken: Taken,
    /// The bit of each edge. For balanced swaps they are in the order of their rows; and an
    /// undirected edge is then there twice, with each end as the row.
    slots: Vec<u32>,
    /// In that last case, the slot at the other end of each edge.
    mates: Vec<u32>,
    /// Room for the result.
    spare: Vec<Edge>,
    balanced: Option<Mixture>,
    symmetric: bool,
    rng: Rng,
    pub(in crate::chain) instructions: Instructions,
}

/// The pairs that cannot be joined.
struct Taken {
    words: Vec<u32>,
    shift: u32,
}

impl Taken {
    #[inline(always)]
    fn ends(&self, bit: u32) -> Edge {
        [bit >> self.shift, bit & ((1 << self.shift) - 1)]
    }

    #[inline(always)]
    fn bit(&self, row: u32, column: u32) -> u32 {
        row << self.shift | column
    }

    #[inline(always)]
    fn undirected(&self, u: u32, v: u32) -> u32 {
        self.bit(u.min(v), u.max(v))
    }

    /// Replaces the old edges with the new ones, unless one of those is taken. Says whether it did.
    ///
    /// # Safety
    /// All must be cells of the piece.
    #[inline(always)]
    unsafe fn swap(&mut self, old: [u32; 2], new: [u32; 2]) -> bool {
        let words = self.words.as_mut_ptr();
        // SAFETY: by the caller's promise, each bit lies in the matrix.
        unsafe {
            let first = *words.add(new[0] as usize / 32) >> (new[0] % 32);
            let allowed = !(first | *words.add(new[1] as usize / 32) >> (new[1] % 32)) & 1;
            for bit in [new[0], new[1], old[0], old[1]] {
                *words.add(bit as usize / 32) ^= allowed << (bit % 32);
            }
            allowed != 0
        }
    }
}

impl BitSwaps {
    /// With `leaves_apart`, which is for an undirected piece, no two leaves are ever joined.
    pub(in crate::chain) fn new(
        shape: Shape,
        edges: Vec<Edge>,
        balanced: bool,
        leaves_apart: bool,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let (rows, columns) = (shape.rows.len(), shape.columns.len());
        let shift = columns.next_power_of_two().ilog2().max(5);
        assert!(
            shift < 32 && (rows as u64) << shift <= 1 << 32 && edges.len() == shape.edge_count()
        );
        let stride = 1 << (shift - 5);
        let mut taken = Taken { words: memory::filled_watched(rows * stride, 0, control)?, shift };
        if leaves_apart {
            let first = shape.rows.degrees.degrees().partition_point(|&degree| degree > 1);
            for row in taken.words.chunks_exact_mut(stride).skip(first) {
                row[first / 32] = u32::MAX << (first % 32);
                row[first / 32 + 1..].fill(u32::MAX);
            }
        }
        let both_ends = balanced && shape.symmetric;
        let mut slots = memory::filled_watched(edges.len() << u32::from(both_ends), 0, control)?;
        let mut mates =
            memory::filled_watched(if both_ends { slots.len() } else { 0 }, 0, control)?;
        let mut next = if balanced { shape.row_starts()? } else { Vec::new() };
        let mut claim = |row: u32| {
            next[row as usize] += 1;
            next[row as usize] as usize - 1
        };
        for (step, &[u, v]) in edges.iter().enumerate() {
            control.tick(step)?;
            assert!((u as usize) < rows && (v as usize) < columns);
            let bit = if shape.symmetric { taken.undirected(u, v) } else { taken.bit(u, v) };
            taken.words[bit as usize / 32] |= 1 << (bit % 32);
            if both_ends {
                let (i, j) = (claim(u), claim(v));
                (slots[i], slots[j]) = (taken.bit(u, v), taken.bit(v, u));
                (mates[i], mates[j]) = (j as u32, i as u32);
            } else {
                slots[if balanced { claim(u) } else { step }] = bit;
            }
        }
        for [row, column] in shape.forbidden() {
            let bit = taken.bit(row, column);
            taken.words[bit as usize / 32] |= 1 << (bit % 32);
        }
        Ok(Self {
            taken,
            slots,
            mates,
            spare: edges,
            balanced: balanced.then(|| Mixture::balanced(&shape.rows.degrees)).transpose()?,
            symmetric: shape.symmetric,
            rng,
            instructions: Instructions::best(),
        })
    }
}

impl Loop for BitSwaps {
    #[inline(always)]
    fn run(&mut self, _: impl Words, trials: u64) -> u64 {
        // Locals, so that they stay in registers across the writes.
        let mut taken = Taken { words: std::mem::take(&mut self.taken.words), ..self.taken };
        let (mut rng, mut accepted, count) = (self.rng.clone(), 0, self.slots.len() as u32);
        let (slots, mates) = (&mut self.slots[..], &mut self.mates[..]);
        match (&self.balanced, self.symmetric) {
            // Edges forget which way they faced, so this draw must be exactly even.
            (None, true) => {
                for _ in 0..trials {
                    let [i, j] = rng.two_below(2 * count);
                    let (is_turned, i, j) = (j & 1 == 1, i as usize / 2, j as usize / 2);
                    let old = [slots[i], slots[j]];
                    let ([a, b], [c, d]) = (taken.ends(old[0]), taken.ends(old[1]));
                    let (c, d) = (select(is_turned, d, c), select(is_turned, c, d));
                    let new = [taken.undirected(a, d), taken.undirected(c, b)];
                    // SAFETY: `new` found every end inside the piece, and swaps only move them about.
                    let made = unsafe { taken.swap(old, new) };
                    (slots[i], slots[j]) =
                        (select(made, new[0], old[0]), select(made, new[1], old[1]));
                    accepted += u64::from(made);
                }
            }
            (Some(law), true) => {
                for _ in 0..trials {
                    let [i, j] = [law.draw(&mut rng) as usize, law.draw(&mut rng) as usize];
                    let ([a, b], [c, d]) = (taken.ends(slots[i]), taken.ends(slots[j]));
                    let old = [taken.undirected(a, b), taken.undirected(c, d)];
                    let new = [taken.undirected(a, d), taken.undirected(c, b)];
                    // SAFETY: as above.
                    if unsafe { taken.swap(old, new) } {
                        let (k, l) = (mates[i] as usize, mates[j] as usize);
                        for (slot, mate, u, v) in
                            [(i, l, a, d), (l, i, d, a), (j, k, c, b), (k, j, b, c)]
                        {
                            (mates[slot], slots[slot]) = (mate as u32, taken.bit(u, v));
                        }
                        accepted += 1;
                    }
                }
            }
            (law, false) => {
                for _ in 0..trials {
                    let [i, j] = match law {
                        Some(law) => [law.draw(&mut rng), law.draw(&mut rng)],
                        None => rng.two_below(count),
                    };
                    let old = [slots[i as usize], slots[j as usize]];
                    let change = taken.ends(old[0] ^ old[1])[1];
                    // SAFETY: as above; each slot keeps its row, and takes the other's column.
                    let made = unsafe { taken.swap(old, [old[0] ^ change, old[1] ^ change]) };
                    let change = select(made, change, 0);
                    (slots[i as usize], slots[j as usize]) = (old[0] ^ change, old[1] ^ change);
                    accepted += u64::from(made);
                }
            }
        }
        (self.rng, self.taken) = (rng, taken);
        accepted
    }
}

impl Chain for BitSwaps {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let instructions = self.instructions;
        in_batches(trials, 1 << 17, control, |count| instructions.run(self, count))
    }

    fn into_edges(self: Box<Self>, _: &mut Control) -> Result<Vec<Edge>> {
        let (mut edges, all) = (self.spare, self.slots.iter().map(|&bit| self.taken.ends(bit)));
        edges.clear();
        if self.mates.is_empty() {
            edges.extend(all);
        } else {
            edges.extend(all.filter(|[u, v]| u < v));
        }
        Ok(edges)
    }
}
