//! Trades on bit rows: two rows deal out afresh the columns that only one of them has, each keeping
//! its number.
//!
//! **Guarantee:** asymptotic. A trade draws uniformly among the graphs that agree outside it, so it
//! is symmetric, and it includes every swap between the two rows.
//! **Cost:** a few instructions for each word of a row; in an undirected graph, also for each edge
//! that moves.
//! **Papers:** Strona, Nappo, Boccacci, Fattorini and San-Miguel-Ayanz 2014 (Curveball); Carstens,
//! Berger and Strona 2016 (digraphs and undirected graphs).

use std::hint::select_unpredictable as select;

use super::subset;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::{Rng, WideRng};
use crate::chain::draws::Partners;
use crate::chain::pieces::Shape;
use crate::chain::processor::{InstructionSet, Lanes, Task, Words};
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::{BitMatrix, Edge};

pub(in crate::chain) struct BitTrades<'a> {
    shape: Shape<'a>,
    pub(in crate::chain) matrix: BitMatrix,
    /// Room for the result.
    spare: Vec<Edge>,
    partners: Partners,
    /// The columns that are dealt, and a bit for each that says which row gets it.
    dealt: Vec<u64>,
    picks: Vec<u64>,
    rng: Rng,
    wide: WideRng,
    pub(in crate::chain) instructions: InstructionSet,
}

impl<'a> BitTrades<'a> {
    pub(in crate::chain) fn new(
        shape: Shape<'a>,
        edges: Vec<Edge>,
        balanced: bool,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let matrix = shape.matrix(&edges, control)?;
        Ok(Self { spare: edges, ..Self::at(shape, matrix, balanced, rng)? })
    }

    /// A chain that is left through its [`matrix`](Self::matrix), and not as edges.
    pub(in crate::chain) fn at(
        shape: Shape<'a>,
        matrix: BitMatrix,
        balanced: bool,
        mut rng: Rng,
    ) -> Result<Self> {
        Ok(Self {
            shape,
            partners: Partners::new(&shape.rows.degrees, shape.columns.len(), balanced)?,
            dealt: memory::filled(matrix.stride, 0)?,
            picks: memory::filled(matrix.stride + 4, 0)?,
            matrix,
            spare: Vec::new(),
            wide: WideRng::new(&mut rng),
            rng,
            instructions: InstructionSet::best(),
        })
    }

    #[inline(always)]
    fn trades<const STRIDE: usize>(&mut self, words: impl Words, trials: u64) -> u64 {
        let (mut rng, mut accepted) = (self.rng.clone(), 0);
        // Partners are drawn a trade ahead, so that a missed branch does not wait for them.
        let mut next = self.partners.draw(&mut rng);
        for _ in 0..trials {
            let rows = std::mem::replace(&mut next, self.partners.draw(&mut rng));
            accepted += u64::from(self.trade::<STRIDE>(words, rows, &mut rng));
        }
        self.rng = rng;
        accepted
    }

    /// `STRIDE` is the words of a row, or 0 if that is not known in advance.
    #[inline(always)]
    fn trade<const STRIDE: usize>(
        &mut self,
        words: impl Words,
        [u, v]: [usize; 2],
        rng: &mut Rng,
    ) -> bool {
        let stride = if STRIDE == 0 { self.matrix.stride } else { STRIDE };
        let (cells, dealt) = (&mut self.matrix.words[..], &mut self.dealt[..stride]);
        let (lower, upper) = cells.split_at_mut(u.max(v) * stride);
        let (first, second) = (&mut lower[u.min(v) * stride..][..stride], &mut upper[..stride]);
        for ((dealt, first), second) in dealt.iter_mut().zip(&*first).zip(&*second) {
            *dealt = first ^ second;
        }
        let degrees = self.shape.rows.degrees.degrees();
        // What the first row has more than the second, among the columns that are dealt.
        let mut lead = degrees[u.min(v)].wrapping_sub(degrees[u.max(v)]);
        for row in [u, v] {
            if let Some(twin) = self.shape.twin(row) {
                let (index, bit) = (if STRIDE == 1 { 0 } else { twin as usize / 64 }, twin % 64);
                dealt[index] &= !(1 << bit);
                lead = lead
                    .wrapping_add((second[index] >> bit & 1) as u32)
                    .wrapping_sub((first[index] >> bit & 1) as u32);
            }
        }
        let total: u32 = dealt.iter().map(|word| word.count_ones()).sum();
        let kept = total.wrapping_add(lead) / 2;
        let fewer = kept.min(total - kept);
        if STRIDE != 1 && fewer == 0 {
            return false;
        }
        let (flip, mut changed) = (if fewer == kept { 0 } else { u64::MAX }, 0);
        // Leaves in `dealt` the columns that changed rows.
        let mut deal = |(dealt, (first, second)): (&mut u64, (&mut u64, &mut u64)), picks: u64| {
            *dealt &= words.deposit(picks ^ flip, *dealt) ^ *first;
            *first ^= *dealt;
            *second ^= *dealt;
            changed |= *dealt;
        };
        let places = dealt.iter_mut().zip(first.iter_mut().zip(second));
        // The second way has fewer branches to miss, where the sizes vary.
        if STRIDE == 1 || (total <= 64 && (fewer <= subset::FEW || self.shape.symmetric)) {
            let mut picks = subset::in_word(fewer, total, rng);
            for place in places {
                let count = place.0.count_ones();
                deal(place, picks);
                picks = picks.wrapping_shr(count);
            }
        } else {
            subset::in_words(fewer, total, &mut self.picks, words, &mut self.wide, rng);
            let (all_picks, mut used) = (self.picks.as_ptr(), 0);
            for place in places {
                // SAFETY: `used` is at most 64 for each word before, and there are words to spare.
                let (low, high) =
                    unsafe { (*all_picks.add(used / 64), *all_picks.add(used / 64 + 1)) };
                let picks = ((u128::from(high) << 64 | u128::from(low)) >> (used % 64)) as u64;
                used += place.0.count_ones() as usize;
                deal(place, picks);
            }
        }
        if self.shape.symmetric && STRIDE == 1 {
            // Four at a time, since the count is mostly small and cannot be foreseen.
            let mut moved = dealt[0];
            loop {
                for _ in 0..4 {
                    let row = select(moved == 0, u, moved.trailing_zeros() as usize);
                    cells[row] ^= select(moved == 0, 0, 1 << u | 1 << v);
                    moved &= moved.wrapping_sub(1);
                }
                if moved == 0 {
                    break;
                }
            }
        } else if self.shape.symmetric {
            for (index, mut moved) in dealt.iter().copied().enumerate() {
                while moved != 0 {
                    let row = (index * 64 + moved.trailing_zeros() as usize) * stride;
                    moved &= moved - 1;
                    cells[row + u / 64] ^= 1 << (u % 64);
                    cells[row + v / 64] ^= 1 << (v % 64);
                }
            }
        }
        changed != 0
    }
}

impl Task for BitTrades<'_> {
    #[inline(always)]
    fn run(&mut self, _: impl Lanes, words: impl Words, trials: u64) -> u64 {
        match self.matrix.stride {
            1 => self.trades::<1>(words, trials),
            2 => self.trades::<2>(words, trials),
            4 => self.trades::<4>(words, trials),
            _ => self.trades::<0>(words, trials),
        }
    }
}

impl Chain for BitTrades<'_> {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let (batch, instructions) = ((1 << 16) / self.matrix.stride as u64, self.instructions);
        in_batches(trials, batch, control, |count| instructions.run(self, count))
    }

    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        self.matrix.edges(self.shape.symmetric, self.spare, control)
    }
}
