//! The constraints of a run, for a chain that proposes its own moves.

use super::change::Change;
use super::keep::{Judge, Pacer};
use super::network::Network;
use super::rules::Rules;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::pieces::Pieces;
use crate::graph::{Edge, Graph};

/// Keeps a copy of the graph, in the form that the constraints read.
pub(crate) struct Referee {
    network: Network,
    judge: Judge,
    change: Change,
    added: Vec<Edge>,
}

impl Referee {
    pub(crate) fn new(
        graph: &Graph,
        rules: &Rules,
        most_edges: usize,
        control: &mut Control,
    ) -> Result<Self> {
        Ok(Self {
            network: Network::new(graph, &Pieces::of(graph, control)?, false, control)?,
            judge: Judge::new(graph, rules, most_edges, control)?,
            change: Change::new(most_edges)?,
            added: memory::with_capacity(most_edges)?,
        })
    }

    /// Makes each old edge into a new one, if the constraints allow. The new graph must be simple,
    /// and the new edges must have the old ones' first ends and second ends, in any order.
    pub(crate) fn allows(
        &mut self,
        old_and_new: impl Iterator<Item = [Edge; 2]>,
        control: &mut Control,
    ) -> Result<bool> {
        let Self { network, judge, change, added } = self;
        change.clear();
        added.clear();
        for [[u, v], new] in old_and_new {
            let list = network.out_list(u);
            let place = network.members(list).take_while(|&other| other != v).count();
            change.take(network.ends(list.start + place as u32));
            added.push(new);
        }
        for (place, first) in change.firsts.iter().enumerate() {
            let own = added[place..].iter().take_while(|new| new[0] != first.vertex).count();
            added.swap(place, place + own);
            let seconds = &mut change.new_seconds[place..];
            let wanted = seconds.iter().take_while(|end| end.vertex != added[place][1]).count();
            seconds.swap(0, wanted);
        }
        // This pacer is too short-lived to reach a check of its own.
        control.check()?;
        // If edges only exchange their types, no constraint can tell.
        Ok(!change.resolve(network)
            || judge.decide(network, change, false, &mut Pacer::new(control))?)
    }
}
