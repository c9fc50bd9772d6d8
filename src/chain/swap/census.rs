//! Estimates the isolation width that a sequence needs from the swaps that the test refused.
//!
//! If swaps would cut off components of `e` edges at a rate of `r` an attempt, a chain that allowed
//! them would hold about `r m / 2e` at any time, since an attempt hits one with probability `2e/m`.

/// Eight buckets for each power of two.
const BUCKETS: usize = 8 * 36;

/// For each bucket of weights, the sum of `1 / 2e` over the refused components.
#[derive(Clone, Debug)]
pub(super) struct Census([f64; BUCKETS]);

impl Default for Census {
    fn default() -> Self {
        Self([0.0; BUCKETS])
    }
}

impl Census {
    pub(super) fn record(&mut self, weight: u64, edges: u64) {
        let octave = (weight | 8).ilog2() - 3;
        self.0[8 * octave as usize + (weight >> octave) as usize] += 0.5 / edges as f64;
    }

    pub(super) fn absorb(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(sum, part)| *sum += part);
    }

    /// The least width that would let `tolerated` of these components exist at a time, given that
    /// the census ran for `attempts_per_edge`.
    pub(super) fn width_for(&self, tolerated: f64, attempts_per_edge: f64) -> u64 {
        let mut tail = 0.0;
        let excessive = (0..BUCKETS).rev().find(|&bucket| {
            tail += self.0[bucket];
            tail > tolerated * attempts_per_edge
        });
        excessive.map_or(1, |bucket| lowest_weight(bucket as u64 + 1))
    }
}

fn lowest_weight(bucket: u64) -> u64 {
    if bucket < 16 { bucket } else { (8 + bucket % 8) << (bucket / 8 - 1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_width_lies_just_above_a_frequent_weight() {
        for weight in (0..2000).chain([1 << 33]) {
            let mut census = Census::default();
            census.record(weight, 1);
            let width = census.width_for(0.1, 1.0);
            assert!(weight < width && width <= weight + weight / 8 + 1, "{weight}: {width}");
            assert_eq!(census.width_for(0.6, 1.0), 1);
        }
    }
}
