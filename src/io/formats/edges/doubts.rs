//! Signs that an edge list is not what it was taken for.

use super::layout::Layout;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Edge, Labels};
use crate::io::columns::is_weight_name;
use crate::io::formats::adjacency::are_lists;
use crate::io::judge::{Cell, Glimpse, is_distinct, is_text, name_a_pair, overlap};
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::header::count_from;
use crate::io::text::row::Row;
use crate::io::text::table::Table;
use crate::io::wording::{excerpt, joined, on_line, refuse, say};

/// Our writer's remark above a first edge that could be taken for a header.
pub(super) const NO_HEADER: &str = "# no header\n";

/// Whether the comments at the top say that the graph is directed, as those of SNAP and KONECT do.
pub(super) fn banner_says_directed(banner: &str) -> bool {
    let banner = banner.to_lowercase();
    let words: Vec<_> =
        banner.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let says_so = |at: usize| {
        ["directed", "digraph"].contains(&words[at])
            && !(at > 0 && ["not", "non", "un"].contains(&words[at - 1]))
            && !words.get(at + 1).is_some_and(|next| ["false", "no", "0"].contains(next))
    };
    banner.starts_with("% asym")
        || (!words.contains(&"undirected") && (0..words.len()).any(says_so))
}

/// Whether an edge shares neither end with another.
fn has_lone_edge(edges: &[Edge], vertex_count: usize) -> Result<bool> {
    let mut degrees = memory::filled(vertex_count, 0u8)?;
    edges
        .as_flattened()
        .iter()
        .for_each(|&end| degrees[end as usize] = degrees[end as usize].saturating_add(1));
    Ok(edges.iter().any(|edge| edge.iter().all(|&end| degrees[end as usize] == 1)))
}

/// Two words that never come again, above a graph that hangs together, may well be a header.
pub(super) fn check_first_row(listing: &mut Listing, table: &Table, layout: &Layout) -> Result<()> {
    let Some((first, rest)) = listing.edges.split_first() else { return Ok(()) };
    let row = &table.head[0];
    let is_lone_row = rest.is_empty()
        && row.len() > 2
        && table.is_delimited()
        && row.iter().all(|cell| Cell::of(cell).is_none());
    if table.banner.ends_with(NO_HEADER)
        || first[0] == first[1]
        || (listing.vertex_count == 2 * listing.edges.len() && !is_lone_row)
        || rest.as_flattened().iter().any(|vertex| first.contains(vertex))
    {
        return Ok(());
    }
    let [u, v] = layout.ends.map(|column| row.get(column));
    let sentence = "`{first}` and `{second}` could be a header or an edge; say which with {header=true} or {header=false}";
    let message =
        say("ambiguous_header", sentence).text("first", excerpt(u)).text("second", excerpt(v));
    if table.is_delimited() && row.is_wordy() && !is_lone_row {
        return refuse(row.line, message);
    }
    let is_pandas_header = table.dialect.delimiter == Some(',') && count_from(0, row.iter());
    if is_pandas_header
        || is_lone_row
        || (row.is_wordy() && (name_a_pair(u, v) || !has_lone_edge(rest, listing.vertex_count)?))
    {
        listing.doubt.get_or_insert(on_line(row.line, message));
    }
    Ok(())
}

/// The adjacency lists of a regular graph look like an edge list with further columns.
pub(super) fn check_not_adjacency(listing: &Listing) -> Result<()> {
    let n = listing.edges.len();
    let one_row_each =
        listing.labels.is_none() && listing.edges.iter().zip(0..).all(|(edge, row)| edge[0] == row);
    let names_vertex = |cell: &str| cell.parse::<usize>().is_ok_and(|vertex| vertex < n);
    let lists_back = |row: usize| {
        let other = listing.edges[row][1] as usize;
        other < n
            && (listing.edges[other][1] as usize == row
                || listing.columns.row(other).any(|cell| cell.parse() == Ok(row)))
    };
    if n > 2
        && one_row_each
        && !listing.columns.is_empty()
        && listing.columns.spellings().flat_map(Labels::iter).all(names_vertex)
        && (0..n).all(lists_back)
    {
        let sentence = "this could be an edge list or adjacency lists; say which with {input_format=edges} or {input_format=adjacency}";
        return refuse(listing.lines[0], say("ambiguous_format", sentence));
    }
    Ok(())
}

/// A header whose names are also vertices may be an edge, or stand again among the edges.
pub(super) fn of_header(listing: &Listing, layout: &Layout) -> Option<Message> {
    let (header, labels) = (layout.header()?, listing.labels.as_ref()?);
    let is_vertex = |column: usize| {
        header.names.get(column).is_some_and(|name| labels.iter().any(|label| label == name))
    };
    let is_plain = layout.preamble.is_certain
        || layout.preamble.rows == 0
        || header.has_row_names()
        || header.names.iter().any(|name| is_weight_name(name));
    let column = layout.ends.into_iter().find(|&column| !is_plain && is_vertex(column));
    let is_repeated = |&[u, v]: &[u32; 2]| {
        [u, v].iter().zip(layout.ends).all(|(&end, column)| {
            header.names.get(column).is_some_and(|name| name == labels.get(end as usize))
        })
    };
    if layout.ends.into_iter().all(is_vertex)
        && header.names.iter().all(|name| Cell::of(name).is_none())
        && let Some(edge) = listing.edges.iter().position(is_repeated)
    {
        let sentence = "this is read as an edge, but repeats the header; remove it if it is none";
        return Some(on_line(listing.lines[edge], say("ambiguous_header", sentence)));
    }
    let name = header.names.get(column?).filter(|name| Cell::of(name).is_none())?;
    let sentence = "this is taken for the header, but `{text}` is also a vertex; say which with {header=true} or {header=false}";
    Some(on_line(header.line, say("ambiguous_header", sentence).text("text", excerpt(name))))
}

/// The advice to take these columns for the ends.
pub(super) fn other_ends(table: &Glimpse, ends: [usize; 2], reading: Reading) -> Message {
    let has_sides = reading == Reading::Undirected && !overlap(table.rows, ends[0], ends[1]);
    let sentence = match has_sides {
        true => "other columns fit better as the ends: try {ends} with {bipartite=true}",
        false => "other columns fit better as the ends: try {ends}",
    };
    say("doubtful_ends", sentence).setting("ends", table.keys(&ends))
}

/// The refusal of a table that has a name for each row, and then text in some cells and none in others.
pub(super) fn of_text_cells(table: &Table, layout: &Layout) -> Option<Error> {
    let (header, rows) =
        table.head.split_first().filter(|(header, rows)| header.len() > 3 && rows.len() > 2)?;
    let cells =
        || rows.iter().flat_map(|row| (1..header.len()).map(|column| (row.line, row.get(column))));
    let (line, text) = cells().find(|(_, cell)| Cell::of(cell).is_none())?;
    let is_such = table.is_delimited()
        && layout.ends_are_presumed
        && is_distinct(rows, 0)
        && header.iter().skip(1).all(|name| !name.is_empty())
        && rows.iter().all(|row| row.len() <= header.len())
        && rows.iter().any(|row| row.get(1).is_empty() && row.len() > 2)
        && cells().all(|(_, cell)| matches!(Cell::of(cell), None | Some(Cell::Empty)));
    let sentence = "this looks like a matrix, but its cells are text, such as `{text}`; write a number in each that is an edge";
    is_such.then(|| Error::at_line(line, say("not_a_number", sentence).text("text", excerpt(text))))
}

/// `Ann Lee p1`: first and second words that always go together, before a column of text.
pub(super) fn split_names(table: &Table, layout: &Layout) -> Option<Message> {
    let data = &table.head;
    let go_together = |a: &Row, b: &Row| (a.get(0) == b.get(0)) == (a.get(1) == b.get(1));
    let is_split = !table.is_delimited()
        && layout.preamble.rows == 0
        && data.len() > 2
        && (0..3).all(|column| is_text(data, column))
        && data.iter().all(|row| !row.quoted(0) && !row.quoted(1) && !row.get(2).starts_with('{'))
        && !overlap(data, 0, 1)
        && data.iter().all(|a| data.iter().all(|b| go_together(a, b)));
    let sentence =
        "`{text}` is read as two vertices; if it is one label, put tabs between the fields";
    is_split.then(|| {
        let text = excerpt(&[data[0].get(0), data[0].get(1)].join(" "));
        on_line(data[0].line, say("split_label", sentence).text("text", text))
    })
}

/// Whether the rows could each be a vertex and its neighbours.
fn are_adjacency_lists(rows: &[Row], complete: bool) -> bool {
    let is_whole = |cell: &str| cell.parse::<u64>().is_ok();
    let neighbours =
        || rows.iter().flat_map(|row| row.iter().skip(1).take(100)).filter(|cell| !cell.is_empty());
    let has_row = |label: &&str| rows.iter().any(|row| row.get(0) == *label);
    let are_known = match complete {
        true => 3 * neighbours().filter(has_row).count() >= 2 * neighbours().count(),
        false => neighbours().all(is_whole) || neighbours().any(|label| has_row(&label)),
    };
    is_distinct(rows, 0) && are_lists(rows) && are_known
}

/// Whether they could be that for the first of two sides: some neighbours recur, and none has a row.
fn are_lists_of_a_side(rows: &[Row]) -> bool {
    let mut neighbours: Vec<_> = rows.iter().flat_map(|row| row.iter().skip(1).take(100)).collect();
    neighbours.sort_unstable();
    let mut lengths: Vec<_> = rows.iter().map(Row::len).collect();
    lengths.sort_unstable();
    lengths.dedup();
    is_distinct(rows, 0)
        && are_lists(rows)
        && lengths.len() > 2
        && neighbours.windows(2).any(|pair| pair[0] == pair[1])
        && rows.iter().all(|row| neighbours.binary_search(&row.get(0)).is_err())
}

/// Whether the rows could be a METIS file without weights.
fn are_metis_lists(rows: &[Row], complete: bool) -> bool {
    let Some((first, lists)) = rows.split_first() else { return false };
    let [Ok(n), Ok(m)] = [0, 1].map(|column| first.get(column).parse::<usize>()) else {
        return false;
    };
    let entries = || lists.iter().flat_map(Row::iter);
    (first.len() == 2 || (first.len() == 3 && first.get(2).parse() == Ok(0)))
        && lists.len() <= n
        && entries().all(|cell| cell.parse().is_ok_and(|vertex| (1..=n).contains(&vertex)))
        && if complete { entries().count() / 2 == m } else { m > lists.len() }
}

/// The refusal of a row of the wrong length. It advises another format only if the first rows fit it.
pub(super) fn wrong_width(row: &Row, table: &Table, layout: &Layout, reading: Reading) -> Error {
    let message = say("wrong_field_count", "has {fields} fields where an edge has {expected}")
        .count("fields", row.len())
        .count("expected", layout.width);
    let head = &table.head[layout.preamble.rows..];
    let is_in_head = head.last().is_some_and(|last| row.line <= last.line);
    let is_near_top = layout.header().is_none() && is_in_head;
    let advice = if is_near_top && are_metis_lists(head, table.complete) {
        Some("if this is a METIS file, say {input_format=metis}")
    } else if is_in_head && layout.ends_are_presumed && are_adjacency_lists(head, table.complete) {
        Some("if each line is a vertex and its neighbours, say {input_format=adjacency}")
    } else if is_near_top && are_lists_of_a_side(head) {
        Some(match reading {
            Reading::Bipartite => {
                "if each line is a vertex and its neighbours, say {input_format=adjacency}"
            }
            _ => {
                "if each line is a vertex and its neighbours on another side, say {input_format=adjacency} and {bipartite=true}"
            }
        })
    } else if is_near_top && row.line == head[0].line && row.is_wordy() {
        Some("if this is a title, start it with #")
    } else if row.len() > layout.width && row.is_wordy() && table.dialect.delimiter != Some('\t') {
        Some("a label that holds the separator needs quotes")
    } else {
        None
    };
    Error::at_line(row.line, advice.map(|advice| say("", advice)).into_iter().fold(message, joined))
}
