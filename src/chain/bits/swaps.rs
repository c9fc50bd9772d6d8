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
use crate::chain::swap::Draw;
use crate::chain::sweep::{Stretch, Sweeper};
use crate::graph::Edge;

/// Which slots an attempt takes.
enum Picks {
    Even,
    Balanced(Mixture),
    /// In a sweep, the slot whose turn is next.
    From(u32),
}

pub(in crate::chain) struct BitSwaps {
    occupied: Occupied,
    /// The cell of each edge. For balanced swaps, and for sweeps of a two-sided piece, they are in the
    /// order of their rows. An undirected edge then has two slots, and each holds only its own end.
    slots: Vec<u32>,
    /// In that last case, the slot at the other end of each edge.
    mates: Vec<u32>,
    /// Room for the result.
    spare: Vec<Edge>,
    picks: Picks,
    symmetric: bool,
    rng: Rng,
    pub(in crate::chain) instructions: InstructionSet,
}

impl BitSwaps {
    /// For swaps with this draw or, with none, for sweeps. With `leaves_apart`, which is for an undirected piece, no two leaves are ever joined.
    pub(in crate::chain) fn new(
        shape: Shape,
        edges: Vec<Edge>,
        draw: Option<Draw>,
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
        let picks = match draw {
            Some(Draw::Balanced) => Picks::Balanced(Mixture::balanced(&shape.rows.degrees)?),
            Some(_) => Picks::Even,
            None => Picks::From(0),
        };
        let by_row = draw.map_or(!shape.symmetric, |draw| draw == Draw::Balanced);
        let both_ends = by_row && shape.symmetric;
        let mut slots = memory::filled_watched(edges.len() << u32::from(both_ends), 0, control)?;
        let mut mates =
            memory::filled_watched(if both_ends { slots.len() } else { 0 }, 0, control)?;
        let mut next = if by_row { shape.row_starts()? } else { Vec::new() };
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
                (slots[i], slots[j]) = (u, v);
                (mates[i], mates[j]) = (j as u32, i as u32);
            } else {
                slots[if by_row { claim(u) } else { step }] = cell;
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
            picks,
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
        match (&self.picks, self.symmetric) {
            // Edges forget which way they faced, so this draw must be exactly even.
            (Picks::Even, true) => {
                for _ in 0..trials {
                    let [i, j] = rng.two_below(2 * count);
                    let (turned, drawn) = ([false, j & 1 == 1], [i as usize / 2, j as usize / 2]);
                    // SAFETY: `new` found every end inside the piece, and swaps only move them about.
                    accepted +=
                        unsafe { recombine::<BYTES, false>(&mut occupied, slots, drawn, turned) };
                }
            }
            (Picks::Even, false) => {
                for _ in 0..trials {
                    // SAFETY: as above.
                    accepted +=
                        unsafe { exchange::<BYTES>(&mut occupied, slots, rng.two_below(count)) };
                }
            }
            (Picks::Balanced(law), symmetric) => {
                for _ in 0..trials {
                    let [i, j] = [law.draw(&mut rng), law.draw(&mut rng)];
                    // SAFETY: as above.
                    accepted += unsafe {
                        match symmetric {
                            true => exchange_mates::<BYTES>(&mut occupied, slots, mates, [i, j]),
                            false => exchange::<BYTES>(&mut occupied, slots, [i, j]),
                        }
                    };
                }
            }
            (&Picks::From(first), false) => {
                for slot in first..first + trials as u32 {
                    let drawn = slot + rng.below(count - slot);
                    // SAFETY: as above.
                    accepted += unsafe { exchange::<BYTES>(&mut occupied, slots, [slot, drawn]) };
                }
            }
            // One end of the slot's edge, by a coin, is joined to any other end from there on.
            (&Picks::From(first), true) => {
                for slot in first..first + trials as u32 {
                    let ends = rng.below_u64(4 * u64::from(count - slot) - 2) + 2;
                    let drawn = slot as usize + ends as usize / 4;
                    let turned = [ends & 1 == 1, ends & 2 == 2];
                    // SAFETY: as above.
                    accepted += unsafe {
                        recombine::<BYTES, true>(
                            &mut occupied,
                            slots,
                            [slot as usize, drawn],
                            turned,
                        )
                    };
                }
            }
        }
        (self.rng, self.occupied) = (rng, occupied);
        accepted
    }
}

/// Makes two slots of a two-sided piece exchange their columns, if they may. Returns 1 if so.
///
/// # Safety
/// The slots must hold cells of the piece, and `BYTES` must say how the pairs are held.
#[inline(always)]
unsafe fn exchange<const BYTES: bool>(
    occupied: &mut Occupied,
    slots: &mut [u32],
    [i, j]: [u32; 2],
) -> u64 {
    let old = [slots[i as usize], slots[j as usize]];
    let change = occupied.ends(old[0] ^ old[1])[1];
    // SAFETY: the caller's promise; each slot keeps its row, and takes the other's column.
    let made = unsafe { occupied.swap::<BYTES>(old, [old[0] ^ change, old[1] ^ change]) };
    let change = select(made, change, 0);
    (slots[i as usize], slots[j as usize]) = (old[0] ^ change, old[1] ^ change);
    made.into()
}

/// Makes a–d and c–b of the undirected edges in two slots, each of which may be `turned` round first;
/// or else, with `BOTH_WAYS`, a–c and d–b. Returns 1 if it may.
///
/// # Safety
/// As for [`exchange`].
#[inline(always)]
unsafe fn recombine<const BYTES: bool, const BOTH_WAYS: bool>(
    occupied: &mut Occupied,
    slots: &mut [u32],
    [i, j]: [usize; 2],
    turned: [bool; 2],
) -> u64 {
    let ends = |cell: u32, is_turned: bool| {
        let [u, v] = occupied.ends(cell);
        [select(is_turned, v, u), select(is_turned, u, v)]
    };
    let old = [slots[i], slots[j]];
    let ([a, b], [c, d]) = (ends(old[0], turned[0]), ends(old[1], turned[1]));
    let mut new = [occupied.undirected(a, d), occupied.undirected(c, b)];
    // SAFETY: by the caller's promise, all four ends are vertices of the piece.
    let made = unsafe {
        if BOTH_WAYS {
            let is_free = occupied.are_free::<BYTES>(new);
            let other = [occupied.undirected(a, c), occupied.undirected(d, b)];
            new = [select(is_free, new[0], other[0]), select(is_free, new[1], other[1])];
        }
        occupied.swap::<BYTES>(old, new)
    };
    (slots[i], slots[j]) = (select(made, new[0], old[0]), select(made, new[1], old[1]));
    made.into()
}

/// Makes two slots of an undirected piece exchange their mates, if they may. Returns 1 if so.
///
/// # Safety
/// The owners must be vertices of the piece, and `BYTES` must say how the pairs are held.
#[inline(always)]
unsafe fn exchange_mates<const BYTES: bool>(
    occupied: &mut Occupied,
    owners: &[u32],
    mates: &mut [u32],
    [i, j]: [u32; 2],
) -> u64 {
    let (k, l) = (mates[i as usize], mates[j as usize]);
    let cell = |i: u32, j: u32| occupied.undirected(owners[i as usize], owners[j as usize]);
    let (old, new) = ([cell(i, k), cell(j, l)], [cell(i, l), cell(j, k)]);
    // SAFETY: the caller's promise.
    let made = unsafe { occupied.swap::<BYTES>(old, new) };
    if made {
        for (slot, mate) in [(i, l), (l, i), (j, k), (k, j)] {
            mates[slot as usize] = mate;
        }
    }
    made.into()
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
        let mut edges = self.spare;
        edges.clear();
        if self.mates.is_empty() {
            edges.extend(self.slots.iter().map(|&cell| self.occupied.ends(cell)));
        } else {
            let ends = self.slots.iter().zip(&self.mates);
            edges.extend(
                ends.map(|(&u, &mate)| [u, self.slots[mate as usize]]).filter(|[u, v]| u < v),
            );
        }
        Ok(edges)
    }
}

impl Sweeper for BitSwaps {
    fn sweep(&mut self, Stretch { places, .. }: Stretch, _: &mut Control) -> Result<Account> {
        let (instructions, trials) = (self.instructions, places.len() as u64);
        self.picks = Picks::From(places.start);
        Ok(Account::of_trials(trials, instructions.run(self, trials)))
    }

    fn reorder(&mut self, [i, j]: [u32; 2]) {
        self.slots.swap(i as usize, j as usize);
    }
}
