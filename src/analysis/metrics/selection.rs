//! From a list of names to the built-in metrics that it asks for.

use super::catalogue::{GROUPS, Group};
use crate::analysis::observable::Observable;
use crate::base::error::{Error, Result};
use crate::graph::GraphKind;

/// Names that stand beside those of metrics in reports and tables. A longer list would break
/// programs, so a newer field must give way to an observable instead.
const RESERVED: [&str; 16] = [
    "average_path_error",
    "chain",
    "dense_overlap",
    "edges",
    "guarantee",
    "index",
    "k",
    "method",
    "path_sources",
    "paths_exact",
    "seed",
    "sparse_overlap",
    "start_overlap",
    "swaps_per_edge",
    "vertices",
    "warning",
];

fn refusal(message: String) -> Error {
    Error::InvalidArgument(message)
}

/// Each metric once, in the catalogue's order. An observable displaces the metric of its name.
pub(super) fn select(
    list: &str,
    observables: &[Observable],
    kind: GraphKind,
) -> Result<Vec<&'static str>> {
    check_names(observables)?;
    let is_own = |name: &str| observables.iter().any(|own| own.name == name);
    let words: Vec<_> = list.split(',').map(str::trim).filter(|word| !word.is_empty()).collect();
    for &word in words.iter().filter(|&&word| word != "all" && !is_own(word)) {
        let named = |group: &&Group| group.name == word || group.metrics.contains(&word);
        let group = GROUPS.iter().find(named).ok_or_else(|| unknown(word))?;
        if !group.domain.contains(kind) {
            return Err(refusal(format!("{word} needs a {} graph", group.domain.name())));
        }
    }
    let asks_for = |name| words.contains(&name) && !is_own(name);
    let mut chosen = Vec::new();
    for group in GROUPS.iter().filter(|group| group.domain.contains(kind)) {
        let whole = words.contains(&"all") || asks_for(group.name);
        chosen
            .extend(group.metrics.iter().filter(|name| (whole || asks_for(name)) && !is_own(name)));
    }
    if chosen.is_empty() && observables.is_empty() {
        return Err(refusal("the list of metrics is empty".into()));
    }
    Ok(chosen)
}

fn check_names(observables: &[Observable]) -> Result<()> {
    for (index, &Observable { name, .. }) in observables.iter().enumerate() {
        if RESERVED.contains(&name) || observables[..index].iter().any(|other| other.name == name) {
            let name = name.escape_debug();
            return Err(refusal(format!(
                "the name `{name}` is taken; give the observable another"
            )));
        }
    }
    Ok(())
}

fn unknown(word: &str) -> Error {
    let entry = |group: &Group| match group.metrics {
        [only] => (*only).to_owned(),
        several => format!("{} ({})", group.name, several.join(", ")),
    };
    let names: Vec<_> = GROUPS.iter().map(entry).collect();
    let (word, names) = (word.escape_debug(), names.join(", "));
    refusal(format!("there is no metric `{word}`; choose from all, {names}"))
}
