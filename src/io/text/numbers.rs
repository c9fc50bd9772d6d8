//! Numbers, in the spellings that tools use for them.

use crate::base::error::Result;
use crate::graph::is_missing;
use crate::io::wording::{at_line, shown};

/// The value of `3`, `+3`, `3.0`, `3,0`, `3e+00` or R's `3L`.
pub(in crate::io) fn value(text: &str) -> Option<f64> {
    if text.len() > 400 || !text.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c)) {
        return None;
    }
    let text = text.strip_suffix('L').unwrap_or(text);
    text.parse().or_else(|_| text.replacen(',', ".", 1).parse()).ok()
}

/// Whether a field is a number, or stands where one is missing.
pub(in crate::io) fn is_numeric(text: &str) -> bool {
    text.parse::<u32>().is_ok() && text.len() < 400 || value(text).is_some() || is_missing(text)
}

/// Whether a field is the number 0. This is quicker than taking its value.
pub(in crate::io) fn is_zero(text: &str) -> bool {
    let mantissa = text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
    mantissa.into_iter().all(|byte| !matches!(byte, b'1'..=b'9')) && value(text) == Some(0.0)
}

/// Reads the whole numbers of one file.
#[derive(Default)]
pub(in crate::io) struct WholeNumbers {
    seen_plain: bool,
    /// The first number such as `1.000`, which may be one or a thousand.
    doubtful: Option<(u64, String)>,
}

impl WholeNumbers {
    /// Whether a plain number could tell nothing new, and so need not be parsed here.
    pub(in crate::io) fn has_seen_plain(&self) -> bool {
        self.seen_plain
    }

    /// `what` names the number in errors: "degree", "count".
    pub(in crate::io) fn parse(&mut self, text: &str, what: &str, line: u64) -> Result<u32> {
        let number = if let Ok(number) = text.parse() {
            self.seen_plain = true;
            number
        } else {
            let fault = match value(text) {
                None if text.is_empty() => return at_line(line, format!("the {what} is missing")),
                None => "is not a number",
                Some(number) if number < 0.0 => "is negative",
                Some(number) if number > u32::MAX.into() => "is past the limit of 4294967295",
                Some(number) if number.fract() != 0.0 => "is not a whole number",
                Some(_) => "",
            };
            if !fault.is_empty() {
                return at_line(line, format!("the {what} {} {fault}", shown(text)));
            }
            if (text.ends_with(".000") || text.ends_with(",000")) && self.doubtful.is_none() {
                self.doubtful = Some((line, text.to_owned()));
            }
            value(text).unwrap_or_default() as u32
        };
        match &self.doubtful {
            Some((line, text)) if self.seen_plain => at_line(
                *line,
                format!(
                    "{} could hold decimals or thousands; write it with digits only",
                    shown(text)
                ),
            ),
            _ => Ok(number),
        }
    }
}
