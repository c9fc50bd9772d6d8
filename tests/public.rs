//! The tests of `rust/`, compiled from outside the library, where they can reach nothing private.
//! `scripts/lint` does so; they are run with the unit tests.

#[path = "oracle/mod.rs"]
mod oracle;
#[path = "rust/mod.rs"]
mod tests;
