//! The choices of one sample, made on degrees alone.
//!
//! Vertices are known by their *position* in the order of falling residual degree, from 0. The taken
//! vertex is the last with a stub. A chosen vertex trades places with the last of its degree and
//! so becomes the first of the degree below: within each degree, the neighbours of the taken vertex
//! come before the others, and need no mark.
//!
//! These trades make ties for the least degree depend on earlier choices. The weights stay right,
//! because whichever vertex is taken, it can choose its neighbours in a given graph in every order.

use std::ops::Range;

use super::buffer;
use super::histogram::Histogram;
use super::stub_tree::StubTree;
use super::threshold::Threshold;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::degrees::DegreeClass;
use crate::graph::Edge;

/// One edge, between positions.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    taken: u32,
    pub(super) chosen: u32,
    /// The position that the chosen vertex moves to.
    destination: u32,
    /// The residual degree of the taken vertex before this edge.
    pub(super) degree: u32,
    /// Likewise for the chosen vertex.
    pub(super) chosen_degree: u32,
}

impl Step {
    /// Moves the chosen vertex within `vertices`, and returns the taken vertex and the chosen one.
    #[inline(always)]
    pub(super) fn apply(&self, vertices: &mut [u32]) -> Edge {
        let edge = [vertices[self.taken as usize], vertices[self.chosen as usize]];
        vertices.swap(self.chosen as usize, self.destination as usize);
        edge
    }
}

#[derive(Clone, Default)]
pub(super) struct Walk {
    histogram: Histogram,
    /// The stubs of all but the taken vertex and its neighbours.
    stubs: StubTree,
    threshold: Threshold,
    /// The position of the taken vertex.
    taken: u32,
    /// The edges that it still needs, an open one included.
    needed: u32,
    /// Its residual degree when it was taken.
    least_degree: u32,
    /// The residual degrees of its neighbours.
    neighbour_degrees: Vec<u32>,
}

impl Walk {
    #[cfg(test)]
    pub(super) fn with_scan_allowance(allowance: u64) -> Self {
        Self { threshold: Threshold::with_scan_allowance(allowance), ..Self::default() }
    }

    /// `classes` holds the positive degrees of a graphical sequence, falling.
    pub(super) fn restart(&mut self, classes: &[DegreeClass], control: &mut Control) -> Result<()> {
        self.histogram.restart(classes, control)?;
        self.stubs.restart(classes, control)?;
        self.threshold.restart(&self.histogram)?;
        (self.needed, self.least_degree) = (0, 0);
        // The least positive degree never exceeds the side.
        buffer::clear(&mut self.neighbour_degrees, self.histogram.side() as usize)
    }

    /// Starts an edge, of which one must be left, and returns the stubs of its candidates.
    #[inline(always)]
    pub(super) fn open_edge(&mut self) -> Range<u32> {
        if self.needed == 0 {
            self.take_vertex();
        }
        // The taken vertex lies past the side, so its own degree is in no slack.
        self.histogram.decrement(self.needed);
        self.threshold.refresh(&self.histogram, self.needed);
        let excluded = self.threshold.next(&self.histogram).map_or(0, |low| self.stubs.below(low));
        excluded..self.stubs.total()
    }

    /// Ends the open edge at one of the stubs on offer.
    #[inline(always)]
    pub(super) fn close_edge(&mut self, stub: u32) -> Step {
        let (chosen_degree, stub) = self.stubs.find(stub);
        self.stubs.remove(chosen_degree, chosen_degree);
        self.neighbour_degrees.push(chosen_degree - 1);
        let k = self.histogram.decrement(chosen_degree);
        self.threshold.refresh(&self.histogram, chosen_degree);
        self.threshold.refresh(&self.histogram, k);
        let (degree, destination) = (self.needed, k - 1);
        self.needed -= 1;
        let chosen = destination - stub / chosen_degree;
        Step { taken: self.taken, chosen, destination, degree, chosen_degree }
    }

    #[inline(always)]
    fn take_vertex(&mut self) {
        for &degree in &self.neighbour_degrees {
            self.stubs.add(degree, degree);
        }
        self.neighbour_degrees.clear();
        self.stubs.fit(self.histogram.degree(1));

        // A turn lowers the least degree by at most 1, and the new turn pays for the search upward.
        let active_count = self.histogram.at_least(1);
        let mut degree = self.least_degree.max(2) - 1;
        while self.histogram.at_least(degree + 1) == active_count {
            degree += 1;
        }
        self.stubs.remove(degree, degree);
        (self.taken, self.needed, self.least_degree) = (active_count - 1, degree, degree);
    }
}
