//! Moves on bit rows, for pieces that are small or dense.

mod occupied;
mod subset;
mod swaps;
mod trades;

pub(super) use swaps::BitSwaps;
pub(super) use trades::BitTrades;
