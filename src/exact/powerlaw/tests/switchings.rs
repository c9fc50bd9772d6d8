//! Each switching does what it should, and whatever the counts admit can be undone and redone.
//! Together these show that the validity tests and the counts speak of the same switchings.

use super::uniformity::WIDE_CORE;
use super::{Class, Edge, Fold, Matrix, Pair, Pairing, Rig, Rng, Stream, class, pick};
use crate::exact::powerlaw::boosters::{Booster, Switching};
use crate::exact::powerlaw::defects::Defect;
use crate::exact::powerlaw::heavy::{FreePoints, heavy_switching};
use crate::exact::powerlaw::light_loops::loop_switching;
use crate::exact::powerlaw::multi_edges::main_switching;
use crate::oracle::canonical;

const ROUNDS: usize = 40;

/// The rungs of every type, with its booster unless it is a main switching.
fn types() -> impl Iterator<Item = (Fold, &'static [usize], Option<&'static Booster>)> {
    [Fold::Triple, Fold::Double].into_iter().flat_map(|fold| {
        let boosters = Booster::table(fold).iter().map(move |b| (fold, b.rungs, Some(b)));
        boosters.chain([(fold, &[0; 4][..=fold as usize], None)])
    })
}

/// Performs a switching, and checks the list of defects against a new search.
fn perform<'a>(rig: &'a Rig, before: &Pairing<'a>, pairs: &[Pair]) -> Pairing<'a> {
    let mut after = before.clone();
    after.rewire(pairs).unwrap();
    let mates = (0..rig.layout.point_count()).map(|point| after.mate(point)).collect();
    assert_eq!(after.defects(), Pairing::from_mates(&rig.layout, mates).defects());
    after
}

/// The pair that forms an edge, in its direction.
fn pair_of(pairing: &Pairing, edge: Edge) -> Pair {
    pairing.pairs_between(edge).next().unwrap()
}

/// The graph without `removed` and with `added`.
fn edited<'a>(rig: &'a Rig, pairing: &Pairing, removed: &[Edge], added: &[Edge]) -> Pairing<'a> {
    let mut edges = rig.edges(pairing);
    for edge in canonical(removed) {
        edges.remove(edges.binary_search(&edge).unwrap());
    }
    edges.extend(added);
    assert_eq!(2 * edges.len(), rig.owners.len());
    rig.with_edges(&edges, &mut Stream::new(0).rng())
}

fn has_anchor(matrix: &Matrix, anchor: &[Edge], rungs: &[usize]) -> bool {
    let spokes = |rung: &Edge| (0..2).all(|side| matrix.is_single(anchor[0][side], rung[side]));
    anchor[1..].iter().all(spokes)
        && anchor.iter().map(|&[u, v]| matrix.get(u, v)).eq(rungs.iter().copied())
}

#[test]
fn the_tables_cover_every_type_of_anchor_once() {
    for (fold, choices) in [(Fold::Double, 27), (Fold::Triple, 8)] {
        let mut uncovered: Vec<u32> = Booster::table(fold).iter().map(|b| b.mirrors).collect();
        for code in 1..choices {
            let mut rungs = match fold {
                Fold::Double => vec![code % 3, code / 3 % 3, code / 9],
                Fold::Triple => vec![0, code % 2, code / 2 % 2, code / 4],
            };
            rungs[1..].sort_unstable_by(|a, b| b.cmp(a));
            uncovered[Booster::table(fold).iter().position(|b| b.rungs == rungs).unwrap()] -= 1;
        }
        assert!(uncovered.iter().all(|&left| left == 0));
    }
}

#[test]
fn every_type_makes_its_anchor_and_its_class() {
    let (rig, rng) = (Rig::new(WIDE_CORE, 12), &mut Stream::new(1).rng());
    for (fold, rungs, booster) in types() {
        let entry = class(0, u32::from(fold == Fold::Triple), 2);
        for _ in 0..ROUNDS {
            let before = rig.planted(entry, rng);
            let draw = |_| match booster {
                Some(booster) => {
                    let stars = booster.draw_stars(&rig.profile, &rig.layout, rng);
                    booster.switching(&rig.profile, &before, &stars)
                }
                None => {
                    let ends = before.random_defect(fold as u32, fold.level(entry), rng);
                    let drawn: Vec<_> =
                        rungs[1..].iter().map(|_| before.random_pair(rng)).collect();
                    main_switching(&before, ends, &drawn)
                }
            };
            let switching: Switching = (0..100_000).find_map(draw).unwrap();
            let after = perform(&rig, &before, &switching.pairs);
            let level = fold.level(entry) - 1 + booster.map_or(0, |b| 1 + b.new_doubles() as u32);
            assert_eq!(rig.light_class(&after), Some(fold.at(level, entry)));

            let matrix = rig.matrix(&after);
            assert!(has_anchor(&matrix, &switching.rungs, rungs));
            assert!(!rig.profile.is_heavy(switching.rungs[0][1]));
            assert_eq!(switching.additional.len(), booster.map_or(0, Booster::additional_pairs));
            let mut used = switching.rungs.as_flattened().to_vec();
            for pair in &switching.additional {
                assert!(matrix.partners(&used, pair.lost).contains(&pair.ends));
                used.extend(pair.ends);
            }
        }
    }
}

/// A random graph of a class that Phase 4 or 5 allows, and an anchor of this type in it.
fn with_anchor<'a>(rig: &'a Rig, rungs: &[usize], rng: &mut Rng) -> (Pairing<'a>, Vec<Edge>) {
    loop {
        let mut core: Vec<u32> = (0..60).collect();
        rng.shuffle(&mut core, &mut crate::base::control::Control::default()).unwrap();
        let anchor: Vec<Edge> = core.chunks(2).take(rungs.len()).map(|v| [v[0], v[1]]).collect();
        let mut edges: Vec<Edge> =
            anchor.iter().zip(rungs).flat_map(|(&e, &m)| vec![e; m]).collect();
        edges.extend(anchor[1..].iter().flat_map(|rung| [0, 1].map(|s| [anchor[0][s], rung[s]])));
        let pairing = rig.with_edges(&edges, rng);
        if rig.light_class(&pairing).is_some_and(|class| class.loops == 0)
            && !rig.profile.is_heavy(anchor[0][1])
            && has_anchor(&rig.matrix(&pairing), &anchor, rungs)
        {
            return (pairing, anchor);
        }
    }
}

/// The graph before a booster that left this anchor and random additional pairs, and its stars.
fn undo_booster<'a>(
    rig: &'a Rig,
    (after, anchor): (&Pairing, &[Edge]),
    rungs: &[usize],
    rng: &mut Rng,
) -> (Pairing<'a>, Vec<Vec<u32>>) {
    let (matrix, mut used) = (rig.matrix(after), anchor.as_flattened().to_vec());
    let mut removed: Vec<Edge> = anchor.iter().zip(rungs).flat_map(|(&e, &m)| vec![e; m]).collect();
    for (rung, _) in anchor.iter().zip(rungs).skip(1).filter(|(_, m)| **m > 0) {
        removed.extend([0, 1].map(|side| [anchor[0][side], rung[side]]));
    }
    let mut added = Vec::new();
    let mut lose = |centres: Edge| {
        let leaves = pick(&matrix.partners(&used, centres), rng);
        used.extend(leaves);
        removed.push(leaves);
        added.extend([0, 1].map(|side| [centres[side], leaves[side]]));
        leaves
    };
    // Two stars at a time: their centres, and their leaves side by side.
    let mut stars = vec![(anchor[0], Vec::new())];
    for (&rung, &m) in anchor.iter().zip(rungs).skip(1) {
        stars[0].1.push(if m == 0 { rung } else { lose(anchor[0]) });
        if m > 0 {
            stars.push((rung, (0..=m).map(|_| lose(rung)).collect()));
        }
    }
    stars[0].1.extend((0..rungs[0]).map(|_| lose(anchor[0])));
    let before = edited(rig, after, &removed, &added);
    let points = |(centres, leaves): &(Edge, Vec<Edge>)| {
        [0, 1]
            .map(|s| leaves.iter().map(|leaf| pair_of(&before, [centres[s], leaf[s]])[0]).collect())
    };
    let stars = stars.iter().flat_map(points).collect();
    (before, stars)
}

#[test]
fn every_anchor_comes_from_a_valid_switching() {
    let (rig, rng) = (Rig::new(WIDE_CORE, 12), &mut Stream::new(2).rng());
    for (_, rungs, booster) in types() {
        for _ in 0..ROUNDS {
            let (after, anchor) = with_anchor(&rig, rungs, rng);
            let (switching, before) = if let Some(booster) = booster {
                let (before, stars) = undo_booster(&rig, (&after, &anchor), rungs, rng);
                (booster.switching(&rig.profile, &before, &stars), before)
            } else {
                let spokes = |rung: &Edge| [0, 1].map(|side| [anchor[0][side], rung[side]]);
                let removed: Vec<Edge> = anchor[1..].iter().flat_map(spokes).collect();
                let added: Vec<Edge> = anchor[1..].iter().flat_map(|&e| [e, anchor[0]]).collect();
                let before = edited(&rig, &after, &removed, &added);
                let drawn: Vec<_> = anchor[1..].iter().map(|&e| pair_of(&before, e)).collect();
                (main_switching(&before, anchor[0], &drawn), before)
            };
            let switching = switching.expect("the switching is refused");
            assert!(rig.light_class(&before).is_some());
            assert_eq!(switching.rungs, anchor);
            assert_eq!(rig.edges(&perform(&rig, &before, &switching.pairs)), rig.edges(&after));
        }
    }
}

#[test]
fn loop_switchings_and_their_counts_describe_the_same_moves() {
    let (rig, rng) = (Rig::new(&[(5, 14), (2, 4), (1, 6)], 2), &mut Stream::new(3).rng());
    let (mut forward, mut backward) = (0, 0);
    for _ in 0..6000 {
        let pairing = rig.random(rng);
        let Some(entry) = rig.light_class(&pairing) else { continue };
        if entry.loops > 0 {
            let [centre, _] = pairing.random_defect(1, entry.loops, rng);
            let drawn = [(); 2].map(|()| pairing.random_pair(rng));
            if let Some(pairs) = loop_switching(&pairing, centre, drawn) {
                let after = perform(&rig, &pairing, &pairs);
                assert_eq!(
                    rig.light_class(&after),
                    Some(Class { loops: entry.loops - 1, ..entry })
                );
                let [[a, x], [b, y]] = drawn.map(|pair| pairing.ends(pair));
                assert!(rig.matrix(&after).partners(&[centre, a, b], [a, b]).contains(&[x, y]));
                forward += 1;
            }
        }
        let matrix = rig.matrix(&pairing);
        let mut stars = matrix.stars(2);
        stars.retain(|star| star[0] >= 2 && matrix.get(star[0], star[0]) == 0);
        let star = &stars[rng.below(stars.len() as u32) as usize];
        let [centre, a, b] = [star[0], star[1], star[2]];
        let [x, y] = pick(&matrix.partners(star, [a, b]), rng);
        let removed = [[centre, a], [centre, b], [x, y]];
        let before = edited(&rig, &pairing, &removed, &[[centre; 2], [a, x], [b, y]]);
        let drawn = [[a, x], [b, y]].map(|edge| pair_of(&before, edge));
        let pairs = loop_switching(&before, centre, drawn).expect("the switching is refused");
        assert_eq!(rig.edges(&perform(&rig, &before, &pairs)), rig.edges(&pairing));
        backward += 1;
    }
    assert!(forward >= 300 && backward >= 300, "{forward}, {backward}");
}

#[test]
fn heavy_switchings_and_their_counts_describe_the_same_moves() {
    let (rig, rng) = (Rig::new(&[(8, 5), (3, 6), (1, 30)], 5), &mut Stream::new(4).rng());
    let heavy_defects = |pairing: &Pairing| -> Vec<Defect> {
        pairing.defects().iter().filter(|defect| defect.ends[1] < 5).copied().collect()
    };
    // For multi-edges, and for loops.
    let (mut forward, mut backward) = ([0; 2], [0; 2]);
    for _ in 0..20_000 {
        let pairing = rig.random(rng);
        let [i, j] = canonical(&[[rng.below(5), rng.below(5)]])[0];
        let m = pairing.multiplicity([i, j]);
        if pairing.is_defect([i, j]) {
            let drawn: Vec<Pair> = (0..m).map(|_| pairing.random_pair(rng)).collect();
            let Ok(pairs) = heavy_switching(&rig.profile, &pairing, [i, j], &drawn) else {
                continue;
            };
            let (after, mut others) = (perform(&rig, &pairing, &pairs), heavy_defects(&pairing));
            others.retain(|defect| defect.ends != [i, j]);
            assert_eq!((heavy_defects(&after), after.multiplicity([i, j])), (others, 0));
            forward[usize::from(i == j)] += 1;
        } else if m == 0 {
            let free = [i, j].map(|v| FreePoints::of(&rig.profile, &pairing, v).unwrap().points);
            if free.iter().any(Vec::is_empty) {
                continue;
            }
            let own: Vec<Pair> =
                (0..2).map(|_| free.each_ref().map(|points| pick(points, rng))).collect();
            let far: Vec<Pair> = own.iter().map(|pair| pair.map(|p| pairing.mate(p))).collect();
            if super::all_distinct(&mut own.as_flattened().to_vec())
                && far.iter().all(|&[x, y]| x.max(y) >= rig.profile.heavy_points())
            {
                let before = perform(&rig, &pairing, &[own, far.clone()].concat());
                let pairs = heavy_switching(&rig.profile, &before, [i, j], &far).unwrap();
                assert_eq!(rig.edges(&perform(&rig, &before, &pairs)), rig.edges(&pairing));
                backward[usize::from(i == j)] += 1;
            }
        }
    }
    assert!(forward.iter().chain(&backward).all(|&count| count >= 100), "{forward:?} {backward:?}");
}
