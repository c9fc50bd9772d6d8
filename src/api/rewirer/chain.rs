//! A rewiring chain that its user advances step by step.

use std::sync::Arc;

use super::plan::{DEFAULT_SWAPS_PER_EDGE, Plan, Route};
use super::rows;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::report::Report;
use crate::base::rng::Stream;
use crate::chain::k_switch::Walk;
use crate::chain::swap::{Chain, Length, Schedule, check_swaps_per_edge};
use crate::graph::Graph;

enum Engine {
    /// Still at the input, with nothing built.
    Idle,
    Swaps(Box<Chain>, Schedule),
    Walk(Box<Walk>),
    /// A step failed half-way.
    Broken,
}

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
    plan: Arc<Plan>,
    seed: u64,
    index: u64,
    engine: Engine,
}

impl RewireChain {
    pub(super) fn new(plan: Arc<Plan>, seed: u64, index: u64) -> Self {
        Self { plan, seed, index, engine: Engine::Idle }
    }

    fn stream(&self) -> Stream {
        Stream::new(self.seed).child(self.index)
    }

    /// Makes this many trials for each movable edge, rounded up. After an error other than a bad
    /// argument, a cancellation included, the chain is of no further use.
    pub fn advance(&mut self, trials_per_edge: f64, control: &mut Control) -> Result<()> {
        check_swaps_per_edge(trials_per_edge)?;
        let trials = |edges: u64| (trials_per_edge * edges as f64).ceil() as u64;
        let mut engine = match std::mem::replace(&mut self.engine, Engine::Broken) {
            Engine::Idle => self.start(control)?,
            engine => engine,
        };
        match &mut engine {
            Engine::Idle => {}
            Engine::Swaps(chain, schedule) => {
                _ = chain.advance(schedule, trials(chain.edge_count()), control)?;
            }
            Engine::Walk(walk) => {
                walk.run(trials(walk.edge_count() as u64), "rewiring", control)?
            }
            Engine::Broken => return Err(broken()),
        }
        self.engine = engine;
        Ok(())
    }

    fn start(&self, control: &mut Control) -> Result<Engine> {
        let (plan, rng) = (&self.plan, self.stream().rng());
        Ok(match &plan.route {
            Route::Rigid => Engine::Idle,
            Route::Walk { .. } => Engine::Walk(Box::new(plan.walk(rng, control)?)),
            Route::Swaps(route) => {
                // The warm-up is not a symmetric move, so a copy makes it. It has a stream of its
                // own, so that all chains of one graph share their parameters.
                let connected = route.reduction.connected();
                let length = Length::Swaps(if connected { DEFAULT_SWAPS_PER_EDGE } else { 0.0 });
                let mut pilot = route.chain(&plan.graph, Stream::new(0).rng(), control)?;
                let schedule = pilot.tune(connected, length, control)?;
                let mut chain = route.chain(&plan.graph, rng, control)?;
                chain.adopt_width(&pilot)?;
                Engine::Swaps(Box::new(chain), schedule)
            }
        })
    }

    /// The graph as it stands, with its edges in the order that a sample's have.
    pub fn graph(&self) -> Result<Graph> {
        self.graph_with(&mut Control::default())
    }

    /// The same, with cancellation, which does the chain no harm.
    pub fn graph_with(&self, control: &mut Control) -> Result<Graph> {
        let plan = &self.plan;
        let edges = match (&self.engine, &plan.route) {
            (Engine::Idle, _) => return plan.graph.try_clone(),
            (Engine::Swaps(chain, _), Route::Swaps(route)) => {
                route.expand(chain.edges(control)?, control)?
            }
            (Engine::Walk(walk), _) => plan.expand(walk.edges(control)?, control)?,
            _ => return Err(broken()),
        };
        let rng = &mut self.stream().child(self.counts().0).rng();
        Ok(rows::arrange(&plan.graph, edges, rng, control)?.0)
    }

    /// The report of a sample, with the `trials` made and `accepted` so far.
    pub fn report(&self) -> Report {
        let (trials, accepted) = self.counts();
        self.plan.report(self.seed, self.index, trials, accepted)
    }

    fn counts(&self) -> (u64, u64) {
        match &self.engine {
            Engine::Swaps(chain, _) => (chain.totals.tried.attempts, chain.totals.surviving),
            Engine::Walk(walk) => (walk.trials, walk.accepted),
            Engine::Idle | Engine::Broken => (0, 0),
        }
    }
}

fn broken() -> Error {
    Error::InvalidArgument("this chain was interrupted in a step; start a new one".into())
}
