//! Switches within a class, for which two edges of another class may have to give way.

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
pub(super) fn try_switch<const JUDGED: bool>(
    state: &mut State,
    own @ [a, b, c, d]: [End; 4],
    pacer: &mut Pacer,
) -> Result<bool> {
    let (network, vertices @ [u, v, w, x]) =
        (&mut state.network, [a.vertex, b.vertex, c.vertex, d.vertex]);
    if u == w || u == x || v == w || v == x {
        return Ok(false);
    }
    let other = match room(network, vertices) {
        Room::Free => None,
        // Otherwise the graph would stay as it is.
        Room::Held(other @ [p, ..]) if p.vertex != u || network.class(p) != network.class(a) => {
            Some(other)
        }
        _ => return Ok(false),
    };
    if JUDGED {
        state.change.clear();
        other
            .into_iter()
            .chain([own])
            .for_each(|[a, b, c, d]| state.change.rotate([[a, b], [c, d]]));
        return state.try_change(false, pacer);
    }
    let Some(other) = other else {
        leave(network, own);
        enter(network, own, true);
        return Ok(true);
    };
    // Unless a pilot watches, or arcs may change their direction, the same places stay occupied.
    let moves = network.keeps_reciprocity() || network.edges.unmoved() > 0;
    if moves {
        leave(network, own);
        leave(network, other);
    }
    enter(network, own, moves);
    enter(network, other, moves);
    Ok(true)
}

#[inline(always)]
fn leave(network: &mut Network, [a, b, c, d]: [End; 4]) {
    for [u, v] in [[a.vertex, b.vertex], [c.vertex, d.vertex]] {
        network.edges.remove(network.normal([u, v]));
        if network.twin(a).is_some() {
            network.edges.remove([v, u]);
        }
    }
}

#[inline(always)]
fn enter(network: &mut Network, [a, b, c, d]: [End; 4], has_left: bool) {
    for [first, second] in [[a, d], [c, b]] {
        network.join_noted(first, second);
        if has_left {
            network.edges.insert(network.normal([first.vertex, second.vertex]));
        }
        if let (Some(first), Some(second)) = (network.twin(first), network.twin(second)) {
            network.join_noted(second, first);
            network.edges.insert([second.vertex, first.vertex]);
        }
    }
}
