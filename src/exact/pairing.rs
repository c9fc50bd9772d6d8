//! A uniform pairing of stubs, abandoned at its first loop or double edge.
//!
//! Vertices take their turns from the highest degree down, since that is where most attempts fail.
//! Each draws all its remaining partners at once, so a double edge shows as a partner met twice in
//! one turn, and no set of edges is needed.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};
use crate::base::rng::Rng;
use crate::degrees::DegreeClass;
use crate::graph::Edge;

/// Stubs are shuffled this many at a time, just ahead of their use.
const BLOCK: usize = 32;

#[derive(Clone, Copy)]
struct Stubs {
    unpaired: u32,
    /// The last vertex that drew a direct edge to this one.
    met_by: u32,
}

/// The buffers of an attempt and, after a success, its result.
#[derive(Default)]
pub(super) struct Pairing {
    pool: Vec<u32>,
    vertices: Vec<Stubs>,
    pub(super) edges: Vec<Edge>,
    /// How many vertices of degree 2 lie along each edge; empty if there are none at all.
    pub(super) lengths: Vec<u32>,
}

impl Pairing {
    /// Pairs the stubs of `classes`, whose vertices are numbered in that order, and spreads
    /// `subdivisions` vertices of degree 2 uniformly over the edges. Returns whether the subdivided
    /// graph is simple.
    pub(super) fn attempt(
        &mut self,
        classes: &[DegreeClass],
        subdivisions: u32,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<bool> {
        self.reset(classes, subdivisions > 0, control)?;
        let Self { pool, vertices, edges, lengths } = self;
        let edge_count = pool.len() / 2;
        let (mut drawn, mut shuffled, mut unplaced) = (0, 0, subdivisions);
        for u in 0..vertices.len() as u32 {
            // A stub that chose its partner stays in the pool, spent, and is skipped when drawn.
            let (mut unpaired, mut spent) = (vertices[u as usize].unpaired, 0);
            while unpaired > 0 {
                (unpaired, spent) = (unpaired - 1, spent + 1);
                let v = loop {
                    if drawn + BLOCK / 2 >= shuffled && shuffled < pool.len() {
                        control.tick(shuffled + BLOCK - 1)?;
                        shuffled = shuffle_block(pool, shuffled, vertices, rng);
                    }
                    let v = pool[drawn];
                    drawn += 1;
                    if v > u {
                        vertices[v as usize].unpaired -= 1;
                        break v;
                    }
                    if v == u {
                        if rng.below(unpaired + spent) < unpaired {
                            unpaired -= 1;
                            break v;
                        }
                        spent -= 1;
                    }
                };
                let mut length = 0;
                if subdivisions > 0 {
                    length = next_length(unplaced, (edge_count - edges.len() - 1) as u32, rng);
                    unplaced -= length;
                    lengths.push(length);
                }
                let repeated =
                    length == 0 && std::mem::replace(&mut vertices[v as usize].met_by, u) == u;
                if repeated || (v == u && length < 2) {
                    return Ok(false);
                }
                edges.push([u, v]);
            }
        }
        Ok(true)
    }

    fn reset(
        &mut self,
        classes: &[DegreeClass],
        subdivided: bool,
        control: &mut Control,
    ) -> Result<()> {
        let stubs: usize =
            classes.iter().map(|class| class.degree as usize * class.count as usize).sum();
        memory::reuse(&mut self.pool, stubs)?;
        memory::reuse(&mut self.vertices, classes.iter().map(|class| class.count as usize).sum())?;
        memory::reuse(&mut self.edges, stubs / 2)?;
        memory::reuse(&mut self.lengths, if subdivided { stubs / 2 } else { 0 })?;
        for &DegreeClass { degree, count } in classes {
            let ranks = self.vertices.len() as u32..self.vertices.len() as u32 + count;
            // The order of the pool is of no account, and this one vectorises.
            for _ in 0..degree {
                if count > 1 << 16 {
                    control.check()?;
                }
                self.pool.extend(ranks.clone());
            }
            self.vertices.resize(ranks.end as usize, Stubs { unpaired: degree, met_by: u32::MAX });
        }
        Ok(())
    }
}

/// Fixes the next block of the pool by Fisher–Yates. Returns where that block ends.
#[inline]
fn shuffle_block(pool: &mut [u32], start: usize, vertices: &[Stubs], rng: &mut Rng) -> usize {
    let block = start..pool.len().min(start + BLOCK);
    let mut partners = [0; BLOCK];
    for (position, partner) in block.clone().zip(&mut partners) {
        *partner = position + rng.below((pool.len() - position) as u32) as usize;
        prefetch(pool, *partner);
    }
    for (position, &partner) in block.clone().zip(&partners) {
        pool.swap(position, partner);
        prefetch(vertices, pool[position] as usize);
    }
    block.end
}

/// The stars before the first bar, in a uniform arrangement of stars and bars.
#[inline]
fn next_length(stars: u32, bars: u32, rng: &mut Rng) -> u32 {
    if bars == 0 {
        return stars;
    }
    let mut left = stars;
    while rng.below(left + bars) < left {
        left -= 1;
    }
    stars - left
}

/// The moments that decide how often a pairing is simple.
#[derive(Clone, Copy, Default)]
pub(super) struct Moments {
    pub(super) stubs: f64,
    /// The sum of d(d - 1), and that of its squares.
    pub(super) pairs: f64,
    pub(super) pairs_squared: f64,
}

impl Moments {
    pub(super) fn of(classes: &[DegreeClass]) -> Self {
        classes.iter().fold(Self::default(), |mut moments, class| {
            let degree = f64::from(class.degree);
            moments.add(class.count.into(), degree, degree * (degree - 1.0));
            moments
        })
    }

    pub(super) fn add(&mut self, count: f64, degree: f64, pairs: f64) {
        self.stubs += count * degree;
        self.pairs += count * pairs;
        self.pairs_squared += count * pairs * pairs;
    }

    /// The expected number of loops and double edges; e to minus this is the chance of none.
    pub(super) fn defects(&self, subdivisions: f64) -> f64 {
        if self.stubs < 2.0 {
            return 0.0;
        }
        let direct = self.stubs / (self.stubs + 2.0 * subdivisions);
        let loops = self.pairs / (2.0 * (self.stubs - 1.0)) * direct * (2.0 - direct);
        let doubles = (self.pairs * self.pairs - self.pairs_squared).max(0.0)
            / (4.0 * (self.stubs - 1.0) * (self.stubs - 3.0).max(1.0));
        loops + doubles * direct * direct
    }

    /// The time of one attempt that meets this many defects on average.
    pub(super) fn attempt_nanoseconds(&self, defects: f64) -> f64 {
        let reached = 1.0 / (1.0 + 1.5 * defects);
        200.0 + self.stubs * (0.4 + 11.0 * reached)
    }
}
