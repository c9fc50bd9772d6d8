//! Exactly uniform samplers.

pub(crate) mod prufer;
