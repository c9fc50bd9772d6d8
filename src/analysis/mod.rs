//! Metrics of a graph, evidence that a chain has mixed, and comparison with a null model.

mod agreement;
mod converge;
mod distances;
mod find_k;
mod load;
mod measure;
mod moments;
mod null;
mod options;
mod pair;
mod ranked;
mod structure;
mod subgraphs;
mod table;

pub use converge::converge;
pub use find_k::find_k;
pub use measure::measure;
pub use null::null_model;
pub use options::AnalysisOptions;
pub use structure::component_sizes;
pub use table::{Column, Findings, Table};
