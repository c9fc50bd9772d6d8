//! The boosters of Phases 4 and 5: one construction, driven by the multiplicities of the rungs.
//!
//! A booster draws two stars of points for the anchor's centres, and two more for every other rung
//! that it must create. It frees the points that it needs, and joins the mates that they leave
//! behind into *additional pairs*.

use super::coins;
use super::layout::Layout;
use super::pairing::{Pair, Pairing, all_distinct};
use super::profile::{Fold, Profile, falling};
use crate::base::rng::Rng;
use crate::graph::Edge;

/// The type of anchor that a booster makes.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Booster {
    /// The multiplicity of each rung, the one between the centres first.
    pub(super) rungs: &'static [usize],
    /// How many types it stands for: those that differ only in the order of the leaves.
    pub(super) mirrors: u32,
}

const fn booster(rungs: &'static [usize], mirrors: u32) -> Booster {
    Booster { rungs, mirrors }
}

/// The paper's `t_a`, `t_b` and `t_c`.
const FOR_TRIPLES: [Booster; 3] =
    [booster(&[0, 1, 0, 0], 3), booster(&[0, 1, 1, 0], 3), booster(&[0, 1, 1, 1], 1)];

/// The likeliest come first.
const FOR_DOUBLES: [Booster; 17] = [
    booster(&[1, 0, 0], 1),
    booster(&[2, 0, 0], 1),
    booster(&[0, 1, 0], 2),
    booster(&[1, 1, 0], 2),
    booster(&[2, 1, 0], 2),
    booster(&[0, 2, 0], 2),
    booster(&[1, 2, 0], 2),
    booster(&[2, 2, 0], 2),
    booster(&[0, 1, 1], 1),
    booster(&[1, 1, 1], 1),
    booster(&[2, 1, 1], 1),
    booster(&[0, 2, 1], 2),
    booster(&[1, 2, 1], 2),
    booster(&[2, 2, 1], 2),
    booster(&[0, 2, 2], 1),
    booster(&[1, 2, 2], 1),
    booster(&[2, 2, 2], 1),
];

/// A valid switching of Phase 4 or 5, not yet performed.
pub(super) struct Switching {
    /// The pairs that it makes.
    pub(super) pairs: Vec<Pair>,
    /// The anchor: each rung as a vertex of the first star and one of the second.
    pub(super) rungs: Vec<Edge>,
    pub(super) additional: Vec<AdditionalPair>,
}

/// A new single edge outside the anchor.
#[derive(Clone, Copy, Debug)]
pub(super) struct AdditionalPair {
    pub(super) ends: Edge,
    /// The neighbour that each end lost.
    pub(super) lost: Edge,
}

/// The vertices among which the centre of a star is drawn.
#[derive(Clone, Copy)]
enum Centres {
    Weighted,
    Light,
    All,
}

impl Centres {
    /// The number, or the weight, of the ordered stars of `size` points.
    fn stars(self, profile: &Profile, size: usize) -> i128 {
        match self {
            Self::Weighted => profile.weighted_moment(size),
            Self::Light => profile.light_moments[size],
            Self::All => profile.all_moments[size],
        }
    }
}

impl Booster {
    pub(super) fn table(fold: Fold) -> &'static [Self] {
        match fold {
            Fold::Triple => &FOR_TRIPLES,
            Fold::Double => &FOR_DOUBLES,
        }
    }

    pub(super) fn new_doubles(&self) -> usize {
        self.rungs.iter().filter(|&&m| m == 2).count()
    }

    pub(super) fn additional_pairs(&self) -> usize {
        self.rungs[0] + self.rungs[1..].iter().filter(|&&m| m > 0).map(|m| m + 2).sum::<usize>()
    }

    /// The stars to draw, with their sizes.
    fn stars(&self) -> impl Iterator<Item = (Centres, usize)> {
        let size = self.rungs.len() - 1 + self.rungs[0];
        let outer = self.rungs[1..].iter().filter(|&&m| m > 0);
        let inner = [(Centres::Weighted, size), (Centres::Light, size)];
        inner.into_iter().chain(outer.flat_map(|m| [(Centres::All, m + 1); 2]))
    }

    /// The factors of the number of ways to draw this booster and its mirror images.
    pub(super) fn draws(&self, profile: &Profile) -> impl Iterator<Item = i128> {
        let stars = self.stars().map(|(centres, size)| centres.stars(profile, size));
        stars.chain([self.mirrors.into()])
    }

    /// How many draws give each result: the two pairs of a new double edge can trade places.
    pub(super) fn draws_per_result(&self, profile: &Profile) -> i128 {
        if fault!(profile, OrderedDoubles) { 1 } else { 1 << self.new_doubles() }
    }

    /// Independent uniform stars of points. They depend on the degrees, not on the pairing.
    pub(super) fn draw_stars(
        &self,
        profile: &Profile,
        layout: &Layout,
        rng: &mut Rng,
    ) -> Vec<Vec<u32>> {
        let draw = |(centres, size): (Centres, usize)| {
            // Stars are numbered by centre, the heavy ones first; the weighted ones wrap around.
            let number = coins::below(centres.stars(profile, size), rng);
            let number = match centres {
                Centres::Light => number + profile.heavy_moments[size],
                Centres::Weighted | Centres::All => number % profile.all_moments[size],
            };
            let (first, degree) = centre_of_star(layout, size, number);
            let mut star = Vec::with_capacity(size);
            while star.len() < size {
                let point = first + rng.below(degree);
                if !star.contains(&point) {
                    star.push(point);
                }
            }
            star
        };
        self.stars().map(draw).collect()
    }

    /// The switching on these stars, if it is valid.
    pub(super) fn switching(
        &self,
        profile: &Profile,
        pairing: &Pairing,
        stars: &[Vec<u32>],
    ) -> Option<Switching> {
        let mut vertices = Vec::new();
        for star in stars {
            vertices.push(pairing.layout.owner(star[0]));
            for &point in star {
                let edge = pairing.ends([point, pairing.mate(point)]);
                if pairing.is_defect(edge) {
                    return None;
                }
                vertices.push(edge[1]);
            }
        }
        if !all_distinct(&mut vertices) {
            return None;
        }

        // Stars come in twos, and their points are used side by side.
        let across = |two: usize, index: usize| [0, 1].map(|side| stars[2 * two + side][index]);
        let mates = |points: Pair| points.map(|point| pairing.mate(point));
        let leaves = self.rungs.len() - 1;
        let mut rungs = vec![pairing.ends(across(0, 0))];
        let mut pairs: Vec<Pair> = (0..self.rungs[0]).map(|r| across(0, leaves + r)).collect();
        let mut freed = pairs.clone();
        let mut two = 0;
        for (leaf, &m) in self.rungs[1..].iter().enumerate() {
            let inner = across(0, leaf);
            if m == 0 {
                rungs.push(pairing.ends(mates(inner)));
                continue;
            }
            two += 1;
            let outer = across(two, 0);
            rungs.push(pairing.ends(outer));
            pairs.extend([[inner[0], outer[0]], [inner[1], outer[1]]]);
            pairs.extend((1..=m).map(|r| across(two, r)));
            freed.push(inner);
            freed.extend((0..=m).map(|r| across(two, r)));
        }
        pairs.extend(freed.iter().map(|&points| mates(points)));
        let additional = freed.iter().map(|&points| AdditionalPair {
            ends: pairing.ends(mates(points)),
            lost: pairing.ends(points),
        });

        let mut absent = rungs.iter().copied().chain(pairs.iter().map(|&pair| pairing.ends(pair)));
        let heavy_double = |(&[u, v], &m): (&Edge, &usize)| m == 2 && profile.is_heavy(u.max(v));
        let valid = absent.all(|ends| pairing.multiplicity(ends) == 0)
            && !rungs.iter().zip(self.rungs).any(heavy_double);
        valid.then(|| Switching { pairs, rungs, additional: additional.collect() })
    }
}

/// The first point and the degree of the centre of the ordered star with this number.
fn centre_of_star(layout: &Layout, size: usize, mut number: i128) -> (u32, u32) {
    for group in layout.groups_from(0) {
        let each = falling(group.degree, size);
        let stars = each * i128::from(group.points.len() as u32 / group.degree);
        if number < stars {
            return (group.points.start + (number / each) as u32 * group.degree, group.degree);
        }
        number -= stars;
    }
    unreachable!("the moments count the stars of all groups")
}
