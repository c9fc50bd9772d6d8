//! The exact counts behind the b-rejections.
//!
//! Each starts from a moment of the degrees and corrects it near the defects and the vertices
//! named, so none visits the whole graph. They are needed seldom enough that nothing is kept up to
//! date for them between switchings. An edge is *single* if it is no part of a defect.

use super::pairing::Pairing;
use super::profile::{Profile, falling};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::Edge;

pub(super) struct Counts<'a, 'observer> {
    profile: &'a Profile,
    pairing: &'a Pairing<'a>,
    control: &'a mut Control<'observer>,
    /// Each vertex with a defect, in order, and its number of points in defects.
    tied: Vec<(u32, u32)>,
}

impl<'a, 'observer> Counts<'a, 'observer> {
    pub(super) fn new(
        profile: &'a Profile,
        pairing: &'a Pairing<'a>,
        control: &'a mut Control<'observer>,
    ) -> Result<Self> {
        let mut tied = memory::with_capacity(2 * pairing.defects().len())?;
        for defect in pairing.defects() {
            tied.extend(defect.ends.map(|end| (end, defect.multiplicity)));
        }
        tied.sort_unstable();
        tied.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0 };
            next.0 == kept.0
        });
        Ok(Self { profile, pairing, control, tied })
    }

    /// The number of single edges at `vertex`.
    fn singles(&self, vertex: u32) -> u32 {
        let found = self.tied.binary_search_by_key(&vertex, |tied| tied.0);
        self.pairing.layout.degree(vertex) - found.map_or(0, |index| self.tied[index].1)
    }

    /// The vertices joined to `vertex` by a single edge.
    fn single_neighbours(&self, vertex: u32) -> impl Iterator<Item = u32> + use<'a> {
        let pairing = self.pairing;
        pairing.neighbours(vertex).filter(move |&other| !pairing.is_defect([vertex, other]))
    }

    /// The ordered `k`-stars of points that run into a defect, weighted by their centres.
    fn spoilt_stars(&self, k: usize, weight: impl Fn(u32) -> i128) -> i128 {
        let spoilt = |&(vertex, tied): &(u32, u32)| {
            let degree = self.pairing.layout.degree(vertex);
            weight(vertex) * (falling(degree, k) - falling(degree - tied, k))
        };
        self.tied.iter().map(spoilt).sum()
    }

    /// The ordered `k`-stars of single edges at those light `centres` that are not in `except`.
    fn light_stars(&self, k: usize, except: impl IntoIterator<Item = u32>) -> i128 {
        let is_light = |vertex| !self.profile.is_heavy(vertex);
        let excepted = except.into_iter().filter(|&vertex| is_light(vertex));
        self.profile.light_moments[k]
            - self.spoilt_stars(k, |vertex| is_light(vertex).into())
            - excepted.map(|vertex| falling(self.singles(vertex), k)).sum::<i128>()
    }

    /// `vertices` and the neighbours of `hub`, sorted, each once.
    fn with_neighbours(&self, vertices: &[u32], hub: u32) -> Result<Vec<u32>> {
        let neighbours = self.pairing.neighbours(hub);
        let mut set = memory::with_capacity(vertices.len() + neighbours.len())?;
        set.extend(vertices.iter().copied().chain(neighbours));
        set.sort_unstable();
        set.dedup();
        Ok(set)
    }

    /// Phase 1: the ordered pairs with which the single edge `ij` can be switched away.
    pub(super) fn heavy_edge_partners(&mut self, [i, j]: Edge) -> Result<i128> {
        let barred = [self.with_neighbours(&[i, j], i)?, self.with_neighbours(&[i, j], j)?];
        let mut count = self.profile.light_moments[1];
        for vertex in 0..self.profile.heavy {
            let mates = self.pairing.mates_of(vertex).iter();
            let to_light = mates.filter(|&&mate| mate >= self.profile.heavy_points()).count();
            let directions = barred.iter().filter(|set| set.binary_search(&vertex).is_err());
            // These pairs were counted once, from their light point.
            count += to_light as i128 * (directions.count() as i128 - 1);
            self.control.check()?;
        }
        Ok(count)
    }

    /// Phase 3: the ordered two-stars of single edges at light vertices without a loop.
    pub(super) fn loopless_stars(&self) -> i128 {
        let loops = self.pairing.defects().iter().filter(|defect| defect.is_loop());
        self.light_stars(2, loops.map(|defect| defect.ends[0]))
    }

    /// The ordered single edges `xy` that avoid `used`, with `x` not next to `a`, nor `y` to `b`.
    pub(super) fn pairs(&mut self, used: &[u32], [a, b]: Edge) -> Result<i128> {
        let (not_x, not_y) = (self.with_neighbours(used, a)?, self.with_neighbours(used, b)?);
        let tied: i128 = self.tied.iter().map(|tied| i128::from(tied.1)).sum();
        let mut count = self.profile.all_moments[1] - tied;
        for (step, &y) in not_y.iter().enumerate() {
            count -= i128::from(self.singles(y));
            self.control.tick(step)?;
        }
        let mut step = 0;
        for &x in &not_x {
            for y in self.single_neighbours(x) {
                count -= i128::from(not_y.binary_search(&y).is_err());
                self.control.tick(step)?;
                step += 1;
            }
        }
        Ok(count)
    }

    /// The weight of all ordered `k`-stars of single edges.
    pub(super) fn first_stars(&self, k: usize) -> i128 {
        self.profile.weighted_moment(k) - self.spoilt_stars(k, |vertex| self.profile.weight(vertex))
    }

    /// For each single edge from a source to a light vertex outside the sorted `barred`: that
    /// vertex and the label of the source, in order.
    fn contacts(&mut self, sources: &[(u32, u8)], barred: &[u32]) -> Result<Vec<(u32, u8)>> {
        let mut contacts = Vec::new();
        for &(source, label) in sources {
            for centre in self.single_neighbours(source) {
                if !self.profile.is_heavy(centre) && barred.binary_search(&centre).is_err() {
                    memory::push(&mut contacts, (centre, label))?;
                    self.control.tick(contacts.len())?;
                }
            }
        }
        contacts.sort_unstable();
        Ok(contacts)
    }

    /// Phase 5: the light ordered two-stars of single edges that share no vertex with `star`.
    pub(super) fn second_two_stars(&mut self, star: &[u32]) -> Result<i128> {
        let mut barred = star.to_vec();
        barred.sort_unstable();
        let sources: Vec<_> = star.iter().map(|&vertex| (vertex, 0)).collect();
        let mut count = self.light_stars(2, star.iter().copied());
        for (step, group) in self.contacts(&sources, &barred)?.chunk_by(same_centre).enumerate() {
            let singles = self.singles(group[0].0);
            count -= falling(singles, 2) - falling(singles - group.len() as u32, 2);
            self.control.tick(step)?;
        }
        Ok(count)
    }

    /// Phase 4: the light ordered three-stars of single edges that share no vertex with `star`,
    /// have no edge to it between the centres, and no multi-edge as another rung.
    pub(super) fn second_three_stars(&mut self, star: &[u32]) -> Result<i128> {
        // A label has one bit for each place in which its vertex cannot be a leaf.
        let mut sources: Vec<(u32, u8)> = star.iter().map(|&vertex| (vertex, 0b111)).collect();
        for &[u, v] in self.pairing.defects().iter().map(|defect| &defect.ends) {
            for (place, &leaf) in star[1..].iter().enumerate() {
                if leaf == u || leaf == v {
                    memory::push(&mut sources, (u ^ v ^ leaf, 1 << place))?;
                }
            }
        }
        sources.sort_unstable();
        sources.dedup_by(|next, kept| {
            kept.1 |= if next.0 == kept.0 { next.1 } else { 0 };
            next.0 == kept.0
        });
        let barred = self.with_neighbours(star, star[0])?;
        let mut count = self.light_stars(3, barred.iter().copied());
        for (step, group) in self.contacts(&sources, &barred)?.chunk_by(same_centre).enumerate() {
            let singles = self.singles(group[0].0);
            // The neighbours that may be a leaf in all of these places.
            let fit = |places: u8| {
                let unfit = group.iter().filter(|contact| contact.1 & places != 0).count();
                i128::from(singles) - unfit as i128
            };
            let distinct = fit(0b001) * fit(0b010) * fit(0b100) + 2 * fit(0b111)
                - fit(0b011) * fit(0b100)
                - fit(0b101) * fit(0b010)
                - fit(0b110) * fit(0b001);
            count -= falling(singles, 3) - distinct;
            self.control.tick(step)?;
        }
        Ok(count)
    }
}

fn same_centre(a: &(u32, u8), b: &(u32, u8)) -> bool {
    a.0 == b.0
}
