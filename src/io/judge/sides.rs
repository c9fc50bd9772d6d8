//! Which attribute of the vertices, if any, puts them on two sides.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Edge, is_absent};
use crate::io::wording::{excerpt, say};

/// The names that NetworkX, we and igraph give it. The last may also mean anything else.
const SIDE_NAMES: [&str; 3] = ["bipartite", "side", "type"];

pub(in crate::io) enum Sides {
    /// The attribute, and whether each vertex is on the second side.
    Found(usize, Vec<bool>),
    /// An attribute that looks like sides, but leaves out this vertex or gives it a third value.
    Lacking(usize, usize),
    /// One that looks like sides, but has this edge within one. It says whether few edges are.
    Within(usize, usize, bool),
    /// One that parts the vertices, but whose values are not known as those of sides.
    Unsure(usize),
    None,
}

fn truth(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "0" | "0.0" | "false" => Some(false),
        "1" | "1.0" | "true" => Some(true),
        _ => None,
    }
}

/// The sides by one attribute, whose values are truth values or else any two.
fn by_attribute<'a>(
    attribute: usize,
    cells: impl ExactSizeIterator<Item = &'a str> + Clone,
    edges: &[Edge],
    is_asked: bool,
) -> Result<Sides> {
    let mut present = cells.clone().filter(|cell| !is_absent(cell));
    let are_truths = present.clone().all(|cell| truth(cell).is_some());
    let Some(first) = present.next() else { return Ok(Sides::None) };
    let second = present.find(|cell| *cell != first);
    let sides = memory::collect(cells.map(|cell| match are_truths {
        true => truth(cell),
        false => (cell == first || Some(cell) == second).then_some(cell != first),
    }))?;
    let ends = |edge: &Edge| edge.map(|end| sides[end as usize]);
    let crossing =
        edges.iter().map(ends).filter(|ends| matches!(ends, [Some(u), Some(v)] if u != v)).count();
    let within = edges.iter().map(ends).position(|[u, v]| u.is_some() && u == v);
    let most_cross = 10 * crossing >= 9 * edges.len();
    Ok(match (within, sides.iter().position(Option::is_none)) {
        (None, None) if are_truths || is_asked => {
            Sides::Found(attribute, memory::collect(sides.iter().map(|&side| side == Some(true)))?)
        }
        (None, None) if crossing > 2 => Sides::Unsure(attribute),
        _ if !are_truths && !is_asked => Sides::None,
        (Some(edge), None) => Sides::Within(attribute, edge, most_cross),
        (None, Some(vertex)) if crossing > 0 => Sides::Lacking(attribute, vertex),
        (_, Some(vertex)) if most_cross || is_asked => Sides::Lacking(attribute, vertex),
        _ => Sides::None,
    })
}

/// `cell(attribute, vertex)` is empty where a value is missing. If two sides were asked for, any
/// attribute with two values that every edge crosses gives them.
pub(in crate::io) fn sides_of<'a>(
    names: &[&str],
    cell: impl Fn(usize, usize) -> &'a str,
    vertex_count: usize,
    edges: &[Edge],
    is_asked: bool,
) -> Result<Sides> {
    let rank = |attribute: &usize| {
        SIDE_NAMES.iter().position(|name| names[*attribute].eq_ignore_ascii_case(name))
    };
    let mut attributes: Vec<_> =
        (0..names.len()).filter(|at| is_asked || rank(at).is_some()).collect();
    attributes.sort_by_key(|attribute| rank(attribute).unwrap_or(SIDE_NAMES.len()));
    let mut nearest = Sides::None;
    for attribute in attributes {
        let cells = (0..vertex_count).map(|vertex| cell(attribute, vertex));
        match by_attribute(attribute, cells, edges, is_asked)? {
            found @ Sides::Found(..) => return Ok(found),
            near if matches!(nearest, Sides::None) && rank(&attribute).is_some() => nearest = near,
            _ => {}
        }
    }
    Ok(nearest)
}

impl Sides {
    /// Why an attribute that looks like sides gives none. `label` names a vertex.
    pub(in crate::io) fn fault(
        &self,
        names: &[&str],
        edges: &[Edge],
        label: impl Fn(usize) -> String,
    ) -> Option<Message> {
        let (attribute, message) = match *self {
            Self::Lacking(attribute, vertex) => {
                let sentence = "the attribute `{attribute}` gives no side to the vertex `{text}`";
                (attribute, say("no_sides", sentence).text("text", excerpt(&label(vertex))))
            }
            Self::Within(attribute, edge, _) => {
                let sentence = "the attribute `{attribute}` marks two sides, but the edge `{ends}` lies within one";
                let ends = edges[edge].map(|end| label(end as usize)).join(" ");
                (attribute, say("no_sides", sentence).text("ends", excerpt(&ends)))
            }
            Self::Unsure(attribute) => (
                attribute,
                say("no_sides", "every edge joins the two values of the attribute `{attribute}`"),
            ),
            Self::Found(..) | Self::None => return None,
        };
        Some(message.text("attribute", excerpt(names[attribute])))
    }

    /// The warning for a graph that is read without these sides, though no kind was given.
    pub(in crate::io) fn warning(
        &self,
        names: &[&str],
        edges: &[Edge],
        label: impl Fn(usize) -> String,
        is_directed: bool,
    ) -> Option<Message> {
        let is_other_type = matches!(*self, Self::Within(at, _, false) if !names[at].eq_ignore_ascii_case(SIDE_NAMES[0]));
        let fault = self.fault(names, edges, label).filter(|_| !is_other_type)?;
        let advice = match (self, is_directed) {
            (Self::Unsure(_), true) => return None,
            (Self::Unsure(_), false) => {
                "; {bipartite=true} keeps them apart as two sides, and {undirected=true} settles that they are none"
            }
            (_, false) => {
                ", so the graph is read without sides; mend that, or say {undirected=true}"
            }
            (_, true) => ", so the graph is read without sides; mend that, or say {directed=true}",
        };
        Some(fault.before(say("", advice)))
    }
}
