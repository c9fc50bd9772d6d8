//! Rewiring: a Markov chain on the simple graphs that share the degrees of a given one, and any
//! further properties asked for. The graph may be undirected, directed or bipartite.
//!
//! A trial draws k edges and deals their second ends out afresh. If the result is not simple, or
//! breaks a constraint, the graph is held as it was, and the trial counts all the same.
//!
//! Edges may fall into *classes*, in each of which every vertex keeps its degrees: the user's types;
//! or, to keep reciprocity, single arcs and mutual pairs. Ends are then dealt within classes, and two
//! edges of another class give way if they hold both new places, so that even a complete graph moves.
//!
//! **Guarantee:** asymptotic. Every trial is a symmetric move that may stay put, so the stationary
//! law is uniform on the graphs that the chain can reach. The report says whether that is known to
//! be all of them. No mixing time is proved.
//!
//! **Cost:** O(m) memory, and O(k log k) a trial plus what the constraints take.
//!
//! **Papers:** Tabourier, Roth and Cointet, *Generating constrained random graphs using multiple edge
//! switches*, Journal of Experimental Algorithmics, 2010; Milo and others, *Network motifs*,
//! Science 298, 2002, for mutual pairs; Rubinov and Sporns, NeuroImage 56, 2011, for exchanging signs.

mod by_class;
mod change;
mod classes;
mod constraint;
mod exchange;
mod keep;
mod network;
mod pair_switch;
mod reversal;
mod rules;
mod state;
mod walk;
mod wide_switch;

pub use constraint::{Constraint, Switch};
pub use rules::Keep;
pub(crate) use rules::Rules;
pub(crate) use walk::Walk;
