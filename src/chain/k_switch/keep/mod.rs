//! The constraints of a run. Each looks only at the surroundings of the edges that change.

mod check;
mod components;
mod joint_degrees;
mod projection;
mod triangles;

use std::sync::Arc;

use check::Check;
pub(super) use check::Pacer;
use components::Components;
use joint_degrees::JointDegrees;
use projection::Projection;
use triangles::Triangles;

use super::change::Change;
use super::network::{End, Network};
use super::{Constraint, Keep, Rules, Switch};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{Graph, GraphKind};

pub(super) struct Judge {
    /// Cheap ones first, each with whether it allowed the latest pair by its short way.
    checks: Vec<(Box<dyn Check>, bool)>,
}

impl Judge {
    /// For changes of up to `most_edges` edges.
    pub(super) fn new(
        graph: &Graph,
        rules: &Rules,
        most_edges: usize,
        control: &mut Control,
    ) -> Result<Self> {
        let mut checks = Vec::new();
        let mut add = |check: Box<dyn Check>| checks.push((check, false));
        if rules.has(Keep::JointDegrees) {
            add(Box::new(JointDegrees::new(most_edges)?));
        }
        // A bipartite graph has no triangles to lose or gain.
        if rules.has(Keep::Triangles) && !matches!(graph.kind(), GraphKind::Bipartite { .. }) {
            add(Box::new(Triangles::new(graph.vertex_count())?));
        }
        if rules.has(Keep::ProjectionDegrees)
            && let GraphKind::Bipartite { left } = graph.kind()
        {
            add(Box::new(Projection::new(left as usize)?));
        }
        if rules.has(Keep::Connected) || rules.has(Keep::ComponentSizes) {
            add(Box::new(Components::new(graph, most_edges, control)?));
        }
        rules.constraints.iter().for_each(|own| add(Box::new(Arc::clone(own))));
        Ok(Self { checks })
    }

    pub(super) fn check_count(&self) -> usize {
        self.checks.len()
    }

    /// The verdict on a switch of two edges, if the short ways of the checks give one.
    #[inline(always)]
    pub(super) fn allows_pair(
        &mut self,
        network: &Network,
        ends: [End; 4],
        pacer: &mut Pacer,
    ) -> Result<Option<bool>> {
        let mut all_allow = true;
        for (check, has_allowed) in &mut self.checks {
            match check.allows_pair(network, ends, pacer)? {
                Some(false) => return Ok(Some(false)),
                verdict => *has_allowed = verdict.is_some(),
            }
            all_allow &= *has_allowed;
        }
        Ok(all_allow.then_some(true))
    }

    /// Makes a resolved change if every check allows it. `is_latest_pair` spares those that have
    /// done so in [`allows_pair`](Self::allows_pair). After an error the network is of no further use.
    pub(super) fn decide(
        &mut self,
        network: &mut Network,
        change: &Change,
        is_latest_pair: bool,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        if !self.all(is_latest_pair, |check| check.allows_before(network, change, pacer))? {
            return Ok(false);
        }
        change.apply(network);
        if !self.all(is_latest_pair, |check| check.allows_after(network, change, pacer))? {
            change.revert(network);
            return Ok(false);
        }
        change.commit(network);
        self.all(is_latest_pair, |check| check.follow(network, change, pacer).map(|()| true))
    }

    fn all(
        &mut self,
        is_latest_pair: bool,
        mut allows: impl FnMut(&mut dyn Check) -> Result<bool>,
    ) -> Result<bool> {
        for (check, has_allowed) in &mut self.checks {
            if !((is_latest_pair && *has_allowed) || allows(&mut **check)?) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Check for Arc<dyn Constraint> {
    fn allows_after(
        &mut self,
        network: &Network,
        change: &Change,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        // Nothing is known about its cost.
        pacer.spend(Pacer::BETWEEN_CHECKS / 4)?;
        self.allows(&Switch { network, change })
    }
}
