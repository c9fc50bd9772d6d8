//! The arguments that name an input file and say how to read it.

use std::path::{Path, PathBuf};

use clap::ArgGroup;
use degseq::io::{DegreeFile, GraphFile, ReadOptions, Reading, Source};
use degseq::{Control, Graph, Message};

use crate::failure::{Failure, Outcome, naming};
use crate::options::{Flags, OfDegrees};
use crate::{progress, wording};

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
pub fn tell(reading: &str, warnings: &[Message], notes: &[Message]) {
    progress::note(&format!("read {reading}"));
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
    #[command(flatten)]
    flags: Flags<ReadOptions>,
}

impl GraphInput {
    fn options(&self, reading: Reading) -> Outcome<ReadOptions> {
        let mut options = self.flags.options()?;
        if reading != Reading::Undirected && options.kind.replace(reading).is_some() {
            let message = "--undirected cannot be used with --directed or --bipartite";
            return Err(Failure::Usage(message.into()));
        }
        Ok(options)
    }

    /// `file` and any table of vertices, which no output may replace.
    pub fn paths<'a>(&'a self, file: &'a Path) -> Vec<&'a Path> {
        std::iter::once(file).chain(self.flags.value("vertices").map(Path::new)).collect()
    }

    /// `Reading::Undirected` leaves the kind to the file, unless --undirected is given. `describe`
    /// gives the line that says what was read.
    pub fn read(
        &self,
        path: &Path,
        reading: Reading,
        describe: impl FnOnce(&Graph) -> Option<String>,
    ) -> Outcome<GraphFile> {
        let options = self.options(reading)?;
        let file = read_file(path, |source, control| options.read_graph(source, control))?;
        tell(&describe(&file.graph).unwrap_or_default(), &file.warnings, &file.notes);
        Ok(file)
    }
}

type Layout = Flags<ReadOptions, OfDegrees>;

/// Where degrees come from.
#[derive(clap::Args)]
#[command(group = ArgGroup::new("layout").args(Layout::ids()))]
pub struct DegreeInput {
    /// The degrees: a list, a table or a histogram; `-` is standard input
    pub file: PathBuf,
    #[command(flatten, next_help_heading = "Reading degrees")]
    layout: Layout,
    #[command(flatten)]
    pub graph: GraphInput,
}

impl DegreeInput {
    pub fn paths(&self) -> Vec<&Path> {
        self.graph.paths(&self.file)
    }

    pub fn options(&self, reading: Reading) -> Outcome<ReadOptions> {
        let mut options = self.layout.added_to(self.graph.options(reading)?)?;
        options.from_graph |= options.kind == Some(Reading::Undirected);
        Ok(options)
    }

    pub fn read(&self) -> Outcome<DegreeFile> {
        let options = self.options(Reading::Undirected)?;
        let file = read_file(&self.file, |source, control| options.read_degrees(source, control))?;
        tell(&file.reading, &file.warnings, &file.notes);
        Ok(file)
    }
}
