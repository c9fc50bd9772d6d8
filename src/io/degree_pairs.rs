//! Tables with two columns of degrees: out and in, or the two sides of a bipartite graph.

use std::io::Read;

use super::labels::{Interner, Labels};
use super::lines::Lines;
use super::numbers::{WholeNumbers, is_numeric};
use super::table::{Row, Table};
use super::{at_line, check_size, plain_name, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

const COLUMN_NAMES: [[&str; 2]; 6] = [
    ["out", "in"],
    ["outdegree", "indegree"],
    ["outdegrees", "indegrees"],
    ["outdeg", "indeg"],
    ["kout", "kin"],
    ["left", "right"],
];
const VERTEX_NAMES: [&str; 5] = ["name", "label", "vertex", "node", "id"];

/// The contents of a file with two columns of degrees.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DegreePairFile {
    /// The two columns, in the order of the file. One may end early, in empty cells.
    pub degrees: [Vec<u32>; 2],
    /// The name in each row, if the file gives any.
    pub labels: Option<Labels>,
}

/// Reads two columns of degrees. `columns` are names or numbers from 1. Without them it takes those
/// headed like `out` and `in`, or `left` and `right`, or else the only two that hold numbers.
pub fn read_degree_pairs(
    source: impl Read,
    columns: Option<[&str; 2]>,
    control: &mut Control,
) -> Result<DegreePairFile> {
    control.report("reading", 0.0)?;
    let mut table = Table::new(Lines::new(source)?, control)?;
    let Some(top) = table.head.first() else { return Ok(DegreePairFile::default()) };
    let header = (top.is_wordy() && !top.iter().any(is_numeric)).then_some(top);
    let Some(first) = table.head.get(header.iter().len()) else {
        return at_line(top.line, "no row of degrees follows this line");
    };
    let (width, (columns, name)) = (top.len().max(first.len()), choose(header, first, columns)?);
    table.skip(header.iter().len(), control)?;

    let (mut degrees, mut names) = ([Vec::new(), Vec::new()], Interner::default());
    let (mut numbers, mut rows) = ([WholeNumbers::default(), WholeNumbers::default()], 0);
    while table.advance(control)? {
        let row = &table.row;
        if row.len() > width || (row.len() < width && table.delimiter.is_none()) {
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
            && names.intern(name, row.line)? as usize != rows
        {
            return at_line(row.line, format!("the vertex {} is listed twice", shown(name)));
        }
        rows += 1;
        if rows % (1 << 20) == 0 {
            check_size(rows as u64, 0, 0, row.line)?;
        }
    }
    let labels = name.map(|_| names.labels).filter(|labels| !labels.counts_from(0));
    Ok(DegreePairFile { degrees, labels })
}

/// The two columns of degrees, and that of the names.
fn choose(
    header: Option<&Row>,
    first: &Row,
    wanted: Option<[&str; 2]>,
) -> Result<([usize; 2], Option<usize>)> {
    // R leaves its row names out of the header.
    let unheaded = header.map_or(0, |header| first.len().saturating_sub(header.len()));
    let named = |name: &str| {
        Some(unheaded + header?.iter().position(|cell| plain_name(cell) == plain_name(name))?)
    };
    let name = VERTEX_NAMES.into_iter().find_map(named);
    let is_index = |column| [name, named("")].contains(&Some(column)) || column < unheaded;
    let mut numeric = (0..first.len()).filter(|&at| is_numeric(first.get(at)) && !is_index(at));
    let find = |column: &str| {
        let number = column.parse().ok().filter(|number| (1..=first.len()).contains(number));
        let found = number.map(|number: usize| number - 1).or_else(|| named(column));
        found.map_or_else(
            || at_line(first.line, format!("there is no column {}", shown(column))),
            Ok,
        )
    };
    let headed = COLUMN_NAMES.iter().find_map(|[a, b]| Some([named(a)?, named(b)?]));
    let columns = match (wanted, headed, [numeric.next(), numeric.next(), numeric.next()]) {
        (Some([a, b]), ..) => [find(a)?, find(b)?],
        (_, Some(columns), _) => columns,
        (.., [Some(a), Some(b), None]) => {
            // Headers such as `d_in` or `outdeg` settle the order.
            let says = |column: usize, word: &str| {
                let cell =
                    header.zip(column.checked_sub(unheaded)).map_or("", |(row, at)| row.get(at));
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
            return at_line(
                first.line,
                "it is not plain which two columns are degrees; name them with --columns A,B, \
                 or give the second degrees in a second file",
            );
        }
    };
    let text = (0..first.len()).find(|&at| !first.get(at).is_empty() && !is_numeric(first.get(at)));
    Ok((columns, name.or(text).filter(|name| !columns.contains(name))))
}
