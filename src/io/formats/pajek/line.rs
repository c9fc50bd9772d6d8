//! The words of a line of a Pajek file, and the parameters among them.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::io::text::entities::unescaped;
use crate::io::text::numbers::is_numeric;

/// The parameters of edges that go by a longer name elsewhere.
pub(super) const SHORT_KEYS: [(&str, &str); 2] = [("l", "label"), ("c", "color")];
pub(super) const AXES: [&str; 3] = ["x", "y", "z"];
/// The first is the default.
pub(super) const SHAPES: [&str; 9] =
    ["ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"];

pub(super) fn is_comment(text: &str) -> bool {
    text.is_empty() || text.starts_with(['%', '#']) || text.starts_with("/*")
}

/// What is left of a line. A quoted word ends at a quote before a space, as NetworkX escapes none.
#[derive(Clone, Copy)]
pub(super) struct Words<'t>(pub(super) &'t str);

impl<'t> Iterator for Words<'t> {
    type Item = &'t str;

    fn next(&mut self) -> Option<&'t str> {
        let rest = self.rest();
        let word;
        (word, self.0) = match rest.strip_prefix('"') {
            Some(inner) => {
                let closes = |&(at, _): &(usize, _)| {
                    inner[at + 1..].chars().next().is_none_or(char::is_whitespace)
                };
                inner
                    .match_indices('"')
                    .find(closes)
                    .map_or((inner, ""), |(at, _)| (&inner[..at], &inner[at + 1..]))
            }
            None if rest.is_empty() => return None,
            None => rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len())),
        };
        Some(word)
    }
}

impl<'t> Words<'t> {
    pub(super) fn rest(&self) -> &'t str {
        self.0.trim_start()
    }

    pub(super) fn next_if(&mut self, is_wanted: impl FnOnce(&str) -> bool) -> Option<&'t str> {
        let mut after = *self;
        after.next().filter(|word| is_wanted(word)).inspect(|_| *self = after)
    }

    pub(super) fn next_number(&mut self) -> Option<&'t str> {
        self.next_if(is_numeric)
    }

    /// The rest as one name, in quotes or not.
    pub(super) fn name(mut self) -> Cow<'t, str> {
        let is_quoted = self.rest().starts_with('"');
        unescaped(if is_quoted { self.next().unwrap_or_default() } else { self.rest() })
    }

    /// Gives each `key value`, and a span of time such as `[2-5]`, to `keep`. Returns what is neither.
    pub(super) fn parameters(
        mut self,
        mut keep: impl FnMut(&str, &str) -> Result<()>,
    ) -> Result<&'t str> {
        loop {
            let rest = self.rest();
            if let Some((span, after)) = rest.strip_prefix('[').and_then(|it| it.split_once(']')) {
                keep("time", span)?;
                self.0 = after;
            } else if let Some(key) = self.next_if(|key| key.starts_with(char::is_alphabetic))
                && let Some(value) = self.next()
            {
                keep(key, &unescaped(value))?;
            } else {
                return Ok(if is_comment(rest) { "" } else { rest });
            }
        }
    }
}
