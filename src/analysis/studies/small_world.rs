//! The small-world index: transitivity over its null mean, divided by the average path over its own.
//!
//! **Paper:** Humphries and Gurney, *Network 'small-world-ness'*, PLoS ONE 3, 2008.

use crate::analysis::metrics::{SMALL_WORLD, may_have_triangles, words};
use crate::analysis::moments::Moments;
use crate::analysis::observable::names_of;
use crate::analysis::options::AnalysisOptions;
use crate::analysis::table::Table;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::GraphKind;

const PARTS: [&str; 2] = ["transitivity", "average_path_mean"];

/// If the options ask for the index, options that ask for its parts instead.
pub(super) fn with_parts(
    options: &AnalysisOptions,
    kind: GraphKind,
) -> Result<Option<AnalysisOptions>> {
    let is_own = |name: &str| names_of(&options.observables).any(|own| own == name);
    let mut names: Vec<_> = words(options.metrics.as_deref().unwrap_or("all")).collect();
    let named = names.contains(&SMALL_WORLD);
    if is_own(SMALL_WORLD) || !(named || (names.contains(&"all") && may_have_triangles(kind))) {
        return Ok(None);
    }
    match PARTS.into_iter().find(|part| is_own(part)) {
        Some(part) if named => {
            let sentence = "{metric} needs the built-in `{name}`; give the observable another name";
            let message = Message::new("name_taken", sentence).text("metric", SMALL_WORLD);
            Err(Error::invalid(message.text("name", part)))
        }
        Some(_) => Ok(None),
        None => {
            names.retain(|&name| name != SMALL_WORLD);
            names.extend(PARTS);
            Ok(Some(options.clone().metrics(&names.join(","))))
        }
    }
}

/// The index of the observed graph, and of each copy against the same means.
pub(super) fn indices(observed: impl Fn(&str) -> f64, series: &Table) -> Result<(f64, Vec<f64>)> {
    let parts = PARTS.map(|name| series.reals(name).unwrap_or_default());
    let means = parts.map(|part| Moments::of(part.iter().copied().filter(|x| !x.is_nan())).mean);
    let index = |[clustering, path]: [f64; 2]| (clustering / means[0]) / (path / means[1]);
    let copies = memory::collect(parts[0].iter().zip(parts[1]).map(|(&c, &l)| index([c, l])))?;
    Ok((index(PARTS.map(observed)), copies))
}
