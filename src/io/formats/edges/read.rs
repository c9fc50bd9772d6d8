//! Reads an edge list.

use super::doubts;
use super::layout::Layout;
use super::size_line::SizeLine;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::graph::{Columns, Labels};
use crate::io::judge::{better_ends, columns_named, doubt_of_ends, overlap};
use crate::io::labels::{check_text, unguarded};
use crate::io::listing::{Direction, Listing};
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::plain_name;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::Row;
use crate::io::text::table::{Marked, Table};
use crate::io::vertices::Vertices;
use crate::io::weights;
use crate::io::wording::{at_line, excerpt, on_line, refuse, say, shown};

fn fits(row: &Row, table: &Table, layout: &Layout) -> bool {
    // A line loses the tabs at its end.
    let may_be_short = table
        .dialect
        .delimiter
        .is_some_and(|c| c != '\t' || layout.preamble.rows > 0 || layout.header().is_some())
        && row.len() > layout.ends[0].max(layout.ends[1]);
    row.len() == layout.width || (row.len() < layout.width && may_be_short)
}

fn read_rows(
    table: &mut Table,
    layout: &Layout,
    listing: &mut Listing,
    vertices: &mut Vertices,
    control: &mut Control,
) -> Result<()> {
    let (wanted, mut sample) =
        (table.lines.samples.wanted.map(|index| index.to_string()), String::new());
    let mut further = vec![Labels::default(); layout.further.len()];
    let has_only_ends = layout.width == 2
        && layout.ends.iter().all(|&end| end < 2)
        && further.is_empty()
        && !layout.has_samples;
    while table.advance(control)? {
        let row = &table.row;
        if !fits(row, table, layout) {
            return Err(doubts::wrong_width(row, table, layout, listing.reading));
        }
        if layout.has_samples {
            if wanted.as_ref().is_some_and(|wanted| wanted != row.get(0)) {
                table.counts.data -= 1;
                table.counts.of_other_samples += 1;
                continue;
            }
            if sample != row.get(0) {
                row.get(0).clone_into(&mut sample);
                table.lines.samples.count += u64::from(sample.parse::<u64>().is_ok());
            }
        }
        let [u, v] = layout.ends.map(|column| row.get(column));
        if u.starts_with('(') && !row.quoted(layout.ends[0]) && !u.contains(')') {
            return at_line(
                row.line,
                format!("{} is part of a tuple; put such labels in quotes", shown(u)),
            );
        }
        vertices.push(listing, [unguarded(u), unguarded(v)], row.line, control)?;
        for ((column, _), cells) in layout.further.iter().zip(&mut further) {
            check_text(row.get(*column), row.line)?;
            cells.push(unguarded(row.get(*column)))?;
        }
        if table.marked == Marked::Comment && !is_numeric(u) {
            table.marked = Marked::Doubtful(layout.width);
        }
        if has_only_ends && vertices.has_only_numbers(listing) {
            table.take_plain(|row: [u32; 2], line| {
                vertices.push_numbers(listing, layout.ends.map(|column| row[column]), line)
            })?;
        }
    }
    listing.columns = Columns::of_cells(layout.further.iter().map(|(_, name)| name).zip(further));
    Ok(())
}

/// Under a header a full row is data, unless the vertices are numbers: `#7,8` is then a comment.
fn find_layout(table: &mut Table, options: &ReadOptions, control: &mut Control) -> Result<Layout> {
    let layout = Layout::of(table, options)?;
    let data = &table.head[layout.preamble.rows..];
    let are_numbers =
        !data.is_empty() && data.iter().all(|row| is_numeric(row.get(0)) && is_numeric(row.get(1)));
    layout.preamble.pass(table, control)?;
    if layout.header().is_some() && !are_numbers {
        table.marked = Marked::Data(layout.width);
    }
    Ok(layout)
}

/// Gephi has a column `Type`, and Cytoscape one named `directed`.
fn has_directed_column(listing: &Listing) -> bool {
    listing.columns.names().iter().enumerate().any(|(column, name)| {
        let word = match plain_name(name).as_str() {
            "type" | "direction" => "directed",
            "directed" => "true",
            _ => return false,
        };
        listing.columns.cells(column).iter().any(|cell| cell.eq_ignore_ascii_case(word))
    })
}

fn warn_of_remarks(listing: &mut Listing, table: &Table, vertices: &Vertices) {
    if let Some(line) = table.doubtful_remark {
        let sentence = "what follows ` #` was taken for a remark; if it is part of a label, put that in quotes";
        listing.warnings.push(on_line(line, say("remark_or_label", sentence)));
    }
    for side in vertices.sides.iter().filter(|side| side.labels.joined().contains(" # ")) {
        let has_remark = |label: &&str| {
            label.split_once(" # ").is_some_and(|(bare, _)| side.find(bare.trim_end()).is_some())
        };
        let sentence = "`{text}` was taken for a label, but may end in a remark";
        let label = side.labels.iter().find(has_remark);
        listing.warnings.extend(
            label.map(|label| say("remark_or_label", sentence).text("text", excerpt(label))),
        );
    }
}

pub(in crate::io) fn read(
    table: &mut Table,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let reading = options.kind.unwrap_or_default();
    if table.banner.starts_with("% bip") && reading != Reading::Bipartite {
        let sentence = "the file says that it is bipartite, with each side numbered apart; read it with {bipartite=true}";
        return refuse(1, say("bipartite_file", sentence));
    }
    let mut layout = find_layout(table, options, control)?;
    let (mut listing, mut vertices) = (Listing::new(reading), Vertices::new(reading));
    (listing.is_presumed, listing.notes) = (true, std::mem::take(&mut layout.notes));

    let is_skipped = layout.preamble.rows == 1 && options.header == Some(true);
    let may_be_size = is_skipped || (layout.preamble.rows == 0 && options.header.is_none());
    let size_line = table.head.first().filter(|_| may_be_size).and_then(SizeLine::of);
    let is_misfit = size_line.is_some() && !is_skipped && !fits(&table.head[0], table, &layout);
    table.skip(usize::from(is_misfit), control)?;
    let outcome = read_rows(table, &layout, &mut listing, &mut vertices, control);
    // An earlier row may have a fault too.
    vertices.flush(&mut listing)?;
    let listed = listing.edges.len();
    let is_size = match &size_line {
        Some(size) if outcome.is_ok() => {
            size.apply(is_skipped || is_misfit, &mut listing, &mut vertices, control)?
        }
        _ => false,
    };
    let counts_rows =
        outcome.is_err() && table.head.iter().skip(1).all(|row| fits(row, table, &layout));
    if is_misfit && !is_size && !counts_rows {
        return Err(doubts::wrong_width(&table.head[0], table, &layout, reading));
    }
    outcome.map_err(|error| doubts::of_text_cells(table, &layout).unwrap_or(error))?;
    warn_of_remarks(&mut listing, table, &vertices);

    let taken = (listed - listing.edges.len()) as u64;
    table.counts.data -= taken;
    table.counts.titles -= u64::from(is_misfit);
    table.counts.header += taken + u64::from(is_misfit);

    let mut listing = vertices.finish(listing, control)?;
    let is_bare = layout.preamble.rows == 0;
    if options.header.is_none() && is_bare && layout.header().is_none() && !is_size {
        doubts::check_first_row(&mut listing, table, &layout)?;
    }
    if options.format.is_none() && options.ends.is_none() && is_bare {
        doubts::check_not_adjacency(&listing)?;
    }
    if !(is_size && is_skipped) {
        let [warnings, notes] = layout.preamble.tell(table, layout.width);
        listing.warnings.extend(warnings);
        listing.notes.extend(notes);
    }
    if options.header.is_none() {
        listing.warnings.extend(doubts::of_header(&listing, &layout));
    }
    let mut glimpse = layout.glimpse(table);
    glimpse.rows = glimpse.rows.get(usize::from(is_size && !is_skipped)..).unwrap_or_default();
    if is_size {
        glimpse.names = &[];
    }
    if layout.ends_are_presumed {
        let doubt = || {
            doubt_of_ends(&glimpse, options.kind).or_else(|| doubts::split_names(table, &layout))
        };
        let is_told =
            |doubt: &Message| options.format.is_some() && doubt.kind() == "ambiguous_format";
        listing.doubt = listing.doubt.take().or_else(|| doubt().filter(|doubt| !is_told(doubt)));
        listing.has_other_ends =
            layout.further.len() > 1 || !glimpse.names.is_empty() && !layout.further.is_empty();
        listing.has_other_ends &= !overlap(glimpse.rows, layout.ends[0], layout.ends[1]);
        listing.rather = better_ends(&glimpse, layout.ends)
            .map(|ends| doubts::other_ends(&glimpse, ends, reading));
    }
    listing.names_columns = layout.width > 2;
    (listing.source, listing.weights) = (columns_named(&glimpse, layout.ends), layout.weights);
    if doubts::banner_says_directed(&table.banner) || has_directed_column(&listing) {
        listing.direction = Direction::Directed;
    }
    weights::convert(&mut listing, table.dialect.delimiter)?;
    Ok(listing)
}
