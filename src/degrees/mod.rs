//! Degree sequences, and what can be told from them alone.

mod distribution;
mod feasibility;
mod peeling;
mod power_law;
mod reduction;
mod sequence;

pub use distribution::{Distribution, DrawOptions, DrawnDegrees, Requirement};
use peeling::Peeling;
pub(crate) use reduction::Reduction;
pub use sequence::{DegreeClass, DegreeSequence};
