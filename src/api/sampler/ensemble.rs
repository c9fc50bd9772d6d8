//! Ensembles of graphs with given degrees.

use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use super::choose::choose;
use super::options::SampleOptions;
use crate::api::route::{Drawn, Plan, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::once::get_or_try_init;
use crate::base::rng::random_seed;
use crate::base::{memory, parallel};
use crate::degrees::DegreeSequence;
use crate::graph::{Graph, Sample};

/// A uniformly random simple connected graph in which vertex `i` has degree `degrees[i]`.
///
/// ```
/// let graph = degseq::connected_graph(&[3, 2, 2, 2, 1], 42)?;
/// assert_eq!(graph.degrees()?, [3, 2, 2, 2, 1]);
/// # Ok::<(), degseq::Error>(())
/// ```
///
/// # Errors
/// [`Error::Infeasible`](crate::Error::Infeasible) if no simple connected graph has the degrees; a
/// size past the limits, or lack of memory.
pub fn connected_graph(degrees: &[u32], seed: u64) -> Result<Graph> {
    let sampler =
        Sampler::new(DegreeSequence::new(degrees)?, &SampleOptions::default().seed(seed))?;
    Ok(sampler.sample(0)?.graph)
}

/// A numbered stream of independent random graphs with the same degrees.
///
/// Sample `i` is a pure function of the degrees, the options, the seed and `i`: it does not depend
/// on the thread count, the processor or the samples drawn before. Set-up is done once and shared.
///
/// ```
/// use degseq::{Control, DegreeSequence, SampleOptions, Sampler};
///
/// let degrees = DegreeSequence::new(&[3; 100])?;
/// let sampler = Sampler::new(degrees, &SampleOptions::default().seed(1).threads(2))?;
/// let mut ensemble = Vec::new();
/// sampler.for_each(0..10, &mut Control::default(), |_, sample| Ok(ensemble.push(sample)))?;
/// assert_eq!(ensemble[7], sampler.sample(7)?);
/// # Ok::<(), degseq::Error>(())
/// ```
pub struct Sampler {
    pub(super) sequence: Arc<DegreeSequence>,
    /// Made for the first graph that is handed out, which keeps it off the peak of memory.
    ranking: OnceLock<Vec<u32>>,
    plan: Plan,
    /// Whether there is more than one graph, and an exact method is tried first.
    pub(crate) tries_exactly: bool,
    seed: u64,
    pub(super) options: SampleOptions,
}

// Its routes hold nothing of the user's, and change only by finishing a set-up.
impl UnwindSafe for Sampler {}
impl RefUnwindSafe for Sampler {}

impl Sampler {
    /// Checks the options and that such a graph exists, and picks the method.
    ///
    /// # Errors
    /// [`Error::Infeasible`](crate::Error::Infeasible) if no such graph exists,
    /// [`Error::InvalidArgument`](crate::Error::InvalidArgument) for options that are out of range
    /// or contradict each other, [`Error::OutOfReach`](crate::Error::OutOfReach) if an exact method
    /// is demanded and predicted to fail; lack of memory.
    pub fn new(sequence: impl Into<Arc<DegreeSequence>>, options: &SampleOptions) -> Result<Self> {
        Self::new_with(sequence, options, &mut Control::default())
    }

    /// The same, with progress and cancellation: it takes a few passes over the vertices.
    ///
    /// # Errors
    /// Those of [`new`](Self::new), and cancellation.
    pub fn new_with(
        sequence: impl Into<Arc<DegreeSequence>>,
        options: &SampleOptions,
        control: &mut Control,
    ) -> Result<Self> {
        let sequence = sequence.into();
        options.validate()?;
        sequence.check(options.connected)?;
        memory::check_room(sequence.vertex_count() as u64, sequence.edge_count() as u64)?;
        control.check()?;
        let (plan, tries_exactly) = choose(&sequence, options)?;
        Ok(Self {
            ranking: OnceLock::new(),
            plan,
            tries_exactly,
            seed: options.seed.map_or_else(random_seed, Ok)?,
            options: options.clone(),
            sequence,
        })
    }

    /// The degrees.
    pub fn sequence(&self) -> &DegreeSequence {
        &self.sequence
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
    /// [`Error::OutOfReach`](crate::Error::OutOfReach) if an exact method is demanded and spends
    /// its budget; lack of memory.
    pub fn sample(&self, index: u64) -> Result<Sample> {
        self.sample_with(index, &mut Control::default())
    }

    /// Sample number `index`, with progress and cancellation.
    ///
    /// # Errors
    /// Those of [`sample`](Self::sample), and cancellation.
    pub fn sample_with(&self, index: u64, control: &mut Control) -> Result<Sample> {
        self.draw(Ticket { seed: self.seed, index, threads: self.options.threads }, control)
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
        let draw = |index, threads, control: &mut Control| {
            self.draw(Ticket { seed: self.seed, index, threads }, control)
        };
        parallel::ensemble("sampling", indices, self.options.threads, control, prepare, draw, sink)
    }

    pub(in crate::api) fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Sample> {
        let Drawn { edges, mut report, .. } = self.plan.draw(ticket, control)?;
        let ranking = get_or_try_init(&self.ranking, || self.sequence.ranking())?;
        let graph = Graph::from_ranks(ranking, edges, control)?;
        ticket.stamp(&mut report);
        report.set("vertices", graph.vertex_count());
        report.set("edges", graph.edge_count());
        Ok(Sample { graph, report })
    }
}
