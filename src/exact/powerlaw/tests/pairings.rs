//! The initial pairing, the search for its defects, and the exact coins.

use super::{Rig, Stream};
use crate::degrees::DegreeClass;
use crate::exact::powerlaw::coins;
use crate::exact::powerlaw::defects::Defect;
use crate::exact::powerlaw::layout::Layout;
use crate::oracle::{FALSE_ALARM, all_graphs, assert_uniform, canonical, chi_square_p};

fn in_blocks(rows: &[(u32, usize)], blocks: usize) -> Rig {
    let rig = Rig::new(rows, 0);
    Rig { layout: rig.layout.with_blocks(blocks), ..rig }
}

#[test]
fn pairings_are_uniform_for_any_number_of_blocks() {
    let (matchings, rng) = (all_graphs(&[1; 10]), &mut Stream::new(1).rng());
    for blocks in [1, 2, 4, 8] {
        let rig = in_blocks(&[(1, 10)], blocks);
        assert_uniform("pairings", &matchings, (0..30_000).map(|_| rig.edges(&rig.random(rng))));
    }
}

#[test]
fn pairs_cross_between_large_blocks_as_often_as_they_should() {
    let (rig, rng) = (in_blocks(&[(1, 1200)], 4), &mut Stream::new(2).rng());
    // With `k` pairs inside each half, the others cross: C(h, 2k)² (2k - 1)!!² (h - 2k)! pairings.
    let mut weights = vec![1e-150];
    for k in 0..300 {
        let crossing = f64::from(600 - 2 * k);
        weights
            .push(weights[k as usize] * crossing * (crossing - 1.0) / f64::from(2 * k + 2).powi(2));
    }
    let mut counts = [[0; 301]; 2];
    for _ in 0..10_000 {
        let pairing = rig.random(rng);
        // Halves that follow the borders of the blocks, and halves that cut through them.
        for (counts, half) in counts.iter_mut().zip([0..600, 150..750]) {
            counts
                [half.clone().filter(|&point| half.contains(&pairing.mate(point))).count() / 2] +=
                1;
        }
    }
    assert!(counts.iter().all(|counts| chi_square_p(counts, &weights) > FALSE_ALARM));
}

#[test]
fn every_defect_is_found_and_every_edge_is_written() {
    let rng = &mut Stream::new(3).rng();
    let cases = [
        (in_blocks(&[(40, 1), (9, 4), (3, 6), (2, 5), (1, 6), (0, 3)], 1), 300),
        (in_blocks(&[(40, 1), (9, 4), (3, 6), (2, 5), (1, 6), (0, 3)], 8), 300),
        // Large enough for the filter.
        (in_blocks(&[(300, 2), (5, 2000), (4, 2000), (3, 2000), (2, 3000)], 4), 150),
        (Rig::new(&[(70_000, 1), (24, 10_000), (13, 20_000), (2, 50_000)], 0), 3),
    ];
    for (rig, rounds) in cases {
        let mut among_low_degrees = 0;
        for _ in 0..rounds {
            let pairing = rig.random(rng);
            let edges = rig.edges(&pairing);
            let copies = edges.chunk_by(|a, b| a == b);
            let all = copies.map(|run| Defect { ends: run[0], multiplicity: run.len() as u32 });
            let defects: Vec<_> = all.filter(|d| d.multiplicity > 1 || d.is_loop()).collect();
            assert_eq!(pairing.defects(), defects);
            among_low_degrees += defects.iter().filter(|defect| defect.ends[0] > 1).count();
            assert_eq!(canonical(&pairing.into_edges(2, &mut Default::default()).unwrap()), edges);
        }
        assert!(among_low_degrees >= 100);
    }
}

#[test]
fn points_find_their_vertices_at_the_size_limit() {
    let rows = [(1 << 30, 1), (65_537, 1000), (7, 300_000_000), (1, 1_055_688_470), (0, 5)];
    let layout = Layout::new(&rows.map(|(degree, count)| DegreeClass { degree, count })).unwrap();
    assert_eq!(layout.point_count(), u32::MAX - 1);
    assert_eq!(layout.block(layout.block_count() - 1).end, u32::MAX - 1);
    let rng = &mut Stream::new(4).rng();
    let borders = [0, 1, 1000, 1001, 300_001_000, 300_001_001, layout.vertex_count() - 1];
    for vertex in (0..10_000).map(|_| rng.below(layout.vertex_count())).chain(borders) {
        let points = layout.points(vertex);
        assert_eq!([layout.owner(points.start), layout.owner(points.end - 1)], [vertex; 2]);
    }
}

#[test]
fn wide_coins_are_fair() {
    let rng = &mut Stream::new(5).rng();
    let fifths = (0..20_000).map(|_| coins::below(5 << 100, rng) >> 100);
    assert_uniform("wide numbers", &[0, 1, 2, 3, 4], fifths);
    for shift in [0, 29, 30, 100] {
        let [two, five] = [2, 5].map(|factor| coins::product([factor, 1 << shift]));
        let heads = (0..20_000).filter(|_| coins::toss(&two, &five, rng)).count() as u64;
        assert!(chi_square_p(&[heads, 20_000 - heads], &[2.0, 3.0]) > FALSE_ALARM);
    }
}
