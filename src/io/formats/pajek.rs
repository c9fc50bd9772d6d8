//! Pajek's networks: numbered vertices, then sections of edges, arcs, lists or a matrix.

use super::document::{self, Document};
use super::numbered::vertex;
use super::vertex_attributes::Trait;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{ColumnKind, is_absent};
use crate::io::listing::Listing;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::entities::{leading_entity, unescaped};
use crate::io::text::lines::Lines;
use crate::io::text::numbers::{is_numeric, is_zero, value};
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;
use crate::io::wording::{at_line, check_size, shown};

/// The parameters of edges that go by a longer name elsewhere.
const SHORT_KEYS: [(&str, &str); 2] = [("l", "label"), ("c", "color")];

/// The words of a line. A quoted one ends at a quote before a space, as NetworkX escapes none.
fn words(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let word;
        (word, rest) = match rest.strip_prefix('"') {
            Some(inner) => {
                let closes = |&(at, _): &(usize, _)| {
                    inner[at + 1..].chars().next().is_none_or(char::is_whitespace)
                };
                inner
                    .match_indices('"')
                    .find(closes)
                    .map_or((inner, ""), |(at, _)| (&inner[..at], &inner[at + 1..]))
            }
            None if rest.is_empty() => return None,
            None => rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len())),
        };
        Some(word)
    })
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    Start,
    Vertices,
    Pairs {
        are_arcs: bool,
    },
    Lists {
        are_arcs: bool,
    },
    /// With the number of cells so far.
    Matrix(u64),
    /// A partition, a vector or the like, as in a project file.
    Other,
}

#[derive(Default)]
struct Reader {
    document: Document,
    section: Section,
    vertex_count: Option<u64>,
    /// The size of the first mode, if there are two.
    left: Option<u64>,
    relation: Option<String>,
    has_arcs: bool,
    has_edges: bool,
}

impl Reader {
    fn declare_vertices<'t>(
        &mut self,
        sizes: impl Iterator<Item = &'t str>,
        line: u64,
        control: &mut Control,
    ) -> Result<()> {
        let (count, left) = match sizes.take(2).map(str::parse).collect::<Vec<Result<u64, _>>>()[..]
        {
            [Ok(count)] => (count, None),
            [Ok(count), Ok(left)] if left <= count => (count, Some(left)),
            _ => {
                return at_line(
                    line,
                    "expected `*Vertices` with their number, and perhaps that of the first mode",
                );
            }
        };
        check_size(count, 0, count.saturating_mul(12), line)?;
        for number in 1..=count {
            control.tick(number as usize)?;
            let vertex = self.document.declare(itoa::Buffer::new().format(number), line)?;
            if let Some(left) = left {
                self.document.describe(
                    vertex,
                    Trait::Bipartite,
                    if number > left { "1" } else { "0" },
                    line,
                )?;
            }
        }
        (self.vertex_count, self.left) = (Some(count), left);
        Ok(())
    }

    /// The numbers of rows and columns of a matrix.
    fn shape(&self) -> [u64; 2] {
        let count = self.vertex_count.unwrap_or(0);
        self.left.map_or([count; 2], |left| [left, count - left])
    }

    fn end_section(&self, line: u64) -> Result<()> {
        let [rows, columns] = self.shape();
        match self.section {
            Section::Matrix(cells) if cells != rows * columns => {
                at_line(line, format!("the matrix has {cells} cells, not {rows} by {columns}"))
            }
            _ => Ok(()),
        }
    }

    fn begin_section(&mut self, text: &str, line: u64, control: &mut Control) -> Result<()> {
        self.end_section(line)?;
        let mut words = words(text);
        let name = words.next().unwrap_or_default().to_lowercase();
        self.section = match (name.as_str(), self.vertex_count) {
            ("vertices", _) if self.section == Section::Other => return Ok(()),
            ("network", None) => Section::Start,
            ("vertices", None) => {
                self.section = Section::Vertices;
                return self.declare_vertices(words, line, control);
            }
            ("network" | "vertices", _) => {
                return at_line(line, "a second network begins; a file can hold only one");
            }
            ("partition" | "vector" | "permutation" | "cluster" | "hierarchy", _) => Section::Other,
            (_, None) => return at_line(line, "expected `*Vertices` first"),
            ("edges" | "arcs", _) => Section::Pairs { are_arcs: name == "arcs" },
            ("edgeslist" | "arcslist", _) => Section::Lists { are_arcs: name == "arcslist" },
            ("matrix", _) => Section::Matrix(0),
            _ => return at_line(line, format!("the section {} is not read", shown(&name))),
        };
        self.has_arcs |= name.starts_with("arcs");
        self.has_edges |= name.starts_with("edges");
        // `*Arcs :2 "likes"`
        let number = words.next().and_then(|word| word.strip_prefix(':'));
        self.relation = number.map(|number| unescaped(words.next().unwrap_or(number)).into_owned());
        Ok(())
    }

    fn add_edge(
        &mut self,
        ends: [u32; 2],
        is_arc: bool,
        weight: Option<&str>,
        line: u64,
    ) -> Result<usize> {
        let edge = self.document.edge_count();
        self.document.add_edge(ends, is_arc, line)?;
        for (name, text) in [("weight", weight), ("relation", self.relation.as_deref())] {
            text.map_or(Ok(()), |text| self.document.set_named(edge, name, text, line))?;
        }
        Ok(edge)
    }

    fn read_line(&mut self, text: &str, line: u64, control: &mut Control) -> Result<()> {
        let (count, mut words) = (self.vertex_count.unwrap_or(0), words(text).peekable());
        match self.section {
            Section::Start => {
                return at_line(line, format!("expected `*Vertices`, found {}", shown(text)));
            }
            Section::Other => {}
            Section::Vertices => {
                let vertex = vertex(words.next(), count, line)?;
                words.next().map_or(Ok(()), |label| {
                    self.document.describe(vertex, Trait::Label, &unescaped(label), line)
                })?;
            }
            Section::Pairs { are_arcs } => {
                let ends = [vertex(words.next(), count, line)?, vertex(words.next(), count, line)?];
                let edge =
                    self.add_edge(ends, are_arcs, words.next_if(|word| is_numeric(word)), line)?;
                while let (Some(key), Some(text)) =
                    (words.next_if(|key| key.starts_with(char::is_alphabetic)), words.next())
                {
                    let name = SHORT_KEYS
                        .iter()
                        .find(|(short, _)| *short == key)
                        .map_or(key, |(_, name)| name);
                    self.document.set_named(edge, name, &unescaped(text), line)?;
                }
            }
            Section::Lists { are_arcs } => {
                let source = vertex(words.next(), count, line)?;
                for word in words {
                    control.tick(self.document.edge_count())?;
                    self.add_edge(
                        [source, vertex(Some(word.trim_start_matches('-')), count, line)?],
                        are_arcs,
                        None,
                        line,
                    )?;
                }
            }
            Section::Matrix(mut cells) => {
                let [rows, columns] = self.shape();
                for word in words {
                    let Some(number) = value(word) else {
                        return at_line(line, format!("{} is not a number", shown(word)));
                    };
                    if cells < rows * columns && !is_zero(word) {
                        let ends = [cells / columns, cells % columns + self.left.unwrap_or(0)]
                            .map(|end| end as u32);
                        self.add_edge(
                            ends,
                            self.left.is_none(),
                            (number != 1.0).then_some(word),
                            line,
                        )?;
                    }
                    cells += 1;
                }
                self.section = Section::Matrix(cells);
            }
        }
        Ok(())
    }
}

pub(in crate::io) fn read(
    lines: &mut Lines,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let mut reader = Reader::default();
    reader
        .document
        .attributes
        .column("weight", 1)
        .map(|column| reader.document.attributes.fill_gaps(column, "1"))?;
    while lines.advance(control)? {
        let (line, text) = (lines.number(), lines.text().trim_start());
        if let Some(heading) = text.strip_prefix('*') {
            reader.begin_section(heading, line, control)?;
        } else if !text.is_empty() && !text.starts_with(['%', '#']) && !text.starts_with("/*") {
            reader.read_line(text, line, control)?;
        }
    }
    let last = lines.number().max(1);
    reader.end_section(last)?;
    if reader.vertex_count.is_none() {
        return at_line(last, "the file has no line `*Vertices`");
    }
    let mut document = reader.document;
    document.is_directed = reader.has_arcs && !reader.has_edges;
    // Nothing says which way the cells of a symmetric matrix, or the arcs between two modes, are meant.
    let is_undirected = match reader.left {
        Some(_) => options.kind != Some(Reading::Directed),
        None => !reader.has_arcs && options.kind.is_none() && document.is_symmetric()?,
    };
    if is_undirected {
        document.direct_all(false);
    }
    document.finish(options, control)
}

/// The column that takes the place of the weight.
fn weight_column(view: &GraphView) -> Option<usize> {
    let columns = view.plain_columns()?;
    columns.weights().filter(|&column| {
        columns.kind(column) == ColumnKind::Numbers && !columns.cells(column).iter().any(is_absent)
    })
}

/// The name under which each column comes back.
pub(in crate::io) fn keys(view: &GraphView) -> Vec<String> {
    let mut names = view.column_names().to_vec();
    let weights = weight_column(view);
    weights.inspect(|&column| names[column] = "x".into());
    let mut keys = document::keys(&names, |key| {
        key == "weight" || SHORT_KEYS.iter().any(|(short, _)| *short == key)
    });
    weights.inspect(|&column| keys[column] = "weight".into());
    keys
}

fn put_string<'s, 'w>(out: &'s mut Sink<'w>, text: &str) -> &'s mut Sink<'w> {
    let escape = |character: char, rest: &str| {
        // To NetworkX, a backslash before a backslash or the closing quote is an escape.
        let is_special = match character {
            '&' => leading_entity(rest).is_some(),
            '\\' => rest.len() == 1 || rest.starts_with("\\\\"),
            _ => character == '"' || character.is_control(),
        };
        is_special.then(|| format!("&#{};", character as u32).into())
    };
    out.put("\"").escaped(text, escape).put("\"")
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["%", ""]);
    out.put("*Vertices ").number(view.vertices().end);
    view.left().inspect(|&left| _ = out.put(" ").number(left));
    out.end_line()?;
    for vertex in view.vertices() {
        put_string(out.number(vertex + 1).put(" "), &view.label(vertex)).end_line()?;
    }
    out.put(if view.is_directed() { "*Arcs" } else { "*Edges" }).end_line()?;
    let (keys, holds, weights) = (keys(view), view.column_kinds(), weight_column(view));
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        out.number(u + 1).put(" ").number(v + 1);
        if !keys.is_empty() {
            out.put(" ")
                .put(weights.and_then(|column| view.cells(edge).nth(column)).unwrap_or("1"));
        }
        for (column, cell) in view
            .cells(edge)
            .enumerate()
            .filter(|&(column, cell)| Some(column) != weights && !cell.is_empty())
        {
            let key = SHORT_KEYS
                .iter()
                .find(|(_, name)| *name == keys[column])
                .map_or(keys[column].as_str(), |(short, _)| short);
            out.put(" ").put(key).put(" ");
            if holds[column] == ColumnKind::Numbers && !is_absent(cell) {
                out.put(cell)
            } else {
                put_string(out, cell)
            };
        }
        out.end_line()?;
    }
    Ok(())
}
