//! One attempt: the five phases in order, and the ways it can stop.

use super::coins;
use super::counts::Counts;
use super::pairing::Pairing;
use super::profile::{Fold, Profile};
use super::record::{Phase, Record, Rejection};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::rng::Rng;

/// Why an attempt did not go on.
#[derive(Debug)]
pub(super) enum Stop {
    Restart(Rejection),
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<Rejection> for Stop {
    fn from(rejection: Rejection) -> Self {
        Self::Restart(rejection)
    }
}

pub(super) type Step<T = ()> = Result<T, Stop>;

/// Restarts unless `condition` holds.
pub(super) fn require(condition: bool, otherwise: Rejection) -> Step {
    if condition { Ok(()) } else { Err(otherwise.into()) }
}

/// The error for a count outside its bounds. To go on would bias the sample.
pub(super) fn broken_bound(what: &str) -> Stop {
    Error::Internal(format!("INC-POWERLAW: {what} is outside its bounds")).into()
}

/// The state that the phases work on. Each phase adds its methods in its own file.
pub(super) struct Attempt<'a, 'layout, 'observer> {
    pub(super) profile: &'a Profile,
    pub(super) pairing: &'a mut Pairing<'layout>,
    pub(super) rng: &'a mut Rng,
    pub(super) record: &'a mut Record,
    pub(super) control: &'a mut Control<'observer>,
    pub(super) phase: Phase,
    #[cfg(test)]
    pub(super) watcher: Option<super::tests::Watcher<'a>>,
}

impl<'a, 'layout, 'observer> Attempt<'a, 'layout, 'observer> {
    pub(super) fn new(
        profile: &'a Profile,
        pairing: &'a mut Pairing<'layout>,
        rng: &'a mut Rng,
        record: &'a mut Record,
        control: &'a mut Control<'observer>,
    ) -> Self {
        Self {
            profile,
            pairing,
            rng,
            record,
            control,
            phase: Phase::HeavyEdges,
            #[cfg(test)]
            watcher: None,
        }
    }

    /// Whether the pairing was made simple. If it was uniform in its class, it is then uniform.
    pub(super) fn run(mut self) -> Result<bool> {
        self.record.attempts += 1;
        self.record.steps = 0;
        match self.phases() {
            Ok(()) => Ok(true),
            Err(Stop::Restart(rejection)) => {
                self.record.rejections[self.phase as usize][rejection as usize] += 1;
                Ok(false)
            }
            Err(Stop::Failed(error)) => Err(error),
        }
    }

    fn phases(&mut self) -> Step {
        let heavy = self.admit_heavy_defects()?;
        for defect in heavy.iter().filter(|defect| !defect.is_loop()) {
            self.remove_heavy_edge(defect.ends)?;
        }
        self.phase = Phase::HeavyLoops;
        for defect in heavy.iter().filter(|defect| defect.is_loop()) {
            self.remove_heavy_loops(defect.ends[0])?;
        }
        self.phase = Phase::LightLoops;
        self.admit_light_defects()?;
        self.remove_light_loops()?;
        self.phase = Phase::Triples;
        self.remove_multi_edges(Fold::Triple)?;
        self.phase = Phase::Doubles;
        self.remove_multi_edges(Fold::Double)
    }

    /// Records a switching that has passed its rejections.
    pub(super) fn switched(&mut self) -> Step {
        self.record.steps += 1;
        self.record.switchings[self.phase as usize] += 1;
        Ok(self.control.check()?)
    }

    /// A b-rejection: goes on with probability `low / count`, where `0 < low <= count <= high`.
    ///
    /// That is the chance that a uniform number below `count` is below `low`. Its first try is
    /// drawn below `high`, and usually settles the matter without the count.
    pub(super) fn survive(
        &mut self,
        [low, high]: [i128; 2],
        count: impl FnOnce(&mut Counts) -> Result<i128>,
    ) -> Step {
        let mut number = coins::below(high, self.rng);
        // Debug builds count every time, to check the bounds.
        if number >= low || cfg!(debug_assertions) {
            let count = count(&mut Counts::new(self.profile, self.pairing, self.control)?)?;
            if !(low..=high).contains(&count) {
                return Err(broken_bound("a count of switchings"));
            }
            if number >= count {
                number = coins::below(count, self.rng);
            }
        }
        require(number < low || fault!(self.profile, NoBackwardRejections), Rejection::Backward)
    }
}
