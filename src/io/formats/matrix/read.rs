//! Reads a matrix. Only the cells that are edges are kept.

use std::borrow::Cow;

use super::frame::Frame;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::graph::{Columns, Labels};
use crate::io::graph_file::MatrixStyle;
use crate::io::interner::Interner;
use crate::io::judge::{Axes, CORNER_NAMES, Cell, descriptors, totals};
use crate::io::labels::unguarded;
use crate::io::listing::{Direction, Listing};
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::plain_name;
use crate::io::text::row::Row;
use crate::io::text::sink::Separator;
use crate::io::text::table::{Marked, Table};
use crate::io::wording::{at_line, check_size, joined, on_line, refuse, say, shown};

fn add_name(names: &mut Interner, name: &str, what: &str, line: u64) -> Result<()> {
    let count = names.labels.len();
    if names.intern(unguarded(name), line)? as usize != count {
        return at_line(line, format!("two {what} are named {}", shown(name)));
    }
    Ok(())
}

/// The matrix so far. The ends of its edges are a row and a column.
#[derive(Default)]
struct Cells {
    listing: Listing,
    rows: u32,
    row_names: Interner,
    weights: Labels,
    is_weighted: bool,
    /// The first line with a missing value that is off the diagonal.
    missing: Option<u64>,
}

impl Cells {
    fn add_row(&mut self, row: &Row, frame: &Frame, is_delimited: bool) -> Result<()> {
        let may_be_short = frame.has_blanks || (is_delimited && row.cells >= frame.width);
        // The last cell of the diagonal may be empty, and a line loses the tabs at its end.
        let lacks_diagonal = is_delimited
            && row.len() + 1 == frame.width
            && self.rows as usize + frame.first_column() == row.len();
        if row.len() > frame.width || (row.len() < frame.width && !may_be_short && !lacks_diagonal)
        {
            let (fields, width) = (row.len(), frame.width);
            return at_line(
                row.line,
                format!("has {fields} fields where a row of the matrix has {width}"),
            );
        }
        if frame.row_names {
            add_name(&mut self.row_names, row.get(0), "rows", row.line)?;
        }
        for (text, column) in row.iter().skip(frame.first_column()).zip(0u32..) {
            match Cell::of(text) {
                Some(Cell::Number(0.0) | Cell::Empty) => {}
                Some(Cell::Missing)
                    if column == self.rows && self.listing.reading != Reading::Bipartite => {}
                Some(Cell::Missing) => _ = self.missing.get_or_insert(row.line),
                Some(Cell::Number(number)) => {
                    self.listing.push([self.rows, column], row.line)?;
                    self.is_weighted |= number != 1.0;
                    let plain = if number == 1.0 && !text.starts_with('1') {
                        "1"
                    } else {
                        text.trim_end_matches('L')
                    };
                    self.weights.push(&if plain.contains(',') {
                        Cow::from(plain.replace(',', "."))
                    } else {
                        plain.into()
                    })?;
                }
                None => {
                    let place = column as usize + frame.first_column();
                    let field = frame.numbers.get(place).copied().unwrap_or(place + 1);
                    return at_line(
                        row.line,
                        format!("{} in field {field} is not a number", shown(text)),
                    );
                }
            }
        }
        self.rows += 1;
        check_size(u64::from(self.rows) + frame.width as u64, 0, 0, row.line)
    }
}

/// Labels a square matrix, and puts its columns in the order of its rows.
fn label_square(
    cells: &mut Cells,
    columns: Option<Interner>,
    line: u64,
    options: &ReadOptions,
) -> Result<()> {
    let (rows, listing) = (std::mem::take(&mut cells.row_names), &mut cells.listing);
    listing.vertex_count = cells.rows as usize;
    let labels = match columns {
        None if rows.labels.is_empty() => return Ok(()),
        None => rows.labels,
        Some(columns) if rows.labels.is_empty() => columns.labels,
        Some(columns) => match Axes::of(&rows.labels, &columns.labels, true)? {
            Axes::Same(places) => {
                listing.edges.iter_mut().for_each(|[_, v]| *v = places[*v as usize]);
                rows.labels
            }
            Axes::Differ(_) if rows.labels.counts_from(0) || rows.labels.counts_from(1) => {
                columns.labels
            }
            Axes::Differ(_) if options.kind.is_some() && columns.labels.counts_from(1) => {
                rows.labels
            }
            Axes::Differ(pair) if options.kind.is_none() => {
                let advice = say("", "if not, say {directed=true} or {undirected=true}");
                return refuse(line, joined(Axes::names_differ(pair), advice));
            }
            Axes::Differ(pair) => {
                listing.warnings.push(on_line(line, Axes::names_differ(pair)));
                rows.labels
            }
        },
    };
    listing.set_labels(labels, 0);
    Ok(())
}

fn label_sides(
    cells: &mut Cells,
    columns: Option<Interner>,
    width: usize,
    control: &mut Control,
) -> Result<()> {
    let (rows, listing) = (cells.rows, &mut cells.listing);
    listing.edges.iter_mut().for_each(|[_, v]| *v += rows);
    (listing.vertex_count, listing.left) = (rows as usize + width, rows);
    let mut labels = std::mem::take(&mut cells.row_names.labels);
    if labels.is_empty() && columns.is_none() {
        return Ok(());
    }
    if labels.is_empty() {
        labels = Labels::numbers(&[rows.into()], control)?;
    }
    let columns = columns
        .map_or_else(|| Labels::numbers(&[width as u64], control), |names| Ok(names.labels))?;
    columns.iter().try_for_each(|name| labels.push(name))?;
    listing.set_labels(labels, rows as usize);
    Ok(())
}

fn not_square(rows: usize, columns: usize, frame: &Frame, table: &Table) -> Message {
    let sentence = "the matrix is {rows} by {columns}; if its rows and columns are two sides, read it with {bipartite=true}";
    let message = say("not_square", sentence).count("rows", rows).count("columns", columns);
    let data = &table.head[frame.preamble.rows..];
    let are_distinct = |mut names: Vec<&str>| {
        names.sort_unstable();
        names.windows(2).all(|pair| pair[0] != pair[1])
    };
    if rows == columns + 1
        && frame.preamble.header.is_none()
        && data.first().is_some_and(|row| are_distinct(row.iter().collect()))
    {
        joined(message, say("", "if its first row holds names, with {header=true}"))
    } else if columns == rows + 1
        && !frame.row_names
        && are_distinct(data.iter().map(|row| row.get(0)).collect())
    {
        joined(message, say("", "if its first column holds names, with {row_names=true}"))
    } else {
        message
    }
}

fn warn_of_totals(listing: &mut Listing) {
    let Some(labels) = &listing.labels else { return };
    let lasts =
        [listing.left as usize, labels.len()].into_iter().filter_map(|end| end.checked_sub(1));
    listing.warnings.extend({ lasts }.find_map(|last| totals(labels.get(last))));
}

/// A first row with a stray word among its numbers is taken for the header.
fn doubt_of_header(frame: &Frame) -> Option<Message> {
    let header = frame.preamble.header.as_ref()?;
    let (corner, names) = (plain_name(&header.names[0]), &header.names[frame.first_column()..]);
    let words = names.iter().filter(|name| Cell::of(name).is_none()).count();
    let is_usual = header.has_row_names() || CORNER_NAMES.contains(&corner.as_str());
    let sentence = "this is taken for the header, but is mostly numbers; say {header=true} if it is one, and else mend its words";
    (!is_usual && words > 0 && 2 * words <= names.len())
        .then(|| on_line(header.line, say("ambiguous_header", sentence)))
}

pub(in crate::io) fn read(
    table: &mut Table,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    // Numbers between tabs may also be padded with spaces, but then no cell is empty.
    let has_empty_cells =
        table.lines.pending().any(|(_, text)| text.contains("\t\t") && !text.contains(' '));
    if has_empty_cells && !std::mem::replace(&mut table.dialect.strict_tabs, true) {
        table.split_head()?;
    }
    let frame = Frame::of(table, options);
    let (top, width) =
        (table.head.first().map_or(1, |row| row.line), frame.width - frame.first_column());
    let header = frame.preamble.header.as_ref();
    let mut columns = header.map(|_| Interner::default());
    if let (Some(columns), Some(header)) = (&mut columns, header) {
        let mut names = (frame.first_column()..frame.width)
            .map(|at| header.names.get(at).map_or("", String::as_str));
        names.try_for_each(|name| add_name(columns, name, "columns", header.line))?;
    }
    frame.preamble.pass(table, control)?;
    if frame.row_names {
        table.marked = Marked::Data(frame.width);
    }
    let mut cells =
        Cells { listing: Listing::new(options.kind.unwrap_or_default()), ..Cells::default() };
    while table.advance(control)? {
        if frame.has_blanks && !frame.row_names {
            cells.rows = cells
                .rows
                .saturating_add(table.empty_rows.try_into().unwrap_or(u32::MAX))
                .min(u32::MAX - 1);
        }
        cells.add_row(&table.row, &frame, table.is_delimited())?;
    }
    let (rows, is_bipartite) = (cells.rows as usize, cells.listing.reading == Reading::Bipartite);
    if frame.has_blanks
        && !frame.row_names
        && !is_bipartite
        && rows < width
        && rows + table.empty_rows >= width
    {
        cells.rows = width as u32;
    }
    if is_bipartite {
        label_sides(&mut cells, columns, width, control)?;
    } else if cells.rows as usize == width {
        label_square(&mut cells, columns, top, options)?;
    } else {
        return refuse(top, not_square(rows, width, &frame, table));
    }

    let Cells { mut listing, weights, is_weighted, missing, .. } = cells;
    listing.columns = Columns::of_cells(is_weighted.then_some(("weight", weights)));
    let sentence = "a value is missing, and is read as no edge";
    listing.warnings.extend(missing.map(|line| on_line(line, say("missing_cell", sentence))));
    warn_of_totals(&mut listing);
    let [warnings, notes] = frame.preamble.tell(table, frame.width);
    listing.warnings.extend(warnings);
    listing.notes.extend(notes);
    listing.warnings.extend(doubt_of_header(&frame).filter(|_| options.header.is_none()));
    if is_bipartite {
        listing.warnings.extend(descriptors(&frame.glimpse(table), frame.first_column()));
    }
    listing.source =
        if is_bipartite { "an incidence matrix" } else { "an adjacency matrix" }.into();
    listing.direction = Direction::RowToColumn;
    listing.matrix = Some(MatrixStyle {
        separator: Separator::of(table.dialect.delimiter),
        row_names: frame.row_names,
        column_names: header.is_some(),
        corner: header.filter(|header| !header.lacks_corner).map(|header| header.names[0].clone()),
    });
    Ok(listing)
}
