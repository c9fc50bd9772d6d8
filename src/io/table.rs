//! Lines to rows of fields: comments, the delimiter and quotes.

use super::lines::Lines;
use super::numbers::{is_missing, is_numeric};
use super::{at_line, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// The shape of a file is judged by this many rows.
const LOOKAHEAD_ROWS: usize = 50;
const LOOKAHEAD_BYTES: usize = 1 << 20;

/// The fields of one line.
#[derive(Default)]
pub(super) struct Row {
    pub(super) line: u64,
    text: String,
    /// Where each field ends, and whether it was quoted.
    fields: Vec<(u32, bool)>,
}

impl Row {
    pub(super) fn len(&self) -> usize {
        self.fields.len()
    }

    /// Empty if the row is shorter.
    pub(super) fn get(&self, index: usize) -> &str {
        let end_of =
            |index: usize| self.fields.get(index).map_or(self.text.len(), |field| field.0 as usize);
        &self.text[index.checked_sub(1).map_or(0, end_of)..end_of(index)]
    }

    pub(super) fn quoted(&self, index: usize) -> bool {
        self.fields.get(index).is_some_and(|field| field.1)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Whether this could be a title or a header: it has a word, and does not open like a number.
    pub(super) fn is_wordy(&self) -> bool {
        let first = self.get(0);
        let opens_like_number =
            first.starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '+');
        let has_word =
            || self.iter().any(|field| !is_numeric(field) && field.contains(char::is_alphabetic));
        self.is_rule() || (!opens_like_number && !is_missing(first) && has_word())
    }

    /// Whether this only underlines a header.
    pub(super) fn is_rule(&self) -> bool {
        self.iter().all(|field| field.len() > 2 && field.chars().all(|c| "-=_*".contains(c)))
    }

    fn split(&mut self, line: u64, text: &str, delimiter: Option<char>) -> Result<()> {
        self.line = line;
        self.text.clear();
        self.fields.clear();
        self.text.try_reserve(text.len()).map_err(|_| memory::exhausted::<u8>(text.len()))?;
        // Tabs protect the spaces in names; among numbers they are just more white space.
        let delimiter = delimiter.filter(|&c| {
            c != '\t'
                || (text.contains('\t') && text.split_whitespace().any(|word| !is_numeric(word)))
        });
        let is_end = |c: char| delimiter.map_or(c.is_whitespace(), |delimiter| c == delimiter);
        let is_padding = |c: char| c.is_whitespace() && Some(c) != delimiter;
        let mut rest = text;
        loop {
            rest = rest.trim_start_matches(is_padding);
            let quoted = rest.starts_with('"');
            if quoted {
                rest = self.unquote(&rest[1..])?;
                if !(rest.is_empty()
                    || rest.starts_with(is_end)
                    || rest.trim_start_matches(is_padding).starts_with(is_end))
                {
                    return at_line(line, format!("{} follows a closing quote", shown(rest)));
                }
                rest = rest.trim_start_matches(|c| delimiter.is_some() && is_padding(c));
            } else {
                // NetworkX ends a line with a dictionary of attributes.
                let whole = delimiter.is_none()
                    && self.len() == 2
                    && rest.starts_with('{')
                    && rest.ends_with('}');
                let field;
                (field, rest) =
                    rest.split_at(rest.find(is_end).filter(|_| !whole).unwrap_or(rest.len()));
                self.text.push_str(field.trim_end());
            }
            memory::push(&mut self.fields, (self.text.len() as u32, quoted))?;
            let mut chars = rest.chars();
            if chars.next().is_none() {
                break;
            }
            rest = chars.as_str();
        }
        // Spreadsheets pad rows with empty cells.
        while self.len() > 0
            && self.get(self.len() - 1).is_empty()
            && (delimiter.is_some() || !self.quoted(self.len() - 1))
        {
            self.fields.pop();
        }
        Ok(())
    }

    /// Copies a quoted field, and returns what follows it.
    fn unquote<'t>(&mut self, mut rest: &'t str) -> Result<&'t str> {
        loop {
            let Some((part, after)) = rest.split_once('"') else {
                return at_line(self.line, "a quote is not closed on this line");
            };
            self.text.push_str(part);
            let Some(after) = after.strip_prefix('"') else { return Ok(after) };
            self.text.push('"');
            rest = after;
        }
    }
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    let first = line.split([',', ';', '\t', ' ']).next().unwrap_or_default();
    (line.starts_with(['#', '%']) && !is_missing(first)) || line.starts_with("```")
}

/// A line without the ` # remark` at its end.
pub(super) fn without_remark(line: &str) -> &str {
    let is_remark = |&at: &usize| {
        let (before, after) = (&line[..at], &line[at + 1..]);
        let spaced = after.starts_with(' ')
            || (!after.is_empty()
                && before.split_whitespace().count() == 1
                && is_numeric(before.trim())
                && after.contains(' '));
        before.ends_with([' ', '\t']) && spaced && before.matches('"').count() % 2 == 0
    };
    line.find('#').filter(is_remark).map_or(line, |at| line[..at].trim_end())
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
        bare.extend(
            if index % 2 == 0 { part } else { "_" }
                .chars()
                .take(4096usize.saturating_sub(bare.len())),
        );
    }
    // In `a b {'x': 1, 'y': 2}` and `1 2 0,5` the comma is within a later field.
    let bare = bare
        .split_once(" {")
        .filter(|_| line.ends_with('}'))
        .map_or(&*bare, |(before, _)| before)
        .trim_start();
    let found = ['\t', ';', ','].into_iter().find(|&c| bare.contains(c))?;
    let numbers_before =
        bare.split(found).next()?.split_whitespace().take(2).filter(|word| is_numeric(word));
    (found == '\t' || numbers_before.count() < 2).then_some(found)
}

pub(super) struct Table<'a> {
    pub(super) lines: Lines<'a>,
    pub(super) delimiter: Option<char>,
    /// The first rows, which have not been consumed, and whether they are all there are.
    pub(super) head: Vec<Row>,
    pub(super) complete: bool,
    /// The comments before the first row.
    pub(super) banner: String,
    /// Once set, a comment with this many fields that reads like a row of names is an error.
    pub(super) named_width: Option<usize>,
    pub(super) row: Row,
}

impl<'a> Table<'a> {
    pub(super) fn new(mut lines: Lines<'a>, control: &mut Control) -> Result<Self> {
        let (mut held, mut banner) = (Vec::new(), String::new());
        let (mut rows, mut bytes, mut complete) = (0, 0, false);
        while rows < LOOKAHEAD_ROWS && (rows < 2 || bytes < LOOKAHEAD_BYTES) && !complete {
            control.tick(lines.number() as usize)?;
            complete = !lines.advance()?;
            let text = lines.text();
            if complete || is_blank(text) {
                continue;
            }
            let comment = is_comment(text);
            if comment && rows == 0 && banner.len() + text.len() < 4096 {
                banner.extend([text, "\n"]);
            }
            if !comment || (rows > 0 && bytes < LOOKAHEAD_BYTES) {
                (rows, bytes) = (rows + usize::from(!comment), bytes + text.len());
                held.push(lines.take());
            }
        }
        let data = || {
            held.iter()
                .filter(|(_, text)| !is_comment(text))
                .map(|(line, text)| (*line, without_remark(text)))
        };
        // Titles come first, so the later rows decide.
        let votes: Vec<_> = data().skip(rows / 2).map(|(_, text)| delimiter_of(text)).collect();
        let delimiter = votes
            .iter()
            .copied()
            .max_by_key(|vote| {
                (votes.iter().filter(|other| *other == vote).count(), vote.is_some())
            })
            .flatten();
        let mut head = Vec::new();
        for (line, text) in data() {
            let mut row = Row::default();
            row.split(line, text, delimiter)?;
            head.extend((row.len() > 0).then_some(row));
        }
        lines.put_back(held.into_iter());
        Ok(Self {
            lines,
            delimiter,
            head,
            complete,
            banner,
            named_width: None,
            row: Row::default(),
        })
    }

    /// The commonest number of fields among the later rows of the head.
    pub(super) fn width(&self) -> usize {
        let later = &self.head[self.head.len() / 2..];
        let frequency =
            |width: &usize| (later.iter().filter(|row| row.len() == *width).count(), *width);
        later.iter().map(Row::len).max_by_key(frequency).unwrap_or(0)
    }

    /// Moves to the next row that holds anything, or returns false at the end.
    pub(super) fn advance(&mut self, control: &mut Control) -> Result<bool> {
        while self.lines.advance()? {
            let (line, text) = (self.lines.number(), self.lines.text());
            control.tick(line as usize)?;
            if is_blank(text) {
                continue;
            }
            if !is_comment(text) {
                self.row.split(line, without_remark(text), self.delimiter)?;
                if self.row.len() > 0 {
                    return Ok(true);
                }
            } else if self.named_width.is_some()
                && text.trim_start()[1..].starts_with(char::is_alphabetic)
                && self.row.split(line, text, self.delimiter).is_ok()
                && self.named_width == Some(self.row.len())
            {
                return at_line(
                    line,
                    format!(
                        "{} could be a name or a comment; quote a name, or put a space after the mark",
                        shown(self.row.get(0))
                    ),
                );
            }
        }
        Ok(false)
    }

    pub(super) fn skip(&mut self, rows: usize, control: &mut Control) -> Result<()> {
        (0..rows).try_for_each(|_| self.advance(control).map(drop))
    }
}
