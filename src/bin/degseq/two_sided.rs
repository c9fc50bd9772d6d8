//! The degrees of a digraph or a bipartite graph: from two columns, two files or a graph.

use std::path::{Path, PathBuf};

use degseq::io::{self, Labels, Reading};
use degseq::{GraphKind, TwoSidedDegrees};

use crate::failure::{Failure, Outcome, labelled};
use crate::input::{DegreeInput, read_file};
use crate::progress;

type Sides = ([Vec<u32>; 2], Option<Labels>);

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
    #[arg(long, value_name = "A,B", requires = "kind", value_parser = two_names)]
    #[arg(conflicts_with_all = ["second_file", "layout"])]
    columns: Option<[String; 2]>,
    /// The in-degrees, or those of the second side
    #[arg(requires = "kind", help_heading = None)]
    pub second_file: Option<PathBuf>,
}

fn two_names(text: &str) -> Result<[String; 2], &'static str> {
    let (first, second) = text.split_once(',').ok_or("give two columns, with a comma between")?;
    Ok([first, second].map(String::from))
}

impl TwoSidedInput {
    pub fn is_used(&self) -> bool {
        self.directed || self.bipartite
    }

    /// Feasible degrees, and the labels of their vertices.
    pub fn read(&self, input: &DegreeInput) -> Outcome<(TwoSidedDegrees, Option<Labels>)> {
        let usage = |message: &str| Err(Failure::Usage(message.into()));
        let ([first, second], labels) = match (&self.second_file, input.is_graph()) {
            (None, true) if self.columns.is_none() => self.read_graph(input)?,
            (_, true) => {
                return usage("a graph gives both degrees; drop SECOND_FILE and --columns");
            }
            (Some(second), _)
                if [second, &input.file].iter().all(|path| *path == Path::new("-")) =>
            {
                return usage("only one of the two files can be standard input");
            }
            (Some(second), _) => self.read_two_files(input, second)?,
            (None, _) if input.layout().is_some() => {
                return usage(
                    "--histogram, --column and --list need a SECOND_FILE; or use --columns",
                );
            }
            (None, _) => {
                let columns = self.columns.as_ref().map(|[a, b]| [a.as_str(), b.as_str()]);
                let file = read_file(&input.file, |source| {
                    io::read_degree_pairs(source, columns, &mut progress::control())
                })?;
                // A row names one vertex, and in a bipartite graph it holds two.
                (file.degrees, file.labels.filter(|_| self.directed))
            }
        };
        let build =
            if self.directed { TwoSidedDegrees::directed } else { TwoSidedDegrees::bipartite };
        let degrees = build(&first, &second).map_err(labelled(labels.as_ref()))?;
        Ok((degrees, labels))
    }

    fn read_graph(&self, input: &DegreeInput) -> Outcome<Sides> {
        let reading = if self.directed { Reading::Directed } else { Reading::Bipartite };
        let file = input.graph.read(&input.file, reading)?;
        let (mut first, mut second) = (file.graph.degrees()?, file.graph.degrees()?);
        for &[u, v] in file.graph.edges() {
            first[v as usize] -= 1;
            second[u as usize] -= 1;
        }
        if let GraphKind::Bipartite { left } = file.graph.kind() {
            first.truncate(left as usize);
            second.drain(..left as usize);
        }
        Ok(([first, second], file.labels))
    }

    fn read_two_files(&self, input: &DegreeInput, second: &Path) -> Outcome<Sides> {
        let sides = [input.read_degrees(&input.file)?, input.read_degrees(second)?];
        let degrees = sides.each_ref().map(|(sequence, _)| sequence.degrees().to_vec());
        let labels = match sides.map(|(_, labels)| labels) {
            [None, None] => None,
            [Some(first), Some(second)] if self.directed && first != second => {
                let message = "the two files must list the same vertices in the same order";
                return Err(Failure::Input(message.into()));
            }
            [first, second] if self.directed => first.or(second),
            sides => {
                let mut joined = Labels::default();
                for (labels, degrees) in sides.iter().zip(&degrees) {
                    (0..degrees.len()).try_for_each(|place| match labels {
                        Some(labels) => joined.push(labels.get(place)),
                        None => joined.push(&joined.len().to_string()),
                    })?;
                }
                Some(joined)
            }
        };
        Ok((degrees, labels))
    }
}
