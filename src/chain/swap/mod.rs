//! Edge switching: a Markov chain on the simple graphs, connected or not, with given degrees.
//!
//! **Guarantee:** asymptotic. Every move is symmetric and may stay put, and swaps reach every graph
//! (Taylor 1980, for connected ones), so the stationary law is uniform. No mixing time is proved.
//!
//! **Cost:** O(m) memory and a few cache lines a swap, plus the isolation search, which is short
//! unless the graph is close to a tree.
//!
//! **Paper:** Viger and Latapy, *Efficient and simple generation of random simple connected graphs
//! with prescribed degree sequence*, Journal of Complex Networks 4(1), 2016.

mod census;
mod heuristics;
mod hub_pairs;
mod inner_edges;
mod isolation;
mod kernel;
mod layout;
mod lines;
mod mates;
mod plan;
mod schedule;
mod signposts;
mod source;
mod switcher;
#[cfg(test)]
mod tests;
mod trades;
mod turns;

pub use heuristics::Heuristic;
pub(super) use hub_pairs::SHORT_LIST;
pub(super) use isolation::Measure;
pub(crate) use layout::Draw;
pub(super) use layout::{Layout, Vertex};
pub(super) use lines::Lines;
pub(crate) use switcher::{Start, Switcher, Tuning};
