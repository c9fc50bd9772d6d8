//! The degrees of a digraph or a bipartite graph: from two columns, two files or a graph.

use std::path::{Path, PathBuf};

use degseq::TwoSidedDegrees;
use degseq::io::{Reading, TwoSidedFile};

use crate::failure::{Failure, Outcome, labelled};
use crate::input::{DegreeInput, read_file, tell, two_columns};

#[derive(clap::Args)]
#[command(next_help_heading = "Directed and bipartite degrees (connectivity is not imposed)")]
pub struct TwoSidedInput {
    /// FILE has two columns, the out- and in-degree of each vertex; or it has the first, and
    /// SECOND_FILE the second; or it is a digraph (--from-graph)
    #[arg(long, group = "kind")]
    directed: bool,
    /// Likewise for the degrees of two sides; the second is numbered after the first
    #[arg(long, group = "kind")]
    bipartite: bool,
    /// Which two columns: names, or numbers from 1
    #[arg(long, value_name = "A,B", requires = "kind", value_parser = two_columns)]
    #[arg(conflicts_with_all = ["second_file", "layout"])]
    columns: Option<[String; 2]>,
    /// The in-degrees, or those of the second side
    #[arg(requires = "kind", help_heading = None)]
    pub second_file: Option<PathBuf>,
}

impl TwoSidedInput {
    pub fn is_used(&self) -> bool {
        self.directed || self.bipartite
    }

    /// Feasible degrees, and the file that they are from.
    pub fn read(&self, input: &DegreeInput) -> Outcome<(TwoSidedDegrees, TwoSidedFile)> {
        let mut options =
            input.options(if self.directed { Reading::Directed } else { Reading::Bipartite })?;
        options.columns.clone_from(&self.columns);
        let file = match &self.second_file {
            None => read_file(&input.file, |source, control| {
                options.read_two_sided(source, None, control)
            })?,
            Some(second) if [second, &input.file].iter().all(|path| *path == Path::new("-")) => {
                return Err(Failure::Usage(
                    "only one of the two files can be standard input".into(),
                ));
            }
            Some(second) => {
                let side =
                    |path| read_file(path, |source, control| options.read_side(source, control));
                TwoSidedFile::of_two_files([side(&input.file)?, side(second)?], self.directed)?
            }
        };
        tell(&file.reading, &file.warnings, &file.notes);
        let degrees = file.checked().map_err(labelled(file.labels.as_ref()))?;
        Ok((degrees, file))
    }
}
