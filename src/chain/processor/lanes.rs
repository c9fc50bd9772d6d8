//! Compares the 16 slots of a cache line at once.

#[cfg(target_arch = "aarch64")]
use std::arch::aarch64::*;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::sets;

/// The slots in a cache line.
pub(crate) const LINE: u32 = 16;

#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
pub(crate) struct Line(pub(crate) [u32; LINE as usize]);

pub(crate) trait Lanes: Copy {
    /// Bit `i` says whether `line[i]` lies in `start..start + len`.
    fn within(self, line: &Line, start: u32, len: u32) -> u32;
}

impl Lanes for sets::Portable {
    #[inline(always)]
    fn within(self, line: &Line, start: u32, len: u32) -> u32 {
        let bit = |lane: usize| u32::from(line.0[lane].wrapping_sub(start) < len) << lane;
        (0..LINE as usize).fold(0, |mask, lane| mask | bit(lane))
    }
}

#[cfg(target_arch = "aarch64")]
impl Lanes for sets::Neon {
    #[inline(always)]
    fn within(self, line: &Line, start: u32, len: u32) -> u32 {
        // SAFETY: `self` proves the instructions exist; each load is a quarter of `line`, or `bits`.
        unsafe {
            let (start, len, mut mask) = (vdupq_n_u32(start), vdupq_n_u32(len), vdupq_n_u32(0));
            for quarter in 0..4 {
                let bits: [u32; 4] = std::array::from_fn(|lane| 1 << (4 * quarter + lane));
                let offsets = vsubq_u32(vld1q_u32(line.0.as_ptr().add(4 * quarter)), start);
                mask =
                    vorrq_u32(mask, vandq_u32(vcltq_u32(offsets, len), vld1q_u32(bits.as_ptr())));
            }
            vaddvq_u32(mask)
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Lanes for sets::Avx2 {
    #[inline(always)]
    fn within(self, line: &Line, start: u32, len: u32) -> u32 {
        // SAFETY: `self` proves the instructions exist; both loads are aligned halves of `line`.
        unsafe {
            // AVX2 compares signed numbers only, so both sides have their top bit flipped.
            let start = _mm256_set1_epi32(start as i32 ^ i32::MIN);
            let len = _mm256_set1_epi32(len as i32 ^ i32::MIN);
            let halves = line.0.as_ptr().cast::<__m256i>();
            let low = _mm256_cmpgt_epi32(len, _mm256_sub_epi32(*halves, start));
            let high = _mm256_cmpgt_epi32(len, _mm256_sub_epi32(*halves.add(1), start));
            let low = _mm256_movemask_ps(_mm256_castsi256_ps(low));
            (low | _mm256_movemask_ps(_mm256_castsi256_ps(high)) << 8) as u32
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Lanes for sets::Avx512 {
    #[inline(always)]
    fn within(self, line: &Line, start: u32, len: u32) -> u32 {
        // SAFETY: `self` proves the instructions exist; the load is exactly `line`.
        unsafe {
            let slots = _mm512_load_si512(line.0.as_ptr().cast());
            let offsets = _mm512_sub_epi32(slots, _mm512_set1_epi32(start as i32));
            _mm512_cmplt_epu32_mask(offsets, _mm512_set1_epi32(len as i32)).into()
        }
    }
}
