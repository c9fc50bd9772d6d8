//! Uniform connected graphs with at least one cycle: a 2-core, and a forest that hangs from it.
//!
//! An attempt draws how many vertices of each degree have each degree in the core, then pairs the
//! core. If the core is not simple and connected, the *whole* attempt is dropped; keeping the
//! counts would bias the result. The forest cannot fail. `docs/exact-connected.md` derives this.
//!
//! **Guarantee:** exact, up to the rounding of double-precision weights.
//! **Cost:** about exp(ν/2 + ν²/4) attempts of O(m) at most, with ν = Σk(k - 1) / Σk over the core
//! degrees k. Sparse sequences have a thin core, and are cheap.

mod assembly;
mod envelope;
#[cfg(test)]
mod tests;
mod tilt;

use envelope::{Envelope, Split};

use super::attempts::{Forecast, Search};
use super::pairing::{Moments, Pairing};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream};
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, UnionFind};

/// With this many loops and double edges expected, no budget is large enough.
const HOPELESS_DEFECTS: f64 = 30.0;

/// The formula for defects fails on a kernel this small, where a short trial is cheap instead.
const SMALL_KERNEL_STUBS: f64 = 200.0;
const PILOT_NANOSECONDS: f64 = 1e6;

pub(crate) struct CoreForest {
    /// Absent if there is no leaf: the core is then the whole graph.
    envelope: Option<Envelope>,
    forecast: Forecast,
}

#[derive(Default)]
struct Workspace {
    split: Split,
    pairing: Pairing,
}

impl CoreForest {
    /// For a connectable sequence with m ≥ n. Gives nothing if success is plainly out of reach.
    pub(crate) fn new(sequence: &DegreeSequence) -> Result<Option<Self>> {
        let leaves = sequence
            .classes()
            .last()
            .filter(|class| class.degree == 1)
            .map_or(0, |class| class.count);
        // The core keeps at least this share of each vertex's edges, roughly.
        let excess = 2.0 * (sequence.edge_count() - sequence.vertex_count()) as f64;
        let kept = excess / (excess + f64::from(leaves)).max(1.0);
        let whole = Moments::of(sequence.classes());
        let thinned = Moments {
            pairs: whole.pairs * kept * kept,
            pairs_squared: whole.pairs_squared * kept * kept * kept * kept,
            ..whole
        };
        if thinned.defects(0.0) > HOPELESS_DEFECTS {
            return Ok(None);
        }

        let envelope = (leaves > 0).then(|| Envelope::new(sequence)).transpose()?;
        let (kernel, subdivisions, drawing) = match &envelope {
            Some(envelope) => envelope.typical(),
            None => {
                let mut split = Split::default();
                split.keep_all(sequence.classes())?;
                (Moments::of(&split.kernel), split.subdivisions.into(), 0.0)
            }
        };
        let defects = kernel.defects(subdivisions);
        let mut sampler = Self { envelope, forecast: Forecast::HOPELESS };
        let failure = drawing + kernel.attempt_nanoseconds(defects);
        let mut attempts = libm::exp(defects);
        if kernel.stubs < SMALL_KERNEL_STUBS && failure < PILOT_NANOSECONDS / 20.0 {
            attempts = sampler.pilot(sequence, PILOT_NANOSECONDS / failure, attempts)?;
        }
        let success =
            drawing + kernel.attempt_nanoseconds(0.0) + 30.0 * sequence.edge_count() as f64;
        sampler.forecast = Forecast { attempts, nanoseconds: (attempts - 1.0) * failure + success };
        Ok(Some(sampler))
    }

    /// Measures the attempts for a success, on a fixed stream so that the degrees alone decide.
    fn pilot(&self, sequence: &DegreeSequence, most_attempts: f64, estimate: f64) -> Result<f64> {
        let (work, rng, control) =
            (&mut Workspace::default(), &mut Stream::of_set_up().rng(), &mut Control::default());
        let (mut attempts, mut successes) = (0.0, 0.0);
        while attempts < most_attempts && successes < 8.0 {
            attempts += 1.0;
            successes += f64::from(
                self.draw_split(sequence, work, rng, control)? && work.pair_core(rng, control)?,
            );
        }
        Ok(if successes > 0.0 { attempts / successes } else { estimate.max(10.0 * attempts) })
    }

    pub(crate) fn forecast(&self) -> Forecast {
        self.forecast
    }

    /// A graph on the ranks of `sequence`, or nothing if the budget runs out.
    pub(crate) fn draw(
        &self,
        sequence: &DegreeSequence,
        search: Search,
        control: &mut Control,
    ) -> Result<Option<(Vec<Edge>, Report)>> {
        let found = search.first_success(
            self.forecast,
            control,
            |work: &mut Workspace, rng, control| {
                if !(self.draw_split(sequence, work, rng, control)?
                    && work.pair_core(rng, control)?)
                {
                    return Ok(None);
                }
                let edges = assembly::assemble(sequence, &work.split, &work.pairing, rng, control)?;
                Ok(Some((edges, sequence.vertex_count() - work.split.outer as usize)))
            },
        )?;
        Ok(found.map(|((edges, core_vertices), attempts)| {
            let mut report = Report::new("core-and-forest", Guarantee::Exact);
            report.set("attempts", attempts);
            report.set("core_vertices", core_vertices);
            (edges, report)
        }))
    }

    fn draw_split(
        &self,
        sequence: &DegreeSequence,
        work: &mut Workspace,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<bool> {
        match &self.envelope {
            Some(envelope) => envelope.draw(&mut work.split, rng, control),
            None => work.split.keep_all(sequence.classes()).map(|()| true),
        }
    }
}

impl Workspace {
    /// Pairs the *kernel*, the core vertices of degree 3 or more, and lays those of degree 2 along
    /// its edges. Returns whether the core is simple and connected.
    fn pair_core(&mut self, rng: &mut Rng, control: &mut Control) -> Result<bool> {
        let Self { split, pairing } = self;
        if !pairing.attempt(&split.kernel, split.subdivisions, rng, control)? {
            return Ok(false);
        }
        let mut components =
            UnionFind::new(split.kernel.iter().map(|class| class.count as usize).sum())?;
        for (step, &[u, v]) in pairing.edges.iter().enumerate() {
            control.tick(step)?;
            if components.set_count() == 1 {
                break;
            }
            components.prefetch(pairing.edges.get(step + 24).map_or(0, |later| later[1]));
            components.join(u, v);
        }
        Ok(components.set_count() <= 1)
    }
}
