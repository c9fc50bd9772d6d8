//! The judge of the arrays, data frames and graphs that a caller holds in memory.

use hashbrown::HashSet;

use super::axes::{Axes, descriptors, totals};
use super::ends::{Ends, columns_named, doubt_of_ends};
use super::form::{Ruling, columns_seen, rule_on_form};
use super::glimpse::{Glimpse, Holder};
use super::sides::{Sides, sides_of};
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Edge, Labels, Origin, check_count, quoted};
use crate::io::columns::MAX_COLUMNS;
use crate::io::format::InputFormat;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::column_named;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::LOOKAHEAD_ROWS;
use crate::io::wording::{excerpt, say};

/// What an object was found to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Each row is an edge.
    Edges,
    /// Each cell that is not zero is an edge.
    Matrix,
    /// It has vertices and edges of its own.
    Graph,
}

/// How an object is to be read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// What it is.
    pub form: Form,
    /// The kind of graph. An adjacency matrix for which none was given is undirected, and the
    /// caller must refuse it unless it is symmetric.
    pub kind: Reading,
    /// The columns that hold the ends of edges, from 0.
    pub ends: [usize; 2],
    /// 1 if the first column of a matrix names its rows, and else 0.
    pub name_columns: usize,
    /// For an adjacency matrix, the row of the same vertex as each column of cells. For a graph
    /// with two sides, the side of each vertex, 0 or 1; arcs lead from 0 to 1.
    pub places: Vec<u32>,
    /// What to give [`Graph::set_origin`](crate::Graph::set_origin).
    pub origin: Origin,
    /// What may be misread.
    pub warnings: Vec<Message>,
}

/// Decides how to read a table or a graph that is held in memory, by the rules for files.
///
/// ```
/// use degseq::io::{Form, Holder, Judge};
///
/// let mut judge = Judge::new(Holder::Array, 3, 3);
/// judge.add_numbers(&[0.0, 1.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0], 3)?;
/// assert_eq!(judge.verdict()?.form, Form::Matrix);
/// # Ok::<(), degseq::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Judge {
    /// Of these, `kind`, `format`, `ends` and `simplify` count.
    pub options: ReadOptions,
    holder: Holder,
    shape: [usize; 2],
    names: [Labels; 2],
    cells: Vec<Labels>,
    /// The places of those that are text.
    texts: Vec<usize>,
    edges: Vec<Edge>,
    own_attribute: Option<String>,
}

fn refuse<T>(message: Message) -> Result<T> {
    Err(Error::invalid(message))
}

impl Judge {
    /// A table is judged by this many of its first rows.
    pub const ROWS: usize = LOOKAHEAD_ROWS;

    /// For a table of this shape. A graph has a row for each vertex, and a column for each attribute.
    pub fn new(holder: Holder, rows: usize, columns: usize) -> Self {
        let (options, names, cells, texts, edges, own_attribute) = Default::default();
        Self { options, holder, shape: [rows, columns], names, cells, texts, edges, own_attribute }
    }

    fn is_graph(&self) -> bool {
        matches!(self.holder, Holder::Graph | Holder::Digraph)
    }

    fn rows_needed(&self) -> usize {
        if self.is_graph() { self.shape[0] } else { self.shape[0].min(Self::ROWS) }
    }

    fn columns_seen(&self) -> usize {
        let most = if self.is_graph() { usize::MAX } else { columns_seen(self.rows_needed()) };
        self.shape[1].min(most)
    }

    fn check_column(&self, rows: usize) -> Result<()> {
        let wanted = rows.clamp(self.rows_needed(), self.shape[0]);
        check_count(rows, "cells in a column", wanted, "rows")
    }

    /// Adds the next columns, one after the other, each with its first `rows` numbers. That is at
    /// least [`ROWS`](Self::ROWS) if the table has them, and all for a graph. NaN is a missing value.
    ///
    /// # Errors
    /// If there are too few rows or too many, or memory is short.
    pub fn add_numbers(&mut self, cells: &[f64], rows: usize) -> Result<()> {
        self.check_column(rows)?;
        let wanted = self.columns_seen().saturating_sub(self.cells.len());
        for column in cells.chunks_exact(rows.max(1)).take(wanted) {
            let mut spelled = Labels::default();
            let is_whole_wanted = self.cells.is_empty() && self.holder == Holder::Frame;
            for &number in &column[..if is_whole_wanted { rows } else { self.rows_needed() }] {
                match number as i64 {
                    whole if whole as f64 == number => {
                        spelled.push(itoa::Buffer::new().format(whole))
                    }
                    _ if number.is_nan() => spelled.push(""),
                    _ => spelled.push(&format!("{number:?}")),
                }?;
            }
            memory::push(&mut self.cells, spelled)?;
        }
        Ok(())
    }

    /// The same for one column of text, in which "" is a missing value. Give the first column of a
    /// data frame whole, as it may name the rows.
    ///
    /// # Errors
    /// If there are too few rows or too many, or memory is short.
    pub fn add_texts(&mut self, cells: Labels) -> Result<()> {
        self.check_column(cells.len())?;
        if self.cells.len() < self.columns_seen() {
            memory::push(&mut self.texts, self.cells.len())?;
            memory::push(&mut self.cells, cells)
        } else {
            Ok(())
        }
    }

    /// Names the rows, unless they are only numbered; or the vertices of a graph, for messages.
    ///
    /// # Errors
    /// Unless there is a name for each.
    pub fn set_row_names(&mut self, names: Labels) -> Result<()> {
        check_count(names.len(), "names", self.shape[0], "rows").map(|()| self.names[0] = names)
    }

    /// The same for the columns.
    ///
    /// # Errors
    /// Unless there is a name for each.
    pub fn set_column_names(&mut self, names: Labels) -> Result<()> {
        check_count(names.len(), "names", self.shape[1], "columns").map(|()| self.names[1] = names)
    }

    /// Gives a graph its edges, which need not be simple. `own_attribute` is the one in which the
    /// graph's library marks sides, if the graph has it: an edge within those is an error.
    ///
    /// # Errors
    /// If an end is no vertex.
    pub fn set_edges(&mut self, edges: Vec<Edge>, own_attribute: Option<&str>) -> Result<()> {
        if let Some(edge) = edges.iter().position(|&[u, v]| u.max(v) as usize >= self.shape[0]) {
            let message = Message::new("vertex_out_of_range", "edge {edge} is outside the graph");
            return refuse(message.edge("edge", edge));
        }
        (self.edges, self.own_attribute) = (edges, own_attribute.map(str::to_owned));
        Ok(())
    }

    /// # Errors
    /// If the object could mean two things, the options do not fit it, or columns are lacking.
    pub fn verdict(&self) -> Result<Verdict> {
        let is_told = self.options.format == Some(InputFormat::Matrix)
            && self.cells.is_empty()
            && !self.is_graph();
        if !is_told && self.shape[0] > 0 {
            check_count(self.cells.len(), "columns of cells", self.columns_seen(), "columns")?;
        }
        if self.is_graph() { self.of_graph() } else { self.of_table() }
    }

    fn plain(&self, form: Form, source: String) -> Verdict {
        let (kind, origin) = (
            self.options.kind.unwrap_or_default(),
            Origin::new(source, self.options.kind.is_none()),
        );
        Verdict {
            form,
            kind,
            ends: [0, 1],
            name_columns: 0,
            places: Vec::new(),
            origin,
            warnings: Vec::new(),
        }
    }

    fn of_graph(&self) -> Result<Verdict> {
        let is_directed = self.holder == Holder::Digraph;
        let own = if is_directed { Reading::Directed } else { Reading::Undirected };
        let mut verdict = Verdict {
            kind: own,
            origin: Origin::new("a graph", false),
            ..self.plain(Form::Graph, String::new())
        };
        let is_asked = match self.options.kind {
            None => false,
            Some(Reading::Bipartite) => true,
            Some(kind) if kind == own => return Ok(verdict),
            Some(kind) => {
                let message =
                    say("conflicting_options", "{kind} was given, but the graph is {own}");
                return refuse(message.setting("kind", kind.name()).text("own", own.name()));
            }
        };
        let names: Vec<_> = self.names[1].iter().take(self.cells.len()).collect();
        let label = |vertex: usize| {
            self.names[0].iter().nth(vertex).map_or(vertex.to_string(), str::to_owned)
        };
        let cell = |attribute: usize, vertex| self.cells[attribute].get(vertex);
        let without_sides = |message: Message| {
            refuse(message.before(
                say("", "; {kind} reads the graph without sides").setting("kind", own.name()),
            ))
        };
        let (attribute, second) = match sides_of(
            &names,
            cell,
            self.shape[0],
            &self.edges,
            is_asked,
        )? {
            Sides::Found(attribute, second) => (attribute, second),
            Sides::None if is_asked && self.shape[0] == 0 => {
                return Ok(Verdict { kind: Reading::Bipartite, ..verdict });
            }
            other => {
                let is_own = matches!(other, Sides::Within(at, ..) if Some(names[at]) == self.own_attribute.as_deref());
                if is_asked || is_own {
                    let none = || {
                        say(
                            "no_sides",
                            "no attribute of the vertices, such as `bipartite` or `type`, puts the ends of each edge on two sides",
                        )
                    };
                    return without_sides(
                        other.fault(&names, &self.edges, label).unwrap_or_else(none),
                    );
                }
                verdict.warnings.extend(other.warning(&names, &self.edges, label, is_directed));
                return Ok(verdict);
            }
        };
        let backwards =
            self.edges.iter().filter(|[u, _]| is_directed && second[*u as usize]).count();
        if (1..self.edges.len()).contains(&backwards) {
            let message =
                say("no_sides", "arcs lead both ways between the sides that `{attribute}` marks");
            let message = message.text("attribute", excerpt(names[attribute]));
            if is_asked || Some(names[attribute]) == self.own_attribute.as_deref() {
                return without_sides(message);
            }
            return Ok(verdict);
        }
        verdict.places =
            memory::collect(second.iter().map(|&side| u32::from(side != (backwards > 0))))?;
        verdict.origin.source = format!("a graph with its sides in {}", quoted(names[attribute]));
        Ok(Verdict { kind: Reading::Bipartite, ..verdict })
    }

    fn of_table(&self) -> Result<Verdict> {
        let [row_names, column_names] = &self.names;
        let before = usize::from(!row_names.is_empty());
        let corner = (before > 0 && !column_names.is_empty()).then_some("");
        let mut names = memory::with_capacity(1 + column_names.len().min(MAX_COLUMNS))?;
        names.extend(
            corner.into_iter().chain(column_names.iter().take(MAX_COLUMNS)).map(str::to_owned),
        );
        let row = |at: usize| {
            let cells =
                self.cells.iter().enumerate().map(|(place, column)| {
                    (column.get(at), self.texts.binary_search(&place).is_ok())
                });
            Row::of_cells(
                self.names[..before].iter().map(|names| (names.get(at), false)).chain(cells),
            )
        };
        let rows = (0..self.rows_needed()).map(row).collect::<Result<Vec<_>>>()?;
        let numbers: Vec<_> = (1 - before..).take(self.cells.len() + before).collect();
        let table = Glimpse {
            holder: self.holder,
            names: &names,
            rows: &rows,
            width: before + self.shape[1],
            height: Some(self.shape[0]),
            has_row_names: before > 0,
            numbers: &numbers,
        };
        let leads_with_text = self.texts.first() == Some(&0);
        // A frame that has lost some rows keeps the numbers of the others, which name nothing.
        let is_numbered =
            self.holder == Holder::Frame && rows.iter().all(|row| is_numeric(row.get(0)));
        if before > 0 && is_numbered && leads_with_text {
            return Self { names: [Labels::default(), column_names.clone()], ..self.clone() }
                .of_table();
        }
        let is_told = self.options.format == Some(InputFormat::Matrix);
        let has_names = before > 0
            || (leads_with_text && self.holder == Holder::Frame)
            || (!is_told && table.names_its_rows());
        let ruling = match (self.options.format, &self.options.ends) {
            (Some(InputFormat::Edges), _) | (None, Some(_)) => Ruling::Edges,
            (Some(InputFormat::Matrix), None) => Ruling::Matrix,
            (Some(InputFormat::Matrix), Some(_)) => {
                return refuse(say(
                    "conflicting_options",
                    "{ends=} is for a list of edges, and not for a matrix",
                ));
            }
            (Some(_), _) => {
                return refuse(say(
                    "bad_value",
                    "a table is {input_format=edges} or {input_format=matrix}",
                ));
            }
            (None, None)
                if self.shape[1] < 2
                    && rows.iter().all(|row| row.iter().skip(before).all(is_numeric)) =>
            {
                Ruling::Matrix
            }
            (None, None) => rule_on_form(&table, has_names, &self.options),
        };
        let (mut verdict, doubt) = match ruling {
            Ruling::Ask(question) => return refuse(question),
            Ruling::Matrix => (self.of_matrix(&table, has_names)?, None),
            Ruling::DoubtfulMatrix(doubt) => (self.of_matrix(&table, has_names)?, Some(doubt)),
            Ruling::Edges | Ruling::LikelyEdges => (self.of_edges(&table)?, None),
            Ruling::DoubtfulEdges(doubt) => (self.of_edges(&table)?, Some(doubt)),
        };
        verdict.warnings.splice(..0, doubt);
        Ok(verdict)
    }

    fn of_edges(&self, table: &Glimpse) -> Result<Verdict> {
        let (before, columns) = (usize::from(table.has_row_names), self.shape[1]);
        if columns < 2 {
            return refuse(
                say("wrong_shape", "a list of edges needs two columns, not {columns}")
                    .count("columns", columns),
            );
        }
        let find = |wanted: &String| {
            let names = table.names.get(before..).unwrap_or_default();
            column_named(names, columns, &[], wanted)
                .map(|column| before + column)
                .map_err(Error::invalid)
        };
        let ends = match &self.options.ends {
            Some([first, second]) => Ends::Named([find(first)?, find(second)?]),
            None => Ends::of(table, self.options.kind),
        };
        if ends.columns()[0] == ends.columns()[1] {
            return refuse(say("unknown_column", "{ends=} names the same column twice"));
        }
        let mut verdict = self.plain(Form::Edges, columns_named(table, ends.columns()));
        verdict.ends = ends.columns().map(|column| column - before);
        if matches!(ends, Ends::Presumed(_)) {
            verdict.warnings.extend(
                doubt_of_ends(table, self.options.kind)
                    .filter(|_| self.options.format.is_none() || self.holder == Holder::Frame),
            );
        }
        Ok(verdict)
    }

    fn of_matrix(&self, table: &Glimpse, has_names: bool) -> Result<Verdict> {
        let name_columns = usize::from(has_names && !table.has_row_names);
        let [rows, columns] = [self.shape[0], self.shape[1] - name_columns.min(self.shape[1])];
        let row_names = if name_columns > 0 {
            self.cells.first().filter(|names| names.len() == rows)
        } else {
            Some(&self.names[0])
        };
        let column_names =
            self.names[1].select(name_columns.min(self.names[1].len())..self.names[1].len())?;
        let both = row_names.filter(|names| !names.is_empty() && !column_names.is_empty());
        let kind = self.options.kind;
        let axes = match both {
            _ if rows != columns || kind == Some(Reading::Bipartite) => None,
            Some(row_names) => Some(Axes::of(row_names, &column_names, false)?),
            None => Some(Axes::Same(memory::collect(0..rows as u32)?)),
        };
        let mut verdict =
            Verdict { name_columns, ..self.plain(Form::Matrix, "an adjacency matrix".into()) };
        match (axes, kind) {
            (Some(Axes::Same(places)), _) => verdict.places = places,
            (Some(Axes::Differ(pair)), Some(_)) => {
                verdict.warnings.push(Axes::names_differ(pair));
                verdict.places = memory::collect(0..rows as u32)?;
            }
            (None, Some(kind @ (Reading::Directed | Reading::Undirected))) => {
                let message = say(
                    "not_square",
                    "{kind} needs a square matrix, and this is {rows} by {columns}",
                );
                return refuse(
                    message
                        .setting("kind", kind.name())
                        .count("rows", rows)
                        .count("columns", columns),
                );
            }
            _ => {
                verdict.kind = Reading::Bipartite;
                verdict.origin.source = "an incidence matrix".into();
                if let Some(row_names) = both.filter(|_| kind.is_none()) {
                    verdict.warnings.extend(shared_names(row_names, &column_names)?);
                }
                verdict.warnings.extend(descriptors(table, usize::from(has_names)));
            }
        }
        let lasts =
            row_names.into_iter().chain([&column_names]).filter_map(|names| names.iter().last());
        verdict.warnings.extend(lasts.filter_map(totals).take(1));
        Ok(verdict)
    }
}

/// A cross-table of arcs lacks the rows of sinks, and so looks like two sides. Most names on both
/// axes are an error, and a few a warning. Mere numbers may well stand on both.
fn shared_names(rows: &Labels, columns: &Labels) -> Result<Option<Message>> {
    let mut known = HashSet::new();
    known.try_reserve(columns.len()).map_err(|_| memory::exhausted::<&str>(columns.len()))?;
    known.extend(columns.iter());
    let mut shared = rows
        .iter()
        .filter(|name| known.contains(name) && (!is_numeric(name) || rows.len() == columns.len()));
    let Some(name) = shared.next() else { return Ok(None) };
    let sentence = "`{text}` names both a row and a column, but not every name does; say {bipartite=true} for two sides, or give both axes the same names";
    let message = say("names_differ", sentence).text("text", excerpt(name));
    if 2 * (1 + shared.count()) > rows.len().min(columns.len()) {
        refuse(message)
    } else {
        Ok(Some(message))
    }
}
