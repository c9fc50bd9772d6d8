//! Counting attempts, switchings and rejections for the report.

use crate::base::report::Report;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    HeavyEdges,
    HeavyLoops,
    LightLoops,
    Triples,
    Doubles,
}

/// Why an attempt restarts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rejection {
    /// The switching drawn is not valid.
    Forward,
    /// The result can be reached in more ways than others of its class.
    Backward,
    /// A precondition fails, a bound is not positive, or no type of switching is drawn.
    Class,
}

macro_rules! field_names {
    ($($phase:literal),*) => {
        [$([
            concat!($phase, "_switchings"),
            concat!($phase, "_f_rejections"),
            concat!($phase, "_b_rejections"),
            concat!($phase, "_class_rejections"),
        ]),*]
    };
}

const FIELDS: [[&str; 4]; 5] = field_names!("phase1", "phase2", "phase3", "phase4", "phase5");

/// What some consecutive attempts did.
#[derive(Clone, Debug, Default)]
pub(super) struct Record {
    pub(super) attempts: u64,
    /// The switchings of the last attempt.
    pub(super) steps: u64,
    /// By phase: the switchings that passed their rejections, and the boosters among them.
    pub(super) switchings: [u64; 5],
    pub(super) boosters: [u64; 5],
    /// By phase and cause.
    pub(super) rejections: [[u64; 3]; 5],
}

impl Record {
    pub(super) fn absorb(&mut self, later: &Self) {
        let add = |sums: &mut [u64], terms: &[u64]| {
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        };
        self.attempts += later.attempts;
        self.steps = later.steps;
        add(&mut self.switchings, &later.switchings);
        add(&mut self.boosters, &later.boosters);
        add(self.rejections.as_flattened_mut(), later.rejections.as_flattened());
    }

    pub(super) fn write(&self, report: &mut Report) {
        report.set("attempts", self.attempts);
        report.set("steps", self.steps);
        for (phase, [switchings, rejections @ ..]) in FIELDS.into_iter().enumerate() {
            report.set(switchings, self.switchings[phase]);
            for (name, count) in rejections.into_iter().zip(self.rejections[phase]) {
                report.set(name, count);
            }
        }
        report.set("phase4_boosters", self.boosters[Phase::Triples as usize]);
        report.set("phase5_boosters", self.boosters[Phase::Doubles as usize]);
    }
}
