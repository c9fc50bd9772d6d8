//! `degseq stats`.

use std::path::PathBuf;

use clap::ArgGroup;
use degseq::{
    AnalysisOptions, Guarantee, Report, RewireOptions, Table, Value, component_sizes, measure,
    null_model, rich_club,
};

use crate::failure::Outcome;
use crate::findings::{AnalysisArgs, null_note};
use crate::input::GraphInput;
use crate::options::Flags;
use crate::results::Results;
use crate::rewire::RewireRules;
use crate::text::Sheet;
use crate::{plot, progress, text};

/// The text form lists this many sizes of components.
const SIZES_SHOWN: usize = 8;

#[derive(clap::Args)]
#[command(group = ArgGroup::new("of_null").args(Flags::<RewireOptions>::ids())
    .args(["plot", "rich_club"]).multiple(true).requires("null"))]
pub struct Args {
    /// The graph; `-` is standard input
    file: PathBuf,
    /// Compare the graph with this many rewired copies, by z-scores and empirical p-values
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    null: Option<u64>,
    /// Instead of the metrics, the density among the vertices of degree above k, for each k, over
    /// its mean in the copies
    #[arg(long, conflicts_with_all = Flags::<AnalysisOptions>::ids())]
    rich_club: bool,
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
    let numeric = text::numbers_of(report).map(|(name, value)| match value {
        Value::Real(real) => (name, text::number(*real, 6)),
        count => (name, text::in_full(count)),
    });
    let notes = [("component_sizes", sizes.map(sizes_note)), ("paths", paths_note(report))];
    let rows = numeric.chain(notes.into_iter().filter_map(|(name, note)| Some((name, note?))));
    let rows: Vec<_> = rows.collect();
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    rows.iter().map(|(name, value)| format!("{name:width$}  {value}\n")).collect()
}

fn null_text(report: &Report) -> String {
    let paths = paths_note(report).map(|note| format!("paths: {note}\n")).unwrap_or_default();
    format!("{paths}{}", null_note(report))
}

pub fn run(args: &Args) -> Outcome {
    let rewiring = args.rules.options()?.threads(args.analysis.run.threads);
    let destinations = args.analysis.open(&args.input.paths(&args.file))?;
    let graph = args.rules.read(&args.input, &args.file, false)?.graph;
    let (mut options, control) = (args.analysis.options()?, &mut progress::control());
    if let Some(copies) = args.null {
        let rewiring = rewiring.seed(progress::seed_or_announce(args.analysis.run.seed)?);
        let findings = match args.rich_club {
            true => rich_club(graph, &rewiring, copies, control)?,
            false => null_model(graph, &rewiring, copies, &options, control)?,
        };
        let draw = if args.rich_club { plot::rich_club } else { plot::null_distributions };
        return destinations.deliver_findings(&findings, &null_text(&findings.report), draw);
    }
    if let Some(seed) = args.analysis.run.seed {
        options = options.seed(seed);
    }
    let report = measure(&graph, &options, control)?;
    if args.analysis.run.seed.is_none() && report.guarantee() != Guarantee::Exact {
        progress::note(&format!("seed {}", report.seed()));
    }
    let sizes =
        report.get("component_count").map(|_| component_sizes(&graph, control)).transpose()?;
    let tables = Vec::from_iter(sizes.iter().map(|table| ("component_sizes", Sheet::of(table))));
    let text = &metrics_text(&report, sizes.as_ref());
    let results = Results { report: &report, tables: &tables, main: None, text };
    destinations.deliver(&results, || Ok(String::new()))
}
