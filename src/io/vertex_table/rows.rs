//! The rows of a table of vertices: which is its header, and which column has the ids.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Labels, is_absent};
use crate::io::columns::MAX_COLUMNS;
use crate::io::formats::identity::are_distinct;
use crate::io::judge::{names_an_id, totals};
use crate::io::labels::{check_text, unguarded};
use crate::io::text::header::{Header, VERTEX_NAMES, count_from, plain_name};
use crate::io::text::numbers::value;
use crate::io::text::row::Row;
use crate::io::text::table::{Marked, Table};
use crate::io::wording::{excerpt, on_line, past_limit, refuse, say};

/// Whether a text is the id of a vertex of the graph.
pub(super) type IsVertex<'a> = &'a dyn Fn(&str) -> bool;

#[derive(Default)]
pub(super) struct VertexRows {
    pub(super) ids: Labels,
    pub(super) lines: Vec<u64>,
    /// The other columns, with their names.
    pub(super) attributes: Vec<(String, Labels)>,
    pub(super) header_line: Option<u64>,
    pub(super) warnings: Vec<Message>,
    pub(super) notes: Vec<Message>,
}

fn is_usual_name(name: &str) -> bool {
    VERTEX_NAMES.contains(&plain_name(name).as_str())
}

/// How sure it is that a row is the header.
#[derive(PartialEq)]
enum Heading {
    Sure,
    Doubtful,
    No,
}

fn is_number(cell: &str) -> bool {
    value(cell).is_some()
}

fn has_word_above_numbers(row: &Row, below: &[Row]) -> bool {
    row.iter().enumerate().any(|(column, name)| {
        let cells = below.iter().filter(|row| !row.is_rule()).map(|row| row.get(column));
        let mut present = cells.filter(|cell| !is_absent(cell)).peekable();
        !is_number(name) && !is_absent(name) && present.peek().is_some() && present.all(is_number)
    })
}

/// Tells a header with other names from the row of an isolated vertex.
fn heading(row: &Row, below: &[Row]) -> Heading {
    let is_like_those_below = |(column, cell): (usize, &str)| {
        is_number(cell) || below.iter().any(|other| other.get(column) == cell)
    };
    if row.iter().enumerate().any(is_like_those_below) {
        Heading::No
    } else if names_an_id(row.get(0)) || row.iter().any(is_usual_name) {
        Heading::Sure
    } else {
        Heading::Doubtful
    }
}

/// Whether a row is a line of prose in a table of several columns.
fn is_title(table: &Table, row: &Row) -> bool {
    let lacks = |sign| table.lines.pending().any(|(at, it)| at == row.line && !it.contains(sign));
    let is_unsplit = table.dialect.delimiter.map_or(row.len() > table.width(), lacks);
    table.width() > 1 && (row.len() == 1 || is_unsplit)
}

/// The place of the header among the first rows. None stands below the row of a vertex.
fn find_header(table: &Table, is_vertex: IsVertex) -> (usize, Heading) {
    let has_vertex = |row: &Row| {
        is_vertex(row.get(0)) || (row.get(0).parse::<u64>().is_ok() && is_vertex(row.get(1)))
    };
    let head = &table.head;
    let above = head.iter().position(has_vertex).unwrap_or(head.len());
    let titles = head[..above].iter().take_while(|row| is_title(table, row)).count();
    let is_named = |&at: &usize| {
        let (row, below) = (&head[at], &head[at + 1..]);
        let is_corner = row.get(0).is_empty() || row.get(0) == "Unnamed: 0";
        let may_be_header = at <= titles || row.get(0).len() > 1;
        // A vertex may be called `id`, and then has one row.
        let is_repeated = || below.iter().any(|other| other.get(0) == row.get(0));
        (is_corner && at == titles)
            || (is_usual_name(row.get(0)) && may_be_header && (at < above || is_repeated()))
    };
    let is_worded = |&at: &usize| has_word_above_numbers(&head[at], &head[at + 1..]);
    match (0..head.len().min(above + 1)).find(is_named).or((titles..above).find(is_worded)) {
        Some(at) => (at, Heading::Sure),
        None if titles == above => (0, Heading::No),
        None => (titles, heading(&head[titles], &head[titles + 1..])),
    }
}

/// A list of names with spaces in them has one column.
fn keep_names_whole(table: &mut Table, is_vertex: IsVertex) -> Result<()> {
    let whole = |row: &&Row| row.len() > 1 && is_vertex(&row.iter().collect::<Vec<_>>().join(" "));
    let split = |row: &&Row| row.len() > 1 && is_vertex(row.get(0));
    let count = |test: &dyn Fn(&&Row) -> bool| table.head.iter().filter(test).count();
    if !table.is_delimited() && count(&whole) > count(&split) {
        (table.dialect.delimiter, table.dialect.strict_tabs) = (Some('\t'), true);
        table.split_head()?;
    }
    Ok(())
}

/// Leaves out the empty columns to the left of a table in a spreadsheet.
fn drop_margin(table: &mut Table) -> Result<()> {
    let filled = table.head.iter().filter_map(|row| row.iter().position(|cell| !cell.is_empty()));
    match filled.min() {
        Some(margin @ 1..) if table.head.len() > 1 => table.leave_out((0..margin).collect(), None),
        _ => Ok(()),
    }
}

impl VertexRows {
    /// The warning for a last row that looks like a sum or a footnote, and is no vertex of the graph.
    fn footer(&self, is_vertex: IsVertex) -> Option<Message> {
        let last = self.lines.len().checked_sub(1)?;
        let id = Some(self.ids.get(last)).filter(|id| !is_vertex(id))?;
        let is_bare =
            |row: usize| self.attributes.iter().all(|(_, cells)| cells.get(row).is_empty());
        let is_footnote = id.contains(' ') && is_bare(last) && last > 0 && !(0..last).any(is_bare);
        let sentence =
            "`{text}` is read as an isolated vertex, but looks like a total or a footnote";
        (is_footnote || totals(id).is_some())
            .then(|| on_line(self.lines[last], say("totals", sentence).text("text", excerpt(id))))
    }

    /// Passes the titles and the header.
    fn header(
        &mut self,
        table: &mut Table,
        is_vertex: IsVertex,
        control: &mut Control,
    ) -> Result<Option<Header>> {
        let (head, width) = (&table.head, table.width());
        let (at, heading) = find_header(table, is_vertex);
        if heading == Heading::No {
            let comment = table.comment_as_row();
            let comment = comment.filter(|row| row.len() == width && is_usual_name(row.get(0)));
            return Ok(comment.map(|row| Header::new(&row, false)));
        }
        for row in &head[..at] {
            let title = |sentence| {
                on_line(row.line, say("skipped_line", sentence).text("text", excerpt(row.get(0))))
            };
            if is_title(table, row) {
                self.notes.push(title("`{text}` was taken for a title"));
            } else {
                self.warnings.push(title("`{text}` stands above the header, and is not read"));
            }
        }
        let (row, data) = (&head[at], &head[at + 1..]);
        if heading == Heading::Doubtful {
            let sentence = "`{text}` is no vertex, so this is taken for the header; if it is an isolated vertex, put a header such as `id` above it";
            let message = say("ambiguous_header", sentence).text("text", excerpt(row.get(0)));
            self.warnings.push(on_line(row.line, message));
        }
        let rules = data.iter().take_while(|row| row.is_rule()).count();
        // R writes no cell above its row names.
        let is_longer = |other: &Row| other.cells == row.cells + 1 && other.len() > row.len();
        let is_of_r = row.quoted(0) || count_from(1, data.iter().map(|row| row.get(0)));
        let lacks_corner = !data.is_empty()
            && data.iter().all(is_longer)
            && (is_of_r || !is_usual_name(row.get(0)));
        let mut header = Header::new(row, lacks_corner);
        header.names.resize(header.names.len().max(row.cells.min(width)), String::new());
        table.skip(at + 1 + rules, control)?;
        Ok(Some(header))
    }

    /// The cells, column by column.
    fn columns(
        &mut self,
        table: &mut Table,
        header: Option<&Header>,
        control: &mut Control,
    ) -> Result<Vec<Labels>> {
        let widest = || table.head.iter().map(Row::len).max().unwrap_or(1);
        let width = header.map_or_else(widest, |header| header.names.len()).max(1);
        if width > MAX_COLUMNS {
            let line = header.map_or(1, |header| header.line);
            return Err(past_limit(line, "the table has more than the limit of 1000 columns"));
        }
        let mut columns = vec![Labels::default(); width];
        table.marked = Marked::Data(width);
        while table.advance(control)? {
            let row = &table.row;
            if row.len() > width {
                let message = say(
                    "wrong_field_count",
                    "has {found} fields, where the table has {wanted} columns",
                );
                return refuse(row.line, message.count("found", row.len()).count("wanted", width));
            }
            memory::push(&mut self.lines, row.line)?;
            for (column, cells) in columns.iter_mut().enumerate() {
                check_text(row.get(column), row.line)?;
                cells.push(unguarded(row.get(column)))?;
            }
        }
        let sentence = "what follows ` #` was taken for a remark; quote it if it is data";
        let remark = |line| on_line(line, say("remark_or_label", sentence));
        self.warnings.extend(table.doubtful_remark.map(remark));
        Ok(columns)
    }

    pub(super) fn read(
        table: &mut Table,
        is_vertex: IsVertex,
        control: &mut Control,
    ) -> Result<Self> {
        keep_names_whole(table, is_vertex)?;
        drop_margin(table)?;
        let mut rows = Self::default();
        let header = rows.header(table, is_vertex, control)?;
        let columns = rows.columns(table, header.as_ref(), control)?;
        let first = usize::from(has_row_numbers(&columns, header.as_ref(), is_vertex));
        if first == 1 {
            rows.notes.push(say(
                "id_column",
                "the first column holds row numbers, and the second the ids",
            ));
        }
        rows.header_line = header.as_ref().map(|header| header.line);
        let mut names = header.map(|header| header.names).unwrap_or_default();
        names.iter().try_for_each(|name| check_text(name, rows.header_line.unwrap_or(1)))?;
        names.resize(columns.len(), String::new());
        for (column, (name, cells)) in names.into_iter().zip(columns).enumerate().skip(first) {
            match unguarded(&name) {
                _ if column == first => rows.ids = cells,
                "" if cells.joined().is_empty() => {}
                "" => rows.attributes.push((format!("column{}", column + 1), cells)),
                name => rows.attributes.push((name.to_owned(), cells)),
            }
        }
        rows.warnings.extend(rows.footer(is_vertex));
        Ok(rows)
    }
}

/// Whether the first column numbers the rows, and the second has the ids.
fn has_row_numbers(columns: &[Labels], header: Option<&Header>, is_vertex: IsVertex) -> bool {
    let [first, second, ..] = columns else { return false };
    let matches = |cells: &Labels| cells.iter().filter(|cell| is_vertex(cell)).count();
    if !first.iter().all(|cell| cell.parse::<u64>().is_ok()) || matches(second) == 0 {
        return false;
    }
    match header.filter(|header| header.has_row_names()) {
        // Small numbers in the second column may be ages as well as ids.
        Some(header) => {
            let is_named =
                header.names.get(1).is_some_and(|it| is_usual_name(it) || names_an_id(it));
            is_named || (matches(second) >= matches(first) && are_distinct(second))
        }
        None => matches(first) == 0 && (first.counts_from(0) || first.counts_from(1)),
    }
}
