//! `degseq check`.

use degseq::io::DegreeFile;

use crate::failure::{Outcome, labelled};
use crate::input::DegreeInput;
use crate::output::write_whole;
use crate::two_sided::TwoSidedInput;

#[derive(clap::Args)]
pub struct Args {
    /// Ask only for a simple graph, not a connected one
    #[arg(long)]
    allow_disconnected: bool,
    #[command(flatten)]
    input: DegreeInput,
    #[command(flatten)]
    two_sided: TwoSidedInput,
}

pub fn run(args: &Args) -> Outcome {
    if args.two_sided.is_used() {
        let (degrees, _) = args.two_sided.read(&args.input)?;
        let (vertices, edges) = (degrees.vertex_count(), degrees.edge_count());
        let line = format!("realizable, connected or not: {vertices} vertices, {edges} edges\n");
        return write_whole(None, line.as_bytes());
    }
    let DegreeFile { sequence, labels, .. } = args.input.read()?;
    sequence
        .check(!args.allow_disconnected)
        .map_err(|cause| labelled(labels.as_ref())(cause.into()))?;
    let verdict = if sequence.check_connectable().is_ok() {
        "graphical and connectable"
    } else {
        "graphical, not connectable"
    };
    let lowest = sequence.classes().last().map_or(0, |class| class.degree);
    let (vertices, edges, highest) =
        (sequence.vertex_count(), sequence.edge_count(), sequence.max_degree());
    let line =
        format!("{verdict}: {vertices} vertices, {edges} edges, degrees {lowest} to {highest}\n");
    write_whole(None, line.as_bytes())
}
