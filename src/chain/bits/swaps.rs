//! Swaps on an array of edges and a bit for each pair: a–b and c–d become a–d and c–b, unless one
//! of those bits is set. Loops, and any other pairs that must stay apart, have their bits set for good.
//!
//! **Guarantee:** asymptotic. For fixed slots an attempt is its own inverse.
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

pub(in crate::chain) struct BitSwaps {
    taken: Taken,
    /// Each edge once; but for balanced swaps of an undirected graph, once from each end.
    slots: Vec<Edge>,
    /// In that case, the slot at the other end of each edge.
    mates: Vec<u32>,
    balanced: Option<Mixture>,
    symmetric: bool,
    rng: Rng,
    pub(in crate::chain) instructions: Instructions,
}

/// The pairs that cannot be joined. An undirected pair is kept under its lower end.
struct Taken {
    words: Vec<u64>,
    row_bits: usize,
}

impl Taken {
    /// Makes the swap if it is allowed, and says whether it was.
    ///
    /// # Safety
    /// `a` and `c` must be rows of the piece, and `b` and `d` columns.
    #[inline(always)]
    unsafe fn swap<const SYMMETRIC: bool>(&mut self, [a, b]: Edge, [c, d]: Edge) -> bool {
        let bit = |u: u32, v: u32| {
            let (u, v) = if SYMMETRIC { (u.min(v), u.max(v)) } else { (u, v) };
            u as usize * self.row_bits + v as usize
        };
        let bits = [bit(a, d), bit(c, b), bit(a, b), bit(c, d)];
        let words = self.words.as_mut_ptr();
        // SAFETY: by the caller's promise, each bit lies in the matrix.
        unsafe {
            let [first, second] = [0, 1].map(|new| *words.add(bits[new] / 64) >> (bits[new] % 64));
            let allowed = !(first | second) & 1;
            for bit in bits {
                *words.add(bit / 64) ^= allowed << (bit % 64);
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
        let (rows, columns) = (shape.rows.len() as u32, shape.columns.len() as u32);
        assert!(edges.iter().fold(true, |inside, &[u, v]| inside & (u < rows) & (v < columns)));
        assert_eq!(edges.len(), shape.edge_count());
        let mut matrix = shape.matrix(&edges, control)?;
        shape.forbidden().for_each(|cell| matrix.set(cell));
        if leaves_apart {
            let first = shape.rows.degrees.degrees().partition_point(|&degree| degree > 1);
            for row in matrix.words.chunks_exact_mut(matrix.stride).skip(first) {
                row[first / 64] |= u64::MAX << (first % 64);
                row[first / 64 + 1..].fill(u64::MAX);
            }
        }
        let (slots, mates) = match (balanced, shape.symmetric) {
            (false, _) => (edges, Vec::new()),
            (true, false) => (shape.by_row(&edges, control)?, Vec::new()),
            (true, true) => both_ends(shape, &edges, control)?,
        };
        Ok(Self {
            taken: Taken { row_bits: 64 * matrix.stride, words: matrix.words },
            slots,
            mates,
            balanced: balanced.then(|| Mixture::balanced(&shape.rows.degrees)).transpose()?,
            symmetric: shape.symmetric,
            rng,
            instructions: Instructions::best(),
        })
    }
}

/// The slots of each vertex in turn, and their mates.
fn both_ends(shape: Shape, edges: &[Edge], control: &mut Control) -> Result<(Vec<Edge>, Vec<u32>)> {
    let mut next = shape.row_starts()?;
    let mut slots = memory::filled_watched(2 * edges.len(), [0; 2], control)?;
    let mut mates = memory::filled_watched(2 * edges.len(), 0, control)?;
    for (step, &[u, v]) in edges.iter().enumerate() {
        control.tick(step)?;
        let [i, j] = [u, v].map(|end| {
            next[end as usize] += 1;
            next[end as usize] - 1
        });
        (slots[i as usize], slots[j as usize]) = ([u, v], [v, u]);
        (mates[i as usize], mates[j as usize]) = (j, i);
    }
    Ok((slots, mates))
}

impl Loop for BitSwaps {
    #[inline(always)]
    fn run(&mut self, _: impl Words, trials: u64) -> u64 {
        let Self { taken, slots, mates, .. } = self;
        let (mut rng, mut accepted, count) = (self.rng.clone(), 0, slots.len() as u32);
        let (slots, mates) = (&mut slots[..], &mut mates[..]);
        match (&self.balanced, self.symmetric) {
            (None, true) => {
                let ends = slots.as_flattened_mut().as_mut_ptr();
                for _ in 0..trials {
                    let [i, j] = rng.two_below(2 * count).map(|end| end as usize);
                    // SAFETY: both are ends of edges, as are their neighbours in the array. `new`
                    // found every end inside the piece, and swaps only move them about.
                    unsafe {
                        let [a, b, c, d] = [i, i ^ 1, j, j ^ 1].map(|end| *ends.add(end));
                        let made = taken.swap::<true>([a, b], [c, d]);
                        *ends.add(i ^ 1) = select(made, d, b);
                        *ends.add(j ^ 1) = select(made, b, d);
                        accepted += u64::from(made);
                    }
                }
            }
            (Some(law), true) => {
                for _ in 0..trials {
                    let [i, j] = [law.draw(&mut rng) as usize, law.draw(&mut rng) as usize];
                    let (first, second) = (slots[i], slots[j]);
                    // SAFETY: `new` found every end inside the piece, and swaps only move them about.
                    if unsafe { taken.swap::<true>(first, second) } {
                        let (k, l) = (mates[i] as usize, mates[j] as usize);
                        for (slot, mate, neighbour) in [
                            (i, l, second[1]),
                            (l, i, first[0]),
                            (j, k, first[1]),
                            (k, j, second[0]),
                        ] {
                            (mates[slot], slots[slot][1]) = (mate as u32, neighbour);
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
                    let (first, second) = (slots[i as usize], slots[j as usize]);
                    // SAFETY: as above; rows stay first, and columns second.
                    let made = unsafe { taken.swap::<false>(first, second) };
                    slots[i as usize][1] = select(made, second[1], first[1]);
                    slots[j as usize][1] = select(made, first[1], second[1]);
                    accepted += u64::from(made);
                }
            }
        }
        self.rng = rng;
        accepted
    }
}

impl Chain for BitSwaps {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let instructions = self.instructions;
        in_batches(trials, 1 << 17, control, |count| instructions.run(self, count))
    }

    fn into_edges(mut self: Box<Self>, _: &mut Control) -> Result<Vec<Edge>> {
        if !self.mates.is_empty() {
            self.slots.retain(|[u, v]| u < v);
        }
        Ok(self.slots)
    }
}
