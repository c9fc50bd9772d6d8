//! The formats of graph files: one table of their names and endings.

use std::path::Path;

use crate::base::error::{Error, Result};
use crate::base::message::Message;

/// The format of a graph file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputFormat {
    /// An edge a line, with any labels and any further columns: SNAP, KONECT, CSV.
    Edges,
    /// A vertex and its neighbours on each line, as gengraph writes.
    Adjacency,
    /// The graph format of METIS.
    Metis,
    /// A Matrix Market matrix, sparse or dense.
    MatrixMarket,
    /// An adjacency or incidence matrix as a table, with or without names.
    Matrix,
    /// GraphML.
    GraphMl,
    /// GML.
    Gml,
    /// A Pajek network.
    Pajek,
    /// The simple interaction format of Cytoscape.
    Sif,
    /// GEXF, the format of Gephi.
    Gexf,
}

/// The format of a graph being written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// `u v` on each line. Isolated vertices do not show.
    #[default]
    Edges,
    /// The same with commas and a header.
    Csv,
    /// A vertex and its neighbours on each line, as gengraph writes.
    Adjacency,
    /// The graph format of METIS, with vertices numbered from 1.
    Metis,
    /// A Matrix Market matrix, with vertices numbered from 1.
    MatrixMarket,
    /// GraphML.
    GraphMl,
    /// The DOT language of Graphviz.
    Dot,
    /// An adjacency or incidence matrix as a table.
    Matrix,
    /// GML.
    Gml,
    /// A Pajek network.
    Pajek,
    /// The simple interaction format of Cytoscape.
    Sif,
    /// GEXF, the format of Gephi.
    Gexf,
}

/// A row of [`FORMATS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Format {
    /// Its name in options.
    pub name: &'static str,
    /// Other names that are taken for it.
    pub aliases: &'static [&'static str],
    /// The endings of file names that imply it, without the dot.
    pub endings: &'static [&'static str],
    /// What it is, in a line.
    pub about: &'static str,
    /// Its reader, if it is read.
    pub input: Option<InputFormat>,
    /// Its writer, if it is written.
    pub output: Option<OutputFormat>,
}

const fn row(
    name: &'static str,
    endings: &'static [&'static str],
    input: Option<InputFormat>,
    output: Option<OutputFormat>,
    about: &'static str,
) -> Format {
    Format { name, aliases: &[], endings, about, input, output }
}

/// Every format that is read or written.
pub const FORMATS: &[Format] = {
    use {InputFormat as In, OutputFormat as Out};
    &[
        row("edges", &[], Some(In::Edges), Some(Out::Edges), "An edge a line, with any labels"),
        row("csv", &["csv"], Some(In::Edges), Some(Out::Csv), "Edges with commas and a header"),
        row(
            "adjacency",
            &["adj", "adjlist"],
            Some(In::Adjacency),
            Some(Out::Adjacency),
            "A vertex and its neighbours on each line, as gengraph writes",
        ),
        row("matrix", &[], Some(In::Matrix), Some(Out::Matrix), "An adjacency or incidence matrix"),
        row("metis", &["metis", "graph"], Some(In::Metis), Some(Out::Metis), "METIS"),
        Format {
            aliases: &["matrix-market"],
            ..row("mtx", &["mtx"], Some(In::MatrixMarket), Some(Out::MatrixMarket), "Matrix Market")
        },
        row("graphml", &["graphml"], Some(In::GraphMl), Some(Out::GraphMl), "GraphML"),
        row("gml", &["gml"], Some(In::Gml), Some(Out::Gml), "GML"),
        Format {
            aliases: &["net"],
            ..row("pajek", &["net", "paj"], Some(In::Pajek), Some(Out::Pajek), "Pajek")
        },
        row("sif", &["sif"], Some(In::Sif), Some(Out::Sif), "The simple format of Cytoscape"),
        row("gexf", &["gexf"], Some(In::Gexf), Some(Out::Gexf), "The format of Gephi"),
        row("dot", &["dot", "gv"], None, Some(Out::Dot), "Graphviz"),
    ]
};

/// The endings of formats, archives and kinds of compression that are not written.
const FOREIGN_ENDINGS: &str = "7z arrow bz2 cx cx2 cyjs cys db dimacs dl docx dta feather g6 gdf \
    gephi gpickle graphmlz gt gw h5 hdf5 htm html jld jld2 jpeg jpg jls json jsonl leda lgl lz4 \
    lzma mat npy npz numbers ods orc parquet pdf pickle pkl png pq pt rar rda rdata rds s6 sav \
    sqlite svg tar tgf tgz vna xgmml xls xlsb xlsm xlsx xml xz yaml yml zip zst";

/// The ending of a name that promises what is not written.
#[derive(Clone, Copy)]
pub(super) struct ForeignEnding(&'static str);

impl ForeignEnding {
    pub(super) fn of(path: &Path) -> Option<Self> {
        let ending = ending(path)?;
        FOREIGN_ENDINGS.split(' ').find(|known| *known == ending).map(Self)
    }

    /// Says what the file holds instead.
    pub(super) fn warning(self, written: &str) -> Message {
        let sentence = "`.{ending}` files are not written, so this one holds {written}, as text";
        Message::new("format_not_written", sentence).text("ending", self.0).text("written", written)
    }
}

/// The warning for a file that holds text, such as `a table`, though its name promises a format that
/// is not written, such as `.xlsx`.
pub fn ending_warning(path: &Path, written: &str) -> Option<Message> {
    ForeignEnding::of(path).map(|ending| ending.warning(written))
}

/// The ending of a file's name in lower case; a final `.gz` is ignored.
pub(super) fn ending(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    Some(name.trim_end_matches(".gz").rsplit_once('.')?.1.to_owned())
}

/// Whether a file's name implies a histogram of degrees: it ends in `.distrib`, or that and `.gz`.
pub fn names_histogram(path: &Path) -> bool {
    ending(path).as_deref() == Some("distrib")
}

fn with_ending(ending: &str) -> Option<&'static Format> {
    FORMATS.iter().find(|format| format.endings.contains(&ending))
}

fn named<T>(option: &'static str, name: &str, part: fn(&Format) -> Option<T>) -> Result<T> {
    let wanted = name.to_lowercase().replace('_', "-");
    let is_it = |format: &&Format| format.name == wanted || format.aliases.contains(&&*wanted);
    FORMATS.iter().find(is_it).and_then(part).ok_or_else(|| {
        let known = FORMATS.iter().filter(|format| part(format).is_some());
        let known = known.map(|format| format.name).collect::<Vec<_>>().join(", ");
        let sentence = format!("{{{option}}} must be one of {known}, not `{{name}}`");
        Error::invalid(Message::new("unknown_name", sentence).option(option).text("name", name))
    })
}

impl InputFormat {
    /// The format that a file's name implies, if any; a final `.gz` is ignored.
    pub fn of_path(path: &Path) -> Option<Self> {
        // A CSV file may as well hold degrees.
        with_ending(&ending(path)?)?.input.filter(|&format| format != Self::Edges)
    }

    /// The format with this name in [`FORMATS`].
    ///
    /// # Errors
    /// If no format of that name is read.
    pub fn from_name(name: &str) -> Result<Self> {
        named("input_format", name, |format| format.input)
    }

    /// Its name in [`FORMATS`].
    pub fn name(self) -> &'static str {
        FORMATS.iter().find(|format| format.input == Some(self)).map_or("", |format| format.name)
    }
}

impl OutputFormat {
    /// The format that a file's name implies, if any; a final `.gz` is ignored.
    pub fn of_path(path: &Path) -> Option<Self> {
        with_ending(&ending(path)?)?.output
    }

    /// The format with this name in [`FORMATS`].
    ///
    /// # Errors
    /// If no format of that name is written.
    pub fn from_name(name: &str) -> Result<Self> {
        named("output_format", name, |format| format.output)
    }

    /// Its name in [`FORMATS`].
    pub fn name(self) -> &'static str {
        FORMATS.iter().find(|format| format.output == Some(self)).map_or("", |format| format.name)
    }

    /// What a file in this format is, within a sentence.
    pub(super) fn noun(self) -> &'static str {
        match self {
            Self::Edges => "an edge list",
            Self::Csv => "an edge list in CSV",
            Self::Adjacency => "adjacency lists",
            Self::Matrix => "a matrix",
            Self::Metis => "a METIS graph",
            Self::MatrixMarket => "a Matrix Market matrix",
            Self::GraphMl => "GraphML",
            Self::Gml => "GML",
            Self::Gexf => "GEXF",
            Self::Pajek => "a Pajek network",
            Self::Sif => "SIF",
            Self::Dot => "DOT",
        }
    }

    /// Whether one file can hold several graphs.
    pub fn holds_several(self) -> bool {
        matches!(self, Self::Edges | Self::Csv | Self::Adjacency | Self::Matrix | Self::Dot)
    }
}
