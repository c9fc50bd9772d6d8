//! `degseq stats`.

use std::path::PathBuf;

use clap::ArgGroup;
use degseq::{Findings, Guarantee, Report, Table, Value, component_sizes, measure, null_model};

use crate::failure::Outcome;
use crate::findings::AnalysisArgs;
use crate::input::GraphInput;
use crate::rewire::RewireRules;
use crate::{plot, progress, text};

/// The text form lists this many sizes of components.
const SIZES_SHOWN: usize = 8;

#[derive(clap::Args)]
#[command(group = ArgGroup::new("of_null").args(["keep", "k", "swaps_per_edge", "plot"]).multiple(true).requires("null"))]
pub struct Args {
    /// The graph; `-` is standard input
    file: PathBuf,
    /// Compare the graph with this many rewired copies, by z-scores and empirical p-values
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    null: Option<u64>,
    #[command(flatten)]
    rules: RewireRules,
    #[command(flatten)]
    analysis: AnalysisArgs,
    #[command(flatten)]
    input: GraphInput,
}

/// Says whether paths are exact or sampled, if there are any.
pub fn paths_note(report: &Report) -> Option<String> {
    let sources = report.count("path_sources")?;
    Some(match report.get("paths_exact") {
        Some(Value::Flag(true)) => "exact".into(),
        _ => format!("sampled from {sources} sources"),
    })
}

fn sizes_note(table: &Table) -> String {
    let [sizes, counts] = ["size", "count"].map(|name| table.reals(name).unwrap_or_default());
    let entry =
        |(size, &count)| if count > 1.0 { format!("{size} (x{count})") } else { format!("{size}") };
    let mut entries: Vec<_> = sizes.iter().zip(counts).take(SIZES_SHOWN).map(entry).collect();
    entries.extend((sizes.len() > SIZES_SHOWN).then(|| "...".into()));
    entries.join(", ")
}

fn metrics_text(report: &Report, sizes: Option<&Table>) -> String {
    let numeric = report.fields().iter().filter_map(|&(name, ref value)| match value {
        _ if matches!(name, "seed" | "path_sources") => None,
        Value::Count(count) => Some((name, count.to_string())),
        Value::Real(real) => Some((name, text::number(*real, 6))),
        _ => None,
    });
    let notes = [("component_sizes", sizes.map(sizes_note)), ("paths", paths_note(report))];
    let rows = numeric.chain(notes.into_iter().filter_map(|(name, note)| Some((name, note?))));
    let (names, values) = rows.map(|(name, value)| (name.to_owned(), value)).unzip();
    text::align(&[(false, names), (false, values)])
}

fn null_text(Findings { report, summary, .. }: &Findings) -> String {
    let paths = paths_note(report).map(|note| format!("paths: {note}\n")).unwrap_or_default();
    format!(
        "{}\n{paths}null model: {} copies that keep {}; uniform on {}\n",
        text::of_table(summary),
        report.count("copies").unwrap_or(0),
        report.text("keep").unwrap_or_default(),
        report.text("uniform_on").unwrap_or_default()
    )
}

pub fn run(args: &Args) -> Outcome {
    let rewiring = args.rules.options()?.threads(args.analysis.threads);
    let destinations = args.analysis.open(&args.file)?;
    let graph = args.input.read(&args.file, args.rules.reading())?.graph;
    let (mut options, control) = (args.analysis.options(), &mut progress::control());
    if let Some(copies) = args.null {
        let rewiring = rewiring.seed(progress::seed_or_announce(args.analysis.seed)?);
        let findings = null_model(graph, &rewiring, copies, &options, control)?;
        return destinations.deliver_findings(
            &findings,
            &null_text(&findings),
            plot::null_distributions,
        );
    }
    if let Some(seed) = args.analysis.seed {
        options = options.seed(seed);
    }
    let report = measure(&graph, &options, control)?;
    if args.analysis.seed.is_none() && report.guarantee() != Guarantee::Exact {
        progress::note(&format!("seed {}", report.seed()));
    }
    let sizes =
        report.get("component_count").map(|_| component_sizes(&graph, control)).transpose()?;
    let tables = Vec::from_iter(sizes.iter().map(|table| ("component_sizes", table)));
    destinations.deliver(&report, &tables, &metrics_text(&report, sizes.as_ref()), "")
}
