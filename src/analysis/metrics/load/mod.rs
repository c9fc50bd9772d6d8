//! Link load: the shortest paths through each edge, over n², ties sharing equally.
//!
//! A search from each source counts the shortest paths, and a pass back shares them out. Where
//! distances are short, 16 searches go together; otherwise one at a time.
//!
//! **Cost:** O(m) for each source.

mod batch;
mod shares;
mod single;

use std::ops::ControlFlow;

use batch::{Batch, LANES};
use single::Single;

use super::ranked::Ranked;
use super::subject::Subject;
use crate::analysis::moments::Moments;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Value;
use crate::base::{memory, parallel};

pub(super) fn link_load(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let (graph, sources) = (subject.ranked(control)?, subject.sources(control)?);
    // Sources are summed in the same blocks whatever the number of threads.
    let blocks = sources.len().div_ceil(LANES) as u64;
    let slots = graph.forward.targets().len();
    let job = |(batch, single): &mut (Batch, Option<Single>), block: u64, control: &mut Control| {
        let control = &mut control.part("link load", block, blocks);
        let rest = &sources[block as usize * LANES..];
        let sources = &rest[..rest.len().min(LANES)];
        let mut loads = memory::filled_watched(slots, 0.0, control)?;
        if !batch.add_loads(graph, sources, &mut loads, control)? {
            let single = match single {
                Some(single) => single,
                None => single.insert(Single::new(graph, control)?),
            };
            for &source in sources {
                single.explore(graph, source, control)?;
                single.share_out(graph.is_directed(), &mut loads, control)?;
            }
        }
        Ok(ControlFlow::Continue(loads))
    };
    let mut totals = Vec::new();
    parallel::ordered(blocks, subject.threads, control, job, |block, loads| {
        match block {
            0 => totals = loads,
            _ => totals.iter_mut().zip(loads).for_each(|(total, load)| *total += load),
        }
        Ok(())
    })?;
    let pairs = graph.vertex_count() as f64 * sources.len() as f64;
    let loads = by_edge(graph, &totals, control)?;
    Ok(Moments::of(loads.iter().map(|load| load / pairs)).summary().map(Value::Real).into())
}

/// Sums each edge's slots in the neighbour lists, which are in the order of the edges.
fn by_edge(graph: &Ranked, by_slot: &[f64], control: &mut Control) -> Result<Vec<f64>> {
    let mut next_slot = memory::copied_watched(graph.forward.offsets(), control)?;
    let mut loads = memory::filled_watched(graph.edges.len(), 0.0, control)?;
    let listed_ends = if graph.is_directed() { 1 } else { 2 };
    for (index, edge) in graph.edges.iter().enumerate() {
        control.tick(index)?;
        for &end in &edge[..listed_ends] {
            loads[index] += by_slot[next_slot[end as usize] as usize];
            next_slot[end as usize] += 1;
        }
    }
    Ok(loads)
}
