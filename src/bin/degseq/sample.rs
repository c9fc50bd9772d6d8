//! `degseq sample`.

use std::sync::Arc;

use clap::ValueEnum;
use degseq::io::GraphView;
use degseq::{Heuristic, Method, RewireOptions, SampleOptions, Sampler, StartGraph};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs};
use crate::failure::{Failure, Outcome, labelled};
use crate::input::DegreeInput;
use crate::two_sided::TwoSidedInput;
use crate::{progress, rewire};

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    /// Exact where that is cheap, otherwise the chain
    Auto,
    /// The edge-switching Markov chain
    Switching,
    /// Exactly uniform, or a refusal
    Exact,
    /// Importance sampling: each sample comes with a weight; needs --allow-disconnected
    Sequential,
}

#[derive(Clone, Copy, ValueEnum)]
enum HeuristicName {
    /// Isolation tests and windows, tuned and then frozen; the fastest
    Tuned,
    /// A connectivity test after every swap
    Naive,
    /// Window T + 1 or T / 2 (approximate)
    Gkantsidis,
    /// Window scaled by fixed factors (approximate)
    Geometric,
    /// Window found by trial (approximate, very slow)
    Optimal,
    /// One long run; the isolation width doubles until it ends connected
    Doubling,
}

#[derive(Clone, Copy, ValueEnum)]
enum StartName {
    /// Havel-Hakimi from the lowest degree: a sparse core
    #[value(alias = "sparse-core")]
    Lowest,
    /// Havel-Hakimi from the highest degree: a dense core
    #[value(alias = "dense-core")]
    Highest,
    /// Havel-Hakimi from a random vertex
    Random,
}

#[derive(clap::Args)]
pub struct Args {
    /// Sample all simple graphs, not only the connected ones
    #[arg(long)]
    allow_disconnected: bool,
    /// How to sample
    #[arg(long, default_value = "auto")]
    method: MethodName,
    /// The swaps that survive in a run of the chain, for each edge; 0 gives the start graph. With
    /// --directed or --bipartite, X counts trials instead, as in `rewire` [default: 10 survive]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    swaps_per_edge: Option<f64>,
    /// How the chain keeps its graph connected
    #[arg(long, default_value = "tuned", conflicts_with = "kind")]
    heuristic: HeuristicName,
    /// Where the chain starts
    #[arg(long, default_value = "lowest", conflicts_with = "kind")]
    start: StartName,
    /// The most attempts of an exact method, for each sample [default: from the degrees]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    #[arg(conflicts_with = "kind")]
    max_attempts: Option<u64>,
    #[command(flatten)]
    ensemble: EnsembleArgs,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: DegreeInput,
    #[command(flatten)]
    two_sided: TwoSidedInput,
}

impl Args {
    fn options(&self) -> SampleOptions {
        let method = match self.method {
            MethodName::Auto => Method::Auto,
            MethodName::Switching => Method::Switching,
            MethodName::Exact => Method::Exact,
            MethodName::Sequential => Method::Sequential,
        };
        let heuristic = match self.heuristic {
            HeuristicName::Tuned => Heuristic::Tuned,
            HeuristicName::Naive => Heuristic::Naive,
            HeuristicName::Gkantsidis => Heuristic::Gkantsidis,
            HeuristicName::Geometric => Heuristic::Geometric,
            HeuristicName::Optimal => Heuristic::Optimal,
            HeuristicName::Doubling => Heuristic::Doubling,
        };
        let start = match self.start {
            StartName::Lowest => StartGraph::Lowest,
            StartName::Highest => StartGraph::Highest,
            StartName::Random => StartGraph::Random,
        };
        let options = SampleOptions::default()
            .method(method)
            .connected(!self.allow_disconnected)
            .heuristic(heuristic)
            .start(start)
            .max_attempts(self.max_attempts.unwrap_or(0))
            .threads(self.ensemble.threads);
        self.swaps_per_edge.into_iter().fold(options, SampleOptions::swaps_per_edge)
    }
}

fn run_two_sided(args: &Args) -> Outcome {
    if matches!(args.method, MethodName::Exact | MethodName::Sequential) {
        let message = "directed and bipartite graphs are sampled by the switching method only";
        return Err(Failure::Usage(message.into()));
    }
    if let Some(second) = &args.two_sided.second_file {
        args.output.check_spares(second)?;
    }
    let writer = args.output.open(&args.input.file, args.ensemble.count)?;
    let (degrees, labels) = args.two_sided.read(&args.input)?;
    if !args.allow_disconnected {
        progress::note("directed and bipartite samples need not be connected");
    }
    let start = Arc::new(degrees.realize(&mut progress::control())?);
    let options = RewireOptions::default();
    let options = args.swaps_per_edge.into_iter().fold(options, RewireOptions::swaps_per_edge);
    let mut view = GraphView::new(&start);
    view.labels = labels.as_ref();
    view.check(args.output.format())?;
    rewire::write_ensemble(&start, view, options, &args.ensemble, writer)
}

pub fn run(args: &Args) -> Outcome {
    if args.two_sided.is_used() {
        return run_two_sided(args);
    }
    let indices = args.ensemble.indices()?;
    let mut writer = args.output.open(&args.input.file, args.ensemble.count)?;
    let (sequence, labels) = args.input.read()?;
    let mut sampler = Sampler::new(sequence, &args.options()).map_err(labelled(labels.as_ref()))?;
    sampler.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let outcome = sampler.for_each(indices, &mut progress::control(), |index, sample| {
        let mut view = GraphView::new(&sample.graph);
        view.labels = labels.as_ref();
        writer.write(index, view, &sample.report)
    });
    writer.finish(outcome)
}
