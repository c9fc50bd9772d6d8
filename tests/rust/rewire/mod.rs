//! Rewiring, and sampling from directed and bipartite degrees, against brute force.

mod behaviour;
mod brute;
mod constraints;
mod mixing;
mod paper;
mod two_sided;
mod typed;
mod uniformity;
