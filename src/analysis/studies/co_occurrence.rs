//! Pairs of vertices beside a null model: how often an edge appears, and how many neighbours two
//! vertices of a bipartite graph share.
//!
//! **Cost:** memory for the table, whatever the number of copies.

use std::sync::Arc;

use super::copies::Copies;
use super::significance::{COLUMNS, Comparison, adjust};
use crate::analysis::metrics::{for_each_overlap, two_path_count};
use crate::analysis::table::{Findings, Table};
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::names::names;
use crate::base::report::Report;
use crate::graph::{Graph, GraphKind};

/// A table takes at most half the machine's memory, at this much for a pair and its sums.
const BYTES_PER_PAIR: u64 = 128;
/// The false discovery rate that the copies should be enough for.
const USUAL_LEVEL: f64 = 0.05;

/// The pairs of vertices that [`pairs`] has a row for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pairs {
    /// Shared neighbours for a bipartite graph, and otherwise edges.
    Auto,
    /// Each edge, in order, with the `count` of copies that have it and their share, `frequency`.
    Edges,
    /// Each two vertices on the first side of a bipartite graph, with the columns of
    /// [`null_model`](crate::null_model) for the number of neighbours that they share.
    Shared,
}

names!(Pairs for "table" {
    Auto = "auto": "Shared neighbours for a bipartite graph, and otherwise edges",
    Edges = "edges": "How often each edge appears in the copies",
    Shared = "shared": "The neighbours that each two vertices of the first side share",
});

/// Sets pairs of vertices of `graph` beside samples `0..copies` of its [`Rewirer`](crate::Rewirer).
///
/// The summary has a row for each pair, `first` and `second`. Nothing is kept of a single copy, so
/// the series is empty. The report names the `table`.
///
/// # Errors
/// No copies; options that do not fit the graph; [`Error::TooLarge`], before any work, for a table
/// that memory cannot hold; cancellation.
///
/// ```
/// use degseq::{Control, Graph, GraphKind, Pairs, RewireOptions, pairs};
///
/// let path = Graph::new(GraphKind::Undirected, 4, vec![[0, 1], [1, 2], [2, 3]])?;
/// let found = pairs(path, &RewireOptions::default(), 50, Pairs::Edges, &mut Control::default())?;
/// assert_eq!(found.summary.reals("frequency").unwrap()[1], 1.0);
/// # Ok::<(), degseq::Error>(())
/// ```
pub fn pairs(
    graph: impl Into<Arc<Graph>>,
    rewiring: &RewireOptions,
    copies: u64,
    table: Pairs,
    control: &mut Control,
) -> Result<Findings> {
    let graph: Arc<Graph> = graph.into();
    let (table, (mut report, summary)) = match (table, graph.kind()) {
        (Pairs::Auto | Pairs::Shared, GraphKind::Bipartite { left }) => {
            (Pairs::Shared, shared_neighbours(graph, left as usize, rewiring, copies, control)?)
        }
        (Pairs::Shared, _) => {
            let message = Message::new("needs_bipartite", "{table} needs a bipartite graph");
            return Err(Error::invalid(message.setting("table", table.name())));
        }
        _ => (Pairs::Edges, edge_frequencies(graph, rewiring, copies, control)?),
    };
    report.set("table", table.name());
    Ok(Findings { report, summary, series: Table::new(&[], &[]) })
}

fn edge_frequencies(
    graph: Arc<Graph>,
    rewiring: &RewireOptions,
    count: u64,
    control: &mut Control,
) -> Result<(Report, Table)> {
    // An edge that a copy has too stands in the same place there.
    let rewiring = rewiring.clone().shuffle_weights(false);
    let copies = Copies::new(Arc::clone(&graph), &rewiring, count, control)?;
    let survivors = |copy: &Graph, _: &mut Control| {
        memory::collect(copy.edges().iter().zip(graph.edges()).map(|(new, old)| new == old))
    };
    let mut counts = memory::filled(graph.edge_count(), 0u64)?;
    let report = copies.measure("pairs", control, survivors, |_, kept| {
        counts.iter_mut().zip(kept).for_each(|(count, kept)| *count += u64::from(kept));
        Ok(())
    })?;
    let mut table = Table::new(&[], &["first", "second", "count", "frequency"]);
    table.reserve(counts.len())?;
    for (row, (&[u, v], kept)) in graph.edges().iter().zip(counts).enumerate() {
        control.tick(row)?;
        table.push(&[], &[u.into(), v.into(), kept as f64, kept as f64 / count as f64])?;
    }
    Ok((report, table))
}

/// Sums to which a copy adds nothing if the pair shares no neighbour in it.
#[derive(Clone, Copy, Default)]
struct SharedSums {
    observed: u32,
    /// The copies with more than the observed number, and those with as many if that is not 0.
    above: u32,
    equal: u32,
    sum: f64,
    squares: f64,
}

impl SharedSums {
    fn add(&mut self, shared: u32) {
        self.above += u32::from(shared > self.observed);
        self.equal += u32::from(shared == self.observed);
        self.sum += f64::from(shared);
        self.squares += f64::from(shared) * f64::from(shared);
    }

    fn comparison(&self, copies: u64) -> Comparison {
        let (above, count) = (u64::from(self.above), copies as f64);
        let at_least = if self.observed == 0 { copies } else { above + u64::from(self.equal) };
        let mean = self.sum / count;
        let deviation = ((self.squares - self.sum * mean).max(0.0) / (count - 1.0)).sqrt();
        let extreme = [copies - above, at_least];
        Comparison { observed: self.observed.into(), mean, deviation, copies, extreme }
    }
}

fn shared_neighbours(
    graph: Arc<Graph>,
    left: usize,
    rewiring: &RewireOptions,
    count: u64,
    control: &mut Control,
) -> Result<(Report, Table)> {
    let rows = checked_rows(left, count)?;
    let mut table = Table::new(&[], &[&["first", "second"][..], &COLUMNS].concat());
    table.reserve(rows)?;
    let mut sums = memory::filled_watched(rows, SharedSums::default(), control)?;
    let copies = Copies::new(Arc::clone(&graph), rewiring, count, control)?;
    let two_paths = two_path_count(&graph.degrees_with(control)?, left);
    let overlaps = |graph: &Graph, control: &mut Control| {
        let mut found = memory::with_capacity(two_paths.min(rows as u128) as usize)?;
        for_each_overlap(graph, left, two_paths, control, |u, v, shared| {
            found.push([(u * (2 * left - u - 1) / 2 + v - u - 1) as u32, shared]);
        })?;
        Ok(found)
    };
    for [row, shared] in overlaps(&graph, control)? {
        sums[row as usize].observed = shared;
    }
    let mut report = copies.measure("pairs", control, overlaps, |_, found| {
        found.into_iter().for_each(|[row, shared]| sums[row as usize].add(shared));
        Ok(())
    })?;

    let ends = (0..left).flat_map(|u| (u + 1..left).map(move |v| [u as f64, v as f64]));
    for (row, ([u, v], pair)) in ends.zip(sums).enumerate() {
        control.tick(row)?;
        let mut cells = [u, v, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        cells[2..].copy_from_slice(&pair.comparison(count).row());
        table.push(&[], &cells)?;
    }
    let tests = adjust(&mut table, &mut report, control)?;
    warn_if_too_few(&table, count, tests, &mut report);
    Ok((report, table))
}

fn checked_rows(left: usize, copies: u64) -> Result<usize> {
    let rows = left as u64 * (left as u64).saturating_sub(1) / 2;
    let most = (memory::physical_bytes() / 2 / BYTES_PER_PAIR).min(u32::MAX.into());
    if rows > most {
        let sentence = "the {vertices} vertices of the first side make {pairs} pairs, and this \
                        machine's memory holds a table of {most}; leave out rare vertices, exchange \
                        the sides, or use {table}";
        let message = Message::new("too_many_pairs", sentence).count("vertices", left);
        let message = message.count("pairs", rows).count("most", most);
        return Err(Error::too_large(message.setting("table", Pairs::Edges.name())));
    }
    if copies > u32::MAX.into() {
        let message = Message::new("too_many_copies", "at most {most} copies can be tallied");
        return Err(Error::too_large(message.count("most", u32::MAX)));
    }
    Ok(rows as usize)
}

/// An empirical p-value has a floor, which the adjustment may lift above any usual level.
fn warn_if_too_few(table: &Table, copies: u64, tests: usize, report: &mut Report) {
    let [p, adjusted] = ["p", "p_fdr"].map(|name| table.reals(name).unwrap_or_default());
    let floor = 2.5 / (1 + copies) as f64;
    let hidden =
        p.iter().zip(adjusted).filter(|&(&p, &fdr)| p < floor && fdr > USUAL_LEVEL).count();
    if hidden > 0 {
        let sentence = "{pairs} pairs lie beyond every copy, but {copies} copies are too few for \
                        their p_fdr to reach 0.05; that takes {needed} or more";
        let needed = (2.0 * tests as f64 / (USUAL_LEVEL * hidden as f64)).ceil() as u64;
        let message = Message::new("few_copies", sentence).count("pairs", hidden);
        report.warn(message.count("copies", copies).count("needed", needed));
    }
}
