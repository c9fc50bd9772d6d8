//! Reading degrees and graphs from files as people save them, and writing graphs.
//!
//! Readers take UTF-8 or UTF-16, gzipped or not, with any line ending. Where a file could mean two
//! things they stop and say so; their errors name the line, and the options by their flags.

mod degree_pairs;
mod degree_shape;
mod degrees;
mod edge_list;
mod format;
mod gengraph;
mod graph_file;
mod labelled_degrees;
mod labels;
mod lines;
mod numbered;
mod numbers;
mod options;
mod pasted;
mod read;
mod source;
mod table;
mod two_sided;
mod whole_file;
mod write;

pub use degree_pairs::{DegreePairFile, read_degree_pairs};
pub use degrees::{DegreeFile, read_degrees};
pub use format::{FORMATS, Format, InputFormat, OutputFormat};
pub use gengraph::read_gengraph_degrees;
pub use graph_file::{EdgeColumns, GraphFile, read_graph};
pub(crate) use labelled_degrees::write_labelled_degrees;
pub use labels::Labels;
pub use options::{DegreeLayout, DegreeReadOptions, GraphReadOptions, ReadOptions, Reading};
pub use source::Source;
pub use two_sided::TwoSidedFile;
pub use whole_file::WholeFile;
pub use write::{GraphView, csv_field, write_degrees};

use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::degrees::DegreeSequence;

fn at_line<T>(line: u64, message: impl Into<String>) -> Result<T> {
    Err(Error::Parse { line, message: message.into() })
}

/// Refuses a file as soon as it passes a limit, by its line. `room` is counted in edges.
fn check_size(vertices: u64, sum: u64, room: u64, line: u64) -> Result<()> {
    let checked = DegreeSequence::check_limits(vertices, sum)
        .and_then(|()| memory::check_room(vertices, room));
    checked.map_err(|cause| Error::TooLarge(format!("line {line}: {cause}")))
}

/// A piece of input, made short and harmless enough for a message.
fn shown(text: &str) -> String {
    let safe = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let head: String = text.chars().take(40).map(safe).collect();
    format!("`{head}{}`", if text.chars().nth(40).is_some() { "..." } else { "" })
}

/// The name of a column, in lower case and without punctuation.
fn plain_name(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).take(100).collect()
}
