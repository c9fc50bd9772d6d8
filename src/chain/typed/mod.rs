//! Rewiring that keeps each vertex's degrees in every *class* of edge, while the whole graph stays
//! simple. The classes are the user's types; or, to keep reciprocity, the single arcs and the mutual
//! pairs, each of which moves as one undirected edge.
//!
//! A trial switches two edges of one class. If edges of another class hold both places that they
//! would take, those take the two places left, so that even a complete graph moves. Some trials
//! reverse a directed triangle, or the middle arc of a path. With k ≥ 3, half of them draw k edges of
//! any classes, and deal the second ends out afresh within each class.
//!
//! **Guarantee:** asymptotic, on the graphs that the chain can reach. Classes get in each other's
//! way, so that is known to be all of them only if k is the number of edges.
//!
//! **Cost:** O(m) memory, and O(k log k) a trial plus what further constraints take.
//!
//! **Papers:** Milo and others, *Network motifs*, Science 298, 2002, for mutual pairs; Rubinov and
//! Sporns, NeuroImage 56, 2011, for the exchange of signs.

mod links;
mod places;
mod walk;

pub(crate) use links::Links;
pub(crate) use walk::TypedWalk;
