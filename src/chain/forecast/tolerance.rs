//! When a memory counts as gone.

/// The pairs that may remember the start, and the standard deviations by which a cut may be off.
pub(in crate::chain) const TOLERANCE: f64 = 0.01;
/// A run is this many times as long as its forecast; `docs/mixing.md` says why.
pub(in crate::chain) const MARGIN: f64 = 1.05;
/// Less freedom than this is taken for none.
pub(super) const NEGLIGIBLE: f64 = 1e-6;
