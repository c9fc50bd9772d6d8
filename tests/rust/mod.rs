//! The tests of the public interface. They are built with the unit tests, as one program, so that the
//! library is compiled with its assertions only once. `tests/public.rs` holds them to that interface.
#![allow(clippy::field_reassign_with_default)]

#[path = "../oracle/families.rs"]
mod families;
#[path = "../oracle/memory.rs"]
mod memory;

mod analysis;
mod awkward;
mod blocks;
mod distributions;
mod exact;
#[cfg(feature = "io")]
mod files;
#[cfg(feature = "io")]
mod fuzz_findings;
#[cfg(feature = "header")]
mod header;
mod options;
mod rewire;
mod sampler;
mod stability;
mod sweeps;
mod uniformity;
