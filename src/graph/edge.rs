//! The edge, which every form of graph shares.

/// The two ends of an edge; for a directed edge, its source and then its target.
pub type Edge = [u32; 2];
