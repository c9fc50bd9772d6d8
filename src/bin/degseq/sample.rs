//! `degseq sample`.

use clap::ValueEnum;
use degseq::io::GraphView;
use degseq::{Heuristic, Method, SampleOptions, Sampler, StartGraph};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs};
use crate::failure::Outcome;
use crate::input::{DegreeInput, with_label};
use crate::progress;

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
    /// The swaps that survive in a run of the chain, for each edge; 0 gives the start graph
    #[arg(long, default_value_t = 10.0, value_name = "X", allow_negative_numbers = true)]
    swaps_per_edge: f64,
    /// How the chain keeps its graph connected
    #[arg(long, default_value = "tuned")]
    heuristic: HeuristicName,
    /// Where the chain starts
    #[arg(long, default_value = "lowest")]
    start: StartName,
    /// The most attempts of an exact method, for each sample [default: from the degrees]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    max_attempts: Option<u64>,
    #[command(flatten)]
    ensemble: EnsembleArgs,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: DegreeInput,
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
        SampleOptions::default()
            .method(method)
            .connected(!self.allow_disconnected)
            .swaps_per_edge(self.swaps_per_edge)
            .heuristic(heuristic)
            .start(start)
            .max_attempts(self.max_attempts.unwrap_or(0))
            .threads(self.ensemble.threads)
    }
}

pub fn run(args: &Args) -> Outcome {
    let indices = args.ensemble.indices()?;
    let mut writer = args.output.open(&args.input.file, args.ensemble.count)?;
    let (sequence, labels) = args.input.read()?;
    let mut sampler =
        Sampler::new(sequence, &args.options()).map_err(with_label(labels.as_ref()))?;
    sampler.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let outcome = sampler.for_each(indices, &mut progress::control(), |index, sample| {
        let mut view = GraphView::new(&sample.graph);
        view.labels = labels.as_ref();
        writer.write(index, view, &sample.report)
    });
    writer.finish(outcome)
}
