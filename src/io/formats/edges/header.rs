//! Which of the first rows of an edge list stand above its edges.

use crate::base::error::Result;
use crate::io::judge::{name_a_pair, named_ends, words_of};
use crate::io::labels::check_text;
use crate::io::options::ReadOptions;
use crate::io::text::header::{
    Expected, Header, Preamble, are_numbered, count_from, is_pandas_default, plain_name,
};
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::Table;
use crate::io::wording::{excerpt, refuse, say};

/// Words for what a column holds, which are seldom the label of a vertex.
const HEADINGS: &str = "id name label node vertex source target from to person people user item movie \
    film actor author paper gene protein species site plant pollinator predator prey consumer resource \
    host parasite sender receiver recipient friend ego alter parent child drug disease group event \
    member seller buyer origin destination regulator var";

/// Whether most cells of a column are numbers. A stray word among them changes nothing.
fn holds_numbers(rows: &[Row], column: usize) -> bool {
    let filled = rows.iter().map(|row| row.get(column)).filter(|cell| !cell.is_empty());
    2 * filled.clone().filter(|cell| is_numeric(cell)).count() > filled.count()
}

/// Whether the first two fields of a row say what the columns hold, as `Person` and `Movie` or
/// `Gene1` and `Gene2` do, in words that no label below has.
fn has_headings(row: &Row, data: &[Row]) -> bool {
    let labels = || data.iter().flat_map(|row| [row.get(0), row.get(1)]);
    let known: Vec<_> = labels().flat_map(words_of).collect();
    let is_new = |name: &str| words_of(name).iter().all(|word| !known.contains(word));
    let is_heading = |name: &str| {
        let words = words_of(name);
        let is_usual = |word: &String| {
            HEADINGS
                .split(' ')
                .any(|usual| word.strip_suffix('s').unwrap_or(word) == usual || word == usual)
        };
        words.iter().any(|word| is_usual(word) && !known.contains(word))
            && !name.contains(char::is_numeric)
    };
    let [first, second] = [row.get(0), row.get(1)];
    let are_counted =
        first.ends_with('1') && name_a_pair(first, second) && is_new(first) && is_new(second);
    let is_series = first.len() > 2 || first.starts_with(['V', 'X']);
    match data {
        [] => is_heading(first) && row.len() > 2 && !row.iter().any(is_numeric),
        _ => (is_heading(first) && is_heading(second)) || (are_counted && is_series),
    }
}

/// Whether a row has words where the rows below have numbers, or stands above their names.
fn heads(row: &Row, data: &[Row], width: usize) -> bool {
    let turns_numeric = |column| {
        let name = row.get(column);
        let is_word = name.contains(char::is_alphabetic) && !name.starts_with(char::is_numeric);
        is_word && !is_numeric(name) && holds_numbers(data, column)
    };
    let is_above_row_names = (row.len() == width && row.get(0).is_empty())
        || (row.len() + 1 == width
            && data.first().is_some_and(|next| next.len() == width)
            && (are_numbered(data) || (row.quoted(0) && holds_numbers(data, 0))));
    (turns_numeric(0) && (turns_numeric(1) || (width > 2 && !row.iter().any(is_numeric))))
        || (2..width.min(100)).any(turns_numeric)
        || (width > 2 && is_above_row_names)
}

/// The rows above the data when no usual names of ends give the header away. None of them but the
/// header may be a row that could be an edge.
fn rows_of_words(table: &Table, width: usize) -> usize {
    let head = &table.head;
    let wordy = head.iter().take_while(|row| row.is_wordy()).count();
    // Above numbered vertices, no row of words is an edge.
    let are_numbers = wordy < head.len() && (0..2).all(|end| holds_numbers(&head[wordy..], end));
    let is_full = |row: &Row| {
        let is_padded =
            row.len() > width && head.last().is_some_and(|last| last.cells == row.cells);
        (row.len() == width || is_padded) && !row.is_rule()
    };
    let could_be_edge = |&at: &usize| {
        let (row, below) = (&head[at], &head[at + 1..]);
        let recurs =
            |label: &str| below.iter().any(|other| other.get(0) == label || other.get(1) == label);
        is_full(row)
            && !are_numbers
            && (row.iter().any(is_numeric) || row.iter().take(2).any(recurs))
    };
    let first_edge = (0..wordy).find(could_be_edge);
    let candidates = (0..first_edge.unwrap_or(wordy)).rev().chain(first_edge);
    let by_numbers = candidates
        .filter(|&at| !head[at].is_rule())
        .find(|&at| heads(&head[at], &head[at + 1..], width));
    let first_full = head[..wordy].iter().position(|row| is_full(row) || head.len() == 1);
    let by_words = || first_full.filter(|&at| has_headings(&head[at], &head[at + 1..]));
    let is_pandas_header = head.len() > 2
        && table.is_delimited()
        && head[0].len() == width
        && count_from(0, head[0].iter())
        && [0, 1].iter().any(|&end| head[1..].iter().all(|row| !is_numeric(row.get(end))));
    match by_numbers.or_else(by_words) {
        Some(at) => at + 1 + head[at + 1..].iter().take_while(|row| row.is_rule()).count(),
        None if is_pandas_header => 1,
        None if are_numbers && head[..wordy].iter().all(|row| row.len() != width) => wordy,
        None => 0,
    }
}

/// A header in the last comment above the data, as BioGRID, STRING and SNAP have.
fn comment_header(
    table: &Table,
    width: usize,
    is_header: &dyn Fn(&Row) -> bool,
) -> Result<Option<Header>> {
    let (Some((line, comment)), Some(row)) = (&table.last_comment, table.comment_as_row()) else {
        return Ok(None);
    };
    let text = &comment.trim_start()[1..];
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

/// The rows above the edges, each of which has `width` fields. The header may be a comment instead.
pub(super) fn preamble(table: &Table, width: usize, options: &ReadOptions) -> Result<Preamble> {
    let is_header = |row: &Row| {
        let has = |wanted: &String| {
            wanted.parse::<usize>().is_err()
                && row.iter().any(|name| plain_name(name) == plain_name(wanted))
        };
        named_ends(row.iter()).is_some()
            || (is_pandas_default(row) && row.len() > 2)
            || options.ends.iter().flatten().chain(&options.weight_column).any(has)
    };
    if options.header == Some(false) {
        return Ok(Preamble::default());
    }
    let otherwise = rows_of_words(table, width).max(usize::from(options.header.is_some()));
    let mut preamble = Preamble::of(
        table,
        &Expected { width, is_header: &is_header, otherwise, holds_numbers: false },
    );
    if preamble.rows == 0 && options.header.is_none() && !table.head.is_empty() {
        preamble.header = comment_header(table, width, &is_header)?;
    }
    Ok(preamble)
}
