//! Exact draws with bounds beyond 64 bits.

use num_bigint::BigUint;

use crate::base::rng::Rng;

/// Uniform in `0..bound`, which must not be empty.
pub(super) fn below(bound: i128, rng: &mut Rng) -> i128 {
    if let Ok(bound) = u64::try_from(bound) {
        return rng.below_u64(bound).into();
    }
    loop {
        let bits = u128::from(rng.bits()) << 64 | u128::from(rng.bits());
        let number = (bits >> bound.leading_zeros()) as i128;
        if number < bound {
            return number;
        }
    }
}

/// True with probability `numerator / denominator`.
pub(super) fn toss(numerator: &BigUint, denominator: &BigUint, rng: &mut Rng) -> bool {
    let words = denominator.bits().div_ceil(32);
    loop {
        let digits = (0..words).map(|_| rng.bits() as u32).collect();
        let number = BigUint::new(digits) >> (32 * words - denominator.bits());
        if number < *denominator {
            return number < *numerator;
        }
    }
}

/// The product of non-negative factors.
pub(super) fn product(factors: impl IntoIterator<Item = i128>) -> BigUint {
    factors.into_iter().fold(BigUint::from(1u32), |product, factor| product * factor as u128)
}
