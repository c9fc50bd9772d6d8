//! Lines to rows: comments, blank lines and the choice of the delimiter.

use super::line_counts::LineCounts;
use super::lines::Lines;
use super::numbers::is_numeric;
use super::row::{Dialect, Row};
use super::skipped::Skipped;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::is_missing;
use crate::io::wording::{excerpt, refuse, say};

/// The shape of a file is judged by this many rows.
pub(in crate::io) const LOOKAHEAD_ROWS: usize = 50;
const LOOKAHEAD_BYTES: usize = 1 << 20;

pub(in crate::io) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    let first = || line.split([',', ';', '\t', ' ']).next().unwrap_or_default();
    (line.starts_with(['#', '%']) && !is_missing(first())) || line.starts_with("```")
}

/// A line without the ` # remark` at its end.
pub(in crate::io) fn without_remark(line: &str) -> &str {
    let is_remark = |&at: &usize| {
        let (before, after) = (&line[..at], &line[at + 1..]);
        let spaced = after.starts_with(' ')
            || (!after.is_empty()
                && before.split_whitespace().count() == 1
                && is_numeric(before.trim())
                && after.contains(' '));
        before.ends_with([' ', '\t']) && spaced && before.matches('"').count() % 2 == 0
    };
    memchr::memchr(b'#', line.as_bytes()).filter(is_remark).map_or(line, |at| line[..at].trim_end())
}

/// Whether a line has nothing but empty cells, as spreadsheets leave.
fn is_blank(line: &str) -> bool {
    let is_separator = |c: char| c.is_whitespace() || c == ',' || c == ';';
    !line.starts_with(char::is_alphanumeric)
        && !is_comment(line)
        && without_remark(line).split(is_separator).all(|cell| cell.is_empty() || cell == "\"\"")
}

/// The delimiter of a line of data; none means white space.
fn delimiter_of(line: &str) -> Option<char> {
    let mut bare = String::new();
    for (part, index) in line.split('"').zip(0..).take(1000) {
        let room = 4096usize.saturating_sub(bare.len());
        bare.extend(if index % 2 == 0 { part } else { "_" }.chars().take(room));
    }
    // In `a b {'x': 1, 'y': 2}` and `1 2 0,5` the comma is within a later field.
    let dictionary = bare.find(" {").or_else(|| bare.find("{'")).filter(|_| line.ends_with('}'));
    let bare = bare[..dictionary.unwrap_or(bare.len())].trim_start();
    let Some(found) = ['\t', ';', ','].into_iter().find(|&c| bare.contains(c)) else {
        // In `gi|7 gi|8` the bars are within labels.
        let is_bar = bare.contains(" | ") || (bare.contains('|') && !bare.contains(' '));
        return is_bar.then_some('|');
    };
    let numbers_before =
        bare.split(found).next()?.split_whitespace().take(2).filter(|word| is_numeric(word));
    (found == '\t' || numbers_before.count() < 2).then_some(found)
}

fn dialect_of(rows: &[&str]) -> Dialect {
    // A file of commas that a spreadsheet took for one column, and saved with semicolons.
    let is_padded = |row: &&str| {
        let bare = row.trim_end_matches(';');
        bare.len() < row.len() && delimiter_of(bare) == Some(',') && !is_numeric(bare)
    };
    if !rows.is_empty() && rows.iter().all(is_padded) {
        return Dialect { delimiter: Some(','), ends_in_semicolons: true, ..Dialect::default() };
    }
    // Titles come first, so the later rows decide.
    let votes: Vec<_> = rows[rows.len() / 2..].iter().map(|text| delimiter_of(text)).collect();
    let support = |vote: &Option<char>| votes.iter().filter(|other| *other == vote).count();
    let delimiter = (votes.iter().copied())
        .filter(|vote| *vote != Some('|') || support(vote) == votes.len())
        .max_by_key(|vote| (support(vote), vote.is_some()))
        .flatten();
    // pandas leaves the cell above its index empty.
    let strict_tabs = matches!(rows, [first, rest @ ..]
    if first.starts_with('\t') && !rest.is_empty() && rest.iter().all(|row| {
        !row.starts_with('\t') && row.matches('\t').count() == first.matches('\t').count()
    }));
    Dialect { delimiter, strict_tabs, ends_in_semicolons: false }
}

/// What a line means that starts like a comment, but has the fields of a row.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::io) enum Marked {
    #[default]
    Comment,
    /// Among names without a header it could be either, if it has this many fields.
    Doubtful(usize),
    /// Under a header of this width, a full row is data.
    Data(usize),
}

pub(in crate::io) struct Table<'a> {
    pub(in crate::io) lines: Lines<'a>,
    pub(in crate::io) dialect: Dialect,
    /// The first rows, which have not been consumed, and whether they are all there are.
    pub(in crate::io) head: Vec<Row>,
    pub(in crate::io) complete: bool,
    /// The first comments before the first row, and the last one with its line.
    pub(in crate::io) banner: String,
    pub(in crate::io) last_comment: Option<(u64, String)>,
    pub(in crate::io) marked: Marked,
    /// The first line on which something that may belong to a name was cut off as a remark.
    pub(in crate::io) doubtful_remark: Option<u64>,
    /// The lines of empty cells just before the current row.
    pub(in crate::io) empty_rows: usize,
    pub(in crate::io) row: Row,
    pub(in crate::io) skipped: Skipped,
    /// Each row counts as data, until a reader says otherwise.
    pub(in crate::io) counts: LineCounts,
}

impl<'a> Table<'a> {
    pub(in crate::io) fn new(mut lines: Lines<'a>, control: &mut Control) -> Result<Self> {
        let (mut held, mut banner, mut last_comment) = (Vec::new(), String::new(), None);
        let (mut rows, mut bytes, mut complete) = (0, 0, false);
        let mut counts = LineCounts::default();
        // However long the rows are, three of them are seen.
        while rows < LOOKAHEAD_ROWS && (held.len() < 3 || bytes < LOOKAHEAD_BYTES) && !complete {
            complete = !lines.advance(control)?;
            let text = lines.text();
            // Excel notes the delimiter as `sep=;`.
            let is_hint =
                || text.starts_with("sep=") && text.trim_end_matches([',', ';']).len() < 6;
            if complete {
                continue;
            } else if text.is_empty() || (rows == 0 && is_blank(text)) {
                counts.blank += 1;
            } else if rows == 0 && is_hint() {
                counts.header += 1;
            } else if rows == 0 && is_comment(text) {
                counts.comments += 1;
                if banner.len() + text.len() < 4096 {
                    banner.extend([text, "\n"]);
                }
                last_comment = Some(lines.take());
            } else {
                rows += usize::from(!is_comment(text) && !is_blank(text));
                bytes += text.len() + 32;
                held.push(lines.take());
            }
        }
        let data = held.iter().filter(|(_, text)| !is_comment(text) && !is_blank(text));
        let dialect = dialect_of(&data.map(|(_, text)| without_remark(text)).collect::<Vec<_>>());
        let dialect = match lines.separator {
            None => dialect,
            Some(sign) => Dialect {
                delimiter: (sign != ' ').then_some(sign),
                strict_tabs: true,
                ends_in_semicolons: dialect.ends_in_semicolons && sign == ',',
            },
        };
        lines.put_back(held.into_iter());
        let mut table = Self {
            lines,
            dialect,
            head: Vec::new(),
            complete,
            banner,
            last_comment,
            marked: Marked::Comment,
            doubtful_remark: None,
            empty_rows: 0,
            row: Row::default(),
            skipped: Skipped::default(),
            counts,
        };
        table.split_head()?;
        Ok(table)
    }

    /// Splits the first rows again, after a change of `dialect` or `marked`.
    pub(in crate::io) fn split_head(&mut self) -> Result<()> {
        self.head.clear();
        for (line, text) in self.lines.pending() {
            let mut row = Row::default();
            if split_line(&mut row, line, text, self.dialect, self.marked, &self.skipped)?.is_row()
            {
                self.head.push(row);
            }
        }
        Ok(())
    }

    /// Leaves out the columns at these places, which are in order.
    pub(in crate::io) fn leave_out(
        &mut self,
        columns: Vec<usize>,
        short_header: Option<u64>,
    ) -> Result<()> {
        self.skipped = Skipped { columns, short_header };
        self.split_head()
    }

    /// The fields of the last comment above the rows, which may be their header.
    pub(in crate::io) fn comment_as_row(&self) -> Option<Row> {
        let (line, comment) = self.last_comment.as_ref()?;
        let mut row = Row::of(*line, &comment.trim_start()[1..], self.dialect).ok()?;
        self.skipped.leave_out(&mut row);
        Some(row)
    }

    /// What became of the lines, once all are read.
    pub(in crate::io) fn counts(&self) -> LineCounts {
        let of_other_samples = self.counts.of_other_samples + self.lines.samples.passed_over;
        let counts = LineCounts { of_other_samples, ..self.counts };
        debug_assert_eq!(counts.total(), self.lines.read);
        counts
    }

    pub(in crate::io) fn is_delimited(&self) -> bool {
        self.dialect.delimiter.is_some()
    }

    /// The commonest number of fields among the later rows of the head.
    pub(in crate::io) fn width(&self) -> usize {
        let later = &self.head[self.head.len() / 2..];
        let frequency =
            |width: &usize| (later.iter().filter(|row| row.len() == *width).count(), *width);
        later.iter().map(Row::len).max_by_key(frequency).unwrap_or(0)
    }

    /// Moves to the next row that holds anything, or returns false at the end.
    pub(in crate::io) fn advance(&mut self, control: &mut Control) -> Result<bool> {
        self.empty_rows = 0;
        while self.lines.advance(control)? {
            let (line, text) = (self.lines.number(), self.lines.text());
            let found =
                split_line(&mut self.row, line, text, self.dialect, self.marked, &self.skipped)?;
            match found {
                Found::Comment => self.counts.comments += 1,
                Found::Blank => self.counts.blank += 1,
                Found::EmptyCells => {
                    self.counts.blank += 1;
                    self.empty_rows += 1;
                }
                Found::Row => {}
                Found::RowBeforeDoubtfulRemark => _ = self.doubtful_remark.get_or_insert(line),
            }
            if found.is_row() {
                self.counts.data += 1;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Hands over some of the next rows, if they are `N` plain numbers and nothing else, each with its
    /// line. That is many times faster than [`advance`](Self::advance), which takes all other rows.
    #[inline]
    pub(in crate::io) fn take_plain<const N: usize>(
        &mut self,
        take: impl FnMut([u32; N], u64) -> Result<()>,
    ) -> Result<()> {
        let (before, separators) =
            (self.lines.read, self.dialect.delimiter.map_or(*b" \t", |c| [c as u8; 2]));
        if self.skipped.columns.is_empty() {
            self.lines.take_plain(separators, take)?;
        }
        self.counts.data += self.lines.read - before;
        Ok(())
    }

    /// Passes over rows above the data, as titles.
    pub(in crate::io) fn skip(&mut self, rows: usize, control: &mut Control) -> Result<()> {
        let data = self.counts.data;
        (0..rows).try_for_each(|_| self.advance(control).map(drop))?;
        self.counts.titles += std::mem::replace(&mut self.counts.data, data) - data;
        Ok(())
    }
}

enum Found {
    Blank,
    Comment,
    EmptyCells,
    Row,
    RowBeforeDoubtfulRemark,
}

impl Found {
    fn is_row(&self) -> bool {
        matches!(self, Self::Row | Self::RowBeforeDoubtfulRemark)
    }
}

fn split_line(
    row: &mut Row,
    line: u64,
    text: &str,
    dialect: Dialect,
    marked: Marked,
    skipped: &Skipped,
) -> Result<Found> {
    if is_blank(text) {
        return Ok(if text.contains([',', ';']) { Found::EmptyCells } else { Found::Blank });
    }
    let split =
        |row: &mut Row, text| row.split(line, text, dialect).map(|()| skipped.leave_out(row));
    let is_full = |row: &mut Row, width: usize| {
        split(row, text).is_ok() && (row.len()..=row.cells).contains(&width) && row.len() > 1
    };
    if is_comment(text) {
        let after_mark = &text.trim_start()[1..];
        return match marked {
            Marked::Data(width)
                if !after_mark.starts_with([' ', '\t', '#', '%', '`']) && is_full(row, width) =>
            {
                Ok(Found::Row)
            }
            Marked::Doubtful(width)
                if after_mark.starts_with(char::is_alphabetic) && is_full(row, width) =>
            {
                let sentence = "`{text}` could be a name or a comment; quote a name, or put a space after the mark";
                refuse(line, say("name_or_comment", sentence).text("text", excerpt(row.get(0))))
            }
            _ => Ok(Found::Comment),
        };
    }
    let bare = without_remark(text);
    split(row, bare)?;
    if row.len() == 0 {
        return Ok(Found::Blank);
    }
    // Only a field of text that may hold spaces can go on with a `#`.
    if bare.len() == text.len()
        || dialect.delimiter.is_none()
        || row.quoted(row.len() - 1)
        || is_numeric(row.get(row.len() - 1))
    {
        return Ok(Found::Row);
    }
    if let Marked::Data(width) = marked {
        let remark = text[bare.len()..].trim_start()[1..].trim_start();
        let is_prose = remark.contains(' ') && remark.starts_with(char::is_alphabetic);
        if (row.cells < width || !is_prose) && is_full(row, width) {
            return Ok(Found::Row);
        }
        split(row, bare)?;
    }
    Ok(Found::RowBeforeDoubtfulRemark)
}
