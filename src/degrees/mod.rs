//! Degree sequences, and what can be told from them alone.

mod feasibility;
mod sequence;

pub use sequence::{DegreeClass, DegreeSequence};
