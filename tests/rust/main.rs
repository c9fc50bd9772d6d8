//! The tests that use the library from outside. They are one program, so that what they share is
//! compiled and linked once.

#[path = "../oracle/families.rs"]
mod families;
#[path = "../oracle/memory.rs"]
mod memory;
#[path = "../oracle/mod.rs"]
mod oracle;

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
#[cfg(feature = "io")]
mod released;
mod rewire;
mod sampler;
mod stability;
mod uniformity;
