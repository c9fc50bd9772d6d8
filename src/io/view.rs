//! A graph on its way to a file, and what the writers of all formats ask of it.

use std::borrow::Cow;

use super::format::{ForeignEnding, ending};
use super::graph_file::{GraphFile, MatrixStyle};
use super::text::sink::{Separator, Sink};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Adjacency, ColumnKind, Columns, Edge, Graph, GraphKind, Labels};

/// A graph with all that is to be written beside it.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct GraphView<'a> {
    /// The graph.
    pub graph: &'a Graph,
    /// A label for each vertex; without them, vertices are numbers.
    pub labels: Option<&'a Labels>,
    /// The attributes of the vertices, for the formats that hold them.
    pub vertex_columns: &'a Columns,
    /// Further columns for the edges.
    pub columns: Option<&'a Columns>,
    /// For each edge, the row of `columns` that it carries; without this, its own.
    pub origins: Option<&'a [u32]>,
    /// The index of the sample, to be written before it.
    pub sample: Option<u64>,
    /// Its log importance weight, likewise.
    pub log_weight: Option<f64>,
    /// Whether the file already holds a sample, and with it the header.
    pub continues_file: bool,
    /// The form of the matrix that the graph came from. It is then written as one by default.
    pub matrix: Option<&'a MatrixStyle>,
    /// The separator that the name of the file promises.
    pub(super) separator: Option<Separator>,
    pub(super) foreign_ending: Option<ForeignEnding>,
}

impl GraphFile {
    /// The graph with its labels and columns, to be written. Set `graph` to write a rewiring of it.
    pub fn view(&self) -> GraphView<'_> {
        let (labels, matrix) = (self.labels.as_ref(), self.matrix.as_ref());
        GraphView { labels, columns: Some(&self.columns), matrix, ..GraphView::new(&self.graph) }
    }
}

/// The vertices as a format spells them.
#[derive(Default)]
pub(super) struct Names<'a>(Option<Cow<'a, Labels>>);

impl<'a> From<&'a Labels> for Names<'a> {
    fn from(labels: &'a Labels) -> Self {
        Self(Some(Cow::Borrowed(labels)))
    }
}

impl Names<'_> {
    /// The same names, each as `spell` has it.
    pub(super) fn respelled(self, spell: impl Fn(&str) -> Cow<str>) -> Result<Self> {
        let Some(names) = self.0.as_deref() else { return Ok(self) };
        let mut spelled = Labels::default();
        names.iter().try_for_each(|name| spelled.push(&spell(name)))?;
        Ok(Self(Some(Cow::Owned(spelled))))
    }

    #[inline]
    pub(super) fn put<'s, 'w>(&self, out: &'s mut Sink<'w>, vertex: u32) -> &'s mut Sink<'w> {
        match &self.0 {
            Some(labels) => out.put(labels.get(vertex as usize)),
            None => out.number(vertex),
        }
    }

    /// Starts loading the names of the edges that come soon after this one.
    #[inline]
    pub(super) fn prefetch(&self, edges: &[Edge], edge: usize) {
        if let (Some(labels), Some(later)) = (&self.0, edges.get(edge + 16)) {
            later.iter().for_each(|&end| labels.prefetch_place(end as usize));
            edges[edge + 8].iter().for_each(|&end| labels.prefetch_text(end as usize));
        }
    }
}

impl<'a> GraphView<'a> {
    /// The graph with the columns of its vertices. To write those of its edges too, set `columns`.
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            labels: None,
            vertex_columns: graph.vertex_columns(),
            columns: None,
            origins: None,
            sample: None,
            log_weight: None,
            continues_file: false,
            matrix: None,
            separator: None,
            foreign_ending: None,
        }
    }

    /// The same, for a file of this name: `.tsv` gets tabs, and a matrix in `.csv` commas. An ending
    /// such as `.xlsx`, whose format is not written, adds to the [`warnings`](Self::warnings).
    pub fn for_path(self, path: &std::path::Path) -> Self {
        let separator = match ending(path).as_deref() {
            Some("tsv" | "tab") => Some(Separator::Tab),
            Some("csv") => Some(Separator::Comma),
            _ => None,
        };
        Self { separator, foreign_ending: ForeignEnding::of(path), ..self }
    }

    /// The columns, with their weights as numbers.
    pub(super) fn plain_columns(&self) -> Option<&'a Columns> {
        self.columns.map(Columns::plain)
    }

    pub(super) fn column_names(&self) -> &'a [String] {
        self.plain_columns().map_or(&[], Columns::names)
    }

    pub(super) fn column_kinds(&self) -> Vec<ColumnKind> {
        self.plain_columns().map_or(Vec::new(), Columns::kinds)
    }

    pub(super) fn row_of(&self, edge: usize) -> usize {
        self.origins.map_or(edge, |origins| origins[edge] as usize)
    }

    pub(super) fn cells(&self, edge: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        let row = self.row_of(edge);
        self.plain_columns().into_iter().flat_map(move |columns| columns.row(row))
    }

    pub(super) fn vertex_cell(&self, vertex: u32, column: usize) -> &'a str {
        self.vertex_columns.cells(column).get(vertex as usize)
    }

    /// Whether each edge has at most one further cell, and that `is_held`.
    pub(super) fn has_at_most_one(&self, is_held: impl Fn(&str) -> bool) -> bool {
        self.plain_columns().is_none_or(|columns| {
            columns.names().len() < 2 && columns.spellings().flat_map(Labels::iter).all(is_held)
        })
    }

    pub(super) fn vertices(&self) -> std::ops::Range<u32> {
        0..self.graph.vertex_count() as u32
    }

    pub(super) fn is_directed(&self) -> bool {
        self.graph.kind() == GraphKind::Directed
    }

    /// The size of the first side, if there are two.
    pub(super) fn left(&self) -> Option<u32> {
        match self.graph.kind() {
            GraphKind::Bipartite { left } => Some(left),
            _ => None,
        }
    }

    pub(super) fn label(&self, vertex: u32) -> Cow<'a, str> {
        self.labels
            .map_or_else(|| vertex.to_string().into(), |labels| labels.get(vertex as usize).into())
    }

    /// Whether these texts are the labels.
    pub(super) fn has_labels(&self, texts: &Labels) -> bool {
        self.labels.map_or_else(|| texts.counts_from(0), |labels| labels == texts)
    }

    /// The label, after `0:` or `1:` for its side: the sides of a bipartite graph may share labels.
    pub(super) fn sided_label(&self, vertex: u32) -> Cow<'a, str> {
        match self.left().filter(|_| self.labels.is_some()) {
            Some(left) => format!("{}:{}", u8::from(vertex >= left), self.label(vertex)).into(),
            None => self.label(vertex),
        }
    }

    /// The vertices, each spelled once and for all by `spell`.
    pub(super) fn names(&self, spell: impl Fn(u32) -> Cow<'a, str>) -> Result<Names<'a>> {
        let Some(labels) = self.labels else { return Ok(Names(None)) };
        if self.vertices().all(|vertex| spell(vertex) == labels.get(vertex as usize)) {
            return Ok(Names(Some(Cow::Borrowed(labels))));
        }
        let mut spelled = Labels::default();
        self.vertices().try_for_each(|vertex| spelled.push(&spell(vertex)))?;
        Ok(Names(Some(Cow::Owned(spelled))))
    }

    /// The vertices as fields of a row.
    pub(super) fn fields(&self, separator: Separator) -> Result<Names<'a>> {
        let label = |vertex: u32| self.labels.map_or("", |labels| labels.get(vertex as usize));
        self.names(|vertex| separator.field(label(vertex)))
    }

    /// Tabs if a label or a cell of `columns` holds a space, as most readers know no quotes.
    pub(super) fn space_or_tab(&self, columns: Option<&Columns>) -> Separator {
        let needs_tabs = |texts: &Labels| Separator::tabs_would_help(texts.joined());
        let cells = columns.into_iter().flat_map(Columns::spellings);
        let has_tabs = self.separator == Some(Separator::Tab)
            || self.labels.into_iter().chain(cells).any(needs_tabs);
        if has_tabs { Separator::Tab } else { Separator::Space }
    }

    /// The indices of the edges at each vertex: at their first ends and, if `both_ways`, their second.
    pub(super) fn incident_edges(&self, both_ways: bool) -> Result<Adjacency> {
        let ends = 1 + usize::from(both_ways);
        let mut pairs = memory::with_capacity(ends * self.graph.edge_count())?;
        for (edge, index) in self.graph.edges().iter().zip(0..) {
            pairs.extend(edge[..ends].iter().map(|&end| [end, index]));
        }
        Adjacency::new(self.graph.vertex_count(), &pairs, false, &mut Control::default())
    }

    pub(super) fn other_end(&self, edge: u32, vertex: u32) -> u32 {
        let [u, v] = self.graph.edges()[edge as usize];
        if u == vertex { v } else { u }
    }

    /// The vertices that have no edge.
    pub(super) fn isolated(&self) -> Result<impl Iterator<Item = u32> + use<>> {
        let mut has_edge = memory::filled(self.graph.vertex_count().div_ceil(64), 0u64)?;
        for &end in self.graph.edges().as_flattened() {
            has_edge[end as usize / 64] |= 1 << (end % 64);
        }
        Ok(self
            .vertices()
            .filter(move |vertex| has_edge[*vertex as usize / 64] >> (vertex % 64) & 1 == 0))
    }

    pub(super) fn put_sample_line(&self, out: &mut Sink, [open, close]: [&str; 2]) {
        if let Some(index) = self.sample {
            let weight =
                self.log_weight.map_or(String::new(), |weight| format!(" log_weight {weight}"));
            out.put(&format!("{open} sample {index}{weight}{close}\n"));
        }
    }
}
