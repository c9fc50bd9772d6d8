//! Ensembles of rewired graphs.

use std::ops::Range;
use std::sync::Arc;

use super::plan::{DEFAULT_SWAPS_PER_EDGE, Plan, Route};
use super::{RewireChain, RewireOptions, rows};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream, random_seed};
use crate::chain::swap::Length;
use crate::degrees::TwoSidedDegrees;
use crate::graph::{Edge, Graph, Sample};

/// A numbered stream of independent rewirings of one graph, each with its kind and its degrees.
///
/// **Edge `i` of a sample continues edge `i` of the input**, so weights and other attributes carry
/// over by position. An edge that both graphs have keeps its position. The other positions are
/// dealt uniformly at random to the new edges; in a digraph or a bipartite graph, to those with the
/// same first end.
///
/// Sample `i` is a pure function of the graph, the options, the seed and `i`.
///
/// ```
/// use degseq::{Graph, GraphKind, Keep, RewireOptions, Rewirer};
///
/// let ring = Graph::new(GraphKind::Directed, 9, (0..9).map(|v| [v, (v + 1) % 9]).collect())?;
/// let options = RewireOptions::default().k(3).keep(Keep::Connected).seed(1);
/// let sample = Rewirer::new(ring, &options)?.sample(0)?;
/// assert!(sample.graph.is_connected()?);
/// # Ok::<(), degseq::Error>(())
/// ```
pub struct Rewirer {
    plan: Arc<Plan>,
    seed: u64,
}

impl Rewirer {
    /// Checks that the options fit the graph, and picks the algorithm.
    pub fn new(graph: impl Into<Arc<Graph>>, options: &RewireOptions) -> Result<Self> {
        Self::new_with(graph, options, &mut Control::default())
    }

    /// The same, with progress and cancellation: it takes a pass over the edges.
    pub fn new_with(
        graph: impl Into<Arc<Graph>>,
        options: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        control.check()?;
        let plan = Arc::new(Plan::new(graph.into(), options, control)?);
        Ok(Self { plan, seed: options.seed.map_or_else(random_seed, Ok)? })
    }

    /// A stream of random digraphs or bipartite graphs with these degrees, connected or not: the
    /// rewirings of [`TwoSidedDegrees::realize`]. That graph is arbitrary, so options that would
    /// keep its other properties are refused.
    pub fn from_degrees(degrees: &TwoSidedDegrees, options: &RewireOptions) -> Result<Self> {
        options.validate_for_degrees()?;
        Self::new(degrees.realize(&mut Control::default())?, options)
    }

    /// The graph that every run starts from.
    pub fn graph(&self) -> &Graph {
        &self.plan.graph
    }

    /// The seed in use, whether it was given or taken from the operating system.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Switches to another stream and keeps the set-up.
    pub fn set_seed(&mut self, seed: u64) {
        self.seed = seed;
    }

    /// Sample number `index`.
    pub fn sample(&self, index: u64) -> Result<Sample> {
        self.sample_with(index, &mut Control::default())
    }

    /// Sample number `index`, with progress and cancellation.
    pub fn sample_with(&self, index: u64, control: &mut Control) -> Result<Sample> {
        self.draw(index, self.plan.options.threads, control)
    }

    fn draw(&self, index: u64, threads: usize, control: &mut Control) -> Result<Sample> {
        control.check()?;
        let stream = Stream::new(self.seed).child(index);
        let mut kernel_report = Report::new("switching", Guarantee::Asymptotic);
        let (edges, trials, accepted) =
            self.run(stream.rng(), threads, &mut kernel_report, control)?;
        let mut report = self.plan.report(self.seed, index, trials, accepted);
        if let Some(warning) = kernel_report.warning() {
            report.warn(warning);
        }
        let input = self.graph();
        let (graph, changed) = match edges {
            Some(edges) => rows::arrange(input, edges, &mut stream.child(0).rng(), control)?,
            None => (input.try_clone()?, 0),
        };
        report.set("changed_edges", changed);
        Ok(Sample { graph, report })
    }

    /// Draws the samples in parallel and hands them to `sink` in order, on the calling thread.
    /// Memory does not grow with their number. An error from `sink` ends the run.
    pub fn for_each(
        &self,
        indices: Range<u64>,
        control: &mut Control,
        sink: impl FnMut(u64, Sample) -> Result<()>,
    ) -> Result<()> {
        let plan = &self.plan;
        let prepare = |control: &mut Control| match &plan.route {
            Route::Swaps(route) => route.start(&plan.graph, control).map(drop),
            Route::Walk { .. } => plan.trials(control).map(drop),
            Route::Rigid => Ok(()),
        };
        let draw = |index, threads, control: &mut Control| self.draw(index, threads, control);
        parallel::ensemble(
            ("rewiring", indices),
            plan.options.threads,
            control,
            prepare,
            draw,
            sink,
        )
    }

    /// Chain number `index`, standing at the input graph, to be advanced step by step.
    pub fn chain(&self, index: u64) -> Result<RewireChain> {
        Ok(RewireChain::new(Arc::clone(&self.plan), self.seed, index))
    }

    /// The new edges, unless the graph is left alone; the trials; and those accepted.
    fn run(
        &self,
        rng: Rng,
        threads: usize,
        kernel_report: &mut Report,
        control: &mut Control,
    ) -> Result<(Option<Vec<Edge>>, u64, u64)> {
        let plan = &self.plan;
        match (&plan.route, plan.options.swaps_per_edge) {
            (Route::Rigid, _) | (_, Some(0.0)) => Ok((None, 0, 0)),
            (Route::Swaps(route), per_edge) => {
                let length =
                    per_edge.map_or(Length::Swaps(DEFAULT_SWAPS_PER_EDGE), Length::Attempts);
                let mut chain = route.chain(&plan.graph, rng, control)?;
                chain.allow_threads(threads);
                chain.shuffle(route.reduction.connected(), length, kernel_report, control)?;
                let totals = chain.totals;
                let edges = route.expand(chain.into_edges(control)?, control)?;
                Ok((Some(edges), totals.tried.attempts, totals.surviving))
            }
            (Route::Walk { .. }, _) => {
                let trials = plan.trials(control)?;
                let mut walk = plan.walk(rng, control)?;
                walk.run(trials, "rewiring", control)?;
                let accepted = walk.accepted;
                Ok((Some(plan.expand(walk.into_edges(control)?, control)?), trials, accepted))
            }
        }
    }
}
