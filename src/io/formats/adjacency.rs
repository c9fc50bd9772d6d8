//! Adjacency lists: a vertex and its neighbours on each line.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::labels::unguarded;
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::sink::{Separator, Sink};
use crate::io::text::table::Table;
use crate::io::vertices::Vertices;
use crate::io::view::GraphView;
use crate::io::wording::{excerpt, on_line, say};

/// Whether no row names a vertex twice.
pub(in crate::io) fn are_lists(rows: &[Row]) -> bool {
    rows.iter().all(|row| {
        let mut cells: Vec<_> = row.iter().filter(|cell| !cell.is_empty()).take(100).collect();
        cells.sort_unstable();
        cells.windows(2).all(|pair| pair[0] != pair[1])
    })
}

/// Whether the first row has only words, above rows that begin with numbers.
fn looks_headed(rows: &[Row]) -> bool {
    matches!(rows, [first, rest @ ..] if rest.len() > 1
        && first.len() > 1
        && !first.iter().any(is_numeric)
        && rest.iter().flat_map(Row::iter).all(|cell| cell.is_empty() || is_numeric(cell)))
}

pub(in crate::io) fn read(
    table: &mut Table,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    // Isolated vertices have no tabs, and may be most of the first lines.
    if options.separator.is_none() {
        table.dialect.delimiter.get_or_insert('\t');
    }
    let reading = options.kind.unwrap_or_default();
    let (mut listing, mut vertices) = (Listing::new(reading), Vertices::new(reading));
    (listing.is_presumed, listing.source) = (true, "adjacency lists".into());
    let may_be_header = options.header.is_none() && looks_headed(&table.head);
    // The lists that we write have spaces or tabs, and no header.
    let is_spreadsheet = table.dialect.delimiter.is_some_and(|sign| !sign.is_whitespace());
    if may_be_header && !is_spreadsheet {
        let sentence = "this line is read as a vertex and its neighbours, but could be a header; say which with {header=false} or {header=true}";
        listing.warnings.push(on_line(table.head[0].line, say("ambiguous_header", sentence)));
    }
    if options.header.unwrap_or(may_be_header && is_spreadsheet) && table.advance(control)? {
        (table.counts.data, table.counts.header) = (0, table.counts.header + 1);
        listing.source += " under a header";
    }
    let comments = table.counts.comments;
    while table.advance(control)? {
        let row = &table.row;
        let vertex = vertices.intern(0, unguarded(row.get(0)), row.line)?;
        // A survey leaves the cells of unused nominations empty.
        for neighbour in row.iter().skip(1).filter(|cell| !cell.is_empty()) {
            control.tick(listing.edges.len())?;
            listing
                .push([vertex, vertices.intern(1, unguarded(neighbour), row.line)?], row.line)?;
        }
    }
    let mut labels = vertices.sides.iter().flat_map(|side| side.labels.iter());
    if table.counts.comments > comments
        && let Some(label) = labels.find(|label| label.starts_with(['#', '%']))
    {
        let sentence =
            "lines that start as `{text}` does were taken for comments; put such a label in quotes";
        listing.warnings.push(say("name_or_comment", sentence).text("text", excerpt(label)));
    }
    drop(labels);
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
