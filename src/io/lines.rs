//! Bytes to lines: compression, encoding and line endings are settled here and nowhere else.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Cursor, ErrorKind, Read};

use super::at_line;
use crate::base::error::Result;
use crate::base::memory;

/// An endless line is refused once it is this long.
const MAX_LINE_BYTES: usize = 64 << 20;

/// The lines of a text file, trimmed at their ends. Bytes that are not valid text become U+FFFD.
pub(super) struct Lines<'a> {
    source: Box<dyn BufRead + 'a>,
    after_return: bool,
    read: u64,
    bytes: Vec<u8>,
    put_back: VecDeque<(u64, String)>,
    number: u64,
    text: String,
}

/// The first bytes of a stream, and the stream as it was.
fn peek<'a>(mut source: Box<dyn Read + 'a>) -> Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut head = Vec::new();
    source.by_ref().take(4).read_to_end(&mut head)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(source))))
}

impl<'a> Lines<'a> {
    /// Looks at the first bytes to tell gzip and UTF-16.
    pub(super) fn new(source: impl Read + 'a) -> Result<Self> {
        let (mut head, mut source) = peek(Box::new(source))?;
        if head.starts_with(&[0x1F, 0x8B]) {
            (head, source) = peek(Box::new(flate2::read::MultiGzDecoder::new(source)))?;
        }
        let encoding = match head[..] {
            [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
                return at_line(1, "this is UTF-32; save it as UTF-8");
            }
            [b'P', b'K', 3, 4] => {
                return at_line(
                    1,
                    "this is a zip archive or a spreadsheet; unpack it, or save it as CSV",
                );
            }
            [1..=255, 0, 1..=255, 0] => Some(encoding_rs::UTF_16LE),
            [0, 1..=255, 0, 1..=255] => Some(encoding_rs::UTF_16BE),
            _ => None,
        };
        let mut decoder = encoding_rs_io::DecodeReaderBytesBuilder::new();
        let decoded = decoder.encoding(encoding).utf8_passthru(true).strip_bom(true).build(source);
        Ok(Self {
            source: Box::new(BufReader::with_capacity(1 << 16, decoded)),
            after_return: false,
            read: 0,
            bytes: Vec::new(),
            put_back: VecDeque::new(),
            number: 0,
            text: String::new(),
        })
    }

    /// The current line.
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// Its number, counted from 1.
    pub(super) fn number(&self) -> u64 {
        self.number
    }

    /// Moves to the next line, or returns false at the end.
    pub(super) fn advance(&mut self) -> Result<bool> {
        if let Some(line) = self.put_back.pop_front() {
            (self.number, self.text) = line;
            return Ok(true);
        }
        if !self.fill()? {
            return Ok(false);
        }
        self.read += 1;
        self.number = self.read;
        self.text.clear();
        for chunk in self.bytes.utf8_chunks() {
            let room = chunk.valid().len() + 3;
            self.text.try_reserve(room).map_err(|_| memory::exhausted::<u8>(room))?;
            self.text.push_str(chunk.valid());
            self.text.extend((!chunk.invalid().is_empty()).then_some('\u{FFFD}'));
        }
        // Files joined end to end have byte-order marks inside; old ones end with Ctrl-Z.
        self.text
            .truncate(self.text.trim_end_matches(|c: char| c.is_whitespace() || c == '\x1A').len());
        self.text.drain(..self.text.len() - self.text.trim_start_matches('\u{FEFF}').len());
        Ok(true)
    }

    /// Takes the current line, so that it can be [put back](Self::put_back).
    pub(super) fn take(&mut self) -> (u64, String) {
        (self.number, std::mem::take(&mut self.text))
    }

    /// Makes these the next lines.
    pub(super) fn put_back(&mut self, lines: impl DoubleEndedIterator<Item = (u64, String)>) {
        lines.rev().for_each(|line| self.put_back.push_front(line));
    }

    fn fill(&mut self) -> Result<bool> {
        self.bytes.clear();
        loop {
            let available = match self.source.fill_buf() {
                Ok([]) => return Ok(!self.bytes.is_empty()),
                Ok(available) => available,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return at_line(self.read + 1, format!("cannot be read: {error}")),
            };
            if std::mem::take(&mut self.after_return) && available[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = available.iter().position(|byte| matches!(byte, b'\n' | b'\r' | 0));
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
