//! The format of a file, by its start and the ending of its name.

use std::path::Path;

use super::pajek::{Start, start_of};
use super::{matrix_market, sif};
use crate::base::error::Result;
use crate::io::format::{InputFormat, ending};
use crate::io::text::numbers::is_numeric;
use crate::io::wording::{refuse, say};

const ADVICE: &str =
    "this is {what}, which is not read; convert it to GraphML, GML, Pajek or an edge list";

fn lines(head: &str) -> impl Iterator<Item = &str> + Clone {
    head.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty())
}

fn starts_with_word(line: &str, word: &str) -> bool {
    line.split_at_checked(word.len()).is_some_and(|(start, rest)| {
        start.eq_ignore_ascii_case(word)
            && !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_')
    })
}

fn xml_format(text: &str) -> Option<Result<InputFormat, &'static str>> {
    let openings =
        ["<?xml", "<!--", "<!DOCTYPE", "<!doctype", "<html", "<graphml", "<gexf", "<graph "];
    if !openings.iter().any(|opening| text.starts_with(opening)) {
        return None;
    }
    let (mut rest, is_name) = (text, |c: char| c.is_alphanumeric() || c == ':');
    while let Some((_, tag)) = rest.split_once('<') {
        let name = &tag[..tag.find(|c| !is_name(c)).unwrap_or(tag.len())];
        rest = tag
            .strip_prefix("!--")
            .map_or(tag, |comment| comment.split_once("-->").map_or("", |(_, rest)| rest));
        match name.rsplit(':').next() {
            Some("") => {}
            Some("graphml") => return Some(Ok(InputFormat::GraphMl)),
            Some("gexf") => return Some(Ok(InputFormat::Gexf)),
            Some("graph") => return Some(Err("XGMML")),
            Some("html") => return Some(Err("a web page")),
            Some("Workbook") => return Some(Err("a spreadsheet workbook")),
            _ => return Some(Err("a kind of XML")),
        }
    }
    Some(Ok(InputFormat::GraphMl))
}

fn is_dot(head: &str) -> bool {
    let is_comment = |line: &&str| {
        line.starts_with(['#', '*']) || line.starts_with("//") || line.starts_with("/*")
    };
    let mut lines = lines(head).skip_while(is_comment);
    let first = lines.next().unwrap_or_default();
    let first = if starts_with_word(first, "strict") { first[6..].trim_start() } else { first };
    // `graph b {}` is an edge as NetworkX writes it.
    let opens = (first.contains('{') && !first.ends_with("{}") && !first.contains("{'"))
        || lines.next().is_some_and(|line| line.starts_with('{'));
    (starts_with_word(first, "graph") || starts_with_word(first, "digraph"))
        && opens
        && !first[..first.find('{').unwrap_or(first.len())].contains('[')
}

fn is_gml(head: &str) -> bool {
    let text: Vec<_> = lines(head).filter(|line| !line.starts_with('#')).take(20).collect();
    let text = text.join(" ");
    // Strings, such as that of `Creator`, may hold anything.
    let bare: Vec<_> = text.split('"').step_by(2).collect();
    let bare = bare.join(" _ ").replace('[', " [ ");
    let words: Vec<_> = bare.split_whitespace().take(44).collect();
    let opens_graph = |pair: &[&str]| pair[0].eq_ignore_ascii_case("graph") && pair[1] == "[";
    let mut pairs =
        words.chunks_exact(2).take_while(|pair| pair[0].starts_with(char::is_alphabetic));
    pairs.any(opens_graph)
}

fn is_dimacs(head: &str) -> bool {
    let mut lines = lines(head).skip_while(|line| starts_with_word(line, "c"));
    let words: Vec<_> = lines.next().unwrap_or_default().split_whitespace().take(5).collect();
    let goes_on = lines
        .find(|line| !starts_with_word(line, "c"))
        .is_none_or(|line| ["e", "a", "n"].iter().any(|word| starts_with_word(line, word)));
    matches!(words[..], ["p", _, n, m] if is_numeric(n) && is_numeric(m)) && goes_on
}

fn is_dl(head: &str) -> bool {
    let text = lines(head).take(2).collect::<Vec<_>>().join(" ").to_lowercase();
    let rest = text
        .strip_prefix("dl")
        .filter(|_| starts_with_word(&text, "dl"))
        .unwrap_or_default()
        .replace([' ', ',', '\t'], "");
    ["n=", "nr=", "nm=", "format="].iter().any(|start| rest.starts_with(start))
}

/// `# vertex`, and then its neighbours one a line, perhaps with a weight.
fn is_lgl(head: &str) -> bool {
    let rows: Vec<Vec<_>> =
        lines(head).take(200).map(|line| line.split_whitespace().take(3).collect()).collect();
    let is_neighbour = |row: &Vec<&str>| match row[..] {
        [name] => !name.contains([',', ';', '|']),
        [name, weight] => is_numeric(weight) && (!is_numeric(name) || weight.contains('.')),
        _ => false,
    };
    let is_heading = |row: &Vec<&str>| matches!(row[..], ["#", _]);
    let headings = rows
        .windows(2)
        .filter(|pair| is_heading(&pair[0]) && !is_heading(&pair[1]) && pair[0][1] != pair[1][0])
        .count();
    let is_named_again =
        |heading: &Vec<&str>| is_heading(heading) && rows.iter().any(|row| row[0] == heading[1]);
    rows.first().is_some_and(is_heading)
        && rows.iter().all(|row| is_heading(row) || is_neighbour(row))
        && (rows.iter().any(|row| row.len() == 1)
            || (headings > 1 && rows.iter().any(is_named_again)))
}

/// The format that the start of a file shows beyond doubt, even among files of degrees.
///
/// # Errors
/// If it is one that is not read.
pub(in crate::io) fn evident(head: &str) -> Result<Option<InputFormat>> {
    let text = head.trim_start();
    let found = match xml_format(text) {
        Some(found) => found,
        None if matrix_market::is_banner(text) => Ok(InputFormat::MatrixMarket),
        None if is_dot(text) => Err("the DOT language of Graphviz"),
        None if is_gml(text) => Ok(InputFormat::Gml),
        None if start_of(text) == Start::Network => Ok(InputFormat::Pajek),
        None if is_dimacs(text) => Err("a DIMACS file"),
        None if is_dl(text) => Err("a UCINET DL file"),
        None if text.starts_with("LEDA.GRAPH") => Err("a LEDA file"),
        None if text.starts_with("nodedef>") => Err("a GDF file"),
        None => return Ok(None),
    };
    found.map(Some).or_else(|what| refuse(1, say("unsupported_format", ADVICE).text("what", what)))
}

/// The format of a graph file, or none for a table that may be an edge list or a matrix. An ending
/// counts only where the contents cannot show the format: many a `.net` file is an edge list.
pub(in crate::io) fn of_graph(head: &str, name: &Path) -> Result<Option<InputFormat>> {
    if let Some(format) = evident(head)? {
        return Ok(Some(format));
    }
    let text = head.trim_start();
    let is_json = text
        .strip_prefix(['{', '['])
        .is_some_and(|rest| rest.trim_start().starts_with(['"', '{', '[']));
    let unread = match InputFormat::of_path(name) {
        _ if start_of(text) != Start::None => {
            return Ok(Some(InputFormat::Pajek));
        }
        Some(format @ (InputFormat::Adjacency | InputFormat::Metis)) => return Ok(Some(format)),
        Some(InputFormat::Sif) if !sif::is_edge_list(head) => return Ok(Some(InputFormat::Sif)),
        _ if is_json => "JSON",
        _ if is_lgl(text) || (ending(name).as_deref() == Some("lgl") && text.starts_with("# ")) => {
            "an LGL file"
        }
        _ => return Ok(sif::is_evident(head).then_some(InputFormat::Sif)),
    };
    refuse(1, say("unsupported_format", ADVICE).text("what", unread))
}

/// Whether a file could be in a format that only its name suggests.
pub(in crate::io) fn may_be(format: InputFormat, head: &str) -> bool {
    use InputFormat::{Gexf, Gml, GraphMl, Pajek, Sif};
    match format {
        GraphMl | Gexf | Gml | Pajek => !matches!(of_graph(head, Path::new("")), Ok(None)),
        Sif => !sif::is_edge_list(head),
        _ => true,
    }
}
