//! A sample by the best of the exact rejection samplers.

use crate::control::Control;
use crate::degrees::Reduction;
use crate::error::Result;
use crate::exact::attempts::{Forecast, Search};
use crate::exact::configuration;
use crate::exact::core_forest::CoreForest;
use crate::graph::Edge;
use crate::report::Report;

pub(super) enum ExactRoute {
    CoreForest(CoreForest),
    Configuration,
}

impl ExactRoute {
    /// The sampler that is predicted to be fastest, if any has a chance.
    pub(super) fn choose(reduction: &Reduction) -> Result<Option<(Self, Forecast)>> {
        let sequence = reduction.sequence();
        if reduction.connected() {
            return Ok(CoreForest::new(sequence)?.map(|sampler| {
                let forecast = sampler.forecast();
                (Self::CoreForest(sampler), forecast)
            }));
        }
        Ok(Some((Self::Configuration, configuration::forecast(sequence))))
    }

    pub(super) fn draw(
        &self,
        reduction: &Reduction,
        search: Search,
        control: &mut Control,
    ) -> Result<Option<(Vec<Edge>, Report)>> {
        let found = match self {
            Self::CoreForest(sampler) => sampler.draw(reduction.sequence(), search, control)?,
            Self::Configuration => configuration::draw(reduction.sequence(), search, control)?,
        };
        let Some((edges, mut report)) = found else { return Ok(None) };
        report.set("complemented", reduction.complemented());
        Ok(Some((reduction.expand(edges, control)?, report)))
    }
}
