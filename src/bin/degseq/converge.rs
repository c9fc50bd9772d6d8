//! `degseq converge`.

use clap::ArgGroup;
use clap::builder::ArgPredicate::IsPresent;
use degseq::io::Reading;
use degseq::{
    DegreeSequence, Findings, Method, SampleOptions, Value, converge, converge_from, find_k,
};

use crate::failure::{Outcome, labelled};
use crate::findings::AnalysisArgs;
use crate::input::DegreeInput;
use crate::rewire::RewireRules;
use crate::stats::paths_note;
use crate::{plot, progress, text};

/// The arguments that only make sense for rewiring, and so imply it.
const OF_REWIRING: [&str; 6] = ["directed", "bipartite", "keep", "type_column", "k", "max_k"];

#[derive(clap::Args)]
#[command(group = ArgGroup::new("of_rewiring").args(OF_REWIRING).arg("rewire").multiple(true)
    .conflicts_with_all(["allow_disconnected", "start_graph", "histogram", "column", "list"]))]
#[command(mut_arg("method", |method| method.value_name("switching|chain|trades").help(
    "The moves to follow: plain swaps, those of a default run, or trades; for the last two, a \
     length of 10 is a default run [default: switching]")))]
#[command(mut_arg("k", |k| k.help("The first k to try [default: 2]")))]
#[command(mut_arg("swaps_per_edge", |length| length.hide(true).value_parser(|_: &str| {
    Err::<f64, _>("the length is what `converge` finds; limit it with --max-swaps-per-edge")
})))]
#[command(after_help = "The default metrics are average_path_mean, triangles, assortativity and \
    core_size. Not converging is a result: it gives a warning, and exit status 0.")]
pub struct Args {
    /// Study the chain on all simple graphs, not only the connected ones
    #[arg(long)]
    allow_disconnected: bool,
    /// FILE is a graph: start one chain there, and not at a dense core
    #[arg(long, conflicts_with_all = ["histogram", "column", "list"])]
    start_graph: bool,
    /// Give a chain up at this length [default: 1000; for rewiring, which counts trials, at least
    /// 1e8 in all]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    max_swaps_per_edge: Option<f64>,
    /// FILE is a graph to be rewired: raise k until the metrics stop moving (implied by the
    /// options of rewiring)
    #[arg(long, default_value_ifs = OF_REWIRING.map(|name| (name, IsPresent, "true")))]
    rewire: bool,
    /// The last k to try [default: 8]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(2..))]
    max_k: Option<u32>,
    #[command(flatten)]
    rules: RewireRules,
    #[command(flatten)]
    analysis: AnalysisArgs,
    #[command(flatten)]
    input: DegreeInput,
}

fn describe(Findings { report, .. }: &Findings, method: Option<Method>) -> String {
    if report.get("single_graph") == Some(&Value::Flag(true)) {
        return "converged: these degrees have a single graph\n".into();
    }
    let shown = |name| text::number(report.real(name).unwrap_or(f64::NAN), 3);
    let (needed, length) = (shown("swaps_per_edge"), shown("run_length"));
    let in_tenths = matches!(method, Some(Method::Chain | Method::Trades));
    let verdict = match (report.text("slowest_metric"), report.count("largest_k")) {
        (Some(slowest), _) if in_tenths => format!(
            "converged after {needed} tenths of a default run (slowest: {slowest}; the chains ran to {length})"
        ),
        (None, _) if in_tenths => "not converged".into(),
        (Some(slowest), None) => format!(
            "converged after {needed} swaps per edge (slowest: {slowest}; the chains ran to {length})"
        ),
        (None, None) => format!("not converged after {length} swaps per edge"),
        (Some(slowest), Some(largest)) => format!(
            "converged with k = {} after {needed} trials per edge (slowest: {slowest}; k went up to \
             {largest})",
            shown("k")
        ),
        (None, Some(largest)) => format!("not converged with any k up to {largest}"),
    };
    let paths = paths_note(report).map(|note| format!("paths: {note}\n")).unwrap_or_default();
    format!("\n{paths}{verdict}\n")
}

pub fn run(args: &Args) -> Outcome {
    let (rewiring, threads) = (args.rules.options()?, args.analysis.run.threads);
    let destinations = args.analysis.open(&args.input.file)?;
    let mut options = args.analysis.options();
    if let Some(limit) = args.max_swaps_per_edge {
        options = options.max_swaps_per_edge(limit);
    }
    if let Some(max_k) = args.max_k {
        options = options.max_k(max_k as usize);
    }
    let seed = || progress::seed_or_announce(args.analysis.run.seed);
    if args.rewire {
        let file = args.input.graph.read(&args.input.file, args.rules.reading())?;
        let rewiring = args.rules.with_types(rewiring, &file)?;
        let graph = { file }.graph;
        let rewiring = rewiring.seed(seed()?).threads(threads);
        let findings = find_k(graph, &rewiring, &options, &mut progress::control())?;
        return destinations.deliver_findings(
            &findings,
            &describe(&findings, args.rules.method),
            plot::plateaus,
        );
    }
    let (sequence, labels, start) = if args.start_graph {
        let file = args.input.graph.read(&args.input.file, Reading::Undirected)?;
        (DegreeSequence::from_vec(file.graph.degrees()?)?, file.labels, Some(file.graph))
    } else {
        let (sequence, labels) = args.input.read()?;
        (sequence, labels, None)
    };
    let sampling = SampleOptions::default()
        .method(args.rules.method.unwrap_or_default())
        .connected(!args.allow_disconnected)
        .seed(seed()?)
        .threads(threads);
    let findings = match start {
        Some(start) => {
            converge_from(sequence, &start, &sampling, &options, &mut progress::control())
        }
        None => converge(sequence, &sampling, &options, &mut progress::control()),
    }
    .map_err(labelled(labels.as_ref()))?;
    destinations.deliver_findings(&findings, &describe(&findings, args.rules.method), plot::traces)
}
