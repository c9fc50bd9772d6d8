//! Cells as comma-separated text, with a row on each line.

use std::fmt::{Display, LowerExp};
use std::io::Write;

use crate::base::error::Result;
use crate::base::memory;
use crate::io::text::decode::{Decoded, Packing};
use crate::io::wording::{on_line, say};

#[derive(Default)]
pub(super) struct Rows {
    text: Vec<u8>,
    ended: u64,
    /// The line of the first cell that had a line break, and how many had one.
    broken: Option<(u64, u64)>,
}

fn is_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\0')
}

/// Whether no reader of tables could take this for a number, a comment or several fields.
fn is_plain_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_alphanumeric() || " _-.()/':".contains(c))
}

impl Rows {
    /// Adds what needs no quotes.
    #[inline]
    pub(super) fn bare(&mut self, text: &str) -> Result<()> {
        memory::reserve(&mut self.text, text.len())?;
        self.text.extend_from_slice(text.as_bytes());
        Ok(())
    }

    pub(super) fn end_cells(&mut self, count: usize) -> Result<()> {
        (0..count).try_for_each(|_| self.bare(","))
    }

    pub(super) fn end_row(&mut self) -> Result<()> {
        self.ended += 1;
        self.bare("\n")
    }

    pub(super) fn whole(&mut self, number: impl itoa::Integer) -> Result<()> {
        self.bare(itoa::Buffer::new().format(number))
    }

    /// The shortest spelling that gives the same number back. A whole one has no point.
    pub(super) fn real(
        &mut self,
        number: impl Into<f64> + Display + LowerExp + Copy,
    ) -> Result<()> {
        let wide: f64 = number.into();
        if wide == f64::from(wide as i32) && wide.abs() < 1e7 {
            return self.whole(wide as i32);
        }
        memory::reserve(&mut self.text, 32)?;
        if (1e-5..1e21).contains(&wide.abs()) {
            Ok(write!(self.text, "{number}")?)
        } else {
            Ok(write!(self.text, "{number:e}")?)
        }
    }

    /// A line break becomes a space, since a row is a line.
    pub(super) fn text(&mut self, text: &str) -> Result<()> {
        if text.is_empty() || is_plain_name(text) {
            return self.bare(text);
        }
        if text.contains(is_break) {
            self.broken.get_or_insert((self.ended + 1, 0)).1 += 1;
        }
        self.bare("\"")?;
        for (index, piece) in text.split("\r\n").enumerate() {
            self.bare(if index > 0 { " " } else { "" })?;
            for c in piece.chars() {
                match c {
                    '"' => self.bare("\"\""),
                    _ if is_break(c) => self.bare(" "),
                    _ => self.bare(c.encode_utf8(&mut [0; 4])),
                }?;
            }
        }
        self.bare("\"")
    }

    pub(super) fn into_decoded(self, mut packing: Packing) -> Decoded<'static> {
        packing.separator = Some(',');
        if let Some((line, count)) = self.broken {
            let sentence =
                "a line break within a cell is read as a space (cells with one: {count})";
            packing.warnings.push(on_line(line, say("line_break", sentence).count("count", count)));
        }
        Decoded::of_utf8(self.text, packing)
    }
}
