//! The choice of a route from degrees.

use std::sync::Arc;

use super::options::SampleOptions;
use super::routes::chain::ChainRoute;
use super::routes::exact::{ExactRoute, ExactSampler, out_of_reach};
use super::routes::start::StartRoute;
use super::routes::tree::TreeRoute;
use super::routes::unique::UniqueRoute;
use crate::api::method::Method;
use crate::api::route::Plan;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::length::{DEFAULT_LENGTH, FLOOR_EDGES};
use crate::chain::mixer::Mixer;
use crate::degrees::{DegreeSequence, Reduction};
use crate::exact::attempts::Forecast;
use crate::sequential::Sequential;

/// `auto` prefers an exact method that takes less than this, even if the chain is faster.
const A_MOMENT_NANOSECONDS: f64 = 1e6;
/// With no budget given, `exact` refuses what it expects to take longer than this.
const PATIENCE_NANOSECONDS: f64 = 60e9;

/// The plan, and whether it tries an exact method on more than one graph.
pub(super) fn choose(
    sequence: &Arc<DegreeSequence>,
    options: &SampleOptions,
) -> Result<(Plan, bool)> {
    let reduction = Reduction::new(sequence, options.connected)?;
    let chain_cost = chain_cost(&reduction, options.swaps_per_edge.unwrap_or(DEFAULT_LENGTH));
    Ok(match options.method {
        Method::Sequential => (Plan::new(Sequential::new(sequence)?), false),
        _ if reduction.sequence().vertex_count() == 0 => (Plan::new(UniqueRoute(reduction)), false),
        Method::Switching | Method::Chain | Method::Trades => (by_chain(sequence, options), false),
        _ if options.asks_for_chain() => (by_chain(sequence, options), false),
        _ if options.connected && sequence.edge_count() + 1 == sequence.vertex_count() => {
            (Plan::new(TreeRoute(Arc::clone(sequence))), true)
        }
        Method::Exact => (Plan::new(exact_only(sequence, reduction, options)?), true),
        Method::Auto => match ExactSampler::choose(&reduction)? {
            Some((sampler, Forecast { attempts, nanoseconds }))
                if nanoseconds <= chain_cost.max(A_MOMENT_NANOSECONDS) =>
            {
                let patience = (chain_cost / 5.0).max(12.0 * nanoseconds.max(A_MOMENT_NANOSECONDS));
                let budget = options
                    .max_attempts
                    .unwrap_or((attempts * patience / nanoseconds + 8.0) as u64);
                let exact = ExactRoute { reduction, sampler, budget, has_fallback: true };
                (Plan::new(exact).or_else(by_chain(sequence, options)), true)
            }
            _ => (by_chain(sequence, options), false),
        },
    })
}

/// The chain; and for runs that keep ending disconnected, one that watches every move.
fn by_chain(sequence: &Arc<DegreeSequence>, options: &SampleOptions) -> Plan {
    let start = StartRoute {
        sequence: Arc::clone(sequence),
        graph: options.start,
        connected: options.connected,
    };
    if options.swaps_per_edge == Some(0.0) {
        return Plan::new(start);
    }
    let chain = |is_last_resort: bool| {
        let (start, options, request) =
            (start.clone(), options.clone(), options.request_for_samples());
        Plan::deferred(move |control: &mut Control| {
            let ranked = DegreeSequence::from_histogram(start.sequence.classes())?;
            let mixer = match is_last_resort {
                false => Mixer::undirected(&ranked, request, control)?,
                true => Mixer::last_resort(ranked.degrees(), request, control)?,
            };
            Ok(ChainRoute { start: start.clone(), options: options.clone(), mixer })
        })
    };
    chain(false).or_else(chain(true))
}

/// The expected nanoseconds for random swaps of this length, on the scale of the exact methods'
/// forecasts. Sweeps may take a third of that, which is not worth an exact sample.
fn chain_cost(reduction: &Reduction, length: f64) -> f64 {
    let reduced = reduction.sequence();
    let (n, m) = (reduced.vertex_count() as f64, reduced.edge_count() as f64);
    // Isolation searches grow long as the graph nears a tree.
    let surplus = (m - n + 1.0).max(0.0) / n;
    let search =
        if reduction.connected() { (18.0 / (surplus * surplus.sqrt())).min(5.0 * n) } else { 0.0 };
    length * m.max(FLOOR_EDGES) * (25.0 + search) + 40.0 * m
}

fn exact_only(
    sequence: &DegreeSequence,
    reduction: Reduction,
    options: &SampleOptions,
) -> Result<ExactRoute> {
    let choice = ExactSampler::choose(&reduction)?;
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
            Ok(ExactRoute { reduction, sampler, budget, has_fallback: false })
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
