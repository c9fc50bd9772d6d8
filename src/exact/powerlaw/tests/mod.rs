//! Tests of INC-POWERLAW, and the rig that lets them choose the heavy vertices, plant a class and
//! plant a fault. The long forms run with `scripts/test long`.

mod anchors;
mod counts;
mod laws;
mod long;
mod measure;
mod pairings;
mod sampling;
mod schedules;
mod switchings;
mod uniformity;

use super::attempt::Attempt;
use super::layout::Layout;
use super::pairing::{Pair, Pairing, all_distinct};
use super::profile::{Class, Fold, Profile};
use super::record::Record;
use super::schedule::{Level, main_draws};
use crate::base::control::Control;
use crate::base::rng::{Rng, Stream};
use crate::degrees::DegreeSequence;
use crate::graph::Edge;
use crate::oracle::repeated;

/// Deliberate errors, each of which some test must catch. The first four follow the paper's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// Phases 4 and 5 end as soon as no multi-edge is left.
    StopAtLevelZero,
    /// The expected visits to a level have a term `+ 1`, as in (15) and (22).
    ExtraVisit,
    /// The heavy end of a multi-edge comes first, but heavy stars weigh no more than light ones.
    UnweightedHeavyEnds,
    /// The draws of a booster are not halved for each new double edge, as in (23).
    OrderedDoubles,
    NoEdgePutBack,
    NoBackwardRejections,
}

/// Sees the result and the anchor of every accepted switching of Phases 4 and 5.
pub(super) type Watcher<'a> = &'a mut dyn FnMut(&Pairing, &[Edge]);

/// Plants `ExtraVisit`. With `x` visits to a level, the term acts on the boosters as if `β` were
/// larger by `x / (x - 1)`. Leaving `ρ_main` out of `x` only makes the fault milder.
pub(super) fn distort_levels(profile: &Profile, fold: Fold, levels: &mut [Level]) {
    if profile.fault != Some(Fault::ExtraVisit) {
        return;
    }
    let mut visits = 1.0;
    for (index, level) in levels.iter_mut().enumerate().rev() {
        let draws = main_draws(profile, fold, index as u32 + 1).iter().product::<i128>();
        visits = visits * level.anchors / draws as f64 + 1.0;
        let [first, second] = level.bounds.stars;
        let larger = (first as f64 * visits / (visits - 1.0)) as i128;
        level.bounds.stars[0] = larger;
        level.lift *= first as f64 / larger as f64;
        level.anchors = (larger * second) as f64;
    }
}

const fn class(loops: u32, triples: u32, doubles: u32) -> Class {
    Class { loops, triples, doubles }
}

fn pick<T: Copy>(items: &[T], rng: &mut Rng) -> T {
    items[rng.below(items.len() as u32) as usize]
}

/// A falling sequence with a chosen number of heavy vertices and no caps on light defects.
struct Rig {
    degrees: Vec<u32>,
    /// The vertex of each point.
    owners: Vec<u32>,
    layout: Layout,
    profile: Profile,
}

impl Rig {
    /// `rows` are degrees with their counts.
    fn new(rows: &[(u32, usize)], heavy: u32) -> Self {
        let degrees = repeated(rows);
        let sequence = DegreeSequence::new(&degrees).unwrap();
        let owners = (0..).zip(&degrees).flat_map(|(v, &d)| vec![v; d as usize]).collect();
        let mut profile = Profile::new(sequence.classes(), heavy);
        profile.caps = class(u32::MAX, u32::MAX, u32::MAX);
        Self { degrees, owners, layout: Layout::new(sequence.classes()).unwrap(), profile }
    }

    fn with_fault(mut self, fault: Option<Fault>) -> Self {
        self.profile.fault = fault;
        self
    }

    /// A uniform pairing, from the sampler's own code.
    fn random(&self, rng: &mut Rng) -> Pairing<'_> {
        let (control, stream) = (&mut Control::default(), Stream::new(rng.bits()));
        let mut pairing = Pairing::new(&self.layout, 1, control).unwrap();
        pairing.randomize(rng, stream, 1, control).unwrap();
        pairing
    }

    /// A pairing with the given pairs, and otherwise uniform up to the names of the leaves.
    fn completed(&self, pairs: &[Pair], rng: &mut Rng) -> Pairing<'_> {
        const OPEN: u32 = u32::MAX;
        let mut mates = vec![OPEN; self.owners.len()];
        for &[p, q] in pairs {
            (mates[p as usize], mates[q as usize]) = (q, p);
        }
        let core = self.owners.partition_point(|&vertex| self.degrees[vertex as usize] > 1);
        // Leaves are used in order, so that the many which remain can be paired in one sweep.
        let given = pairs.as_flattened().iter().max().map_or(0, |&last| last as usize + 1);
        let (mut point, mut leaf) = (0, core);
        while point < leaf.max(given) {
            while mates[point] == OPEN {
                let mut other = point + 1 + rng.below((mates.len() - point - 1) as u32) as usize;
                if mates[other] == OPEN {
                    if other >= core {
                        other = (leaf.max(point + 1)..).find(|&next| mates[next] == OPEN).unwrap();
                        leaf = other + 1;
                    }
                    (mates[point], mates[other]) = (other as u32, point as u32);
                }
            }
            point += 1;
        }
        // Without overflow checks this is vectorised.
        let mut first = point as u32;
        for pair in mates[point..].as_chunks_mut().0 {
            (*pair, first) = ([first.wrapping_add(1), first], first.wrapping_add(2));
        }
        Pairing::from_mates(&self.layout, mates)
    }

    /// A pairing with these edges and, if they leave points over, random others.
    fn with_edges(&self, edges: &[Edge], rng: &mut Rng) -> Pairing<'_> {
        let mut unused: Vec<_> =
            (0..self.layout.vertex_count()).map(|vertex| self.layout.points(vertex)).collect();
        let mut point = |vertex: u32| unused[vertex as usize].next().expect("a degree is exceeded");
        let pairs: Vec<Pair> = edges.iter().map(|edge| edge.map(&mut point)).collect();
        self.completed(&pairs, rng)
    }

    /// A uniform ordered star of `size` points, where a centre counts `weight` times, 2 at most.
    fn star(&self, size: usize, weight: impl Fn(u32) -> i128, rng: &mut Rng) -> Vec<u32> {
        let centres = self.degrees.partition_point(|&degree| degree as usize >= size);
        loop {
            let centre = rng.below(centres as u32);
            let offsets: Vec<u32> = (0..size).map(|_| rng.below(self.degrees[0])).collect();
            if i128::from(rng.below(2)) < weight(centre)
                && offsets.iter().all(|&offset| offset < self.degrees[centre as usize])
                && all_distinct(&mut offsets.clone())
            {
                let first = self.layout.points(centre).start;
                return offsets.iter().map(|offset| first + offset).collect();
            }
        }
    }

    /// The class, if the pairing has one that Phase 3 may be entered with.
    fn light_class(&self, pairing: &Pairing) -> Option<Class> {
        let allowed = pairing.defects().iter().all(|defect| {
            let most = if defect.is_loop() { 1 } else { 3 };
            defect.multiplicity <= most && !self.profile.is_heavy(defect.ends[1])
        });
        allowed.then(|| pairing.class())
    }

    /// A uniform pairing of a class without loops: each is planted in equally many ways.
    fn planted(&self, wanted: Class, rng: &mut Rng) -> Pairing<'_> {
        let sizes = repeated(&[(3, wanted.triples as usize), (2, wanted.doubles as usize)]);
        loop {
            let mut pairs = Vec::new();
            for &size in &sizes {
                let [a, b] = [(); 2].map(|()| self.star(size as usize, |_| 2, rng));
                pairs.extend(a.into_iter().zip(b).map(|(p, q)| [p, q]));
            }
            if all_distinct(&mut pairs.as_flattened().to_vec()) {
                let pairing = self.completed(&pairs, rng);
                if self.light_class(&pairing) == Some(wanted) {
                    return pairing;
                }
            }
        }
    }

    /// Runs the five phases, and tells whether they succeeded.
    fn attempt(
        &self,
        pairing: &mut Pairing,
        rng: &mut Rng,
        record: &mut Record,
        mut watcher: impl FnMut(&Pairing, &[Edge]),
    ) -> bool {
        let control = &mut Control::default();
        let mut attempt = Attempt::new(&self.profile, pairing, rng, record, control);
        attempt.watcher = Some(&mut watcher);
        attempt.run().unwrap()
    }

    /// Every pair as an edge, sorted.
    fn edges(&self, pairing: &Pairing) -> Vec<Edge> {
        let pairs = (0..self.owners.len() as u32).map(|point| [point, pairing.mate(point)]);
        let rising = pairs.filter(|[p, q]| p < q).inspect(|&[p, q]| assert_eq!(pairing.mate(q), p));
        let mut edges: Vec<_> = rising.map(|pair| pair.map(|p| self.owners[p as usize])).collect();
        assert_eq!(2 * edges.len(), self.owners.len());
        edges.sort_unstable();
        edges
    }

    fn matrix(&self, pairing: &Pairing) -> Matrix {
        let size = self.degrees.len();
        let mut cells = vec![0; size * size];
        for [u, v] in self.edges(pairing) {
            cells[u as usize * size + v as usize] += 1;
        }
        Matrix { size: size as u32, cells }
    }
}

/// A multigraph as a table of multiplicities, for counting by brute force.
struct Matrix {
    size: u32,
    cells: Vec<u8>,
}

impl Matrix {
    fn get(&self, u: u32, v: u32) -> usize {
        self.cells[(u.min(v) * self.size + u.max(v)) as usize].into()
    }

    fn is_single(&self, u: u32, v: u32) -> bool {
        u != v && self.get(u, v) == 1
    }

    /// The ordered stars of single edges, each as its centre and then its leaves.
    fn stars(&self, leaves: usize) -> Vec<Vec<u32>> {
        let mut stars: Vec<Vec<u32>> = (0..self.size).map(|centre| vec![centre]).collect();
        for _ in 0..leaves {
            let longer = |star: &Vec<u32>| {
                let fits = |leaf: &u32| self.is_single(star[0], *leaf) && !star.contains(leaf);
                (0..self.size).filter(fits).map(|leaf| [&star[..], &[leaf]].concat()).collect()
            };
            stars = stars.iter().flat_map::<Vec<_>, _>(longer).collect();
        }
        stars
    }

    /// The ordered single edges that avoid `used`, whose ends are not next to `a` and `b` in turn.
    fn partners(&self, used: &[u32], [a, b]: Edge) -> Vec<Edge> {
        let ends =
            |hub| (0..self.size).filter(move |x| !used.contains(x) && self.get(hub, *x) == 0);
        let seconds: Vec<u32> = ends(b).collect();
        let pairs = ends(a).flat_map(|x| seconds.iter().map(move |&y| [x, y]));
        pairs.filter(|&[x, y]| self.is_single(x, y)).collect()
    }
}

/// Whether two stars of single edges, the second light, form an anchor.
fn is_anchor(first: &[u32], second: &[u32], multiplicity: impl Fn(u32, u32) -> usize) -> bool {
    let limits: &[usize] = if first.len() == 4 { &[0, 1, 1, 1] } else { &[] };
    first.iter().all(|vertex| !second.contains(vertex))
        && limits.iter().enumerate().all(|(r, &most)| multiplicity(first[r], second[r]) <= most)
}
