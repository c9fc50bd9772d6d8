//! One run of k-edge switching on a graph of any kind, under any constraints.

use super::change::Change;
use super::keep::{Judge, Meter};
use super::network::{End, Form, Network};
use super::pair_switch::PairSwitch;
use super::wide_switch::WideSwitch;
use super::{Keep, Rules};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::rng::Rng;
use crate::graph::{Edge, Graph, GraphKind};

const TRIALS_BETWEEN_REPORTS: u64 = 1 << 13;

/// The graph, and what it takes to try a change on it.
pub(super) struct State {
    pub(super) network: Network,
    pub(super) judge: Judge,
    pub(super) change: Change,
    pub(super) rng: Rng,
}

impl State {
    /// Makes the change at hand, if it is allowed.
    #[inline]
    pub(super) fn try_change(&mut self, count_triangles: bool, meter: &mut Meter) -> Result<bool> {
        let Self { network, judge, change, .. } = self;
        Ok(change.resolve(network) && judge.decide(network, change, count_triangles, meter)?)
    }

    /// Tries to give each edge the second end of the next.
    pub(super) fn try_rotation(
        &mut self,
        edges: &[[End; 2]],
        count_triangles: bool,
        meter: &mut Meter,
    ) -> Result<bool> {
        self.change.clear();
        edges.iter().for_each(|&edge| self.change.take(edge));
        self.change.new_seconds.rotate_left(1);
        self.try_change(count_triangles, meter)
    }
}

/// Both kinds at once, where k ≥ 3 would almost never hit a small block or an anchored triangle.
/// Those switches are among its own, so this changes the pace and not what is reached.
struct Moves {
    pair: Option<Box<PairSwitch>>,
    wide: Option<Box<WideSwitch>>,
}

pub(crate) struct Walk {
    state: State,
    moves: Moves,
    pub(crate) trials: u64,
    pub(crate) accepted: u64,
}

impl Walk {
    /// `graph` has two edges or more.
    pub(crate) fn new(
        graph: &Graph,
        rules: &Rules,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let k = rules.k.unwrap_or(2).min(graph.edge_count());
        let by_degree = k == 2 && rules.has(Keep::JointDegrees);
        let form = match graph.kind() {
            _ if by_degree => Form::ByDegree,
            GraphKind::Undirected => Form::Full,
            _ if k == 2 && rules.keeps_at_most(&[]) => Form::FirstEnds,
            _ => Form::Full,
        };
        let most_edges = k.max(3);
        let mut state = State {
            judge: Judge::new(graph, rules, most_edges, control)?,
            network: Network::new(graph, form, control)?,
            change: Change::new(most_edges)?,
            rng,
        };
        let reverses_triangles = rules.k != Some(2) && state.network.is_directed();
        let mut moves = Moves { pair: None, wide: None };
        if k == 2 || state.network.decomposed {
            moves.pair = Some(Box::new(PairSwitch::new(
                &mut state,
                by_degree,
                reverses_triangles,
                !by_degree && rules.has(Keep::JointDegrees),
            )?));
        }
        if k > 2 {
            moves.wide = Some(Box::new(WideSwitch::new(&mut state, k)?));
        }
        Ok(Self { state, moves, trials: 0, accepted: 0 })
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.state.network.edge_count()
    }

    pub(crate) fn run(
        &mut self,
        trials: u64,
        stage: &'static str,
        control: &mut Control,
    ) -> Result<()> {
        let mut done = 0;
        while done < trials {
            control.report(stage, done as f64 / trials as f64)?;
            let count = TRIALS_BETWEEN_REPORTS.min(trials - done);
            let meter = &mut Meter::new(control);
            let Moves { pair, wide } = &mut self.moves;
            let mut left = count;
            if let Some(pair) = pair {
                left = if wide.is_some() { count - count / 4 } else { 0 };
                self.accepted += pair.run(&mut self.state, count - left, meter)?;
            }
            if let Some(wide) = wide {
                self.accepted += wide.run(&mut self.state, left, meter)?;
            }
            self.trials += count;
            done += count;
        }
        Ok(())
    }

    pub(crate) fn edges(&self, control: &mut Control) -> Result<Vec<Edge>> {
        self.state.network.edge_list(control)
    }

    pub(crate) fn into_edges(self, control: &mut Control) -> Result<Vec<Edge>> {
        drop((self.state.judge, self.moves));
        self.state.network.into_edge_list(control)
    }
}
