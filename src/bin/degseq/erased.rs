//! `degseq erased`.

use degseq::erased_configuration;
use degseq::io::{DegreeFile, GraphView};

use crate::ensemble::GraphOutputArgs;
use crate::failure::Outcome;
use crate::input::DegreeInput;
use crate::progress;

#[derive(clap::Args)]
pub struct Args {
    /// The seed [default: from the operating system, and printed]
    #[arg(long)]
    seed: Option<u64>,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: DegreeInput,
}

pub fn run(args: &Args) -> Outcome {
    let mut writer = args.output.open(&args.input.paths(), 1)?;
    let DegreeFile { sequence, labels, reading, .. } = args.input.read()?;
    let mut sample = erased_configuration(
        &sequence,
        progress::seed_or_announce(args.seed)?,
        &mut progress::control(),
    )?;
    let [vertices, edges, degrees] = ["lost_vertices", "lost_edges", "changed_degrees"]
        .map(|name| sample.report.count(name).unwrap_or(0));
    progress::note(&format!(
        "lost {vertices} of {} vertices and {edges} of {} edges; {degrees} degrees changed",
        sequence.vertex_count(),
        sequence.edge_count()
    ));
    sample.report.set_reading(&reading);
    let mut view = GraphView::new(&sample.graph);
    view.labels = labels.as_ref();
    let outcome = writer.write(0, view, &sample.report);
    writer.finish(outcome)
}
