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

/// Every valid switch must exchange two ends of one block, whichever end it is seen from.
fn check_blocks(pieces: &Pieces, graphs: &[Edges]) -> usize {
    let first_column = if pieces.undirected { 0 } else { pieces.vertex_count };
    let (blocks, mut switches) = (pieces.blocks(first_column, &mut Control::default()).unwrap(), 0);
    let block = |first: usize, vertex: u32| blocks[first + vertex as usize];
    for graph in graphs {
        let reversed = graph.iter().map(|&[u, v]| [v, u]).filter(|_| pieces.undirected);
        let arcs: Edges = graph.iter().copied().chain(reversed).collect();
        let is_free = |u: u32, v: u32| u != v && !arcs.contains(&[u, v]);
        for (&[a, b], &[c, d]) in arcs.iter().flat_map(|x| arcs.iter().map(move |y| (x, y))) {
            if is_free(a, d) && is_free(c, b) {
                assert_eq!(
                    [block(0, a), block(first_column, b)],
                    [block(0, c), block(first_column, d)]
                );
                switches += 1;
            }
        }
    }
    switches
}

#[test]
fn no_valid_switch_leaves_its_block() {
    let mut switches = 0;
    for degrees in (4..=8).flat_map(falling_sequences) {
        if crate::degrees::DegreeSequence::new(&degrees).unwrap().check_graphical().is_ok() {
            let pieces = Pieces::undirected(&degrees, false, &mut Control::default()).unwrap();
            if pieces.forces_connectivity() {
                switches += check_blocks(&pieces, &all_graphs(&degrees));
            }
        }
    }
    assert!(switches > 10_000, "{switches}");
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
            check_blocks(&pieces, &graphs);
            triangles += pieces.lone_triangles().count();
        }
    }
    // A triangle on any three of the four, and the fourth joined to it in any of four ways.
    assert_eq!(triangles, 16);
}
