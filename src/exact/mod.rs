//! Exactly uniform samplers.

pub(crate) mod attempts;
pub(crate) mod configuration;
pub(crate) mod core_forest;
mod pairing;
pub(crate) mod powerlaw;
pub(crate) mod prufer;
