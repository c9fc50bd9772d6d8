//! The Markov chains.

pub(crate) mod k_switch;
pub(crate) mod swap;
