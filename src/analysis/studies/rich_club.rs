//! The rich-club curve: the density among the vertices of degree above k, over its null mean.
//!
//! **Cost:** O(m) for each copy.
//!
//! **Paper:** Colizza, Flammini, Serrano and Vespignani, *Detecting rich-club ordering in complex
//! networks*, Nature Physics 2, 2006.

use std::sync::Arc;

use super::copies::Copies;
use super::significance::{COLUMNS, Comparison, adjust};
use crate::analysis::table::{Findings, Table};
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Graph, GraphKind};

/// The band holds the middle 95% of the copies.
const BAND: [f64; 2] = [0.025, 0.975];

struct Club {
    /// Its members have a higher degree than this.
    degree: u32,
    members: u64,
    possible_edges: f64,
}

/// Each club lies within the one before.
struct Clubs {
    clubs: Vec<Club>,
    /// For each vertex, the number of clubs that it is in.
    memberships: Vec<u32>,
}

impl Clubs {
    fn new(graph: &Graph, control: &mut Control) -> Result<Self> {
        let degrees = graph.degrees_with(control)?;
        let left = match graph.kind() {
            GraphKind::Bipartite { left } => left as usize,
            _ => 0,
        };
        let highest = degrees.iter().copied().max().unwrap_or(0) as usize;
        let mut of_degree = memory::filled(highest + 1, [0u64; 2])?;
        for (vertex, &degree) in degrees.iter().enumerate() {
            of_degree[degree as usize][usize::from(vertex >= left)] += 1;
        }
        let (mut clubs, mut above) = (Vec::new(), [left as u64, (degrees.len() - left) as u64]);
        for (degree, count) in (0..).zip(of_degree) {
            above = [above[0] - count[0], above[1] - count[1]];
            let members = above[0] + above[1];
            let possible = match graph.kind() {
                GraphKind::Undirected => members * members.saturating_sub(1) / 2,
                GraphKind::Directed => members * members.saturating_sub(1),
                GraphKind::Bipartite { .. } => above[0] * above[1],
            };
            if possible > 0 && (degree == 0 || count != [0, 0]) {
                memory::push(
                    &mut clubs,
                    Club { degree, members, possible_edges: possible as f64 },
                )?;
            }
        }
        let joined = |&degree: &u32| clubs.partition_point(|club| club.degree < degree) as u32;
        Ok(Self { memberships: memory::collect(degrees.iter().map(joined))?, clubs })
    }

    /// The edges within each club.
    fn edges(&self, graph: &Graph, control: &mut Control) -> Result<Vec<u64>> {
        let mut edges = memory::filled(self.clubs.len() + 1, 0)?;
        for (step, edge) in graph.edges().iter().enumerate() {
            control.tick(step)?;
            let [a, b] = edge.map(|end| self.memberships[end as usize]);
            edges[a.min(b) as usize] += 1;
        }
        edges.remove(0);
        (1..edges.len()).rev().for_each(|club| edges[club - 1] += edges[club]);
        Ok(edges)
    }
}

/// The rich-club coefficients of `graph` beside those of samples `0..copies` of its
/// [`Rewirer`](crate::Rewirer). In a digraph, a degree is the sum of the in- and out-degree.
///
/// The summary has a row for 0 and for each `degree` that occurs, while the vertices of higher
/// degree could have an edge. It gives those `vertices`, their `edges`, the `normalised` coefficient,
/// and `band_low` and `band_high`, between which 95% of the copies lie on that scale. The columns of
/// [`null_model`](crate::null_model) follow, for the `observed` density. The series has the
/// `coefficient` of each copy, by `index` and `degree`.
///
/// # Errors
/// No copies; options that do not fit the graph; lack of memory; cancellation.
pub fn rich_club(
    graph: impl Into<Arc<Graph>>,
    rewiring: &RewireOptions,
    copies: u64,
    control: &mut Control,
) -> Result<Findings> {
    let graph: Arc<Graph> = graph.into();
    let copies = Copies::new(Arc::clone(&graph), rewiring, copies, control)?;
    let clubs = Clubs::new(&graph, control)?;
    let mut series = Table::new(&[], &["index", "degree", "coefficient"]);
    let count = |copy: &Graph, control: &mut Control| clubs.edges(copy, control);
    let mut report = copies.measure("rich-club", control, count, |index, edges| {
        clubs.clubs.iter().zip(edges).try_for_each(|(club, edges)| {
            series
                .push(&[], &[index as f64, club.degree.into(), edges as f64 / club.possible_edges])
        })
    })?;

    let own = ["degree", "vertices", "edges", "normalised", "band_low", "band_high"];
    let mut summary = Table::new(&[], &[&own[..], &COLUMNS].concat());
    let coefficients = series.reals("coefficient").unwrap_or_default();
    for (place, (club, edges)) in clubs.clubs.iter().zip(clubs.edges(&graph, control)?).enumerate()
    {
        control.check()?;
        let mut null =
            memory::collect(coefficients[place..].iter().step_by(clubs.clubs.len()).copied())?;
        let comparison = Comparison::of(edges as f64 / club.possible_edges, &null);
        null.sort_unstable_by(f64::total_cmp);
        let [low, high] = BAND.map(|share| quantile(&null, share));
        let scaled = [comparison.observed, low, high].map(|value| value / comparison.mean);
        let counts = [club.degree.into(), club.members as f64, edges as f64];
        summary.push(&[], &[&counts[..], &scaled, &comparison.row()].concat())?;
    }
    adjust(&mut summary, &mut report, control)?;
    Ok(Findings { report, summary, series })
}

/// By linear interpolation, as is the default of R and NumPy.
fn quantile(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[place as usize], sorted[place.ceil() as usize]);
    below + place.fract() * (above - below)
}
