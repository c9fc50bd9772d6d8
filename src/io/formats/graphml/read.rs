//! Reads GraphML.

use hashbrown::HashMap;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::formats::document::{Document, on_one_line};
use crate::io::formats::identity::Naming;
use crate::io::formats::undeclared::{Owner, Undeclared};
use crate::io::formats::vertex_attributes::is_side_name;
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::decode::Decoded;
use crate::io::text::xml::Xml;
use crate::io::wording::{at_line, past_limit};

const MAX_KEYS: usize = 10_000;
/// What the tags of vertices and edges may have, besides hints such as `parse.indegree`.
const TAG_ATTRIBUTES: [&str; 6] =
    ["id", "source", "target", "directed", "sourceport", "targetport"];

/// What the data of one key are to us.
#[derive(Default)]
struct Key {
    name: String,
    of_vertices: Option<(Option<Naming>, Option<usize>)>,
    of_edges: Option<usize>,
    is_drawing: bool,
    is_text: bool,
}

impl Key {
    fn trimmed<'t>(&self, text: &'t str) -> &'t str {
        if self.is_text { text } else { text.trim() }
    }

    /// Returns false if the key is not for such an owner.
    fn store(&self, document: &mut Document, owner: Owner, text: &str, line: u64) -> Result<bool> {
        let text = self.trimmed(text);
        match (owner, self.of_vertices, self.of_edges) {
            (Owner::Vertex(vertex), Some(it), _) => document.describe(vertex, it, text, line)?,
            (Owner::Edge(edge), _, Some(column)) => document.set(edge, column, text, line)?,
            _ if self.is_drawing => document.passed_over.add_drawing(line),
            _ => return Ok(false),
        }
        Ok(true)
    }
}

struct Reader<'a, 'c, 'o> {
    xml: Xml<'a>,
    control: &'c mut Control<'o>,
    keys: HashMap<String, Key>,
    /// The key of the current element `data`.
    key_id: String,
    undeclared: Undeclared,
    document: Document,
}

impl Reader<'_, '_, '_> {
    fn key(&mut self) -> Result<()> {
        let (tag, document) = (&self.xml.tag, &mut self.document);
        let (id, line, owner) = (tag.required("id")?, tag.line, tag.get("for").unwrap_or("all"));
        if self.keys.len() == MAX_KEYS {
            return Err(past_limit(line, "the file has more than the limit of 10,000 keys"));
        }
        // igraph gives a key of vertices and a key of edges the same id, if asked for no prefixes.
        let key = self.keys.entry_ref(id).or_default();
        key.name = on_one_line(tag.get("attr.name").unwrap_or(id), line)?.into_owned();
        key.is_drawing = tag.get("yfiles.type").is_some();
        key.is_text = tag.get("attr.type").is_none_or(|kind| kind == "string");
        let is_for = |kind| [kind, "all"].contains(&owner) && !key.is_drawing;
        let is_declared_text = tag.get("attr.type") == Some("string");
        let of_vertices =
            is_for("node").then(|| document.vertex_attribute(&key.name, is_declared_text));
        let of_edges =
            is_for("edge").then(|| document.attributes.column(&key.name, line)).transpose()?;
        (key.of_vertices, key.of_edges) =
            (of_vertices.or(key.of_vertices), of_edges.or(key.of_edges));
        // A default name or side that is "for all" is meant for the vertices.
        let is_of_vertices = Naming::of(&key.name).is_some() || is_side_name(&key.name);
        let of_edges = of_edges.filter(|_| of_vertices.is_none() || !is_of_vertices);
        while self.xml.enter(self.control)? {
            let is_default = self.xml.tag.name == "default";
            if self.xml.read_text(self.control)? && is_default {
                let text = key.trimmed(&self.xml.text);
                if let Some((_, Some(column))) = of_vertices {
                    document.vertex_attributes.all.set_default(column, text.into());
                }
                if let Some(column) = of_edges {
                    document.attributes.set_default(column, on_one_line(text, line)?);
                }
            }
        }
        Ok(())
    }

    /// Passes over the current element. yEd keeps the label of a vertex deep among its graphics.
    fn drawing(&mut self, owner: Owner, has_label: &mut bool) -> Result<()> {
        let (is_label, line) = (self.xml.tag.name == "NodeLabel", self.xml.tag.line);
        let mut has_child = self.xml.enter(self.control)?;
        if let Owner::Vertex(vertex) = owner
            && is_label
            && !self.xml.text.trim().is_empty()
            && !std::mem::replace(has_label, true)
        {
            self.document.label(vertex, self.xml.text.trim(), line)?;
        }
        while has_child {
            self.drawing(owner, has_label)?;
            has_child = self.xml.enter(self.control)?;
        }
        Ok(())
    }

    fn data(&mut self, owner: Owner) -> Result<()> {
        let line = self.xml.tag.line;
        let Some(id) = self.xml.tag.get("key").filter(|id| !id.is_empty()) else {
            return self.pass_over();
        };
        id.clone_into(&mut self.key_id);
        if !self.xml.enter(self.control)? {
            let (id, text) = (&self.key_id, &self.xml.text);
            return match self.keys.get(id) {
                Some(key) if key.store(&mut self.document, owner, text, line)? => Ok(()),
                _ => self.undeclared.push(owner, id, text, line),
            };
        }
        match self.keys.get(&self.key_id) {
            Some(key) if key.is_drawing => self.document.passed_over.add_drawing(line),
            key => {
                let name = key.map_or(&self.key_id, |key| &key.name);
                self.document.passed_over.add(
                    "the value of `{text}` is XML, and is not read",
                    name,
                    line,
                );
            }
        }
        let mut has_label = false;
        self.drawing(owner, &mut has_label)?;
        while self.xml.enter(self.control)? {
            self.drawing(owner, &mut has_label)?;
        }
        Ok(())
    }

    /// Leaves an element that is not read.
    fn pass_over(&mut self) -> Result<()> {
        let tag = &self.xml.tag;
        if !matches!(tag.name.as_str(), "desc" | "port") {
            self.document.passed_over.add_element(&tag.name, tag.line);
        }
        self.xml.leave(self.control)
    }

    /// Reads what is in the current element, which is a vertex or an edge.
    fn contents(&mut self, owner: Owner) -> Result<()> {
        let tag = &self.xml.tag;
        let is_known = |name: &str| TAG_ATTRIBUTES.contains(&name) || name.contains(['.', ':']);
        for name in tag.names().filter(|name| !is_known(name) && *name != "xmlns") {
            let sentence =
                "`{text}` stands in a tag and not in an element `data`, so it is not read";
            self.document.passed_over.add(sentence, name, tag.line);
        }
        while self.xml.enter(self.control)? {
            match (self.xml.tag.name.as_str(), owner) {
                ("data", _) => self.data(owner)?,
                ("graph", Owner::Vertex(_)) => self.graph()?,
                _ => self.pass_over()?,
            }
        }
        Ok(())
    }

    fn node(&mut self) -> Result<()> {
        let vertex = self.document.declare(self.xml.tag.required("id")?, self.xml.tag.line)?;
        self.contents(Owner::Vertex(vertex))
    }

    fn edge(&mut self, is_directed: bool) -> Result<()> {
        let (tag, edge) = (&self.xml.tag, self.document.edge_count());
        let ends =
            self.document.ends([tag.required("source")?, tag.required("target")?], tag.line)?;
        let is_arc = tag.get("directed").map_or(is_directed, |word| matches!(word, "true" | "1"));
        self.document.add_edge(ends, is_arc, tag.line)?;
        self.contents(Owner::Edge(edge))
    }

    /// A graph within a vertex joins the outer one.
    fn graph(&mut self) -> Result<()> {
        let default = self.xml.tag.get("edgedefault");
        let (is_directed, is_unsaid) = (default == Some("directed"), default.is_none());
        while self.xml.enter(self.control)? {
            match self.xml.tag.name.as_str() {
                "node" => self.node()?,
                "edge" => self.edge(is_directed)?,
                "key" => self.key()?,
                "hyperedge" => return at_line(self.xml.tag.line, "hyperedges are not read"),
                "data" => self.xml.leave(self.control)?,
                _ => self.pass_over()?,
            }
        }
        (self.document.is_directed, self.document.leaves_kind_open) = (is_directed, is_unsaid);
        Ok(())
    }

    /// A key that is never declared is its own name.
    fn store_undeclared(&mut self) -> Result<()> {
        for (step, (owner, id, text, line)) in self.undeclared.iter().enumerate() {
            self.control.tick(step)?;
            match self.keys.get(id) {
                Some(key) if key.store(&mut self.document, owner, text, line)? => {}
                Some(key) => self.document.store(owner, &key.name, key.trimmed(text), line)?,
                None => self.document.store(owner, id, text.trim(), line)?,
            }
        }
        Ok(())
    }
}

pub(in crate::io) fn read(
    decoded: Decoded,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let xml = Xml::open(decoded, "graphml", control)?;
    let (keys, key_id, undeclared, document) = Default::default();
    let mut reader = Reader { xml, control, keys, key_id, undeclared, document };
    reader.document.ids_are_tokens = true;
    let mut has_graph = false;
    while reader.xml.enter(reader.control)? {
        match reader.xml.tag.name.as_str() {
            "key" => reader.key()?,
            "graph" if std::mem::replace(&mut has_graph, true) => {
                return at_line(
                    reader.xml.tag.line,
                    "a second graph begins; a file can hold only one",
                );
            }
            "graph" => reader.graph()?,
            "data" => reader.xml.leave(reader.control)?,
            _ => reader.pass_over()?,
        }
    }
    if !has_graph {
        return at_line(reader.xml.tag.line, "the file has no element `graph`");
    }
    reader.store_undeclared()?;
    reader.xml.finish(reader.control)?;
    reader.document.finish(options, reader.control)
}
