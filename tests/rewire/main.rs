//! Rewiring, and sampling from directed and bipartite degrees, against brute force.

mod behaviour;
mod brute;
mod constraints;
#[path = "../oracle/families.rs"]
mod families;
#[path = "../oracle/memory.rs"]
mod memory;
mod mixing;
#[path = "../oracle/mod.rs"]
mod oracle;
mod paper;
mod two_sided;
mod typed;
mod uniformity;
