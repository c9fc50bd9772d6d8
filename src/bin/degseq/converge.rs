//! `degseq converge`.

use degseq::{Findings, SampleOptions, Sampler, Value, converge};

use crate::failure::Outcome;
use crate::findings::AnalysisArgs;
use crate::input::{DegreeInput, with_label};
use crate::stats::paths_note;
use crate::{plot, progress, text};

#[derive(clap::Args)]
pub struct Args {
    /// Study the chain on all simple graphs, not only the connected ones
    #[arg(long)]
    allow_disconnected: bool,
    /// Give a chain up at this length [default: 1000]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    max_swaps_per_edge: Option<f64>,
    #[command(flatten)]
    analysis: AnalysisArgs,
    #[command(flatten)]
    input: DegreeInput,
}

fn two_starts_text(Findings { report, summary, .. }: &Findings) -> String {
    if report.get("single_graph") == Some(&Value::Flag(true)) {
        return "converged: these degrees have a single graph\n".into();
    }
    let length = text::number(report.real("run_length").unwrap_or(0.0), 3);
    let verdict = match (report.real("swaps_per_edge"), report.text("slowest_metric")) {
        (Some(needed), Some(slowest)) => format!(
            "converged after {} swaps per edge (slowest: {slowest}; the chains ran to {length})",
            text::number(needed, 3)
        ),
        _ => format!("not converged after {length} swaps per edge"),
    };
    let paths = paths_note(report).map(|note| format!("paths: {note}\n")).unwrap_or_default();
    format!("{}\n{paths}{verdict}\n", text::of_table(summary))
}

pub fn run(args: &Args) -> Outcome {
    let destinations = args.analysis.open(&args.input.file)?;
    let mut options = args.analysis.options();
    if let Some(limit) = args.max_swaps_per_edge {
        options = options.max_swaps_per_edge(limit);
    }
    let (sequence, labels) = args.input.read()?;
    let sampling = SampleOptions::default().connected(!args.allow_disconnected).threads(args.analysis.threads);
    let mut sampler = Sampler::new(sequence, &sampling).map_err(with_label(labels.as_ref()))?;
    sampler.set_seed(progress::seed_or_announce(args.analysis.seed)?);
    let findings = converge(&sampler, &options, &mut progress::control())?;
    destinations.deliver_findings(&findings, &two_starts_text(&findings), plot::traces)
}
