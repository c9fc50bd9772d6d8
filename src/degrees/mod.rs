//! Degree sequences, and what can be told from them alone.

mod distribution;
mod feasibility;
mod peeling;
mod power_law;
mod reduction;
mod sequence;
mod two_sided;

pub use distribution::{Distribution, DrawOptions, DrawnDegrees, Requirement};
use peeling::Peeling;
pub(crate) use reduction::Reduction;
pub use sequence::{DegreeClass, DegreeSequence};
pub use two_sided::TwoSidedDegrees;
pub(crate) use two_sided::{falling_order, prefixes_with_slack, stably_falling};
