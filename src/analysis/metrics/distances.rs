//! Average paths and eccentricities, by 64 breadth-first searches at a time: one bit of a word each.
//!
//! **Cost:** for each 64 sources, O(m) times the smaller of 64 and the diameter.

use std::ops::ControlFlow;

use super::ranked::{Ranked, WorkCounter};
use super::subject::Subject;
use crate::analysis::moments::Moments;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::report::Value;
use crate::base::{memory, parallel};

const LANES: usize = 64;

/// What one source sees.
#[derive(Clone, Copy, Default)]
struct View {
    reached: u64,
    total_distance: u64,
    eccentricity: u64,
}

/// Summaries of the average paths and the eccentricities; then the standard error of the first.
pub(super) fn paths(subject: &Subject, control: &mut Control) -> Result<Vec<Value>> {
    let (graph, sources) = (subject.ranked(control)?, subject.sources(control)?);
    let [paths, eccentricities] = distances(graph, &sources, subject.threads, control)?;
    let unseen = 1.0 - sources.len() as f64 / graph.vertex_count() as f64;
    let error = paths.deviation() * (unseen / paths.count as f64).sqrt();
    let values = paths.summary().into_iter().chain(eccentricities.summary()).chain([error]);
    Ok(values.map(Value::Real).collect())
}

/// The average paths and the eccentricities of those sources that reach another vertex.
fn distances(
    graph: &Ranked,
    sources: &[u32],
    threads: usize,
    control: &mut Control,
) -> Result<[Moments; 2]> {
    let batches = sources.len().div_ceil(LANES) as u64;
    let mut views = memory::with_capacity(sources.len())?;
    let job = |search: &mut Search, batch: u64, control: &mut Control| {
        let rest = &sources[batch as usize * LANES..];
        let mut control = control.part("paths", batch, batches);
        search.run(graph, &rest[..rest.len().min(LANES)], &mut control).map(ControlFlow::Continue)
    };
    parallel::ordered(batches, threads, control, job, |_, batch| {
        views.extend(batch.into_iter().filter(|view| view.reached > 0));
        Ok(())
    })?;
    Ok([
        Moments::of(views.iter().map(|view| view.total_distance as f64 / view.reached as f64)),
        Moments::of(views.iter().map(|view| view.eccentricity as f64)),
    ])
}

#[derive(Default)]
struct Search {
    /// For each vertex, the searches that have reached it.
    seen: Vec<u64>,
    current: Level,
    next: Level,
}

#[derive(Default)]
struct Level {
    /// For each vertex, the searches that reach it at this distance.
    arrivals: Vec<u64>,
    /// The first `len` are the vertices with arrivals. One more is room for a write not kept.
    vertices: Vec<u32>,
    len: usize,
}

fn zeroed<T: Copy + Default>(buffer: &mut Vec<T>, len: usize) -> Result<()> {
    memory::reuse(buffer, len)?;
    buffer.resize(len, T::default());
    Ok(())
}

impl Search {
    fn run(
        &mut self,
        graph: &Ranked,
        sources: &[u32],
        control: &mut Control,
    ) -> Result<[View; LANES]> {
        let n = graph.vertex_count();
        zeroed(&mut self.seen, n)?;
        for level in [&mut self.current, &mut self.next] {
            control.check()?;
            zeroed(&mut level.arrivals, n)?;
            control.check()?;
            zeroed(&mut level.vertices, n + 1)?;
        }
        // Lanes with no source count as having been everywhere.
        memory::refill(
            &mut self.seen,
            u64::MAX.checked_shl(sources.len() as u32).unwrap_or(0),
            control,
        )?;
        for (lane, &source) in sources.iter().enumerate() {
            self.seen[source as usize] |= 1 << lane;
            self.current.arrivals[source as usize] = 1 << lane;
            self.current.vertices[lane] = source;
        }
        self.current.len = sources.len();

        let (mut views, mut counter) = ([View::default(); LANES], WorkCounter::default());
        let mut distance = 0;
        while self.current.len > 0 {
            distance += 1;
            if self.current.len > n / 4 {
                self.pull(graph, &mut counter, control)?;
            } else {
                self.push(graph, &mut counter, control)?;
            }
            for (step, &vertex) in self.current.vertices[..self.current.len].iter().enumerate() {
                control.tick(step)?;
                self.current.arrivals[vertex as usize] = 0;
            }
            std::mem::swap(&mut self.current, &mut self.next);
            control.check()?;
            for (view, count) in views.iter_mut().zip(self.current.counts()) {
                view.reached += count;
                view.total_distance += count * distance;
                view.eccentricity += u64::from(count > 0);
            }
        }
        Ok(views)
    }

    /// A step from a small frontier: its vertices tell their neighbours.
    fn push(
        &mut self,
        graph: &Ranked,
        counter: &mut WorkCounter,
        control: &mut Control,
    ) -> Result<()> {
        let (seen, arrivals) = (&mut self.seen[..], &mut self.next.arrivals[..]);
        let (vertices, mut len) = (&mut self.next.vertices[..], 0);
        for &u in &self.current.vertices[..self.current.len] {
            let (searches, list) = (self.current.arrivals[u as usize], graph.forward.neighbours(u));
            counter.add(list.len(), control)?;
            for &v in list {
                let (new, earlier) = (searches & !seen[v as usize], arrivals[v as usize]);
                seen[v as usize] |= new;
                arrivals[v as usize] = earlier | new;
                vertices[len] = v;
                len += usize::from((earlier == 0) & (new != 0));
            }
        }
        self.next.len = len;
        Ok(())
    }

    /// A step from a large frontier: the vertices that still wait ask their neighbours.
    fn pull(
        &mut self,
        graph: &Ranked,
        counter: &mut WorkCounter,
        control: &mut Control,
    ) -> Result<()> {
        let (backward, current) = (graph.backward(), &self.current.arrivals[..]);
        let (vertices, mut len) = (&mut self.next.vertices[..], 0);
        for ((seen, arrival), v) in self.seen.iter_mut().zip(&mut self.next.arrivals).zip(0..) {
            if *seen != u64::MAX {
                let list = backward.neighbours(v);
                counter.add(list.len(), control)?;
                *arrival = list.iter().fold(0, |all, &u| all | current[u as usize]) & !*seen;
                *seen |= *arrival;
                vertices[len] = v;
                len += usize::from(*arrival != 0);
            }
        }
        self.next.len = len;
        Ok(())
    }
}

impl Level {
    /// The number of vertices for each search. Each byte of a word counts for one of them.
    fn counts(&self) -> [u64; LANES] {
        let mut counts = [0; LANES];
        for block in self.vertices[..self.len].chunks(u8::MAX.into()) {
            let mut sums = [0u64; 8];
            for &vertex in block {
                let word = self.arrivals[vertex as usize];
                for (bit, sum) in sums.iter_mut().enumerate() {
                    *sum += word >> bit & 0x0101_0101_0101_0101;
                }
            }
            for (lane, count) in counts.iter_mut().enumerate() {
                *count += sums[lane % 8] >> (lane / 8 * 8) & 0xFF;
            }
        }
        counts
    }
}
