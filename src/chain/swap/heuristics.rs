//! The published ways to keep the chain connected, for comparison and for the gengraph options.
//!
//! A policy that lets the graph decide how long its next window is, and stops at a count of
//! successes, is not a symmetric move; its guarantee is *approximate*, whatever its paper says.
//!
//! Papers: Gkantsidis, Mihail and Zegura, ALENEX 2003, section 4; Viger and Latapy 2016, sections
//! 2 to 4.

use std::f64::consts::E;

use super::isolation::Measure;
use super::schedule::WARM_UP_SHARE;
use super::switcher::{Switcher, Tuning};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::names::names;
use crate::base::report::Guarantee;
use crate::chain::length::Quota;
use crate::chain::run::Account;

/// How the chain keeps its graph connected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Heuristic {
    /// Isolation tests and windows, tuned in a warm-up and then frozen. Asymptotic; the fastest.
    #[default]
    Tuned,
    /// A connectivity test after every swap. Asymptotic.
    Naive,
    /// A window of T attempts, then T + 1 after a success and T / 2 after a failure. Approximate.
    Gkantsidis,
    /// Heuristic 2 of Viger and Latapy: T grows and shrinks by fixed factors. Approximate.
    Geometric,
    /// The cheapest T, found by trial before every window. Approximate, and very slow by design.
    Optimal,
    /// Figure 5 of Viger and Latapy: one long run with isolation tests, begun again with twice the
    /// width until it ends connected. Asymptotic.
    Doubling,
}

names!(Heuristic for "heuristic" {
    Tuned = "tuned": "Isolation tests and windows, tuned and then frozen; the fastest",
    Naive = "naive": "A connectivity test after every swap",
    Gkantsidis = "gkantsidis": "Window T + 1 or T / 2 (approximate)",
    Geometric = "geometric": "Window scaled by fixed factors (approximate)",
    Optimal = "optimal": "Window found by trial (approximate, very slow)",
    Doubling = "doubling": "One long run; the isolation width doubles until it ends connected",
});

impl Heuristic {
    /// What a sample shuffled this way can be trusted for.
    pub fn guarantee(self) -> Guarantee {
        match self {
            Self::Tuned | Self::Naive | Self::Doubling => Guarantee::Asymptotic,
            Self::Gkantsidis | Self::Geometric | Self::Optimal => Guarantee::Approximate,
        }
    }

    /// Shuffles a graph. Unless that is to be kept `connected`, this must be the tuned heuristic.
    pub(crate) fn shuffle(
        self,
        chain: &mut Switcher,
        connected: bool,
        quota: Quota,
        control: &mut Control,
    ) -> Result<(Tuning, Account)> {
        let policy: &mut dyn Policy = match self {
            Self::Tuned => return chain.shuffle(connected, quota, control),
            Self::Naive => &mut Naive,
            Self::Gkantsidis => &mut Gkantsidis(1),
            Self::Geometric => &mut Geometric(1.0),
            Self::Optimal => &mut Optimal,
            Self::Doubling => &mut Doubling,
        };
        chain.goal.1 = quota.swaps;
        chain.checkpoint(control)?;
        let windows = policy.run(chain, &quota, control)?.max(1);
        let mut account =
            Account { windows, window: chain.totals.tried.trials / windows, ..chain.account() };
        if account.trials as f64 >= quota.cap.floor() {
            account.shortfall = (quota.swaps as u64).saturating_sub(account.accepted);
        }
        Ok((chain.tuning, account))
    }
}

trait Policy {
    /// Takes a chain from a connected checkpoint to a connected graph. Returns its windows.
    fn run(&mut self, chain: &mut Switcher, quota: &Quota, control: &mut Control) -> Result<u64>;
}

/// Calls `attempt` for a fifth of the quota, then for as many attempts as the rest is likely to
/// need at the rate of success seen so far.
fn run_fixed_length(
    chain: &mut Switcher,
    quota: &Quota,
    mut attempt: impl FnMut(&mut Switcher, u64) -> Result<()>,
) -> Result<()> {
    let half_pilot = (quota.attempts_at(1.0, 1.0) * WARM_UP_SHARE / 2.0) as u64;
    // The first half only serves to forget the start.
    attempt(chain, half_pilot)?;
    let swaps_before = chain.totals.surviving;
    attempt(chain, half_pilot)?;
    let success_rate = (chain.totals.surviving - swaps_before + 1) as f64 / (half_pilot + 1) as f64;
    attempt(chain, quota.attempts_at(success_rate, 1.0).ceil() as u64 - 2 * half_pilot)
}

struct Naive;

impl Policy for Naive {
    fn run(&mut self, chain: &mut Switcher, quota: &Quota, control: &mut Control) -> Result<u64> {
        run_fixed_length(chain, quota, |chain, attempts| {
            for _ in 0..attempts {
                if chain.attempt(1, control)?.accepted == 0 {
                    continue;
                }
                if chain.test_connectivity(control)? {
                    chain.checkpoint(control)?;
                } else {
                    chain.roll_back(control)?;
                }
            }
            Ok(())
        })?;
        Ok(chain.totals.tried.trials)
    }
}

struct Doubling;

impl Policy for Doubling {
    fn run(&mut self, chain: &mut Switcher, quota: &Quota, control: &mut Control) -> Result<u64> {
        let mut runs = 0;
        loop {
            // Beyond half the vertices the test decides connectivity, so this ends.
            let width = Measure::Vertices.decisive_width(&chain.layout).min(1 << runs);
            chain.set_width(Measure::Vertices, width)?;
            runs += 1;
            run_fixed_length(chain, quota, |chain, attempts| {
                chain.attempt(attempts, control).map(drop)
            })?;
            if chain.test_connectivity(control)? {
                return Ok(runs);
            }
            chain.roll_back(control)?;
        }
    }
}

/// A policy that chooses each window afresh, with no isolation test.
trait WindowRule {
    /// The next window; more than `longest` is of no use.
    fn window(&mut self, chain: &mut Switcher, longest: u64, control: &mut Control) -> Result<u64>;

    fn observe(&mut self, _connected: bool, _edge_count: u64) {}
}

impl<Rule: WindowRule> Policy for Rule {
    fn run(&mut self, chain: &mut Switcher, quota: &Quota, control: &mut Control) -> Result<u64> {
        let mut windows = 0;
        loop {
            let tried = chain.totals.tried;
            let success_rate = (tried.accepted + 1) as f64 / (tried.trials + 1) as f64;
            let missing = (quota.swaps - chain.totals.surviving as f64) / success_rate;
            let done = tried.trials as f64;
            let wanted = missing.max(quota.floor - done).min(quota.cap - done);
            if wanted <= 0.0 {
                return Ok(windows);
            }
            let longest = wanted.ceil() as u64;
            let window = self.window(chain, longest, control)?.min(longest);
            let connected = chain.window(window, 1, control)?;
            self.observe(connected, chain.edge_count());
            windows += 1;
        }
    }
}

struct Gkantsidis(u64);

impl WindowRule for Gkantsidis {
    fn window(&mut self, _: &mut Switcher, _: u64, _: &mut Control) -> Result<u64> {
        Ok(self.0)
    }

    fn observe(&mut self, connected: bool, _: u64) {
        self.0 = if connected { self.0 + 1 } else { self.0.div_ceil(2) };
    }
}

/// Ten times the cost of a connectivity test over that of an attempt.
fn window_limit(edge_count: u64) -> u64 {
    10 * edge_count
}

struct Geometric(f64);

impl WindowRule for Geometric {
    fn window(&mut self, _: &mut Switcher, _: u64, _: &mut Control) -> Result<u64> {
        Ok(self.0.round() as u64)
    }

    /// q⁺ / q⁻ = e - 1, which settles where one window in e succeeds, and √(q⁺ q⁻) = 0.1.
    fn observe(&mut self, connected: bool, edge_count: u64) {
        let tilt = (E - 1.0).sqrt();
        let factor = if connected { 1.0 + 0.1 * tilt } else { 1.0 - 0.1 / tilt };
        self.0 = (self.0 * factor).clamp(1.0, window_limit(edge_count) as f64);
    }
}

struct Optimal;

impl WindowRule for Optimal {
    /// Tries ever longer windows from the current graph. As in the paper, trials cost nothing.
    fn window(&mut self, chain: &mut Switcher, longest: u64, control: &mut Control) -> Result<u64> {
        const TRIALS: u32 = 24;
        let (totals, edge_count) = (chain.totals, chain.edge_count());
        chain.checkpoint(control)?;
        let (mut best, mut best_yield) = (1, 0.0);
        let mut window = 1;
        while window <= longest.min(window_limit(edge_count)) {
            let (mut kept, mut connected) = (0, 0);
            for _ in 0..TRIALS {
                let swaps = chain.attempt(window, control)?.accepted;
                if chain.test_connectivity(control)? {
                    (kept, connected) = (kept + swaps, connected + 1);
                }
                chain.roll_back(control)?;
            }
            let swaps_per_cost = kept as f64 / (window + edge_count) as f64;
            if swaps_per_cost >= best_yield {
                (best, best_yield) = (window, swaps_per_cost);
            }
            if connected <= 1 {
                break;
            }
            window += window.div_ceil(2);
        }
        chain.totals = totals;
        Ok(best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_window_rules_are_the_published_ones() {
        let mut additive = Gkantsidis(1);
        let trace = [true, true, true, true, false, false, false, false].map(|connected| {
            additive.observe(connected, 50);
            additive.0
        });
        assert_eq!(trace, [2, 3, 4, 5, 3, 2, 1, 1]);

        let [up, down] = [true, false].map(|connected| {
            let mut geometric = Geometric(100.0);
            geometric.observe(connected, 50);
            (geometric.0 / 100.0 - 1.0).abs()
        });
        assert!((up / down - (E - 1.0)).abs() < 1e-9 && (up * down - 0.01).abs() < 1e-9);
        let mut geometric = Geometric(499.0);
        geometric.observe(true, 50);
        assert_eq!(geometric.0, 500.0);
    }
}
