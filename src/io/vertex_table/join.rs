//! Gives a graph the vertices and the attributes of a table.

use super::placing::{Index, Placing};
use super::rows::VertexRows;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;
use crate::graph::{Columns, Labels};
use crate::io::formats::identity::{are_positions, id_column};
use crate::io::formats::vertex_attributes::{remade, without_repeats};
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::text::table::Table;
use crate::io::weights;
use crate::io::wording::{at_line, excerpt, refuse, say, shown};

/// Adds a column of the table to those of the graph. It fills the gaps in one of its name, unless
/// the two disagree.
fn with_attribute(
    columns: &Columns,
    name: &str,
    cells: Labels,
    told: &mut Vec<Message>,
) -> Result<Columns> {
    let Some(known) = columns.position(name).map(|column| columns.cells(column)) else {
        return columns.with_cells(name, cells);
    };
    let pairs = || known.iter().zip(cells.iter());
    if pairs().all(|(old, new)| old == new || old.is_empty() || new.is_empty()) {
        let mut merged = Labels::default();
        pairs().try_for_each(|(old, new)| merged.push(if old.is_empty() { new } else { old }))?;
        return columns.with_cells(name, merged);
    }
    let numbered = (2..).map(|number| format!("{name}_{number}"));
    let free = { numbered }.find(|name| columns.position(name).is_none()).unwrap_or_default();
    let sentence =
        "the vertices have other values of `{column}` already, so this column is called `{name}`";
    told.push(
        say("column_renamed", sentence).text("column", excerpt(name)).text("name", excerpt(&free)),
    );
    columns.with_cells(&free, cells)
}

/// Gives decimal commas points, as the weights of edges get.
fn with_points(rows: &mut VertexRows, delimiter: Option<char>) -> Result<Columns> {
    let columns = Columns::of_cells(std::mem::take(&mut rows.attributes));
    let mut as_edges =
        Listing { columns, lines: memory::copied(&rows.lines)?, ..Listing::default() };
    weights::convert(&mut as_edges, delimiter)?;
    rows.warnings.append(&mut as_edges.warnings);
    Ok(as_edges.columns.plain().clone())
}

fn no_match<T>(rows: &VertexRows, labels: &Labels) -> Result<T> {
    let Some(&line) = rows.lines.first() else { return at_line(1, "there are no rows") };
    let some = |texts: &Labels| texts.iter().take(3).map(shown).collect::<Vec<_>>().join(", ");
    let sentence = "none of its ids, such as {ids}, is a vertex of the graph, which has {labels}";
    let mut message = say("no_vertex_matches", sentence)
        .text("ids", some(&rows.ids))
        .text("labels", some(labels));
    let has_ids =
        |cells: &Labels| labels.iter().take(3).all(|label| cells.iter().any(|it| it == label));
    if let Some((name, _)) = rows.attributes.iter().find(|(_, cells)| has_ids(cells)) {
        message = message
            .before(say("", "; put the column `{column}` first").text("column", excerpt(name)));
    }
    refuse(line, message)
}

/// Returns the rows, for what there is to say of them.
pub(super) fn join(
    listing: &mut Listing,
    table: &mut Table,
    control: &mut Control,
) -> Result<VertexRows> {
    let count = listing.vertex_count;
    let left = if listing.reading == Reading::Bipartite { listing.left as usize } else { count };
    let mut labels = listing.labels.clone().unwrap_or_default();
    (labels.len()..count).try_for_each(|vertex| labels.push(itoa::Buffer::new().format(vertex)))?;
    let own = std::mem::take(&mut listing.vertex_columns);
    let own_ids = id_column(&own);
    let by_label = Index::of(&labels, left, control)?;
    let by_id = own_ids.map(|column| Index::of(own.cells(column), left, control)).transpose()?;
    let is_vertex =
        |text: &str| by_label.has(text) || by_id.as_ref().is_some_and(|it| it.has(text));
    let mut rows = VertexRows::read(table, &is_vertex, control)?;

    let by_id = by_id.filter(|by_id| by_id.matches(&rows.ids) > by_label.matches(&rows.ids));
    let index = by_id.as_ref().unwrap_or(&by_label);
    if count > 0 && index.matches(&rows.ids) == 0 {
        return no_match(&rows, &labels);
    }
    let placing = Placing::of(&mut rows, index, listing, control)?;
    let is_taken = |&&row: &&usize| by_id.is_some() && by_label.has(rows.ids.get(row));
    if let Some(&row) = placing.added.iter().flatten().find(is_taken) {
        let message = say(
            "repeated_id",
            "the table goes by the ids of the graph, and `{text}` is a label there",
        );
        return refuse(rows.lines[row], message.text("text", excerpt(rows.ids.get(row))));
    }
    rows.warnings.extend(placing.missing_rows(listing)?);
    DegreeSequence::check_limits((count + placing.added_count()) as u64, 0)?;

    let attributes = with_points(&mut rows, table.dialect.delimiter)?;
    let with_new_ids = |old: &Labels| {
        placing.cells(left, |vertex, row| {
            vertex.map(|it| old.get(it)).or(row.map(|it| rows.ids.get(it)))
        })
    };
    // Readers keep ids that only count the vertices just for this.
    let is_idle =
        |column| Some(column) == own_ids && by_id.is_none() && are_positions(own.cells(column));
    let id_name = own_ids.map(|column| own.names()[column].as_str());
    let mut columns = remade(&own.only(|column| !is_idle(column)), |name, cells| {
        let cells = match Some(name) == id_name {
            true => with_new_ids(cells),
            false => placing.cells(left, |vertex, _| Some(cells.get(vertex?))),
        };
        Ok((name.to_owned(), cells?))
    })?;
    let labels = with_new_ids(&labels)?;
    for (name, cells) in attributes.names().iter().zip(attributes.spellings()) {
        let cells = placing.cells(left, |_, row| Some(cells.get(row?)))?;
        columns = with_attribute(&columns, name, cells, &mut rows.warnings)?;
    }

    let shift = placing.added[0].len();
    let ends = listing.edges.as_flattened_mut().iter_mut();
    ends.filter(|end| **end as usize >= left).for_each(|end| *end += shift as u32);
    let sides = (listing.reading == Reading::Bipartite).then_some(left + shift);
    listing.vertex_columns = without_repeats(&columns, &labels, sides);
    let was_numbered = listing.labels.is_none();
    listing.set_labels(labels, left + shift);
    if let Some(style) =
        listing.matrix.as_mut().filter(|_| was_numbered && listing.labels.is_some())
    {
        (style.row_names, style.column_names, style.corner) = (true, true, Some(String::new()));
    }
    rows.notes.insert(0, summary(&rows, placing.added_count()));
    Ok(rows)
}

fn summary(rows: &VertexRows, added: usize) -> Message {
    let header = match rows.header_line {
        Some(line) => say("", " below the header on line {line}").count("line", line),
        None => say("", " and no header"),
    };
    let message = say("vertex_table", "{rows} rows").count("rows", rows.lines.len()).before(header);
    match added {
        0 => message,
        _ => message
            .before(say("", ", of which {count} add isolated vertices").count("count", added)),
    }
}
