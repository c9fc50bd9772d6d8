//! What the options ask of a chain, and what its report repeats of them.

use super::method::Method;
use super::rewirer::RewireOptions;
use super::sampler::SampleOptions;
use crate::base::report::Report;
use crate::chain::length::{DEFAULT_LENGTH, Length};
use crate::chain::recipe::{Moves, Request};
use crate::chain::swap::Heuristic;

/// `plain` says how a given number of swaps is counted.
fn request(
    method: Method,
    given: Option<f64>,
    effort: Option<f64>,
    plain: fn(f64) -> Length,
) -> Request {
    let moves = match method {
        Method::Switching => Moves::Swaps,
        Method::Trades => Moves::Trades,
        _ => Moves::Any,
    };
    let (moves, length) = match given {
        Some(given) if method.follows_forecast() => {
            (moves, Length::Forecast(given / DEFAULT_LENGTH))
        }
        Some(given) => (Moves::Swaps, plain(given)),
        None => (moves, Length::Forecast(effort.unwrap_or(1.0))),
    };
    let heuristic = Heuristic::Tuned;
    Request { moves, length, heuristic, connected: false, reverses_triangles: false }
}

impl SampleOptions {
    pub(super) fn describe(&self, report: &mut Report) {
        report.set("start", self.start.name());
        report.set("swaps_per_edge", self.length());
        self.effort.inspect(|&effort| report.set("effort", effort));
    }

    fn length(&self) -> f64 {
        self.swaps_per_edge.unwrap_or(DEFAULT_LENGTH * self.effort.unwrap_or(1.0))
    }

    pub(super) fn request_for_samples(&self) -> Request {
        let Self { connected, heuristic, .. } = *self;
        // The published heuristics are for plain swaps.
        let given =
            if heuristic == Heuristic::Tuned { self.swaps_per_edge } else { Some(self.length()) };
        Request { connected, heuristic, ..request(self.method, given, self.effort, Length::Swaps) }
    }

    /// Each step brings a length of its own.
    pub(super) fn request_for_steps(&self) -> Request {
        let connected = self.connected;
        Request { connected, ..request(self.method, Some(DEFAULT_LENGTH), None, Length::Swaps) }
    }
}

impl RewireOptions {
    pub(crate) fn describe(&self, report: &mut Report) {
        self.effort.inspect(|&effort| report.set("effort", effort));
        if self.shuffle_weights {
            report.set("shuffled_weights", true);
        }
    }

    /// With `in_steps`, each step brings a length of its own.
    pub(super) fn request(&self, connected: bool, in_steps: bool) -> Request {
        let given = if in_steps { Some(DEFAULT_LENGTH) } else { self.swaps_per_edge };
        let asked = request(self.method, given, self.effort, Length::Attempts);
        // A k that is given asks for switches.
        let has_k = self.rules.k.is_some();
        let moves =
            if has_k && !self.method.follows_forecast() { Moves::Swaps } else { asked.moves };
        Request { moves, connected, reverses_triangles: !has_k, ..asked }
    }

    /// For fresh graphs with the degrees of the input. Each ticket brings the seed.
    pub(super) fn sampling(&self, connected: bool) -> SampleOptions {
        let options = SampleOptions::default().method(self.method).connected(connected).seed(0);
        self.effort.into_iter().fold(options, SampleOptions::effort)
    }
}
