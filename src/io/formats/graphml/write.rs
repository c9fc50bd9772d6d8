//! Writes GraphML.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::graph::ColumnKind;
use crate::io::formats::identity::{Identity, is_token};
use crate::io::formats::keys;
use crate::io::formats::vertex_attributes::is_side_name;
use crate::io::formats::xml_values::{escaped, exact_type_name, type_name, value};
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;

fn put_key(out: &mut Sink, id: &str, owner: &str, name: &str, kind: &str) {
    out.put(&format!("<key id=\"{id}\" for=\"{owner}\" attr.name=\""));
    out.put(&escaped(name)).put(&format!("\" attr.type=\"{kind}\"/>\n"));
}

#[inline]
fn put_data(out: &mut Sink, prefix: &str, column: u32, cell: &str, holds: ColumnKind) {
    if let Some(text) = value(cell, holds) {
        out.put("<data key=\"").put(prefix).number(column).put("\">").put(&text).put("</data>");
    }
}

/// The name of each column of the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    keys_beside(&Identity::of(view), view)
}

fn keys_beside(identity: &Identity, view: &GraphView) -> Vec<String> {
    keys::distinct(view.vertex_columns.names(), |_, key| {
        identity.is_for_labels(key) || (view.left().is_some() && is_side_name(key))
    })
}

fn put_keys(identity: &Identity, view: &GraphView, out: &mut Sink) {
    if let Some(naming) = identity.naming {
        put_key(out, naming.key(), "node", naming.key(), "string");
    }
    if view.left().is_some() {
        put_key(out, "type", "node", "type", "boolean");
        put_key(out, "bipartite", "node", "bipartite", "int");
    }
    let names = keys_beside(identity, view);
    for column in identity.attributes() {
        let kind = exact_type_name(view.vertex_columns, column);
        put_key(out, &format!("v{column}"), "node", &names[column], kind);
    }
    for (column, (name, holds)) in view.column_names().iter().zip(view.column_kinds()).enumerate() {
        put_key(out, &format!("c{column}"), "edge", name, type_name(holds));
    }
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    out.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    view.put_sample_line(out, ["<!--", " -->"]);
    out.put("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    let identity = Identity::of(view);
    put_keys(&identity, view, out);
    let direction = if view.is_directed() { "directed" } else { "undirected" };
    out.put(&format!("<graph edgedefault=\"{direction}\">\n"));

    let are_tokens = view.labels.is_none_or(|labels| labels.iter().all(is_token));
    let ids = identity.ids(|vertex| {
        if are_tokens { view.sided_label(vertex) } else { Cow::from(format!("n{vertex}")) }
    })?;
    let (ids, vertex_holds) = (ids.respelled(escaped)?, view.vertex_columns.kinds());
    for vertex in view.vertices() {
        ids.put(out.put("<node id=\""), vertex).put("\">");
        if let Some(naming) = identity.naming {
            out.put("<data key=\"").put(naming.key()).put("\">");
            out.put(&escaped(&view.label(vertex))).put("</data>");
        }
        out.put(match view.left().map(|left| vertex >= left) {
            Some(false) => "<data key=\"type\">false</data><data key=\"bipartite\">0</data>",
            Some(true) => "<data key=\"type\">true</data><data key=\"bipartite\">1</data>",
            None => "",
        });
        for (column, cell) in identity.cells(vertex) {
            put_data(out, "v", column as u32, cell, vertex_holds[column]);
        }
        out.put("</node>").end_line()?;
    }
    let holds = view.column_kinds();
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        ids.put(out.put("<edge source=\""), u);
        ids.put(out.put("\" target=\""), v).put("\">");
        for ((cell, column), &holds) in view.cells(edge).zip(0..).zip(&holds) {
            put_data(out, "c", column, cell, holds);
        }
        out.put("</edge>").end_line()?;
    }
    out.put("</graph>\n</graphml>").end_line()
}
