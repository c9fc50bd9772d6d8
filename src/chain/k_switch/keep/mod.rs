//! The constraints of a run. Each looks only at the surroundings of the edges that change.

mod components;
mod joint_degrees;
mod meter;
mod projection;
mod triangles;

use std::sync::Arc;

use components::Components;
use joint_degrees::JointDegrees;
pub(super) use meter::Meter;
use projection::Projection;
pub(super) use triangles::Triangles;

use super::change::Change;
use super::network::Network;
use super::{Constraint, Keep, Rules, Switch};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{Graph, GraphKind};

pub(super) struct Judge {
    joint_degrees: Option<JointDegrees>,
    pub(super) triangles: Option<Triangles>,
    projection: Option<Projection>,
    components: Option<Components>,
    constraints: Vec<Arc<dyn Constraint>>,
}

impl Judge {
    pub(super) fn new(
        graph: &Graph,
        rules: &Rules,
        most_edges: usize,
        control: &mut Control,
    ) -> Result<Self> {
        let wants = |keep| rules.has(keep);
        let left = match graph.kind() {
            GraphKind::Bipartite { left } => Some(left as usize),
            _ => None,
        };
        // A bipartite graph has no triangles to lose or gain.
        let triangles = wants(Keep::Triangles) && left.is_none();
        let components = wants(Keep::Connected) || wants(Keep::ComponentSizes);
        let projected = left.filter(|_| wants(Keep::ProjectionDegrees));
        Ok(Self {
            joint_degrees: wants(Keep::JointDegrees)
                .then(|| JointDegrees::new(most_edges))
                .transpose()?,
            triangles: triangles.then(|| Triangles::new(graph.vertex_count())).transpose()?,
            projection: projected.map(Projection::new).transpose()?,
            components: components
                .then(|| Components::new(graph, most_edges, control))
                .transpose()?,
            constraints: rules.constraints.clone(),
        })
    }

    /// Whether any constraint needs the lists of the new graph, whatever the switch.
    pub(super) fn needs_new_graph(&self) -> bool {
        self.projection.is_some() || self.components.is_some() || !self.constraints.is_empty()
    }

    /// Makes a resolved change if every constraint allows it, cheap ones first. Triangles are left
    /// out unless `count_triangles`. After an error the network is of no further use.
    pub(super) fn decide(
        &mut self,
        network: &mut Network,
        change: &Change,
        count_triangles: bool,
        meter: &mut Meter,
    ) -> Result<bool> {
        if self.joint_degrees.as_mut().is_some_and(|joint| !joint.kept(network, change)) {
            return Ok(false);
        }
        let lost = match &mut self.triangles {
            Some(triangles) if count_triangles => Some(triangles.lost(network, change, meter)?),
            _ => None,
        };
        if let Some(projection) = &mut self.projection {
            projection.note_old(network, change, meter)?;
        }
        change.apply(network);
        if !self.allows_new_graph(network, change, lost, meter)? {
            change.revert(network);
            return Ok(false);
        }
        change.commit(network);
        if let Some(components) = &mut self.components {
            components.relabel(network, change, meter)?;
        }
        Ok(true)
    }

    fn allows_new_graph(
        &mut self,
        network: &Network,
        change: &Change,
        lost_triangles: Option<u64>,
        meter: &mut Meter,
    ) -> Result<bool> {
        if let (Some(triangles), Some(lost)) = (&mut self.triangles, lost_triangles)
            && triangles.gained(network, change, meter)? != lost
        {
            return Ok(false);
        }
        if let Some(projection) = &mut self.projection
            && !projection.kept(network, meter)?
        {
            return Ok(false);
        }
        if let Some(components) = &mut self.components
            && !components.kept(network, change, meter)?
        {
            return Ok(false);
        }
        for constraint in &self.constraints {
            // Nothing is known about its cost.
            meter.spend(Meter::BETWEEN_CHECKS / 4)?;
            if !constraint.allows(&Switch { network, change })? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
