//! The choice of algorithm, made once from the degrees and the options, and never from a clock.

use super::chain_route::ChainRoute;
use super::exact_route::ExactRoute;
use super::options::SampleOptions;
use crate::api::method::Method;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::degrees::{DegreeSequence, Reduction};
use crate::exact::attempts::{Forecast, Search};
use crate::exact::prufer;
use crate::graph::Edge;
use crate::sequential::Sequential;

/// `auto` prefers an exact method that takes less than this, even if the chain is faster.
const A_MOMENT_NANOSECONDS: f64 = 1e6;
/// With no budget given, `exact` refuses what it expects to take longer than this.
const PATIENCE_NANOSECONDS: f64 = 60e9;

pub(super) enum Route {
    Unique(Reduction),
    Tree,
    Chain(ChainRoute),
    Exact {
        reduction: Reduction,
        sampler: Box<ExactRoute>,
        budget: u64,
        fallback: Option<ChainRoute>,
    },
    Sequential(Sequential),
}

impl Route {
    pub(super) fn choose(sequence: &DegreeSequence, options: &SampleOptions) -> Result<Self> {
        let reduction = Reduction::new(sequence, options.connected)?;
        let chain = ChainRoute::new(options);
        let chain_cost = chain.cost(&reduction);
        Ok(match options.method {
            Method::Sequential => Self::Sequential(Sequential::new(sequence)?),
            _ if reduction.sequence().vertex_count() == 0 => Self::Unique(reduction),
            Method::Switching | Method::Chain | Method::Trades => Self::Chain(chain),
            _ if options.asks_for_chain() => Self::Chain(chain),
            _ if options.connected && sequence.edge_count() + 1 == sequence.vertex_count() => {
                Self::Tree
            }
            Method::Exact => exact_only(sequence, reduction, options)?,
            Method::Auto => match ExactRoute::choose(&reduction)? {
                Some((sampler, Forecast { attempts, nanoseconds }))
                    if nanoseconds <= chain_cost.max(A_MOMENT_NANOSECONDS) =>
                {
                    let patience =
                        (chain_cost / 5.0).max(12.0 * nanoseconds.max(A_MOMENT_NANOSECONDS));
                    let budget = options
                        .max_attempts
                        .unwrap_or((attempts * patience / nanoseconds + 8.0) as u64);
                    Self::Exact {
                        reduction,
                        sampler: Box::new(sampler),
                        budget,
                        fallback: Some(chain),
                    }
                }
                _ => Self::Chain(chain),
            },
        })
    }

    /// Whether there is more than one graph, and an exact method is tried first.
    pub(super) fn tries_exactly(&self) -> bool {
        matches!(self, Self::Tree | Self::Exact { .. })
    }

    /// Does the shared set-up now, so that threads do not each do it.
    pub(super) fn prepare(&self, sequence: &DegreeSequence, control: &mut Control) -> Result<()> {
        match self {
            Self::Chain(chain) => chain.prepare(sequence, control),
            _ => Ok(()),
        }
    }

    /// A graph on the ranks of `sequence`.
    pub(super) fn draw(
        &self,
        sequence: &DegreeSequence,
        stream: Stream,
        threads: usize,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        let exact = |method| Report::new(method, Guarantee::Exact);
        match self {
            Self::Unique(reduction) => {
                Ok((reduction.expand(Vec::new(), control)?, exact("unique")))
            }
            Self::Tree => {
                Ok((prufer::draw(sequence, &mut stream.rng(), control)?, exact("prufer")))
            }
            Self::Chain(chain) => chain.draw(sequence, stream, threads, control),
            Self::Sequential(sampler) => sampler.draw(stream, control),
            &Self::Exact { ref reduction, ref sampler, budget, ref fallback } => {
                if let Some(found) =
                    sampler.draw(reduction, Search { stream, budget, threads }, control)?
                {
                    return Ok(found);
                }
                let chain = fallback.as_ref().ok_or_else(|| {
                    out_of_reach(&format!("the budget of {budget} attempts is spent"))
                })?;
                let (edges, mut report) = chain.draw(sequence, stream, threads, control)?;
                report.set("failed_exact_attempts", budget);
                Ok((edges, report))
            }
        }
    }
}

fn exact_only(
    sequence: &DegreeSequence,
    reduction: Reduction,
    options: &SampleOptions,
) -> Result<Route> {
    let choice = ExactRoute::choose(&reduction)?;
    let Forecast { attempts, nanoseconds } =
        choice.as_ref().map_or(Forecast::HOPELESS, |choice| choice.1);
    let affordable = attempts * (PATIENCE_NANOSECONDS / nanoseconds).max(1.0);
    let (within_reach, budget) = match options.max_attempts {
        Some(budget) => (attempts <= 1000.0 * budget as f64, budget),
        None => (
            nanoseconds <= PATIENCE_NANOSECONDS || attempts <= 100.0,
            (10.0 * affordable + 100.0) as u64,
        ),
    };
    match choice {
        Some((sampler, _)) if within_reach => {
            Ok(Route::Exact { reduction, sampler: Box::new(sampler), budget, fallback: None })
        }
        _ => {
            let need =
                if attempts < 1e12 { format!("about {attempts:.0e}") } else { "over 1e12".into() };
            let cap = if options.connected { String::new() } else { note_on_cap(sequence) };
            Err(out_of_reach(&format!("these degrees would need {need} attempts{cap}")))
        }
    }
}

/// INC-POWERLAW's range is for power laws with a cap, which a freely drawn one often exceeds.
fn note_on_cap(sequence: &DegreeSequence) -> String {
    let (top, cap) = (sequence.max_degree(), sequence.vertex_count().isqrt());
    if top as usize <= cap {
        return String::new();
    }
    format!(
        " (a power law of exponent above 2.88 is within reach if no degree exceeds \
         n^(1/(exponent - 1)): that is {cap} for exponent 3, and the top degree here is {top})"
    )
}

fn out_of_reach(cause: &str) -> Error {
    let sentence =
        format!("exact sampling is out of reach: {cause}; use the switching method ({{method}})");
    Error::out_of_reach(Message::new("exact_out_of_reach", sentence).setting("method", "switching"))
}
