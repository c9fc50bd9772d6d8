//! The cells of one column: their spelling, and what they mean.

use std::sync::OnceLock;

use super::Labels;
use crate::base::error::Result;
use crate::base::memory;

/// What the cells of a column hold, apart from missing values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnKind {
    /// Finite numbers. A code such as `007`, or one of over 15 digits, is text.
    Numbers,
    /// `true` and `false`, in any case.
    Booleans,
    /// Anything else.
    Text,
}

/// What tools write for a missing value. Such a word is bad data, never a title or a comment.
pub(crate) fn is_missing(text: &str) -> bool {
    const WORDS: [&str; 15] = [
        "na", "n/a", "nan", "<na>", "null", "none", "missing", "inf", "#n/a", "#value!", "#ref!",
        "#div/0!", "#num!", "#name?", "#null!",
    ];
    WORDS.iter().any(|word| text.eq_ignore_ascii_case(word))
}

pub(crate) fn is_absent(cell: &str) -> bool {
    cell.is_empty() || (is_missing(cell) && !cell.eq_ignore_ascii_case("inf"))
}

pub(crate) fn is_finite(cell: &str) -> bool {
    cell.parse().is_ok_and(f64::is_finite)
}

/// Whether a cell stays the same as a number: `007` and a long serial number would not.
fn is_number(cell: &str) -> bool {
    let is_code = cell.bytes().all(|byte| byte.is_ascii_digit())
        && ((cell.len() > 1 && cell.starts_with('0')) || cell.len() > 15);
    !is_code && is_finite(cell)
}

fn is_boolean(cell: &str) -> bool {
    ["true", "false"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

impl ColumnKind {
    pub(crate) fn of(cells: &Labels) -> Self {
        let present = || cells.iter().filter(|cell| !is_absent(cell));
        match present().next() {
            Some(_) if present().all(is_number) => Self::Numbers,
            Some(_) if present().all(is_boolean) => Self::Booleans,
            _ => Self::Text,
        }
    }
}

/// The spelling is what a file gets back. The rest is worked out when it is first asked for, so
/// that rewiring a file parses no number, and a thousand samples parse each once.
#[derive(Debug)]
pub(crate) struct Cells {
    pub(super) spelling: Labels,
    kind: OnceLock<ColumnKind>,
    numbers: OnceLock<Vec<f64>>,
}

impl Cells {
    /// With `is_text`, cells that look like numbers are text all the same.
    pub(crate) fn spelled(spelling: Labels, is_text: bool) -> Self {
        let kind = if is_text { ColumnKind::Text.into() } else { OnceLock::new() };
        Self { spelling, kind, numbers: OnceLock::new() }
    }

    /// For numbers that are finite or NaN. Each gets the fewest digits that give it back.
    pub(super) fn of_numbers(numbers: Vec<f64>) -> Result<Self> {
        let mut spelling = Labels::default();
        for number in &numbers {
            spelling.push(&match number.abs() {
                size if size.is_nan() => String::new(),
                0.0 | 1e-5..1e15 => format!("{number}"),
                _ => format!("{number:e}"),
            })?;
        }
        Ok(Self { spelling, kind: ColumnKind::Numbers.into(), numbers: numbers.into() })
    }

    pub(super) fn kind(&self) -> ColumnKind {
        *self.kind.get_or_init(|| ColumnKind::of(&self.spelling))
    }

    /// The row that keeps this from being a column of numbers, if any does.
    pub(super) fn first_text(&self) -> Option<usize> {
        if self.kind() == ColumnKind::Numbers {
            return None;
        }
        let stray = self.spelling.iter().position(|cell| !is_absent(cell) && !is_number(cell));
        stray.or_else(|| self.spelling.iter().position(|cell| !is_absent(cell)))
    }

    /// NaN stands for a cell that holds no number.
    pub(super) fn numbers(&self) -> Result<&[f64]> {
        if let Some(numbers) = self.numbers.get() {
            return Ok(numbers);
        }
        let parsed = self.spelling.iter().map(|cell| cell.parse().unwrap_or(f64::NAN));
        let numbers = memory::collect(parsed)?;
        Ok(self.numbers.get_or_init(|| numbers))
    }
}
