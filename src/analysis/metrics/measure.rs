//! The chosen metrics of one graph.

use super::measurer::{Measurer, THOROUGH};
use crate::analysis::options::AnalysisOptions;
use crate::api::RewireOptions;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::random_seed;
use crate::graph::Graph;

/// The metrics of a graph, as fields of a report; `docs/metrics.md` defines them. One that is
/// undefined is NaN.
///
/// On a large graph, paths are followed from a sample of the vertices. The report then has
/// `paths_exact` false, the guarantee `approximate`, and a warning on what that means.
///
/// # Errors
/// A name that is unknown or does not fit the kind of graph; an error of an observable; lack of
/// memory; cancellation.
///
/// ```
/// use degseq::{AnalysisOptions, Control, Graph, GraphKind, measure};
///
/// let paw = Graph::new(GraphKind::Undirected, 4, vec![[0, 1], [1, 2], [2, 0], [2, 3]])?;
/// let report = measure(&paw, &AnalysisOptions::default(), &mut Control::default())?;
/// assert_eq!(report.count("triangles"), Some(1));
/// assert_eq!(report.real("eccentricity_max"), Some(2.0));
/// # Ok::<(), degseq::Error>(())
/// ```
pub fn measure(graph: &Graph, options: &AnalysisOptions, control: &mut Control) -> Result<Report> {
    control.report("measuring", 0.0)?;
    let seed = options.seed.map_or_else(random_seed, Ok)?;
    let measurer = Measurer::new(graph, options, &THOROUGH, seed)?;
    let guarantee = if measurer.is_sampled() { Guarantee::Approximate } else { Guarantee::Exact };
    let mut report = Report::new("metrics", guarantee);
    // An exact result owes nothing to chance, so a seed from the system would only make it vary.
    report.set("seed", if measurer.is_sampled() { seed } else { options.seed.unwrap_or(0) });
    measurer.describe(graph, &RewireOptions::default(), &mut report);
    report.set_distinct(measurer.fields(graph, options.threads, control)?);
    if measurer.is_sampled() {
        measurer.warn_of_sampling(&mut report);
    }
    Ok(report)
}
