//! Writes an edge list, bare or as CSV.

use super::doubts::NO_HEADER;
use crate::base::error::Result;
use crate::graph::{Columns, Labels};
use crate::io::text::numbers::is_numeric;
use crate::io::text::sink::{Separator, Sink};
use crate::io::view::GraphView;

/// Puts each edge on a line, after `prefix`.
fn put_rows(
    view: &GraphView,
    out: &mut Sink,
    prefix: &str,
    separator: Separator,
    dictionaries: Option<&Labels>,
) -> Result<()> {
    let (edges, between) = (view.graph.edges(), separator.text());
    let names = view.fields(separator)?;
    let has_columns = !view.column_names().is_empty();
    if view.labels.is_none() && !has_columns && dictionaries.is_none() && prefix.is_empty() {
        return out.number_pairs(edges, separator);
    }
    for (edge, &[u, v]) in edges.iter().enumerate() {
        names.prefetch(edges, edge);
        names.put(out.put(prefix), u).put(between);
        names.put(out, v);
        if let Some(dictionaries) = dictionaries {
            // NetworkX reads its dictionary of attributes back only as it wrote it.
            let cell = dictionaries.get(view.row_of(edge));
            out.put(between).put(&if cell.contains(['"', '#', '\t']) {
                separator.field(cell)
            } else {
                cell.into()
            });
        } else if has_columns {
            view.cells(edge).for_each(|cell| _ = out.put(between).put(&separator.field(cell)));
        }
        out.end_line()?;
    }
    Ok(())
}

/// Whether the first edge stands apart from a graph that hangs together, as a header would.
fn first_edge_looks_like_header(view: &GraphView) -> Result<bool> {
    let Some((first, rest)) = view.graph.edges().split_first() else { return Ok(false) };
    if first.iter().all(|&end| is_numeric(&view.label(end)))
        || rest.as_flattened().iter().any(|end| first.contains(end))
    {
        return Ok(false);
    }
    Ok(view.graph.vertex_count() - view.isolated()?.count() < 2 * view.graph.edge_count())
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    let dictionaries = view.plain_columns().and_then(Columns::dictionaries);
    let separator = view.space_or_tab(view.plain_columns().filter(|_| dictionaries.is_none()));
    view.put_sample_line(out, ["#", ""]);
    if separator == Separator::Tab && first_edge_looks_like_header(view)? {
        out.put(NO_HEADER);
    }
    put_rows(view, out, "", separator, dictionaries)
}

pub(in crate::io) fn write_csv(view: &GraphView, out: &mut Sink) -> Result<()> {
    let leading = [
        ("sample,", view.sample.map(|index| index.to_string())),
        ("log_weight,", view.log_weight.map(|weight| weight.to_string())),
    ];
    let mut prefix = String::new();
    for (name, value) in leading {
        let Some(value) = value else { continue };
        out.put(if view.continues_file { "" } else { name });
        prefix.extend([&value, ","]);
    }
    if !view.continues_file {
        out.put("source,target");
        view.column_names()
            .iter()
            .for_each(|name| _ = out.put(",").put(&Separator::Comma.field(name)));
        out.end_line()?;
    }
    put_rows(view, out, &prefix, Separator::Comma, None)
}
