//! The residual degrees, kept in falling order at constant cost per change.

use super::buffer;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::degrees::DegreeClass;

/// A falling sequence d₁ ≥ d₂ ≥ …, stored as its cumulative histogram and its first few terms.
#[derive(Clone, Default)]
pub(super) struct Histogram {
    /// `at_least[d]` vertices have a degree of `d` or more, for `d` from 1.
    at_least: Vec<u32>,
    /// `top[k]` is dₖ, for `k` from 1 to one past the last with dₖ ≥ k. Slot 0 takes other writes.
    top: Vec<u32>,
    /// The last `k` with dₖ ≥ k: the side of the Durfee square, at most √(2m).
    side: u32,
}

impl Histogram {
    /// `classes` holds positive degrees, falling.
    pub(super) fn restart(&mut self, classes: &[DegreeClass], control: &mut Control) -> Result<()> {
        let len = classes.first().map_or(0, |class| class.degree as usize) + 2;
        let mut remaining = classes.iter().map(|class| class.count).sum::<u32>();
        buffer::clear(&mut self.at_least, len)?;
        for class in classes.iter().rev() {
            buffer::grow(&mut self.at_least, class.degree as usize + 1, control, |_| remaining)?;
            remaining -= class.count;
        }
        self.at_least.resize(len, 0);

        self.side = (1..).take_while(|&k| self.at_least(k) >= k).count() as u32;
        let len = self.side as usize + 2;
        let falling = classes
            .iter()
            .flat_map(|class| std::iter::repeat_n(class.degree, class.count as usize));
        buffer::clear(&mut self.top, len)?;
        self.top.extend(std::iter::once(0).chain(falling).take(len));
        self.top.resize(len, 0);
        Ok(())
    }

    #[inline(always)]
    pub(super) fn at_least(&self, degree: u32) -> u32 {
        self.at_least[degree as usize]
    }

    /// dₖ, for `k` from 1 to `side() + 1`.
    #[inline(always)]
    pub(super) fn degree(&self, k: u32) -> u32 {
        self.top[k as usize]
    }

    /// Only the Erdős–Gallai inequalities up to this one can fail.
    #[inline(always)]
    pub(super) fn side(&self) -> u32 {
        self.side
    }

    /// Lowers the last vertex of this degree by one, which keeps the order. Returns its `k`.
    #[inline(always)]
    pub(super) fn decrement(&mut self, degree: u32) -> u32 {
        let k = self.at_least(degree);
        self.at_least[degree as usize] = k - 1;
        let slot = std::hint::select_unpredictable((k as usize) < self.top.len(), k, 0);
        self.top[slot as usize] = degree - 1;
        if k == degree {
            self.side -= 1;
        }
        k
    }

    /// The slack of inequality `k` less that of inequality `k - 1`, for `k` from 1 to `side()`.
    ///
    /// The slack is k(k - 1) + Σ_{i > k} min(k, dᵢ) - Σ_{i ≤ k} dᵢ. While dₖ ≥ k, the first two
    /// terms add up to Σ_{i ≤ k} (at_least(i) - 1).
    #[inline(always)]
    pub(super) fn slack_change(&self, k: u32) -> i64 {
        i64::from(self.at_least(k)) - i64::from(self.degree(k)) - 1
    }
}
