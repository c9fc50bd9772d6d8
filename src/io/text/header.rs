//! What stands above the data of a table: titles, and the header that names its columns.

use super::numbers::is_numeric;
use super::row::Row;
use super::table::Table;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::io::wording::{at_line, say, shortened, shown};

/// The usual names of a column of vertices, from the most telling.
pub(in crate::io) const VERTEX_NAMES: [&str; 11] =
    ["name", "label", "vertex", "node", "id", "nodeid", "vertexid", "nodename", "index", "v", "i"];

/// The name of a column, in lower case and without punctuation.
pub(in crate::io) fn plain_name(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).take(100).collect()
}

/// Whether these are `first`, `first + 1` and so on.
pub(in crate::io) fn count_from<'a>(first: usize, cells: impl Iterator<Item = &'a str>) -> bool {
    cells.zip(first..).all(|(cell, number)| cell == itoa::Buffer::new().format(number))
}

/// Whether the rows begin with their own numbers, as R and pandas write them.
pub(in crate::io) fn are_numbered(rows: &[Row]) -> bool {
    [0, 1].into_iter().any(|first| count_from(first, rows.iter().map(|row| row.get(0))))
}

/// Whether this is what pandas writes above unnamed columns and its index: `,0,1`.
pub(in crate::io) fn is_pandas_default(row: &Row) -> bool {
    row.len() > 1 && row.get(0).is_empty() && count_from(0, row.iter().skip(1))
}

/// The name of each column of the data.
pub(in crate::io) struct Header {
    pub(in crate::io) line: u64,
    /// That of a column of row names is empty.
    pub(in crate::io) names: Vec<String>,
    /// Whether the file has no cell at all above the row names, as R writes.
    pub(in crate::io) lacks_corner: bool,
}

impl Header {
    pub(in crate::io) fn new(row: &Row, lacks_corner: bool) -> Self {
        let names = lacks_corner.then_some("").into_iter().chain(row.iter()).map(str::to_owned);
        Self { line: row.line, names: names.collect(), lacks_corner }
    }

    /// The column with the first of these plain names that any has.
    pub(in crate::io) fn named(&self, wanted: &[&str]) -> Option<usize> {
        let is_it = |name: &str, wanted: &str| plain_name(name) == wanted;
        wanted.iter().find_map(|wanted| self.names.iter().position(|name| is_it(name, wanted)))
    }

    /// pandas names them `Unnamed: 0` once it has read them back.
    pub(in crate::io) fn has_row_names(&self) -> bool {
        self.names.first().is_some_and(|name| name.is_empty() || name == "Unnamed: 0")
    }
}

/// The column that a user means by a number from 1 or a name.
pub(in crate::io) fn find_column(
    header: Option<&Header>,
    width: usize,
    wanted: &str,
    line: u64,
) -> Result<usize> {
    let by_number = wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
    let by_name = |header: &Header| {
        let plain = Some(plain_name(wanted)).filter(|plain| !plain.is_empty());
        header.names.iter().position(|name| name == wanted).or_else(|| header.named(&[&plain?]))
    };
    if let Some(column) = by_number.map(|number| number - 1).or_else(|| by_name(header?)) {
        return Ok(column);
    }
    let names = header.map_or("no header".to_owned(), |header| {
        format!("the header `{}`", shortened(&header.names.join(", "), 200))
    });
    let wanted = shown(wanted);
    at_line(line, format!("there is no column {wanted}: the file has {width} columns and {names}"))
}

/// What a reader knows of its kind of table.
pub(in crate::io) struct Expected<'a> {
    /// The number of fields in a row of data.
    pub(in crate::io) width: usize,
    /// Whether a row has names that only a header would.
    pub(in crate::io) is_header: &'a dyn Fn(&Row) -> bool,
    /// The rows above the data, should no such header be found.
    pub(in crate::io) otherwise: usize,
    /// Whether the data are numbers, so that a first column of text can only be their row names.
    pub(in crate::io) holds_numbers: bool,
}

/// The rows above the data.
#[derive(Default)]
pub(in crate::io) struct Preamble {
    pub(in crate::io) rows: usize,
    pub(in crate::io) header: Option<Header>,
    /// Whether the header was told by its names.
    pub(in crate::io) is_certain: bool,
    /// The lines among the rows that are not plainly a header.
    pub(in crate::io) titles: Vec<u64>,
}

impl Preamble {
    pub(in crate::io) fn of(table: &Table, expected: &Expected) -> Self {
        let head = &table.head;
        let wordy = head.iter().take_while(|row| row.is_wordy() || is_pandas_default(row));
        let known = wordy.clone().position(expected.is_header);
        let rows = known.map_or(expected.otherwise.min(head.len()), |at| {
            at + 1 + head[at + 1..].iter().take_while(|row| row.is_rule()).count()
        });
        let (above, data) = head.split_at(rows);
        let last = known.map(|at| &head[at]).or_else(|| above.iter().rfind(|row| !row.is_rule()));
        let header = last.and_then(|row| {
            let lacks_corner = row.len() + 1 == expected.width
                && lacks_corner(row, data, known.is_some(), expected);
            let fits = row.len() == expected.width || (known.is_some() && table.is_delimited());
            (fits || lacks_corner).then(|| Header::new(row, lacks_corner))
        });
        let is_title = |&(at, row): &(usize, &Row)| {
            Some(at) != known && !row.is_rule() && !row.get(0).is_empty()
        };
        let titles = above.iter().enumerate().filter(is_title).map(|(_, row)| row.line).collect();
        Self { rows, header, is_certain: known.is_some(), titles }
    }
}

pub(in crate::io) fn skipped_line(line: u64) -> Message {
    say("skipped_line", "line {line} was taken for a title or a header").count("line", line)
}

/// Whether a header that is one field short leaves out the row names, rather than its last column.
fn lacks_corner(header: &Row, data: &[Row], is_known: bool, expected: &Expected) -> bool {
    let Some(last) = data.last() else { return false };
    if expected.holds_numbers {
        let names_first_column = VERTEX_NAMES.contains(&plain_name(header.get(0)).as_str());
        let has_row_names =
            is_known || !is_numeric(last.get(0)) || (data.len() > 1 && are_numbered(data));
        last.quoted(0) || (has_row_names && !names_first_column)
    } else {
        let before_names = !is_numeric(last.get(1)) && !is_numeric(last.get(2));
        expected.width > 2
            && ((header.quoted(0) && last.quoted(0)) || (are_numbered(data) && before_names))
    }
}
