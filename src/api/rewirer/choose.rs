//! The choice of a route for rewiring.

use std::sync::Arc;

use super::input::Input;
use super::routes::constrained::ConstrainedRoute;
use super::routes::fresh::FreshRoute;
use super::routes::mixed::MixedRoute;
use super::routes::tracked::TrackedRoute;
use super::routes::unchanged::UnchangedRoute;
use crate::api::method::Method;
use crate::api::route::Plan;
use crate::api::sampler::Sampler;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::chain::length::Length;
use crate::chain::mixer::Mixer;
use crate::chain::recipe::Request;
use crate::degrees::DegreeSequence;
use crate::graph::GraphKind;

/// With `in_steps`, for a chain that its user advances.
pub(super) fn choose(input: &Arc<Input>, in_steps: bool, control: &mut Control) -> Result<Plan> {
    let (graph, options, connected) = (&input.graph, &input.options, input.connected);
    let (rules, method) = (&options.rules, options.method);
    let request = options.request(connected, in_steps);
    let by_forecast = matches!(request.length, Length::Forecast(_));
    let is_idle = !in_steps && options.swaps_per_edge == Some(0.0);
    let is_free =
        rules.k.unwrap_or(2) == 2 && (rules.keeps_at_most(&[]) || input.keeps_only_connected());
    let undirected = graph.kind() == GraphKind::Undirected;
    match method {
        Method::Trades | Method::Chain if !is_free => {
            return Err(misfit(method, "keeps only degrees and connectivity, with k = 2"));
        }
        Method::Exact if !(is_free && undirected) => {
            return Err(misfit(
                method,
                "keeps only the degrees and connectivity of an undirected graph",
            ));
        }
        Method::Exact if is_idle => {
            return Err(misfit(
                method,
                "never leaves a graph as it is, which a length of 0 asks for",
            ));
        }
        _ => {}
    }

    let mixer = if is_free && undirected {
        let sequence = Arc::new(DegreeSequence::from_vec(graph.degrees_with(control)?)?);
        let is_open = method == Method::Auto && connected && by_forecast && rules.k.is_none();
        if !in_steps && (is_open || method == Method::Exact) {
            let sampler =
                Sampler::new_with(Arc::clone(&sequence), &options.sampling(connected), control)?;
            if sampler.tries_exactly {
                return Ok(Plan::new(FreshRoute { input: Arc::clone(input), sampler }));
            }
        }
        Some(Mixer::undirected(&sequence, request, control)?)
    } else if is_free && (by_forecast || !connected) {
        // A given length counts the trials of one run, so that run could not be repeated.
        let [first, second] = graph.degrees_by_end(control)?;
        Mixer::two_sided([&first, &second], graph.kind() == GraphKind::Directed, request, control)?
    } else {
        None
    };

    let only_graph = || Ok(Plan::new(UnchangedRoute::of_only_graph(Arc::clone(input))));
    let plan = match mixer {
        Some(mixer) if mixer.summary.movable_edges == 0 => return only_graph(),
        Some(mixer) => {
            let mixed = MixedRoute { input: Arc::clone(input), mixer };
            let may_track = !(in_steps || is_idle || options.shuffle_weights);
            let tracker = may_track.then(|| mixed.mixer.tracker(graph.edges(), control));
            match tracker.transpose()?.flatten() {
                Some(tracker) => Plan::new(TrackedRoute { mixed, tracker }),
                None => Plan::new(mixed).or_else(staying_connected(Arc::clone(input), request)),
            }
        }
        None => match ConstrainedRoute::new(input, request.length, control)? {
            route if route.chain.is_rigid() => return only_graph(),
            route => Plan::new(route),
        },
    };
    Ok(match is_idle {
        true => Plan::new(UnchangedRoute::instead_of(&*plan.route, Arc::clone(input))),
        false => plan,
    })
}

/// The fallback for runs that keep ending disconnected: one that watches every move.
fn staying_connected(input: Arc<Input>, request: Request) -> Plan {
    if input.graph.kind() != GraphKind::Undirected {
        return Plan::deferred(move |control| {
            ConstrainedRoute::new(&input, request.length, control)
        });
    }
    Plan::deferred(move |control| {
        let mixer = Mixer::last_resort(&input.graph.degrees_with(control)?, request, control)?;
        Ok(MixedRoute { input: Arc::clone(&input), mixer })
    })
}

fn misfit(method: Method, fault: &str) -> Error {
    let sentence = format!("{{method}} {fault}; leave the method unset");
    Error::invalid(Message::new("conflicting_options", sentence).setting("method", method.name()))
}
