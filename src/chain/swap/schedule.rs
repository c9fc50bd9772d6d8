//! Tune, freeze, run: how long the chain goes, and when it looks at connectivity.
//!
//! A warm-up, a fifth of the work at most, finds the isolation width K and the share of attempts
//! that succeed. Then K, the window T and the number of windows are fixed, in attempts and never in
//! successes, so nothing that follows favours one graph over another.
//!
//! A window makes T attempts and tests connectivity. If the test fails it makes T more, up to
//! [`LEGS`] times, and only then goes back to where it began; it counts either way. Read backwards,
//! a path from one connected graph to another through disconnected ones is a window of the same
//! probability. So a window is a symmetric move, and its stationary law is uniform.

use super::census::Census;
use super::isolation::Measure;
use super::switcher::{Switcher, Tuning};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::length::{FLOOR_EDGES, Quota};
use crate::chain::run::{Account, Chain};
use crate::graph::Edge;

/// How often a window tries to end connected.
pub(super) const LEGS: u32 = 8;
pub(super) const WARM_UP_SHARE: f64 = 0.2;
const WARM_UP_ROUNDS: u32 = 16;
/// After a failed test in the warm-up, a width must pass this many in a row.
const PROBATION: u32 = 4;
const FIRST_WIDTH: u64 = 16;
/// Up to here the isolation test is simply made wide enough to decide connectivity.
const TINY_EDGE_COUNT: u64 = 64;
/// The mean number of components that may slip past the isolation test at a time.
const TOLERATED_COMPONENTS: f64 = 0.04;
/// Windows are cut to about this many attempts an edge; the test after each then costs little.
const WINDOW_PER_EDGE: f64 = 3.0;
/// The same for trades, for each vertex.
const WINDOW_PER_VERTEX: f64 = 4.0;

impl Chain for Switcher {
    /// In windows of equal length, if the graph is kept connected.
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        self.goal.0 += std::mem::take(&mut self.totals).surviving;
        let Tuning { connected, success_rate, repairs, .. } = self.tuning;
        if self.goal.1.is_infinite() {
            self.goal.1 = trials as f64 * success_rate;
        }
        if !connected || repairs {
            self.attempt(trials, control)?;
            if connected && !self.test_connectivity(control)? {
                self.reconnect(control)?;
            }
            return Ok(Account { windows: 1, window: trials, ..self.account() });
        }
        let longest = match self.trader {
            Some(_) => WINDOW_PER_VERTEX * f64::from(self.layout.vertex_count()),
            None => WINDOW_PER_EDGE * (self.edge_count() as f64).max(FLOOR_EDGES) / success_rate,
        };
        let windows = (trials as f64 / longest).ceil() as u64;
        let window = trials.div_ceil(windows.max(1));
        for _ in 0..windows {
            self.window(window, LEGS, control)?;
        }
        let shortfall = (self.totals.tried.rollbacks as f64 * window as f64 * success_rate) as u64;
        Ok(Account { windows, window, shortfall, ..self.account() })
    }

    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        self.final_edges(control)
    }
}

impl Switcher {
    /// Warms up and runs.
    pub(super) fn shuffle(
        &mut self,
        connected: bool,
        quota: Quota,
        control: &mut Control,
    ) -> Result<(Tuning, Account)> {
        let (tuning, remaining) = self.tune(connected, quota, control)?;
        let warm_up = Account { warm_up: self.totals.surviving, ..self.account() };
        self.goal.1 = warm_up.accepted as f64 + remaining as f64 * tuning.success_rate;
        let mut account = warm_up + self.advance(remaining, control)?;
        if quota.is_capped(tuning.success_rate) {
            account.shortfall = (quota.swaps as u64).saturating_sub(account.accepted);
        }
        Ok((tuning, account))
    }

    /// The warm-up: makes the first fifth of `quota`, leaves the graph connected if it must be,
    /// and freezes the isolation width. Also returns the attempts that are still to be made.
    pub(crate) fn tune(
        &mut self,
        connected: bool,
        quota: Quota,
        control: &mut Control,
    ) -> Result<(Tuning, u64)> {
        let edges = self.edge_count() as f64;
        self.goal = (0, quota.attempts_at(1.0, 1.0));

        let mut width = WidthFinder::new(self, connected);
        let (mut success_rate, mut unbroken_share, mut recent) = (1.0, 1.0, Account::default());
        // Tiny graphs need no width, and are better served by fewer and longer rounds.
        let rounds = if self.edge_count() <= TINY_EDGE_COUNT { 2 } else { WARM_UP_ROUNDS };
        // With more leaves than spare half-edges, two tests could pass by luck; more cost little
        // there, beside the isolation searches.
        let vertices = u64::from(self.layout.vertex_count());
        let fragile = 2 * vertices > self.layout.boundary(2).0.into();
        for round in 0..rounds {
            self.set_width(Measure::Excess, width.current)?;
            let attempts =
                quota.attempts_at(success_rate, unbroken_share) * WARM_UP_SHARE / f64::from(rounds);
            let made = self.attempt(attempts as u64, control)?;
            // The first half only serves to forget the start.
            let settled = round >= rounds / 2;
            if round <= rounds / 2 {
                recent = Account::default();
            }
            recent += made;
            success_rate = (recent.accepted + 1) as f64 / (recent.trials + 1) as f64;
            unbroken_share =
                (recent.accepted + 1) as f64 / (recent.accepted + recent.isolated + 1) as f64;
            let census = std::mem::take(&mut self.isolation.census);
            width.observe(&census, made.trials as f64 / edges, settled);
            if connected && (round + 1 == rounds / 2 || round + 1 == rounds || (fragile && settled))
            {
                self.widen_until_connected(&mut width, made.trials, control)?;
            }
        }
        self.set_width(Measure::Excess, width.frozen(recent.trials as f64 / edges))?;

        let total = quota.attempts_at(success_rate, unbroken_share);
        let for_swaps = (quota.swaps - self.totals.surviving as f64) / success_rate;
        let for_bounds = Quota { swaps: 0.0, ..quota }.attempts_at(1.0, unbroken_share)
            - self.totals.tried.trials as f64;
        let for_swaps = for_swaps.min(quota.cap - self.totals.tried.trials as f64);
        let remaining = for_swaps.max(for_bounds).max(total * (1.0 - WARM_UP_SHARE));
        let width = self.isolation.width();
        self.tuning = Tuning { connected, width, success_rate, unbroken_share, repairs: false };
        Ok((self.tuning, remaining.ceil() as u64))
    }

    /// The census is blind to components that are all heavier than the width, such as the stars of
    /// a sequence with hubs and leaves only. A failed test shows them, and the width then doubles
    /// until the graph stays connected. At the decisive width it must, so this ends.
    fn widen_until_connected(
        &mut self,
        width: &mut WidthFinder,
        attempts: u64,
        control: &mut Control,
    ) -> Result<()> {
        let mut probation = 0;
        loop {
            if !self.test_connectivity(control)? {
                self.reconnect(control)?;
                self.set_width(Measure::Excess, width.double(self.isolation.width()))?;
                probation = PROBATION;
            }
            if probation == 0 {
                self.isolation.census = Census::default();
                return Ok(());
            }
            probation -= 1;
            self.attempt(attempts, control)?;
        }
    }

    /// One symmetric move from a connected graph to a connected graph. Returns whether it held.
    pub(super) fn window(
        &mut self,
        attempts: u64,
        legs: u32,
        control: &mut Control,
    ) -> Result<bool> {
        self.checkpoint(control)?;
        for _ in 0..legs {
            self.attempt(attempts, control)?;
            if self.test_connectivity(control)? {
                return Ok(true);
            }
        }
        self.roll_back(control)?;
        Ok(false)
    }
}

/// Follows the census during the warm-up. The width stays well above what is needed, since the
/// census sees nothing beyond it.
struct WidthFinder {
    current: u64,
    /// The width that decides connectivity; more is of no use.
    decisive: u64,
    /// Narrower widths have been seen to fail.
    floor: u64,
    fixed: bool,
    still_growing: bool,
    pooled: Census,
}

impl WidthFinder {
    fn new(chain: &Switcher, connected: bool) -> Self {
        let decisive = if connected { Measure::Excess.decisive_width(&chain.layout) } else { 0 };
        let fixed = !connected || chain.edge_count() <= TINY_EDGE_COUNT;
        let current = if fixed { decisive } else { FIRST_WIDTH.min(decisive) };
        Self { current, decisive, floor: 0, fixed, still_growing: false, pooled: Census::default() }
    }

    fn observe(&mut self, census: &Census, attempts_per_edge: f64, settled: bool) {
        if self.fixed {
            return;
        }
        if settled {
            self.pooled.absorb(census);
        }
        let needed = census.width_for(TOLERATED_COMPONENTS, attempts_per_edge);
        self.still_growing = 4 * needed > 3 * self.current;
        let next = if self.still_growing {
            2 * self.current
        } else {
            (needed * 3 / 2).max(self.current * 7 / 8).max(FIRST_WIDTH)
        };
        self.current = next.max(self.floor).min(self.decisive);
    }

    fn double(&mut self, failed: u64) -> u64 {
        self.floor = (2 * failed).min(self.decisive);
        self.current = self.current.max(self.floor);
        self.floor
    }

    fn frozen(&self, attempts_per_edge: f64) -> u64 {
        if self.fixed {
            return self.current;
        }
        let needed = self.pooled.width_for(TOLERATED_COMPONENTS, attempts_per_edge);
        // A few units more cost nothing, and cover what a short census happened to miss.
        let width = (needed + needed / 8 + 6).max(self.floor);
        width.max(if self.still_growing { self.current * 3 / 4 } else { 0 }).min(self.decisive)
    }
}
