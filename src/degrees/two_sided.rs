//! The degrees of a digraph or of a bipartite graph, and whether such a graph exists.

use super::DegreeSequence;
use crate::base::error::{Error, Infeasible, Result};
use crate::base::memory;
use crate::base::message::Message;

/// Out- and in-degrees, or the degrees of two sides, that some simple graph is known to have.
///
/// ```
/// use degseq::{RewireOptions, Rewirer, TwoSidedDegrees};
///
/// let degrees = TwoSidedDegrees::directed(&[1, 0, 1], &[0, 2, 0])?;
/// let sample = Rewirer::from_degrees(&degrees, &RewireOptions::default())?.sample(0)?;
/// assert_eq!(sample.graph.edges(), [[0, 1], [2, 1]]);
/// assert!(TwoSidedDegrees::directed(&[1], &[1]).is_err());
/// # Ok::<(), degseq::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TwoSidedDegrees {
    pub(crate) is_directed: bool,
    /// Out-degrees, or those of the first side.
    pub(crate) first: Vec<u32>,
    pub(crate) second: Vec<u32>,
    edge_count: usize,
}

impl TwoSidedDegrees {
    /// Succeeds if, in some digraph without loops or repeated arcs, each vertex `i` has these two
    /// degrees (the Fulkerson–Chen–Anstee inequalities). Opposite arcs are allowed.
    ///
    /// # Errors
    /// Lists of different lengths, degrees that no digraph has, a size past the limits, or lack of
    /// memory.
    pub fn directed(out_degrees: &[u32], in_degrees: &[u32]) -> Result<Self> {
        let (outs, ins) = (out_degrees.len(), in_degrees.len());
        if outs != ins {
            let message = format!("there are {outs} out-degrees, but {ins} in-degrees");
            return Err(Error::InvalidArgument(message));
        }
        Self::new(true, out_degrees, in_degrees)
    }

    /// Succeeds if some simple bipartite graph has these degrees (the Gale–Ryser inequalities). The
    /// vertices of the second side are numbered after those of the first.
    ///
    /// # Errors
    /// Degrees that no bipartite graph has, a size past the limits, or lack of memory.
    pub fn bipartite(first_side: &[u32], second_side: &[u32]) -> Result<Self> {
        Self::new(false, first_side, second_side)
    }

    fn new(is_directed: bool, first: &[u32], second: &[u32]) -> Result<Self> {
        let second_start = if is_directed { 0 } else { first.len() };
        let vertices = (second_start + second.len()) as u64;
        DegreeSequence::check_limits(vertices, 0)?;
        let sums = [first, second].map(|side| side.iter().map(|&d| u64::from(d)).sum::<u64>());
        DegreeSequence::check_limits(0, sums[0].saturating_add(sums[1]))?;
        let refuse = |reason| Err(Infeasible::two_sided(reason).into());
        let (lists, kinds, partners, theorem) = if is_directed {
            let (lists, kinds) = (["out-degrees", "in-degrees"], ["out-degree", "in-degree"]);
            (lists, kinds, "other vertices", "Fulkerson–Chen–Anstee")
        } else {
            let lists = ["degrees of the first side", "degrees of the second side"];
            (lists, ["degree"; 2], "vertices on the other side", "Gale–Ryser")
        };
        if sums[0] != sums[1] {
            let [a, b] = lists;
            let sentence = format!("the {a} sum to {{sum}}, but the {b} to {{other_sum}}");
            let reason = Message::new("unequal_sums", sentence);
            return refuse(reason.count("sum", sums[0]).count("other_sum", sums[1]));
        }
        for (kind, side, other, start) in
            [(kinds[0], first, second, 0), (kinds[1], second, first, second_start)]
        {
            let room = other.len().saturating_sub(is_directed.into());
            if let Some(place) = side.iter().position(|&degree| degree as usize > room) {
                let sentence = format!(
                    "vertex {{vertex}} has {kind} {{degree}}, but the number of {partners} is {{others}}"
                );
                let reason =
                    Message::new("degree_too_large", sentence).vertex("vertex", start + place);
                return refuse(reason.count("degree", side[place]).count("others", room));
            }
        }
        let order = falling_order(is_directed, first, second)?;
        let mut bounds = bounds(is_directed, first, second, &order)?.zip(1..);
        if let Some(([demand, supply], k)) = bounds.find(|([demand, supply], _)| demand > supply) {
            let sentence = format!(
                "the {theorem} inequality fails for k = {{k}}: the k largest {} sum to {{demand}}, \
                 but at most {{supply}} is possible; the last of them is that of vertex {{vertex}}",
                lists[0],
            );
            let kind = if is_directed { "fulkerson_chen_anstee" } else { "gale_ryser" };
            let reason = Message::new(kind, sentence).count("k", k).vertex("vertex", order[k - 1]);
            return refuse(reason.count("demand", demand).count("supply", supply));
        }
        let (first, second) = (memory::copied(first)?, memory::copied(second)?);
        Ok(Self { is_directed, first, second, edge_count: sums[0] as usize })
    }

    /// The number of vertices; of both sides together, for a bipartite graph.
    pub fn vertex_count(&self) -> usize {
        self.first.len() + if self.is_directed { 0 } else { self.second.len() }
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }
}

/// The vertices that have a first degree, by that falling; ties in a digraph by falling in-degree.
pub(crate) fn falling_order(is_directed: bool, first: &[u32], second: &[u32]) -> Result<Vec<u32>> {
    let mut order = memory::collect(0..first.len() as u32)?;
    order.retain(|&vertex| first[vertex as usize] > 0);
    if is_directed && !std::ptr::eq(first, second) {
        order = stably_falling(order, |vertex| second[vertex as usize])?;
    }
    stably_falling(order, |vertex| first[vertex as usize])
}

/// `items` by falling degree, and otherwise as they were. Takes memory in proportion to the highest.
pub(crate) fn stably_falling(items: Vec<u32>, degree: impl Fn(u32) -> u32) -> Result<Vec<u32>> {
    let degrees = || items.iter().map(|&item| degree(item) as usize);
    if degrees().is_sorted_by(|a, b| a >= b) {
        return Ok(items);
    }
    let mut next = memory::filled(degrees().max().unwrap_or(0) + 1, 0u32)?;
    degrees().for_each(|degree| next[degree] += 1);
    next.iter_mut().rev().fold(0, |before, count| before + std::mem::replace(count, before));
    let mut sorted = memory::filled(items.len(), 0)?;
    for (&item, degree) in items.iter().zip(degrees()) {
        sorted[next[degree] as usize] = item;
        next[degree] += 1;
    }
    Ok(sorted)
}

/// Each k for which the first k vertices of a digraph's `order` ask for all the arcs they can have,
/// but for `slack`.
pub(crate) fn prefixes_with_slack(
    slack: u64,
    [out, into]: [&[u32]; 2],
    order: &[u32],
) -> Result<Vec<u32>> {
    let mut tight = Vec::new();
    for ([demand, supply], k) in bounds(true, out, into, order)?.zip(1..) {
        if demand + slack == supply {
            memory::push(&mut tight, k)?;
        }
    }
    Ok(tight)
}

/// For k from 1: the edges that the first k vertices of `order` ask for, and the most that the
/// second degrees let them have. No second degree may pass the number of first ones.
fn bounds(
    is_directed: bool,
    first: &[u32],
    second: &[u32],
    order: &[u32],
) -> Result<impl Iterator<Item = [u64; 2]>> {
    // For each second degree: all that have it, and those of the first k that are still counted.
    let mut counts = memory::filled(first.len() + 1, [0u32; 2])?;
    second.iter().for_each(|&degree| counts[degree as usize][0] += 1);
    let (mut demand, mut supply, mut at_least_k, mut loops) = (0, 0, second.len() as u64, 0);
    Ok(order.iter().zip(1..).map(move |(&vertex, k): (_, usize)| {
        demand += u64::from(first[vertex as usize]);
        at_least_k -= u64::from(counts[k - 1][0]);
        loops -= u64::from(counts[k - 1][1]);
        supply += at_least_k;
        // One of the k that could take an arc from each of them cannot take its own.
        if is_directed && second[vertex as usize] as usize >= k {
            counts[second[vertex as usize] as usize][1] += 1;
            loops += 1;
        }
        [demand, supply - loops]
    }))
}
