//! A rewiring chain that its user advances step by step.

use super::plan::{Plan, Route};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::report::Report;
use crate::base::rng::Stream;
use crate::chain::run::Account;
use crate::chain::stepper::Stepper;
use crate::graph::Graph;

/// One run of a [`Rewirer`](crate::Rewirer)'s chain, from the input graph on. Every step is a
/// symmetric move, under parameters that are frozen before the first.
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
    plan: Box<Plan>,
    seed: u64,
    index: u64,
    stepper: Stepper,
}

impl RewireChain {
    pub(super) fn new(plan: Plan, seed: u64, index: u64) -> Result<Self> {
        let stepper =
            Stepper::new(memory::copied(plan.graph.edges())?, Stream::new(seed).child(index));
        Ok(Self { plan: Box::new(plan), seed, index, stepper })
    }

    /// Makes this many trials for each movable edge, rounded up. A step takes O(m) time, however
    /// short it is.
    ///
    /// # Errors
    /// A length outside 0 to 10⁹, lack of memory, cancellation, or the error of a constraint. The
    /// chain is then where it was, and still works.
    pub fn advance(&mut self, trials_per_edge: f64, control: &mut Control) -> Result<()> {
        let plan = &self.plan;
        self.stepper.step(trials_per_edge, |edges, stream| match &plan.route {
            Route::Rigid | Route::Exact(_) => Ok((memory::copied(edges)?, Account::default())),
            Route::Mixed(mixer) => mixer.step(edges, (trials_per_edge, false), stream, control),
            Route::Constrained(route) => {
                let (kind, size) = (plan.graph.kind(), plan.graph.vertex_count());
                let from = Graph::trusted(kind, size, memory::copied_watched(edges, control)?);
                let trials = (trials_per_edge * route.movable_edges() as f64).ceil() as u64;
                route.run(&from, trials, stream, control)
            }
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
        Ok(self.plan.arrange(Some(edges), rng, control)?.0)
    }

    /// The report of a sample, with the `trials` made and `accepted` so far.
    pub fn report(&self) -> Report {
        let mut report = self.plan.report((self.seed, self.index), self.account());
        match &self.plan.route {
            Route::Mixed(mixer) => mixer.summary.describe_moves(&mut report),
            Route::Constrained(route) => {
                route.describe(self.account(), self.reaches_all(), &mut report)
            }
            Route::Rigid | Route::Exact(_) => {}
        }
        report
    }

    pub(crate) fn account(&self) -> &Account {
        &self.stepper.account
    }

    pub(crate) fn reaches_all(&self) -> bool {
        self.plan.reaches_all()
    }

    pub(crate) fn has_single_graph(&self) -> bool {
        matches!(self.plan.route, Route::Rigid)
    }
}
