//! A graph under swaps: the state of one run of the chain, and its elementary moves.

use std::sync::Arc;

use super::hub_pairs::HubPairs;
use super::inner_edges::InnerEdges;
use super::isolation::{Isolation, Measure};
use super::kernel::Kernel;
use super::layout::{Draw, Layout};
use super::mates::Mates;
use super::source::ByDegrees;
use super::trades::Trader;
use super::turns::Turns;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::chain::processor::InstructionSet;
use crate::chain::run::Account;
use crate::chain::sweep::{Stretch, Sweeper};
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, UnionFind};
use crate::realize::connect;

/// A start graph in the chain's form.
pub(crate) struct Start {
    layout: Arc<Layout>,
    mates: Mates,
    hubs: HubPairs,
}

impl Start {
    /// `edges` are a simple graph on the ranks of `sequence`, which has edges and no degree 0.
    pub(crate) fn new(
        sequence: &DegreeSequence,
        edges: Vec<Edge>,
        control: &mut Control,
    ) -> Result<Self> {
        assert!(sequence.edge_count() > 0);
        let layout = Layout::new(sequence)?;
        let mates = Mates::new(&layout, &edges, control)?;
        // Freed first, to keep the peak of memory down.
        drop(edges);
        let mut hubs = HubPairs::new(&layout)?;
        hubs.recount(&layout, &mates, control)?;
        Ok(Self { layout: Arc::new(layout), mates, hubs })
    }

    pub(crate) fn try_clone(&self, control: &mut Control) -> Result<Self> {
        let (mates, hubs) = (self.mates.try_clone(control)?, self.hubs.try_clone(control)?);
        Ok(Self { layout: Arc::clone(&self.layout), mates, hubs })
    }
}

/// What a warm-up found, and froze.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tuning {
    pub(crate) connected: bool,
    pub(crate) width: u64,
    /// The share of attempts that succeeded, and of simple swaps that passed the isolation test.
    pub(crate) success_rate: f64,
    pub(crate) unbroken_share: f64,
    /// Whether a broken graph is joined by force, as in the warm-up, and not rolled back.
    pub(crate) repairs: bool,
}

impl Tuning {
    pub(crate) const UNCONNECTED: Self =
        Self { connected: false, width: 0, success_rate: 1.0, unbroken_share: 1.0, repairs: false };
}

/// What a chain has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Totals {
    /// Everything tried, whether or not it was later undone. Its `test_cost` is the width of the
    /// isolation test, summed over the swaps that it judged.
    pub(crate) tried: Account,
    /// Swaps that no rollback has undone.
    pub(crate) surviving: u64,
}

pub(crate) struct Switcher {
    pub(super) layout: Arc<Layout>,
    mates: Mates,
    hubs: HubPairs,
    pub(super) isolation: Isolation,
    pub(super) instructions: InstructionSet,
    draw: Draw,
    pub(super) inner: Option<InnerEdges>,
    pub(super) trader: Option<Box<Trader>>,
    turns: Option<Turns>,
    pub(super) tuning: Tuning,
    /// The graph at the last checkpoint, and the swaps that had survived then.
    saved: Option<(Vec<u32>, u64)>,
    components: Option<UnionFind>,
    pub(super) rng: Rng,
    pub(super) totals: Totals,
    /// For progress: the swaps that survived before `totals` began, and those of the whole run.
    pub(super) goal: (u64, f64),
}

impl Switcher {
    pub(crate) fn new(Start { layout, mates, hubs }: Start, rng: Rng) -> Self {
        Self {
            mates,
            hubs,
            isolation: Isolation::new(&layout),
            instructions: InstructionSet::best(),
            draw: Draw::Even,
            inner: None,
            trader: None,
            turns: None,
            tuning: Tuning::UNCONNECTED,
            saved: None,
            components: None,
            rng,
            totals: Totals::default(),
            goal: (0, f64::INFINITY),
            layout,
        }
    }

    /// Sets the move, once and before any trial.
    pub(crate) fn drawing(self, draw: Draw) -> Result<Self> {
        let trader = match draw {
            Draw::Trades { balanced } => Some(Box::new(Trader::new(&self.layout, balanced)?)),
            _ => None,
        };
        let inner = InnerEdges::suited_to(&self.layout).filter(|_| draw == Draw::Even);
        Ok(Self { draw, trader, inner, ..self })
    }

    /// Takes what a warm-up on the same degrees has found.
    pub(crate) fn frozen(mut self, tuning: Tuning) -> Result<Self> {
        self.set_width(Measure::Excess, tuning.width)?;
        Ok(Self { tuning, ..self })
    }

    /// Everything since the start, or since the last step.
    pub(crate) fn account(&self) -> Account {
        let Totals { tried, surviving } = self.totals;
        Account {
            accepted: surviving,
            simple: tried.accepted + tried.isolated,
            isolation_width: self.isolation.width(),
            test_cost: tried.tests as f64 * self.edge_count() as f64 + tried.test_cost,
            ..tried
        }
    }

    pub(crate) fn edge_count(&self) -> u64 {
        u64::from(self.layout.slot_count() / 2)
    }

    #[cfg(test)]
    pub(crate) fn mates(&self) -> &[u32] {
        self.mates.slots()
    }

    /// The current graph, between ranks.
    pub(super) fn current_edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        self.mates.edges(&self.layout, control)
    }

    /// The final graph. Frees the rest first, to keep the peak of memory down.
    pub(super) fn final_edges(self, control: &mut Control) -> Result<Vec<Edge>> {
        drop((self.saved, self.components, self.hubs, self.isolation, self.inner, self.turns));
        self.mates.edges(&self.layout, control)
    }

    pub(super) fn set_width(&mut self, measure: Measure, width: u64) -> Result<()> {
        self.isolation.configure(&self.layout, measure, width)
    }

    /// Makes this many attempts at a swap, with no connectivity test.
    pub(super) fn attempt(&mut self, attempts: u64, control: &mut Control) -> Result<Account> {
        let (width, goal, before) =
            (self.isolation.width(), self.goal.1, self.goal.0 + self.totals.surviving);
        self.isolation.prepare(
            &self.layout,
            &self.mates,
            attempts.min(self.edge_count()),
            control,
        )?;
        let report = |swaps, control: &mut Control| {
            control.report("shuffling", (before + swaps) as f64 / goal)
        };
        if let Some(trader) = &mut self.trader {
            let mut made = Account::of_trials(attempts, 0);
            let chunk = ((1 << 20) / (16 + width + u64::from(self.layout.owner(0).degree))).max(1);
            for done in 0..attempts {
                if done % chunk == 0 {
                    report(made.accepted, control)?;
                }
                trader.trade(
                    &self.layout,
                    &mut self.mates,
                    &mut self.isolation,
                    &mut self.rng,
                    &mut made,
                );
            }
            return Ok(self.count(made));
        }
        let Self { layout, mates, hubs, isolation, inner, rng, instructions, .. } = self;
        let parts_leaves = isolation.is_active() && isolation.shortcut().parts_leaves();
        let mut made = Account::default();
        if let Some(inner) = inner.as_mut().filter(|inner| parts_leaves && inner.pays_for(attempts))
        {
            inner.list(mates, control)?;
            made = inner.exchange_leaves(layout, mates, attempts, rng, control)?;
            let report = |swaps, control: &mut Control| report(made.accepted + swaps, control);
            // SAFETY: `Start::new`, and this type since, have built every part from this layout.
            let kernel = unsafe { Kernel::new(layout, mates, hubs, isolation, inner, rng) };
            made += kernel.attempt(attempts - made.trials, *instructions, report, control)?;
        } else {
            let source = &mut ByDegrees(layout, self.draw);
            // SAFETY: as above.
            let kernel = unsafe { Kernel::new(layout, mates, hubs, isolation, source, rng) };
            made += kernel.attempt(attempts, *instructions, report, control)?;
        }
        Ok(self.count(made))
    }

    fn count(&mut self, made: Account) -> Account {
        self.totals.tried += made;
        self.totals.surviving += made.accepted;
        self.totals.tried.test_cost +=
            self.isolation.width() as f64 * (made.accepted + made.isolated) as f64;
        made
    }

    pub(super) fn test_connectivity(&mut self, control: &mut Control) -> Result<bool> {
        let sets = match &mut self.components {
            Some(sets) => sets,
            empty => empty.insert(UnionFind::new(self.layout.boundary(2).1 as usize)?),
        };
        let connected = self.mates.is_connected(&self.layout, sets, control)?;
        self.totals.tried.tests += 1;
        self.totals.tried.failed_tests += u64::from(!connected);
        Ok(connected)
    }

    pub(super) fn checkpoint(&mut self, control: &mut Control) -> Result<()> {
        let (packed, surviving) = self.saved.get_or_insert_default();
        *surviving = self.totals.surviving;
        self.mates.pack(&self.layout, packed, control)
    }

    /// Returns to the last checkpoint.
    pub(super) fn roll_back(&mut self, control: &mut Control) -> Result<()> {
        let Some((packed, surviving)) = &self.saved else { return Ok(()) };
        self.mates.unpack(&self.layout, packed, control)?;
        self.totals.surviving = *surviving;
        self.totals.tried.rollbacks += 1;
        self.hubs.recount(&self.layout, &self.mates, control)
    }

    /// Joins the components by chosen swaps. This move is not symmetric: warm-up only.
    pub(super) fn reconnect(&mut self, control: &mut Control) -> Result<()> {
        let mut edges = self.current_edges(control)?;
        connect(self.layout.vertex_count() as usize, &mut edges, control)?;
        self.mates = Mates::new(&self.layout, &edges, control)?;
        self.hubs.recount(&self.layout, &self.mates, control)
    }
}

impl Sweeper for Switcher {
    fn sweep(&mut self, stretch: Stretch, control: &mut Control) -> Result<Account> {
        let Self { layout, mates, hubs, isolation, turns, rng, instructions, .. } = self;
        let turns = match turns {
            Some(turns) => turns,
            empty => empty.insert(Turns::new(layout.slot_count())?),
        };
        isolation.prepare(layout, mates, stretch.places.len() as u64 / 2, control)?;
        let mut made = Account::default();
        turns.seek(stretch, mates.slots());
        while let Some(most) = turns.open(rng) {
            // SAFETY: as in `attempt`.
            let kernel = unsafe { Kernel::new(layout, mates, hubs, isolation, turns, rng) };
            made += kernel.exhaust(most, *instructions);
        }
        let trials = turns.attempts;
        Ok(self.count(Account { trials, ..made }))
    }

    fn finish(&mut self, control: &mut Control) -> Result<Account> {
        if self.tuning.connected {
            self.test_connectivity(control)?;
        }
        // Each sweep has accounted for its attempts.
        Ok(Account { trials: 0, accepted: 0, isolated: 0, ..self.account() })
    }

    fn reorder(&mut self, slots: [u32; 2]) {
        self.mates.exchange(slots);
    }
}
