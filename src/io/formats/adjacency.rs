//! Adjacency lists: a vertex and its neighbours on each line.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::labels::unguarded;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::sink::{Separator, Sink};
use crate::io::text::table::Table;
use crate::io::vertices::Vertices;
use crate::io::view::GraphView;

pub(in crate::io) fn read(
    table: &mut Table,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    // Isolated vertices have no tabs, and may be most of the first lines.
    table.dialect.delimiter.get_or_insert('\t');
    let (mut listing, mut vertices) = (Listing::new(reading), Vertices::new(reading));
    listing.is_presumed = true;
    while table.advance(control)? {
        let row = &table.row;
        let vertex = vertices.intern(0, unguarded(row.get(0)), row.line)?;
        for neighbour in row.iter().skip(1) {
            control.tick(listing.edges.len())?;
            listing
                .push([vertex, vertices.intern(1, unguarded(neighbour), row.line)?], row.line)?;
        }
    }
    vertices.finish(listing, control)
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["#", ""]);
    let (adjacency, separator) = (view.graph.adjacency()?, view.space_or_tab(None));
    let names = view.fields(separator)?;
    for vertex in 0..view.left().unwrap_or(view.vertices().end) {
        match adjacency.neighbours(vertex) {
            // With no tab on its line, a label needs its quotes.
            [] => out.put(&Separator::Bar.field(&view.label(vertex))),
            _ => names.put(out, vertex),
        };
        for &neighbour in adjacency.neighbours(vertex) {
            names.put(out.put(separator.text()), neighbour).drain_if_full()?;
        }
        out.end_line()?;
    }
    Ok(())
}
