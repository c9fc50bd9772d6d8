//! Text to lines, with any line ending.

use std::collections::VecDeque;
use std::io::{BufRead, ErrorKind};

use super::decode::{Decoded, ReadProgress};
use super::plain_numbers::leading_row;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::io::wording::at_line;

/// An endless line is refused once it is this long.
const MAX_LINE_BYTES: usize = 64 << 20;

/// The parts of a file that each follow a line `# sample I`.
#[derive(Default)]
pub(in crate::io) struct Samples {
    /// If set, the lines of the others are passed over.
    pub(in crate::io) wanted: Option<u64>,
    /// How many have begun, or how many of them were the wanted one.
    pub(in crate::io) count: u64,
    current: Option<u64>,
    /// The lines of the others.
    pub(super) passed_over: u64,
}

impl Samples {
    /// Whether a line belongs to the input.
    fn admit(&mut self, line: &str) -> bool {
        let index = line.strip_prefix("# sample ").and_then(|rest| {
            rest.split_once(" log_weight ").map_or(rest, |(index, _)| index).parse().ok()
        });
        if index.is_some() {
            self.current = index;
            self.count += u64::from(self.wanted.is_none() || self.wanted == index);
        }
        self.passed_over += u64::from(!self.is_open());
        self.is_open()
    }

    fn is_open(&self) -> bool {
        self.wanted.is_none() || self.current.is_none() || self.current == self.wanted
    }
}

fn unreadable<T>(line: u64, error: &std::io::Error) -> Result<T> {
    at_line(line, format!("cannot be read: {error}"))
}

/// The lines of a text file, trimmed at their ends. Bytes that are not valid text become U+FFFD.
pub(in crate::io) struct Lines<'a> {
    source: Box<dyn BufRead + 'a>,
    progress: ReadProgress,
    after_return: bool,
    pub(super) read: u64,
    bytes: Vec<u8>,
    put_back: VecDeque<(u64, String)>,
    number: u64,
    text: String,
    pub(in crate::io) samples: Samples,
    /// What separates the fields, if that is known; a space stands for any white space.
    pub(super) separator: Option<char>,
    pub(in crate::io) is_array: bool,
}

impl<'a> Lines<'a> {
    pub(in crate::io) fn new(Decoded { stream, progress, packing, .. }: Decoded<'a>) -> Self {
        Self {
            source: stream,
            progress,
            after_return: false,
            read: 0,
            bytes: Vec::new(),
            put_back: VecDeque::new(),
            number: 0,
            text: String::new(),
            samples: Samples::default(),
            separator: packing.separator,
            is_array: packing.is_array,
        }
    }

    /// The current line.
    pub(in crate::io) fn text(&self) -> &str {
        &self.text
    }

    /// Its number, counted from 1.
    pub(in crate::io) fn number(&self) -> u64 {
        self.number
    }

    /// Moves to the next line, or returns false at the end.
    pub(in crate::io) fn advance(&mut self, control: &mut Control) -> Result<bool> {
        if let Some(line) = self.put_back.pop_front() {
            (self.number, self.text) = line;
            return Ok(true);
        }
        while self.fill()? {
            self.progress.tick(control)?;
            self.read += 1;
            self.number = self.read;
            self.decode()?;
            if self.samples.admit(&self.text) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Hands over those of the next lines that are `N` plain numbers between `separators`, each with
    /// its own number. It may stop before any line, and leaves the current one out of date.
    #[inline]
    pub(super) fn take_plain<const N: usize>(
        &mut self,
        separators: [u8; 2],
        mut take: impl FnMut([u32; N], u64) -> Result<()>,
    ) -> Result<()> {
        if !self.put_back.is_empty() || !self.samples.is_open() {
            return Ok(());
        }
        let available = match self.source.fill_buf() {
            Ok(available) => available,
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(()),
            Err(error) => return unreadable(self.read + 1, &error),
        };
        let mut used = usize::from(self.after_return && available.starts_with(b"\n"));
        while let Some((numbers, length)) = leading_row(&available[used..], separators) {
            (used, self.read) = (used + length, self.read + 1);
            take(numbers, self.read)?;
        }
        self.after_return &= used == 0;
        self.source.consume(used);
        Ok(())
    }

    /// Takes the current line, so that it can be [put back](Self::put_back).
    pub(in crate::io) fn take(&mut self) -> (u64, String) {
        (self.number, std::mem::take(&mut self.text))
    }

    /// Makes these the next lines.
    pub(in crate::io) fn put_back(
        &mut self,
        lines: impl DoubleEndedIterator<Item = (u64, String)>,
    ) {
        lines.rev().for_each(|line| self.put_back.push_front(line));
    }

    /// The lines that were put back.
    pub(in crate::io) fn pending(&self) -> impl Iterator<Item = (u64, &str)> {
        self.put_back.iter().map(|(number, text)| (*number, text.as_str()))
    }

    fn decode(&mut self) -> Result<()> {
        self.text.clear();
        // Checking a whole line is several times faster than going through its chunks.
        if let Ok(text) = str::from_utf8(&self.bytes) {
            self.text.try_reserve(text.len()).map_err(|_| memory::exhausted::<u8>(text.len()))?;
            self.text.push_str(text);
        } else {
            let room = 3 * self.bytes.len();
            self.text.try_reserve(room).map_err(|_| memory::exhausted::<u8>(room))?;
            for chunk in self.bytes.utf8_chunks() {
                self.text.push_str(chunk.valid());
                self.text.extend((!chunk.invalid().is_empty()).then_some('\u{FFFD}'));
            }
        }
        // Files joined end to end have byte-order marks inside; old ones end with Ctrl-Z.
        let is_padding = |c: char| c.is_whitespace() || c == '\x1A';
        self.text.truncate(self.text.trim_end_matches(is_padding).len());
        if self.text.starts_with('\u{FEFF}') {
            self.text.drain(..self.text.len() - self.text.trim_start_matches('\u{FEFF}').len());
        }
        Ok(())
    }

    fn fill(&mut self) -> Result<bool> {
        self.bytes.clear();
        loop {
            let available = match self.source.fill_buf() {
                Ok([]) => return Ok(!self.bytes.is_empty()),
                Ok(available) => available,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return unreadable(self.read + 1, &error),
            };
            if std::mem::take(&mut self.after_return) && available[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr3(b'\n', b'\r', 0, available);
            let (part, stop) =
                (&available[..end.unwrap_or(available.len())], end.map(|at| available[at]));
            if stop == Some(0) {
                return at_line(self.read + 1, "holds a NUL byte, so this is not a text file");
            }
            if self.bytes.len() + part.len() > MAX_LINE_BYTES {
                return at_line(self.read + 1, "is longer than the limit of 64 MiB");
            }
            memory::reserve(&mut self.bytes, part.len())?;
            self.bytes.extend_from_slice(part);
            let used = part.len() + usize::from(stop.is_some());
            self.source.consume(used);
            if stop.is_some() {
                self.after_return = stop == Some(b'\r');
                return Ok(true);
            }
        }
    }
}
