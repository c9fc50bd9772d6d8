//! Uniform trees with given degrees.
//!
//! Trees correspond one to one with the arrangements of the multiset that holds each vertex once
//! less than its degree (Prüfer, 1918). Shuffling that and decoding it is **exact** and takes O(n).

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};
use crate::base::rng::Rng;
use crate::degrees::DegreeSequence;
use crate::graph::Edge;

/// A tree on the ranks of a connectable sequence with n - 1 edges, n ≥ 2.
pub(crate) fn draw(
    sequence: &DegreeSequence,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let mut code = memory::with_capacity(sequence.vertex_count() - 2)?;
    let mut children = memory::with_capacity(sequence.vertex_count())?;
    for class in sequence.classes().iter().filter(|class| class.degree > 1) {
        for _ in 0..class.count {
            code.extend(std::iter::repeat_n(children.len() as u32, class.degree as usize - 1));
            children.push(class.degree - 1);
        }
    }
    rng.shuffle(&mut code, control)?;

    // Any fixed rule for the next leaf decodes one to one. This one needs no search: a vertex that
    // has just become a leaf, or else the next of the original leaves.
    let mut edges = memory::with_capacity(sequence.edge_count())?;
    let mut leaf = children.len() as u32;
    let mut next_original = leaf + 1;
    for (step, &parent) in code.iter().enumerate() {
        control.tick(step)?;
        prefetch(&children, code.get(step + 32).map_or(0, |&later| later as usize));
        edges.push([parent, leaf]);
        children[parent as usize] -= 1;
        let finished = children[parent as usize] == 0;
        leaf = std::hint::select_unpredictable(finished, parent, next_original);
        next_original += u32::from(!finished);
    }
    edges.push([leaf, next_original]);
    Ok(edges)
}
