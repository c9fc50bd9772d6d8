//! The tables of names.

use std::ffi::c_char;

use super::boundary::{Out, guard, text};
use super::status::degseq_status;
use super::table::degseq_table;
use crate::analysis::{AnalysisOptions, Metric, Table};
use crate::api::{Method, RewireOptions, SampleOptions, StartGraph};
use crate::base::error::Result;
use crate::base::names::{Named, unknown_name};
use crate::base::options::Options;
use crate::chain::k_switch::Keep;
use crate::chain::swap::Heuristic;

type Lister = fn() -> Result<Table>;

const TOPICS: &[(&str, Lister)] = &[
    ("methods", choices::<Method>),
    ("heuristics", choices::<Heuristic>),
    ("starts", choices::<StartGraph>),
    ("constraints", choices::<Keep>),
    ("metrics", metrics),
    ("sample_options", options::<SampleOptions>),
    ("rewire_options", options::<RewireOptions>),
    ("analysis_options", options::<AnalysisOptions>),
    #[cfg(feature = "io")]
    ("formats", formats),
    #[cfg(feature = "io")]
    ("read_options", options::<crate::io::ReadOptions>),
    ("topics", topics),
];

fn table<const N: usize>(
    columns: [&'static str; N],
    rows: impl IntoIterator<Item = [&'static str; N]>,
) -> Result<Table> {
    let mut table = Table::new(&columns, &[]);
    rows.into_iter().try_for_each(|row| table.push(&row, &[]))?;
    Ok(table)
}

fn choices<T: Named>() -> Result<Table> {
    table(["name", "description"], T::NAMES.iter().map(|row| [row.name, row.description]))
}

fn options<T: Options>() -> Result<Table> {
    let mut table = Table::new(&["name", "type", "default", "scope", "help"], &["least"]);
    for row in T::TABLE {
        let texts = [row.name, row.takes.name(), row.default, row.scope.name(), row.help];
        table.push(&texts, &[row.takes.least() as f64])?;
    }
    Ok(table)
}

fn metrics() -> Result<Table> {
    let rows = Metric::all().map(|metric| [metric.name, metric.group, metric.graphs]);
    table(["name", "group", "graphs"], rows)
}

#[cfg(feature = "io")]
fn formats() -> Result<Table> {
    let word = |flag| if flag { "yes" } else { "no" };
    let rows = crate::io::FORMATS.iter().map(|format| {
        [format.name, format.about, word(format.input.is_some()), word(format.output.is_some())]
    });
    table(["name", "description", "read", "written"], rows)
}

fn topics() -> Result<Table> {
    table(["name"], TOPICS.iter().map(|&(name, _)| [name]))
}

/// Lists the names that the running library knows, in a table whose first column is "name". Free it
/// with degseq_table_free. `topic` is one of:
///   methods, heuristics, starts, constraints   with a "description"
///   metrics   with the "group" of each, and the "graphs" that it is defined on: any, directed or
///             bipartite
///   formats   with a "description", and whether each is "read" and "written": yes or no
///   sample_options, rewire_options, analysis_options, read_options   what the _set call of each
///             handle takes, with its "help", its "default" (empty if it is unset), its "type" (flag,
///             whole, whole-or-all, real, text, choice, choices, column, columns or edge-column), the
///             "least" whole number, and the "scope" in which it has an effect: all, samples,
///             convergence, find-k or degrees
///   topics    these words themselves
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_names(
    topic: *const c_char,
    table: *mut *mut degseq_table,
) -> degseq_status {
    guard(|| {
        // SAFETY: the contract of the header.
        let (out, topic) = unsafe { (Out::new(table, "table")?, text(topic, "topic")?) };
        let Some((_, list)) = TOPICS.iter().find(|(known, _)| *known == topic) else {
            return Err(unknown_name("topic", topic, TOPICS.iter().map(|row| row.0)).into());
        };
        out.give(degseq_table::new(list()?)?)
    })
}
