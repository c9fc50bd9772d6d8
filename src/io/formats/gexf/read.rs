//! Reads GEXF.

use hashbrown::HashMap;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::formats::document::{Document, on_one_line};
use crate::io::formats::identity::Naming;
use crate::io::formats::undeclared::{Owner, Undeclared};
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::decode::Decoded;
use crate::io::text::xml::Xml;
use crate::io::wording::{at_line, past_limit, say};

const MAX_DECLARED: usize = 10_000;

/// The attributes of a file, by their ids.
#[derive(Default)]
struct Declared {
    of_vertices: HashMap<String, (Option<Naming>, Option<usize>)>,
    of_edges: HashMap<String, Option<usize>>,
}

impl Declared {
    /// Returns false if there is no such attribute.
    fn store(&self, document: &mut Document, value: (Owner, &str, &str, u64)) -> Result<bool> {
        let (owner, id, text, line) = value;
        let stored = match owner {
            Owner::Vertex(vertex) => {
                self.of_vertices.get(id).map(|&it| document.describe(vertex, it, text, line))
            }
            Owner::Edge(edge) => self.of_edges.get(id).map(|column| {
                column.map_or(Ok(()), |column| document.set(edge, column, text, line))
            }),
        };
        Ok(stored.transpose()?.is_some())
    }
}

struct Reader<'a, 'c, 'o> {
    xml: Xml<'a>,
    control: &'c mut Control<'o>,
    declared: Declared,
    undeclared: Undeclared,
    /// Whether any edge has a weight in its tag, so that the others have weight 1.
    has_weights: bool,
    is_dynamic: bool,
    document: Document,
}

impl Reader<'_, '_, '_> {
    fn declarations(&mut self) -> Result<()> {
        let are_of_edges = self.xml.tag.get("class") == Some("edge");
        let (Declared { of_vertices, of_edges }, document) =
            (&mut self.declared, &mut self.document);
        while self.xml.enter(self.control)? {
            let (tag, line) = (&self.xml.tag, self.xml.tag.line);
            if of_vertices.len() + of_edges.len() >= MAX_DECLARED {
                return Err(past_limit(
                    line,
                    "the file has more than the limit of 10,000 attributes",
                ));
            }
            let id = tag.required("id")?.to_owned();
            let title = on_one_line(tag.get("title").unwrap_or(&id), line)?.into_owned();
            let (all, column) = if are_of_edges {
                // NetworkX numbers the copies of an edge.
                let is_kept = title != "networkx_key";
                let column =
                    is_kept.then(|| document.attributes.column(&title, line)).transpose()?;
                of_edges.insert(id, column);
                (&mut document.attributes, column)
            } else {
                let attribute =
                    document.vertex_attribute(&title, tag.get("type") == Some("string"));
                of_vertices.insert(id, attribute);
                (&mut document.vertex_attributes.all, attribute.1)
            };
            while self.xml.enter(self.control)? {
                let is_default = self.xml.tag.name == "default";
                if self.xml.read_text(self.control)? && is_default {
                    let text = on_one_line(self.xml.text.trim(), line)?;
                    column.inspect(|&column| all.set_default(column, text));
                }
            }
        }
        Ok(())
    }

    /// Keeps those parts of the current tag that are among `kept`. Those `read` say what it is.
    fn keep_parts(&mut self, owner: Owner, read: &[&str], kept: &[&str]) -> Result<()> {
        let tag = &self.xml.tag;
        for name in kept {
            tag.get(name)
                .map_or(Ok(()), |text| self.document.store(owner, name, text, tag.line))?;
        }
        let is_known =
            |name: &str| read.contains(&name) || kept.contains(&name) || name.contains(':');
        for name in tag.names().filter(|name| !is_known(name)) {
            self.document.passed_over.add("`{text}` is not read in this tag", name, tag.line);
        }
        Ok(())
    }

    fn node(&mut self) -> Result<Owner> {
        let tag = &self.xml.tag;
        let vertex = self.document.declare(tag.required("id")?, tag.line)?;
        tag.get("label").map_or(Ok(()), |label| self.document.label(vertex, label, tag.line))?;
        let owner = Owner::Vertex(vertex);
        self.keep_parts(owner, &["id", "label"], &["pid", "start", "end"]).map(|()| owner)
    }

    fn edge(&mut self) -> Result<Owner> {
        let (tag, owner) = (&self.xml.tag, Owner::Edge(self.document.edge_count()));
        let ends =
            self.document.ends([tag.required("source")?, tag.required("target")?], tag.line)?;
        let is_arc = tag.get("type").map_or(self.document.is_directed, |kind| kind == "directed");
        self.document.add_edge(ends, is_arc, tag.line)?;
        self.has_weights |= tag.get("weight").is_some();
        let kept = ["weight", "label", "kind", "start", "end"];
        self.keep_parts(owner, &["id", "source", "target", "type"], &kept).map(|()| owner)
    }

    fn value(&mut self, owner: Owner) -> Result<()> {
        let tag = &self.xml.tag;
        let text = tag.get("value").unwrap_or_default();
        match tag.get("for").or(tag.get("id")) {
            None | Some("") => self.document.passed_over.add_element(&tag.name, tag.line),
            Some(id) if self.declared.store(&mut self.document, (owner, id, text, tag.line))? => {}
            Some(id) => self.undeclared.push(owner, id, text, tag.line)?,
        }
        self.xml.leave(self.control)
    }

    /// Leaves an element that is not read.
    fn pass_over(&mut self) -> Result<()> {
        let (tag, passed_over) = (&self.xml.tag, &mut self.document.passed_over);
        match tag.name.as_str() {
            "color" | "position" | "size" | "shape" | "thickness" => {
                passed_over.add_drawing(tag.line)
            }
            "spells" | "slices" => self.is_dynamic = true,
            "meta" => {}
            name => passed_over.add_element(name, tag.line),
        }
        self.xml.leave(self.control)
    }

    /// Reads what is in the graph, or in this `owner`. Vertices within a vertex join the others.
    fn children(&mut self, owner: Option<Owner>) -> Result<()> {
        while self.xml.enter(self.control)? {
            match (self.xml.tag.name.as_str(), owner) {
                ("attributes", None) => self.declarations()?,
                ("attvalues", _) | ("nodes" | "edges", None | Some(Owner::Vertex(_))) => {
                    self.children(owner)?
                }
                ("node", None | Some(Owner::Vertex(_))) => {
                    self.node().and_then(|owner| self.children(Some(owner)))?
                }
                ("edge", None | Some(Owner::Vertex(_))) => {
                    self.edge().and_then(|owner| self.children(Some(owner)))?
                }
                ("attvalue", Some(owner)) => self.value(owner)?,
                _ => self.pass_over()?,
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
    let xml = Xml::open(decoded, "gexf", control)?;
    let (declared, undeclared, has_weights, is_dynamic, document) = Default::default();
    let mut reader =
        Reader { xml, control, declared, undeclared, has_weights, is_dynamic, document };
    let (weights, mut has_graph) = (reader.document.attributes.column("weight", 1)?, false);
    while reader.xml.enter(reader.control)? {
        let tag = &reader.xml.tag;
        if tag.name != "graph" {
            reader.pass_over()?;
        } else if std::mem::replace(&mut has_graph, true) {
            return at_line(tag.line, "a second graph begins; a file can hold only one");
        } else {
            reader.is_dynamic |= tag.get("mode") == Some("dynamic");
            reader.document.is_directed = tag.get("defaultedgetype") == Some("directed");
            reader.children(None)?;
        }
    }
    if !has_graph {
        return at_line(reader.xml.tag.line, "the file has no element `graph`");
    }
    let Reader { xml, control, declared, undeclared, has_weights, is_dynamic, mut document } =
        reader;
    xml.finish(control)?;
    for (step, value @ (owner, id, text, line)) in undeclared.iter().enumerate() {
        control.tick(step)?;
        if !declared.store(&mut document, value)? {
            document.store(owner, id, text, line)?;
        }
    }
    if has_weights {
        document.attributes.fill_gaps(weights, "1");
    }
    let mut listing = document.finish(options, control)?;
    let sentence = "the graph changes in time, and is read with every edge that it ever has";
    listing.notes.extend(is_dynamic.then(|| say("dynamic_graph", sentence)));
    Ok(listing)
}
