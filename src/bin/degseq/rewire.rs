//! `degseq rewire`.

use std::path::PathBuf;
use std::sync::Arc;

use degseq::io::{GraphFile, GraphView, Reading};
use degseq::{Keep, Method, RewireOptions, Rewirer};

use crate::ensemble::{EnsembleArgs, GraphOutputArgs, GraphWriter};
use crate::failure::{Failure, Outcome};
use crate::input::GraphInput;
use crate::{names, progress};

/// Which graphs count as rewirings, and how to move between them.
#[derive(clap::Args)]
pub struct RewireRules {
    /// Each edge leads from its first vertex to its second; out- and in-degrees are kept
    #[arg(long)]
    directed: bool,
    /// First and second vertices are on different sides, and stay there
    #[arg(long, conflicts_with = "directed")]
    bipartite: bool,
    /// Keep this too; repeat the option, or list several with commas
    #[arg(long, value_name = "WHAT", value_delimiter = ',', value_parser = names::of::<Keep>())]
    keep: Vec<Keep>,
    /// Each vertex keeps its degrees in each type of edge, the values of this column: a name, or a
    /// number from 3
    #[arg(long, value_name = "NAME")]
    type_column: Option<String>,
    /// The types are the signs of that column's numbers
    #[arg(long, requires = "type_column")]
    by_sign: bool,
    /// The edges switched in a trial; more reach further under --keep [default: 2, and with
    /// --directed also reversals of triangles]
    #[arg(short, value_parser = clap::value_parser!(u32).range(2..))]
    k: Option<u32>,
    /// Which moves to make; any but auto and switching keeps only degrees and connectivity
    #[arg(long, value_parser = names::of::<Method>(), hide_possible_values = true)]
    #[arg(value_name = "auto|switching|trades|chain|exact")]
    pub method: Option<Method>,
    /// The trials of plain swaps for each edge, accepted or not; with --method trades or chain,
    /// tenths of the default run [default: as long as the forecast or the pilot asks for]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    swaps_per_edge: Option<f64>,
}

impl RewireRules {
    pub fn reading(&self) -> Reading {
        match (self.directed, self.bipartite) {
            (true, _) => Reading::Directed,
            (_, true) => Reading::Bipartite,
            _ => Reading::Undirected,
        }
    }

    pub fn options(&self) -> Outcome<RewireOptions> {
        if self.keep.contains(&Keep::ProjectionDegrees) && !self.bipartite {
            return Err(Failure::Usage("--keep projection-degrees needs --bipartite".into()));
        }
        let options = self.keep.iter().copied().fold(RewireOptions::default(), RewireOptions::keep);
        let options = options.method(self.method.unwrap_or_default());
        let options = self.k.into_iter().fold(options, |options, k| options.k(k as usize));
        Ok(self.swaps_per_edge.into_iter().fold(options, RewireOptions::swaps_per_edge))
    }

    /// Adds the types that the file gives its edges, if they are to be kept.
    pub fn with_types(&self, options: RewireOptions, file: &GraphFile) -> Outcome<RewireOptions> {
        let Some(column) = &self.type_column else { return Ok(options) };
        let types = file.columns.types(column, self.by_sign)?;
        let count = types.iter().max().map_or(0, |last| last + 1);
        progress::note(&format!("types of edge: {count}"));
        Ok(options.edge_types(types))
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
    /// Deal the rows' further columns at random over all edges, those that survive too
    #[arg(long)]
    shuffle_weights: bool,
    #[command(flatten)]
    ensemble: EnsembleArgs,
    #[command(flatten)]
    output: GraphOutputArgs,
    #[command(flatten)]
    input: GraphInput,
}

/// Writes the samples of `rewirer`, each with the labels and columns of `view`.
pub fn write_ensemble(
    rewirer: &Rewirer,
    view: GraphView,
    ensemble: &EnsembleArgs,
    mut writer: GraphWriter,
) -> Outcome {
    let indices = ensemble.indices()?;
    let first = indices.start;
    let outcome = rewirer.for_each(indices, &mut progress::control(), |index, sample| {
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
    let mut writer = args.output.open(&args.file, args.ensemble.count)?;
    let file = args.input.read(&args.file, args.rules.reading())?;
    if args.rules.keep.contains(&Keep::Connected) && !file.graph.is_connected()? {
        return Err(Failure::Input(format!(
            "{}: the graph is not connected, so it cannot be kept so; use --keep component-sizes",
            args.file.display()
        )));
    }
    if args.shuffle_weights && file.columns.names().is_empty() {
        progress::warn("the edges have no weights or other columns for --shuffle-weights to deal");
    }
    let options = args.rules.with_types(options, &file)?.shuffle_weights(args.shuffle_weights);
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
    write_ensemble(&rewirer, view, &args.ensemble, writer)
}
