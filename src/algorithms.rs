//! What each algorithm samples, how far to trust it, what it costs, and where it is published.
//!
//! This module holds only documentation. Headings are the names that [`Report::method`] gives. A
//! graph has n vertices, m edges and highest degree Δ, and ν is Σd(d − 1) / Σd. Graphs are simple
//! and labelled. `docs/references.md` lists the papers in full.
//!
//! # Exact samplers
//!
//! Their guarantee is [`Guarantee::Exact`]: every graph is equally likely. [`Method::Auto`] takes
//! one where it is predicted to be cheap, and [`Method::Exact`] insists on one. Giving up after a
//! budget of attempts does not bias the samples that are returned.
//!
//! ## `unique`
//!
//! - **Law:** the only graph with the degrees.
//! - **Cost:** O(n + m).
//! - **Paper:** Chvátal and Hammer (1977), for threshold graphs.
//!
//! ## `prufer`
//!
//! - **Law:** uniform on the trees with the degrees.
//! - **Cost:** O(n).
//! - **Paper:** Prüfer (1918).
//!
//! ## `core-and-forest`
//!
//! - **Law:** uniform on the connected graphs with the degrees, up to the rounding of
//!   double-precision weights. It draws a 2-core, and the forest that hangs from it.
//! - **Cost:** about exp(ν/2 + ν²/4) attempts of O(m), with the ν of the 2-core. So it serves low
//!   degrees, and graphs close to a tree.
//! - **Paper:** none; `docs/exact-connected.md` derives it.
//!
//! ## `configuration`
//!
//! - **Law:** uniform on all graphs with the degrees, connected or not. It pairs edge ends at random
//!   until there is no loop and no repeated edge.
//! - **Cost:** about exp(ν/2 + ν²/4) attempts of O(m), so ν must be below about 5.
//! - **Paper:** Bollobás (1980).
//!
//! ## `inc-powerlaw`
//!
//! - **Law:** uniform on all graphs with the degrees, connected or not. It pairs edge ends at random
//!   and switches the loops and repeated edges away.
//! - **Cost:** expected O(m) for a power law of exponent γ above 2.88102 *whose degrees are at most
//!   about n^(1/(γ − 1))*. On other degrees it is still exact, but may be out of reach.
//! - **Paper:** Allendorf, Meyer, Penschuck, Tran and Wormald, *Engineering uniform sampling of
//!   graphs with a prescribed power-law degree sequence*. `docs/inc-powerlaw.md` lists our
//!   corrections to it, for which the bound on the time has not been proved anew.
//!
//! # Markov chains
//!
//! Their guarantee is [`Guarantee::Asymptotic`]: each move is as likely as its undoing, and the
//! length counts trials and not successes, so the stationary law is uniform. No mixing time is
//! proved; [`converge`] and [`find_k`] gather evidence.
//!
//! ## `switching`
//!
//! - **Law:** uniform on the graphs with the degrees, or on the connected ones. Two edges exchange
//!   ends. *Balanced* swaps pick rare degrees more often, and *sweeps* take the edges in the order
//!   of a Fisher–Yates shuffle; both have the same law.
//! - **Cost:** O(m) memory. On sparse degrees, two to eight attempts an edge in sweeps, or about
//!   ln(200 m) / 2 at random. Staying connected adds a search for each, which is short unless the
//!   graph is close to a tree.
//! - **Papers:** Viger and Latapy (2016), *Efficient and simple generation of random simple
//!   connected graphs with prescribed degree sequence*; Gkantsidis, Mihail and Zegura (2003). Their
//!   own schedules are the [`Heuristic`]s, three of which are only [`Guarantee::Approximate`].
//!
//! ## `trades`
//!
//! - **Law:** that of `switching`. Two vertices deal out afresh the neighbours that only one of them
//!   has (Curveball). In a digraph, with either move, coin tosses reverse the directed triangles
//!   that it would miss.
//! - **Cost:** a trade takes the degrees of its two vertices, or the words of two rows of bits.
//! - **Papers:** Strona, Nappo, Boccacci, Fattorini and San-Miguel-Ayanz (2014); Carstens, Berger
//!   and Strona (2016).
//!
//! ## `k-switching`
//!
//! - **Law:** uniform on the graphs that share the input's degrees and every [`Keep`] and
//!   [`Constraint`], *as far as switches of k edges reach them*. The report's `reaches_all` says
//!   whether that is known to be all of them. Swaps in a digraph or a bipartite graph have this
//!   name too.
//! - **Cost:** O(m) memory, and O(k log k) a trial plus what the constraints take.
//! - **Paper:** Tabourier, Roth and Cointet (2010), *Generating constrained random graphs using
//!   multiple edge switches*.
//!
//! ## How long a chain runs
//!
//! Edges that the degrees force are taken out, in O(n log n + m), and the rest falls into pieces
//! that are shuffled apart. For each piece a *forecast* estimates, from the maximum-entropy model
//! of its degrees, how long each move needs to forget any start; the cheapest runs. Under
//! constraints a *pilot* run measures the length instead. Both are fixed before the sample is drawn,
//! so they favour no graph. Neither is a bound, and a run that may not have mixed has a warning.
//! `docs/mixing.md` has the rules and their checks.
//!
//! # Methods that are not uniform
//!
//! ## `sequential`
//!
//! - **Law:** every graph with the degrees can come out, and has a `log_weight` that corrects for
//!   its chance ([`Guarantee::Weighted`]). [`count_graphs`] averages those weights.
//! - **Cost:** O(n + m log Δ) time and O(n + m) memory.
//! - **Paper:** Blitzstein and Diaconis, *A sequential importance sampling algorithm for generating
//!   random graphs with prescribed degrees*.
//!
//! ## `havel-hakimi`
//!
//! - **Law:** none ([`Guarantee::Approximate`]). It is the start of a chain, asked for with length 0.
//! - **Papers:** Havel (1955); Hakimi (1962).
//!
//! ## The erased configuration model
//!
//! - **Law:** none to rely on ([`Guarantee::Approximate`]). [`erased_configuration`] does not keep
//!   the degrees, and is a baseline.
//! - **Cost:** nearly O(n + m).
//! - **Paper:** Viger and Latapy (2016), appendix A.

#[cfg(doc)]
use crate::{
    Constraint, Guarantee, Heuristic, Keep, Method, Report, converge, count_graphs,
    erased_configuration, find_k,
};
