//! Reading degrees and graphs from files as people save them, and writing graphs.
//!
//! [`ReadOptions`] reads from a [`Source`], and a [`GraphView`] writes. Readers take UTF-8 or UTF-16,
//! gzipped or not, with any line ending. Where a file could mean two things they refuse it or warn,
//! and name the line and the option that settles it. `docs/files.md` has the rules.

// Each group imports only from the groups above it, and from itself.
mod format;
mod wording;

mod interner;
mod labels;

mod text;

mod attributes;
mod columns;
mod graph_file;
mod listing;
mod lookalikes;
mod option_table;
mod options;
mod simplify;
mod source;
mod unpack;
mod unused_options;
mod vertices;
mod view;
mod weights;
mod whole_file;
mod zeros;

mod choice_of_columns;
mod judge;

mod degrees;
mod formats;
mod vertex_table;

mod read;
mod read_degrees;
mod read_table;
mod write;

pub use crate::graph::{Columns as EdgeColumns, Labels};
pub use degrees::{
    DegreeFile, DegreePairFile, TwoSidedFile, read_degree_pairs, read_degrees,
    read_gengraph_degrees, write_degrees, write_labelled_degrees,
};
pub use format::{FORMATS, Format, InputFormat, OutputFormat, ending_warning, names_histogram};
pub use graph_file::{GraphFile, MatrixStyle};
pub use judge::{Form, Holder, Judge, Verdict};
pub use options::{DegreeLayout, DegreeReadOptions, GraphReadOptions, ReadOptions, Reading};
pub use read::read_graph;
pub use source::Source;
pub use view::GraphView;
pub use whole_file::WholeFile;
pub use write::csv_field;
