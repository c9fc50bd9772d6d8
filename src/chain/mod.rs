//! The Markov chains, and how long they run.
//!
//! A graph is cut into [`pieces`]; a [`forecast`] says how long each of the [`moves`] would need on
//! each, in random order or in a [`sweep`]; a [`recipe`] takes the cheapest; and the [`mixer`] runs it. Under constraints no forecast
//! applies, and a [`pilot`] measures the length for [`k_switch`] instead.

mod bits;
mod branches;
pub(crate) mod changes;
mod connectivity;
pub(crate) mod constrained;
mod deal;
mod draws;
mod edge_set;
mod forecast;
mod joint;
pub(crate) mod k_switch;
pub(crate) mod length;
mod lists;
pub(crate) mod mixer;
mod moves;
pub(crate) mod pieces;
pub(crate) mod pilot;
mod processor;
pub(crate) mod recipe;
mod reverse_triangles;
pub(crate) mod rows;
pub(crate) mod run;
pub(crate) mod stepper;
pub(crate) mod summary;
pub(crate) mod swap;
mod sweep;
#[cfg(test)]
mod tests;
