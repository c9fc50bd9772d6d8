//! The least residual degree that a candidate may have.
//!
//! Take the slacks of the Erdős–Gallai inequalities once the taken vertex has given up its stub;
//! each is at least -1. Lowering the `j`-th vertex, the last of degree `d`, then adds
//! `[j ≤ k] - [d ≤ k]` to slack `k`. So a slack of -1 admits only degrees above dₖ₊₁, and a slack of
//! 0 admits those and the degrees above `k`. The first -1, or else the last 0, asks the most.
//!
//! An edge lowers no slack by more than 2, so one scan that finds them all large clears many edges.
//! Where scans would come too often, a tree keeps the slacks instead.

use super::histogram::Histogram;
use super::slack_tree::{Binding, SlackTree};
use crate::base::error::Result;

/// Scans may read this many inequalities per edge; beyond that the tree is cheaper.
const SCAN_ALLOWANCE: u64 = 24;
/// The tree is kept for this many edges per inequality, which pays for building it.
const TREE_LEASE: u64 = 8;

#[derive(Clone)]
pub(super) struct Threshold {
    scan_allowance: u64,
    edges_until_scan: u64,
    /// Whether the tree is current. If not, no slack can bind before the next scan.
    tracking: bool,
    tree: SlackTree,
}

impl Default for Threshold {
    fn default() -> Self {
        Self::with_scan_allowance(SCAN_ALLOWANCE)
    }
}

impl Threshold {
    /// The allowance affects only the speed.
    pub(super) fn with_scan_allowance(scan_allowance: u64) -> Self {
        Self { scan_allowance, edges_until_scan: 0, tracking: false, tree: SlackTree::default() }
    }

    pub(super) fn restart(&mut self, histogram: &Histogram) -> Result<()> {
        (self.edges_until_scan, self.tracking) = (0, false);
        self.tree.restart(histogram)
    }

    /// Takes note that `at_least(k)` or dₖ has changed.
    #[inline(always)]
    pub(super) fn refresh(&mut self, histogram: &Histogram, k: u32) {
        if self.tracking {
            self.tree.refresh(histogram, k);
        }
    }

    /// The threshold, if there is one. To be asked once per edge, between its two decrements.
    #[inline(always)]
    pub(super) fn next(&mut self, histogram: &Histogram) -> Option<u32> {
        let binding = if self.edges_until_scan == 0 {
            self.scan(histogram)
        } else {
            self.edges_until_scan -= 1;
            if self.tracking { self.tree.binding() } else { Binding::None }
        };
        match binding {
            Binding::None => None,
            Binding::Tight(k) => Some(histogram.degree(k + 1).min(k) + 1),
            Binding::Short(k) => Some(histogram.degree(k + 1) + 1),
        }
    }

    /// Reads every slack, and plans the edges up to the next scan.
    fn scan(&mut self, histogram: &Histogram) -> Binding {
        let (mut slack, mut least, mut first_least, mut last_least) = (0, i64::MAX, 0, 0);
        for k in 1..histogram.side() + 1 {
            slack += histogram.slack_change(k);
            first_least = if slack < least { k } else { first_least };
            last_least = if slack <= least { k } else { last_least };
            least = least.min(slack);
        }
        let side = u64::from(histogram.side());
        let cleared_edges = (least - 1).max(0) as u64 / 2;
        self.tracking = side > self.scan_allowance.saturating_mul(cleared_edges + 1);
        self.edges_until_scan = if self.tracking { TREE_LEASE * side } else { cleared_edges };
        if self.tracking {
            self.tree.rebuild(histogram);
        }
        match least {
            1.. => Binding::None,
            0 => Binding::Tight(last_least),
            _ => Binding::Short(first_least),
        }
    }
}
