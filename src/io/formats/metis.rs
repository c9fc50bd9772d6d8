//! The graph format of METIS: the size, then the neighbours of each vertex.

use super::numbered::{self, Declaration, advance, vertex};
use super::vertex_attributes::VertexAttributes;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::graph::{Columns, Labels};
use crate::io::listing::{Direction, Listing};
use crate::io::options::Reading;
use crate::io::text::lines::Lines;
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;
use crate::io::wording::at_line;

const SIZE: &str = "vertex_size";

/// The column for a weight of the vertices, which are counted from 1.
fn weight_name(number: u64) -> String {
    if number == 1 { "vertex_weight".into() } else { format!("vertex_weight{number}") }
}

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
    let mut attributes = VertexAttributes::default();
    let names = (code >= 100).then(|| SIZE.to_owned()).into_iter().chain((1..).map(weight_name));
    let names = names.take(vertex_fields as usize);
    let columns: Vec<_> = names.map_while(|name| attributes.column(&name, false)).collect();
    let mut listing =
        Listing { direction: Direction::BothWays, is_declared: true, ..Listing::default() };
    let mut weights = Labels::default();
    // Blank lines are isolated vertices; editors may drop those at the end, and the count of edges
    // still tells a file that was cut short.
    for u in 0..vertices as u32 {
        if !advance(lines, true, control)? {
            break;
        }
        let (line, mut words) = (lines.number(), lines.text().split_whitespace());
        for (field, word) in words.by_ref().take(vertex_fields as usize).enumerate() {
            attributes.set(u, columns.get(field).copied(), word)?;
        }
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
    listing.vertex_columns = attributes.finish(vertices as usize, &mut listing.warnings)?;
    declared.label(&mut listing, &[vertices], control)?;
    Ok(listing)
}

/// The weight in a cell, if METIS can hold it.
pub(in crate::io) fn weight(cell: &str) -> Option<u32> {
    let is_held = |number: &f64| number.fract() == 0.0 && (1.0..=i32::MAX.into()).contains(number);
    cell.parse().ok().filter(is_held).map(|number| number as u32)
}

/// The columns that are the sizes and the weights of the vertices.
fn vertex_columns(view: &GraphView) -> (Option<usize>, Vec<usize>) {
    let held = |name: &str| {
        let is_whole = |cell: &str| cell.parse::<i32>().is_ok_and(|number| number >= 0);
        let columns = view.vertex_columns;
        columns.position(name).filter(|&column| columns.cells(column).iter().all(is_whole))
    };
    (held(SIZE), (1..).map_while(|number| held(&weight_name(number))).collect())
}

/// The name of each column of the vertices that is written.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<Option<String>> {
    let (size, weights) = vertex_columns(view);
    let names = view.vertex_columns.names().iter().enumerate();
    names
        .map(|(at, name)| (size == Some(at) || weights.contains(&at)).then(|| name.clone()))
        .collect()
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    numbered::put_comments(view, out)?;
    let is_weighted = !view.column_names().is_empty();
    out.number(view.vertices().end).put(" ").number(view.graph.edge_count() as u32);
    let (size, weights) = vertex_columns(view);
    let code = [size.is_some(), !weights.is_empty(), is_weighted];
    if code.contains(&true) {
        code.iter().fold(out.put(" "), |out, &is_on| out.number(is_on.into()));
    }
    if weights.len() > 1 {
        out.put(" ").number(weights.len() as u32);
    }
    out.end_line()?;
    let columns: Vec<_> = size.into_iter().chain(weights).collect();
    let lists = if is_weighted { view.incident_edges(true)? } else { view.graph.adjacency()? };
    for vertex in view.vertices() {
        for (place, &column) in columns.iter().enumerate() {
            out.put(if place == 0 { "" } else { " " }).put(view.vertex_cell(vertex, column));
        }
        for (place, &entry) in lists.neighbours(vertex).iter().enumerate() {
            out.put(if place + columns.len() == 0 { "" } else { " " });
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
