//! Degree files by gengraph's rules, which skip what the other readers would question.

use std::io::Read;

use super::sequence::Histogram;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::degrees::DegreeSequence;
use crate::io::text::decode::Decoded;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::WholeNumbers;

/// Reads `degree count` rows or, if `raw`, one degree a line. Lines that do not start with a number
/// are skipped, and so is whatever follows the numbers needed.
///
/// # Errors
/// If the input cannot be read, or a number is no degree or count.
pub fn read_gengraph_degrees(source: impl Read, raw: bool) -> Result<DegreeSequence> {
    let (mut lines, mut numbers, mut histogram) =
        (Lines::new(Decoded::of(source)?), WholeNumbers::default(), Histogram::default());
    while lines.advance(&mut Control::default())? {
        let (line, text) = (lines.number(), lines.text().trim_start());
        if !text.trim_start_matches(['+', '-']).starts_with(|c: char| c.is_ascii_digit()) {
            continue;
        }
        let mut words = text
            .split(|c: char| c.is_whitespace() || ",;#".contains(c))
            .filter(|word| !word.is_empty());
        let mut next = |what| numbers.parse(words.next().unwrap_or_default(), what, line);
        histogram.add(
            next("degree")?,
            if raw { 1 } else { next("count (use -raw for one degree a line)")? },
            line,
        )?;
    }
    histogram.expand()
}
