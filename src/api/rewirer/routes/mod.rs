//! The routes from a graph to a rewired one, whose edges stand in the rows of the input.

pub(super) mod constrained;
pub(super) mod fresh;
pub(super) mod mixed;
pub(super) mod tracked;
pub(super) mod unchanged;
