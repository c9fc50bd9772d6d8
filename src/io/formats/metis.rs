//! The graph format of METIS: the size, then the neighbours of each vertex.

use super::numbered::{self, Declaration, advance, vertex};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::graph::{Columns, Labels};
use crate::io::listing::{Direction, Listing};
use crate::io::options::Reading;
use crate::io::text::lines::Lines;
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;
use crate::io::wording::at_line;

pub(in crate::io) fn read(
    lines: &mut Lines,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    if reading != Reading::Undirected {
        return Err(Error::InvalidArgument("a METIS file holds an undirected graph".into()));
    }
    let declared = Declaration::read(lines, "vertices edges [format [weights]]", 2..=4, control)?;
    let (sizes, top) = (&declared.sizes, declared.line);
    let (vertices, edges, code) = (sizes[0], sizes[1], sizes.get(2).copied().unwrap_or(0));
    declared.check_vertices(vertices)?;
    if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&code) {
        return at_line(top, format!("{code} is not a METIS format code"));
    }
    let vertex_fields =
        (code / 10 % 10 * sizes.get(3).copied().unwrap_or(1)).saturating_add(code / 100);
    let mut listing = Listing { direction: Direction::BothWays, ..Listing::default() };
    let mut weights = Labels::default();
    // Blank lines are isolated vertices; editors may drop those at the end, and the count of edges
    // still tells a file that was cut short.
    for u in 0..vertices as u32 {
        if !advance(lines, true, control)? {
            break;
        }
        let (line, mut words) =
            (lines.number(), lines.text().split_whitespace().skip(vertex_fields as usize));
        while let Some(word) = words.next() {
            listing.push([u, vertex(Some(word), vertices, line)?], line)?;
            if code % 10 == 1 {
                weights.push(numbered::weight(words.next(), line)?)?;
            }
        }
    }
    if advance(lines, false, control)? {
        return at_line(lines.number(), format!("line {top} declares only {vertices} vertices"));
    }
    let entries = listing.edges.len() as u64;
    if entries != edges.saturating_mul(2) {
        return at_line(
            top,
            format!(
                "declares {edges} edges, each listed twice, but the lists hold {entries} entries"
            ),
        );
    }
    listing.columns = Columns::of_cells((code % 10 == 1).then_some(("weight", weights)));
    declared.label(&mut listing, &[vertices], control)?;
    Ok(listing)
}

/// The weight in a cell, if METIS can hold it.
pub(in crate::io) fn weight(cell: &str) -> Option<u32> {
    let is_held = |number: &f64| number.fract() == 0.0 && (1.0..=i32::MAX.into()).contains(number);
    cell.parse().ok().filter(is_held).map(|number| number as u32)
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    numbered::put_comments(view, out)?;
    let is_weighted = !view.column_names().is_empty();
    out.number(view.vertices().end).put(" ").number(view.graph.edge_count() as u32);
    out.put(if is_weighted { " 001" } else { "" }).end_line()?;
    let lists = if is_weighted { view.incident_edges(true)? } else { view.graph.adjacency()? };
    for vertex in view.vertices() {
        for (place, &entry) in lists.neighbours(vertex).iter().enumerate() {
            out.put(if place == 0 { "" } else { " " });
            if is_weighted {
                let weight = view.cells(entry as usize).find_map(weight).unwrap_or(1);
                out.number(view.other_end(entry, vertex) + 1).put(" ").number(weight);
            } else {
                out.number(entry + 1);
            }
            out.drain_if_full()?;
        }
        out.end_line()?;
    }
    Ok(())
}
