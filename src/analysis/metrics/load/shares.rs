//! An edge after a vertex at distance `a`, on the way to one at distance `b`, takes the share
//! `edge_share(a) / path_share(b)` of that path.
//!
//! Without directions a path is met from both ends, so each end takes only a share of an edge, in
//! proportion to its distance from it. The total is the same, but a sample of sources no longer
//! piles load on the edges beside them.

pub(super) fn edge_share(directed: bool, distance: u32) -> f64 {
    if directed { 1.0 } else { 2.0 * f64::from(distance) + 1.0 }
}

pub(super) fn path_share(directed: bool, distance: u32) -> f64 {
    if directed { 1.0 } else { f64::from(distance.max(1)) }
}
