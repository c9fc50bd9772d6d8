//! The Erdős–Gallai slacks of a changing sequence, at logarithmic cost per change.

use std::hint::select_unpredictable;

use super::buffer;
use super::histogram::Histogram;
use crate::base::error::Result;

/// The inequality that restricts the next choice most.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    /// Every slack is positive.
    None,
    /// No slack is negative, and this is the last that is 0.
    Tight(u32),
    /// This is the first slack that is -1.
    Short(u32),
}

/// A span of slack changes.
#[derive(Clone, Copy, Default)]
struct Span {
    sum: i64,
    /// The least sum of a nonempty prefix.
    least: i64,
}

impl Span {
    /// The span of inequality `k` alone. Those that cannot fail get a slack that never binds.
    #[inline(always)]
    fn single(histogram: &Histogram, k: u32) -> Self {
        let change = if k <= histogram.side() { histogram.slack_change(k) } else { 2 };
        Self { sum: change, least: change }
    }

    #[inline(always)]
    fn then(self, next: Self) -> Self {
        Self { sum: self.sum + next.sum, least: self.least.min(self.sum + next.least) }
    }
}

/// A binary tree of runs: node 1 is the root, and node `i` joins nodes `2i` and `2i + 1`.
#[derive(Clone, Default)]
pub(super) struct SlackTree {
    nodes: Vec<Span>,
    leaf_count: usize,
}

impl SlackTree {
    /// Makes room for every later state of `histogram`.
    pub(super) fn restart(&mut self, histogram: &Histogram) -> Result<()> {
        buffer::clear(&mut self.nodes, 2 * (histogram.side() as usize).next_power_of_two())
    }

    pub(super) fn rebuild(&mut self, histogram: &Histogram) {
        self.leaf_count = (histogram.side() as usize).next_power_of_two();
        self.nodes.resize(self.leaf_count, Span::default());
        self.nodes.extend((1..=self.leaf_count as u32).map(|k| Span::single(histogram, k)));
        for node in (1..self.leaf_count).rev() {
            self.nodes[node] = self.nodes[2 * node].then(self.nodes[2 * node + 1]);
        }
    }

    /// Reads the slack change of inequality `k` again.
    #[inline(always)]
    pub(super) fn refresh(&mut self, histogram: &Histogram, k: u32) {
        // The inequality just past the side may be the one that has just dropped out.
        if k > histogram.side() + 1 || k as usize > self.leaf_count {
            return;
        }
        let mut node = self.leaf_count + k as usize - 1;
        let mut span = Span::single(histogram, k);
        while node > 1 {
            self.nodes[node] = span;
            let sibling = self.nodes[node ^ 1];
            let (as_left, as_right) = (span.then(sibling), sibling.then(span));
            let least = select_unpredictable(node & 1 == 0, as_left.least, as_right.least);
            span = Span { sum: as_left.sum, least };
            node /= 2;
        }
        self.nodes[1] = span;
    }

    #[inline(always)]
    pub(super) fn binding(&self) -> Binding {
        match self.nodes[1].least {
            1.. => Binding::None,
            0 => Binding::Tight(
                self.descend(|slack, left, right| slack + left.sum + right.least <= 0),
            ),
            _ => Binding::Short(self.descend(|slack, left, _| slack + left.least >= 0)),
        }
    }

    /// The inequality reached by `go_right`, which sees the slack before a node and its two halves.
    #[inline(always)]
    fn descend(&self, go_right: impl Fn(i64, Span, Span) -> bool) -> u32 {
        let (mut node, mut slack) = (1, 0);
        while node < self.leaf_count {
            let (left, right) = (self.nodes[2 * node], self.nodes[2 * node + 1]);
            node *= 2;
            if go_right(slack, left, right) {
                node += 1;
                slack += left.sum;
            }
        }
        (node - self.leaf_count) as u32 + 1
    }
}
