//! Swaps on an array of edges and a matrix of the pairs that are occupied: a–b and c–d become a–d and
//! c–b, unless one of those is. Loops, and any other pairs that must stay apart, are occupied for good.
//!
//! **Guarantee:** asymptotic. An attempt is as likely as its undoing.
//! **Cost:** a few dozen instructions an attempt, with no branch to miss.

use std::hint::select_unpredictable as select;

use super::occupied::Occupied;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::draws::Mixture;
use crate::chain::pieces::Shape;
use crate::chain::processor::{InstructionSet, Lanes, Task, Words};
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::Edge;

pub(in crate::chain) struct BitSwaps {
    occupied: Occupied,
    /// The cell of each edge. For balanced swaps they are in the order of their rows; and an
    /// undirected edge is then there twice, with each end as the row.
    slots: Vec<u32>,
    /// In that last case, the slot at the other end of each edge.
    mates: Vec<u32>,
    /// Room for the result.
    spare: Vec<Edge>,
    balanced: Option<Mixture>,
    symmetric: bool,
    rng: Rng,
    pub(in crate::chain) instructions: InstructionSet,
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
        assert!(edges.len() == shape.edge_count());
        let mut occupied = Occupied::new([rows, columns], edges.len(), control)?;
        if leaves_apart {
            let first = shape.rows.degrees.degrees().partition_point(|&degree| degree > 1) as u32;
            (first..rows as u32).for_each(|leaf| occupied.occupy_from(occupied.cell(leaf, first)));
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
            let cell =
                if shape.symmetric { occupied.undirected(u, v) } else { occupied.cell(u, v) };
            occupied.occupy(cell);
            if both_ends {
                let (i, j) = (claim(u), claim(v));
                (slots[i], slots[j]) = (occupied.cell(u, v), occupied.cell(v, u));
                (mates[i], mates[j]) = (j as u32, i as u32);
            } else {
                slots[if balanced { claim(u) } else { step }] = cell;
            }
        }
        for [row, column] in shape.forbidden() {
            occupied.occupy(occupied.cell(row, column));
        }
        Ok(Self {
            occupied,
            slots,
            mates,
            spare: edges,
            balanced: balanced.then(|| Mixture::balanced(&shape.rows.degrees)).transpose()?,
            symmetric: shape.symmetric,
            rng,
            instructions: InstructionSet::best(),
        })
    }

    /// `BYTES` must say how the pairs are held.
    #[inline(always)]
    fn attempt<const BYTES: bool>(&mut self, trials: u64) -> u64 {
        assert_eq!(BYTES, self.occupied.has_bytes);
        // Locals, so that they stay in registers across the writes.
        let mut occupied = std::mem::take(&mut self.occupied);
        let (mut rng, mut accepted, count) = (self.rng.clone(), 0, self.slots.len() as u32);
        let (slots, mates) = (&mut self.slots[..], &mut self.mates[..]);
        match (&self.balanced, self.symmetric) {
            // Edges forget which way they faced, so this draw must be exactly even.
            (None, true) => {
                for _ in 0..trials {
                    let [i, j] = rng.two_below(2 * count);
                    let (is_turned, i, j) = (j & 1 == 1, i as usize / 2, j as usize / 2);
                    let old = [slots[i], slots[j]];
                    let ([a, b], [c, d]) = (occupied.ends(old[0]), occupied.ends(old[1]));
                    let (c, d) = (select(is_turned, d, c), select(is_turned, c, d));
                    let new = [occupied.undirected(a, d), occupied.undirected(c, b)];
                    // SAFETY: `new` found every end inside the piece, and swaps only move them about.
                    let made = unsafe { occupied.swap::<BYTES>(old, new) };
                    (slots[i], slots[j]) =
                        (select(made, new[0], old[0]), select(made, new[1], old[1]));
                    accepted += u64::from(made);
                }
            }
            (Some(law), true) => {
                for _ in 0..trials {
                    let [i, j] = [law.draw(&mut rng) as usize, law.draw(&mut rng) as usize];
                    let ([a, b], [c, d]) = (occupied.ends(slots[i]), occupied.ends(slots[j]));
                    let old = [occupied.undirected(a, b), occupied.undirected(c, d)];
                    let new = [occupied.undirected(a, d), occupied.undirected(c, b)];
                    // SAFETY: as above.
                    if unsafe { occupied.swap::<BYTES>(old, new) } {
                        let (k, l) = (mates[i] as usize, mates[j] as usize);
                        for (slot, mate, u, v) in
                            [(i, l, a, d), (l, i, d, a), (j, k, c, b), (k, j, b, c)]
                        {
                            (mates[slot], slots[slot]) = (mate as u32, occupied.cell(u, v));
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
                    let change = occupied.ends(old[0] ^ old[1])[1];
                    // SAFETY: as above; each slot keeps its row, and takes the other's column.
                    let made =
                        unsafe { occupied.swap::<BYTES>(old, [old[0] ^ change, old[1] ^ change]) };
                    let change = select(made, change, 0);
                    (slots[i as usize], slots[j as usize]) = (old[0] ^ change, old[1] ^ change);
                    accepted += u64::from(made);
                }
            }
        }
        (self.rng, self.occupied) = (rng, occupied);
        accepted
    }
}

impl Task for BitSwaps {
    #[inline(always)]
    fn run(&mut self, _: impl Lanes, _: impl Words, trials: u64) -> u64 {
        if self.occupied.has_bytes {
            self.attempt::<true>(trials)
        } else {
            self.attempt::<false>(trials)
        }
    }
}

impl Chain for BitSwaps {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let instructions = self.instructions;
        in_batches(trials, 1 << 17, control, |count| instructions.run(self, count))
    }

    fn into_edges(self: Box<Self>, _: &mut Control) -> Result<Vec<Edge>> {
        let (mut edges, all) =
            (self.spare, self.slots.iter().map(|&cell| self.occupied.ends(cell)));
        edges.clear();
        if self.mates.is_empty() {
            edges.extend(all);
        } else {
            edges.extend(all.filter(|[u, v]| u < v));
        }
        Ok(edges)
    }
}
