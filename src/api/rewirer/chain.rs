//! A rewiring chain that its user advances step by step.

use std::sync::Arc;

use super::choose::choose;
use super::input::Input;
use crate::api::route::{Route, Ticket};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Report;
use crate::chain::run::Account;
use crate::chain::stepper::Stepper;
use crate::graph::Graph;

/// One run of a [`Rewirer`](crate::Rewirer)'s chain, from the input graph on. Every step keeps the
/// uniform law, under parameters that are frozen before the first. It is a symmetric move too, unless
/// [`Method::Chain`](crate::Method::Chain) has chosen sweeps.
///
/// ```
/// use degseq::{Control, RewireOptions, Rewirer};
///
/// let graph = degseq::connected_graph(&[3; 100], 1)?;
/// let mut chain = Rewirer::new(graph, &RewireOptions::default().seed(2))?.chain(0)?;
/// chain.advance(0.5, &mut Control::default())?;
/// assert_eq!(chain.report().count("trials"), Some(75));
/// assert_eq!(chain.graph()?.degrees()?, [3; 100]);
/// # Ok::<(), degseq::Error>(())
/// ```
pub struct RewireChain {
    input: Arc<Input>,
    route: Box<dyn Route>,
    ticket: Ticket,
    stepper: Stepper,
}

impl RewireChain {
    pub(super) fn new(input: Arc<Input>, ticket: Ticket) -> Result<Self> {
        let route = choose(&input, true, &mut Control::default())?.route;
        let stepper = Stepper::new(memory::copied(input.graph.edges())?, ticket.stream());
        Ok(Self { input, route, ticket, stepper })
    }

    /// Makes this many trials for each movable edge, rounded up. A step takes O(m) time, however
    /// short it is.
    ///
    /// # Errors
    /// A length outside 0 to 10⁹, lack of memory, cancellation, or the error of a constraint. The
    /// chain is then where it was, and still works.
    pub fn advance(&mut self, trials_per_edge: f64, control: &mut Control) -> Result<()> {
        self.stepper.step(trials_per_edge, |edges, step, stream| {
            self.route.step(edges, step, stream, control)
        })
    }

    /// The graph as it stands, with its edges in the order that a sample's have.
    ///
    /// # Errors
    /// Lack of memory.
    pub fn graph(&self) -> Result<Graph> {
        self.graph_with(&mut Control::default())
    }

    /// The same, with cancellation, which does the chain no harm.
    ///
    /// # Errors
    /// Lack of memory, or cancellation.
    pub fn graph_with(&self, control: &mut Control) -> Result<Graph> {
        let edges = memory::copied_watched(&self.stepper.edges, control)?;
        let rng = &mut self.stepper.stream().rng();
        Ok(self.input.graph.with_edges(self.input.arrange(edges, rng, control)?.0))
    }

    /// The report of a sample, with the `trials` made and `accepted` so far.
    pub fn report(&self) -> Report {
        let mut report = self.route.describe(self.account());
        self.ticket.stamp(&mut report);
        report
    }

    pub(crate) fn account(&self) -> &Account {
        &self.stepper.account
    }

    pub(crate) fn reaches_all(&self) -> bool {
        self.route.reach().reaches_all
    }

    pub(crate) fn has_single_graph(&self) -> bool {
        self.route.reach().movable_edges == 0
    }
}
