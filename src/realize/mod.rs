//! A first graph with given degrees, for the chains to start from.

mod connect;
mod havel_hakimi;
mod kleitman_wang;

pub(crate) use connect::connect;
pub(crate) use havel_hakimi::{Pivot, havel_hakimi};
