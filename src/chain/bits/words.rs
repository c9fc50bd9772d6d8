//! Operations on words, with whatever the processor offers. Every implementation gives the same
//! answers, so the output does not depend on the processor.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use crate::base::rng::WideRng;

/// Takes one more binary digit into the chance that each bit of `word` is set, from the lowest up.
#[inline(always)]
pub(super) fn with_digit(word: u64, bits: u64, digit: u32) -> u64 {
    (word & bits) | (u64::from(digit & 1).wrapping_neg() & (word | bits))
}

pub(super) trait Words: Copy {
    /// Four words in which each bit is set with the chance `level / 2^digits`.
    fn biased(self, level: u32, digits: u32, rng: &mut WideRng) -> [u64; 4];

    /// Spreads the low bits of `bits` over the places that are set in `mask`.
    fn deposit(self, bits: u64, mask: u64) -> u64;
}

/// A hot loop. `run` and all it calls must be inlined, to be compiled for each instruction set.
pub(super) trait Loop {
    fn run(&mut self, words: impl Words, trials: u64) -> u64;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy)]
pub(in crate::chain) enum Instructions {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Bmi2(Bmi2),
}

impl Instructions {
    pub(super) fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
        {
            return Self::Bmi2(Bmi2(()));
        }
        Self::Portable
    }

    pub(super) fn run(self, task: &mut impl Loop, trials: u64) -> u64 {
        match self {
            Self::Portable => task.run(Portable, trials),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `words` proves that the processor has the features.
            Self::Bmi2(words) => unsafe { run_bmi2(words, task, trials) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn run_bmi2(words: Bmi2, task: &mut impl Loop, trials: u64) -> u64 {
    task.run(words, trials)
}

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Words for Portable {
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

/// Proof that AVX2, BMI1, BMI2 and POPCNT were detected.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub(in crate::chain) struct Bmi2(());

#[cfg(target_arch = "x86_64")]
impl Words for Bmi2 {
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
                let turned =
                    _mm256_or_si256(_mm256_slli_epi64(sum, 23), _mm256_srli_epi64(sum, 41));
                let (bits, shifted) = (_mm256_add_epi64(turned, a), _mm256_slli_epi64(b, 17));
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
