//! What every layer uses: errors, fallible allocation, seeded streams, cancellation, ordered jobs
//! and reports.

pub(crate) mod control;
pub(crate) mod error;
pub(crate) mod memory;
pub(crate) mod message;
pub(crate) mod names;
pub(crate) mod once;
pub(crate) mod options;
pub(crate) mod parallel;
pub(crate) mod report;
pub(crate) mod rng;
