//! Graph files whose vertices have labels: edge lists and adjacency lists.

use super::graph_file::Listing;
use super::labels::{Interner, Labels, check_text, unguarded};
use super::lines::Lines;
use super::numbers::is_numeric;
use super::options::{GraphReadOptions, Reading};
use super::table::{Row, Table};
use super::{at_line, plain_name, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

const END_NAMES: [[&str; 2]; 7] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source", "destination"],
    ["src", "tgt"],
    ["fromnodeid", "tonodeid"],
    ["sourceid", "targetid"],
];

/// The vertices met so far: one set, or one for each side of a bipartite graph.
struct Vertices {
    sides: [Interner; 2],
    bipartite: bool,
}

impl Vertices {
    fn new(reading: Reading) -> Self {
        Self { sides: Default::default(), bipartite: reading == Reading::Bipartite }
    }

    fn intern(&mut self, end: usize, label: &str, line: u64) -> Result<u32> {
        self.sides[if self.bipartite { end } else { 0 }].intern(label, line)
    }

    /// Numbers each side by value if its labels are whole numbers, and else by first appearance.
    fn finish(self, mut listing: Listing) -> Result<Listing> {
        let (mut labels, mut numbers) = (Labels::default(), [Vec::new(), Vec::new()]);
        for (side, numbers) in self.sides.iter().zip(&mut numbers) {
            let mut order = memory::collect(
                side.labels.iter().enumerate().map(|(id, label)| (label.parse::<u64>().ok(), id)),
            )?;
            if order.iter().all(|(value, _)| value.is_some()) {
                order.sort_unstable();
            }
            *numbers = memory::filled(order.len(), 0)?;
            for (_, id) in order {
                numbers[id] = labels.len() as u32;
                labels.push(side.labels.get(id))?;
            }
        }
        for [u, v] in &mut listing.edges {
            (*u, *v) = (numbers[0][*u as usize], numbers[usize::from(self.bipartite)][*v as usize]);
        }
        (listing.vertex_count, listing.left) = (labels.len(), numbers[0].len() as u32);
        listing.labels = (!labels.counts_from(0)).then_some(labels);
        Ok(listing)
    }
}

/// Which field is which.
struct Columns {
    /// The rows before the data: titles, and the header.
    preamble: usize,
    width: usize,
    ends: [usize; 2],
    further: Vec<(usize, String)>,
}

fn named_ends(row: &Row) -> Option<[usize; 2]> {
    let find = |wanted: &str| row.iter().position(|name| plain_name(name) == wanted);
    END_NAMES.iter().find_map(|[from, to]| Some([find(from)?, find(to)?]))
}

impl Columns {
    fn of(table: &Table, header: Option<bool>) -> Result<Self> {
        let (head, mut width) = (&table.head, table.width().max(2));
        // Rows of words at the top are no data if a column is numeric in every row after them.
        let numeric_from = |start: usize, column| {
            start < head.len() && head[start..].iter().all(|row| is_numeric(row.get(column)))
        };
        let wordy = head.iter().take_while(|row| row.is_wordy()).count();
        let is_header = |at: usize| {
            let turns_numeric = |column| {
                !is_numeric(head[at].get(column))
                    && !head[at].get(column).is_empty()
                    && numeric_from(at + 1, column)
            };
            (turns_numeric(0) && turns_numeric(1)) || (2..width.min(100)).any(turns_numeric)
        };
        let preamble = match header {
            Some(false) => 0,
            _ => match (0..wordy)
                .find(|&at| named_ends(&head[at]).is_some())
                .or_else(|| (0..wordy).find(|&at| is_header(at)))
            {
                Some(at) => at + 1,
                None if numeric_from(wordy, 0)
                    && numeric_from(wordy, 1)
                    && head[..wordy].iter().all(|row| row.len() != width) =>
                {
                    wordy
                }
                None => 0,
            }
            .max(usize::from(header == Some(true))),
        };
        let row_names_unheaded = |row: &Row| {
            row.len() + 1 == width && width > 2 && row.quoted(0) && head[head.len() - 1].quoted(0)
        };
        let header = preamble.checked_sub(1).and_then(|at| head.get(at)).filter(|row| {
            row.len() == width
                || row_names_unheaded(row)
                || (table.delimiter.is_some() && named_ends(row).is_some())
        });
        let shift = usize::from(header.is_some_and(row_names_unheaded));
        width = width.max(header.map_or(0, Row::len));
        if width > 1000 {
            return at_line(
                head[0].line,
                format!("has {width} fields; an edge list has one edge a line"),
            );
        }
        let first =
            shift.max(usize::from(width > 2 && header.is_some_and(|row| row.get(0).is_empty())));
        let ends = header
            .and_then(named_ends)
            .map_or([first, first + 1], |ends| ends.map(|end| end + shift));
        let mut further = Vec::new();
        for column in (first..width).filter(|column| !ends.contains(column)) {
            let given = header.map(|row| row.get(column - shift)).filter(|name| !name.is_empty());
            given.map_or(Ok(()), |name| check_text(name, head[preamble - 1].line))?;
            let made_up = || {
                if further.is_empty() {
                    "weight".to_owned()
                } else {
                    format!("column{}", column + 1)
                }
            };
            further.push((column, given.map_or_else(made_up, str::to_owned)));
        }
        Ok(Self { preamble, width, ends, further })
    }
}

pub(super) fn read_edges(
    lines: Lines,
    options: &GraphReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let mut table = Table::new(lines, control)?;
    if table.banner.starts_with("% bip") && options.reading != Reading::Bipartite {
        return at_line(
            1,
            "the file says that it is bipartite, with each side numbered apart; read it with --bipartite",
        );
    }
    let columns = Columns::of(&table, options.header)?;
    table.skip(columns.preamble, control)?;
    let (mut listing, mut vertices) = (Listing::default(), Vertices::new(options.reading));
    listing.columns.names = columns.further.iter().map(|(_, name)| name.clone()).collect();
    while table.advance(control)? {
        let row = &table.row;
        let may_be_short = table.delimiter.is_some_and(|c| c != '\t' || columns.preamble > 0)
            && row.len() > columns.ends[0].max(columns.ends[1]);
        if row.len() > columns.width || (row.len() < columns.width && !may_be_short) {
            return at_line(
                row.line,
                format!(
                    "has {} fields where an edge has {}; if this is not an edge list, give --input-format adjacency or metis",
                    row.len(),
                    columns.width
                ),
            );
        }
        let [u, v] = columns.ends.map(|column| row.get(column));
        if !row.quoted(columns.ends[0]) && u.starts_with('(') && !u.contains(')') {
            return at_line(
                row.line,
                format!("{} is part of a tuple; put such labels in quotes", shown(u)),
            );
        }
        listing
            .push([vertices.intern(0, u, row.line)?, vertices.intern(1, v, row.line)?], row.line)?;
        for (column, _) in &columns.further {
            check_text(row.get(*column), row.line)?;
            listing.columns.cells.push(unguarded(row.get(*column)))?;
        }
        table.named_width = (!is_numeric(u)).then_some(columns.width);
    }
    let listing = vertices.finish(listing)?;
    if options.header.is_none() && columns.preamble == 0 && table.delimiter.is_some() {
        check_first_row_is_an_edge(&listing, &table.head)?;
    }
    if options.format.is_none() && columns.preamble == 0 {
        check_not_adjacency(&listing)?;
    }
    Ok(listing)
}

/// Two words that never come again, above a graph that hangs together, may well be a header.
fn check_first_row_is_an_edge(listing: &Listing, head: &[Row]) -> Result<()> {
    let Some((first, rest)) = listing.edges.split_first() else { return Ok(()) };
    let recurs = rest.as_flattened().iter().any(|vertex| first.contains(vertex));
    if recurs
        || !head[0].is_wordy()
        || first[0] == first[1]
        || listing.vertex_count == 2 * listing.edges.len()
    {
        return Ok(());
    }
    let [u, v] = [0, 1].map(|column| shown(head[0].get(column)));
    at_line(
        head[0].line,
        format!("{u} and {v} could be a header or an edge; say which with --header or --no-header"),
    )
}

/// The adjacency lists of a regular graph look like an edge list with further columns.
fn check_not_adjacency(listing: &Listing) -> Result<()> {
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
        && !listing.columns.names.is_empty()
        && listing.columns.cells.iter().all(names_vertex)
        && (0..n).all(lists_back)
    {
        return at_line(
            listing.lines[0],
            "this could be an edge list or adjacency lists; say which with --input-format",
        );
    }
    Ok(())
}

pub(super) fn read_adjacency(
    lines: Lines,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    let mut table = Table::new(lines, control)?;
    let (mut listing, mut vertices) = (Listing::default(), Vertices::new(reading));
    while table.advance(control)? {
        let row = &table.row;
        let vertex = vertices.intern(0, row.get(0), row.line)?;
        for neighbour in row.iter().skip(1) {
            control.tick(listing.edges.len())?;
            listing.push([vertex, vertices.intern(1, neighbour, row.line)?], row.line)?;
        }
    }
    vertices.finish(listing)
}
