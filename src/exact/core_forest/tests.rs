//! The counting behind the sampler, against brute force. `tests/rust/exact.rs` tests the law itself.

use libm::exp;

use super::envelope::{Envelope, log_no_stray_cycle};
use super::tilt::Tilt;
use super::*;
use crate::oracle::*;

/// Calls `visit` with the edges of every pairing of the stubs.
fn for_each_pairing(degrees: &[u32], visit: &mut impl FnMut(&Edges)) {
    fn extend(stubs: &mut [u32], edges: &mut Edges, visit: &mut impl FnMut(&Edges)) {
        if stubs.is_empty() {
            return visit(edges);
        }
        for partner in 1..stubs.len() {
            stubs.swap(1, partner);
            edges.push([stubs[0], stubs[1]]);
            extend(&mut stubs[2..], edges, visit);
            edges.pop();
            stubs.swap(1, partner);
        }
    }
    let mut stubs: Vec<u32> = (0..).zip(degrees).flat_map(|(v, &d)| vec![v; d as usize]).collect();
    extend(&mut stubs, &mut Vec::new(), visit);
}

/// The degrees in the 2-core, or nothing if some component is a tree.
fn core_degrees(degrees: &[u32], edges: &Edges) -> Option<Vec<u32>> {
    let (mut left, mut edges) = (degrees.to_vec(), edges.clone());
    while let Some(at) = edges.iter().position(|edge| edge.iter().any(|&v| left[v as usize] == 1)) {
        let [u, v] = edges.swap_remove(at).map(|end| end as usize);
        if left[u] == 1 && left[v] == 1 {
            return None;
        }
        left[u] -= 1;
        left[v] -= 1;
    }
    Some(left)
}

#[test]
fn the_weight_of_core_degrees_is_their_number_of_pairings() {
    let cases: [(&[u32], u32); 4] = [
        (&[3, 3, 2, 2, 1, 1], 8910),
        (&[4, 3, 3, 2, 1, 1], 122_850),
        (&[4, 3, 2, 2, 1, 1, 1], 87_516),
        (&[5, 3, 3, 1, 1, 1], 102_690),
    ];
    for (degrees, total) in cases {
        let mut counts = std::collections::HashMap::new();
        for_each_pairing(degrees, &mut |edges| {
            if let Some(core) = core_degrees(degrees, edges) {
                *counts.entry(core).or_insert(0u32) += 1;
            }
        });
        assert_eq!(counts.values().sum::<u32>(), total);
        let envelope = Envelope::new(&DegreeSequence::new(degrees).unwrap()).unwrap();
        for (core, count) in counts {
            let parts = || degrees.iter().zip(&core);
            let product: f64 = parts().map(|(&d, &k)| Tilt::default().log_weight(d, k)).sum();
            let outer = core.iter().filter(|&&k| k == 0).count() as f64;
            let roots: u32 = parts().filter(|(_, k)| **k > 0).map(|(d, k)| d - k).sum();
            let weight = exp(product + envelope.log_g(outer)) * f64::from(roots);
            assert!((weight / f64::from(count) - 1.0).abs() < 1e-10, "{core:?}: {weight}, {count}");
        }
    }
}

#[test]
fn the_chance_of_no_stray_cycle_matches_a_count() {
    for (kernel, subdivisions) in [(0, 3), (0, 6), (4, 1), (4, 4), (6, 3)] {
        let degrees = repeated(&[(kernel, usize::from(kernel > 0)), (2, subdivisions)]);
        let (mut connected, mut all) = (0.0, 0.0);
        for_each_pairing(&degrees, &mut |edges| {
            connected += f64::from(is_connected(degrees.len(), edges));
            all += 1.0;
        });
        let chance = exp(log_no_stray_cycle(kernel.into(), subdivisions as f64));
        assert!((chance - connected / all).abs() < 1e-12, "{degrees:?}");
    }
}

#[test]
fn the_closed_forms_match_the_sums_they_stand_for() {
    for degree in [2, 3, 4, 9, 200, 5000] {
        for log_x in [-30.0, -8.0, -4.0, -1.0, 0.0, 3.0] {
            let tilt = Tilt { log_x, log_y: 0.7 };
            let choice = tilt.choice(degree);
            let chance = |k| exp(tilt.log_weight(degree, k) - choice.log_total);
            let moment =
                |power| (2..=degree).map(|k| chance(k) * f64::from(k - 2).powi(power)).sum::<f64>();
            let close = |a: f64, b: f64| (a - b).abs() <= 1e-9 * (1.0 + a.abs());
            assert!(
                close(chance(0) + moment(0), 1.0) && close(chance(0), choice.outside),
                "{degree}, {log_x}"
            );
            assert!(
                close(moment(1), choice.excess) && close(moment(2), choice.excess_squared),
                "{degree}, {log_x}"
            );
        }
    }
}

#[test]
fn keeping_the_core_degrees_after_a_failure_is_caught() {
    let degrees = [4, 3, 3, 2, 2, 1, 1];
    let sequence = DegreeSequence::new(&degrees).unwrap();
    let sampler = CoreForest::new(&sequence).unwrap().unwrap();
    let (work, rng, control) =
        (&mut Workspace::default(), &mut Stream::new(1).rng(), &mut Control::default());
    let [right, biased] = [1, 50].map(|pairings_per_split| {
        let draws = std::iter::repeat_with(|| {
            loop {
                if sampler.draw_split(&sequence, work, rng, control).unwrap()
                    && (0..pairings_per_split).any(|_| work.pair_core(rng, control).unwrap())
                {
                    let edges =
                        assembly::assemble(&sequence, &work.split, &work.pairing, rng, control);
                    return canonical(&edges.unwrap());
                }
            }
        });
        uniformity_p(&graphs_of(&degrees, true), draws.take(20_000))
    });
    assert!(right > FALSE_ALARM && biased < 1e-12, "{right:e}, {biased:e}");
}
