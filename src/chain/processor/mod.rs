//! Runs hot loops with whatever the processor offers. Every implementation gives the same answers,
//! so the output does not depend on the processor.

mod lanes;
mod sets;
mod words;

pub(super) use lanes::{LINE, Lanes, Line};
pub(super) use sets::{InstructionSet, Portable};
pub(super) use words::{Words, with_digit};

/// A hot loop. `run` and all it calls must be inlined, to be compiled for each instruction set.
pub(crate) trait Task {
    /// Whether it gains from vectors of 512 bits.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    const IS_WIDE: bool = false;

    /// Returns how many trials were accepted.
    fn run(&mut self, lanes: impl Lanes, words: impl Words, trials: u64) -> u64;
}

impl InstructionSet {
    pub(crate) fn run<T: Task>(self, task: &mut T, trials: u64) -> u64 {
        match self {
            Self::Portable => task.run(Portable, Portable, trials),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(lanes) => task.run(lanes, Portable, trials),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: the two proofs show that the processor has the features.
            Self::Avx512(lanes, words) if T::IS_WIDE => unsafe {
                avx512(task, lanes, words, trials)
            },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Self::Avx2(both) | Self::Avx512(_, both) => unsafe { avx2(task, both, trials) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn avx2(task: &mut impl Task, both: impl Lanes + Words, trials: u64) -> u64 {
    task.run(both, both, trials)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,avx512f,avx512bw,avx512dq,avx512vl")]
fn avx512(task: &mut impl Task, lanes: impl Lanes, words: impl Words, trials: u64) -> u64 {
    task.run(lanes, words, trials)
}
