//! Rows where edges have types, and rows dealt at random. An edge only ever takes a row of its type.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::graph::{Edge, Graph, GraphKind};

/// The rule of `rows` within each type, for `edges` that stand in rows of their types. Also counts
/// those that are new, or have another type.
pub(crate) fn arrange_by_type(
    input: &Graph,
    types: &[u32],
    mut edges: Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<(Vec<Edge>, usize)> {
    let undirected = input.kind() == GraphKind::Undirected;
    let typed = |(&kind, &[u, v]): (&u32, &Edge)| {
        (kind, if undirected { [u.min(v), u.max(v)] } else { [u, v] })
    };
    let mut new = memory::collect(types.iter().zip(&edges).map(typed))?;
    let mut old =
        memory::collect(types.iter().zip(input.edges()).map(typed).zip(0..types.len() as u32))?;
    new.sort_unstable();
    control.check()?;
    old.sort_unstable();
    edges.copy_from_slice(input.edges());

    // Degrees are kept in each type, so a pool has the same stretch of both lists.
    let pool = |(kind, [u, _]): (u32, Edge)| (kind, if undirected { 0 } else { u });
    let (mut fresh, mut start, mut changed) = (Vec::new(), 0, 0);
    for (step, rows) in old.chunk_by(|a, b| pool(a.0) == pool(b.0)).enumerate() {
        control.tick(step)?;
        let offers = &new[start..start + rows.len()];
        start += rows.len();
        memory::reuse(&mut fresh, offers.len())?;
        let is_new = |offer: &&(u32, Edge)| rows.binary_search_by_key(*offer, |row| row.0).is_err();
        fresh.extend(offers.iter().filter(is_new).map(|offer| offer.1));
        rng.shuffle(&mut fresh, control)?;
        let vacant = rows.iter().filter(|row| offers.binary_search(&row.0).is_err());
        vacant.zip(&fresh).for_each(|(row, &edge)| edges[row.1 as usize] = edge);
        changed += fresh.len();
    }
    Ok((edges, changed))
}

/// Deals every row to a uniformly random edge of its type.
pub(crate) fn shuffle(
    edges: &mut [Edge],
    types: Option<&[u32]>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<()> {
    let Some(types) = types else { return rng.shuffle(edges, control) };
    let mut rows = memory::collect(types.iter().copied().zip(0..types.len() as u32))?;
    rows.sort_unstable();
    for peers in rows.chunk_by(|a, b| a.0 == b.0) {
        for (place, &(_, row)) in peers.iter().enumerate() {
            control.tick(row as usize)?;
            edges.swap(row as usize, peers[rng.below(place as u32 + 1) as usize].1 as usize);
        }
    }
    Ok(())
}
