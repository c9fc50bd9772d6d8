//! Operations on words, with whatever the processor offers. Every implementation gives the same
//! answers, so the output does not depend on the processor.

pub(super) trait Words: Copy {
    /// Spreads the low bits of `bits` over the places that are set in `mask`.
    fn deposit(self, bits: u64, mask: u64) -> u64;
}

/// A hot loop. `run` and all it calls must be inlined, to be compiled for each instruction set.
pub(super) trait Loop {
    fn run(&mut self, words: impl Words, trials: u64) -> u64;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy)]
pub(in crate::chain) enum Instructions {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Bmi2(Bmi2),
}

impl Instructions {
    pub(super) fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
        {
            return Self::Bmi2(Bmi2(()));
        }
        Self::Portable
    }

    pub(super) fn run(self, task: &mut impl Loop, trials: u64) -> u64 {
        match self {
            Self::Portable => task.run(Portable, trials),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `words` proves that the processor has the features.
            Self::Bmi2(words) => unsafe { run_bmi2(words, task, trials) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn run_bmi2(words: Bmi2, task: &mut impl Loop, trials: u64) -> u64 {
    task.run(words, trials)
}

#[derive(Clone, Copy)]
struct Portable;

impl Words for Portable {
    #[inline(always)]
    fn deposit(self, mut bits: u64, mut mask: u64) -> u64 {
        let mut spread = 0;
        while mask != 0 {
            let lowest = mask & mask.wrapping_neg();
            spread |= lowest & (bits & 1).wrapping_neg();
            (bits, mask) = (bits >> 1, mask ^ lowest);
        }
        spread
    }
}

/// Proof that AVX2, BMI1, BMI2 and POPCNT were detected.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub(in crate::chain) struct Bmi2(());

#[cfg(target_arch = "x86_64")]
impl Words for Bmi2 {
    #[inline(always)]
    fn deposit(self, bits: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves that the instruction exists.
        unsafe { std::arch::x86_64::_pdep_u64(bits, mask) }
    }
}
