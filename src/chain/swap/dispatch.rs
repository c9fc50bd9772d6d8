//! Runs a hot loop in the version compiled for this processor and this kind of graph.

use super::lanes::{InstructionSet, Lanes, Portable};

/// A hot loop. `run` and all it calls must be inlined, to be compiled for each instruction set.
pub(super) trait Task {
    fn run<const HUBS: bool, const ISOLATE: bool>(self, lanes: impl Lanes);
}

#[derive(Clone, Copy)]
pub(super) struct Version {
    pub(super) instructions: InstructionSet,
    pub(super) hubs: bool,
    pub(super) isolate: bool,
}

impl Version {
    pub(super) fn run(self, task: impl Task) {
        match self.instructions {
            InstructionSet::Portable => self.specialise(Portable, task),
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon(lanes) => self.specialise(lanes, task),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `lanes` proves that the processor has the features.
            InstructionSet::Avx2(lanes) => unsafe { self.run_avx2(lanes, task) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            InstructionSet::Avx512(lanes) => unsafe { self.run_avx512(lanes, task) },
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    fn run_avx2(self, lanes: impl Lanes, task: impl Task) {
        self.specialise(lanes, task);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,bmi1,bmi2,avx512f,avx512bw,avx512dq,avx512vl")]
    fn run_avx512(self, lanes: impl Lanes, task: impl Task) {
        self.specialise(lanes, task);
    }

    #[inline(always)]
    fn specialise(self, lanes: impl Lanes, task: impl Task) {
        match (self.hubs, self.isolate) {
            (false, false) => task.run::<false, false>(lanes),
            (false, true) => task.run::<false, true>(lanes),
            (true, false) => task.run::<true, false>(lanes),
            (true, true) => task.run::<true, true>(lanes),
        }
    }
}
