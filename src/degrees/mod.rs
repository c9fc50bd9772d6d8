//! Degree sequences, and what can be told from them alone.

mod distribution;
mod feasibility;
mod power_law;
mod peeling;
mod reduction;
mod sequence;

use peeling::Peeling;
pub(crate) use reduction::Reduction;
pub use sequence::{DegreeClass, DegreeSequence};
pub use distribution::{Distribution, DrawOptions, DrawnDegrees, Requirement};
