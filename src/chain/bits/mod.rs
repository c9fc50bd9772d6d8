//! Moves on bit rows, for pieces that are small or dense.

mod subset;
mod swaps;
mod taken;
mod trades;
mod words;

pub(super) use swaps::BitSwaps;
pub(super) use trades::BitTrades;
#[cfg(test)]
pub(super) use words::Instructions;
