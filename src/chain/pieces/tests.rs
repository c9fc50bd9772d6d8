//! The pieces against enumeration.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::oracle::{Edges, all_graphs, all_matrices, canonical, falling_sequences};

/// The pieces must hold just the cells that vary, and their graphs must combine freely.
fn check(pieces: &Pieces, graphs: &[Edges], normal: impl Fn(&[Edge]) -> Edges) {
    let control = &mut Control::default();
    let mut seen = vec![BTreeSet::new(); pieces.list.len()];
    for graph in graphs {
        let (parts, forced) = pieces.split(graph.clone(), control).unwrap();
        let varying = graph.iter().filter(|edge| !graphs.iter().all(|other| other.contains(edge)));
        assert!(
            pieces.list.iter().any(|piece| piece.complemented)
                || varying.eq(&pieces.unforced(graph, control).unwrap()),
            "{graph:?}"
        );
        for ((piece, part), seen) in pieces.list.iter().zip(&parts).zip(&mut seen) {
            let matrix = piece.shape().matrix(part, control).unwrap();
            let sums = matrix.words.iter().map(|row| row.count_ones());
            assert!(sums.eq(piece.shape().rows.degrees.degrees().iter().copied()), "{graph:?}");
            seen.insert(matrix.words);
        }
        assert_eq!(&normal(&pieces.merge(parts, &forced, control).unwrap()), graph);
    }
    assert_eq!(seen.iter().map(BTreeSet::len).product::<usize>(), graphs.len());
    for (piece, seen) in pieces.list.iter().zip(&seen) {
        let shape = piece.shape();
        let varying = |row: usize| {
            let first = seen.first().unwrap()[row];
            seen.iter().fold(0, |cells, words| cells | (words[row] ^ first)).count_ones() as usize
        };
        let free = |row| varying(row) + usize::from(shape.twin(row).is_some());
        // An undirected piece may still force a clique, or its complement, which cannot be cut out.
        assert!(
            shape.symmetric || (0..shape.rows.len()).all(|row| free(row) == shape.columns.len()),
            "{graphs:?}"
        );
    }
}

#[test]
fn undirected_pieces_are_what_the_degrees_leave_free() {
    let mut counts = BTreeMap::<usize, u32>::new();
    for mut degrees in (0..=7).flat_map(falling_sequences).chain([vec![6, 6, 4, 4, 3, 3, 1, 1]]) {
        degrees.reverse();
        let graphs = all_graphs(&degrees);
        if !graphs.is_empty() {
            for complement in [false, true] {
                let pieces =
                    Pieces::undirected(&degrees, complement, &mut Control::default()).unwrap();
                check(&pieces, &graphs, canonical);
                *counts.entry(pieces.list.len()).or_default() += 1;
            }
        }
    }
    assert_eq!(Vec::from_iter(counts.into_keys()), [0, 1, 2]);
}

#[test]
fn directed_pieces_are_what_the_degrees_leave_free() {
    let lists = || (0..256).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
    let mut triangles = 0;
    for (out, into) in lists().flat_map(|out| lists().map(move |into| (out, into))) {
        let balanced = out.iter().sum::<u32>() == into.iter().sum::<u32>();
        let graphs = if balanced { all_matrices(&out, &into, 0) } else { Vec::new() };
        if !graphs.is_empty() {
            let pieces = Pieces::two_sided([&out, &into], &mut Control::default()).unwrap();
            check(&pieces, &graphs, |edges| {
                BTreeSet::from_iter(edges).into_iter().copied().collect()
            });
            triangles +=
                pieces.list.iter().filter(|piece| piece.shape().is_lone_triangle()).count();
        }
    }
    // A triangle on any three of the four, and the fourth joined to it in any of four ways.
    assert_eq!(triangles, 16);
}
