//! The switching chain, a step at a time.

use super::chain_route::start_edges;
use super::{Sampler, StartGraph};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::chain::swap::{Start, Stepper, check_swaps_per_edge};
use crate::degrees::Reduction;
use crate::graph::Graph;

/// A run of the switching chain that can be advanced in steps and observed in between.
///
/// Its graph is always simple, has the degrees, and is connected if the sampler's graphs are. It
/// is a pure function of the sampler, the index and the steps taken; looking changes nothing.
///
/// ```
/// use degseq::{Control, DegreeSequence, SampleOptions, Sampler};
///
/// let sampler = Sampler::new(DegreeSequence::new(&[3; 100])?, &SampleOptions::default().seed(1))?;
/// let control = &mut Control::default();
/// let mut chain = sampler.chain(0, control)?;
/// for _ in 0..20 {
///     chain.advance(0.5, control)?;
///     assert!(chain.graph()?.is_connected()?);
/// }
/// # Ok::<(), degseq::Error>(())
/// ```
pub struct DegreeChain {
    ranking: Vec<u32>,
    reduction: Reduction,
    /// None if the degrees have a single graph.
    stepper: Option<Stepper>,
    start: StartGraph,
    seed: u64,
    index: u64,
    swaps_per_edge: f64,
}

impl Sampler {
    /// Chain number `index`, at the start graph of the options. It is the tuned switching chain,
    /// whatever the method and heuristic, and it does not pass through sample `index`.
    pub fn chain(&self, index: u64, control: &mut Control) -> Result<DegreeChain> {
        self.chain_from(self.options.start, index, control)
    }

    pub(crate) fn chain_from(
        &self,
        start: StartGraph,
        index: u64,
        control: &mut Control,
    ) -> Result<DegreeChain> {
        control.check()?;
        let (stream, connected) = (Stream::new(self.seed).child(index), self.options.connected);
        let reduction = Reduction::new(&self.sequence, connected)?;
        let mut stepper = None;
        if reduction.sequence().vertex_count() > 0 {
            let edges = start_edges(&self.sequence, start, connected, &mut stream.rng(), control)?;
            let first =
                Start::new(reduction.sequence(), &reduction.reduce(edges, control)?, control)?;
            stepper = Some(Stepper::new(&first, reduction.connected(), stream, control)?);
        }
        let ranking = memory::copied(&self.ranking)?;
        Ok(DegreeChain {
            ranking,
            reduction,
            stepper,
            start,
            seed: self.seed,
            index,
            swaps_per_edge: 0.0,
        })
    }
}

impl DegreeChain {
    /// Goes on by this many swaps per edge, in the sense of
    /// [`SampleOptions::swaps_per_edge`](crate::SampleOptions::swaps_per_edge): a number of attempts
    /// that is fixed beforehand, and at least one unless the step is 0. A step of a connected chain
    /// takes O(m) time, however short it is.
    ///
    /// After a failure, a cancellation included, the chain is where it was, and still works.
    pub fn advance(&mut self, swaps_per_edge: f64, control: &mut Control) -> Result<()> {
        check_swaps_per_edge(swaps_per_edge)?;
        if let Some(stepper) = &mut self.stepper {
            stepper.step(swaps_per_edge, control)?;
        }
        self.swaps_per_edge += swaps_per_edge;
        Ok(())
    }

    /// A copy of the current graph.
    pub fn graph(&self) -> Result<Graph> {
        self.graph_with(&mut Control::default())
    }

    /// The same, with cancellation.
    pub fn graph_with(&self, control: &mut Control) -> Result<Graph> {
        let edges = self.stepper.as_ref().map(|stepper| stepper.edges(control)).transpose()?;
        let edges = self.reduction.expand(edges.unwrap_or_default(), control)?;
        Graph::from_ranks(&self.ranking, edges, control)
    }

    /// The run so far: `swaps_per_edge` is the sum of the steps, and `attempts` and
    /// `surviving_swaps` are what came of them.
    pub fn report(&self) -> Report {
        let mut report = match self.stepper {
            Some(_) => Report::new("switching", Guarantee::Asymptotic),
            None => Report::new("unique", Guarantee::Exact),
        };
        report.set("seed", self.seed);
        report.set("index", self.index);
        report.set("start", self.start.name());
        report.set("swaps_per_edge", self.swaps_per_edge);
        report.set("movable_edges", self.reduction.sequence().edge_count());
        let (attempts, swaps) = self.stepper.as_ref().map_or((0, 0), Stepper::attempts_and_swaps);
        report.set("attempts", attempts);
        report.set("surviving_swaps", swaps);
        report
    }

    pub(crate) fn has_single_graph(&self) -> bool {
        self.stepper.is_none()
    }
}
