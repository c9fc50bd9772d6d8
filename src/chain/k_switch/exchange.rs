//! One switch of two edges, for which two of another class may have to give way.

use super::keep::Pacer;
use super::network::{End, Network};
use super::state::State;
use crate::base::error::Result;

/// What stands in the way of a switch.
pub(super) enum Room {
    Free,
    /// Two edges of one class, whose own switch leads to the places that the other leaves.
    Held([End; 4]),
    Barred,
}

/// For a switch that needs the places a–d and c–b, and leaves a–b and c–d.
#[inline(always)]
pub(super) fn room(network: &Network, [a, b, c, d]: [u32; 4]) -> Room {
    let (mut p, mut q) = (network.find([a, d]), network.find([c, b]));
    if network.keeps_reciprocity() && p.is_none() && q.is_none() {
        (p, q) = (network.find([d, a]), network.find([b, c]));
    }
    match (p, q) {
        (None, None) => Room::Free,
        (Some([w, x]), Some([y, z])) if network.class(w) == network.class(y) => {
            Room::Held([w, x, y, z])
        }
        _ => Room::Barred,
    }
}

/// Tries to make a–b and c–d, of one class, into a–d and c–b.
#[inline(always)]
pub(super) fn try_switch<const JUDGED: bool, const CLASSES: bool>(
    state: &mut State,
    own @ [a, b, c, d]: [End; 4],
    pacer: &mut Pacer,
) -> Result<bool> {
    let (network, [u, v, w, x]) = (&mut state.network, [a.vertex, b.vertex, c.vertex, d.vertex]);
    let (edges, new) = (&network.edges, [network.normal([u, x]), network.normal([w, v])]);
    let is_void = u == w || u == x || v == w || v == x;
    if is_void || (!CLASSES && (edges.contains(new[0]) || edges.contains(new[1]))) {
        return Ok(false);
    }
    let other = match if CLASSES { room(network, [u, v, w, x]) } else { Room::Free } {
        Room::Free => None,
        // Otherwise the graph would stay as it is.
        Room::Held(held @ [p, ..]) if p.vertex != u || network.class(p) != network.class(a) => {
            Some(held)
        }
        _ => return Ok(false),
    };
    let verdict = match (JUDGED, CLASSES) {
        (false, _) => Some(true),
        (true, false) => state.judge.allows_pair(network, own, pacer)?,
        (true, true) => None,
    };
    if verdict.is_none() {
        state.change.clear();
        other.inspect(|&[a, b, c, d]| state.change.rotate([[a, b], [c, d]]));
        state.change.rotate([[a, b], [c, d]]);
        return state.try_change(!CLASSES, pacer);
    }
    if verdict == Some(true) {
        leave::<CLASSES>(network, own);
        if let Some(other) = other {
            leave::<CLASSES>(network, other);
            enter::<CLASSES>(network, other);
        }
        enter::<CLASSES>(network, own);
    }
    Ok(verdict == Some(true))
}

#[inline(always)]
fn leave<const CLASSES: bool>(network: &mut Network, [a, b, c, d]: [End; 4]) {
    for [u, v] in [[a.vertex, b.vertex], [c.vertex, d.vertex]] {
        network.edges.remove(network.normal([u, v]));
        if CLASSES && network.twin(a).is_some() {
            network.edges.remove([v, u]);
        }
    }
}

#[inline(always)]
fn enter<const CLASSES: bool>(network: &mut Network, [a, b, c, d]: [End; 4]) {
    for [first, second] in [[a, d], [c, b]] {
        network.join(first, second);
        network.edges.insert(network.normal([first.vertex, second.vertex]));
        if CLASSES && let (Some(first), Some(second)) = (network.twin(first), network.twin(second))
        {
            network.join(second, first);
            network.edges.insert([second.vertex, first.vertex]);
        }
    }
}
