//! Reads GML.

use super::pairs::Pairs;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::io::formats::document::{Document, on_one_line};
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::lines::Lines;
use crate::io::wording::at_line;

const UNREAD_LIST: &str = "the list `{text}` is not read";

/// Moves to the next pair of a vertex or an edge whose value is no list.
fn advance_to_scalar(pairs: &mut Pairs, document: &mut Document) -> Result<bool> {
    while pairs.advance()? {
        if !pairs.is_list {
            return Ok(true);
        }
        let key = pairs.key.to_ascii_lowercase();
        if key.ends_with("graphics") || matches!(key.as_str(), "edgeanchor" | "viz") {
            document.passed_over.add_drawing(pairs.line());
        } else {
            document.passed_over.add(UNREAD_LIST, &pairs.key, pairs.line());
        }
        pairs.skip()?;
    }
    Ok(false)
}

fn read_node(pairs: &mut Pairs, document: &mut Document) -> Result<()> {
    // The id need not come first.
    let (line, mut vertex, mut others) = (pairs.line(), None, Vec::new());
    while advance_to_scalar(pairs, document)? {
        if pairs.key == "id" && vertex.is_none() {
            vertex = Some(document.declare(&pairs.value, pairs.line())?);
        } else {
            let name = on_one_line(&pairs.key, pairs.line())?;
            let attribute = document.vertex_attribute(&name, pairs.is_string);
            memory::push(&mut others, (attribute, pairs.value.clone(), pairs.line()))?;
        }
    }
    let Some(vertex) = vertex else { return at_line(line, "this `node` has no `id`") };
    others.iter().try_for_each(|(it, text, line)| document.describe(vertex, *it, text, *line))
}

fn read_edge(pairs: &mut Pairs, document: &mut Document) -> Result<()> {
    let (line, edge, mut ends) = (pairs.line(), document.edge_count(), [None; 2]);
    while advance_to_scalar(pairs, document)? {
        match ["source", "target"].iter().position(|&key| key == pairs.key) {
            Some(end) => ends[end] = Some(document.vertex(&pairs.value, pairs.line())?),
            None => document.set_named(edge, &pairs.key, &pairs.value, pairs.line())?,
        }
    }
    match ends {
        [Some(source), Some(target)] => document.add_edge([source, target], false, line),
        _ => at_line(line, "this `edge` lacks its `source` or its `target`"),
    }
}

fn read_graph(pairs: &mut Pairs) -> Result<Document> {
    let (mut document, mut is_directed) = (Document::default(), false);
    while pairs.advance()? {
        match (pairs.key.as_str(), pairs.is_list) {
            ("node", true) => read_node(pairs, &mut document)?,
            ("edge", true) => read_edge(pairs, &mut document)?,
            ("directed", false) => is_directed = matches!(pairs.value.as_str(), "1" | "true"),
            (key, true) if ["node", "edge", "graph"].contains(&key.to_lowercase().as_str()) => {
                document.passed_over.add(UNREAD_LIST, key, pairs.line());
                pairs.skip()?;
            }
            _ => pairs.skip()?,
        }
    }
    document.direct_all(is_directed);
    Ok(document)
}

pub(in crate::io) fn read(
    lines: &mut Lines,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let mut pairs = Pairs::new(lines, control);
    let mut document = None;
    while pairs.advance()? {
        if !(pairs.is_list && pairs.key.eq_ignore_ascii_case("graph")) {
            pairs.skip()?;
        } else if document.is_some() {
            return at_line(pairs.line(), "a second graph begins; a file can hold only one");
        } else {
            document = Some(read_graph(&mut pairs)?);
        }
    }
    match document {
        Some(document) => document.finish(options, control),
        None => at_line(pairs.line(), "the file has no list `graph`"),
    }
}
