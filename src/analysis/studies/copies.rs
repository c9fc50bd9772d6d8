//! The rewired copies of a null model, and what their reports add up to.

use std::ops::ControlFlow;
use std::sync::Arc;

use crate::api::{RewireOptions, Rewirer};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::parallel;
use crate::base::report::{Guarantee, Report};
use crate::graph::Graph;

/// Fields that are the same in the report of every copy.
const SHARED_FIELDS: [&str; 8] = [
    "k",
    "keep",
    "reaches_all",
    "uniform_on",
    "moves",
    "sweep_schedule",
    "forecast_remembered",
    "unmoved_edges",
];

pub(super) struct Copies {
    pub(super) rewirer: Rewirer,
    count: u64,
}

#[derive(Default)]
struct Totals {
    first: Option<Report>,
    /// The first warning of each kind, and the copies that had one.
    warnings: Vec<(Message, u64)>,
    warned: u64,
    accepted: f64,
}

impl Copies {
    pub(super) fn new(
        graph: Arc<Graph>,
        rewiring: &RewireOptions,
        count: u64,
        control: &mut Control,
    ) -> Result<Self> {
        if count == 0 {
            let message = Message::new("no_copies", "a null model needs at least one copy");
            return Err(Error::invalid(message));
        }
        control.report("measuring", 0.0)?;
        Ok(Self { rewirer: Rewirer::new_with(graph, rewiring, control)?, count })
    }

    /// Measures the copies in parallel, and hands the results to `sink` in order.
    pub(super) fn measure<T: Send>(
        &self,
        method: &'static str,
        control: &mut Control,
        measure: impl Fn(&Graph, &mut Control) -> Result<T> + Sync,
        mut sink: impl FnMut(u64, T) -> Result<()>,
    ) -> Result<Report> {
        let threads = self.rewirer.options().threads;
        let job = |(): &mut (), index, control: &mut Control| {
            let control = &mut control.part("null model", index, self.count);
            let (copy, accepted) = self.rewirer.draw(index, threads, control)?;
            Ok(ControlFlow::Continue((measure(&copy.graph, control)?, copy.report, accepted)))
        };
        let mut totals = Totals::default();
        parallel::ordered(
            self.count,
            threads,
            control,
            job,
            |index, (result, report, accepted)| {
                totals.add(report, accepted);
                sink(index, result)
            },
        )?;
        self.report(method, totals)
    }

    fn report(&self, method: &'static str, totals: Totals) -> Result<Report> {
        let first = totals.first.ok_or(Error::Internal("no copy was drawn".into()))?;
        let (graph, accepted) = (self.rewirer.graph(), totals.accepted / self.count as f64);
        let mut report = Report::new(method, first.guarantee());
        report.set("seed", self.rewirer.seed());
        report.set("vertices", graph.vertex_count());
        report.set("edges", graph.edge_count());
        report.set("copies", self.count);
        for name in SHARED_FIELDS {
            first.get(name).into_iter().for_each(|value| report.set(name, value.clone()));
        }
        let options = self.rewirer.options();
        options.describe(&mut report);
        options.state_reading(graph, false, &mut report);
        report.set("accepted_per_edge", accepted / graph.edge_count().max(1) as f64);
        report.set("copies_warned", totals.warned);
        for (warning, warned) in totals.warnings {
            let opening = Message::new("", "{warned} of the {copies} copies came with a warning: ");
            report.warn(warning.after(opening.count("warned", warned).count("copies", self.count)));
        }
        // Unless the user chose the length, the rewirer alone can judge it.
        if !options.swaps_per_edge.is_some_and(|length| length > 0.0 || !options.shuffle_weights) {
            return Ok(report);
        }
        if first.guarantee() == Guarantee::Approximate {
            let sentence = "no trials were made, so the copies are the input itself";
            report.warn(Message::new("no_trials", sentence));
        } else if totals.warned == 0 && accepted < self.rewirer.movable_edges() as f64 {
            let sentence =
                "the copies had under one switch an edge, so they are close to the input";
            report.warn(Message::new("few_switches", sentence));
        }
        Ok(report)
    }
}

impl Totals {
    fn add(&mut self, report: Report, accepted: u64) {
        self.accepted += accepted as f64;
        self.warned += u64::from(!report.warnings().is_empty());
        for warning in report.warnings() {
            match self.warnings.iter_mut().find(|(known, _)| known.kind() == warning.kind()) {
                Some((_, count)) => *count += 1,
                None => self.warnings.push((warning.clone(), 1)),
            }
        }
        self.first.get_or_insert(report);
    }
}
