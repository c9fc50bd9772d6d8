//! The chain on given degrees, a step at a time.

use std::sync::Arc;

use super::ensemble::Sampler;
use super::options::StartGraph;
use super::routes::start::StartRoute;
use crate::api::route::Ticket;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::label;
use crate::chain::mixer::Mixer;
use crate::chain::run::Account;
use crate::chain::stepper::{Step, Stepper};
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, Graph, GraphKind, on_ranks};

/// So far a chain under isolation tests repairs a broken graph, as the warm-up of a sample does.
const WARM_UP: f64 = 2.0;

/// A run of the chain that can be advanced in steps and observed in between.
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
    mixer: Mixer,
    stepper: Stepper,
    start: &'static str,
    ticket: Ticket,
}

impl Sampler {
    /// Chain number `index`, at the start graph of the options. With [`Method::Chain`] or
    /// [`Method::Trades`] it makes the moves of a sample, and a step of 10 is a default run. With
    /// any other method it makes plain swaps. It does not pass through sample `index`.
    ///
    /// # Errors
    /// Lack of memory, or cancellation.
    ///
    /// [`Method::Chain`]: crate::Method::Chain
    /// [`Method::Trades`]: crate::Method::Trades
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
        let (sequence, connected) = (Arc::clone(&self.sequence), self.options.connected);
        let stream = Ticket { seed: self.seed(), index, threads: 1 }.stream();
        let edges = StartRoute { sequence, graph: start, connected }.edges(stream, control)?;
        self.chain_on_ranks(edges, start.name(), index, control)
    }

    /// Chain number `index`, as [`chain`](Self::chain) gives it, at a graph of your own.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] unless the graph is undirected, has the degrees in some order,
    /// and is connected if the sampler's graphs are.
    pub fn chain_at(
        &self,
        graph: &Graph,
        index: u64,
        control: &mut Control,
    ) -> Result<DegreeChain> {
        let refuse = |fault: &str| {
            Err(Error::invalid(Message::new("unfit_start", format!("the start graph {fault}"))))
        };
        if graph.kind() != GraphKind::Undirected {
            return refuse("must be undirected");
        }
        let own = DegreeSequence::from_vec(graph.degrees_with(control)?)?;
        if own.classes() != self.sequence.classes() {
            return refuse("does not have the same degrees, in any order");
        }
        if self.options.connected && !graph.is_connected()? {
            return refuse("is not connected");
        }
        let ranked = on_ranks(&own.ranking()?, graph.edges(), control)?;
        self.chain_on_ranks(ranked, "given", index, control)
    }

    fn chain_on_ranks(
        &self,
        edges: Vec<Edge>,
        start: &'static str,
        index: u64,
        control: &mut Control,
    ) -> Result<DegreeChain> {
        let ticket = Ticket { seed: self.seed(), index, threads: 1 };
        let ranked = DegreeSequence::from_histogram(self.sequence.classes())?;
        Ok(DegreeChain {
            ranking: self.sequence.ranking()?,
            mixer: Mixer::undirected(&ranked, self.options.request_for_steps(), control)?,
            stepper: Stepper::new(edges, ticket.stream()),
            start,
            ticket,
        })
    }
}

impl DegreeChain {
    /// Goes on by this many swaps per edge, in the sense of
    /// [`SampleOptions::swaps_per_edge`](crate::SampleOptions::swaps_per_edge): a number of attempts
    /// that is fixed beforehand, and at least one unless the step is 0. Sweeps go on by whole
    /// vertices instead. A step takes O(m) time, however short it is.
    ///
    /// After a failure, a cancellation included, the chain is where it was, and still works.
    ///
    /// # Errors
    /// A step that is negative, too long or not a number; lack of memory, or cancellation.
    pub fn advance(&mut self, swaps_per_edge: f64, control: &mut Control) -> Result<()> {
        let mixer = &self.mixer;
        self.stepper.step(swaps_per_edge, |edges, step, stream| {
            let Step { so_far, length } = step;
            let warm_up = if mixer.isolates() { (WARM_UP - so_far).min(length) } else { 0.0 };
            if warm_up <= 0.0 {
                return mixer.step(edges, step, false, stream, control);
            }
            let first = Step { so_far, length: warm_up };
            let (warm, account) =
                mixer.step(edges, first, true, stream.child(label::WARM_UP), control)?;
            let second = Step { so_far: so_far + warm_up, length: length - warm_up };
            let (edges, rest) = mixer.step(&warm, second, false, stream, control)?;
            Ok((edges, account + rest))
        })
    }

    /// A copy of the current graph.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn graph(&self) -> Result<Graph> {
        self.graph_with(&mut Control::default())
    }

    /// The same, with cancellation.
    ///
    /// # Errors
    /// Lack of memory, or cancellation.
    pub fn graph_with(&self, control: &mut Control) -> Result<Graph> {
        let edges = memory::copied_watched(&self.stepper.edges, control)?;
        Graph::from_ranks(&self.ranking, edges, control)
    }

    /// The run so far: `swaps_per_edge` is the sum of the steps, and `attempts` and
    /// `surviving_swaps` are what came of them.
    pub fn report(&self) -> Report {
        let summary = &self.mixer.summary;
        let mut report = match (self.has_single_graph(), summary.has_trades) {
            (true, _) => Report::new("unique", Guarantee::Exact),
            (_, true) => Report::new("trades", Guarantee::Asymptotic),
            _ => Report::new("switching", Guarantee::Asymptotic),
        };
        self.ticket.stamp(&mut report);
        report.set("start", self.start);
        report.set("swaps_per_edge", self.stepper.length);
        report.set("movable_edges", summary.movable_edges);
        report.set("attempts", self.account().trials);
        report.set("surviving_swaps", self.account().accepted);
        self.describe_moves(&mut report);
        report
    }

    pub(crate) fn describe_moves(&self, report: &mut Report) {
        self.mixer.summary.describe_moves(report);
    }

    pub(crate) fn account(&self) -> &Account {
        &self.stepper.account
    }

    pub(crate) fn has_single_graph(&self) -> bool {
        self.mixer.summary.movable_edges == 0
    }
}
