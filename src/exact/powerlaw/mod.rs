//! INC-POWERLAW: exactly uniform simple graphs, in expected linear time for degrees bounded by a
//! power law of exponent γ above 2.88102, and so by about n^(1/(γ - 1)). On other degrees it is
//! still exact, but may be slow.
//!
//! An attempt pairs the edge ends (*points*) at random, then switches the loops and multi-edges
//! (*defects*) away in five phases. The vertices of highest degree are *heavy*, the others *light*.
//! The *class* of a pairing is its list of heavy defects in Phases 1 and 2, and afterwards its
//! numbers of loops, triple edges and double edges. Rejections keep all pairings of a class equally
//! likely, so a rule that reads only the degrees and the class can change speed but not the law.
//!
//! Allendorf, Meyer, Penschuck, Tran and Wormald, "Engineering Uniform Sampling of Graphs with a
//! Prescribed Power-law Degree Sequence". `docs/inc-powerlaw.md` lists where we depart from it.

/// Whether a test has planted this deliberate fault in the profile. Never true in the library.
macro_rules! fault {
    ($profile:expr, $fault:ident) => {{
        #[cfg(test)]
        let planted = $profile.fault == Some(super::tests::Fault::$fault);
        #[cfg(not(test))]
        let (planted, _) = (false, &$profile);
        planted
    }};
}

mod attempt;
mod blocks;
mod boosters;
mod coins;
mod counts;
mod defects;
mod forecast;
mod heavy;
mod heavy_edges;
mod heavy_loops;
mod layout;
mod light_loops;
mod multi_edges;
mod pairing;
mod profile;
mod record;
mod schedule;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use self::attempt::Attempt;
use self::layout::Layout;
use self::pairing::Pairing;
use self::profile::Profile;
use self::record::Record;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::degrees::DegreeSequence;
use crate::exact::attempts::Forecast;
use crate::graph::Edge;

/// Small attempts are handed to threads in batches of about this many points.
const BATCH_POINTS: u64 = 1 << 14;
/// A sample that is expected sooner than this does not repay starting a thread.
const THREAD_NANOSECONDS: f64 = 300e3;
/// A thread joins in on an attempt only if there are this many blocks for it.
const BLOCKS_PER_THREAD: usize = 8;

/// What all samples of one degree sequence share.
pub(crate) struct PowerLaw {
    layout: Layout,
    profile: Profile,
    forecast: Forecast,
}

impl PowerLaw {
    /// `sequence` must be graphical.
    pub(crate) fn new(sequence: &DegreeSequence) -> Result<Self> {
        let (profile, forecast) = forecast::best_profile(sequence.classes());
        Ok(Self { layout: Layout::new(sequence.classes())?, profile, forecast })
    }

    /// The expected cost of one sample, from the degree classes of a graphical sequence alone.
    pub(crate) fn forecast(sequence: &DegreeSequence) -> Forecast {
        forecast::best_profile(sequence.classes()).1
    }

    /// A uniform simple graph as edges between ranks, or `None` once `budget` attempts have failed.
    pub(crate) fn draw(
        &self,
        stream: Stream,
        budget: u64,
        threads: usize,
        control: &mut Control,
    ) -> Result<Option<(Vec<Edge>, Report)>> {
        let (across, within) = self.share_threads(threads);
        let batch = (BATCH_POINTS / (u64::from(self.layout.point_count()) + 64)).max(1);
        let job = |kept: &mut Option<_>, job: u64, control: &mut Control| {
            let first = job * batch;
            // The chance that a sample needs no more attempts than were made.
            control.report("sampling", -libm::expm1(-(first as f64) / self.forecast.attempts))?;
            let mut pairing = match kept.take() {
                Some(pairing) => pairing,
                None => Pairing::new(&self.layout, within, control)?,
            };
            let mut record = Record::default();
            for index in first..budget.min(first.saturating_add(batch)) {
                let stream = stream.child(index);
                let mut rng = stream.rng();
                pairing.randomize(&mut rng, stream, within, control)?;
                if Attempt::new(&self.profile, &mut pairing, &mut rng, &mut record, control)
                    .run()?
                {
                    let edges = pairing.into_edges(within, control)?;
                    return Ok(ControlFlow::Break((record, Some(edges))));
                }
            }
            *kept = Some(pairing);
            Ok(ControlFlow::Continue((record, None)))
        };
        let (mut total, mut winner) = (Record::default(), None);
        parallel::ordered(budget.div_ceil(batch), across, control, job, |_, (record, edges)| {
            total.absorb(&record);
            winner = edges;
            Ok(())
        })?;
        Ok(winner.map(|edges| {
            let mut report = Report::new("inc-powerlaw", Guarantee::Exact);
            report.set("heavy_vertices", u64::from(self.profile.heavy));
            total.write(&mut report);
            (edges, report)
        }))
    }

    /// How many attempts run at once, and how many threads each has. Separate attempts scale
    /// better, but only as long as most of them are needed.
    fn share_threads(&self, threads: usize) -> (usize, usize) {
        if self.forecast.nanoseconds < THREAD_NANOSECONDS {
            return (1, 1);
        }
        let (threads, attempts) = (parallel::thread_count(threads), self.forecast.attempts);
        let useful = (self.layout.block_count() / BLOCKS_PER_THREAD).max(1);
        let wanted = threads.div_ceil(useful).min((2.0 * attempts) as usize);
        let across = wanted.max((attempts / 2.0) as usize).clamp(1, threads);
        (across, (threads / across).min(useful))
    }
}
