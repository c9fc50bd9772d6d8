//! Ensembles of rewired graphs.

use std::ops::Range;
use std::sync::Arc;

use super::chain::RewireChain;
use super::options::RewireOptions;
use super::plan::{Plan, Route};
use super::rows;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::rng::{Stream, random_seed};
use crate::chain::changes::Tracker;
use crate::degrees::TwoSidedDegrees;
use crate::graph::{Graph, Sample};

/// A numbered stream of independent rewirings of one graph, each with its kind and its degrees.
///
/// **Edge `i` of a sample continues edge `i` of the input**, so weights and other attributes carry
/// over by position. An edge that both graphs have keeps its position. The other positions are
/// dealt uniformly at random to the new edges; in a digraph or a bipartite graph, to those with the
/// same first end. [`RewireOptions::edge_types`] and [`RewireOptions::shuffle_weights`] change that.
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
    plan: Box<Plan>,
    /// The short way for trades on one matrix.
    tracker: Option<Tracker>,
    seed: u64,
}

impl Rewirer {
    /// Checks that the options fit the graph, and picks the algorithm.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`](crate::Error::InvalidArgument) if an option is out of range or
    /// does not fit the graph; lack of memory.
    pub fn new(graph: impl Into<Arc<Graph>>, options: &RewireOptions) -> Result<Self> {
        Self::new_with(graph, options, &mut Control::default())
    }

    /// The same, with progress and cancellation: it takes a pass over the edges.
    ///
    /// # Errors
    /// Those of [`new`](Self::new), and cancellation.
    pub fn new_with(
        graph: impl Into<Arc<Graph>>,
        options: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        control.check()?;
        let plan = Box::new(Plan::new(graph.into(), options, false, control)?);
        let tracker = match &plan.route {
            Route::Mixed(mixer)
                if options.swaps_per_edge != Some(0.0) && !options.shuffle_weights =>
            {
                mixer.tracker(plan.graph.edges(), control)?
            }
            _ => None,
        };
        Ok(Self { plan, tracker, seed: options.seed.map_or_else(random_seed, Ok)? })
    }

    /// A stream of random digraphs or bipartite graphs with these degrees, connected or not: the
    /// rewirings of [`TwoSidedDegrees::realize`]. That graph is arbitrary, so options that would
    /// keep its other properties are refused.
    ///
    /// # Errors
    /// Those of [`new`](Self::new), or an option that would keep more than the degrees.
    pub fn from_degrees(degrees: &TwoSidedDegrees, options: &RewireOptions) -> Result<Self> {
        Self::from_degrees_with(degrees, options, &mut Control::default())
    }

    /// The same, with progress and cancellation.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`](crate::Error::InvalidArgument) for options that do not fit; lack of
    /// memory; cancellation.
    pub fn from_degrees_with(
        degrees: &TwoSidedDegrees,
        options: &RewireOptions,
        control: &mut Control,
    ) -> Result<Self> {
        options.validate_for_degrees()?;
        let options = RewireOptions { from_degrees: true, ..options.clone() };
        Self::new_with(degrees.realize(control)?, &options, control)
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
    ///
    /// # Errors
    /// Lack of memory, or a constraint of your own that ends the run.
    pub fn sample(&self, index: u64) -> Result<Sample> {
        self.sample_with(index, &mut Control::default())
    }

    /// Sample number `index`, with progress and cancellation.
    ///
    /// # Errors
    /// Those of [`sample`](Self::sample), and cancellation.
    pub fn sample_with(&self, index: u64, control: &mut Control) -> Result<Sample> {
        self.draw(index, self.plan.options.threads, control)
    }

    fn draw(&self, index: u64, threads: usize, control: &mut Control) -> Result<Sample> {
        control.check()?;
        if let (Some(tracker), Route::Mixed(mixer)) = (&self.tracker, &self.plan.route) {
            let stream = Stream::new(self.seed).child(index);
            let (mut changes, account) = mixer.changes(tracker, stream.child(0), control)?;
            let added = std::mem::take(&mut changes.added);
            let (graph, changed) =
                rows::deal(self.graph(), changes.survivors(), added, &mut stream.rng(), control)?;
            let mut report = self.plan.report((self.seed, index), &account);
            mixer.summary.describe(&account, &mut report);
            report.set("changed_edges", changed);
            return Ok(Sample { graph, report });
        }
        let (edges, mut report) = self.plan.draw((self.seed, index), threads, control)?;
        let rng = &mut Stream::new(self.seed).child(index).child(u64::MAX - 1).rng();
        let (graph, changed) = self.plan.arrange(edges, rng, control)?;
        report.set("changed_edges", changed);
        Ok(Sample { graph, report })
    }

    /// Draws the samples in parallel and hands them to `sink` in order, on the calling thread.
    /// Memory does not grow with their number. An error from `sink` ends the run.
    ///
    /// # Errors
    /// Those of [`sample_with`](Self::sample_with), and the first error from `sink`.
    pub fn for_each(
        &self,
        indices: Range<u64>,
        control: &mut Control,
        sink: impl FnMut(u64, Sample) -> Result<()>,
    ) -> Result<()> {
        let plan = &self.plan;
        let prepare = |control: &mut Control| plan.prepare(control);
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

    /// Chain number `index`, standing at the input graph, to be advanced step by step. With
    /// [`Method::Chain`](crate::Method::Chain) or [`Method::Trades`](crate::Method::Trades) it makes
    /// the moves of a sample, and a step of 10 is a default run.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn chain(&self, index: u64) -> Result<RewireChain> {
        let (Plan { graph, options, .. }, control) = (&*self.plan, &mut Control::default());
        RewireChain::new(Plan::new(Arc::clone(graph), options, true, control)?, self.seed, index)
    }
}
