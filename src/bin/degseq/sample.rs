//! `degseq sample`.

use degseq::io::{DegreeFile, GraphView};
use degseq::{Heuristic, Method, RewireOptions, Rewirer, SampleOptions, Sampler, StartGraph};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs};
use crate::failure::{Failure, Outcome, labelled};
use crate::input::DegreeInput;
use crate::two_sided::TwoSidedInput;
use crate::{names, progress, rewire};

#[derive(clap::Args)]
pub struct Args {
    /// Sample all simple graphs, not only the connected ones
    #[arg(long)]
    allow_disconnected: bool,
    /// How to sample
    #[arg(long, default_value = "auto")]
    #[arg(value_parser = names::of::<Method>())]
    method: Method,
    /// The plain swaps that survive in a run of the chain, for each edge; 0 gives the start graph. With
    /// --directed or --bipartite, X counts trials instead, as in `rewire`; with --method trades or
    /// chain, tenths of the default run [default: as long as the forecast asks for]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    swaps_per_edge: Option<f64>,
    /// How the chain keeps its graph connected
    #[arg(long, default_value = "tuned", conflicts_with = "kind")]
    #[arg(value_parser = names::of::<Heuristic>())]
    heuristic: Heuristic,
    /// Where the chain starts
    #[arg(long, default_value = "lowest", conflicts_with = "kind")]
    #[arg(value_parser = names::of::<StartGraph>())]
    start: StartGraph,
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
        let options = SampleOptions::default()
            .method(self.method)
            .connected(!self.allow_disconnected)
            .heuristic(self.heuristic)
            .start(self.start)
            .max_attempts(self.max_attempts.unwrap_or(0))
            .threads(self.ensemble.threads);
        self.swaps_per_edge.into_iter().fold(options, SampleOptions::swaps_per_edge)
    }
}

fn run_two_sided(args: &Args) -> Outcome {
    if matches!(args.method, Method::Exact | Method::Sequential) {
        let message = "directed and bipartite graphs are sampled by the chain only: switching, trades or chain";
        return Err(Failure::Usage(message.into()));
    }
    if let Some(second) = &args.two_sided.second_file {
        args.output.check_spares(second)?;
    }
    let mut writer = args.output.open(&args.input.file, args.ensemble.count)?;
    let (degrees, file) = args.two_sided.read(&args.input)?;
    if !args.allow_disconnected {
        progress::note("directed and bipartite samples need not be connected");
    }
    let options = RewireOptions::default().method(args.method).threads(args.ensemble.threads);
    let options = args.swaps_per_edge.into_iter().fold(options, RewireOptions::swaps_per_edge);
    let mut rewirer = Rewirer::from_degrees_with(&degrees, &options, &mut progress::control())?;
    rewirer.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let mut view = GraphView::new(rewirer.graph());
    (view.labels, writer.matrix) = (file.labels.as_ref(), file.matrix);
    writer.check(view)?;
    rewire::write_ensemble(&rewirer, view, &args.ensemble, writer)
}

pub fn run(args: &Args) -> Outcome {
    if args.two_sided.is_used() {
        return run_two_sided(args);
    }
    let indices = args.ensemble.indices()?;
    let mut writer = args.output.open(&args.input.file, args.ensemble.count)?;
    let DegreeFile { sequence, labels, matrix, .. } = args.input.read_whole()?;
    writer.matrix = matrix;
    let mut sampler = Sampler::new(sequence, &args.options()).map_err(labelled(labels.as_ref()))?;
    sampler.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let outcome = sampler.for_each(indices, &mut progress::control(), |index, sample| {
        let mut view = GraphView::new(&sample.graph);
        view.labels = labels.as_ref();
        writer.write(index, view, &sample.report)
    });
    writer.finish(outcome)
}
