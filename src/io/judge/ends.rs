//! Which two columns of a list of edges are the ends.

use super::glimpse::{Glimpse, Holder, is_distinct, is_sorted, is_text, is_whole, overlap};
use super::names::{is_series, name_a_pair, named_ends, names_an_id};
use crate::base::message::Message;
use crate::graph::quoted;
use crate::io::columns::is_weight_name;
use crate::io::options::Reading;
use crate::io::text::header::{VERTEX_NAMES, are_numbered, plain_name};
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::wording::say;

/// Other ends are looked for among this many columns.
const SEARCHED: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::io) enum Ends {
    Named([usize; 2]),
    /// The second and third columns, as the first numbers the edges.
    AfterIds,
    /// The first two, for lack of any sign.
    Presumed([usize; 2]),
}

impl Ends {
    pub(in crate::io) fn of(table: &Glimpse, kind: Option<Reading>) -> Self {
        let first = table.first_end();
        let heads_a_pair = name_a_pair(table.name(first), table.name(first + 1));
        let find = |wanted: &str| table.names.iter().position(|name| plain_name(name) == wanted);
        let letters = || Some([find("u")?, find("v")?]).filter(|_| !heads_a_pair);
        match named_ends(table.names.iter().map(String::as_str)).or_else(letters) {
            Some(ends) => Self::Named(ends),
            None if first == 0 && starts_with_ids(table, kind) => Self::AfterIds,
            None => Self::Presumed([first, first + 1]),
        }
    }

    pub(in crate::io) fn columns(self) -> [usize; 2] {
        match self {
            Self::Named(ends) | Self::Presumed(ends) => ends,
            Self::AfterIds => [1, 2],
        }
    }
}

fn starts_with_ids(table: &Glimpse, kind: Option<Reading>) -> bool {
    let rows = table.rows;
    let by_header = names_an_id(table.name(0))
        && !name_a_pair(table.name(0), table.name(1))
        && name_a_pair(table.name(1), table.name(2))
        && !is_series(table.names.get(1..4).unwrap_or_default());
    let by_data = || {
        kind != Some(Reading::Bipartite)
            && is_whole(rows, 0)
            && is_text(rows, 1)
            && is_text(rows, 2)
            && overlap(rows, 1, 2)
            && !overlap(rows, 0, 1)
    };
    table.width > 2 && !rows.is_empty() && is_distinct(rows, 0) && (by_header || by_data())
}

/// "the columns `from` and `to`", or "the columns 1 and 2".
pub(in crate::io) fn columns_named(table: &Glimpse, ends: [usize; 2]) -> String {
    let [first, second] = ends.map(|column| match table.name(column) {
        "" => table.number(column).to_string(),
        name => quoted(name),
    });
    format!("the columns {first} and {second}")
}

/// Whether two columns hold whole numbers that look like vertices, and not like weights.
fn are_numbered_vertices(rows: &[Row], [first, second]: [usize; 2]) -> bool {
    is_whole(rows, first)
        && is_whole(rows, second)
        && overlap(rows, first, second)
        && rows.iter().all(|row| row.get(first) != row.get(second))
        // Weights such as 1, 2 and 3 are few.
        && rows.iter().any(|row| row.get(second).parse().is_ok_and(|number: u64| number > 3))
}

fn either(table: &Glimpse, taken: [usize; 2], reason: &'static str, other: [usize; 2]) -> Message {
    let sentence = "{columns} are read as the ends, but {reason}; say which with {ends} or {ends}";
    let message = say("doubtful_ends", sentence).setting("ends", table.keys(&taken));
    let message = message.setting("ends", table.keys(&other));
    message.text("columns", columns_named(table, taken)).text("reason", reason)
}

/// A doubt that the first column is an end, if the next two fit better.
fn doubt_of_first(table: &Glimpse, is_one_sided: bool) -> Option<Message> {
    let (rows, a) = (table.rows, table.first_end());
    let [b, c] = [a + 1, a + 2];
    let (are_apart, are_names) = (!overlap(rows, a, b), is_text(rows, b) && is_text(rows, c));
    // The rows of a path count upwards too.
    let are_vertices = are_numbered_vertices(rows, [b, c])
        && rows.windows(2).any(|pair| pair[0].get(b) != pair[1].get(a));
    let (is_counted, is_rising) = (a == 0 && are_numbered(rows), are_apart && is_sorted(rows, a));
    let is_headed_id = names_an_id(table.name(a));
    let is_id = is_whole(rows, a)
        && is_distinct(rows, a)
        && (is_headed_id
            || (is_counted && are_names)
            || (table.names.is_empty() && (is_counted || is_rising)));
    let is_time = is_one_sided
        && is_rising
        && rows.len() > 4
        && rows[0].get(a) != rows[rows.len() - 1].get(a);
    if is_id && (are_vertices || (are_names && !(is_headed_id && is_one_sided))) {
        Some(either(table, [a, b], "the first could be the ids of the edges", [b, c]))
    } else if is_time && are_vertices {
        Some(either(table, [a, b], "the first could be times", [b, c]))
    } else if !is_one_sided || !are_apart || !is_text(rows, c) {
        None
    } else if overlap(rows, a, c) {
        Some(either(table, [a, b], "the first and the third share labels", [a, c]))
    } else {
        (are_names && overlap(rows, b, c))
            .then(|| either(table, [a, b], "the second and the third share labels", [b, c]))
    }
}

/// A doubt that the first two columns are the ends, if the table looks like something else.
pub(in crate::io) fn doubt_of_ends(table: &Glimpse, kind: Option<Reading>) -> Option<Message> {
    let (rows, a, is_one_sided) = (table.rows, table.first_end(), kind != Some(Reading::Bipartite));
    let [b, c] = [a + 1, a + 2];
    if rows.len() < 3 || name_a_pair(table.name(a), table.name(b)) {
        return None;
    }
    let is_each_new = is_distinct(rows, a);
    let has_lists = is_series(table.names.get(b..).unwrap_or_default()) && overlap(rows, a, c);
    if has_lists && is_each_new && table.holder == Holder::File {
        let sentence = "this is read as an edge list, but could be a vertex and its neighbours in each row; say which with {input_format=edges} or {input_format=adjacency}";
        return Some(say("ambiguous_format", sentence));
    }
    let names_weights = table.names.iter().take(c + 1).any(|name| is_weight_name(name));
    if let Some(doubt) =
        doubt_of_first(table, is_one_sided).filter(|_| table.width > c && !names_weights)
    {
        return Some(doubt);
    }
    let is_fractional =
        |column| !is_whole(rows, column) && rows.iter().all(|row| is_numeric(row.get(column)));
    if let Some(other) = better_ends(table, [a, b]).filter(|_| is_fractional(a) || is_fractional(b))
    {
        return Some(either(table, [a, b], "hold numbers that are not whole", other));
    }
    let names_vertices = VERTEX_NAMES[..7].contains(&plain_name(table.name(a)).as_str());
    (names_vertices && is_each_new && is_one_sided && !overlap(rows, a, b)).then(|| {
        let sentence = match table.holder {
            Holder::File => "{columns} are read as the ends, but this looks like a table of vertices; give that with {vertices=} beside the edges, or say {ends}",
            _ => "{columns} are read as the ends, but this looks like a table of vertices; if it has edges, say {ends}",
        };
        let message = say("doubtful_ends", sentence).setting("ends", table.keys(&[a, b]));
        message.text("columns", columns_named(table, [a, b]))
    })
}

/// Two other columns that would make a better graph than those that are `taken`: they share their
/// labels where those do not, or are both text and give no repeat.
pub(in crate::io) fn better_ends(table: &Glimpse, taken: [usize; 2]) -> Option<[usize; 2]> {
    let (rows, [a, b]) = (table.rows, taken);
    let others = || b + 1..table.width.min(SEARCHED);
    let is_label = |column| is_whole(rows, column) || is_text(rows, column);
    if rows.len() < 3
        || name_a_pair(table.name(a), table.name(b))
        || (is_label(a) && is_label(b) && overlap(rows, a, b))
    {
        return None;
    }
    let is_simple = |[u, v]: [usize; 2]| {
        let pair = |at: usize| [rows[at].get(u), rows[at].get(v)];
        (0..rows.len())
            .all(|at| pair(at)[0] != pair(at)[1] && (0..at).all(|before| pair(before) != pair(at)))
    };
    let share_labels = |&[u, v]: &[usize; 2]| {
        are_numbered_vertices(rows, [u, v])
            || (is_text(rows, u) && is_text(rows, v) && overlap(rows, u, v) && is_simple([u, v]))
    };
    let are_two_sides = |&[u, v]: &[usize; 2]| {
        is_text(rows, u)
            && !is_text(rows, b)
            && is_text(rows, v)
            && !is_distinct(rows, v)
            && is_simple([u, v])
    };
    let neighbours = others().map(|column| [column - 1, column]).find(share_labels);
    neighbours.or_else(|| others().map(|column| [a, column]).find(are_two_sides))
}
