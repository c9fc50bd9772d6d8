//! A line to its fields: delimiters and quotes.

use super::numbers::is_numeric;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::is_missing;
use crate::io::wording::{at_line, shown};

/// What separates the fields of a file.
#[derive(Clone, Copy, Default)]
pub(in crate::io) struct Dialect {
    /// None means white space.
    pub(in crate::io) delimiter: Option<char>,
    /// Whether a tab ends a field even among numbers, where it is otherwise just white space.
    pub(in crate::io) strict_tabs: bool,
    /// Whether semicolons pad the end of each line.
    pub(super) ends_in_semicolons: bool,
}

#[derive(Clone, Copy)]
struct Field {
    start: u32,
    end: u32,
    quoted: bool,
}

pub(super) fn is_underline(field: &str) -> bool {
    field.len() > 2 && field.chars().all(|c| "-=_*".contains(c))
}

/// The fields of one line.
#[derive(Clone, Default)]
pub(in crate::io) struct Row {
    pub(in crate::io) line: u64,
    /// The number of fields, with the empty ones at the end that `len` leaves out.
    pub(in crate::io) cells: usize,
    text: String,
    fields: Vec<Field>,
}

impl Row {
    pub(in crate::io) fn of(line: u64, text: &str, dialect: Dialect) -> Result<Self> {
        let mut row = Self::default();
        row.split(line, text, dialect)?;
        Ok(row)
    }

    /// A row that was never a line of text. Each cell is quoted or not, and cut if it is very long.
    pub(in crate::io) fn of_cells<'a>(
        cells: impl Iterator<Item = (&'a str, bool)>,
    ) -> Result<Self> {
        let mut row = Self::default();
        for (cell, quoted) in cells {
            let (start, kept) = (
                row.text.len() as u32,
                cell.char_indices().nth(200).map_or(cell, |(end, _)| &cell[..end]),
            );
            row.text.try_reserve(kept.len()).map_err(|_| memory::exhausted::<u8>(kept.len()))?;
            row.text.push_str(kept);
            memory::push(&mut row.fields, Field { start, end: row.text.len() as u32, quoted })?;
        }
        Ok(Self { cells: row.len(), ..row })
    }

    /// Keeps the fields at the places that `is_kept`.
    pub(super) fn retain(&mut self, is_kept: impl Fn(usize) -> bool) {
        let mut places = 0..;
        self.fields.retain(|_| places.next().is_some_and(&is_kept));
        self.cells = (0..self.cells).filter(|&place| is_kept(place)).count();
        self.drop_empty_end(false);
    }

    pub(in crate::io) fn len(&self) -> usize {
        self.fields.len()
    }

    /// Empty if the row is shorter.
    #[inline]
    pub(in crate::io) fn get(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", |at| &self.text[at.start as usize..at.end as usize])
    }

    pub(in crate::io) fn quoted(&self, index: usize) -> bool {
        self.fields.get(index).is_some_and(|field| field.quoted)
    }

    pub(in crate::io) fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Whether this could be a title or a header: it has a word, and does not open like a number.
    pub(in crate::io) fn is_wordy(&self) -> bool {
        let first = self.get(0);
        let opens_like_number =
            first.starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '+');
        let has_word =
            || self.iter().any(|field| !is_numeric(field) && field.contains(char::is_alphabetic));
        self.is_rule() || (!opens_like_number && !is_missing(first) && has_word())
    }

    /// Whether this only underlines a header.
    pub(in crate::io) fn is_rule(&self) -> bool {
        self.iter().all(is_underline) && !self.fields.iter().any(|field| field.quoted)
    }

    pub(super) fn split(&mut self, line: u64, text: &str, dialect: Dialect) -> Result<()> {
        let text = if dialect.ends_in_semicolons { text.trim_end_matches(';') } else { text };
        self.line = line;
        self.text.clear();
        self.fields.clear();
        self.text.try_reserve(text.len()).map_err(|_| memory::exhausted::<u8>(text.len()))?;
        if self.split_plain(text, dialect.delimiter.map_or(b' ', |c| c as u8))? {
            self.cells = self.len();
            return Ok(());
        }
        self.fields.clear();
        // Tabs protect the spaces in names.
        let has_name = || text.split_whitespace().any(|word| !is_numeric(word));
        let delimiter = dialect
            .delimiter
            .filter(|&c| c != '\t' || dialect.strict_tabs || (text.contains('\t') && has_name()));
        self.split_any(text, delimiter)?;
        self.cells = self.len();
        // Spreadsheets pad rows with empty cells.
        self.drop_empty_end(delimiter.is_some_and(|c| c != '\t'));
        Ok(())
    }

    fn drop_empty_end(&mut self, even_quoted: bool) {
        while self.fields.last().is_some_and(|at| at.start == at.end && (even_quoted || !at.quoted))
        {
            self.fields.pop();
        }
    }

    /// The quick way, for a line of bare fields that are neither empty nor padded.
    fn split_plain(&mut self, text: &str, delimiter: u8) -> Result<bool> {
        let (bytes, mut start) = (text.as_bytes(), 0);
        // White space within a field matters only where it may separate fields.
        let lowest = if delimiter <= b' ' { b'!' } else { 0 };
        for at in 0..=bytes.len() {
            let byte = bytes.get(at).copied().unwrap_or(delimiter);
            if byte == delimiter {
                if at == start
                    || !bytes[start].is_ascii_graphic()
                    || !bytes[at - 1].is_ascii_graphic()
                {
                    return Ok(false);
                }
                let field = Field { start: start as u32, end: at as u32, quoted: false };
                memory::push(&mut self.fields, field)?;
                start = at + 1;
            } else if byte == b'"'
                || byte == b'{'
                || (lowest > 0 && !(lowest..0x7F).contains(&byte))
            {
                return Ok(false);
            }
        }
        self.text.push_str(text);
        Ok(true)
    }

    fn split_any(&mut self, mut rest: &str, delimiter: Option<char>) -> Result<()> {
        let is_end = |c: char| delimiter.map_or(c.is_whitespace(), |delimiter| c == delimiter);
        let is_padding = |c: char| c.is_whitespace() && Some(c) != delimiter;
        loop {
            rest = rest.trim_start_matches(is_padding);
            let (start, quoted) = (self.text.len() as u32, rest.starts_with('"'));
            if quoted {
                rest = self.unquote(&rest[1..])?;
                if delimiter.is_some() {
                    rest = rest.trim_start_matches(is_padding);
                }
                if !(rest.is_empty() || rest.starts_with(is_end)) {
                    return at_line(self.line, format!("{} follows a closing quote", shown(rest)));
                }
            } else {
                // NetworkX ends a line with a dictionary of attributes.
                let whole = self.len() == 2
                    && rest.ends_with('}')
                    && rest.starts_with('{')
                    && (delimiter.is_none() || rest.starts_with("{'"));
                let field;
                (field, rest) =
                    rest.split_at(rest.find(is_end).filter(|_| !whole).unwrap_or(rest.len()));
                self.text.push_str(field.trim_end());
            }
            memory::push(&mut self.fields, Field { start, end: self.text.len() as u32, quoted })?;
            let mut chars = rest.chars();
            if chars.next().is_none() {
                return Ok(());
            }
            rest = chars.as_str();
        }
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
