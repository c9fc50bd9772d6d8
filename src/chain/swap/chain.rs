//! A graph under swaps: the state of one run of the chain, and its elementary moves.

use std::sync::Arc;

use super::dispatch::Version;
use super::hub_pairs::HubPairs;
use super::isolation::{Isolation, Measure};
use super::kernel::{Kernel, Tally};
use super::lanes::InstructionSet;
use super::layout::Layout;
use super::mates::Mates;
use super::relay::RelayUse;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, UnionFind};
use crate::realize::connect;

/// A start graph in the chain's form, shared by any number of runs.
pub(crate) struct Start {
    layout: Arc<Layout>,
    mates: Mates,
    hubs: HubPairs,
}

impl Start {
    /// `edges` are a simple graph on the ranks of `sequence`, which has edges and no degree 0.
    pub(crate) fn new(
        sequence: &DegreeSequence,
        edges: &[Edge],
        control: &mut Control,
    ) -> Result<Self> {
        assert!(sequence.edge_count() > 0);
        let layout = Layout::new(sequence)?;
        let (mates, mut hubs) = (Mates::new(&layout, edges, control)?, HubPairs::new(&layout)?);
        hubs.recount(&layout, &mates, control)?;
        Ok(Self { layout: Arc::new(layout), mates, hubs })
    }
}

/// What a chain has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Totals {
    /// Everything tried, whether or not it was later undone.
    pub(crate) tried: Tally,
    /// Swaps that no rollback has undone.
    pub(crate) surviving: u64,
    pub(crate) passed_tests: u64,
    pub(crate) failed_tests: u64,
    pub(crate) rollbacks: u64,
    /// The width of the isolation test, summed over the swaps that it judged.
    pub(super) isolation_cost: f64,
}

pub(crate) struct Chain {
    pub(super) layout: Arc<Layout>,
    mates: Mates,
    hubs: HubPairs,
    pub(super) isolation: Isolation,
    pub(super) instructions: InstructionSet,
    pub(super) relay: RelayUse,
    /// Swap only ends of equal degree. Not for a connected run, whose warm-up may repair the graph.
    pub(crate) like_degrees: bool,
    /// The graph at the last checkpoint, and the swaps that had survived then.
    saved: Option<(Mates, u64)>,
    components: Option<UnionFind>,
    pub(super) rng: Rng,
    pub(crate) totals: Totals,
    /// The stage, and the number of surviving swaps that stands for all of it.
    pub(super) goal: (&'static str, f64),
}

impl Chain {
    pub(crate) fn new(start: &Start, rng: Rng, control: &mut Control) -> Result<Self> {
        let layout = Arc::clone(&start.layout);
        Ok(Self {
            mates: start.mates.try_clone(control)?,
            hubs: start.hubs.try_clone(control)?,
            isolation: Isolation::new(&layout),
            instructions: InstructionSet::best(),
            relay: RelayUse::Never,
            like_degrees: false,
            saved: None,
            components: None,
            rng,
            totals: Totals::default(),
            goal: ("shuffling", f64::INFINITY),
            layout,
        })
    }

    /// Lets a large graph use a second thread, which does not change the result.
    pub(crate) fn allow_threads(&mut self, threads: usize) {
        self.relay = RelayUse::new(threads, self.edge_count());
    }

    pub(crate) fn edge_count(&self) -> u64 {
        u64::from(self.layout.slot_count() / 2)
    }

    /// The current graph, between ranks.
    pub(crate) fn edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        self.mates.edges(&self.layout, control)
    }

    /// The final graph. Frees the rest first, to keep the peak of memory down.
    pub(crate) fn into_edges(self, control: &mut Control) -> Result<Vec<Edge>> {
        drop((self.saved, self.components, self.hubs, self.isolation));
        self.mates.edges(&self.layout, control)
    }

    pub(super) fn set_width(&mut self, measure: Measure, width: u64) -> Result<()> {
        self.isolation.configure(&self.layout, measure, width)
    }

    /// Makes this many attempts at a swap, with no connectivity test.
    pub(super) fn attempt(&mut self, attempts: u64, control: &mut Control) -> Result<Tally> {
        let (width, (stage, goal), before) =
            (self.isolation.width(), self.goal, self.totals.surviving);
        let mut report = |swaps| control.report(stage, (before + swaps) as f64 / goal);
        let version = Version {
            instructions: self.instructions,
            hubs: self.hubs.map.has_hubs(),
            isolate: self.isolation.is_active(),
        };
        let mut kernel = Kernel {
            layout: &self.layout,
            mates: &mut self.mates,
            hubs: &mut self.hubs,
            isolation: &mut self.isolation,
            like_degrees: self.like_degrees,
            tally: Tally { attempts, ..Tally::default() },
        };
        let trial = self.relay.begin(attempts, width);
        let relayed = trial.is_some_and(|(relayed, _)| relayed);
        if !(relayed && kernel.run_relayed(version, &mut self.rng, attempts, &mut report)?) {
            // A wide isolation test makes each attempt slower.
            let chunk = ((1 << 22) / width.max(64)).max(1);
            for done in (0..attempts).step_by(chunk as usize) {
                report(kernel.tally.swaps)?;
                kernel.run(version, &mut self.rng, chunk.min(attempts - done) as usize);
            }
        }
        let tally = kernel.tally;
        self.relay.end(trial, attempts);
        self.totals.tried += tally;
        self.totals.surviving += tally.swaps;
        self.totals.isolation_cost +=
            self.isolation.width() as f64 * (tally.swaps + tally.isolated) as f64;
        Ok(tally)
    }

    pub(super) fn test_connectivity(&mut self, control: &mut Control) -> Result<bool> {
        let sets = match &mut self.components {
            Some(sets) => sets,
            empty => empty.insert(UnionFind::new(self.layout.vertex_count() as usize)?),
        };
        let connected = self.mates.is_connected(&self.layout, sets, control)?;
        self.totals.passed_tests += u64::from(connected);
        self.totals.failed_tests += u64::from(!connected);
        Ok(connected)
    }

    pub(super) fn checkpoint(&mut self, control: &mut Control) -> Result<()> {
        match &mut self.saved {
            Some((mates, surviving)) => {
                mates.copy_from(&self.mates);
                *surviving = self.totals.surviving;
            }
            empty => *empty = Some((self.mates.try_clone(control)?, self.totals.surviving)),
        }
        Ok(())
    }

    /// Returns to the last checkpoint.
    pub(super) fn roll_back(&mut self, control: &mut Control) -> Result<()> {
        let Some((mates, surviving)) = &self.saved else { return Ok(()) };
        self.mates.copy_from(mates);
        self.totals.surviving = *surviving;
        self.totals.rollbacks += 1;
        self.hubs.recount(&self.layout, &self.mates, control)
    }

    /// A copy of the graph and the totals, apart from the checkpoint.
    pub(super) fn snapshot(&self, control: &mut Control) -> Result<(Mates, HubPairs, Totals)> {
        Ok((self.mates.try_clone(control)?, self.hubs.try_clone(control)?, self.totals))
    }

    pub(super) fn restore(&mut self, snapshot: (Mates, HubPairs, Totals)) {
        (self.mates, self.hubs, self.totals) = snapshot;
    }

    /// Joins the components by chosen swaps. This move is not symmetric: warm-up only.
    pub(super) fn reconnect(&mut self, control: &mut Control) -> Result<()> {
        let mut edges = self.edges(control)?;
        connect(self.layout.vertex_count() as usize, &mut edges, control)?;
        self.mates = Mates::new(&self.layout, &edges, control)?;
        self.hubs.recount(&self.layout, &self.mates, control)
    }
}
