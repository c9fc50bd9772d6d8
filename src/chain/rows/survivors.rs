//! Which edges of a large sparse graph a rewiring of it has too.
//!
//! Few do. So a Bloom filter that stays in cache rules out nearly all of the new edges, and the input
//! is looked up among the rest.

use hashbrown::HashTable;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::edge_set::hash;
use crate::graph::{Edge, edge_key};

/// With three bits set for each, a few new edges in a hundred pass.
const EDGES_PER_WORD: usize = 8;
/// So many edges are hashed at a time, while the words of the filter arrive.
const BLOCK: usize = u64::BITS as usize;

/// Returns whether each of `old` is among `edges`, and leaves only the others there. Undirected ones
/// then have their lower end first.
pub(super) fn take_survivors(
    old: &[Edge],
    edges: &mut Vec<Edge>,
    is_directed: bool,
    control: &mut Control,
) -> Result<Vec<bool>> {
    let words = old.len() / EDGES_PER_WORD + 1;
    let locate = |edge: Edge| {
        let hash = hash(edge);
        let bits = 1 << (hash % 64) | 1 << (hash / 64 % 64) | 1 << (hash / 4096 % 64);
        ((((hash >> 32) * words as u64) >> 32) as usize, bits)
    };
    let mut filter = memory::filled_watched(words, 0u64, control)?;
    let locate_all = |block: &[Edge], filter: &[u64]| {
        let mut cells = [(0, 0); BLOCK];
        for (cell, &edge) in cells.iter_mut().zip(block) {
            *cell = locate(edge_key(edge, is_directed));
            memory::prefetch(filter, cell.0);
        }
        cells.into_iter().take(block.len())
    };
    for (block, last) in old.chunks(BLOCK).zip((BLOCK - 1..).step_by(BLOCK)) {
        control.tick(last)?;
        locate_all(block, &filter).for_each(|(word, bits)| filter[word] |= bits);
    }
    // For each block, a bit for each edge that passes.
    let mut suspects = memory::with_capacity(edges.len().div_ceil(BLOCK))?;
    for (block, last) in edges.chunks_mut(BLOCK).zip((BLOCK - 1..).step_by(BLOCK)) {
        control.tick(last)?;
        block.iter_mut().for_each(|edge| *edge = edge_key(*edge, is_directed));
        let passes = locate_all(block, &filter).map(|(word, bits)| filter[word] & bits == bits);
        suspects
            .push(passes.enumerate().fold(0, |all, (at, passes)| all | u64::from(passes) << at));
    }
    drop(filter);

    let (mut places, hash_at) = (HashTable::new(), |&place: &u32| hash(edges[place as usize]));
    // A table with room to spare says no at the first look.
    let count: usize = suspects.iter().map(|bits: &u64| bits.count_ones() as usize).sum();
    let room = (4 * count).min(old.len() / 4).max(count);
    places.try_reserve(room, hash_at).map_err(|_| memory::exhausted::<u32>(room))?;
    for (mut bits, first) in suspects.into_iter().zip((0..).step_by(BLOCK)) {
        control.tick(first + BLOCK - 1)?;
        while bits != 0 {
            let place = first as u32 + bits.trailing_zeros();
            places.insert_unique(hash_at(&place), place, hash_at);
            bits &= bits - 1;
        }
    }
    let mut survives = memory::filled_watched(old.len(), false, control)?;
    for (row, (&edge, survives)) in old.iter().zip(&mut survives).enumerate() {
        control.tick(row)?;
        let edge = edge_key(edge, is_directed);
        if let Some(&place) = places.find(hash(edge), |&place| edges[place as usize] == edge) {
            // No graph has a loop, so that marks it.
            (edges[place as usize], *survives) = ([0, 0], true);
        }
    }
    edges.retain(|&edge| edge != [0, 0]);
    Ok(survives)
}
