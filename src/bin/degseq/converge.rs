//! `degseq converge`.

use clap::builder::ArgPredicate::IsPresent;
use clap::{Arg, ArgGroup};
use degseq::io::Reading;
use degseq::{
    DegreeSequence, Findings, Graph, RewireOptions, SampleOptions, Value, converge, converge_from,
    find_k,
};

use crate::failure::{Outcome, labelled};
use crate::findings::AnalysisArgs;
use crate::input::DegreeInput;
use crate::options::{Flags, InSteps};
use crate::rewire::RewireRules;
use crate::stats::paths_note;
use crate::{plot, progress, text};

type SampleFlags = Flags<SampleOptions, InSteps>;

/// The arguments that only make sense for rewiring, and so imply it.
fn of_rewiring() -> impl Iterator<Item = &'static str> {
    let options = Flags::<RewireOptions, InSteps>::ids_unknown_to::<SampleOptions>();
    options.chain(["directed", "bipartite", "max_k"])
}

#[derive(clap::Args)]
#[command(group = ArgGroup::new("of_rewiring").args(of_rewiring()).arg("rewire").multiple(true)
    .conflicts_with_all(SampleFlags::ids_unknown_to::<RewireOptions>())
    .conflicts_with_all(["start_graph", "histogram", "column", "list"]))]
#[command(mut_arg("method", |method| method.value_name("switching|chain|trades")
    .hide_possible_values(true).help(
    "The moves to follow: plain swaps, those of a default run, or trades; for the last two, a \
     length of 10 is a default run [default: switching]")))]
#[command(mut_arg("k", |k| k.help("The first k to try [default: 2]")))]
#[command(arg = Arg::new("swaps_per_edge").long("swaps-per-edge").hide(true).value_parser(|_: &str| {
    Err::<f64, _>("the length is what `converge` finds; limit it with --max-swaps-per-edge")
}))]
#[command(after_help = "The default metrics are average_path_mean, triangles, assortativity and \
    core_size. Not converging is a result: it gives a warning, and exit status 0.")]
pub struct Args {
    #[command(flatten)]
    sampling: SampleFlags,
    /// FILE is a graph: start one chain there, and not at a dense core
    #[arg(long, conflicts_with_all = ["histogram", "column", "list"])]
    start_graph: bool,
    /// FILE is a graph to be rewired: raise k until the metrics stop moving (implied by the
    /// options of rewiring)
    #[arg(long, default_value_ifs = of_rewiring().map(|name| (name, IsPresent, "true")))]
    rewire: bool,
    #[command(flatten)]
    rules: RewireRules<InSteps>,
    #[command(flatten)]
    analysis: AnalysisArgs<InSteps>,
    #[command(flatten)]
    input: DegreeInput,
}

fn describe(Findings { report, .. }: &Findings, method: Option<&str>) -> String {
    if report.get("single_graph") == Some(&Value::Flag(true)) {
        return "converged: these degrees have a single graph\n".into();
    }
    let shown = |name| text::number(report.real(name).unwrap_or(f64::NAN), 3);
    let (needed, length) = (shown("swaps_per_edge"), shown("run_length"));
    let in_tenths = matches!(method, Some("chain" | "trades"));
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
    format!("{paths}{verdict}\n")
}

pub fn run(args: &Args) -> Outcome {
    let (rewiring, threads) = (args.rules.options()?, args.analysis.run.threads);
    let destinations = args.analysis.open(&args.input.paths())?;
    let (options, method) = (args.analysis.options()?, args.sampling.value("method"));
    let seed = || progress::seed_or_announce(args.analysis.run.seed);
    if args.rewire {
        let graph = args.rules.read(&args.input.graph, &args.input.file, false)?.graph;
        let rewiring = rewiring.seed(seed()?).threads(threads);
        let findings = find_k(graph, &rewiring, &options, &mut progress::control())?;
        return destinations.deliver_findings(
            &findings,
            &describe(&findings, method),
            plot::plateaus,
        );
    }
    let (sequence, labels, start) = if args.start_graph {
        let describe = |graph: &Graph| rewiring.reading(graph, false);
        let file = args.input.graph.read(&args.input.file, Reading::Undirected, describe)?;
        (DegreeSequence::from_vec(file.graph.degrees()?)?, file.labels, Ok(file.graph))
    } else {
        let file = args.input.read()?;
        (file.sequence, file.labels, Err(file.reading))
    };
    let sampling = args.sampling.options()?.seed(seed()?).threads(threads);
    let control = &mut progress::control();
    let findings = match start {
        Ok(start) => converge_from(sequence, &start, &sampling, &options, control),
        Err(reading) => converge(sequence, &sampling, &options, control).map(|mut findings| {
            findings.report.set_reading(&reading);
            findings
        }),
    }
    .map_err(labelled(labels.as_ref()))?;
    destinations.deliver_findings(&findings, &describe(&findings, method), plot::traces)
}
