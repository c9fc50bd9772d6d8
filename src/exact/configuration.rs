//! Uniform simple graphs, connected or not: the configuration model with rejection.
//!
//! **Guarantee:** exact, since every simple graph stands for the same number of pairings
//! (Bollobás, 1980). **Cost:** about exp(ν/2 + ν²/4) attempts of O(m) at most, where
//! ν = Σd(d - 1) / Σd; so it serves low degrees only.

use super::attempts::{Forecast, Search};
use super::pairing::{Moments, Pairing};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::degrees::DegreeSequence;
use crate::graph::Edge;

pub(crate) fn forecast(sequence: &DegreeSequence) -> Forecast {
    let moments = Moments::of(sequence.classes());
    let defects = moments.defects(0.0);
    let attempts = libm::exp(defects);
    let failures = (attempts - 1.0) * moments.attempt_nanoseconds(defects);
    Forecast { attempts, nanoseconds: failures + moments.attempt_nanoseconds(0.0) }
}

/// A graph on the ranks of a graphical sequence, or nothing if the budget runs out.
pub(crate) fn draw(
    sequence: &DegreeSequence,
    search: Search,
    control: &mut Control,
) -> Result<Option<(Vec<Edge>, Report)>> {
    let found = search.first_success(
        forecast(sequence),
        control,
        |pairing: &mut Pairing, rng, control| {
            let simple = pairing.attempt(sequence.classes(), 0, rng, control)?;
            Ok(simple.then(|| std::mem::take(&mut pairing.edges)))
        },
    )?;
    Ok(found.map(|(edges, attempts)| {
        let mut report = Report::new("configuration", Guarantee::Exact);
        report.set("attempts", attempts);
        (edges, report)
    }))
}
