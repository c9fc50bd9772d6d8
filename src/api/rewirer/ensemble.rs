//! Ensembles of rewired graphs.

use std::ops::Range;
use std::sync::Arc;

use super::chain::RewireChain;
use super::choose::choose;
use super::input::Input;
use super::options::RewireOptions;
use crate::api::route::{Drawn, Plan, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::rng::random_seed;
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
    input: Arc<Input>,
    plan: Plan,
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
        let input = Arc::new(Input::new(graph.into(), options, control)?);
        let plan = choose(&input, false, control)?;
        Ok(Self { input, plan, seed: options.seed.map_or_else(random_seed, Ok)? })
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
        &self.input.graph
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
        Ok(self.draw(index, self.input.options.threads, control)?.0)
    }

    /// A sample, and the number of moves that were made and kept.
    pub(crate) fn draw(
        &self,
        index: u64,
        threads: usize,
        control: &mut Control,
    ) -> Result<(Sample, u64)> {
        let ticket = Ticket { seed: self.seed, index, threads };
        let Drawn { edges, mut report, accepted } = self.plan.draw(ticket, control)?;
        ticket.stamp(&mut report);
        Ok((Sample { graph: self.graph().with_edges(edges), report }, accepted))
    }

    pub(crate) fn options(&self) -> &RewireOptions {
        &self.input.options
    }

    /// The edges that the moves are drawn from.
    pub(crate) fn movable_edges(&self) -> usize {
        self.plan.route.reach().movable_edges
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
        let prepare = |control: &mut Control| self.plan.route.prepare(control);
        let draw =
            |index, threads, control: &mut Control| Ok(self.draw(index, threads, control)?.0);
        let threads = self.input.options.threads;
        parallel::ensemble("rewiring", indices, threads, control, prepare, draw, sink)
    }

    /// Chain number `index`, standing at the input graph, to be advanced step by step. With
    /// [`Method::Chain`](crate::Method::Chain) or [`Method::Trades`](crate::Method::Trades) it makes
    /// the moves of a sample, and a step of 10 is a default run.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn chain(&self, index: u64) -> Result<RewireChain> {
        RewireChain::new(Arc::clone(&self.input), Ticket { seed: self.seed, index, threads: 1 })
    }
}
