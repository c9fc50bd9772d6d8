//! A pairing of the points, and the multigraph it stands for.

use super::blocks::{Segments, filled, for_each_part, shuffle_block};
use super::defects::{Defect, Scanner};
use super::layout::Layout;
use super::profile::Class;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::{Rng, Stream};
use crate::graph::Edge;

/// Two points.
pub(super) type Pair = [u32; 2];

/// The mate of every point. Points are grouped by vertex, so this is also an adjacency structure.
#[derive(Clone)]
pub(super) struct Pairing<'a> {
    pub(super) layout: &'a Layout,
    mates: Vec<u32>,
    /// Sorted by their ends.
    defects: Vec<Defect>,
    /// Holds the shuffled points while pairing, and the edges in the end.
    spare: Vec<Edge>,
}

impl<'a> Pairing<'a> {
    /// Room for a pairing; `randomize` makes one.
    pub(super) fn new(layout: &'a Layout, threads: usize, control: &mut Control) -> Result<Self> {
        let points = layout.point_count() as usize;
        let mates = filled(points, 0, threads, control)?;
        let spare = filled(points / 2, [0; 2], threads, control)?;
        Ok(Self { layout, mates, defects: Vec::new(), spare })
    }

    /// Draws a uniform pairing. Block `b` shuffles with child `b` of `stream`.
    pub(super) fn randomize(
        &mut self,
        rng: &mut Rng,
        stream: Stream,
        threads: usize,
        control: &mut Control,
    ) -> Result<()> {
        let layout = self.layout;
        let lengths = || (0..layout.block_count()).map(|block| layout.block(block).len());
        let segments = Segments::draw(layout, rng, control)?;
        let order = self.spare.as_flattened_mut();
        let shuffle = |(): &mut (), block: usize, order: &mut [u32], _: &mut Control| {
            shuffle_block(order, layout.block(block).start, &mut stream.child(block as u64).rng());
            Ok(())
        };
        for_each_part(order, lengths(), threads, control, shuffle, Ok)?;

        // Each block is searched while it is still in cache.
        let link =
            |scanner: &mut Scanner, block: usize, mates: &mut [u32], control: &mut Control| {
                segments.link(block, order, mates);
                let mut found = Vec::new();
                scanner.scan(layout, layout.block(block).start, mates, &mut found, control)?;
                Ok(found)
            };
        self.defects.clear();
        for_each_part(&mut self.mates, lengths(), threads, control, link, |found| {
            memory::reserve(&mut self.defects, found.len())?;
            self.defects.extend(found);
            Ok(())
        })?;
        self.scan_straddlers(control)
    }

    /// Adds the defects of the vertices that no block holds whole.
    fn scan_straddlers(&mut self, control: &mut Control) -> Result<()> {
        let (layout, mut scanner) = (self.layout, Scanner::default());
        let (mut scanned, mut found) = (0, Vec::new());
        for block in 1..layout.block_count() {
            let border = layout.block(block).start;
            let points = layout.points(layout.owner(border));
            if (scanned..border).contains(&points.start) {
                let mates = &self.mates[points.start as usize..points.end as usize];
                scanner.scan(layout, points.start, mates, &mut found, control)?;
                scanned = points.end;
                control.check()?;
            }
        }
        // Merge from the back, in place: a hopeless sequence can have millions of defects.
        let mut kept = self.defects.len();
        memory::reserve(&mut self.defects, found.len())?;
        self.defects.extend(&found);
        for (before, &defect) in found.iter().enumerate().rev() {
            let cut = self.defects[..kept].partition_point(|other| other.ends < defect.ends);
            self.defects.copy_within(cut..kept, cut + before + 1);
            self.defects[cut + before] = defect;
            kept = cut;
        }
        Ok(())
    }

    /// A pairing with the given mates.
    #[cfg(test)]
    pub(super) fn from_mates(layout: &'a Layout, mates: Vec<u32>) -> Self {
        let mut defects = Vec::new();
        Scanner::default().scan(layout, 0, &mates, &mut defects, &mut Control::default()).unwrap();
        Self { layout, spare: vec![[0; 2]; mates.len() / 2], mates, defects }
    }

    /// Every pair as an edge, lower end first.
    pub(super) fn into_edges(mut self, threads: usize, control: &mut Control) -> Result<Vec<Edge>> {
        let (layout, mates) = (self.layout, &self.mates);
        let pairs = |block: usize| {
            let points = layout.block(block);
            points.clone().zip(&mates[points.start as usize..points.end as usize])
        };
        let mut lengths = Vec::new();
        for block in 0..layout.block_count() {
            let rising: u32 = pairs(block).map(|(point, &mate)| u32::from(point < mate)).sum();
            lengths.push(rising as usize);
            control.check()?;
        }
        let write = |(): &mut (), block: usize, edges: &mut [Edge], _: &mut Control| {
            // Which of a pair comes first cannot be predicted: write always, and advance or not.
            let mut next = 0;
            for (point, &mate) in pairs(block) {
                let Some(edge) = edges.get_mut(next) else { break };
                *edge = [point, mate];
                next += usize::from(point < mate);
            }
            edges.as_flattened_mut().iter_mut().for_each(|end| *end = layout.owner(*end));
            Ok(())
        };
        for_each_part(&mut self.spare, lengths.into_iter(), threads, control, write, Ok)?;
        Ok(self.spare)
    }

    pub(super) fn mate(&self, point: u32) -> u32 {
        self.mates[point as usize]
    }

    /// The mates of the points of `vertex`.
    pub(super) fn mates_of(&self, vertex: u32) -> &[u32] {
        let points = self.layout.points(vertex);
        &self.mates[points.start as usize..points.end as usize]
    }

    /// The vertices of two points.
    pub(super) fn ends(&self, pair: Pair) -> Edge {
        pair.map(|point| self.layout.owner(point))
    }

    /// A uniform point and its mate.
    pub(super) fn random_pair(&self, rng: &mut Rng) -> Pair {
        let point = rng.below(self.layout.point_count());
        [point, self.mate(point)]
    }

    /// The far end of every point of `vertex`.
    pub(super) fn neighbours(&self, vertex: u32) -> impl ExactSizeIterator<Item = u32> {
        self.mates_of(vertex).iter().map(|&mate| self.layout.owner(mate))
    }

    /// The pairs that lead from `u` to `v`. A loop comes once.
    pub(super) fn pairs_between(&self, [u, v]: Edge) -> impl Iterator<Item = Pair> {
        let targets = self.layout.points(u.min(v));
        let pairs = self.layout.points(u.max(v)).map(|point| [point, self.mate(point)]);
        pairs
            .filter(move |&[point, mate]| targets.contains(&mate) && mate < point)
            .map(move |[point, mate]| if u < v { [mate, point] } else { [point, mate] })
    }

    /// The number of pairs between `u` and `v`, from the shorter of their lists.
    pub(super) fn multiplicity(&self, [u, v]: Edge) -> u32 {
        let targets = self.layout.points(u.min(v));
        let hits = self.mates_of(u.max(v)).iter().map(|mate| u32::from(targets.contains(mate)));
        hits.sum::<u32>() >> u32::from(u == v)
    }

    /// Whether these ends carry a loop or a multi-edge.
    pub(super) fn is_defect(&self, [u, v]: Edge) -> bool {
        self.find_defect([u.min(v), u.max(v)]).is_ok()
    }

    fn find_defect(&self, ends: Edge) -> Result<usize, usize> {
        self.defects.binary_search_by_key(&ends, |defect| defect.ends)
    }

    pub(super) fn defects(&self) -> &[Defect] {
        &self.defects
    }

    /// The class, provided that there are only single loops, double edges and triple edges.
    pub(super) fn class(&self) -> Class {
        let count = |m| self.defects.iter().filter(|defect| defect.multiplicity == m).count();
        Class { loops: count(1) as u32, doubles: count(2) as u32, triples: count(3) as u32 }
    }

    /// The ends of a uniform defect among the `count` that have this multiplicity.
    pub(super) fn random_defect(&self, multiplicity: u32, count: u32, rng: &mut Rng) -> Edge {
        let mut defects = self.defects.iter().filter(|defect| defect.multiplicity == multiplicity);
        defects.nth(rng.below(count) as usize).expect("the class counts these defects").ends
    }

    /// Makes these pairs. They must use up both points of every pair that they break.
    pub(super) fn rewire(&mut self, pairs: &[Pair]) -> Result<()> {
        let mut touched = memory::with_capacity(2 * pairs.len())?;
        let broken = pairs.as_flattened().iter().map(|&point| [point, self.mate(point)]);
        for pair in broken.filter(|[point, mate]| point < mate).chain(pairs.iter().copied()) {
            let [u, v] = self.ends(pair);
            touched.push([u.min(v), u.max(v)]);
        }
        touched.sort_unstable();
        touched.dedup();
        for &[p, q] in pairs {
            self.mates[p as usize] = q;
            self.mates[q as usize] = p;
        }
        for ends in touched {
            let defect = Defect { ends, multiplicity: self.multiplicity(ends) };
            match (self.find_defect(ends), defect.multiplicity > u32::from(!defect.is_loop())) {
                (Ok(index), true) => self.defects[index] = defect,
                (Ok(index), false) => drop(self.defects.remove(index)),
                (Err(index), true) => {
                    memory::reserve(&mut self.defects, 1)?;
                    self.defects.insert(index, defect);
                }
                (Err(_), false) => {}
            }
        }
        Ok(())
    }
}

/// Whether no value comes twice. Sorts them.
pub(super) fn all_distinct(values: &mut [u32]) -> bool {
    values.sort_unstable();
    values.windows(2).all(|pair| pair[0] != pair[1])
}
