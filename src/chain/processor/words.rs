//! Operations on words.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::sets;
use crate::base::rng::WideRng;

/// Takes one more binary digit into the chance that each bit of `word` is set, from the lowest up.
#[inline(always)]
pub(crate) fn with_digit(word: u64, bits: u64, digit: u32) -> u64 {
    (word & bits) | (u64::from(digit & 1).wrapping_neg() & (word | bits))
}

pub(crate) trait Words: Copy {
    /// Four words in which each bit is set with the chance `level / 2^digits`.
    fn biased(self, level: u32, digits: u32, rng: &mut WideRng) -> [u64; 4];

    /// Spreads the low bits of `bits` over the places that are set in `mask`.
    fn deposit(self, bits: u64, mask: u64) -> u64;
}

impl Words for sets::Portable {
    #[inline(always)]
    fn biased(self, level: u32, digits: u32, rng: &mut WideRng) -> [u64; 4] {
        let mut words = [0; 4];
        for digit in 0..digits {
            for (word, bits) in words.iter_mut().zip(rng.bits()) {
                *word = with_digit(*word, bits, level >> digit);
            }
        }
        words
    }

    #[inline(always)]
    fn deposit(self, mut bits: u64, mut mask: u64) -> u64 {
        let mut spread = 0;
        while mask != 0 {
            let lowest = mask & mask.wrapping_neg();
            spread |= lowest & (bits & 1).wrapping_neg();
            (bits, mask) = (bits >> 1, mask ^ lowest);
        }
        spread
    }
}

#[cfg(target_arch = "x86_64")]
impl Words for sets::Avx2 {
    /// The compiler does not vectorise the portable code once that is inlined.
    #[inline(always)]
    fn biased(self, level: u32, digits: u32, rng: &mut WideRng) -> [u64; 4] {
        // SAFETY: `self` proves that the instructions exist, and any 32 bytes are both a vector and
        // four words.
        unsafe {
            let [mut a, mut b, mut c, mut d]: [__m256i; 4] = std::mem::transmute(rng.0);
            let mut words = _mm256_setzero_si256();
            for digit in 0..digits {
                let sum = _mm256_add_epi64(a, d);
                let rotated =
                    _mm256_or_si256(_mm256_slli_epi64(sum, 23), _mm256_srli_epi64(sum, 41));
                let (bits, shifted) = (_mm256_add_epi64(rotated, a), _mm256_slli_epi64(b, 17));
                (c, d) = (_mm256_xor_si256(c, a), _mm256_xor_si256(d, b));
                (b, a) = (_mm256_xor_si256(b, c), _mm256_xor_si256(a, d));
                c = _mm256_xor_si256(c, shifted);
                d = _mm256_or_si256(_mm256_slli_epi64(d, 45), _mm256_srli_epi64(d, 19));
                let is_one = _mm256_set1_epi64x(-i64::from(level >> digit & 1));
                let either = _mm256_and_si256(is_one, _mm256_or_si256(words, bits));
                words = _mm256_or_si256(_mm256_and_si256(words, bits), either);
            }
            rng.0 = std::mem::transmute::<[__m256i; 4], [[u64; 4]; 4]>([a, b, c, d]);
            std::mem::transmute::<__m256i, [u64; 4]>(words)
        }
    }

    #[inline(always)]
    fn deposit(self, bits: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves that the instruction exists.
        unsafe { _pdep_u64(bits, mask) }
    }
}
