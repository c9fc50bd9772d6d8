//! `degseq pairs`.

use std::path::PathBuf;

use degseq::{Pairs, pairs};

use crate::failure::Outcome;
use crate::findings::{RunArgs, null_note};
use crate::input::GraphInput;
use crate::results::{ResultArgs, Results};
use crate::rewire::RewireRules;
use crate::text::Sheet;
use crate::{names, progress};

#[derive(clap::Args)]
#[command(after_help = "For shared neighbours, a small p_upper means co-occurrence and a small \
    p_lower mutual exclusivity. The pairs with z above 0 and a small p_fdr are the backbone of the \
    projection.")]
pub struct Args {
    /// The graph; `-` is standard input
    file: PathBuf,
    /// The number of rewired copies
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    null: u64,
    /// The pairs to list
    #[arg(long, default_value = "auto", value_parser = names::of::<Pairs>())]
    table: Pairs,
    #[command(flatten)]
    rules: RewireRules,
    #[command(flatten)]
    run: RunArgs,
    #[command(flatten)]
    results: ResultArgs,
    #[command(flatten)]
    input: GraphInput,
}

pub fn run(args: &Args) -> Outcome {
    let rewiring = args.rules.options()?.threads(args.run.threads);
    let destinations = args.results.open(&args.input.paths(&args.file), None)?;
    let file = args.rules.read(&args.input, &args.file, false)?;
    let rewiring = rewiring.seed(progress::seed_or_announce(args.run.seed)?);
    let found = pairs(file.graph, &rewiring, args.null, args.table, &mut progress::control())?;
    let sheet = Sheet { table: &found.summary, labels: file.labels.as_ref() };
    let results = Results {
        report: &found.report,
        tables: &[("summary", sheet)],
        main: Some(sheet),
        text: &null_note(&found.report),
    };
    destinations.deliver(&results, || Ok(String::new()))
}
