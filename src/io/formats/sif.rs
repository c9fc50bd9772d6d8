//! SIF, the simple format of Cytoscape: a vertex, a type of interaction, and any number of others.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{Columns, Labels};
use crate::io::labels::check_text;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::is_numeric;
use crate::io::text::sink::Sink;
use crate::io::vertices::Vertices;
use crate::io::view::GraphView;
use crate::io::wording::at_line;

/// The types of interaction that Cytoscape suggests.
const USUAL_TYPES: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

/// A file with any tab has tabs between all its fields, and a line with none is then one label.
fn fields(line: &str, has_tabs: bool) -> impl Iterator<Item = &str> {
    let tabs = has_tabs || line.trim_start().contains('\t');
    line.split(move |c: char| if tabs { c == '\t' } else { c.is_whitespace() })
        .map(str::trim)
        .filter(|field| !field.is_empty())
}

/// SIF has no comments of its own, and its labels may start with `#`.
fn is_remark(line: &str) -> bool {
    line.starts_with('#') && !line.contains('\t')
}

pub(super) fn has_tabs(head: &str) -> bool {
    head.split(['\n', '\r']).any(|line| line.trim().contains('\t'))
}

fn first_rows(head: &str) -> Vec<Vec<&str>> {
    let (has_tabs, lines) =
        (has_tabs(head), head.split(['\n', '\r']).filter(|line| !is_remark(line)));
    let rows = lines
        .map(|line| fields(line, has_tabs).take(4).collect::<Vec<_>>())
        .filter(|row| !row.is_empty());
    rows.take(50).collect()
}

/// Whether a file has the types that only SIF has.
pub(super) fn is_evident(head: &str) -> bool {
    let rows = first_rows(head);
    let is_interaction = |row: &Vec<&str>| row.len() > 2 && USUAL_TYPES.contains(&row[1]);
    rows.iter().any(is_interaction)
        && rows.iter().all(|row| row.len() == 1 || is_interaction(row))
        && !rows
            .iter()
            .filter(|row| row.len() > 2)
            .all(|row| is_numeric(row[2]) && !is_numeric(row[0]))
}

/// Whether a file that is named as SIF is rather an edge list, perhaps with weights.
pub(super) fn is_edge_list(head: &str) -> bool {
    let rows = first_rows(head);
    let is_weighted_edge = |row: &Vec<&str>| {
        row.len() == 3 && is_numeric(row[2]) && !is_numeric(row[1]) && !is_numeric(row[0])
    };
    !rows.is_empty()
        && (rows.iter().all(|row| row.len() == 2)
            || (rows.iter().all(is_weighted_edge)
                && rows.iter().any(|row| rows.iter().any(|other| other[0] == row[1]))))
}

pub(in crate::io) fn read(
    lines: &mut Lines,
    head: &str,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    let (mut listing, mut vertices, has_tabs) =
        (Listing::new(reading), Vertices::new(reading), has_tabs(head));
    let mut kinds = Labels::default();
    while lines.advance(control)? {
        let (line, text) = (lines.number(), lines.text());
        let mut fields = fields(text, has_tabs).peekable();
        let Some(source) = fields.next().filter(|_| !is_remark(text)) else { continue };
        let source = vertices.intern(0, source, line)?;
        let Some(kind) = fields.next() else { continue };
        check_text(kind, line)?;
        if fields.peek().is_none() {
            return at_line(
                line,
                "has 2 fields, where SIF has a vertex alone, or a vertex, a type and other vertices",
            );
        }
        for target in fields {
            control.tick(listing.edges.len())?;
            listing.push([source, vertices.intern(1, target, line)?], line)?;
            kinds.push(kind)?;
        }
    }
    listing.columns = Columns::of_cells([("interaction", kinds)]);
    vertices.finish(listing, control)
}

/// The first label that SIF, which has no quotes, would not give back.
pub(in crate::io) fn lost_label(view: &GraphView) -> Result<Option<String>> {
    let is_bare = view.graph.edge_count() == 0;
    let is_lost_alone = |&vertex: &u32| {
        is_remark(&view.label(vertex))
            || (is_bare && view.label(vertex).contains(char::is_whitespace))
    };
    let is_padded = |&vertex: &u32| {
        view.label(vertex).trim() != view.label(vertex)
            || view.label(vertex).starts_with('\u{FEFF}')
    };
    let lost = view.isolated()?.find(is_lost_alone).or_else(|| view.vertices().find(is_padded));
    Ok(lost.map(|vertex| view.label(vertex).into_owned()))
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    let names = view.names(|vertex| view.label(vertex))?;
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        names.put(out, u).put("\t").put(view.cells(edge).next().unwrap_or("pp")).put("\t");
        names.put(out, v).end_line()?;
    }
    let end = view.left().unwrap_or(u32::MAX);
    view.isolated()?
        .take_while(|&vertex| vertex < end)
        .try_for_each(|vertex| names.put(out, vertex).end_line())
}
