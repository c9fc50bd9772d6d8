//! Estimating the number of graphs with given degrees as the mean importance weight.

use std::ops::{ControlFlow, Range};

use super::weight::WeightSums;
use super::{Sequential, Workspace, buffer};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::parallel;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Stream, random_seed};
use crate::degrees::DegreeSequence;

/// A thread takes samples in blocks of about this many edges.
const BLOCK_EDGES: u64 = 1 << 15;
/// Setting up a sample costs about as much as this many edges.
const SETUP_EDGES: u64 = 4;
/// An effective sample size below this is never trusted.
const LEAST_EFFECTIVE_SIZE: f64 = 100.0;

/// What [`count_graphs`] counts, and with how much effort.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CountOptions {
    /// Whether only connected graphs count. The default is true.
    pub connected: bool,
    /// The number of samples. The default is as many as hold 10⁸ edges, from 100 to 100,000.
    pub samples: Option<u64>,
    /// The seed. The default is one from the operating system.
    pub seed: Option<u64>,
    /// The number of threads, which does not affect the result. The default is 1; 0 is one per core.
    pub threads: usize,
}

impl Default for CountOptions {
    fn default() -> Self {
        Self { connected: true, samples: None, seed: None, threads: 1 }
    }
}

impl CountOptions {
    /// Sets whether only connected graphs count.
    #[must_use]
    pub fn connected(self, connected: bool) -> Self {
        Self { connected, ..self }
    }

    /// Sets the number of samples.
    #[must_use]
    pub fn samples(self, samples: impl Into<Option<u64>>) -> Self {
        Self { samples: samples.into(), ..self }
    }

    /// Sets the seed.
    #[must_use]
    pub fn seed(self, seed: impl Into<Option<u64>>) -> Self {
        Self { seed: seed.into(), ..self }
    }

    /// Sets the number of threads.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }
}

/// An estimate of a number of graphs. Distrust it if its report has a warning.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CountEstimate {
    /// The natural logarithm of the estimate; minus infinity if no sample counted.
    pub log_count: f64,
    /// The standard error of `log_count`; infinite if no sample counted or only one was drawn.
    pub standard_error: f64,
    /// (Σw)² / Σw², over the weights of the samples that counted.
    pub effective_sample_size: f64,
    /// The fields above, with `seed`, `samples`, `connected`, `connected_samples` if that is true,
    /// and perhaps `warning`.
    pub report: Report,
}

/// Estimates the number of labelled simple graphs with these degrees, by sequential importance
/// sampling.
///
/// ```
/// use degseq::{Control, CountOptions, DegreeSequence, count_graphs};
///
/// let cubic = DegreeSequence::new(&[3; 8])?;
/// let options = CountOptions::default().connected(false).seed(1);
/// let estimate = count_graphs(&cubic, &options, &mut Control::default())?;
/// assert!((estimate.log_count - 19355f64.ln()).abs() < 4.0 * estimate.standard_error);
/// # Ok::<(), degseq::Error>(())
/// ```
///
/// # Errors
/// [`Error::Infeasible`] if no graph has the degrees; an option out of range, lack of memory, or
/// cancellation.
pub fn count_graphs(
    sequence: &DegreeSequence,
    options: &CountOptions,
    control: &mut Control,
) -> Result<CountEstimate> {
    let edge_count = sequence.edge_count() as u64;
    let samples = options.samples.unwrap_or((100_000_000 / edge_count.max(1)).clamp(100, 100_000));
    if samples == 0 {
        return Err(Error::InvalidArgument("the number of samples must be at least 1".into()));
    }
    sequence.check(options.connected)?;
    let seed = options.seed.map_or_else(random_seed, Ok)?;
    let counter = Counter {
        sampler: Sequential::new(sequence)?,
        root: Stream::new(seed),
        samples,
        tests_connectivity: options.connected && !sequence.forces_connectivity(),
    };

    // The blocks depend on the sequence alone, so the sums round alike on any thread count.
    let block_size = BLOCK_EDGES.div_ceil(edge_count + SETUP_EDGES);
    let mut sums = WeightSums::EMPTY;
    control.report("counting", 0.0)?;
    parallel::ordered(
        samples.div_ceil(block_size),
        options.threads,
        control,
        |workspace, block, control| {
            let first = block * block_size;
            let indices = first..first + block_size.min(samples - first);
            counter.weigh(indices, workspace, control).map(ControlFlow::Continue)
        },
        |_, block_sums| {
            sums.merge(block_sums);
            Ok(())
        },
    )?;
    Ok(estimate(&sums, samples, seed, options.connected))
}

struct Counter {
    sampler: Sequential,
    root: Stream,
    samples: u64,
    tests_connectivity: bool,
}

impl Counter {
    /// Sums the weights of those of these samples that count.
    fn weigh(
        &self,
        indices: Range<u64>,
        workspace: &mut Workspace,
        control: &mut Control,
    ) -> Result<WeightSums> {
        let report = |control: &mut Control, samples_done: f64| {
            control.report("counting", samples_done / self.samples as f64)
        };
        report(control, indices.start as f64)?;
        let mut sums = WeightSums::EMPTY;
        for index in indices {
            let progress = |control: &mut Control, part| report(control, index as f64 + part);
            let stream = self.root.child(index);
            let log_weight = self.sampler.draw_into(workspace, stream, control, progress)?;
            if !self.tests_connectivity || is_connected(workspace, control)? {
                sums.add(log_weight);
            }
        }
        Ok(sums)
    }
}

/// Whether the sample is connected, by Rem's union–find. It borrows the buffer of the ranks, since
/// a new one for 10⁷ vertices takes too long to allocate between two checks for cancellation.
fn is_connected(workspace: &mut Workspace, control: &mut Control) -> Result<bool> {
    let Workspace { ranks: parents, edges, .. } = workspace;
    let mut components = parents.len();
    parents.clear();
    buffer::grow(parents, components, control, |vertex| vertex as u32)?;
    // Backwards, the core comes first and every later vertex hangs near a root.
    for (step, edge) in edges.iter().rev().enumerate() {
        control.tick(step)?;
        let [mut u, mut v] = edge.map(|end| end as usize);
        while parents[u] != parents[v] {
            if parents[u] < parents[v] {
                (u, v) = (v, u);
            }
            let former_parent = parents[u] as usize;
            parents[u] = parents[v];
            components -= usize::from(former_parent == u);
            u = former_parent;
        }
    }
    Ok(components <= 1)
}

fn estimate(sums: &WeightSums, samples: u64, seed: u64, connected: bool) -> CountEstimate {
    let log_count = sums.log_mean(samples);
    let standard_error = sums.relative_error(samples);
    let effective_sample_size = sums.effective_size();
    let mut report = Report::new("sequential", Guarantee::Weighted);
    report.set("seed", seed);
    report.set("log_count", log_count);
    report.set("standard_error", standard_error);
    report.set("effective_sample_size", effective_sample_size);
    report.set("samples", samples);
    report.set("connected", connected);
    if connected {
        report.set("connected_samples", sums.count);
    }
    // Heavy-tailed weights reach any fixed effective size in a long run, while the mean still drifts.
    let trusted_size = libm::sqrt(sums.count as f64).max(LEAST_EFFECTIVE_SIZE);
    if sums.count == 0 {
        let sentence = format!(
            "no sample of {samples} was connected, so there is no estimate, though connected \
             graphs exist: draw more samples, or count disconnected graphs too"
        );
        report.warn(Message::new("no_connected_sample", sentence));
    } else if effective_sample_size < trusted_size {
        let sentence = format!(
            "the effective sample size is {effective_sample_size:.1} of {samples}, below \
             {trusted_size:.0}: the count and its standard error may both be far too low"
        );
        report.warn(Message::new("few_effective_samples", sentence));
    }
    CountEstimate { log_count, standard_error, effective_sample_size, report }
}
