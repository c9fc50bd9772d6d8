//! `degseq sample`.

use clap::ArgGroup;
use degseq::io::{DegreeFile, GraphView};
use degseq::{RewireOptions, Rewirer, SampleOptions, Sampler};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs};
use crate::failure::{Failure, Outcome, labelled};
use crate::input::DegreeInput;
use crate::options::Flags;
use crate::two_sided::TwoSidedInput;
use crate::{progress, rewire};

type SampleFlags = Flags<SampleOptions>;

/// Directed and bipartite degrees go to a rewirer, which never keeps them connected.
fn of_undirected() -> ArgGroup {
    let ids = SampleFlags::ids_unknown_to::<RewireOptions>().filter(|&id| id != "connected");
    ArgGroup::new("of_undirected").args(ids).multiple(true).conflicts_with("kind")
}

#[derive(clap::Args)]
#[command(group = of_undirected())]
pub struct Args {
    #[command(flatten)]
    flags: SampleFlags,
    #[command(flatten)]
    ensemble: EnsembleArgs,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: DegreeInput,
    #[command(flatten)]
    two_sided: TwoSidedInput,
}

fn run_two_sided(args: &Args) -> Outcome {
    if matches!(args.flags.value("method"), Some("exact" | "sequential")) {
        let message = "directed and bipartite graphs are sampled by the chain only: switching, trades or chain";
        return Err(Failure::Usage(message.into()));
    }
    let mut inputs = args.input.paths();
    inputs.extend(args.two_sided.second_file.as_deref());
    let mut writer = args.output.open(&inputs, args.ensemble.count)?;
    let (degrees, file) = args.two_sided.read(&args.input)?;
    if args.flags.value("connected").is_none() {
        progress::note("directed and bipartite samples need not be connected");
    }
    let options = args.flags.options_of::<RewireOptions>()?.threads(args.ensemble.threads);
    let mut rewirer = Rewirer::from_degrees_with(&degrees, &options, &mut progress::control())?;
    rewirer.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let mut view = GraphView::new(rewirer.graph());
    (view.labels, writer.matrix) = (file.labels.as_ref(), file.matrix);
    writer.check(view)?;
    rewire::write_ensemble(&rewirer, view, Some(&file.reading), &args.ensemble, writer)
}

pub fn run(args: &Args) -> Outcome {
    if args.two_sided.is_used() {
        return run_two_sided(args);
    }
    let indices = args.ensemble.indices()?;
    let mut writer = args.output.open(&args.input.paths(), args.ensemble.count)?;
    let DegreeFile { sequence, labels, matrix, reading, .. } = args.input.read()?;
    writer.matrix = matrix;
    let options = args.flags.options()?.threads(args.ensemble.threads);
    let mut sampler = Sampler::new(sequence, &options).map_err(labelled(labels.as_ref()))?;
    sampler.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    let outcome = sampler.for_each(indices, &mut progress::control(), |index, mut sample| {
        sample.report.set_reading(&reading);
        let mut view = GraphView::new(&sample.graph);
        view.labels = labels.as_ref();
        writer.write(index, view, &sample.report)
    });
    writer.finish(outcome)
}
