//! Seeded random streams.
//!
//! Streams form a tree: a seed, its samples, their attempts. Work that may run on any thread takes
//! the stream of its own index, so results never depend on scheduling. Floating-point functions
//! that feed a random decision come from `libm`, which gives the same bits on every platform.

use std::convert::Infallible;

use rand::{Rng as _, SeedableRng, TryRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory::prefetch;

/// A seed from the operating system. It has 53 bits, so that JSON readers and R keep it exactly.
///
/// # Errors
/// If the operating system gives no random bytes.
pub fn random_seed() -> Result<u64> {
    let bits = rand::rngs::SysRng.try_next_u64();
    bits.map(|bits| bits >> 11).map_err(|error| Error::Io(std::io::Error::other(error.to_string())))
}

/// Labels that no sample, attempt or piece reaches, since those are numbered from 0. Two that are
/// equal never feed the same generator.
pub(crate) mod label {
    /// Under a seed: degrees that are drawn from a distribution. Only its children are used.
    pub(crate) const DEGREES: u64 = u64::MAX;
    /// Under a seed: the sources of sampled paths. Only its own generator is used.
    pub(crate) const SOURCES: u64 = u64::MAX;
    /// Under a sample from degrees: the chain, beside the attempts of an exact method.
    pub(crate) const CHAIN: u64 = u64::MAX;
    /// Under a rewired sample: the dealing of the input's rows to the new edges.
    pub(crate) const ROWS: u64 = u64::MAX - 1;
    /// Under a run that kept ending disconnected: the run with isolation tests that replaces it.
    pub(crate) const ISOLATION: u64 = u64::MAX;
    /// Under a step: its moves, beside the looks at the graph.
    pub(crate) const MOVES: u64 = u64::MAX;
    /// Under the moves of a step: its warm-up.
    pub(crate) const WARM_UP: u64 = u64::MAX;
}

/// A node in the tree of streams.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stream([u64; 4]);

impl Stream {
    pub(crate) fn new(seed: u64) -> Self {
        Self([0; 4]).child(seed)
    }

    /// For pilots and other set-up that every seed and sample shares.
    pub(crate) fn of_set_up() -> Self {
        Self::new(0)
    }

    /// The independent stream with this label.
    pub(crate) fn child(self, label: u64) -> Self {
        let mut carry = scramble(label);
        Self(self.0.map(|word| {
            carry = scramble(carry.wrapping_add(word));
            carry
        }))
    }

    pub(crate) fn rng(self) -> Rng {
        let mut seed = [0; 32];
        for (bytes, word) in seed.chunks_exact_mut(8).zip(self.0) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        Rng(Xoshiro256PlusPlus::from_seed(seed))
    }
}

/// The SplitMix64 output function, a bijection.
pub(crate) fn scramble(word: u64) -> u64 {
    let word = word.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let word = (word ^ (word >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    word ^ (word >> 31)
}

/// A generator whose bounded draws are exactly uniform.
#[derive(Clone, Debug)]
pub(crate) struct Rng(Xoshiro256PlusPlus);

impl Rng {
    #[inline(always)]
    pub(crate) fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Uniform in `0..bound`, by Lemire's multiply-and-reject. `bound` must be positive.
    #[inline(always)]
    pub(crate) fn below_u64(&mut self, bound: u64) -> u64 {
        loop {
            let product = u128::from(self.bits()) * u128::from(bound);
            let remainder = product as u64;
            if remainder >= bound || remainder >= bound.wrapping_neg() % bound {
                return (product >> 64) as u64;
            }
        }
    }

    #[inline(always)]
    pub(crate) fn below(&mut self, bound: u32) -> u32 {
        self.below_u64(bound.into()) as u32
    }

    /// Two independent values in `0..bound` from one word: the digits of a draw below `bound²`.
    #[inline(always)]
    pub(crate) fn two_below(&mut self, bound: u32) -> [u32; 2] {
        self.each_below([bound; 2])
    }

    /// The same with a bound for each.
    #[inline(always)]
    pub(crate) fn each_below(&mut self, bounds: [u32; 2]) -> [u32; 2] {
        let product = u64::from(bounds[0]) * u64::from(bounds[1]);
        loop {
            let first = u128::from(self.bits()) * u128::from(bounds[0]);
            let second = u128::from(first as u64) * u128::from(bounds[1]);
            let remainder = second as u64;
            if remainder >= product || remainder >= product.wrapping_neg() % product {
                return [(first >> 64) as u32, (second >> 64) as u32];
            }
        }
    }

    /// Uniform in `[0, 1)`, with 53 bits.
    #[inline]
    pub(crate) fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A uniform permutation, with checks for cancellation.
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T], control: &mut Control) -> Result<()> {
        const STRIDE: usize = 1 << 18;
        for start in (1..items.len()).step_by(STRIDE) {
            control.check()?;
            let end = items.len().min(start + STRIDE);
            self.shuffle_in(&mut items[..end], start);
        }
        Ok(())
    }

    /// Fisher–Yates from `first` on, with partners drawn a block ahead so that they can be prefetched.
    fn shuffle_in<T>(&mut self, items: &mut [T], first: usize) {
        const BLOCK: usize = 64;
        let mut partners = [0; BLOCK];
        for start in (first..items.len()).step_by(BLOCK) {
            let block = start..items.len().min(start + BLOCK);
            for (position, partner) in block.clone().zip(&mut partners) {
                *partner = self.below_u64(position as u64 + 1) as usize;
                prefetch(items, *partner);
            }
            for (position, &partner) in block.zip(&partners) {
                items.swap(position, partner);
            }
        }
    }
}

/// Four xoshiro256++ generators side by side: each word of the state, for each of them.
#[derive(Clone)]
pub(crate) struct WideRng(pub(crate) [[u64; 4]; 4]);

impl WideRng {
    pub(crate) fn new(rng: &mut Rng) -> Self {
        Self([(); 4].map(|()| [(); 4].map(|()| scramble(rng.bits()))))
    }

    #[inline(always)]
    pub(crate) fn bits(&mut self) -> [u64; 4] {
        let ([a, b, c, d], mut bits) = (&mut self.0, [0; 4]);
        for lane in 0..4 {
            bits[lane] = a[lane].wrapping_add(d[lane]).rotate_left(23).wrapping_add(a[lane]);
            let shifted = b[lane] << 17;
            c[lane] ^= a[lane];
            d[lane] ^= b[lane];
            b[lane] ^= c[lane];
            a[lane] ^= d[lane];
            c[lane] ^= shifted;
            d[lane] = d[lane].rotate_left(45);
        }
        bits
    }
}

/// Lets `rand_distr` draw from our streams.
impl TryRng for Rng {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.try_next_u64()
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::assert_uniform;

    #[test]
    fn each_lane_of_the_wide_generator_is_the_crates() {
        let mut wide = WideRng::new(&mut Stream::new(1).rng());
        let mut lanes = [0, 1, 2, 3].map(|lane| Stream(wide.0.map(|words| words[lane])).rng());
        for _ in 0..100 {
            assert_eq!(wide.bits(), lanes.each_mut().map(Rng::bits));
        }
    }

    #[test]
    fn pairs_are_uniform() {
        let mut rng = Stream::new(1).rng();
        let cells: Vec<_> = (0..49).map(|cell| [cell / 7, cell % 7]).collect();
        assert_uniform("pairs", &cells, (0..50_000).map(|_| rng.two_below(7)));
    }

    #[test]
    fn sibling_streams_shuffle_uniformly() {
        let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        let shuffled = (0..30_000).map(|label| {
            let mut order = [0, 1, 2];
            Stream::new(label / 100)
                .child(label % 100)
                .rng()
                .shuffle(&mut order, &mut Control::default())
                .unwrap();
            order
        });
        assert_uniform("shuffles", &orders, shuffled);
    }
}
