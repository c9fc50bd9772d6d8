//! The count of what became of attempts.

/// How a run of attempts ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Attempts {
    pub(crate) attempts: u64,
    pub(crate) swaps: u64,
    /// Swaps that kept the graph simple, but failed the isolation test.
    pub(crate) isolated: u64,
}

impl std::ops::AddAssign for Attempts {
    fn add_assign(&mut self, other: Self) {
        self.attempts += other.attempts;
        self.swaps += other.swaps;
        self.isolated += other.isolated;
    }
}
