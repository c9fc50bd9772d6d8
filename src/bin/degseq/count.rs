//! `degseq count`.

use std::path::PathBuf;

use degseq::io::DegreeFile;
use degseq::{CountOptions, count_graphs};

use crate::failure::{Outcome, labelled};
use crate::input::DegreeInput;
use crate::json::Reports;
use crate::output::{Output, check_distinct};
use crate::progress;

#[derive(clap::Args)]
pub struct Args {
    /// Count all simple graphs, not only the connected ones
    #[arg(long)]
    allow_disconnected: bool,
    /// The number of weighted samples [default: from 100 to 100,000, by the size of the graph]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    samples: Option<u64>,
    /// The seed [default: from the operating system, and printed]
    #[arg(long)]
    seed: Option<u64>,
    /// The most threads to use, or 0 for one per core; it never changes the result
    #[arg(long, default_value_t = 0)]
    threads: usize,
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the estimate as JSON too
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    input: DegreeInput,
}

/// A number too large for floating point, from its natural logarithm.
fn scientific(log: f64) -> String {
    if !log.is_finite() {
        return "unknown".into();
    }
    let digits = log / std::f64::consts::LN_10 + 1e-9;
    format!("{:.4}e{}", 10f64.powf(digits.rem_euclid(1.0)), digits.floor())
}

pub fn run(args: &Args) -> Outcome {
    check_distinct(&args.input.paths(), &[args.output.as_deref(), args.report.as_deref()])?;
    let (mut output, mut reports) =
        (Output::create(args.output.as_deref())?, Reports::create(args.report.as_deref(), false)?);
    let DegreeFile { sequence, labels, reading, .. } = args.input.read()?;
    let options = CountOptions::default()
        .connected(!args.allow_disconnected)
        .samples(args.samples)
        .seed(progress::seed_or_announce(args.seed)?)
        .threads(args.threads);
    let mut estimate = count_graphs(&sequence, &options, &mut progress::control())
        .map_err(labelled(labels.as_ref()))?;
    estimate.report.set_reading(&reading);
    output.add(|sink| {
        writeln!(sink, "count {}", scientific(estimate.log_count))?;
        writeln!(sink, "log_count {:.6}", estimate.log_count)?;
        writeln!(sink, "standard_error {:.6}", estimate.standard_error)?;
        writeln!(sink, "effective_sample_size {:.1}", estimate.effective_sample_size)?;
        writeln!(sink, "samples {}", estimate.report.count("samples").unwrap_or(0))
    })?;
    reports.add(&estimate.report)?;
    reports.finish(Some(output))
}
