//! The routes from degrees to a graph on their ranks.

pub(super) mod chain;
pub(super) mod exact;
mod sequential;
pub(super) mod start;
pub(super) mod tree;
pub(super) mod unique;
