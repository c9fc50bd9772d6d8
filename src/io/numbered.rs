//! Graph files that declare their size and number their vertices from 1: METIS and Matrix Market.
//! The numbers become the labels.

use super::graph_file::Listing;
use super::labels::Labels;
use super::lines::Lines;
use super::numbers::is_numeric;
use super::options::Reading;
use super::table::is_comment;
use super::{at_line, check_size, shown};
use crate::base::control::Control;
use crate::base::error::{Error, Result};

pub(super) fn is_matrix_market(first_line: &str) -> bool {
    first_line
        .trim_start_matches('%')
        .get(..12)
        .is_some_and(|word| word.eq_ignore_ascii_case("matrixmarket"))
}

/// Moves to the next line that is no comment. A blank one counts only if `keep_blank`.
fn advance(lines: &mut Lines, keep_blank: bool, control: &mut Control) -> Result<bool> {
    while lines.advance()? {
        control.tick(lines.number() as usize)?;
        if !is_comment(lines.text()) && (keep_blank || !lines.text().is_empty()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The numbers on the line that declares the size.
fn sizes(
    lines: &mut Lines,
    expected: &str,
    counts: std::ops::RangeInclusive<usize>,
    control: &mut Control,
) -> Result<Vec<u64>> {
    if !advance(lines, false, control)? {
        return at_line(
            lines.number().max(1),
            format!("the file ends before its line `{expected}`"),
        );
    }
    match lines.text().split_whitespace().take(9).map(str::parse).collect::<Result<Vec<u64>, _>>() {
        Ok(sizes) if counts.contains(&sizes.len()) => Ok(sizes),
        _ => {
            at_line(lines.number(), format!("expected `{expected}`, found {}", shown(lines.text())))
        }
    }
}

/// A vertex costs its label too, so this asks for more room than degrees would.
fn check_vertices(vertices: u64, line: u64) -> Result<()> {
    check_size(vertices, 0, vertices.saturating_mul(3), line)
}

fn vertex(word: Option<&str>, count: u64, line: u64) -> Result<u32> {
    match word.map(|word| (word, word.parse::<u64>())) {
        Some((_, Ok(number))) if (1..=count).contains(&number) => Ok(number as u32 - 1),
        Some((word, _)) => {
            at_line(line, format!("{} is not a vertex from 1 to {count}", shown(word)))
        }
        None => at_line(line, "a vertex is missing"),
    }
}

fn push_value(listing: &mut Listing, word: Option<&str>, line: u64) -> Result<()> {
    match word {
        Some(word) if is_numeric(word) => listing.columns.cells.push(word),
        Some(word) => at_line(line, format!("the weight {} is not a number", shown(word))),
        None => at_line(line, "a weight is missing"),
    }
}

fn label_sides(listing: &mut Listing, sides: &[u64], control: &mut Control) -> Result<()> {
    let mut labels = Labels::default();
    for number in sides.iter().flat_map(|&count| 1..=count) {
        control.tick(labels.len())?;
        labels.push(itoa::Buffer::new().format(number))?;
    }
    (listing.vertex_count, listing.left, listing.labels) =
        (labels.len(), sides[0] as u32, Some(labels));
    Ok(())
}

pub(super) fn read_metis(
    mut lines: Lines,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    if reading != Reading::Undirected {
        return Err(Error::InvalidArgument("a METIS file holds an undirected graph".into()));
    }
    let header = sizes(&mut lines, "vertices edges [format [weights]]", 2..=4, control)?;
    let (vertices, edges, code, header_line) =
        (header[0], header[1], header.get(2).copied().unwrap_or(0), lines.number());
    check_vertices(vertices, header_line)?;
    if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&code) {
        return at_line(header_line, format!("{code} is not a METIS format code"));
    }
    let vertex_fields =
        (code / 10 % 10 * header.get(3).copied().unwrap_or(1)).saturating_add(code / 100);
    let mut listing = Listing { mirrored: true, ..Listing::default() };
    listing.columns.names.extend((code % 10 == 1).then(|| "weight".to_owned()));
    // Blank lines are isolated vertices; editors may drop those at the end, and the count of edges
    // still tells a file that was cut short.
    for u in 0..vertices as u32 {
        if !advance(&mut lines, true, control)? {
            break;
        }
        let (line, mut words) =
            (lines.number(), lines.text().split_whitespace().skip(vertex_fields as usize));
        while let Some(word) = words.next() {
            listing.push([u, vertex(Some(word), vertices, line)?], line)?;
            if code % 10 == 1 {
                push_value(&mut listing, words.next(), line)?;
            }
        }
    }
    if advance(&mut lines, false, control)? {
        return at_line(
            lines.number(),
            format!("line {header_line} declares only {vertices} vertices"),
        );
    }
    if listing.edges.len() as u64 != edges.saturating_mul(2) {
        return at_line(
            header_line,
            format!(
                "declares {edges} edges, each listed twice, but the lists hold {} entries",
                listing.edges.len()
            ),
        );
    }
    label_sides(&mut listing, &[vertices], control)?;
    Ok(listing)
}

pub(super) fn read_matrix_market(
    mut lines: Lines,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    lines.advance()?;
    let banner: Vec<_> = lines.text().split_whitespace().take(6).map(str::to_lowercase).collect();
    let (field, symmetry) = match banner.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [
            first,
            "matrix",
            "coordinate",
            field @ ("pattern" | "integer" | "real"),
            symmetry @ ("general" | "symmetric"),
        ] if is_matrix_market(first) => (field, symmetry),
        _ => {
            return at_line(
                1,
                "expected `%%MatrixMarket matrix coordinate`, then pattern, integer or real, then general or symmetric",
            );
        }
    };
    let header = sizes(&mut lines, "rows columns entries", 3..=3, control)?;
    let (rows, columns, entries, header_line) = (header[0], header[1], header[2], lines.number());
    let bipartite = reading == Reading::Bipartite;
    if rows != columns && (!bipartite || symmetry == "symmetric") {
        return at_line(
            header_line,
            format!(
                "the matrix is {rows} by {columns}; one that is not square must be general, and read with --bipartite"
            ),
        );
    }
    check_vertices(if bipartite { rows.saturating_add(columns) } else { rows }, header_line)?;
    let offset = if bipartite { rows as u32 } else { 0 };
    let (mut listing, mut found) = (Listing::default(), 0);
    while advance(&mut lines, false, control)? {
        let (line, mut words) = (lines.number(), lines.text().split_whitespace());
        let (u, v, weight) =
            (vertex(words.next(), rows, line)?, vertex(words.next(), columns, line)?, words.next());
        if words.next().is_some() || (field == "pattern" && weight.is_some()) {
            return at_line(line, format!("has more fields than a {field} entry"));
        }
        // A symmetric matrix stores half its entries, which is all an undirected graph needs.
        let copies =
            1 + usize::from(symmetry == "symmetric" && reading != Reading::Undirected && u != v);
        for [from, to] in [[u, v], [v, u]].into_iter().take(copies) {
            listing.push([from, to + offset], line)?;
            if field != "pattern" {
                push_value(&mut listing, weight, line)?;
            }
        }
        found += 1;
    }
    if found != entries {
        return at_line(
            header_line,
            format!("declares {entries} entries, but the file has {found}"),
        );
    }
    listing.columns.names.extend((field != "pattern").then(|| "weight".to_owned()));
    label_sides(&mut listing, &[rows, columns][..1 + usize::from(bipartite)], control)?;
    Ok(listing)
}
