//! Every count against brute force, and every lower bound against its count.

use num_bigint::BigUint;

use super::{Control, Edge, Fold, Matrix, Pairing, Rig, Stream, is_anchor, pick};
use crate::exact::powerlaw::counts::Counts;
use crate::exact::powerlaw::heavy::FreePoints;
use crate::exact::powerlaw::{heavy_edges, heavy_loops};

/// Crowded, so that defects meet in every way; and roomy, so that the bounds are positive.
fn rigs() -> [Rig; 4] {
    [
        Rig::new(&[(8, 1), (7, 2), (5, 6), (4, 5), (3, 2), (1, 4)], 3),
        Rig::new(&[(6, 12), (2, 3)], 0),
        Rig::new(&[(6, 2), (4, 45), (2, 4), (1, 10)], 2),
        Rig::new(&[(4, 60), (1, 40)], 0),
    ]
}

#[test]
fn light_counts_match_brute_force_and_respect_their_bounds() {
    let rng = &mut Stream::new(1).rng();
    let (mut positive_bounds, mut barred_leaves) = ([0; 2], 0);
    for rig in rigs() {
        let profile = &rig.profile;
        for _ in 0..250 {
            let (pairing, control) = (rig.random(rng), &mut Control::default());
            let (matrix, class) = (rig.matrix(&pairing), rig.light_class(&pairing));
            let mut counts = Counts::new(profile, &pairing, control).unwrap();

            let mut loopless = matrix.stars(2);
            loopless.retain(|s| !profile.is_heavy(s[0]) && matrix.get(s[0], s[0]) == 0);
            assert_eq!(counts.loopless_stars(), loopless.len() as i128);
            let star = &loopless[rng.below(loopless.len() as u32) as usize];
            let partners = matrix.partners(star, [star[1], star[2]]).len() as i128;
            assert_eq!(counts.pairs(star, [star[1], star[2]]).unwrap(), partners);
            if let Some([stars, pairs]) = class.map(|class| profile.loop_bounds(class)) {
                assert!(stars <= loopless.len() as i128 && pairs <= partners);
            }

            for fold in [Fold::Double, Fold::Triple] {
                let stars = matrix.stars(fold as usize);
                let weight: i128 = stars.iter().map(|s| 1 + i128::from(s[0] < profile.heavy)).sum();
                assert_eq!(counts.first_stars(fold as usize), weight);
                let first = &stars[rng.below(stars.len() as u32) as usize];
                let fitting = |multiplicity: &dyn Fn(u32, u32) -> usize| {
                    let light = stars.iter().filter(|second| !profile.is_heavy(second[0]));
                    light.filter(|second| is_anchor(first, second, multiplicity)).count() as i128
                };
                let seconds = fitting(&|u, v| matrix.get(u, v));
                barred_leaves += i128::from(seconds < fitting(&|u, v| matrix.get(u, v).min(1)));
                let counted = match fold {
                    Fold::Double => counts.second_two_stars(first),
                    Fold::Triple => counts.second_three_stars(first),
                };
                assert_eq!(counted.unwrap(), seconds);

                let mut used = first.clone();
                used.extend((0..first.len() + 2).map(|_| rng.below(matrix.size)));
                let lost = [pick(&used, rng), pick(&used, rng)];
                let partners = matrix.partners(&used, lost).len() as i64;
                assert_eq!(counts.pairs(&used, lost).unwrap(), partners.into());

                let fits =
                    |c: &super::Class| c.loops == 0 && (fold == Fold::Triple || c.triples == 0);
                if let Some(bounds) = class.filter(fits).map(|class| profile.bounds(fold, class)) {
                    assert!(bounds.stars[0] <= weight && bounds.stars[1] <= seconds);
                    assert!(bounds.pair(1) <= partners);
                    positive_bounds[fold as usize - 2] += i32::from(bounds.stars[1] > 0);
                }
            }
        }
    }
    assert!(
        positive_bounds.iter().all(|&count| count >= 50) && barred_leaves >= 100,
        "{positive_bounds:?} {barred_leaves}"
    );
}

/// For each point of `vertex` outside heavy defects, whether its mate is heavy.
fn free_points(rig: &Rig, pairing: &Pairing, matrix: &Matrix, vertex: u32) -> Vec<(u32, bool)> {
    let far = |point| (point, rig.owners[pairing.mate(point) as usize]);
    let is_free =
        |&(_, end): &(u32, u32)| end >= rig.profile.heavy || matrix.is_single(vertex, end);
    let points = rig.layout.points(vertex).map(far).filter(is_free);
    points.map(|(point, end)| (point, end < rig.profile.heavy)).collect()
}

/// The ways to choose `m` times an unused point from each list, not both with heavy mates.
fn choices(m: u32, lists: [&[(u32, bool)]; 2], used: &mut Vec<u32>) -> u64 {
    if m == 0 {
        return 1;
    }
    let mut ways = 0;
    for &(p, p_heavy) in lists[0] {
        for &(q, q_heavy) in lists[1] {
            let unused = p != q && !used.contains(&p) && !used.contains(&q);
            if unused && !(p_heavy && q_heavy) {
                used.extend([p, q]);
                ways += choices(m - 1, lists, used);
                used.truncate(used.len() - 2);
            }
        }
    }
    ways
}

#[test]
fn heavy_counts_match_brute_force_and_respect_their_bounds() {
    let rng = &mut Stream::new(2).rng();
    let rig = Rig::new(&[(7, 2), (6, 4), (3, 4), (1, 14)], 6);
    let mut crowded = 0;
    for _ in 0..400 {
        let (pairing, control) = (rig.random(rng), &mut Control::default());
        let matrix = rig.matrix(&pairing);
        let [i, j] = [rng.below(3), 3 + rng.below(3)];
        let lists = [i, j].map(|vertex| free_points(&rig, &pairing, &matrix, vertex));
        let found = [i, j].map(|vertex| FreePoints::of(&rig.profile, &pairing, vertex).unwrap());
        let free = found.each_ref().map(|free| free.points.len() as u32);
        let heavy = found.each_ref().map(|free| free.heavy);
        crowded += u32::from(heavy[0].min(heavy[1]) >= 2);
        for m in 1..=3.min(free[0]).min(free[1]) {
            let edges = BigUint::from(choices(m, [&lists[0], &lists[1]], &mut Vec::new()));
            assert_eq!(heavy_edges::ways_back(m, free, heavy), edges);
            let more = [0, 1].map(|side| free[side].min(heavy[side] + rng.below(3)));
            assert!(heavy_edges::ways_back(m, free, more) <= edges);
            if 2 * m <= free[0] {
                let loops = BigUint::from(choices(m, [&lists[0]; 2], &mut Vec::new()));
                assert_eq!(heavy_loops::ways_back(m, free[0], heavy[0]), loops);
                assert!(heavy_loops::ways_back(m, free[0], more[0]) <= loops);
            }
        }

        let fits = |end, hub| end >= 6 || (end != i && end != j && matrix.get(hub, end) == 0);
        let edges = rig.edges(&pairing).into_iter().flat_map(|[u, v]| [[u, v], [v, u]]);
        let partners = edges.filter(|&[x, y]: &Edge| x.max(y) >= 6 && fits(x, i) && fits(y, j));
        let mut counts = Counts::new(&rig.profile, &pairing, control).unwrap();
        assert_eq!(counts.heavy_edge_partners([i, j]).unwrap(), partners.count() as i128);
    }
    assert!(crowded >= 50);
}
