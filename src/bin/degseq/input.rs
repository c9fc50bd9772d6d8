//! The arguments that name an input file and say how to read it.

use std::path::{Path, PathBuf};

use degseq::io::{
    DegreeFile, DegreeLayout, GraphFile, InputFormat, Labels, ReadOptions, Reading, Source,
};
use degseq::{Control, DegreeSequence, Message};

use crate::failure::{Failure, Outcome, naming};
use crate::{names, progress, wording};

/// Reads a file, or standard input for `-`, and puts its name before any error.
pub fn read_file<T>(
    path: &Path,
    read: impl FnOnce(Source, &mut Control) -> degseq::Result<T>,
) -> Outcome<T> {
    if path == Path::new("-") {
        let source = Source::stream(std::io::stdin().lock());
        return read(source, &mut progress::control()).map_err(naming("standard input"));
    }
    read(Source::path(path), &mut progress::control()).map_err(naming(path.display()))
}

/// Passes on what a reader has to say.
pub fn tell(warnings: &[Message], notes: &[Message]) {
    notes.iter().for_each(|note| progress::note(&wording::sentence(note, None)));
    warnings.iter().for_each(|warning| progress::warn(&wording::sentence(warning, None)));
}

pub fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    let (first, second) = text.split_once(',').ok_or("give two columns, with a comma between")?;
    Ok([first, second].map(|column| column.trim().to_owned()))
}

/// How to read a graph file.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading a graph")]
pub struct GraphInput {
    /// The format of the graph file [default: by its contents and its name]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    #[arg(value_parser = names::formats(|format| format.input))]
    input_format: Option<InputFormat>,
    /// The two columns of an edge list that hold the ends: names, or numbers from 1
    #[arg(long, value_name = "A,B", value_parser = two_columns)]
    ends: Option<[String; 2]>,
    /// Edges have no direction, whatever the file says; opposite arcs become one edge
    #[arg(long)]
    undirected: bool,
    /// Drop and count loops and repeated edges, instead of refusing them
    #[arg(long)]
    simplify: bool,
    /// Drop the edges of weight 0
    #[arg(long)]
    drop_zeros: bool,
    /// The first row of the edge list or matrix is a header
    #[arg(long)]
    header: bool,
    /// The first row is data
    #[arg(long, conflicts_with = "header")]
    no_header: bool,
    /// The first column of the matrix holds the names of its rows
    #[arg(long)]
    row_names: bool,
    /// The first column of the matrix is data
    #[arg(long, conflicts_with = "row_names")]
    no_row_names: bool,
    /// Read sample I of a file that holds several
    #[arg(long, value_name = "I")]
    input_sample: Option<u64>,
    /// The encoding of a file of edges or degrees that is not in Unicode, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl GraphInput {
    fn options(&self, reading: Reading) -> Outcome<ReadOptions> {
        let mut options = ReadOptions::default();
        options.kind = match (reading, self.undirected) {
            (Reading::Undirected, settled) => settled.then_some(reading),
            (_, false) => Some(reading),
            (_, true) => {
                let message = "--undirected cannot be used with --directed or --bipartite";
                return Err(Failure::Usage(message.into()));
            }
        };
        options.format = self.input_format;
        options.ends.clone_from(&self.ends);
        (options.simplify, options.drop_zeros) = (self.simplify, self.drop_zeros);
        options.header = (self.header || self.no_header).then_some(self.header);
        options.row_names = (self.row_names || self.no_row_names).then_some(self.row_names);
        options.input_sample = self.input_sample;
        options.set("encoding", self.encoding.as_deref().unwrap_or_default())?;
        Ok(options)
    }

    /// `Reading::Undirected` leaves the kind to the file, unless --undirected is given.
    pub fn read(&self, path: &Path, reading: Reading) -> Outcome<GraphFile> {
        let options = self.options(reading)?;
        let file = read_file(path, |source, control| options.read_graph(source, control))?;
        tell(&file.warnings, &file.notes);
        Ok(file)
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
    /// FILE is a graph: take its degrees and labels (implied by the options below, and by formats
    /// that hold only graphs)
    #[arg(long, group = "layout", help_heading = "Reading degrees")]
    from_graph: bool,
    #[command(flatten)]
    pub graph: GraphInput,
}

impl DegreeInput {
    pub fn options(&self, reading: Reading) -> Outcome<ReadOptions> {
        let mut options = self.graph.options(reading)?;
        let flags = [(self.histogram, DegreeLayout::Histogram), (self.list, DegreeLayout::List)];
        let flagged = flags.into_iter().find_map(|(given, layout)| given.then_some(layout));
        options.layout =
            flagged.or_else(|| self.column.clone().map(DegreeLayout::Column)).unwrap_or_default();
        options.from_graph = self.from_graph || self.graph.undirected;
        Ok(options)
    }

    pub fn read_whole(&self) -> Outcome<DegreeFile> {
        let options = self.options(Reading::Undirected)?;
        let file = read_file(&self.file, |source, control| options.read_degrees(source, control))?;
        tell(&file.warnings, &file.notes);
        Ok(file)
    }

    pub fn read(&self) -> Outcome<(DegreeSequence, Option<Labels>)> {
        self.read_whole().map(|file| (file.sequence, file.labels))
    }
}
