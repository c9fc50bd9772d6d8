//! A sample by the best of the exact rejection samplers.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Report;
use crate::degrees::Reduction;
use crate::exact::attempts::{Forecast, Search};
use crate::exact::configuration;
use crate::exact::core_forest::CoreForest;
use crate::exact::powerlaw::PowerLaw;
use crate::graph::Edge;

pub(super) enum ExactRoute {
    CoreForest(CoreForest),
    Configuration,
    PowerLaw(Box<PowerLaw>),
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
        let (plain, switched) = (configuration::forecast(sequence), PowerLaw::forecast(sequence));
        Ok(Some(if switched.nanoseconds < plain.nanoseconds {
            (Self::PowerLaw(Box::new(PowerLaw::new(sequence)?)), switched)
        } else {
            (Self::Configuration, plain)
        }))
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
            Self::PowerLaw(sampler) => {
                sampler.draw(search.stream, search.budget, search.threads, control)?
            }
        };
        let Some((edges, mut report)) = found else { return Ok(None) };
        report.set("complemented", reduction.complemented());
        Ok(Some((reduction.expand(edges, control)?, report)))
    }
}
