//! Moves on lists, for digraphs and bipartite graphs that are too sparse for bit rows.

mod swaps;
mod trades;

pub(super) use swaps::ListSwaps;
pub(super) use trades::ListTrades;
