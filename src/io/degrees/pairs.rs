//! Tables with two columns of degrees: out and in, or the two sides of a bipartite graph.

use std::io::Read;

use super::shape::{count_wordy_rows, numeric_columns};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::Labels;
use crate::io::interner::Interner;
use crate::io::labels::unguarded;
use crate::io::options::ReadOptions;
use crate::io::source::Source;
use crate::io::text::decode::Decoded;
use crate::io::text::header::{
    Expected, Header, Preamble, VERTEX_NAMES, column_shown, find_column, plain_name, skipped_line,
};
use crate::io::text::lines::Lines;
use crate::io::text::numbers::{WholeNumbers, is_numeric};
use crate::io::text::row::Row;
use crate::io::text::table::Table;
use crate::io::wording::{at_line, check_size, refuse, say, shown};

const COLUMN_NAMES: [[&str; 2]; 6] = [
    ["out", "in"],
    ["outdegree", "indegree"],
    ["outdegrees", "indegrees"],
    ["outdeg", "indeg"],
    ["kout", "kin"],
    ["left", "right"],
];

/// The contents of a file with two columns of degrees.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DegreePairFile {
    /// The two columns, in the order of the file. One may end early, in empty cells.
    pub degrees: [Vec<u32>; 2],
    /// The name in each row, if the file gives any.
    pub labels: Option<Labels>,
    /// What was passed over.
    pub notes: Vec<Message>,
}

/// Reads two columns of degrees. `columns` are names or numbers from 1. Without them it takes those
/// headed like `out` and `in`, or `left` and `right`, or else the only two that hold numbers.
///
/// # Errors
/// If the input cannot be read, or could mean two things.
pub fn read_degree_pairs(
    source: impl Read,
    columns: Option<[&str; 2]>,
    control: &mut Control,
) -> Result<DegreePairFile> {
    let (decoded, _) = Source::stream(source).open(&ReadOptions::default(), control)?;
    Ok(pairs_in(decoded, columns, control)?.0)
}

/// Also says which columns the degrees are from.
pub(in crate::io) fn pairs_in(
    decoded: Decoded,
    columns: Option<[&str; 2]>,
    control: &mut Control,
) -> Result<(DegreePairFile, String)> {
    let mut table = Table::new(Lines::new(decoded), control)?;
    let head = &table.head;
    let Some(top) = head.first() else {
        return Ok((DegreePairFile::default(), "an empty file".into()));
    };
    // A column may end early, so the first row of numbers has the full width.
    let width = head.iter().find(|row| row.iter().skip(1).any(is_numeric)).unwrap_or(top).len();
    let numeric = numeric_columns(
        &head[..head.iter().rposition(|row| row.len() == width).unwrap_or(0) + 1],
        width,
    )?;
    let otherwise = count_wordy_rows(head, width, &numeric);
    let is_header =
        |row: &Row| row.len() > 1 && otherwise > 0 && row.line == head[otherwise - 1].line;
    let preamble = Preamble::of(
        &table,
        &Expected { width, is_header: &is_header, otherwise, holds_numbers: true },
    );
    let Some(first) = head.get(preamble.rows) else {
        return at_line(top.line, "no row of degrees follows this line");
    };
    let header = preamble.header.as_ref();
    let width = first.len().max(header.map_or(0, |header| header.names.len()));
    let (columns, name) = choose(header, first, width, columns)?;
    table.skip(preamble.rows, control)?;

    let (mut degrees, mut names) = ([Vec::new(), Vec::new()], Interner::default());
    let (mut numbers, mut rows) = ([WholeNumbers::default(), WholeNumbers::default()], 0);
    while table.advance(control)? {
        let row = &table.row;
        if row.len() > width || (row.len() < width && !table.is_delimited()) {
            let fields = row.len();
            return at_line(row.line, format!("has {fields} fields where the first has {width}"));
        }
        for ((column, degrees), numbers) in columns.iter().zip(&mut degrees).zip(&mut numbers) {
            match row.get(*column) {
                "" => {}
                _ if degrees.len() < rows => {
                    return at_line(row.line, "has a degree below an empty cell; fill that with 0");
                }
                cell => memory::push(degrees, numbers.parse(cell, "degree", row.line)?)?,
            }
        }
        if let Some(name) = name.map(|column| row.get(column))
            && names.intern(unguarded(name), row.line)? as usize != rows
        {
            return at_line(row.line, format!("the vertex {} is listed twice", shown(name)));
        }
        rows += 1;
        if rows % (1 << 20) == 0 {
            check_size(rows as u64, 0, 0, row.line)?;
        }
    }
    let labels = name.map(|_| names.labels).filter(|labels| !labels.counts_from(0));
    let [first, second] = columns.map(|column| column_shown(header, column));
    let notes = preamble.titles.iter().copied().map(skipped_line).collect();
    Ok((DegreePairFile { degrees, labels, notes }, format!("the columns {first} and {second}")))
}

/// The two columns of degrees, and that of the names.
fn choose(
    header: Option<&Header>,
    first: &Row,
    width: usize,
    wanted: Option<[&str; 2]>,
) -> Result<([usize; 2], Option<usize>)> {
    let named = |name: &str| header?.named(&[name]);
    let name = header.and_then(|header| header.named(&VERTEX_NAMES));
    let is_index =
        |column| name == Some(column) || (column == 0 && header.is_some_and(Header::has_row_names));
    let mut numeric = (0..first.len()).filter(|&at| is_numeric(first.get(at)) && !is_index(at));
    let find = |column: &str| find_column(header, width, column, first.line);
    let headed = COLUMN_NAMES.iter().find_map(|[a, b]| Some([named(a)?, named(b)?]));
    let columns = match (wanted, headed, [numeric.next(), numeric.next(), numeric.next()]) {
        (Some([a, b]), ..) => [find(a)?, find(b)?],
        (_, Some(columns), _) => columns,
        (.., [Some(a), Some(b), None]) => {
            // Headers such as `d_in` or `outdeg` settle the order.
            let says = |column: usize, word: &str| {
                let cell =
                    header.and_then(|header| header.names.get(column)).map_or("", String::as_str);
                let plain = plain_name(cell);
                let bare = ["degrees", "degree", "deg"]
                    .iter()
                    .fold(plain, |name, part| name.replace(part, ""));
                [bare.as_str(), bare.trim_matches(['d', 'k'])].contains(&word)
                    || cell
                        .split(|c: char| !c.is_alphabetic())
                        .any(|part| part.eq_ignore_ascii_case(word))
            };
            if says(a, "in") || says(b, "out") { [b, a] } else { [a, b] }
        }
        _ => {
            let sentence = "it is not plain which two columns are degrees; name them with {columns=A,B}, or give the second degrees in a second file";
            return refuse(first.line, say("ambiguous_degrees", sentence));
        }
    };
    let text = (0..first.len()).find(|&at| !first.get(at).is_empty() && !is_numeric(first.get(at)));
    Ok((columns, name.or(text).filter(|name| !columns.contains(name))))
}
