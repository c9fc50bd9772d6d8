//! How a run on all graphs is made to give a connected one.

use crate::base::error::Result;
use crate::base::memory;
use crate::degrees::{DegreeClass, DegreeSequence};

/// With up to this many stray components expected, repeating a run beats watching every move.
pub(super) const FEW_STRAYS: f64 = 1.3;
/// The same for digraphs and bipartite graphs, whose other way is far slower.
pub(super) const FEW_TWO_SIDED_STRAYS: f64 = 3.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Guard {
    /// Any graph will do, or all are connected.
    None,
    /// The run goes on, whole runs at a time, until it ends connected. A chain that is only seen
    /// on the connected graphs is uniform on them. After this many runs it is given up.
    Repeat(u32),
    /// Isolation tests and windows.
    Isolation,
}

impl Guard {
    pub(super) fn repeat(strays: f64) -> Self {
        Self::Repeat((8.0 * libm::exp(strays)) as u32 + 8)
    }
}

/// Roughly how many components a random pairing has besides the largest. Edges run between two
/// sides with these degrees; an undirected graph is both. It only decides what is tried first.
pub(super) fn expected_strays(sides: [&DegreeSequence; 2], undirected: bool) -> f64 {
    let ends = f64::from(sides[0].sum()).max(1.0);
    let sum = |side: usize, term: &dyn Fn(f64) -> f64| -> f64 {
        let classes = sides[side].classes().iter().filter(|class| class.degree > 0);
        classes.map(|&DegreeClass { degree, count }| f64::from(count) * term(degree.into())).sum()
    };
    // The chance that an edge into each side leads to a finite tree.
    let mut finite = [0.0; 2];
    for side in (0..2).cycle().take(40) {
        finite[side] =
            sum(side, &|degree| degree * libm::pow(finite[1 - side], degree - 1.0)) / ends;
    }
    let vertices = |side: usize| sum(side, &|degree| libm::pow(finite[1 - side], degree));
    let trees = vertices(0) + vertices(1) - ends * finite[0] * finite[1];
    let [first, second] = [0, 1].map(|side| sum(side, &|degree| 2.0 * f64::from(degree == 2.0)));
    let onward = ((first * second).sqrt() / ends).min(0.999);
    let cycles = -libm::log1p(-onward) / 2.0 - onward / 2.0 - onward * onward / 4.0;
    cycles + if undirected { trees / 2.0 } else { trees }
}

/// The share of edge ends that belong to leaves, and the number of edges expected between two.
pub(super) fn leaves(degrees: &DegreeSequence) -> (f64, f64) {
    let last = degrees.classes().last().filter(|class| class.degree == 1);
    let count = last.map_or(0.0, |class| f64::from(class.count));
    let share = count / f64::from(degrees.sum());
    (share, count * share / 2.0)
}

/// The [`expected_strays`] for the degrees at the first and the second ends of edges, listed for all vertices.
pub(super) fn two_sided_strays([first, second]: [&[u32]; 2], directed: bool) -> Result<f64> {
    if directed {
        let totals = memory::collect(first.iter().zip(second).map(|(a, b)| a + b))?;
        return Ok(expected_strays([&DegreeSequence::from_vec(totals)?; 2], true));
    }
    Ok(expected_strays([&DegreeSequence::new(first)?, &DegreeSequence::new(second)?], false))
}
