//! What every chain has in common: one way to advance it, and one account of what it did.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::Edge;

/// A graph under one kind of move, with its own random stream.
pub(crate) trait Chain {
    /// Makes this many trials. Each is as likely as its undoing, and counts whatever becomes of
    /// it. After an error the chain is of no use.
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account>;

    /// The final graph. A large chain frees the rest first, to keep the peak of memory down.
    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>>;
}

/// Makes `trials` in batches of at most `batch`, and reports progress before each.
pub(super) fn in_batches(
    trials: u64,
    batch: u64,
    control: &mut Control,
    mut make: impl FnMut(u64) -> u64,
) -> Result<Account> {
    let (mut done, mut accepted) = (0, 0);
    while done < trials {
        control.report("shuffling", done as f64 / trials as f64)?;
        let count = batch.max(1).min(trials - done);
        accepted += make(count);
        done += count;
    }
    Ok(Account::of_trials(trials, accepted))
}

/// What a run did.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Account {
    pub(crate) trials: u64,
    /// Trials that changed the graph, and were not undone.
    pub(crate) accepted: u64,
    /// Those of them that were made before the parameters were frozen.
    pub(crate) warm_up: u64,
    /// Swaps that kept the graph simple, and those of them that the isolation test refused.
    pub(crate) simple: u64,
    pub(crate) isolated: u64,
    pub(crate) tests: u64,
    pub(crate) failed_tests: u64,
    pub(crate) rollbacks: u64,
    pub(crate) windows: u64,
    pub(crate) window: u64,
    pub(crate) isolation_width: u64,
    /// The work of all tests, in trials.
    pub(crate) test_cost: f64,
    /// Swaps that were wanted and not made.
    pub(crate) shortfall: u64,
}

impl Account {
    pub(crate) fn of_trials(trials: u64, accepted: u64) -> Self {
        Self { trials, accepted, ..Self::default() }
    }

    /// The share of simple swaps that left the graph in one piece, as far as was seen.
    pub(crate) fn unbroken_share(&self) -> f64 {
        (self.simple - self.isolated + 1) as f64 / (self.simple + 1) as f64
    }
}

impl std::ops::AddAssign for Account {
    fn add_assign(&mut self, other: Self) {
        self.trials += other.trials;
        self.accepted += other.accepted;
        self.warm_up += other.warm_up;
        self.simple += other.simple;
        self.isolated += other.isolated;
        self.tests += other.tests;
        self.failed_tests += other.failed_tests;
        self.rollbacks += other.rollbacks;
        self.windows += other.windows;
        self.window = self.window.max(other.window);
        self.isolation_width = self.isolation_width.max(other.isolation_width);
        self.test_cost += other.test_cost;
        self.shortfall += other.shortfall;
    }
}

impl std::ops::Add for Account {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self += other;
        self
    }
}
