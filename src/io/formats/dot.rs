//! The DOT language of Graphviz. It is only written.

use std::borrow::Cow;

use super::identity::{Identity, Naming};
use super::keys;
use crate::base::error::Result;
use crate::graph::Labels;
use crate::io::text::entities::leading_entity;
use crate::io::text::sink::Sink;
use crate::io::view::{GraphView, Names};

/// A DOT string that stands for this text. Only `\"` is an escape, but `\\` is read as a pair, so
/// quotes cannot hold an odd number of backslashes before a quote or the end; brackets can.
fn string(text: &str) -> Option<String> {
    let is_even = |part: &str| (part.len() - part.trim_end_matches('\\').len()).is_multiple_of(2);
    if text.split(['"', '\n']).all(is_even) {
        Some(format!("\"{}\"", text.replace('"', "\\\"")))
    } else {
        (!text.contains(['<', '>'])).then(|| format!("<{text}>"))
    }
}

/// A string that Graphviz draws as this text: in a label, backslashes and entities have a meaning.
fn drawn(text: &str) -> String {
    let mut drawn = String::from('"');
    for (at, character) in text.char_indices() {
        match character {
            '\\' | '"' => drawn.extend(['\\', character]),
            '&' if leading_entity(&text[at..]).is_some() => drawn.push_str("&amp;"),
            _ => drawn.push(character),
        }
    }
    drawn + "\""
}

fn put_attribute(out: &mut Sink, name: &str, cell: &str) {
    let quoted = |text: &str| {
        string(text).filter(|string| string.starts_with('"')).unwrap_or_else(|| drawn(text))
    };
    let value = if name.ends_with("label") { drawn(cell) } else { quoted(cell) };
    out.put(" [").put(&quoted(name)).put("=").put(&value).put("]");
}

/// What a vertex has besides its id and its columns.
struct Extras {
    /// Whether the labels are the attribute `name`, as a column has the place of the `label`.
    name: bool,
    /// Whether the side is the attribute `bipartite`, as the ids are the graph's own.
    side: bool,
}

impl Extras {
    fn of(identity: &Identity, view: &GraphView) -> Self {
        let (has_ids, columns) = (identity.id_column.is_some(), view.vertex_columns);
        let name = has_ids && identity.naming.and(Naming::Label.column(columns)).is_some();
        Self { name, side: has_ids && view.left().is_some() }
    }

    fn keys(&self, view: &GraphView) -> Vec<String> {
        keys::distinct(view.vertex_columns.names(), |_, key| {
            (self.name && key == "name") || (self.side && key == "bipartite")
        })
    }
}

/// The name of each column of the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    Extras::of(&Identity::of(view), view).keys(view)
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["//", ""]);
    let (keyword, link) = if view.is_directed() { ("digraph", " -> ") } else { ("graph", " -- ") };
    out.put(keyword).put(" {\n");
    let identity = Identity::of(view);
    let (extras, mut spelled) = (Extras::of(&identity, view), Labels::default());
    let has_text = view.labels.is_some() || identity.id_column.is_some();
    for vertex in view.vertices().filter(|_| has_text) {
        let own = identity.id_column.map(|column| Cow::from(view.vertex_cell(vertex, column)));
        let id = own.unwrap_or_else(|| view.sided_label(vertex));
        spelled.push(&string(&id).unwrap_or_else(|| drawn(&format!("{id} ({vertex})"))))?;
    }
    let (ids, quote) =
        if has_text { (Names::from(&spelled), "") } else { (Names::default(), "\"") };
    let (keys, shown) = (extras.keys(view), view.vertex_columns.position("label"));
    for vertex in view.vertices() {
        ids.put(out.put("  ").put(quote), vertex).put(quote);
        let label = drawn(&view.label(vertex));
        let is_label_free = shown.is_none_or(|column| view.vertex_cell(vertex, column).is_empty());
        if has_text && is_label_free && spelled.get(vertex as usize) != label {
            out.put(" [label=").put(&label).put("]");
        }
        if extras.name {
            put_attribute(out, "name", &view.label(vertex));
        }
        if let Some(left) = view.left().filter(|_| extras.side) {
            put_attribute(out, "bipartite", if vertex < left { "0" } else { "1" });
        }
        identity.cells(vertex).for_each(|(column, cell)| put_attribute(out, &keys[column], cell));
        out.put(";").end_line()?;
    }
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        ids.put(out.put("  ").put(quote), u).put(quote).put(link);
        ids.put(out.put(quote), v).put(quote);
        for (name, cell) in view.column_names().iter().zip(view.cells(edge)) {
            put_attribute(out, name, cell);
        }
        out.put(";").end_line()?;
    }
    out.put("}").end_line()
}
