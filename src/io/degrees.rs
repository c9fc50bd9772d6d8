//! Degree files: a list, a table with a degree column, or a histogram.

use std::io::Read;

use super::degree_shape::{NameColumn, Plan, Shape};
use super::labels::{Interner, Labels};
use super::lines::Lines;
use super::numbers::{WholeNumbers, is_numeric};
use super::options::{DegreeLayout, DegreeReadOptions};
use super::table::{Row, Table, is_comment};
use super::{at_line, check_size, pasted, plain_name, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::{DegreeClass, DegreeSequence};

/// The contents of a degree file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DegreeFile {
    /// The degrees, in the order of the file.
    pub sequence: DegreeSequence,
    /// The names of the vertices, if the file gives any.
    pub labels: Option<Labels>,
    /// The lines of words at the top that were passed over, other than a plain header.
    pub skipped_lines: Vec<u64>,
    /// What may have been misread.
    pub warnings: Vec<Message>,
    /// What was decided or passed over.
    pub notes: Vec<Message>,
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
pub fn read_degrees(
    source: impl Read,
    options: &DegreeReadOptions,
    control: &mut Control,
) -> Result<DegreeFile> {
    let unnamed = |degrees| {
        Ok(DegreeFile {
            sequence: DegreeSequence::from_vec(degrees)?,
            labels: None,
            skipped_lines: Vec::new(),
            warnings: Vec::new(),
            notes: Vec::new(),
        })
    };
    control.report("reading", 0.0)?;
    let mut lines = Lines::new(source)?;
    while lines.advance()? {
        control.tick(lines.number() as usize)?;
        if !lines.text().is_empty() && !is_comment(lines.text()) {
            let is_pasted = pasted::opens_list(lines.text());
            let first = lines.take();
            lines.put_back([first].into_iter());
            if is_pasted && matches!(options.layout, DegreeLayout::Detect | DegreeLayout::List) {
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
    let plan = shape.plan(&table, &options.layout)?;
    table.skip(shape.preamble, control)?;
    let (sequence, labels) = match plan {
        Plan::List => (DegreeSequence::from_vec(read_list(&mut table, control)?)?, None),
        Plan::Histogram(columns) => {
            (read_histogram(&mut table, columns, shape.width, control)?, None)
        }
        Plan::Vertices { degree, name } => {
            read_vertices(&mut table, degree, name, shape.width, control)?
        }
    };
    let note = |&line: &u64| {
        Message::new("skipped_line", "line {line} was taken for a title or a header")
            .count("line", line)
    };
    let notes = shape.titles.iter().map(note).collect();
    Ok(DegreeFile { sequence, labels, skipped_lines: shape.titles, warnings: Vec::new(), notes })
}

fn check_width(row: &Row, width: usize, may_be_short: bool) -> Result<()> {
    if row.len() > width || (row.len() < width && !may_be_short) {
        return at_line(
            row.line,
            format!(
                "has {} fields where other lines have {width}; use --list if every number is a degree",
                row.len()
            ),
        );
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
        check_width(row, width, table.delimiter.is_some())?;
        let degree = numbers.parse(row.get(degree), "degree", row.line)?;
        if let Some(name) = name.map(|name| row.get(name.index)) {
            if names.intern(name, row.line)? as usize != degrees.len() {
                return at_line(row.line, format!("the vertex {} is listed twice", shown(name)));
            }
            let is_total = u64::from(degree) == sum
                && ["total", "sum", "grandtotal"].contains(&plain_name(name).as_str());
            total_line = is_total.then_some(row.line);
            table.named_width = (!is_numeric(name)).then_some(width);
        }
        sum += u64::from(degree);
        if sum > u32::MAX.into() || degrees.len() % (1 << 20) == 0 {
            check_size(degrees.len() as u64 + 1, sum, 0, table.row.line)?;
        }
        memory::push(&mut degrees, degree)?;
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
