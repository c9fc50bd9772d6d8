//! From a list of names to the built-in metrics that it asks for.

use hashbrown::HashSet;

use super::catalogue::{GROUPS, Group, SMALL_WORLD};
use crate::analysis::observable::{Observable, names_of};
use crate::base::error::{Error, Result};
use crate::base::message::Message;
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

pub(crate) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|word| !word.is_empty())
}

/// Each metric once, in the catalogue's order. An observable displaces the metric of its name.
pub(super) fn select(
    list: &str,
    observables: &[Observable],
    kind: GraphKind,
) -> Result<Vec<&'static str>> {
    let own = distinct_names(observables)?;
    let is_own = |name: &str| own.contains(name);
    let words: Vec<_> = words(list).collect();
    for &word in words.iter().filter(|&&word| word != "all" && !is_own(word)) {
        let named = |group: &&Group| group.name == word || group.metrics.contains(&word);
        let group = GROUPS.iter().find(named).ok_or_else(|| unknown(word))?;
        if !group.domain.contains(kind) {
            let message = Message::new("metric_needs_kind", "{metric} needs a {graphs} graph");
            return Err(Error::invalid(
                message.text("metric", word).text("graphs", group.domain.name()),
            ));
        }
    }
    let asks_for = |name| words.contains(&name) && !is_own(name);
    let mut chosen = Vec::new();
    for group in GROUPS.iter().filter(|group| group.domain.contains(kind)) {
        let whole = (words.contains(&"all") && (group.in_all)(kind)) || asks_for(group.name);
        chosen
            .extend(group.metrics.iter().filter(|name| (whole || asks_for(name)) && !is_own(name)));
    }
    if chosen.is_empty() && own.is_empty() {
        return Err(Error::invalid(Message::new("no_metrics", "the list of metrics is empty")));
    }
    Ok(chosen)
}

fn distinct_names(observables: &[Observable]) -> Result<HashSet<&'static str>> {
    let mut names = HashSet::new();
    for name in names_of(observables) {
        if RESERVED.contains(&name) || !names.insert(name) {
            let sentence = "the name `{name}` is taken; give the observable another";
            return Err(Error::invalid(
                Message::new("name_taken", sentence).text("name", name.escape_debug()),
            ));
        }
    }
    Ok(names)
}

fn unknown(word: &str) -> Error {
    if word == SMALL_WORLD {
        let sentence =
            "{metric} compares a graph with its rewired copies, so it needs a null model";
        return Error::invalid(Message::new("metric_needs_null", sentence).text("metric", word));
    }
    let entry = |group: &Group| match group.metrics {
        [only] => (*only).to_owned(),
        several => format!("{} ({})", group.name, several.join(", ")),
    };
    let names = GROUPS.iter().map(entry).collect::<Vec<_>>().join(", ");
    let sentence =
        format!("there is no metric `{{metric}}`; choose from all, {names}, {SMALL_WORLD}");
    Error::invalid(Message::new("unknown_metric", sentence).text("metric", word.escape_debug()))
}
