//! Runs hot loops with whatever the processor offers. Every implementation gives the same answers,
//! so the output does not depend on the processor.

mod dispatch;
mod lanes;
mod sets;
mod words;

pub(super) use dispatch::Task;
pub(super) use lanes::{LINE, Lanes, Line};
pub(super) use sets::InstructionSet;
#[cfg(test)]
pub(super) use sets::Portable;
pub(super) use words::{Words, with_digit};
