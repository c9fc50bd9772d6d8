//! Which link holds each pair of vertices.

use hashbrown::HashMap;

use super::links::NONE;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::edge_set::key;
use crate::graph::Edge;

/// A full matrix may have this many cells for each link, beyond those of a small one.
const CELLS_PER_LINK: u64 = 32;
const SMALL_MATRIX: u64 = 1 << 14;

enum Store {
    Matrix { cells: Vec<u32>, width: usize },
    Map(HashMap<u64, u32>),
}

pub(super) struct Places {
    store: Store,
    /// Whether a pair and its reverse are two places.
    ordered: bool,
}

impl Places {
    pub(super) fn new(
        vertex_count: usize,
        links: &[Edge],
        ordered: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let cells = (vertex_count as u64).pow(2);
        let store = if cells <= CELLS_PER_LINK * links.len() as u64 + SMALL_MATRIX {
            let cells = memory::filled_watched(cells as usize, NONE, control)?;
            Store::Matrix { cells, width: vertex_count }
        } else {
            // A map that is at most half full tidies itself in place, and never grows.
            let (mut map, room) = (HashMap::new(), 2 * links.len() + 2);
            map.try_reserve(room).map_err(|_| memory::exhausted::<(u64, u32)>(room))?;
            Store::Map(map)
        };
        let mut places = Self { store, ordered };
        for (link, &ends) in links.iter().enumerate() {
            control.tick(link)?;
            places.set(ends, link as u32);
        }
        Ok(places)
    }

    #[inline(always)]
    fn normal(&self, [u, v]: Edge) -> Edge {
        if self.ordered { [u, v] } else { [u.min(v), u.max(v)] }
    }

    /// The link there, or `NONE`.
    #[inline(always)]
    pub(super) fn holder(&self, pair: Edge) -> u32 {
        let [u, v] = self.normal(pair);
        match &self.store {
            Store::Matrix { cells, width } => cells[u as usize * width + v as usize],
            Store::Map(map) => map.get(&key([u, v])).copied().unwrap_or(NONE),
        }
    }

    /// Puts a link there, or `NONE`.
    #[inline(always)]
    pub(super) fn set(&mut self, pair: Edge, link: u32) {
        let [u, v] = self.normal(pair);
        match &mut self.store {
            Store::Matrix { cells, width } => cells[u as usize * *width + v as usize] = link,
            Store::Map(map) if link == NONE => _ = map.remove(&key([u, v])),
            Store::Map(map) => _ = map.insert(key([u, v]), link),
        }
    }
}
