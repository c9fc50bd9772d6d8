//! Degree sequences, and what can be told from them alone.

mod feasibility;
mod peeling;
mod reduction;
mod sequence;

use peeling::Peeling;
pub(crate) use reduction::Reduction;
pub use sequence::{DegreeClass, DegreeSequence};
