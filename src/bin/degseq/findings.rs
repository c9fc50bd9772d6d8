//! What `stats`, `pairs` and `converge` share: the choice of metrics, and the account of a study.

use std::path::{Path, PathBuf};

use degseq::{AnalysisOptions, Findings, Metric, Report};

use crate::failure::Outcome;
use crate::options::{Flags, Part, Whole};
use crate::results::{Destinations, ResultArgs, Results};
use crate::text::Sheet;
use crate::wording;

#[derive(clap::Args)]
pub struct RunArgs {
    /// The seed [default: from the operating system, and printed if it matters]
    #[arg(long)]
    pub seed: Option<u64>,
    /// The most threads to use, or 0 for one per core; it never changes the result
    #[arg(long, default_value_t = 0)]
    pub threads: usize,
}

#[derive(clap::Args)]
#[command(mut_arg("metrics", |metrics| metrics.value_name("NAMES").help(metrics_help())))]
pub struct AnalysisArgs<P: Part = Whole> {
    #[command(flatten)]
    flags: Flags<AnalysisOptions, P>,
    #[command(flatten)]
    pub run: RunArgs,
    #[command(flatten)]
    results: ResultArgs,
    /// Draw the traces, the null distributions or the rich-club curve
    #[arg(long, value_name = "FILE.svg", help_heading = "Output")]
    plot: Option<PathBuf>,
}

fn metrics_help() -> String {
    let mut groups: Vec<_> = Metric::all().map(|metric| metric.group).collect();
    groups.dedup();
    format!(
        "The metrics, separated by commas: all, {}, single ones such as eccentricity_max, and \
         beside a null model small_world_index",
        groups.join(", ")
    )
}

impl<P: Part> AnalysisArgs<P> {
    pub fn options(&self) -> Outcome<AnalysisOptions> {
        Ok(self.flags.options()?.threads(self.run.threads))
    }

    pub fn open(&self, inputs: &[&Path]) -> Outcome<Destinations> {
        self.results.open(inputs, self.plot.as_deref())
    }
}

impl Destinations {
    /// In the text form, `verdict` follows the summary.
    pub fn deliver_findings(
        self,
        findings: &Findings,
        verdict: &str,
        draw: fn(&Findings) -> Outcome<String>,
    ) -> Outcome {
        let [summary, series] = [&findings.summary, &findings.series].map(Sheet::of);
        let results = Results {
            report: &findings.report,
            tables: &[("summary", summary), ("series", series)],
            main: Some(summary),
            text: verdict,
        };
        self.deliver(&results, || draw(findings))
    }
}

/// What the copies keep, and every reason to distrust p-values that come from them.
pub fn null_note(report: &Report) -> String {
    let mut note = format!(
        "null model: {} copies that keep {}; uniform on {}\n",
        report.count("copies").unwrap_or(0),
        report.text("keep").unwrap_or_default(),
        report.text("uniform_on").unwrap_or_default()
    );
    for warning in report.warnings().iter().filter(|warning| warning.kind() != "sampled_paths") {
        note += &format!("warning: {}\n", wording::sentence(warning, None));
    }
    note
}
