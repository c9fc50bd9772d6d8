//! Buffered text on its way out, and the quoting of fields.

use std::borrow::Cow;
use std::io::Write;

use super::numbers::is_numeric;
use super::row::is_underline;
use crate::base::error::Result;
use crate::io::labels::{looks_like_formula, unguarded};

pub(in crate::io) struct Sink<'w> {
    pending: Vec<u8>,
    target: &'w mut dyn Write,
}

/// The digits of a number, and how many they are, if at most eight. They are split off side by side
/// in one word, to be copied at a fixed length.
#[inline(always)]
fn short_decimal(number: u32) -> Option<([u8; 8], usize)> {
    if number >= 100_000_000 {
        return None;
    }
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = tens | (twos - 10 * tens) << 8;
    let zeros = (digits.trailing_zeros() / 8).min(7);
    Some((((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes(), 8 - zeros as usize))
}

impl<'w> Sink<'w> {
    pub(in crate::io) fn new(target: &'w mut dyn Write) -> Self {
        Self { pending: Vec::new(), target }
    }

    #[inline]
    pub(in crate::io) fn put(&mut self, text: &str) -> &mut Self {
        self.pending.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    pub(in crate::io) fn number(&mut self, number: u32) -> &mut Self {
        let Some((digits, length)) = short_decimal(number) else {
            return self.put(itoa::Buffer::new().format(number));
        };
        self.pending.extend_from_slice(&digits);
        self.pending.truncate(self.pending.len() - 8 + length);
        self
    }

    /// Puts lines of two numbers, which are most of what is ever written.
    pub(in crate::io) fn number_pairs(
        &mut self,
        pairs: &[[u32; 2]],
        separator: Separator,
    ) -> Result<()> {
        const LINES: usize = 256;
        let (mut text, ends) = ([0; 22 * LINES], [separator.text().as_bytes()[0], b'\n']);
        for pairs in pairs.chunks(LINES) {
            let mut used = 0;
            for pair in pairs {
                for (&number, end) in pair.iter().zip(ends) {
                    if let Some((digits, length)) = short_decimal(number) {
                        text[used..used + 8].copy_from_slice(&digits);
                        used += length;
                    } else {
                        used += (&mut text[used..])
                            .write(itoa::Buffer::new().format(number).as_bytes())?;
                    }
                    text[used] = end;
                    used += 1;
                }
            }
            self.pending.extend_from_slice(&text[..used]);
            self.drain_if_full()?;
        }
        Ok(())
    }

    /// Puts the text with each character that `escape` knows replaced. It is given the rest of the
    /// text from that character on.
    pub(in crate::io) fn escaped(
        &mut self,
        text: &str,
        escape: impl Fn(char, &str) -> Option<Cow<'static, str>>,
    ) -> &mut Self {
        let mut done = 0;
        for (at, character) in text.char_indices() {
            if let Some(replacement) = escape(character, &text[at..]) {
                self.put(&text[done..at]).put(&replacement);
                done = at + character.len_utf8();
            }
        }
        self.put(&text[done..])
    }

    #[inline]
    pub(in crate::io) fn drain_if_full(&mut self) -> Result<()> {
        if self.pending.len() >= 1 << 16 { self.drain() } else { Ok(()) }
    }

    #[inline]
    pub(in crate::io) fn end_line(&mut self) -> Result<()> {
        self.put("\n").drain_if_full()
    }

    pub(in crate::io) fn drain(&mut self) -> Result<()> {
        self.target.write_all(&self.pending)?;
        self.pending.clear();
        Ok(())
    }
}

/// What stands between the fields of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) enum Separator {
    Space,
    Tab,
    Comma,
    Semicolon,
    Bar,
}

impl Separator {
    pub(in crate::io) fn of(delimiter: Option<char>) -> Self {
        match delimiter {
            Some('\t') => Self::Tab,
            Some(',') => Self::Comma,
            Some(';') => Self::Semicolon,
            Some('|') => Self::Bar,
            _ => Self::Space,
        }
    }

    #[inline]
    pub(in crate::io) fn text(self) -> &'static str {
        match self {
            Self::Space => " ",
            Self::Tab => "\t",
            Self::Comma => ",",
            Self::Semicolon => ";",
            Self::Bar => "|",
        }
    }

    /// Whether a text would need quotes between spaces, where tabs may spare them.
    pub(in crate::io) fn tabs_would_help(text: &str) -> bool {
        text.contains(|c: char| matches!(c, ',' | ';' | '(') || c.is_whitespace())
    }

    /// A field that our readers, and CSV readers, take back whole.
    #[inline]
    pub(in crate::io) fn field(self, text: &str) -> Cow<'_, str> {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'.';
        if !text.is_empty() && text.bytes().all(is_plain) && !text.starts_with("___") {
            text.into()
        } else {
            self.special(text)
        }
    }

    fn special(self, text: &str) -> Cow<'_, str> {
        let is_csv = matches!(self, Self::Comma | Self::Semicolon);
        let guard =
            if (is_csv && looks_like_formula(text)) || unguarded(text) != text { "'" } else { "" };
        let would_split = if self == Self::Tab {
            text.trim() != text
                || text.contains(" #")
                || (text.starts_with('(') && !text.contains(')'))
                || (text.contains(char::is_whitespace) && text.split_whitespace().all(is_numeric))
                || text.contains([',', ';']) && text.split([',', ';', ' ']).all(str::is_empty)
        } else {
            Self::tabs_would_help(text) || text == "|" || (self == Self::Bar && text.contains('|'))
        };
        if would_split
            || text.contains(['"', '{', '\t'])
            || text.starts_with(['#', '%', '`', '\u{FEFF}'])
            || text.starts_with("sep=")
            || (text.is_empty() && !is_csv)
            || (is_csv && guard.is_empty() && is_underline(text))
        {
            format!("\"{guard}{}\"", text.replace('"', "\"\"")).into()
        } else if guard.is_empty() {
            text.into()
        } else {
            format!("{guard}{text}").into()
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_written_in_decimal() {
        let powers = (0..10).flat_map(|exponent| [10u32.pow(exponent) - 1, 10u32.pow(exponent)]);
        let mut target = Vec::new();
        let mut out = super::Sink::new(&mut target);
        for number in
            (0..10_000).flat_map(|four| [four, four * 10_001]).chain(powers).chain([u32::MAX])
        {
            out.pending.clear();
            assert_eq!(out.number(number).pending, number.to_string().as_bytes());
            out.pending.clear();
            out.number_pairs(&[[number, !number]; 3], super::Separator::Comma).unwrap();
            assert_eq!(out.pending, format!("{number},{}\n", !number).repeat(3).as_bytes());
        }
    }
}
