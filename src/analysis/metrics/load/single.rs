//! The loads from one source, however deep the search goes.
//!
//! The search lists the edges that lie on shortest paths. A pass along the list counts paths, and a
//! pass back shares them out. No loop branches on the data.

use super::shares::{edge_share, path_share};
use crate::analysis::metrics::ranked::{Ranked, WorkCounter};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

const UNSEEN: u32 = u32::MAX;
/// Beyond this many shortest paths, as across a large grid, their logarithms are kept instead.
const MOST_PATHS: f64 = 1e280;
/// Steps between checks for cancellation.
const STRETCH: usize = 1 << 17;

/// An edge that leads one step further from the source.
#[derive(Clone, Copy, Default)]
struct Step {
    from: u32,
    to: u32,
    slot: u32,
}

#[derive(Clone, Copy, Default)]
struct Flow {
    /// The number of shortest paths from the source.
    paths: f64,
    /// What each of them carries to this vertex and beyond.
    onward: f64,
}

pub(super) struct Single {
    distances: Vec<u32>,
    flows: Vec<Flow>,
    /// Both lists have room for a write that is not kept.
    queue: Vec<u32>,
    steps: Vec<Step>,
    reached: usize,
    step_count: usize,
}

impl Single {
    pub(super) fn new(graph: &Ranked, control: &mut Control) -> Result<Self> {
        let n = graph.vertex_count();
        Ok(Self {
            distances: memory::filled_watched(n, UNSEEN, control)?,
            flows: memory::filled_watched(n, Flow::default(), control)?,
            queue: memory::filled_watched(n + 1, 0, control)?,
            steps: memory::filled_watched(graph.edges.len() + 1, Step::default(), control)?,
            reached: 0,
            step_count: 0,
        })
    }

    pub(super) fn explore(
        &mut self,
        graph: &Ranked,
        source: u32,
        control: &mut Control,
    ) -> Result<()> {
        let (distances, queue) = (&mut self.distances[..], &mut self.queue[..]);
        if self.reached > distances.len() / 8 {
            memory::refill(distances, UNSEEN, control)?;
            memory::refill(&mut self.flows, Flow::default(), control)?;
        } else {
            for &vertex in &queue[..self.reached] {
                (distances[vertex as usize], self.flows[vertex as usize]) =
                    (UNSEEN, Flow::default());
            }
        }
        let (offsets, targets) = (graph.forward.offsets(), graph.forward.targets());
        let (steps, mut counter) = (&mut self.steps[..], WorkCounter::default());
        (queue[0], distances[source as usize]) = (source, 0);
        let (mut head, mut tail, mut step_count) = (0, 1, 0);
        while head < tail {
            let from = queue[head];
            head += 1;
            let further = distances[from as usize] + 1;
            let slots = offsets[from as usize] as usize..offsets[from as usize + 1] as usize;
            counter.add(slots.len(), control)?;
            for (&to, slot) in targets[slots].iter().zip(offsets[from as usize]..) {
                let known = distances[to as usize];
                distances[to as usize] = known.min(further);
                queue[tail] = to;
                tail += usize::from(known == UNSEEN);
                steps[step_count] = Step { from, to, slot };
                step_count += usize::from(known >= further);
            }
        }
        (self.reached, self.step_count) = (tail, step_count);
        Ok(())
    }

    pub(super) fn share_out(
        &mut self,
        directed: bool,
        loads: &mut [f64],
        control: &mut Control,
    ) -> Result<()> {
        let (steps, flows) = (&self.steps[..self.step_count], &mut self.flows[..]);
        flows[self.queue[0] as usize].paths = 1.0;
        for stretch in steps.chunks(STRETCH) {
            control.check()?;
            for step in stretch {
                flows[step.to as usize].paths += flows[step.from as usize].paths;
            }
        }
        let mut too_many = false;
        for stretch in self.queue[..self.reached].chunks(STRETCH) {
            control.check()?;
            for &vertex in stretch {
                let (flow, distance) =
                    (&mut flows[vertex as usize], self.distances[vertex as usize]);
                too_many |= flow.paths > MOST_PATHS;
                flow.onward = 1.0 / (flow.paths * path_share(directed, distance));
                flow.paths *= edge_share(directed, distance);
            }
        }
        if too_many {
            return self.share_out_by_logarithms(directed, loads, control);
        }
        for stretch in steps.rchunks(STRETCH) {
            control.check()?;
            for step in stretch.iter().rev() {
                let onward = flows[step.to as usize].onward;
                let flow = &mut flows[step.from as usize];
                flow.onward += onward;
                loads[step.slot as usize] += flow.paths * onward;
            }
        }
        Ok(())
    }

    /// Here `paths` is a logarithm, and `onward` is what all the paths carry together.
    #[cold]
    fn share_out_by_logarithms(
        &mut self,
        directed: bool,
        loads: &mut [f64],
        control: &mut Control,
    ) -> Result<()> {
        let (steps, flows) = (&self.steps[..self.step_count], &mut self.flows[..]);
        for (index, &vertex) in self.queue[..self.reached].iter().enumerate() {
            control.tick(index)?;
            let paths = if index == 0 { 0.0 } else { f64::NEG_INFINITY };
            let onward = 1.0 / path_share(directed, self.distances[vertex as usize]);
            flows[vertex as usize] = Flow { paths, onward };
        }
        for (index, step) in steps.iter().enumerate() {
            control.tick(index)?;
            let (a, b) = (flows[step.from as usize].paths, flows[step.to as usize].paths);
            flows[step.to as usize].paths = a.max(b) + libm::log1p(libm::exp(-(a - b).abs()));
        }
        for (index, step) in steps.iter().enumerate().rev() {
            control.tick(index)?;
            let (end, start) = (flows[step.to as usize], &mut flows[step.from as usize]);
            let carried = end.onward * libm::exp(start.paths - end.paths);
            start.onward += carried;
            loads[step.slot as usize] +=
                carried * edge_share(directed, self.distances[step.from as usize]);
        }
        Ok(())
    }
}
