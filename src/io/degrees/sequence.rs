//! Degree files: a list, a table with a degree column, or a histogram.

use std::io::Read;

use super::pasted;
use super::shape::{NameColumn, Plan, Shape};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::{DegreeClass, DegreeSequence};
use crate::graph::{ColumnUse, Graph, Labels, counted};
use crate::io::graph_file::MatrixStyle;
use crate::io::interner::Interner;
use crate::io::labels::unguarded;
use crate::io::options::{DegreeLayout, DegreeReadOptions, ReadOptions};
use crate::io::source::Source;
use crate::io::text::decode::Decoded;
use crate::io::text::header::{column_shown, plain_name, skipped_line};
use crate::io::text::lines::Lines;
use crate::io::text::numbers::{WholeNumbers, is_numeric};
use crate::io::text::row::Row;
use crate::io::text::table::{Marked, Table, is_comment};
use crate::io::wording::{at_line, check_size, joined, refuse, say, shown};

/// The contents of a degree file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DegreeFile {
    /// The degrees, in the order of the file.
    pub sequence: DegreeSequence,
    /// The names of the vertices, if the file gives any.
    pub labels: Option<Labels>,
    /// The lines of words at the top that were passed over, other than a plain header.
    pub skipped_lines: Vec<u64>,
    /// The form of the file, if it is the matrix of a graph.
    pub matrix: Option<MatrixStyle>,
    /// What may have been misread.
    pub warnings: Vec<Message>,
    /// What was decided or passed over.
    pub notes: Vec<Message>,
    /// What was read, in one line.
    pub reading: String,
}

/// Files are equal whichever columns they have their degrees in.
impl PartialEq for DegreeFile {
    fn eq(&self, other: &Self) -> bool {
        (&self.sequence, &self.labels, &self.skipped_lines)
            == (&other.sequence, &other.labels, &other.skipped_lines)
            && (&self.matrix, &self.warnings, &self.notes)
                == (&other.matrix, &other.warnings, &other.notes)
    }
}

/// Reads a degree sequence. `docs/files.md` lists the forms it takes.
///
/// ```
/// use degseq::io::{DegreeReadOptions, read_degrees};
///
/// let text = "name,degree\nhub,2\nleft,1\nright,1\n";
/// let file = read_degrees(text.as_bytes(), &DegreeReadOptions::default(), &mut Default::default())?;
/// assert_eq!(file.sequence.degrees(), [2, 1, 1]);
/// # Ok::<(), degseq::Error>(())
/// ```
///
/// # Errors
/// If the input cannot be read, or could mean two things.
pub fn read_degrees(
    source: impl Read,
    options: &DegreeReadOptions,
    control: &mut Control,
) -> Result<DegreeFile> {
    let (decoded, _) = Source::stream(source).open(&ReadOptions::default(), control)?;
    sequence_in(decoded, &options.layout, control)
}

impl DegreeFile {
    fn new(
        sequence: DegreeSequence,
        labels: Option<Labels>,
        skipped_lines: Vec<u64>,
        source: &str,
    ) -> Self {
        let notes = skipped_lines.iter().map(|&line| skipped_line(line)).collect();
        let is_empty = sequence.vertex_count() == 0;
        let warnings =
            Vec::from_iter(is_empty.then(|| say("empty_input", "the input holds no degrees")));
        let reading = format!(
            "the degrees of {}, from {source}",
            counted(sequence.vertex_count(), ["vertex", "vertices"])
        );
        Self { sequence, labels, skipped_lines, matrix: None, warnings, notes, reading }
    }
}

pub(in crate::io) fn sequence_in(
    decoded: Decoded,
    layout: &DegreeLayout,
    control: &mut Control,
) -> Result<DegreeFile> {
    let packing = decoded.packing.clone();
    let mut file = sequence_in_text(decoded, layout, control)?;
    file.reading += &packing.whereabouts();
    file.warnings.splice(..0, packing.warnings);
    Ok(file)
}

fn sequence_in_text(
    decoded: Decoded,
    layout: &DegreeLayout,
    control: &mut Control,
) -> Result<DegreeFile> {
    let unnamed = |degrees| {
        Ok(DegreeFile::new(DegreeSequence::from_vec(degrees)?, None, Vec::new(), "a list"))
    };
    let mut lines = Lines::new(decoded);
    while lines.advance(control)? {
        if !lines.text().is_empty() && !is_comment(lines.text()) {
            let is_pasted = pasted::opens_list(lines.text());
            let first = lines.take();
            lines.put_back([first].into_iter());
            if is_pasted && matches!(layout, DegreeLayout::Detect | DegreeLayout::List) {
                return unnamed(pasted::read(&mut lines, control)?);
            }
            break;
        }
    }
    let mut table = Table::new(lines, control)?;
    if table.head.is_empty() {
        return unnamed(Vec::new());
    }
    let shape = Shape::of(&table)?;
    let plan = shape.plan(&table, layout)?;
    table.skip(shape.preamble.rows, control)?;
    if shape.preamble.is_certain
        && matches!(plan, Plan::Vertices { name: Some(NameColumn { index: 0, .. }), .. })
        && !table.head[shape.preamble.rows..].iter().all(|row| is_numeric(row.get(0)))
    {
        table.marked = Marked::Data(shape.width);
    }
    let named = |column| column_shown(shape.preamble.header.as_ref(), column);
    let source = match plan {
        Plan::Histogram([degree, count]) => format!(
            "a histogram with degrees in the column {} and counts in {}",
            named(degree),
            named(count)
        ),
        Plan::Vertices { degree, .. } if shape.width > 1 => format!("the column {}", named(degree)),
        _ => "a list".into(),
    };
    let (sequence, labels) = match plan {
        Plan::List => (DegreeSequence::from_vec(read_list(&mut table, control)?)?, None),
        Plan::Histogram(columns) => {
            (read_histogram(&mut table, columns, shape.width, control)?, None)
        }
        Plan::Vertices { degree, name } => {
            read_vertices(&mut table, degree, name, shape.width, control)?
        }
    };
    let [warnings, _] = shape.preamble.tell(&table, shape.width);
    let mut file = DegreeFile::new(sequence, labels, shape.preamble.titles, &source);
    file.warnings.extend(warnings);
    Ok(file)
}

fn check_width(row: &Row, width: usize, may_be_short: bool) -> Result<()> {
    if row.len() > width || (row.len() < width && !may_be_short) {
        let message =
            say("wrong_field_count", "has {fields} fields where other lines have {expected}");
        let message = message.count("fields", row.len()).count("expected", width);
        let advice = row
            .iter()
            .all(is_numeric)
            .then(|| say("", "use {list=true} if every number is a degree"));
        return refuse(row.line, advice.into_iter().fold(message, joined));
    }
    Ok(())
}

fn read_list(table: &mut Table, control: &mut Control) -> Result<Vec<u32>> {
    let (mut degrees, mut numbers) = (Vec::new(), WholeNumbers::default());
    while table.advance(control)? {
        for field in table.row.iter() {
            control.tick(degrees.len())?;
            memory::push(&mut degrees, numbers.parse(field, "degree", table.row.line)?)?;
        }
    }
    Ok(degrees)
}

/// Rows of a histogram, within the limits.
#[derive(Default)]
pub(super) struct Histogram {
    rows: Vec<DegreeClass>,
    vertices: u64,
    sum: u64,
}

impl Histogram {
    pub(super) fn add(&mut self, degree: u32, count: u32, line: u64) -> Result<()> {
        self.vertices += u64::from(count);
        self.sum += u64::from(count) * u64::from(degree);
        check_size(self.vertices, self.sum, 0, line)?;
        memory::push(&mut self.rows, DegreeClass { degree, count })
    }

    pub(super) fn expand(&self) -> Result<DegreeSequence> {
        DegreeSequence::from_histogram(&self.rows)
    }
}

fn read_histogram(
    table: &mut Table,
    [degree, count]: [usize; 2],
    width: usize,
    control: &mut Control,
) -> Result<DegreeSequence> {
    let (mut histogram, mut degrees, mut counts) =
        (Histogram::default(), WholeNumbers::default(), WholeNumbers::default());
    while table.advance(control)? {
        let row = &table.row;
        check_width(row, width, true)?;
        let degree = degrees.parse(row.get(degree), "degree", row.line)?;
        histogram.add(degree, counts.parse(row.get(count), "count", row.line)?, row.line)?;
    }
    histogram.expand()
}

#[inline]
fn add_degree(degrees: &mut Vec<u32>, sum: &mut u64, degree: u32, line: u64) -> Result<()> {
    *sum += u64::from(degree);
    if *sum > u32::MAX.into() || degrees.len().is_multiple_of(1 << 20) {
        check_size(degrees.len() as u64 + 1, *sum, 0, line)?;
    }
    memory::push(degrees, degree)
}

fn read_vertices(
    table: &mut Table,
    degree: usize,
    name: Option<NameColumn>,
    width: usize,
    control: &mut Control,
) -> Result<(DegreeSequence, Option<Labels>)> {
    let (mut degrees, mut names, mut numbers) =
        (Vec::new(), Interner::default(), WholeNumbers::default());
    let (mut sum, mut total_line) = (0, None);
    while table.advance(control)? {
        let row = &table.row;
        check_width(row, width, table.is_delimited())?;
        let degree = numbers.parse(row.get(degree), "degree", row.line)?;
        if let Some(name) = name.map(|name| row.get(name.index)) {
            if names.intern(unguarded(name), row.line)? as usize != degrees.len() {
                return at_line(row.line, format!("the vertex {} is listed twice", shown(name)));
            }
            let is_total = u64::from(degree) == sum
                && ["total", "sum", "grandtotal"].contains(&plain_name(name).as_str());
            total_line = is_total.then_some(row.line);
            if table.marked == Marked::Comment && !is_numeric(name) {
                table.marked = Marked::Doubtful(width);
            }
        }
        add_degree(&mut degrees, &mut sum, degree, table.row.line)?;
        if width == 1 && name.is_none() && numbers.has_seen_plain() {
            table.take_plain(|[degree], line| add_degree(&mut degrees, &mut sum, degree, line))?;
        }
    }
    if let Some(line) = total_line {
        return at_line(line, "this looks like a total, not a vertex; remove the line");
    }
    let labels = name.and_then(|name| {
        let mere_numbers =
            names.labels.counts_from(0) || (name.may_be_row_numbers && names.labels.counts_from(1));
        (!mere_numbers).then_some(names.labels)
    });
    Ok((DegreeSequence::from_vec(degrees)?, labels))
}

/// What was read, where only the degrees of a graph are taken.
pub(in crate::io) fn reading_of_graph(graph: &Graph) -> String {
    format!("the degrees of {}", graph.reading_for(ColumnUse::default()).unwrap_or_default())
}
