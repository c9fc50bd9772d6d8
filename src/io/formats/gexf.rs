//! GEXF, the format of Gephi. It is only read.

use hashbrown::HashMap;

use super::document::{Document, on_one_line};
use super::vertex_attributes::Trait;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::decode::Decoded;
use crate::io::text::xml::Xml;
use crate::io::wording::{at_line, past_limit, say};

const MAX_DECLARED: usize = 10_000;

#[derive(Clone, Copy)]
enum Owner {
    Graph,
    Vertex(u32),
    Edge(usize),
}

struct Reader<'a, 'c, 'o> {
    xml: Xml<'a>,
    control: &'c mut Control<'o>,
    /// The attributes by their ids.
    traits: HashMap<String, Trait>,
    vertex_columns: HashMap<String, usize>,
    columns: HashMap<String, usize>,
    document: Document,
}

impl Reader<'_, '_, '_> {
    fn declarations(&mut self) -> Result<()> {
        let of_edges = self.xml.tag.get("class") == Some("edge");
        while self.xml.enter(self.control)? {
            let (tag, line) = (&self.xml.tag, self.xml.tag.line);
            if self.traits.len() + self.vertex_columns.len() + self.columns.len() >= MAX_DECLARED {
                return Err(past_limit(
                    line,
                    "the file has more than the limit of 10,000 attributes",
                ));
            }
            let id = tag.required("id")?.to_owned();
            let title = on_one_line(tag.get("title").unwrap_or(&id), line)?;
            let which = Trait::named(&title).filter(|_| !of_edges);
            // NetworkX numbers the copies of an edge.
            let is_kept = of_edges && title != "networkx_key";
            let column =
                is_kept.then(|| self.document.attributes.column(&title, line)).transpose()?;
            let is_text = tag.get("type") == Some("string");
            let vertex_column = (!of_edges)
                .then(|| self.document.vertex_attributes.column(&title, is_text))
                .flatten();
            self.vertex_columns.extend(vertex_column.map(|column| (id.clone(), column)));
            self.traits.extend(which.map(|which| (id.clone(), which)));
            self.columns.extend(column.map(|column| (id, column)));
            while self.xml.enter(self.control)? {
                let is_default = self.xml.tag.name == "default";
                if self.xml.read_text(self.control)? && is_default {
                    let text = on_one_line(self.xml.text.trim(), line)?;
                    which.inspect(|&which| self.document.set_default(which, &text));
                    let vertices = &mut self.document.vertex_attributes.all;
                    vertex_column.inspect(|&column| vertices.set_default(column, text.clone()));
                    column.inspect(|&column| self.document.attributes.set_default(column, text));
                }
            }
        }
        Ok(())
    }

    fn node(&mut self) -> Result<Owner> {
        let tag = &self.xml.tag;
        let vertex = self.document.declare(tag.required("id")?, tag.line)?;
        if let Some(label) = tag.get("label") {
            self.document.describe(vertex, Trait::Label, label, tag.line)?;
            self.document.vertex_attributes.set_named(vertex, "label", label, true)?;
        }
        Ok(Owner::Vertex(vertex))
    }

    fn edge(&mut self) -> Result<Owner> {
        let (tag, edge) = (&self.xml.tag, self.document.edge_count());
        let ends =
            self.document.ends([tag.required("source")?, tag.required("target")?], tag.line)?;
        let is_arc = tag.get("type").map_or(self.document.is_directed, |kind| kind == "directed");
        self.document.add_edge(ends, is_arc, tag.line)?;
        for name in ["weight", "label", "kind", "start", "end"] {
            tag.get(name)
                .map_or(Ok(()), |text| self.document.set_named(edge, name, text, tag.line))?;
        }
        Ok(Owner::Edge(edge))
    }

    fn value(&mut self, owner: Owner) -> Result<()> {
        let tag = &self.xml.tag;
        let (id, text) = (
            tag.get("for").or(tag.get("id")).unwrap_or_default(),
            tag.get("value").unwrap_or_default(),
        );
        match (owner, self.traits.get(id), self.columns.get(id)) {
            (Owner::Vertex(vertex), which, _) => {
                self.document.vertex_attributes.set(
                    vertex,
                    self.vertex_columns.get(id).copied(),
                    text,
                )?;
                which.map_or(Ok(()), |&which| self.document.describe(vertex, which, text, tag.line))
            }
            (Owner::Edge(edge), _, Some(&column)) => {
                self.document.set(edge, column, text, tag.line)
            }
            _ => Ok(()),
        }
    }

    /// Vertices within a vertex join the others.
    fn children(&mut self, owner: Owner) -> Result<()> {
        while self.xml.enter(self.control)? {
            match (self.xml.tag.name.as_str(), owner) {
                ("attributes", Owner::Graph) => self.declarations()?,
                ("attvalues", _) | ("nodes" | "edges", Owner::Graph | Owner::Vertex(_)) => {
                    self.children(owner)?
                }
                ("node", Owner::Graph | Owner::Vertex(_)) => {
                    self.node().and_then(|owner| self.children(owner))?
                }
                ("edge", Owner::Graph | Owner::Vertex(_)) => {
                    self.edge().and_then(|owner| self.children(owner))?
                }
                ("attvalue", _) => self.value(owner).and_then(|()| self.xml.leave(self.control))?,
                _ => self.xml.leave(self.control)?,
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
    let (traits, vertex_columns, columns, document) = Default::default();
    let mut reader = Reader { xml, control, traits, vertex_columns, columns, document };
    reader
        .document
        .attributes
        .column("weight", 1)
        .map(|column| reader.document.attributes.fill_gaps(column, "1"))?;
    let mut is_dynamic = None;
    while reader.xml.enter(reader.control)? {
        let tag = &reader.xml.tag;
        if tag.name != "graph" {
            reader.xml.leave(reader.control)?;
        } else if is_dynamic.replace(tag.get("mode") == Some("dynamic")).is_some() {
            return at_line(tag.line, "a second graph begins; a file can hold only one");
        } else {
            reader.document.is_directed = tag.get("defaultedgetype") == Some("directed");
            reader.children(Owner::Graph)?;
        }
    }
    let Some(is_dynamic) = is_dynamic else {
        return at_line(reader.xml.tag.line, "the file has no element `graph`");
    };
    reader.xml.finish(reader.control)?;
    let mut listing = reader.document.finish(options, reader.control)?;
    let sentence = "the graph changes in time, and is read with every edge that it ever has";
    listing.notes.extend(is_dynamic.then(|| say("dynamic_graph", sentence)));
    Ok(listing)
}
