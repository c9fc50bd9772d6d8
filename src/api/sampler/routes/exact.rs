//! A sample by the best of the exact rejection samplers.

use crate::api::route::{Drawn, Route, Ticket};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::report::Report;
use crate::degrees::Reduction;
use crate::exact::attempts::{Forecast, Search};
use crate::exact::configuration;
use crate::exact::core_forest::CoreForest;
use crate::exact::powerlaw::PowerLaw;

pub(crate) enum ExactSampler {
    CoreForest(CoreForest),
    Configuration,
    PowerLaw(Box<PowerLaw>),
}

impl ExactSampler {
    /// The sampler that is predicted to be fastest, if any has a chance.
    pub(crate) fn choose(reduction: &Reduction) -> Result<Option<(Self, Forecast)>> {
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
}

pub(crate) struct ExactRoute {
    pub(crate) reduction: Reduction,
    pub(crate) sampler: ExactSampler,
    /// The most attempts for one sample.
    pub(crate) budget: u64,
    /// Otherwise a spent budget is an error.
    pub(crate) has_fallback: bool,
}

impl Route for ExactRoute {
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        let (stream, budget, threads) = (ticket.stream(), self.budget, ticket.threads);
        let (sequence, search) = (self.reduction.sequence(), Search { stream, budget, threads });
        let found = match &self.sampler {
            ExactSampler::CoreForest(sampler) => sampler.draw(sequence, search, control)?,
            ExactSampler::Configuration => configuration::draw(sequence, search, control)?,
            ExactSampler::PowerLaw(sampler) => sampler.draw(stream, budget, threads, control)?,
        };
        let Some((edges, mut report)) = found else {
            let spent = || out_of_reach(&format!("the budget of {budget} attempts is spent"));
            return if self.has_fallback { Ok(None) } else { Err(spent()) };
        };
        report.set("complemented", self.reduction.complemented());
        Ok(Some(Drawn::without_moves(self.reduction.expand(edges, control)?, report)))
    }

    fn describe_failure(&self, report: &mut Report) {
        report.set("failed_exact_attempts", self.budget);
    }
}

pub(crate) fn out_of_reach(cause: &str) -> Error {
    let sentence =
        format!("exact sampling is out of reach: {cause}; use the switching method ({{method}})");
    Error::out_of_reach(Message::new("exact_out_of_reach", sentence).setting("method", "switching"))
}
