//! The arguments that name an input file and say how to read it.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use degseq::DegreeSequence;
use degseq::io::{
    self, DegreeLayout, DegreeReadOptions, GraphFile, GraphReadOptions, InputFormat, Labels,
    Reading,
};

use crate::failure::{Outcome, naming};
use crate::progress;

/// Opens a file, or standard input for `-`, and puts its name before any error from `read`.
pub fn read_file<T>(
    path: &Path,
    read: impl FnOnce(Box<dyn Read>) -> degseq::Result<T>,
) -> Outcome<T> {
    if path == Path::new("-") {
        return read(Box::new(std::io::stdin().lock())).map_err(naming("standard input"));
    }
    let file = File::open(path).map_err(naming(path.display()))?;
    read(Box::new(file)).map_err(naming(path.display()))
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    /// An edge a line, with any labels: SNAP, KONECT, CSV
    #[value(alias = "csv")]
    Edges,
    /// A vertex and its neighbours on each line, as gengraph writes
    Adjacency,
    /// METIS
    Metis,
    /// Matrix Market
    #[value(alias = "matrix-market")]
    Mtx,
}

/// How to read a graph file.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading a graph")]
pub struct GraphInput {
    /// The format of the graph file [default: by its name or first line, else edges]
    #[arg(long, value_name = "FORMAT")]
    input_format: Option<FormatName>,
    /// Drop and count loops and repeated edges, instead of refusing them
    #[arg(long)]
    simplify: bool,
    /// The first row of the edge list is a header
    #[arg(long)]
    header: bool,
    /// The first row of the edge list is an edge
    #[arg(long, conflicts_with = "header")]
    no_header: bool,
}

impl GraphInput {
    pub fn read(&self, path: &Path, reading: Reading) -> Outcome<GraphFile> {
        let mut options = GraphReadOptions::default();
        options.format = self.input_format.map_or(InputFormat::of_path(path), |name| {
            Some(match name {
                FormatName::Edges => InputFormat::Edges,
                FormatName::Adjacency => InputFormat::Adjacency,
                FormatName::Metis => InputFormat::Metis,
                FormatName::Mtx => InputFormat::MatrixMarket,
            })
        });
        (options.reading, options.simplify) = (reading, self.simplify);
        options.header = (self.header || self.no_header).then_some(self.header);
        let file =
            read_file(path, |source| io::read_graph(source, &options, &mut progress::control()))?;
        if file.graph.vertex_count() == 0 {
            progress::warn("the input holds no edges");
        }
        if self.simplify {
            progress::note(&format!(
                "dropped {} loops and {} repeated edges",
                file.dropped_loops, file.dropped_repeats
            ));
        }
        Ok(file)
    }

    fn is_used(&self) -> bool {
        self.input_format.is_some() || self.simplify || self.header || self.no_header
    }
}

/// Where degrees come from.
#[derive(clap::Args)]
pub struct DegreeInput {
    /// The degrees: a list, a table or a histogram; `-` is standard input
    pub file: PathBuf,
    /// Rows are `degree count` (implied by the ending .distrib)
    #[arg(long, group = "layout", help_heading = "Reading degrees")]
    histogram: bool,
    /// Each row is a vertex, with its degree in this column: a name, or a number from 1
    #[arg(long, group = "layout", help_heading = "Reading degrees")]
    column: Option<String>,
    /// Every number is a degree, however many stand on a line
    #[arg(long, group = "layout", help_heading = "Reading degrees")]
    list: bool,
    /// FILE is a graph: take its degrees and labels (implied by the options below, and by the
    /// endings .mtx, .metis, .graph and .adj)
    #[arg(long, group = "layout", help_heading = "Reading degrees")]
    from_graph: bool,
    #[command(flatten)]
    pub graph: GraphInput,
}

impl DegreeInput {
    pub fn layout(&self) -> Option<DegreeLayout> {
        let flags = [(self.histogram, DegreeLayout::Histogram), (self.list, DegreeLayout::List)];
        let flagged = flags.into_iter().find_map(|(given, layout)| given.then_some(layout));
        flagged.or_else(|| self.column.clone().map(DegreeLayout::Column))
    }

    /// Whether the file is a graph rather than degrees.
    pub fn is_graph(&self) -> bool {
        self.layout().is_none()
            && (self.from_graph
                || self.graph.is_used()
                || InputFormat::of_path(&self.file).is_some())
    }

    pub fn read(&self) -> Outcome<(DegreeSequence, Option<Labels>)> {
        if self.is_graph() {
            let file = self.graph.read(&self.file, Reading::Undirected)?;
            return Ok((DegreeSequence::from_vec(file.graph.degrees()?)?, file.labels));
        }
        self.read_degrees(&self.file)
    }

    /// Reads one file of degrees, as the options say.
    pub fn read_degrees(&self, path: &Path) -> Outcome<(DegreeSequence, Option<Labels>)> {
        let distrib = path.to_string_lossy().trim_end_matches(".gz").ends_with(".distrib");
        let mut options = DegreeReadOptions::default();
        options.layout =
            self.layout().or(distrib.then_some(DegreeLayout::Histogram)).unwrap_or_default();
        let file =
            read_file(path, |source| io::read_degrees(source, &options, &mut progress::control()))?;
        for line in file.skipped_lines {
            progress::note(&format!("line {line} was taken for a title or a header"));
        }
        if file.sequence.vertex_count() == 0 {
            progress::warn("the input holds no degrees");
        }
        Ok((file.sequence, file.labels))
    }
}
