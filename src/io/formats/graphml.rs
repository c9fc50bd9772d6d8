//! GraphML.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::document::{self, Document, on_one_line};
use super::vertex_attributes::{Trait, is_written_trait};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{ColumnKind, is_absent};
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::decode::Decoded;
use crate::io::text::sink::Sink;
use crate::io::text::xml::Xml;
use crate::io::view::GraphView;
use crate::io::wording::{at_line, past_limit};

const MAX_KEYS: usize = 10_000;

/// What the data of one key are to us.
#[derive(Clone, Copy, Default)]
struct Key {
    of_vertex: Option<Trait>,
    vertex_column: Option<usize>,
    column: Option<usize>,
    is_text: bool,
}

struct Reader<'a, 'c, 'o> {
    xml: Xml<'a>,
    control: &'c mut Control<'o>,
    keys: HashMap<String, Key>,
    document: Document,
}

impl Reader<'_, '_, '_> {
    /// The text of the current element, which is left. One with elements inside has none.
    fn text(&mut self, key: Key) -> Result<Option<String>> {
        let is_plain = self.xml.read_text(self.control)?;
        Ok(is_plain.then(|| {
            if key.is_text { self.xml.text.clone() } else { self.xml.text.trim().to_owned() }
        }))
    }

    fn key(&mut self) -> Result<()> {
        let tag = &self.xml.tag;
        let (id, line, owner) =
            (tag.required("id")?.to_owned(), tag.line, tag.get("for").unwrap_or("all"));
        if self.keys.len() == MAX_KEYS {
            return Err(past_limit(line, "the file has more than the limit of 10,000 keys"));
        }
        let name = on_one_line(tag.get("attr.name").unwrap_or(&id), line)?;
        let is_drawing = tag.get("yfiles.type").is_some();
        let [of_vertices, of_edges] =
            ["node", "edge"].map(|kind| [kind, "all"].contains(&owner) && !is_drawing);
        let is_declared_text = tag.get("attr.type") == Some("string");
        // igraph gives a key of vertices and a key of edges the same id, if asked for no prefixes.
        let earlier = self.keys.get(&id).copied().unwrap_or_default();
        let key = Key {
            of_vertex: Trait::named(&name)
                .filter(|_| matches!(owner, "node" | "all"))
                .or(earlier.of_vertex),
            vertex_column: of_vertices
                .then(|| self.document.vertex_attributes.column(&name, is_declared_text))
                .flatten()
                .or(earlier.vertex_column),
            column: of_edges
                .then(|| self.document.attributes.column(&name, line))
                .transpose()?
                .or(earlier.column),
            is_text: tag.get("attr.type").is_none_or(|kind| kind == "string"),
        };
        let owner_is_all = owner == "all";
        self.keys.insert(id, key);
        while self.xml.enter(self.control)? {
            if self.xml.tag.name != "default" {
                self.xml.leave(self.control)?;
            } else if let Some(text) = self.text(key)? {
                key.of_vertex.inspect(|&which| self.document.set_default(which, &text));
                if let Some(column) = key.vertex_column.filter(|_| of_vertices) {
                    self.document.vertex_attributes.all.set_default(column, text.as_str().into());
                }
                if let Some(column) =
                    key.column.filter(|_| !owner_is_all || key.of_vertex.is_none())
                {
                    self.document.attributes.set_default(column, on_one_line(&text, line)?);
                }
            }
        }
        Ok(())
    }

    fn key_of_data(&self) -> Option<Key> {
        self.keys.get(self.xml.tag.get("key")?).copied().filter(|_| self.xml.tag.name == "data")
    }

    /// yEd keeps the label deep among the graphics of a vertex.
    fn drawn_label(&mut self, vertex: u32, is_found: &mut bool) -> Result<()> {
        let (is_label, line) = (self.xml.tag.name == "NodeLabel", self.xml.tag.line);
        let mut has_child = self.xml.enter(self.control)?;
        if is_label && !self.xml.text.trim().is_empty() && !std::mem::replace(is_found, true) {
            self.document.describe(vertex, Trait::Label, self.xml.text.trim(), line)?;
            self.document.vertex_attributes.set_named(
                vertex,
                "label",
                self.xml.text.trim(),
                true,
            )?;
        }
        while has_child {
            self.drawn_label(vertex, is_found)?;
            has_child = self.xml.enter(self.control)?;
        }
        Ok(())
    }

    fn node(&mut self) -> Result<()> {
        let vertex = self.document.declare(self.xml.tag.required("id")?, self.xml.tag.line)?;
        while self.xml.enter(self.control)? {
            let line = self.xml.tag.line;
            match self.key_of_data() {
                Some(key @ Key { of_vertex: Some(which), .. }) => {
                    if let Some(text) = self.text(key)? {
                        self.document.describe(vertex, which, &text, line)?;
                        self.document.vertex_attributes.set(vertex, key.vertex_column, &text)?;
                    }
                }
                Some(key @ Key { vertex_column: Some(_), .. }) => {
                    if let Some(text) = self.text(key)? {
                        self.document.vertex_attributes.set(vertex, key.vertex_column, &text)?;
                    }
                }
                Some(_) => self.drawn_label(vertex, &mut false)?,
                None if self.xml.tag.name == "graph" => self.graph()?,
                None => self.xml.leave(self.control)?,
            }
        }
        Ok(())
    }

    fn edge(&mut self, is_directed: bool) -> Result<()> {
        let (tag, edge) = (&self.xml.tag, self.document.edge_count());
        let ends =
            self.document.ends([tag.required("source")?, tag.required("target")?], tag.line)?;
        let is_arc = tag.get("directed").map_or(is_directed, |word| matches!(word, "true" | "1"));
        self.document.add_edge(ends, is_arc, tag.line)?;
        while self.xml.enter(self.control)? {
            let line = self.xml.tag.line;
            let Some(key @ Key { column: Some(column), .. }) = self.key_of_data() else {
                self.xml.leave(self.control)?;
                continue;
            };
            if let Some(text) = self.text(key)? {
                self.document.set(edge, column, &text, line)?;
            }
        }
        Ok(())
    }

    /// A graph within a vertex joins the outer one.
    fn graph(&mut self) -> Result<()> {
        let is_directed = self.xml.tag.get("edgedefault") == Some("directed");
        while self.xml.enter(self.control)? {
            match self.xml.tag.name.as_str() {
                "node" => self.node()?,
                "edge" => self.edge(is_directed)?,
                "hyperedge" => return at_line(self.xml.tag.line, "hyperedges are not read"),
                _ => self.xml.leave(self.control)?,
            }
        }
        self.document.is_directed = is_directed;
        Ok(())
    }
}

pub(in crate::io) fn read(
    decoded: Decoded,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let xml = Xml::open(decoded, "graphml", control)?;
    let mut reader = Reader { xml, control, keys: HashMap::new(), document: Document::default() };
    let mut has_graph = false;
    while reader.xml.enter(reader.control)? {
        match reader.xml.tag.name.as_str() {
            "key" if has_graph => {
                return at_line(reader.xml.tag.line, "a key must stand before the graph");
            }
            "key" => reader.key()?,
            "graph" if std::mem::replace(&mut has_graph, true) => {
                return at_line(
                    reader.xml.tag.line,
                    "a second graph begins; a file can hold only one",
                );
            }
            "graph" => reader.graph()?,
            _ => reader.xml.leave(reader.control)?,
        }
    }
    if !has_graph {
        return at_line(reader.xml.tag.line, "the file has no element `graph`");
    }
    reader.xml.finish(reader.control)?;
    reader.document.finish(options, reader.control)
}

fn put_text<'s, 'w>(out: &'s mut Sink<'w>, text: &str) -> &'s mut Sink<'w> {
    out.escaped(text, |character, _| match character {
        '&' => Some("&amp;".into()),
        '<' => Some("&lt;".into()),
        '>' => Some("&gt;".into()),
        '"' => Some("&quot;".into()),
        '\t' | '\n' | '\r' => Some(format!("&#{};", character as u32).into()),
        '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => Some("\u{FFFD}".into()),
        _ => None,
    })
}

/// Whether the schema allows this as an id. Of all the letters it allows, these are the sure ones.
fn is_token(text: &str) -> bool {
    let is_allowed = |c: char| {
        c.is_ascii_alphanumeric()
            || ".-_:".contains(c)
            || (('À'..='ÿ').contains(&c) && c.is_alphabetic())
    };
    !text.is_empty() && text.chars().all(is_allowed)
}

fn put_key(out: &mut Sink, id: &str, owner: &str, name: &str, kind: &str) {
    out.put(&format!("<key id=\"{id}\" for=\"{owner}\" attr.name=\""));
    put_text(out, name).put(&format!("\" attr.type=\"{kind}\"/>\n"));
}

fn type_name(holds: ColumnKind) -> &'static str {
    match holds {
        ColumnKind::Numbers => "double",
        ColumnKind::Booleans => "boolean",
        ColumnKind::Text => "string",
    }
}

#[inline]
fn put_data(out: &mut Sink, prefix: &str, column: u32, cell: &str, holds: ColumnKind) {
    let text = match holds {
        ColumnKind::Text => Cow::from(cell),
        _ if is_absent(cell) => return,
        ColumnKind::Numbers => cell.into(),
        ColumnKind::Booleans => cell.to_ascii_lowercase().into(),
    };
    put_text(out.put("<data key=\"").put(prefix).number(column).put("\">"), &text).put("</data>");
}

/// The name of each column of the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    document::distinct(view.vertex_columns.names().iter().cloned(), |key| {
        is_written_trait(view, key)
    })
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    out.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    view.put_sample_line(out, ["<!--", " -->"]);
    out.put("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if view.labels.is_some() {
        put_key(out, "name", "node", "name", "string");
    }
    if view.left().is_some() {
        put_key(out, "type", "node", "type", "boolean");
        put_key(out, "bipartite", "node", "bipartite", "int");
    }
    let (vertex_holds, holds) = (view.vertex_columns.kinds(), view.column_kinds());
    for (column, (name, &holds)) in vertex_keys(view).iter().zip(&vertex_holds).enumerate() {
        let is_whole = |cell: &str| is_absent(cell) || cell.parse::<i64>().is_ok();
        let are_whole =
            holds == ColumnKind::Numbers && view.vertex_columns.cells(column).iter().all(is_whole);
        put_key(
            out,
            &format!("v{column}"),
            "node",
            name,
            if are_whole { "long" } else { type_name(holds) },
        );
    }
    for (column, (name, &holds)) in view.column_names().iter().zip(&holds).enumerate() {
        put_key(out, &format!("c{column}"), "edge", name, type_name(holds));
    }
    let direction = if view.is_directed() { "directed" } else { "undirected" };
    out.put(&format!("<graph edgedefault=\"{direction}\">\n"));

    let are_tokens = view.labels.is_none_or(|labels| labels.iter().all(is_token));
    let ids = view.names(|vertex| {
        if are_tokens { view.sided_label(vertex) } else { Cow::from(format!("n{vertex}")) }
    })?;
    for vertex in view.vertices() {
        ids.put(out.put("<node id=\""), vertex).put("\">");
        if view.labels.is_some() {
            put_text(out.put("<data key=\"name\">"), &view.label(vertex)).put("</data>");
        }
        out.put(match view.left().map(|left| vertex >= left) {
            Some(false) => "<data key=\"type\">false</data><data key=\"bipartite\">0</data>",
            Some(true) => "<data key=\"type\">true</data><data key=\"bipartite\">1</data>",
            None => "",
        });
        for ((cell, column), &holds) in view.vertex_cells(vertex).zip(0..).zip(&vertex_holds) {
            if !cell.is_empty() {
                put_data(out, "v", column, cell, holds);
            }
        }
        out.put("</node>").end_line()?;
    }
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
