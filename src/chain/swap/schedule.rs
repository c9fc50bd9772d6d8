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
use super::chain::Chain;
use super::isolation::Measure;
use super::kernel::Tally;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::report::Report;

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
/// The floor: a graph gets at least the attempts of one with this many edges.
pub(crate) const FLOOR_EDGES: f64 = 100.0;
/// The cap, in attempts for each swap an edge: this many for every edge or, if that is more, one
/// for every pair of edges up to a limit. A nearly rigid graph has a few valid swaps among m² pairs.
const CAP_PER_EDGE: f64 = 100.0;
const CAP_PAIRS: f64 = 2e7;

pub(super) const NEARLY_RIGID: &str = "the graph is nearly rigid";

/// How much shuffling is wanted, for each edge.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Length {
    /// The expected number of swaps that survive.
    Swaps(f64),
    /// The number of attempts, whatever becomes of them.
    Attempts(f64),
}

pub(crate) fn check_swaps_per_edge(value: f64) -> Result<()> {
    if (0.0..=1e9).contains(&value) {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!("swaps per edge must be from 0 to 1e9, not {value}")))
}

/// A [`Length`] for one graph, with its floor and cap in attempts.
#[derive(Clone, Copy, Debug)]
pub(super) struct Effort {
    counts_swaps: bool,
    pub(super) target: f64,
    pub(super) floor: f64,
    pub(super) cap: f64,
}

impl Effort {
    pub(super) fn new(length: Length, edge_count: u64) -> Self {
        let (Length::Swaps(per_edge) | Length::Attempts(per_edge)) = length;
        let edges = edge_count as f64;
        Self {
            counts_swaps: matches!(length, Length::Swaps(_)),
            target: per_edge * edges,
            floor: per_edge * FLOOR_EDGES,
            cap: per_edge
                * (CAP_PER_EDGE * edges.max(FLOOR_EDGES)).max((edges * edges).min(CAP_PAIRS)),
        }
    }

    /// The attempts to make in all, if this share of them succeeds.
    pub(super) fn attempts_at(&self, success_rate: f64) -> f64 {
        let wanted = if self.counts_swaps { self.target / success_rate } else { self.target };
        wanted.min(self.cap).max(self.floor)
    }

    pub(super) fn report_shortfall(&self, chain: &Chain, cause: Option<&str>, report: &mut Report) {
        let (made, wanted) = (chain.totals.surviving, self.target as u64);
        let shortfall = if cause.is_some() { wanted.saturating_sub(made) } else { 0 };
        report.set("shortfall", shortfall);
        if let Some(cause) = cause.filter(|_| shortfall > 0) {
            let attempts = chain.totals.tried.attempts;
            report.warn(&format!(
                "{cause}: {made} of the {wanted} swaps wanted survive from {attempts} attempts"
            ));
        }
    }
}

/// The frozen parameters of a run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    connected: bool,
    /// Attempts that are still to be made.
    pub(crate) attempts: u64,
    /// The share of attempts that succeeded at the end of the warm-up.
    pub(crate) success_rate: f64,
    capped: bool,
}

impl Chain {
    /// Warms up and runs, and adds the figures to `report`.
    pub(crate) fn shuffle(
        &mut self,
        connected: bool,
        length: Length,
        report: &mut Report,
        control: &mut Control,
    ) -> Result<()> {
        let schedule = self.tune(connected, length, control)?;
        let warm_up_swaps = self.totals.surviving;
        let (windows, window) = self.advance(&schedule, schedule.attempts, control)?;
        self.describe(window, windows, report);
        report.set("warm_up_swaps", warm_up_swaps);
        let rolled_back = (self.totals.rollbacks > 0).then_some("windows kept ending disconnected");
        let cause = rolled_back.or(schedule.capped.then_some(NEARLY_RIGID));
        Effort::new(length, self.edge_count()).report_shortfall(self, cause, report);
        Ok(())
    }

    pub(super) fn describe(&self, window: u64, windows: u64, report: &mut Report) {
        let totals = &self.totals;
        let tests = totals.passed_tests + totals.failed_tests;
        report.set("attempts", totals.tried.attempts);
        report.set("surviving_swaps", totals.surviving);
        report.set("connectivity_tests", tests);
        report.set("failed_connectivity_tests", totals.failed_tests);
        report.set("rollbacks", totals.rollbacks);
        report.set("isolation_width", self.isolation.width());
        report.set("window", window);
        report.set("windows", windows);
        let cost = totals.tried.attempts as f64
            + tests as f64 * self.edge_count() as f64
            + totals.isolation_cost;
        report.set("unit_cost", cost / totals.surviving.max(1) as f64);
    }

    /// The warm-up: makes the first fifth of `length`, leaves the graph connected if it must be,
    /// and freezes the isolation width.
    pub(crate) fn tune(
        &mut self,
        connected: bool,
        length: Length,
        control: &mut Control,
    ) -> Result<Schedule> {
        let edges = self.edge_count() as f64;
        let effort = Effort::new(length, self.edge_count());
        self.goal.1 = effort.target;

        let mut width = WidthSearch::new(self, connected);
        let (mut success_rate, mut recent) = (1.0, Tally::default());
        // Tiny graphs need no width, and are better served by fewer and longer rounds.
        let rounds = if self.edge_count() <= TINY_EDGE_COUNT { 2 } else { WARM_UP_ROUNDS };
        // With more leaves than spare half-edges, two tests could pass by luck; more cost little
        // there, beside the isolation searches.
        let vertices = u64::from(self.layout.vertex_count());
        let fragile = 2 * vertices > self.layout.boundary(2).0.into();
        for round in 0..rounds {
            self.set_width(Measure::Excess, width.current)?;
            let attempts = effort.attempts_at(success_rate) * WARM_UP_SHARE / f64::from(rounds);
            let tally = self.attempt(attempts as u64, control)?;
            // The first half only serves to forget the start.
            let settled = round >= rounds / 2;
            if round <= rounds / 2 {
                recent = Tally::default();
            }
            recent += tally;
            success_rate = (recent.swaps + 1) as f64 / (recent.attempts + 1) as f64;
            let census = std::mem::take(&mut self.isolation.census);
            width.observe(&census, tally.attempts as f64 / edges, settled);
            if connected && (round + 1 == rounds / 2 || round + 1 == rounds || (fragile && settled))
            {
                self.widen_until_connected(&mut width, tally.attempts, control)?;
            }
        }
        self.set_width(Measure::Excess, width.frozen(recent.attempts as f64 / edges))?;

        let total = effort.attempts_at(success_rate);
        let capped = total >= effort.cap;
        let done = if effort.counts_swaps && !capped {
            self.totals.surviving as f64 / success_rate
        } else {
            self.totals.tried.attempts as f64
        };
        let remaining = (total - done).max(total * (1.0 - WARM_UP_SHARE));
        self.goal.1 = self.totals.surviving as f64 + remaining * success_rate;
        Ok(Schedule { connected, attempts: remaining.ceil() as u64, success_rate, capped })
    }

    /// The census is blind to components that are all heavier than the width, such as the stars of
    /// a sequence with hubs and leaves only. A failed test shows them, and the width then doubles
    /// until the graph stays connected. At the decisive width it must, so this ends.
    fn widen_until_connected(
        &mut self,
        width: &mut WidthSearch,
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

    /// Takes the isolation width that another chain on the same degrees has frozen.
    pub(crate) fn adopt_width(&mut self, tuned: &Self) -> Result<()> {
        self.set_width(Measure::Excess, tuned.isolation.width())
    }

    /// Makes about `attempts` attempts under a frozen schedule, in windows of equal length.
    /// Returns their number and that length.
    pub(crate) fn advance(
        &mut self,
        schedule: &Schedule,
        attempts: u64,
        control: &mut Control,
    ) -> Result<(u64, u64)> {
        if !schedule.connected {
            self.attempt(attempts, control)?;
            return Ok((1, attempts));
        }
        let longest =
            WINDOW_PER_EDGE * (self.edge_count() as f64).max(FLOOR_EDGES) / schedule.success_rate;
        let windows = (attempts as f64 / longest).ceil() as u64;
        let window = attempts.div_ceil(windows.max(1));
        for _ in 0..windows {
            self.window(window, LEGS, control)?;
        }
        Ok((windows, window))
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
struct WidthSearch {
    current: u64,
    /// The width that decides connectivity; more is of no use.
    decisive: u64,
    /// Narrower widths have been seen to fail.
    floor: u64,
    fixed: bool,
    still_growing: bool,
    pooled: Census,
}

impl WidthSearch {
    fn new(chain: &Chain, connected: bool) -> Self {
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
