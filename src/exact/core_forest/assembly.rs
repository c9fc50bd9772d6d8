//! Builds the graph once its core has passed: deals out the parts, then hangs the forest.

use super::envelope::Split;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::degrees::DegreeSequence;
use crate::exact::pairing::Pairing;
use crate::graph::Edge;

#[derive(Clone, Copy)]
struct Outer {
    vertex: u32,
    children: u32,
}

/// Which vertex plays which part.
struct Cast {
    /// The kernel in the order of its pairing, then the vertices of core degree 2.
    core: Vec<u32>,
    outer: Vec<Outer>,
    /// The core's vertices, once for each stub that roots a tree.
    roots: Vec<u32>,
}

pub(super) fn assemble(
    sequence: &DegreeSequence,
    split: &Split,
    pairing: &Pairing,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Vec<Edge>> {
    let Cast { mut core, mut outer, roots } = deal(sequence, split, rng, control)?;
    let kernel_size = core.len() - split.subdivisions as usize;
    let (kernel, mut along) = core.split_at_mut(kernel_size);
    rng.shuffle(along, control)?;

    let mut edges = memory::with_capacity(sequence.edge_count())?;
    if kernel.is_empty() {
        edges
            .extend((0..along.len()).map(|place| [along[place], along[(place + 1) % along.len()]]));
    }
    for (step, edge) in pairing.edges.iter().enumerate() {
        control.tick(step)?;
        memory::prefetch(kernel, pairing.edges.get(step + 24).map_or(0, |later| later[1] as usize));
        let [mut from, to] = edge.map(|place| kernel[place as usize]);
        let path;
        (path, along) =
            along.split_at_mut(pairing.lengths.get(step).map_or(0, |&length| length as usize));
        for &mut vertex in path {
            edges.push([std::mem::replace(&mut from, vertex), vertex]);
        }
        edges.push([from, to]);
    }

    rng.shuffle(&mut outer, control)?;
    hang_forest(&outer, roots, &mut edges, rng, control)?;
    Ok(edges)
}

/// Splits each degree class uniformly among its cells.
fn deal(
    sequence: &DegreeSequence,
    split: &Split,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<Cast> {
    let classes = sequence.classes();
    let mut ranks = memory::collect(0..sequence.vertex_count() as u32)?;
    let mut next = memory::with_capacity(classes.len())?;
    let mut first = 0;
    for class in classes {
        // With no forest each class is one cell, and so are the leaves always.
        if split.outer > 0 && class.degree > 1 {
            rng.shuffle(&mut ranks[first..][..class.count as usize], control)?;
        }
        next.push(first);
        first += class.count as usize;
    }
    let mut cast = Cast {
        core: memory::with_capacity(ranks.len() - split.outer as usize)?,
        outer: memory::with_capacity(split.outer as usize)?,
        // This becomes the stack of free stubs, which never holds more than there are leaves.
        roots: memory::with_capacity(split.outer as usize)?,
    };
    for cell in &split.cells {
        control.check()?;
        let next = &mut next[classes.partition_point(|class| class.degree > cell.degree)];
        let dealt = &ranks[*next..][..cell.count as usize];
        *next += dealt.len();
        if cell.core == 0 {
            cast.outer
                .extend(dealt.iter().map(|&vertex| Outer { vertex, children: cell.degree - 1 }));
        } else {
            cast.core.extend_from_slice(dealt);
            (cell.core..cell.degree).for_each(|_| cast.roots.extend_from_slice(dealt));
        }
    }
    Ok(cast)
}

/// By the cycle lemma, as many rotations of `outer` read as a forest in preorder as there are
/// roots. They begin where the running sum of `children - 1` first reaches its lowest levels.
fn hang_forest(
    outer: &[Outer],
    mut free: Vec<u32>,
    edges: &mut Vec<Edge>,
    rng: &mut Rng,
    control: &mut Control,
) -> Result<()> {
    if outer.is_empty() {
        return Ok(());
    }
    let levels = || {
        outer.iter().scan(0, |level, vertex| {
            *level += i64::from(vertex.children) - 1;
            Some(*level)
        })
    };
    let chosen = levels().min().unwrap_or(0) + i64::from(rng.below(free.len() as u32));
    let (before, after) =
        outer.split_at(levels().position(|level| level == chosen).map_or(0, |at| at + 1));
    for (step, &Outer { vertex, children }) in after.iter().chain(before).enumerate() {
        control.tick(step)?;
        // `extend` would be a call for each vertex.
        if let Some(parent) = free.pop() {
            edges.push([parent, vertex]);
        }
        (0..children).for_each(|_| free.push(vertex));
    }
    Ok(())
}
