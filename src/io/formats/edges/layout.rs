//! Which field of an edge list is which.

use crate::base::error::Result;
use crate::base::message::Message;
use crate::io::columns::MAX_COLUMNS;
use crate::io::labels::check_text;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::{
    Expected, Header, Preamble, are_numbered, count_from, find_column, is_pandas_default,
    plain_name, skipped_line,
};
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::Table;
use crate::io::wording::{at_line, excerpt, refuse, say};

const END_NAMES: [[&str; 2]; 7] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source", "destination"],
    ["src", "tgt"],
    ["fromnodeid", "tonodeid"],
    ["sourceid", "targetid"],
];

/// What tells the names of two ends apart, as in `gene1` and `gene2`.
const END_MARKS: [[&str; 2]; 10] = [
    ["1", "2"],
    ["0", "1"],
    ["a", "b"],
    ["u", "v"],
    ["i", "j"],
    ["from", "to"],
    ["source", "target"],
    ["src", "dst"],
    ["start", "end"],
    ["sender", "receiver"],
];

const ROW_NUMBER_NAMES: [&str; 7] = ["index", "idx", "row", "no", "nr", "number", "edge"];

/// The columns with names such as `source` and `target`.
pub(in crate::io) fn named_ends<'a>(names: impl Iterator<Item = &'a str>) -> Option<[usize; 2]> {
    let names: Vec<_> = names.take(MAX_COLUMNS).map(plain_name).collect();
    let find = |wanted: &str| names.iter().position(|name| name == wanted);
    END_NAMES.iter().find_map(|[from, to]| Some([find(from)?, find(to)?]))
}

pub(super) fn name_a_pair(first: &str, second: &str) -> bool {
    let (first, second) = (plain_name(first), plain_name(second));
    END_MARKS.iter().any(|[one, other]| {
        first
            .match_indices(one)
            .any(|(at, _)| second == [&first[..at], other, &first[at + one.len()..]].concat())
    })
}

/// Whether two columns have a label in common.
pub(super) fn overlap(rows: &[Row], first: usize, second: usize) -> bool {
    let is_in_second =
        |label: &str| !label.is_empty() && rows.iter().any(|row| row.get(second) == label);
    rows.iter().any(|row| is_in_second(row.get(first)))
}

pub(super) fn is_distinct(rows: &[Row], column: usize) -> bool {
    (0..rows.len()).all(|at| rows[..at].iter().all(|row| row.get(column) != rows[at].get(column)))
}

pub(super) fn is_text(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| !row.get(column).is_empty())
        && rows.iter().any(|row| !is_numeric(row.get(column)))
}

pub(super) fn names_an_id(name: &str) -> bool {
    let plain = plain_name(name);
    plain.ends_with("id") || ROW_NUMBER_NAMES.contains(&plain.as_str())
}

pub(super) struct Layout {
    /// The rows before the data: titles, and the header.
    pub(super) preamble: usize,
    pub(super) header: Option<Header>,
    pub(super) width: usize,
    pub(super) ends: [usize; 2],
    /// Whether the ends are only taken for lack of any sign.
    pub(super) ends_are_presumed: bool,
    pub(super) further: Vec<(usize, String)>,
    /// Whether the first column tells the samples of one file apart, as our CSV files do.
    pub(super) has_samples: bool,
    pub(super) notes: Vec<Message>,
}

/// The rows above the data when no names give the header away: words above numbers.
fn rows_of_words(table: &Table, width: usize) -> usize {
    let head = &table.head;
    let numeric_from = |start: usize, column| {
        start < head.len() && head[start..].iter().all(|row| is_numeric(row.get(column)))
    };
    let wordy = head.iter().take_while(|row| row.is_wordy()).count();
    let is_header = |&at: &usize| {
        let (row, data) = (&head[at], &head[at + 1..]);
        let turns_numeric = |column| {
            !is_numeric(row.get(column))
                && !row.get(column).is_empty()
                && numeric_from(at + 1, column)
        };
        let is_above_row_names = width > 2
            && ((row.len() == width && row.get(0).is_empty())
                || (row.len() + 1 == width
                    && !data.is_empty()
                    && data[0].len() == width
                    && (are_numbered(data) || (row.quoted(0) && numeric_from(at + 1, 0)))));
        let is_above_ids = width > 2 && names_an_id(row.get(0)) && turns_numeric(0);
        (turns_numeric(0) && turns_numeric(1))
            || (2..width.min(100)).any(turns_numeric)
            || is_above_row_names
            || is_above_ids
    };
    let is_pandas_header = head.len() > 2
        && table.is_delimited()
        && head[0].len() == width
        && count_from(0, head[0].iter())
        && [0, 1].iter().any(|&end| head[1..].iter().all(|row| !is_numeric(row.get(end))));
    match (0..wordy).find(is_header) {
        Some(at) => at + 1,
        None if is_pandas_header => 1,
        None if numeric_from(wordy, 0)
            && numeric_from(wordy, 1)
            && head[..wordy].iter().all(|row| row.len() != width) =>
        {
            wordy
        }
        None => 0,
    }
}

/// A header in the last comment above the data, as BioGRID, STRING and SNAP have.
fn comment_header(
    table: &Table,
    width: usize,
    is_header: &dyn Fn(&Row) -> bool,
) -> Result<Option<Header>> {
    let Some((line, comment)) = &table.last_comment else { return Ok(None) };
    let text = &comment.trim_start()[1..];
    let Ok(row) = Row::of(*line, text, table.dialect) else { return Ok(None) };
    let is_name = |name: &str| !name.is_empty() && !is_numeric(name) && check_text(name, 0).is_ok();
    if row.len() != width || !row.iter().all(is_name) {
        return Ok(None);
    }
    let is_certain = is_header(&row);
    let is_tight = text.starts_with(char::is_alphabetic);
    let names_a_vertex = || {
        let is_vertex =
            |name: &str| table.head.iter().any(|row| row.get(0) == name || row.get(1) == name);
        row.get(1).starts_with('#') || is_vertex(row.get(1))
    };
    if is_tight && !is_certain && !row.quoted(0) && names_a_vertex() {
        let sentence = "`{text}` could be an edge or a comment; put a header above it, or a space after the mark";
        return refuse(*line, say("name_or_comment", sentence).text("text", excerpt(comment)));
    }
    // Any remark has words with spaces between, and many have a comma.
    let has_delimiter = table
        .dialect
        .delimiter
        .is_some_and(|c| text.contains(c) && (c == '\t' || !text.contains(", ")));
    Ok((is_certain || has_delimiter || name_a_pair(row.get(0), row.get(1)))
        .then(|| Header::new(&row, false)))
}

/// Whether the first column numbers the edges, and the next two are their ends.
fn starts_with_ids(header: Option<&Header>, data: &[Row], reading: Reading) -> bool {
    let by_header = header.is_some_and(|Header { names, .. }| {
        names.len() > 2
            && names_an_id(&names[0])
            && !name_a_pair(&names[0], &names[1])
            && name_a_pair(&names[1], &names[2])
    });
    let by_data = || {
        reading != Reading::Bipartite
            && data.iter().all(|row| row.get(0).parse::<u64>().is_ok())
            && is_text(data, 1)
            && is_text(data, 2)
            && overlap(data, 1, 2)
            && !overlap(data, 0, 1)
    };
    is_distinct(data, 0) && (by_header || by_data())
}

impl Layout {
    pub(super) fn of(table: &Table, options: &ReadOptions) -> Result<Self> {
        let (head, mut width) = (&table.head, table.width().max(2));
        let top = head.first().map_or(1, |row| row.line);
        if width > MAX_COLUMNS {
            return at_line(top, format!("has {width} fields; an edge list has one edge a line"));
        }
        let is_header = |row: &Row| {
            let has = |end: &String| {
                end.parse::<usize>().is_err()
                    && row.iter().any(|name| plain_name(name) == plain_name(end))
            };
            named_ends(row.iter()).is_some()
                || (is_pandas_default(row) && row.len() > 2)
                || options.ends.iter().flatten().any(has)
        };
        let Preamble { rows: preamble, mut header, is_certain, titles } = match options.header {
            Some(false) => Preamble::default(),
            _ => {
                let otherwise =
                    rows_of_words(table, width).max(usize::from(options.header.is_some()));
                Preamble::of(
                    table,
                    &Expected { width, is_header: &is_header, otherwise, holds_numbers: false },
                )
            }
        };
        let is_surprise = |&line: &u64| {
            let is_header = header.as_ref().is_some_and(|header| header.line == line);
            options.header.is_none() && !is_certain && !(is_header && head[preamble - 1].is_wordy())
        };
        let mut notes: Vec<_> = titles.into_iter().filter(is_surprise).map(skipped_line).collect();
        let in_comment = preamble == 0 && options.header.is_none() && !head.is_empty();
        if in_comment {
            header = comment_header(table, width, &is_header)?;
        }
        width = width.max(header.as_ref().map_or(0, |header| header.names.len()));
        if width > MAX_COLUMNS {
            return at_line(top, format!("has {width} fields; an edge list has one edge a line"));
        }

        let data = &head[preamble..];
        let mut first =
            usize::from(width > 2 && header.as_ref().is_some_and(Header::has_row_names));
        let by_name =
            header.as_ref().and_then(|header| named_ends(header.names.iter().map(String::as_str)));
        // A comment is no reason to turn the arcs round.
        let by_name = by_name.map(|ends| if in_comment && ends == [1, 0] { [0, 1] } else { ends });
        let mut ends_are_presumed = false;
        let ends = match (&options.ends, by_name) {
            (Some([a, b]), _) => {
                let find = |wanted| find_column(header.as_ref(), width, wanted, top);
                [find(a)?, find(b)?]
            }
            (None, Some(ends)) => ends,
            _ if first == 0
                && width > 2
                && !data.is_empty()
                && starts_with_ids(header.as_ref(), data, options.kind.unwrap_or_default()) =>
            {
                let sentence = "the first column was taken for the ids of the edges, and the next two for their ends; {ends=} names others";
                notes.push(say("id_column", sentence));
                first = usize::from(header.is_none() && are_numbered(data));
                [1, 2]
            }
            _ => {
                ends_are_presumed = first == 0;
                [first, first + 1]
            }
        };
        if ends[0] == ends[1] {
            return refuse(top, say("bad_line", "{ends=} names the same column twice"));
        }

        let names = header.as_ref().map_or(&[][..], |header| &header.names);
        let leading = names.iter().take(ends[0]).map(String::as_str).collect::<Vec<_>>();
        let has_samples = matches!(leading[..], ["sample"] | ["sample", "log_weight"]);
        if has_samples && options.input_sample.is_some() {
            first = leading.len();
        }
        let is_unnamed = count_from(0, names.iter().skip(first).map(String::as_str));
        let mut further: Vec<(usize, String)> = Vec::new();
        for column in (first..width).filter(|column| !ends.contains(column)) {
            let given = names.get(column).filter(|name| !name.is_empty() && !is_unnamed);
            given.map_or(Ok(()), |name| {
                check_text(name, header.as_ref().map_or(top, |header| header.line))
            })?;
            let made_up = || match column == ends[0].max(ends[1]) + 1
                && !names.iter().any(|name| name == "weight")
            {
                true => "weight".to_owned(),
                false => format!("column{}", column + 1),
            };
            further.push((column, given.cloned().unwrap_or_else(made_up)));
        }
        Ok(Self { preamble, header, width, ends, ends_are_presumed, further, has_samples, notes })
    }
}
