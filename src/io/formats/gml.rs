//! GML: keys and values in nested lists.

use std::borrow::Cow;

use super::document::{self, Document};
use super::vertex_attributes::{Trait, is_written_trait};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{ColumnKind, is_absent};
use crate::io::interner::Interner;
use crate::io::listing::Listing;
use crate::io::options::ReadOptions;
use crate::io::text::entities::unescaped;
use crate::io::text::lines::Lines;
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;
use crate::io::wording::{at_line, past_limit, shown};

const MAX_DEPTH: usize = 64;
const MAX_STRING_BYTES: usize = 16 << 20;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Open,
    Close,
    Word,
    String,
    End,
}

/// The pairs of a key and a value, one after another.
struct Pairs<'l, 'a, 'c, 'o> {
    lines: &'l mut Lines<'a>,
    control: &'c mut Control<'o>,
    /// How much of the current line has been read.
    done: usize,
    steps: usize,
    depth: usize,
    key: String,
    value: String,
    /// Whether the value is a list, which has then been entered.
    is_list: bool,
    is_string: bool,
}

impl Pairs<'_, '_, '_, '_> {
    fn line(&self) -> u64 {
        self.lines.number().max(1)
    }

    fn next_line(&mut self) -> Result<bool> {
        let is_there = self.lines.advance(self.control)?;
        self.done = if is_there { 0 } else { self.lines.text().len() };
        Ok(is_there)
    }

    /// The text of the token is left in `value`.
    fn token(&mut self) -> Result<Token> {
        self.steps += 1;
        self.control.tick(self.steps)?;
        self.value.clear();
        loop {
            let text = self.lines.text();
            let rest = text[self.done..].trim_start();
            self.done = text.len() - rest.len() + 1;
            match rest.bytes().next() {
                Some(b'[') => return Ok(Token::Open),
                Some(b']') => return Ok(Token::Close),
                Some(b'"') => return self.string(),
                None | Some(b'#') if self.next_line()? => {}
                None | Some(b'#') => return Ok(Token::End),
                Some(_) => {
                    let rest = &self.lines.text()[self.done - 1..];
                    let end =
                        rest.find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"'));
                    self.value.push_str(&rest[..end.unwrap_or(rest.len())]);
                    self.done += self.value.len() - 1;
                    return Ok(Token::Word);
                }
            }
        }
    }

    fn string(&mut self) -> Result<Token> {
        let line = self.line();
        loop {
            let rest = &self.lines.text()[self.done..];
            let end = rest.find('"');
            self.value.push_str(&rest[..end.unwrap_or(rest.len())]);
            if self.value.len() > MAX_STRING_BYTES {
                return Err(past_limit(line, "a string is longer than the limit of 16 MiB"));
            }
            if let Some(end) = end {
                self.done += end + 1;
                if let Cow::Owned(plain) = unescaped(&self.value) {
                    self.value = plain;
                }
                return Ok(Token::String);
            }
            self.value.push('\n');
            if !self.next_line()? {
                return at_line(line, "a quote is never closed");
            }
        }
    }

    /// Moves to the next pair of the current list or, if there is none, leaves it and returns false.
    fn advance(&mut self) -> Result<bool> {
        match self.token()? {
            Token::Word if self.value.starts_with(|c: char| c.is_alphabetic() || c == '_') => {}
            Token::Close if self.depth > 0 => {
                self.depth -= 1;
                return Ok(false);
            }
            Token::End if self.depth == 0 => return Ok(false),
            Token::End => {
                return at_line(
                    self.line(),
                    "a list is never closed; the file may have been cut short",
                );
            }
            Token::Open | Token::Close => {
                return at_line(self.line(), "expected a key, found a bracket");
            }
            _ => {
                return at_line(
                    self.line(),
                    format!("expected a key, found {}", shown(&self.value)),
                );
            }
        }
        std::mem::swap(&mut self.key, &mut self.value);
        let token = self.token()?;
        (self.is_list, self.is_string) = (token == Token::Open, token == Token::String);
        self.depth += usize::from(self.is_list);
        match token {
            Token::Close | Token::End => {
                at_line(self.line(), format!("the key {} has no value", shown(&self.key)))
            }
            _ if self.depth > MAX_DEPTH => {
                Err(past_limit(self.line(), "lists are nested deeper than the limit of 64"))
            }
            _ => Ok(true),
        }
    }

    /// Passes over the value, if it is a list.
    fn skip(&mut self) -> Result<()> {
        let depth = self.depth;
        if self.is_list {
            while self.depth >= depth {
                self.advance()?;
            }
        }
        Ok(())
    }

    /// Moves to the next pair of the current list whose value is no list.
    fn advance_to_scalar(&mut self) -> Result<bool> {
        while self.advance()? {
            if !self.is_list {
                return Ok(true);
            }
            self.skip()?;
        }
        Ok(false)
    }
}

fn read_node(pairs: &mut Pairs, document: &mut Document) -> Result<()> {
    // The id need not come first.
    let (line, mut vertex, mut others) = (pairs.line(), None, Vec::new());
    while pairs.advance_to_scalar()? {
        if pairs.key == "id" && vertex.is_none() {
            vertex = Some(document.declare(&pairs.value, pairs.line())?);
        } else if pairs.key != "id" {
            let column = document.vertex_attributes.column(&pairs.key, pairs.is_string);
            memory::push(
                &mut others,
                (Trait::named(&pairs.key), column, pairs.value.clone(), pairs.line()),
            )?;
        }
    }
    let Some(vertex) = vertex else { return at_line(line, "this `node` has no `id`") };
    for (which, column, text, line) in others {
        which.map_or(Ok(()), |which| document.describe(vertex, which, &text, line))?;
        document.vertex_attributes.set(vertex, column, &text)?;
    }
    Ok(())
}

fn read_edge(pairs: &mut Pairs, document: &mut Document) -> Result<()> {
    let (line, edge, mut ends) = (pairs.line(), document.edge_count(), [None; 2]);
    while pairs.advance_to_scalar()? {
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
    let (key, value) = Default::default();
    let mut pairs = Pairs {
        lines,
        control,
        done: 0,
        steps: 0,
        depth: 0,
        key,
        value,
        is_list: false,
        is_string: false,
    };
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

/// The key of each column.
pub(in crate::io) fn keys(view: &GraphView) -> Vec<String> {
    document::keys(view.column_names(), |key| matches!(key, "source" | "target"))
}

/// The same for the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    let is_reserved = |key: &str| {
        key == "id" || Trait::named(key) == Some(Trait::Label) || is_written_trait(view, key)
    };
    document::keys(view.vertex_columns.names(), is_reserved)
}

/// GML is ASCII, and NetworkX reads nothing else.
fn put_string<'s, 'w>(out: &'s mut Sink<'w>, text: &str) -> &'s mut Sink<'w> {
    let escape = |character: char, _: &str| match character {
        '&' => Some("&amp;".into()),
        '"' => Some("&quot;".into()),
        ' '..='~' => None,
        _ => Some(format!("&#{};", character as u32).into()),
    };
    out.put("\"").escaped(text, escape).put("\"")
}

/// A real number needs digits on both sides of a point.
fn number(cell: &str) -> Cow<'_, str> {
    let (mantissa, exponent) = cell.split_at(cell.find(['e', 'E']).unwrap_or(cell.len()));
    if exponent.is_empty() && !mantissa.contains('.') {
        return cell.into();
    }
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let zero_unless_digits =
        |part: &str| if part.ends_with(|c: char| c.is_ascii_digit()) { "" } else { "0" };
    format!(
        "{whole}{}.{decimals}{}{exponent}",
        zero_unless_digits(whole),
        zero_unless_digits(decimals)
    )
    .into()
}

#[inline]
fn put_pair(out: &mut Sink, key: &str, cell: &str, holds: ColumnKind) {
    if holds != ColumnKind::Numbers {
        put_string(out.put("\n    ").put(key).put(" "), cell);
    } else if !is_absent(cell) {
        out.put("\n    ").put(key).put(" ").put(&number(cell));
    }
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["#", ""]);
    out.put("graph [\n  directed ").number(view.is_directed().into()).end_line()?;
    // NetworkX wants a `label` that no other vertex has, and igraph takes `name`.
    let mut seen = Interner::default();
    let is_new = |vertex| seen.intern(&view.label(vertex), 1).is_ok_and(|id| id == vertex);
    let sides_share_labels = view.left().is_some() && !view.vertices().all(is_new);
    let (vertex_keys, vertex_holds) = (vertex_keys(view), view.vertex_columns.kinds());
    for vertex in view.vertices() {
        let label = if sides_share_labels { view.sided_label(vertex) } else { view.label(vertex) };
        put_string(out.put("  node [\n    id ").number(vertex).put("\n    label "), &label);
        if view.labels.is_some() {
            put_string(out.put("\n    name "), &view.label(vertex));
        }
        if let Some(side) = view.left().map(|left| u32::from(vertex >= left)) {
            out.put("\n    type ").number(side).put("\n    bipartite ").number(side);
        }
        for ((cell, key), &holds) in view.vertex_cells(vertex).zip(&vertex_keys).zip(&vertex_holds)
        {
            if !cell.is_empty() {
                put_pair(out, key, cell, holds);
            }
        }
        out.put("\n  ]").end_line()?;
    }
    let (keys, holds) = (keys(view), view.column_kinds());
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        out.put("  edge [\n    source ").number(u).put("\n    target ").number(v);
        for ((cell, key), &holds) in view.cells(edge).zip(&keys).zip(&holds) {
            put_pair(out, key, cell, holds);
        }
        out.put("\n  ]").end_line()?;
    }
    out.put("]").end_line()
}
