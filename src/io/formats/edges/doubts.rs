//! Signs that an edge list is not what it was taken for.

use super::layout::{Layout, is_distinct, is_text, name_a_pair, names_an_id, overlap};
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::graph::Labels;
use crate::io::columns::is_weight_name;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::header::{are_numbered, count_from};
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

/// Two words that never come again, above a graph that hangs together, may well be a header.
pub(super) fn check_first_row(listing: &mut Listing, table: &Table, layout: &Layout) -> Result<()> {
    let Some((first, rest)) = listing.edges.split_first() else { return Ok(()) };
    let row = &table.head[0];
    if table.banner.ends_with(NO_HEADER)
        || first[0] == first[1]
        || listing.vertex_count == 2 * listing.edges.len()
        || rest.as_flattened().iter().any(|vertex| first.contains(vertex))
    {
        return Ok(());
    }
    let [u, v] = layout.ends.map(|column| row.get(column));
    let sentence = "`{first}` and `{second}` could be a header or an edge; say which with {header=true} or {header=false}";
    let message =
        say("ambiguous_header", sentence).text("first", excerpt(u)).text("second", excerpt(v));
    if table.is_delimited() && row.is_wordy() {
        return refuse(row.line, message);
    }
    let is_pandas_header = table.dialect.delimiter == Some(',') && count_from(0, row.iter());
    if is_pandas_header || (row.is_wordy() && name_a_pair(u, v)) {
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

/// A doubt that the first two columns are the ends, if two others fit better.
pub(super) fn other_ends(listing: &Listing, data: &[Row], layout: &Layout) -> Option<Message> {
    let names_weights = layout
        .header
        .as_ref()
        .is_some_and(|header| header.names.iter().take(3).any(|name| is_weight_name(name)));
    if layout.width < 3 || data.len() < 3 || !layout.ends_are_presumed || names_weights {
        return None;
    }
    let is_whole = |column: usize| data.iter().all(|row| row.get(column).parse::<u64>().is_ok());
    let are_names = is_text(data, 1) && is_text(data, 2);
    let are_vertices = is_whole(1)
        && is_whole(2)
        && overlap(data, 1, 2)
        && data.iter().all(|row| row.get(1) != row.get(2))
        // Weights such as 1, 2 and 3 are few, and the rows of a path count upwards too.
        && data.iter().filter(|row| row.get(2).parse().is_ok_and(|number: u64| number < 4)).count() < data.len()
        && data.windows(2).any(|pair| pair[0].get(1) != pair[1].get(0));
    let is_headed_id = layout.header.as_ref().is_some_and(|header| {
        names_an_id(&header.names[0])
            && !name_a_pair(&header.names[0], header.names.get(1).map_or("", String::as_str))
    });
    let is_unheaded_id = layout.header.is_none() && (are_numbered(data) || !overlap(data, 0, 1));
    let is_each_new = || listing.edges.windows(2).all(|pair| pair[0][0] < pair[1][0]);
    if (is_headed_id || is_unheaded_id || are_numbered(data) && are_names)
        && (are_names || are_vertices)
        && is_whole(0)
        && is_distinct(data, 0)
        && (is_headed_id || is_each_new())
    {
        let sentence = "the first two columns are read as the ends, but the first could be the ids of the edges; say which with {ends=1,2} or {ends=2,3}";
        return Some(say("doubtful_ends", sentence));
    }
    let are_apart =
        listing.reading != Reading::Bipartite && is_text(data, 2) && !overlap(data, 0, 1);
    if are_apart && overlap(data, 0, 2) {
        let sentence = "the first two columns are read as the ends, but the first and the third share labels; say which with {ends=1,2} or {ends=1,3}";
        return Some(say("doubtful_ends", sentence));
    }
    None
}

/// `Ann Lee p1`: first and second words that always go together, before a column of text.
pub(super) fn split_names(table: &Table, layout: &Layout) -> Option<Message> {
    let data = &table.head;
    let go_together = |a: &Row, b: &Row| (a.get(0) == b.get(0)) == (a.get(1) == b.get(1));
    let is_split = !table.is_delimited()
        && layout.preamble == 0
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
    let neighbours = || rows.iter().flat_map(|row| row.iter().skip(1).take(100));
    let has_row = |label: &&str| rows.iter().any(|row| row.get(0) == *label);
    let is_list = |row: &Row| {
        let mut cells: Vec<_> = row.iter().take(100).collect();
        cells.sort_unstable();
        cells.windows(2).all(|pair| pair[0] != pair[1])
    };
    let are_known = match complete {
        true => 3 * neighbours().filter(has_row).count() >= 2 * neighbours().count(),
        false => neighbours().all(is_whole) || neighbours().any(|label| has_row(&label)),
    };
    is_distinct(rows, 0) && rows.iter().all(is_list) && are_known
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
pub(super) fn wrong_width(row: &Row, table: &Table, layout: &Layout) -> Error {
    let message = say("wrong_field_count", "has {fields} fields where an edge has {expected}")
        .count("fields", row.len())
        .count("expected", layout.width);
    let head = &table.head;
    let is_near_top =
        layout.header.is_none() && head.last().is_some_and(|last| row.line <= last.line);
    let advice = if is_near_top && are_metis_lists(head, table.complete) {
        Some("if this is a METIS file, say {input_format=metis}")
    } else if is_near_top && are_adjacency_lists(head, table.complete) {
        Some("if each line is a vertex and its neighbours, say {input_format=adjacency}")
    } else if is_near_top && row.line == head[0].line && row.is_wordy() {
        Some("if this is a title, start it with #")
    } else if row.len() > layout.width && row.is_wordy() && table.dialect.delimiter != Some('\t') {
        Some("a label that holds the separator needs quotes")
    } else {
        None
    };
    Error::at_line(row.line, advice.map(|advice| say("", advice)).into_iter().fold(message, joined))
}
