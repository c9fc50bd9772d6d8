//! A uniformly random subset of a given size, as bits.
//!
//! Each bit is first set with the same chance, a word at a time. Then uniformly chosen bits are
//! flipped until the count is right. No place is favoured at any step, so the subset is uniform
//! whatever that chance was; it only has to be close, for speed.

use std::hint::select_unpredictable as select;

use crate::base::rng::{Rng, WideRng};
use crate::chain::processor::{Words, with_digit};

/// The chance, to this many binary `digits`.
#[inline(always)]
fn chance(size: u32, of: u32, digits: u32) -> u32 {
    // It errs low, since setting one more bit succeeds more often than clearing one.
    (size as f32 * (1 << digits) as f32 / of as f32 + 0.25) as u32
}

pub(super) const FEW: u32 = 4;

/// Floyd's algorithm, always for [`FEW`] steps so that there is no branch to miss. Its draws are the
/// digits of one number below the product of their bounds.
#[inline(always)]
fn few_in_word(size: u32, of: u32, rng: &mut Rng) -> u64 {
    loop {
        let (mut rest, mut product, mut word) = (rng.bits(), 1u64, 0u64);
        for step in 0..FEW {
            let last = of - size + step;
            let scaled = u128::from(rest) * u128::from(last + 1);
            let drawn = 1u64.wrapping_shl((scaled >> 64) as u32);
            let new = select(word & drawn == 0, drawn, 1u64.wrapping_shl(last));
            word |= select(step < size, new, 0);
            (rest, product) = (scaled as u64, product * u64::from(last + 1));
        }
        if rest >= product || rest >= product.wrapping_neg() % product {
            return word;
        }
    }
}

/// `size` of the lowest `of` bits, where `size` is at most half of `of`, and that at most 64.
#[inline(always)]
pub(super) fn in_word(size: u32, of: u32, rng: &mut Rng) -> u64 {
    if size <= FEW {
        return few_in_word(size, of, rng);
    }
    let all = u64::MAX >> (64 - of);
    let level = chance(size, of, 3);
    let mut word = (0..3).fold(0, |word, digit| with_digit(word, rng.bits(), level >> digit)) & all;
    // Too many bits are too few in the complement.
    let flip = if word.count_ones() > size { all } else { 0 };
    let wanted = if flip == 0 { size } else { of - size };
    word ^= flip;
    while word.count_ones() < wanted {
        word |= 1 << rng.below(of);
    }
    word ^ flip
}

/// The same for any `of`, in the first words of `words`, which has three to spare. Later bits are
/// left arbitrary.
#[inline(always)]
pub(super) fn in_words(
    size: u32,
    of: u32,
    words: &mut [u64],
    with: impl Words,
    wide: &mut WideRng,
    rng: &mut Rng,
) {
    let digits = if words.len() < 16 { 4 } else { 6 };
    let (level, mut count) = (chance(size, of, digits), 0);
    for (block, first) in words.as_chunks_mut::<4>().0.iter_mut().zip((0..of).step_by(256)) {
        let drawn = with.biased(level, digits, wide);
        *block = drawn;
        if of - first >= 256 {
            count += drawn.iter().map(|word| word.count_ones()).sum::<u32>();
            continue;
        }
        for (word, first) in drawn.into_iter().zip((first..).step_by(64)) {
            let beyond = u64::MAX.unbounded_shl(of.saturating_sub(first));
            count += (word & !beyond).count_ones();
        }
    }
    let (mut missing, wrong) = (count.abs_diff(size), u64::from(count > size));
    while missing > 0 {
        for place in rng.two_below(of) {
            let word = &mut words[place as usize / 64];
            let is_due = !(*word >> (place % 64) ^ wrong) & u64::from(missing > 0);
            *word ^= is_due << (place % 64);
            missing -= is_due as u32;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::rng::Stream;
    use crate::chain::processor::Portable;
    use crate::oracle::assert_uniform;

    #[test]
    fn every_subset_of_a_word_is_as_likely() {
        let mut rng = Stream::new(1).rng();
        for (size, of) in [(1, 2), (2, 7), (4, 9), (5, 11), (6, 12)] {
            let subsets: Vec<u64> = (0..1 << of).filter(|s: &u64| s.count_ones() == size).collect();
            assert_uniform("word", &subsets, (0..20_000).map(|_| in_word(size, of, &mut rng)));
        }
    }

    #[test]
    fn every_place_in_several_words_is_as_likely() {
        let mut rng = Stream::new(2).rng();
        let mut wide = WideRng::new(&mut rng);
        for (size, of) in [(1, 65), (40, 128), (75, 150), (29, 200)] {
            let places = (0..1000).flat_map(|_| {
                let mut words = [0; 7];
                in_words(size, of, &mut words, Portable, &mut wide, &mut rng);
                let set: Vec<_> =
                    (0..of).filter(|p| words[*p as usize / 64] >> (p % 64) & 1 == 1).collect();
                assert_eq!(set.len(), size as usize);
                set
            });
            assert_uniform("words", &Vec::from_iter(0..of), places);
        }
    }
}
