//! Metrics of a graph, evidence that a chain has mixed, and comparison with a null model.

mod moments;
mod observable;
mod options;
mod table;

mod metrics;

mod studies;

pub use metrics::{Metric, component_sizes, measure};
pub use options::AnalysisOptions;
pub use studies::{Pairs, converge, converge_from, find_k, null_model, pairs, rich_club};
pub use table::{Column, Findings, Table};
