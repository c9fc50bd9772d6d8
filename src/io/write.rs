//! Writes a graph in the formats that other tools read.

use std::io::Write;
use std::path::Path;

use super::format::OutputFormat;
use super::graph_file::{EdgeColumns, GraphFile};
use super::labels::{Labels, looks_like_formula, unguarded};
use super::whole_file::WholeFile;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::degrees::DegreeSequence;
use crate::graph::{Graph, GraphKind};

/// A graph with all that is to be written beside it.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct GraphView<'a> {
    /// The graph.
    pub graph: &'a Graph,
    /// A label for each vertex; without them, vertices are numbers.
    pub labels: Option<&'a Labels>,
    /// Further columns for the edges.
    pub columns: Option<&'a EdgeColumns>,
    /// For each edge, the row of `columns` that it carries; without this, its own.
    pub origins: Option<&'a [u32]>,
    /// The index of the sample, to be written before it.
    pub sample: Option<u64>,
    /// Its log importance weight, likewise.
    pub log_weight: Option<f64>,
    /// Whether the file already holds a sample, and with it the header.
    pub continues_file: bool,
}

struct Text<'w> {
    pending: Vec<u8>,
    sink: &'w mut dyn Write,
}

/// A user's text as a field of a CSV file: quoted if need be, and never a spreadsheet's formula.
pub fn csv_field(text: &str) -> String {
    let mut line = Text { pending: Vec::new(), sink: &mut std::io::sink() };
    String::from_utf8_lossy(&line.field(text, true).pending).into_owned()
}

impl Text<'_> {
    #[inline]
    fn put(&mut self, text: &str) -> &mut Self {
        self.pending.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    fn number(&mut self, number: u32) -> &mut Self {
        self.put(itoa::Buffer::new().format(number))
    }

    /// A field that our readers, and CSV readers, take back whole.
    fn field(&mut self, text: &str, csv: bool) -> &mut Self {
        let guard =
            if (csv && looks_like_formula(text)) || unguarded(text) != text { "'" } else { "" };
        let special = |c: char| ",;({\"\t".contains(c) || c.is_whitespace();
        if text.contains(special)
            || text.starts_with(['#', '%', '`', '\u{FEFF}'])
            || (text.is_empty() && !csv)
        {
            self.put("\"").put(guard).put(&text.replace('"', "\"\"")).put("\"")
        } else {
            self.put(guard).put(text)
        }
    }

    fn xml(&mut self, text: &str) -> &mut Self {
        let escapes =
            [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\t', "&#9;")];
        self.put(
            &escapes.into_iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to)),
        )
    }

    fn dot(&mut self, text: &str) -> &mut Self {
        self.put("\"").put(&text.replace('\\', "\\\\").replace('"', "\\\"")).put("\"")
    }

    #[inline]
    fn drain_if_full(&mut self) -> Result<()> {
        if self.pending.len() >= 1 << 16 {
            self.sink.write_all(&self.pending)?;
            self.pending.clear();
        }
        Ok(())
    }

    #[inline]
    fn end_line(&mut self) -> Result<()> {
        self.put("\n").drain_if_full()
    }
}

/// Writes one degree a line or, if `histogram`, `degree count` rows by rising degree.
pub fn write_degrees(
    sequence: &DegreeSequence,
    histogram: bool,
    sink: &mut dyn Write,
) -> Result<()> {
    let mut out = Text { pending: Vec::new(), sink };
    if histogram {
        for class in sequence.classes().iter().rev() {
            out.number(class.degree).put(" ").number(class.count).end_line()?;
        }
    } else {
        sequence.degrees().iter().try_for_each(|&degree| out.number(degree).end_line())?;
    }
    Ok(out.sink.write_all(&out.pending)?)
}

impl GraphFile {
    /// The graph with its labels and columns, to be written. Set `graph` to write a rewiring of it.
    pub fn view(&self) -> GraphView<'_> {
        GraphView {
            labels: self.labels.as_ref(),
            columns: Some(&self.columns),
            ..GraphView::new(&self.graph)
        }
    }
}

impl<'a> GraphView<'a> {
    /// The bare graph.
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            labels: None,
            columns: None,
            origins: None,
            sample: None,
            log_weight: None,
            continues_file: false,
        }
    }

    /// Refuses a format that would lose the directions of the edges, or their further columns.
    pub fn check(&self, format: OutputFormat) -> Result<()> {
        let columns = self.column_names().len();
        let fault = match format {
            OutputFormat::Metis if self.graph.kind() == GraphKind::Directed => {
                "METIS files cannot hold a directed graph"
            }
            OutputFormat::Metis | OutputFormat::Adjacency if columns > 0 => {
                "this format would lose the further columns of the edges"
            }
            OutputFormat::MatrixMarket if columns > 1 || (columns == 1 && !self.is_numeric(0)) => {
                "Matrix Market files hold one number for each edge, and nothing more"
            }
            _ => return Ok(()),
        };
        Err(Error::InvalidArgument(format!("{fault}; write edges, csv, graphml or dot")))
    }

    /// Writes the graph. It does its own buffering, and does not flush `sink`.
    pub fn write(&self, format: OutputFormat, sink: &mut dyn Write) -> Result<()> {
        self.check(format)?;
        let out = &mut Text { pending: Vec::new(), sink };
        match format {
            OutputFormat::Edges => self.write_edges(out, false),
            OutputFormat::Csv => self.write_edges(out, true),
            OutputFormat::Adjacency => self.write_adjacency(out),
            OutputFormat::Metis => self.write_metis(out),
            OutputFormat::MatrixMarket => self.write_matrix_market(out),
            OutputFormat::GraphMl => self.write_graphml(out),
            OutputFormat::Dot => self.write_dot(out),
        }?;
        Ok(out.sink.write_all(&out.pending)?)
    }

    /// Writes a file, whole or not at all. Without a format, the ending of its name decides.
    ///
    /// # Errors
    /// If the format cannot hold the graph, or the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<OutputFormat>) -> Result<()> {
        let format = format.or_else(|| OutputFormat::of_path(path.as_ref())).unwrap_or_default();
        let mut file = WholeFile::create(path.as_ref())?;
        self.write(format, &mut file)?;
        Ok(file.finish()?)
    }

    /// What this format leaves out.
    ///
    /// # Errors
    /// If memory is short.
    pub fn warnings(&self, format: OutputFormat) -> Result<Vec<Message>> {
        if !matches!(format, OutputFormat::Edges | OutputFormat::Csv) {
            return Ok(Vec::new());
        }
        let isolated = self.graph.degrees()?.iter().filter(|&&degree| degree == 0).count();
        let message =
            Message::new("isolated_not_written", "{count} isolated vertices are not written");
        Ok(Vec::from_iter((isolated > 0).then(|| message.count("count", isolated))))
    }

    fn column_names(&self) -> &[String] {
        self.columns.map_or(&[], EdgeColumns::names)
    }

    fn cells(&self, edge: usize) -> impl Iterator<Item = &str> {
        let row = self.origins.map_or(edge, |origins| origins[edge] as usize);
        self.columns.into_iter().flat_map(move |columns| columns.row(row))
    }

    fn is_numeric(&self, column: usize) -> bool {
        let cells = self.columns.into_iter().flat_map(|columns| columns.cells.iter());
        cells
            .skip(column)
            .step_by(self.column_names().len())
            .all(|cell| cell.parse().is_ok_and(f64::is_finite))
    }

    fn vertices(&self) -> std::ops::Range<u32> {
        0..self.graph.vertex_count() as u32
    }

    #[inline]
    fn put_vertex<'t, 'w>(
        &self,
        out: &'t mut Text<'w>,
        vertex: u32,
        csv: bool,
    ) -> &'t mut Text<'w> {
        match self.labels {
            Some(labels) => out.field(labels.get(vertex as usize), csv),
            None => out.number(vertex),
        }
    }

    /// A name that no other vertex has; the sides of a bipartite graph may share labels.
    fn identifier(&self, vertex: u32) -> String {
        match (self.labels, self.graph.kind()) {
            (None, _) => vertex.to_string(),
            (Some(labels), GraphKind::Bipartite { left }) => {
                format!("{}:{}", u8::from(vertex >= left), labels.get(vertex as usize))
            }
            (Some(labels), _) => labels.get(vertex as usize).to_owned(),
        }
    }

    fn put_sample_line(&self, out: &mut Text, [open, close]: [&str; 2]) {
        if let Some(index) = self.sample {
            let weight =
                self.log_weight.map_or(String::new(), |weight| format!(" log_weight {weight}"));
            out.put(&format!("{open} sample {index}{weight}{close}\n"));
        }
    }

    /// Formats that number their vertices keep the labels in comments.
    fn put_label_comments(&self, out: &mut Text) -> Result<()> {
        self.put_sample_line(out, ["%", ""]);
        let labels = self.labels.filter(|labels| !labels.counts_from(1));
        for (label, number) in labels.into_iter().flat_map(Labels::iter).zip(1..) {
            out.put("% vertex ").number(number).put(" ").field(label, false).end_line()?;
        }
        Ok(())
    }

    fn write_edges(&self, out: &mut Text, csv: bool) -> Result<()> {
        let (separator, mut prefix) = (if csv { "," } else { " " }, String::new());
        if csv {
            let leading = [
                ("sample,", self.sample.map(|index| index.to_string())),
                ("log_weight,", self.log_weight.map(|weight| weight.to_string())),
            ];
            for (name, value) in leading {
                let Some(value) = value else { continue };
                out.put(if self.continues_file { "" } else { name });
                prefix.extend([&value, ","]);
            }
            if !self.continues_file {
                out.put("source,target");
                self.column_names().iter().for_each(|name| _ = out.put(",").field(name, true));
                out.end_line()?;
            }
        } else {
            self.put_sample_line(out, ["#", ""]);
        }
        let has_columns = !self.column_names().is_empty();
        for (edge, &[u, v]) in self.graph.edges().iter().enumerate() {
            if csv {
                self.put_vertex(out.put(&prefix), u, true).put(",");
            } else {
                self.put_vertex(out, u, false).put(" ");
            }
            self.put_vertex(out, v, csv);
            for cell in self.cells(edge).take_while(|_| has_columns) {
                // NetworkX reads its dictionary of attributes back only as it wrote it.
                let bare = !csv
                    && self.column_names().len() == 1
                    && cell.starts_with('{')
                    && cell.ends_with('}')
                    && !cell.contains(['"', '#', '\t']);
                if bare {
                    out.put(separator).put(cell)
                } else {
                    out.put(separator).field(cell, csv)
                };
            }
            out.end_line()?;
        }
        Ok(())
    }

    fn write_adjacency(&self, out: &mut Text) -> Result<()> {
        self.put_sample_line(out, ["#", ""]);
        let adjacency = self.graph.adjacency()?;
        let listed = if let GraphKind::Bipartite { left } = self.graph.kind() {
            0..left
        } else {
            self.vertices()
        };
        for vertex in listed {
            self.put_vertex(out, vertex, false);
            for &neighbour in adjacency.neighbours(vertex) {
                self.put_vertex(out.put(" "), neighbour, false).drain_if_full()?;
            }
            out.end_line()?;
        }
        Ok(())
    }

    fn write_metis(&self, out: &mut Text) -> Result<()> {
        self.put_label_comments(out)?;
        out.number(self.vertices().end)
            .put(" ")
            .number(self.graph.edge_count() as u32)
            .end_line()?;
        let adjacency = self.graph.adjacency()?;
        for vertex in self.vertices() {
            for (place, &neighbour) in adjacency.neighbours(vertex).iter().enumerate() {
                out.put(if place == 0 { "" } else { " " }).number(neighbour + 1).drain_if_full()?;
            }
            out.end_line()?;
        }
        Ok(())
    }

    fn write_matrix_market(&self, out: &mut Text) -> Result<()> {
        let (kind, n) = (self.graph.kind(), self.vertices().end);
        let field = if self.column_names().is_empty() { "pattern" } else { "real" };
        let symmetry = if kind == GraphKind::Undirected { "symmetric" } else { "general" };
        out.put(&format!("%%MatrixMarket matrix coordinate {field} {symmetry}\n"));
        self.put_label_comments(out)?;
        let (rows, offset) =
            if let GraphKind::Bipartite { left } = kind { (left, left) } else { (n, 0) };
        out.put(&format!("{rows} {} {}\n", n - offset, self.graph.edge_count()));
        for (edge, &[u, v]) in self.graph.edges().iter().enumerate() {
            let [row, column] =
                if kind == GraphKind::Undirected { [u.max(v), u.min(v)] } else { [u, v - offset] };
            out.number(row + 1).put(" ").number(column + 1);
            self.cells(edge).for_each(|cell| _ = out.put(" ").put(cell));
            out.end_line()?;
        }
        Ok(())
    }

    fn write_graphml(&self, out: &mut Text) -> Result<()> {
        out.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        self.put_sample_line(out, ["<!--", " -->"]);
        out.put("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        if self.labels.is_some() {
            out.put("<key id=\"name\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>\n");
        }
        for (column, name) in self.column_names().iter().enumerate() {
            let kind = if self.is_numeric(column) { "double" } else { "string" };
            out.put(&format!("<key id=\"c{column}\" for=\"edge\" attr.name=\"")).xml(name);
            out.put(&format!("\" attr.type=\"{kind}\"/>\n"));
        }
        let direction =
            if self.graph.kind() == GraphKind::Directed { "directed" } else { "undirected" };
        out.put(&format!("<graph edgedefault=\"{direction}\">\n"));
        for vertex in self.vertices() {
            out.put("<node id=\"").xml(&self.identifier(vertex)).put("\">");
            if let Some(labels) = self.labels {
                out.put("<data key=\"name\">").xml(labels.get(vertex as usize)).put("</data>");
            }
            out.put("</node>").end_line()?;
        }
        for (edge, &[u, v]) in self.graph.edges().iter().enumerate() {
            out.put("<edge source=\"")
                .xml(&self.identifier(u))
                .put("\" target=\"")
                .xml(&self.identifier(v))
                .put("\">");
            for (cell, column) in self.cells(edge).zip(0..) {
                out.put("<data key=\"c").number(column).put("\">").xml(cell).put("</data>");
            }
            out.put("</edge>").end_line()?;
        }
        out.put("</graph>\n</graphml>").end_line()
    }

    fn write_dot(&self, out: &mut Text) -> Result<()> {
        self.put_sample_line(out, ["//", ""]);
        let (keyword, link) = if self.graph.kind() == GraphKind::Directed {
            ("digraph", " -> ")
        } else {
            ("graph", " -- ")
        };
        out.put(keyword).put(" {\n");
        for vertex in self.vertices() {
            out.put("  ").dot(&self.identifier(vertex)).put(";").end_line()?;
        }
        for (edge, &[u, v]) in self.graph.edges().iter().enumerate() {
            out.put("  ").dot(&self.identifier(u)).put(link).dot(&self.identifier(v));
            for (name, cell) in self.column_names().iter().zip(self.cells(edge)) {
                out.put(" [").dot(name).put("=").dot(cell).put("]");
            }
            out.put(";").end_line()?;
        }
        out.put("}").end_line()
    }
}
