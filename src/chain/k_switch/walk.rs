//! One run of k-edge switching on a graph of any kind, under any constraints.

use super::by_class::NONE;
use super::change::Change;
use super::keep::{Judge, Pacer};
use super::network::Network;
use super::pair_switch::PairSwitch;
use super::reversal::Reversal;
use super::state::State;
use super::wide_switch::WideSwitch;
use super::{Keep, Rules};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::pieces::Pieces;
use crate::chain::run::{Account, Chain};
use crate::graph::{Edge, Graph};

const TRIALS_BETWEEN_REPORTS: u64 = 1 << 13;

pub(crate) struct Walk {
    state: State,
    /// Both kinds at once, where k ≥ 3 would almost never hit a small block or an anchored triangle.
    /// Those switches are among its own, so this changes the pace and not what is reached.
    pair: Option<Box<PairSwitch>>,
    wide: Option<Box<WideSwitch>>,
    /// The edges that a pilot follows, each with its class.
    followed: Vec<(Edge, u32)>,
}

impl Walk {
    /// `graph` has two edges or more, and `pieces` are those of its degrees.
    pub(crate) fn new(
        graph: &Graph,
        rules: &Rules,
        pieces: &Pieces,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let sorted = rules.has_classes().then(|| rules.by_class(graph, control)).transpose()?;
        let reverses = sorted.iter().flat_map(|sorted| &sorted.reverses);
        let pairs = reverses.filter(|&&reverse| reverse != NONE).count() / 2;
        let k = rules.k.unwrap_or(2).min(graph.edge_count() - pairs).max(2);
        let by_degree = k == 2 && rules.has(Keep::JointDegrees) && sorted.is_none();
        // A path that is reversed, two edges that give way, and the reverse of each.
        let most_edges = if sorted.is_some() { 2 * k.max(5) } else { k.max(3) };
        let mut state = State {
            judge: Judge::new(graph, rules, most_edges, control)?,
            network: Network::new(graph, pieces, by_degree, sorted, control)?,
            change: Change::new(most_edges)?,
            rng,
        };
        let reverses_triangles = rules.k != Some(2) && state.network.is_directed();
        let reversal =
            reverses_triangles.then(|| Reversal::new(&state.network, pieces)).transpose()?;
        let has_pairs = k == 2 || state.network.has_groups();
        let pair =
            has_pairs.then(|| PairSwitch::new(&mut state, reversal)).transpose()?.map(Box::new);
        let wide = (k > 2).then(|| WideSwitch::new(&mut state, k)).transpose()?.map(Box::new);
        Ok(Self { state, pair, wide, followed: Vec::new() })
    }

    /// Follows these of its edges from now on.
    pub(crate) fn following(mut self, mut edges: Vec<Edge>, control: &mut Control) -> Result<Self> {
        edges.iter_mut().for_each(|edge| *edge = self.state.network.normal(*edge));
        self.state.network.edges.watch(&edges, control)?;
        let followed = edges.iter().map(|&edge| (edge, self.class_at(edge).unwrap_or(0)));
        Ok(Self { followed: memory::collect(followed)?, ..self })
    }

    /// How many of the followed edges have never been removed.
    pub(crate) fn unmoved(&self) -> usize {
        self.state.network.edges.unmoved()
    }

    /// How many of them the graph has now.
    pub(crate) fn overlap(&self, control: &mut Control) -> Result<usize> {
        let mut count = 0;
        for (step, &(edge, class)) in self.followed.iter().enumerate() {
            control.tick(step)?;
            if let Some(&(later, _)) = self.followed.get(step + 16) {
                self.state.network.edges.prefetch(later);
            }
            count += usize::from(self.class_at(edge) == Some(class));
        }
        Ok(count)
    }

    fn class_at(&self, edge: Edge) -> Option<u32> {
        let network = &self.state.network;
        match network.classes {
            None => network.edges.contains(edge).then_some(0),
            Some(_) => network.find(edge).map(|[end, _]| network.class(end)),
        }
    }
}

impl Chain for Walk {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let mut accepted = 0;
        for done in (0..trials).step_by(TRIALS_BETWEEN_REPORTS as usize) {
            control.report("rewiring", done as f64 / trials as f64)?;
            let count = TRIALS_BETWEEN_REPORTS.min(trials - done);
            let pacer = &mut Pacer::new(control);
            let Self { state, pair, wide, .. } = self;
            let mut left = count;
            if let Some(pair) = pair {
                left = if wide.is_some() { count - count / 4 } else { 0 };
                accepted += pair.run(state, count - left, pacer)?;
            }
            if let Some(wide) = wide {
                accepted += wide.run(state, left, pacer)?;
            }
        }
        Ok(Account::of_trials(trials, accepted))
    }

    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        drop((self.state.judge, self.pair, self.wide));
        self.state.network.into_edge_list(control)
    }
}
