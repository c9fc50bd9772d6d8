//! What METIS and Matrix Market share: a line that declares the size, vertices numbered from 1, and
//! the comments in which we keep labels.

use std::ops::RangeInclusive;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::Labels;
use crate::io::interner::Interner;
use crate::io::labels::{check_text, unguarded};
use crate::io::listing::Listing;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::is_numeric;
use crate::io::text::row::{Dialect, Row};
use crate::io::text::sink::{Separator, Sink};
use crate::io::text::table::is_comment;
use crate::io::view::GraphView;
use crate::io::wording::{at_line, check_size, shown};

/// Moves to the next line that is no comment. A blank one counts only if `keep_blank`.
pub(super) fn advance(lines: &mut Lines, keep_blank: bool, control: &mut Control) -> Result<bool> {
    while lines.advance(control)? {
        if !is_comment(lines.text()) && (keep_blank || !lines.text().is_empty()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The line that declares the size, and the labels above it.
pub(super) struct Declaration {
    pub(super) sizes: Vec<u64>,
    pub(super) line: u64,
    labels: Labels,
}

impl Declaration {
    pub(super) fn read(
        lines: &mut Lines,
        expected: &str,
        counts: RangeInclusive<usize>,
        control: &mut Control,
    ) -> Result<Self> {
        let mut labels = Labels::default();
        while lines.advance(control)? {
            let (line, text) = (lines.number(), lines.text());
            if let Some(Ok(row)) =
                text.strip_prefix("% vertex ").map(|rest| Row::of(line, rest, Dialect::default()))
                && row.len() == 2
                && row.get(0).parse() == Ok(labels.len() + 1)
                && check_text(row.get(1), line).is_ok()
            {
                labels.push(unguarded(row.get(1)))?;
            }
            if !text.is_empty() && !is_comment(text) {
                return match text
                    .split_whitespace()
                    .take(9)
                    .map(str::parse)
                    .collect::<Result<Vec<u64>, _>>()
                {
                    Ok(sizes) if counts.contains(&sizes.len()) => Ok(Self { sizes, line, labels }),
                    _ => at_line(line, format!("expected `{expected}`, found {}", shown(text))),
                };
            }
        }
        at_line(lines.number().max(1), format!("the file ends before its line `{expected}`"))
    }

    /// A vertex costs its label too, so this asks for more room than degrees would.
    pub(super) fn check_vertices(&self, vertices: u64) -> Result<()> {
        check_size(vertices, 0, vertices.saturating_mul(3), self.line)
    }

    /// The labels are those of the comments if each vertex has its own, and else the numbers.
    pub(super) fn label(
        self,
        listing: &mut Listing,
        sides: &[u64],
        control: &mut Control,
    ) -> Result<()> {
        let (mut given, mut are_distinct) =
            (self.labels.iter(), self.labels.len() as u64 == sides.iter().sum::<u64>());
        for &count in sides {
            let mut seen = Interner::default();
            let is_new = |(label, place)| seen.intern(label, self.line).is_ok_and(|id| id == place);
            are_distinct = are_distinct && given.by_ref().take(count as usize).zip(0..).all(is_new);
        }
        drop(given);
        let labels = if are_distinct { self.labels } else { Labels::numbers(sides, control)? };
        listing.set_labels(labels, sides[0] as usize);
        Ok(())
    }
}

pub(super) fn vertex(word: Option<&str>, count: u64, line: u64) -> Result<u32> {
    match word.map(|word| (word, word.parse::<u64>())) {
        Some((_, Ok(number))) if (1..=count).contains(&number) => Ok(number as u32 - 1),
        Some((word, _)) => {
            at_line(line, format!("{} is not a vertex from 1 to {count}", shown(word)))
        }
        None => at_line(line, "a vertex is missing"),
    }
}

pub(super) fn weight(word: Option<&str>, line: u64) -> Result<&str> {
    match word {
        Some(word) if is_numeric(word) => Ok(word),
        Some(word) => at_line(line, format!("the weight {} is not a number", shown(word))),
        None => at_line(line, "a weight is missing"),
    }
}

pub(super) fn put_comments(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["%", ""]);
    // A matrix numbers its second side from 1 again.
    let labels = view.labels.filter(|labels| view.left().is_some() || !labels.counts_from(1));
    for (label, number) in labels.into_iter().flat_map(Labels::iter).zip(1..) {
        out.put("% vertex ")
            .number(number)
            .put(" ")
            .put(&Separator::Space.field(label))
            .end_line()?;
    }
    Ok(())
}
