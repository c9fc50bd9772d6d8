//! The DOT language of Graphviz. It is only written.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::io::text::entities::leading_entity;
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;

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

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["//", ""]);
    let (keyword, link) = if view.is_directed() { ("digraph", " -> ") } else { ("graph", " -- ") };
    out.put(keyword).put(" {\n");
    let id = |vertex: u32| {
        let label = view.sided_label(vertex);
        Cow::from(string(&label).unwrap_or_else(|| drawn(&format!("{label} ({vertex})"))))
    };
    let (ids, quote) = (view.names(id)?, if view.labels.is_some() { "" } else { "\"" });
    for vertex in view.vertices() {
        ids.put(out.put("  ").put(quote), vertex).put(quote);
        let label = drawn(&view.label(vertex));
        if view.labels.is_some() && id(vertex) != label {
            out.put(" [label=").put(&label).put("]");
        }
        for (name, cell) in view.vertex_columns.names().iter().zip(view.vertex_cells(vertex)) {
            if !cell.is_empty() {
                put_attribute(out, name, cell);
            }
        }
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
