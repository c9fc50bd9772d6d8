//! Trades on bit rows: two rows deal out afresh the columns that only one of them has, each keeping
//! its number.
//!
//! **Guarantee:** asymptotic. A trade draws uniformly among the graphs that agree outside it, so it
//! is symmetric, and it includes every swap between the two rows.
//! **Cost:** a few instructions for each word of a row; in an undirected graph, also for each edge
//! that moves.
//! **Papers:** Strona, Nappo, Boccacci, Fattorini and San-Miguel-Ayanz 2014 (Curveball); Carstens,
//! Berger and Strona 2016 (digraphs and undirected graphs).

use super::subset;
use super::words::{Instructions, Loop, Words};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::draws::Partners;
use crate::chain::pieces::Shape;
use crate::chain::run::{Account, Chain, in_batches};
use crate::graph::{BitMatrix, Edge};

pub(in crate::chain) struct BitTrades<'a> {
    shape: Shape<'a>,
    matrix: BitMatrix,
    /// Room for the result.
    spare: Vec<Edge>,
    partners: Partners,
    /// The columns that are dealt, and a bit for each that says which row gets it.
    dealt: Vec<u64>,
    lots: Vec<u64>,
    rng: Rng,
    pub(in crate::chain) instructions: Instructions,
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
        Ok(Self {
            shape,
            partners: Partners::new(&shape.rows.degrees, shape.columns.len(), balanced)?,
            dealt: memory::filled(matrix.stride, 0)?,
            lots: memory::filled(matrix.stride + 2, 0)?,
            matrix,
            spare: edges,
            rng,
            instructions: Instructions::best(),
        })
    }

    /// `STRIDE` is the words of a row, or 0 if that is not known in advance.
    #[inline(always)]
    fn trade<const STRIDE: usize>(&mut self, words: impl Words, rng: &mut Rng) -> bool {
        let stride = if STRIDE == 0 { self.matrix.stride } else { STRIDE };
        let [u, v] = self.partners.draw(rng);
        let (cells, dealt) = (&mut self.matrix.words[..], &mut self.dealt[..stride]);
        let (first, second) = (&cells[u * stride..][..stride], &cells[v * stride..][..stride]);
        for ((dealt, first), second) in dealt.iter_mut().zip(first).zip(second) {
            *dealt = first ^ second;
        }
        for row in [u, v] {
            if let Some(twin) = self.shape.twin(row) {
                dealt[if STRIDE == 1 { 0 } else { twin as usize / 64 }] &= !(1 << (twin % 64));
            }
        }
        let (mut total, mut kept) = (0, 0);
        for (dealt, first) in dealt.iter().zip(first) {
            total += dealt.count_ones();
            kept += (dealt & first).count_ones();
        }
        let fewer = kept.min(total - kept);
        if fewer == 0 {
            return false;
        }
        let (flip, mut changed) = (if fewer == kept { 0 } else { u64::MAX }, 0);
        let mut deal = |index: usize, dealt: u64, lots: u64| {
            let moved = (words.deposit(lots ^ flip, dealt) ^ cells[u * stride + index]) & dealt;
            cells[u * stride + index] ^= moved;
            cells[v * stride + index] ^= moved;
            changed |= moved;
            moved
        };
        if STRIDE == 1 || total <= 64 {
            let mut lots = subset::in_word(fewer, total, rng);
            for (index, dealt) in dealt.iter_mut().enumerate() {
                let count = dealt.count_ones();
                *dealt = deal(index, *dealt, lots);
                lots = lots.wrapping_shr(count);
            }
        } else {
            subset::in_words(fewer, total, &mut self.lots, rng);
            let mut used = 0;
            for (index, dealt) in dealt.iter_mut().enumerate() {
                let pair = &self.lots[used / 64..][..2];
                let lots = (u128::from(pair[1]) << 64 | u128::from(pair[0])) >> (used % 64);
                used += dealt.count_ones() as usize;
                *dealt = deal(index, *dealt, lots as u64);
            }
        }
        if self.shape.symmetric {
            for (index, mut moved) in dealt.iter().copied().enumerate() {
                while moved != 0 {
                    let row = (index * 64 + moved.trailing_zeros() as usize) * stride;
                    moved &= moved - 1;
                    if STRIDE == 1 {
                        cells[row] ^= 1 << u | 1 << v;
                    } else {
                        cells[row + u / 64] ^= 1 << (u % 64);
                        cells[row + v / 64] ^= 1 << (v % 64);
                    }
                }
            }
        }
        changed != 0
    }
}

impl Loop for BitTrades<'_> {
    #[inline(always)]
    fn run(&mut self, words: impl Words, trials: u64) -> u64 {
        let (mut rng, mut accepted) = (self.rng.clone(), 0);
        for _ in 0..trials {
            accepted += u64::from(match self.matrix.stride {
                1 => self.trade::<1>(words, &mut rng),
                2 => self.trade::<2>(words, &mut rng),
                4 => self.trade::<4>(words, &mut rng),
                _ => self.trade::<0>(words, &mut rng),
            });
        }
        self.rng = rng;
        accepted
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
