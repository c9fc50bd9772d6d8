//! What stands above the data of a table: titles, and the header that names its columns.

use std::cmp::Ordering;

use super::numbers::is_numeric;
use super::row::Row;
use super::table::Table;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::io::wording::{excerpt, on_line, refuse, say, shortened, shown};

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

/// The column that a user means by a number from 1 or a name. `numbers` has the number of each
/// column, where that is not its place.
pub(in crate::io) fn column_named(
    names: &[String],
    width: usize,
    numbers: &[usize],
    wanted: &str,
) -> Result<usize, Message> {
    let by_number = |number: usize| match numbers {
        [] => number.checked_sub(1).filter(|&column| column < width),
        _ => numbers.iter().position(|&known| known == number),
    };
    let plain = plain_name(wanted);
    let found = (wanted.parse().ok().and_then(by_number))
        .or_else(|| names.iter().position(|name| name == wanted))
        .or_else(|| names.iter().position(|name| !plain.is_empty() && plain_name(name) == plain));
    found.ok_or_else(|| {
        let message = match names {
            [] => say(
                "unknown_column",
                "there is no column `{given}`: there are {width}, without names",
            ),
            _ => say(
                "unknown_column",
                "there is no column `{given}`: there are {width}, named `{names}`",
            )
            .text("names", shortened(&names.join(", "), 200)),
        };
        message.count("width", width).text("given", excerpt(wanted))
    })
}

/// The same under a header, with the `line` to blame.
pub(in crate::io) fn find_column(
    header: Option<&Header>,
    width: usize,
    wanted: &str,
    line: u64,
) -> Result<usize> {
    let names = header.map_or(&[][..], |header| &header.names);
    column_named(names, width, &[], wanted).or_else(|message| refuse(line, message))
}

/// The name of a column, or else its number from 1.
pub(in crate::io) fn column_shown(header: Option<&Header>, column: usize) -> String {
    let name = header.and_then(|header| header.names.get(column)).filter(|name| !name.is_empty());
    name.map_or_else(|| (column + 1).to_string(), |name| shown(name))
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
            let is_as_wide =
                row.len() > expected.width && data.iter().all(|other| other.cells == row.cells);
            let fits = row.len() == expected.width
                || ((known.is_some() || is_as_wide) && table.is_delimited());
            (fits || lacks_corner).then(|| Header::new(row, lacks_corner))
        });
        let is_title = |&(at, row): &(usize, &Row)| {
            Some(at) != known && !row.is_rule() && !row.get(0).is_empty()
        };
        let titles = above.iter().enumerate().filter(is_title).map(|(_, row)| row.line).collect();
        Self { rows, header, is_certain: known.is_some(), titles }
    }

    /// Moves the table on to its data.
    pub(in crate::io) fn pass(&self, table: &mut Table, control: &mut Control) -> Result<()> {
        table.skip(self.rows, control)?;
        if self.header.is_some() {
            *(if self.rows > 0 { &mut table.counts.titles } else { &mut table.counts.comments }) -=
                1;
            table.counts.header += 1;
        }
        Ok(())
    }

    /// The warnings and the notes about the rows that are no header. One is a warning if it could
    /// be a row of `width` fields.
    pub(in crate::io) fn tell(&self, table: &Table, width: usize) -> [Vec<Message>; 2] {
        let (above, data) = table.head.split_at(self.rows);
        let is_title = |row: &&Row| {
            !row.is_rule() && self.header.as_ref().is_none_or(|header| header.line != row.line)
        };
        let has_text_ends = data.iter().any(|row| !is_numeric(row.get(0)));
        let could_be_data = |row: &&Row| match row.len().cmp(&width) {
            Ordering::Equal => {
                !row.get(1).is_empty() && (has_text_ends || row.iter().any(is_numeric))
            }
            // A label may have been split in two.
            Ordering::Greater => has_text_ends && is_numeric(row.get(row.len() - 1)),
            Ordering::Less => false,
        };
        let (doubtful, plain): (Vec<_>, Vec<_>) =
            above.iter().filter(is_title).partition(could_be_data);
        let warning = doubtful.first().map(|row| {
            let sentence = "this is passed over as a title ({count} such lines in all), but could be data; start a title with #, or move data below the header";
            on_line(row.line, say("skipped_data", sentence).count("count", doubtful.len()))
        });
        [Vec::from_iter(warning), plain.iter().map(|row| skipped_line(row.line)).collect()]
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
