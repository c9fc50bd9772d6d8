//! The text of GML, as pairs of a key and a value.

use std::borrow::Cow;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::io::text::entities::unescaped;
use crate::io::text::lines::Lines;
use crate::io::wording::{at_line, past_limit, shown};

const MAX_DEPTH: usize = 64;
const MAX_STRING_BYTES: usize = 16 << 20;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Open,
    Close,
    Word,
    String,
    End,
}

/// The pairs of a key and a value, one after another.
pub(super) struct Pairs<'l, 'a, 'c, 'o> {
    lines: &'l mut Lines<'a>,
    control: &'c mut Control<'o>,
    /// How much of the current line has been read.
    done: usize,
    steps: usize,
    depth: usize,
    pub(super) key: String,
    pub(super) value: String,
    /// Whether the value is a list, which has then been entered.
    pub(super) is_list: bool,
    pub(super) is_string: bool,
}

impl<'l, 'a, 'c, 'o> Pairs<'l, 'a, 'c, 'o> {
    pub(super) fn new(lines: &'l mut Lines<'a>, control: &'c mut Control<'o>) -> Self {
        let (done, steps, depth, key, value, is_list, is_string) = Default::default();
        Self { lines, control, done, steps, depth, key, value, is_list, is_string }
    }

    pub(super) fn line(&self) -> u64 {
        self.lines.number().max(1)
    }

    fn next_line(&mut self) -> Result<bool> {
        let is_there = self.lines.advance(self.control)?;
        self.done = if is_there { 0 } else { self.lines.text().len() };
        Ok(is_there)
    }

    /// The text of the token is left in `value`.
    fn token(&mut self) -> Result<Token> {
        self.steps += 1;
        self.control.tick(self.steps)?;
        self.value.clear();
        loop {
            let text = self.lines.text();
            let rest = text[self.done..].trim_start();
            self.done = text.len() - rest.len() + 1;
            match rest.bytes().next() {
                Some(b'[') => return Ok(Token::Open),
                Some(b']') => return Ok(Token::Close),
                Some(b'"') => return self.string(),
                None | Some(b'#') if self.next_line()? => {}
                None | Some(b'#') => return Ok(Token::End),
                Some(_) => {
                    let rest = &self.lines.text()[self.done - 1..];
                    let end =
                        rest.find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"'));
                    self.value.push_str(&rest[..end.unwrap_or(rest.len())]);
                    self.done += self.value.len() - 1;
                    return Ok(Token::Word);
                }
            }
        }
    }

    fn string(&mut self) -> Result<Token> {
        let line = self.line();
        loop {
            let rest = &self.lines.text()[self.done..];
            let end = rest.find('"');
            self.value.push_str(&rest[..end.unwrap_or(rest.len())]);
            if self.value.len() > MAX_STRING_BYTES {
                return Err(past_limit(line, "a string is longer than the limit of 16 MiB"));
            }
            if let Some(end) = end {
                self.done += end + 1;
                if let Cow::Owned(plain) = unescaped(&self.value) {
                    self.value = plain;
                }
                return Ok(Token::String);
            }
            self.value.push('\n');
            if !self.next_line()? {
                return at_line(line, "a quote is never closed");
            }
        }
    }

    /// Moves to the next pair of the current list or, if there is none, leaves it and returns false.
    pub(super) fn advance(&mut self) -> Result<bool> {
        match self.token()? {
            Token::Word if self.value.starts_with(|c: char| c.is_alphabetic() || c == '_') => {}
            Token::Close if self.depth > 0 => {
                self.depth -= 1;
                return Ok(false);
            }
            Token::End if self.depth == 0 => return Ok(false),
            Token::End => {
                return at_line(
                    self.line(),
                    "a list is never closed; the file may have been cut short",
                );
            }
            Token::Open | Token::Close => {
                return at_line(self.line(), "expected a key, found a bracket");
            }
            _ => {
                return at_line(
                    self.line(),
                    format!("expected a key, found {}", shown(&self.value)),
                );
            }
        }
        std::mem::swap(&mut self.key, &mut self.value);
        let token = self.token()?;
        (self.is_list, self.is_string) = (token == Token::Open, token == Token::String);
        self.depth += usize::from(self.is_list);
        match token {
            Token::Close | Token::End => {
                at_line(self.line(), format!("the key {} has no value", shown(&self.key)))
            }
            _ if self.depth > MAX_DEPTH => {
                Err(past_limit(self.line(), "lists are nested deeper than the limit of 64"))
            }
            _ => Ok(true),
        }
    }

    /// Passes over the value, if it is a list.
    pub(super) fn skip(&mut self) -> Result<()> {
        let depth = self.depth;
        if self.is_list {
            while self.depth >= depth {
                self.advance()?;
            }
        }
        Ok(())
    }
}
