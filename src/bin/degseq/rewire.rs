//! `degseq rewire`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use degseq::io::{GraphFile, GraphView, Reading};
use degseq::{Keep, Named, RewireOptions, Rewirer};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs, GraphWriter};
use crate::failure::{Failure, Outcome};
use crate::input::GraphInput;
use crate::options::{Flags, Part, Whole};
use crate::progress;

/// Which graphs count as rewirings, and how to move between them.
#[derive(clap::Args)]
#[command(mut_arg("by_sign", |by_sign| by_sign.requires("edge_types")))]
pub struct RewireRules<P: Part = Whole> {
    /// Each edge leads from its first vertex to its second; out- and in-degrees are kept
    #[arg(long)]
    directed: bool,
    /// First and second vertices are on different sides, and stay there
    #[arg(long, conflicts_with = "directed")]
    bipartite: bool,
    #[command(flatten)]
    pub flags: Flags<RewireOptions, P>,
}

impl<P: Part> RewireRules<P> {
    fn reading(&self) -> Reading {
        match (self.directed, self.bipartite) {
            (true, _) => Reading::Directed,
            (_, true) => Reading::Bipartite,
            _ => Reading::Undirected,
        }
    }

    fn keeps(&self, keep: Keep) -> bool {
        let mut names = self.flags.value("keep").unwrap_or_default().split(',');
        names.any(|name| Keep::from_name(name).is_ok_and(|kept| kept == keep))
    }

    pub fn options(&self) -> Outcome<RewireOptions> {
        if self.keeps(Keep::ProjectionDegrees) && !self.bipartite {
            return Err(Failure::Usage("--keep projection-degrees needs --bipartite".into()));
        }
        self.flags.options()
    }

    /// Reads the graph to be rewired, and says how many types of edge it has if they are kept.
    /// Its columns `are_carried` into samples, but not used in a study.
    pub fn read(&self, input: &GraphInput, path: &Path, are_carried: bool) -> Outcome<GraphFile> {
        let options = self.options()?;
        let file = input.read(path, self.reading(), |graph| options.reading(graph, are_carried))?;
        if let Some(column) = self.flags.value("edge_types") {
            let types = file.columns.types(column, self.flags.value("by_sign").is_some())?;
            let count = types.iter().max().map_or(0, |last| last + 1);
            progress::note(&format!("types of edge: {count}"));
        }
        Ok(file)
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Row I of the output continues row I of the input, and carries its further \
    columns. An edge that survives keeps its row; the other rows are dealt at random to the new \
    edges, with --directed or --bipartite to those of the same first vertex."
)]
pub struct Args {
    /// The graph: an edge list with any labels and further columns, or another format; `-` is
    /// standard input
    file: PathBuf,
    #[command(flatten)]
    rules: RewireRules,
    #[command(flatten)]
    ensemble: EnsembleArgs,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: GraphInput,
}

/// Writes the samples of `rewirer`, each with the labels and columns of `view`. `reading` is for a
/// rewirer that was made from degrees.
pub fn write_ensemble(
    rewirer: &Rewirer,
    view: GraphView,
    reading: Option<&str>,
    ensemble: &EnsembleArgs,
    mut writer: GraphWriter,
) -> Outcome {
    let indices = ensemble.indices()?;
    let first = indices.start;
    let outcome = rewirer.for_each(indices, &mut progress::control(), |index, mut sample| {
        reading.inspect(|line| sample.report.set_reading(line));
        if index == first && sample.report.get("reaches_all") == Some(&false.into()) {
            let part = sample.report.text("uniform_on").unwrap_or_default();
            progress::note(&format!("samples are uniform on {part}; compare with a larger k"));
        }
        let mut view = view;
        view.graph = &sample.graph;
        writer.write(index, view, &sample.report)
    });
    writer.finish(outcome)
}

pub fn run(args: &Args) -> Outcome {
    let options = args.rules.options()?;
    let mut writer = args.output.open(&args.input.paths(&args.file), args.ensemble.count)?;
    let file = args.rules.read(&args.input, &args.file, true)?;
    if args.rules.keeps(Keep::Connected) && !file.graph.is_connected()? {
        return Err(Failure::Input(format!(
            "{}: the graph is not connected, so it cannot be kept so; use --keep component-sizes",
            args.file.display()
        )));
    }
    if args.rules.flags.value("shuffle_weights").is_some() && file.columns.names().is_empty() {
        progress::warn("the edges have no weights or other columns for --shuffle-weights to deal");
    }
    writer.report_extras = vec![
        ("dropped_loops", file.dropped_loops as u64),
        ("dropped_repeats", file.dropped_repeats as u64),
    ];
    let graph = Arc::new(file.graph);
    let mut view = GraphView::new(&graph);
    (view.labels, view.columns) = (file.labels.as_ref(), Some(&file.columns));
    writer.matrix = file.matrix;
    writer.check(view)?;
    let options = options.threads(args.ensemble.threads);
    let mut rewirer = Rewirer::new_with(Arc::clone(&graph), &options, &mut progress::control())?;
    rewirer.set_seed(progress::seed_or_announce(args.ensemble.seed)?);
    write_ensemble(&rewirer, view, None, &args.ensemble, writer)
}
