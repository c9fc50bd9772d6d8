//! Labels as files have them: numbered, checked, and kept from running as formulas.

use super::wording::{at_line, excerpt, refuse, say, shown};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::Labels;

impl Labels {
    /// The numbers from 1 to each of these counts.
    pub(super) fn numbers(counts: &[u64], control: &mut Control) -> Result<Self> {
        let mut labels = Self::default();
        for number in counts.iter().flat_map(|&count| 1..=count) {
            control.tick(labels.len())?;
            labels.push(itoa::Buffer::new().format(number))?;
        }
        Ok(labels)
    }

    /// Whether they are just `first`, `first + 1` and so on.
    pub(super) fn counts_from(&self, first: usize) -> bool {
        self.iter().zip(first..).all(|(label, number)| label == itoa::Buffer::new().format(number))
    }
}

/// Refuses text that would not come out as it went in.
pub(super) fn check_text(text: &str, line: u64) -> Result<()> {
    if text.bytes().all(|byte| (b' '..0x7F).contains(&byte)) {
        return Ok(());
    }
    if text.contains('\u{FFFD}') {
        let sentence =
            "`{text}` is not valid UTF-8; save the file as UTF-8, or give its {encoding=}";
        return refuse(line, say("bad_encoding", sentence).text("text", excerpt(text)));
    }
    if text.contains(|c: char| c.is_control() && c != '\t') {
        return at_line(line, format!("{} holds a control character", shown(text)));
    }
    Ok(())
}

/// Whether a spreadsheet would run this text as a formula, once any apostrophes before it are gone.
pub(super) fn looks_like_formula(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@']) && bare.parse::<f64>().is_err()
}

/// Drops the apostrophe that marks a formula as text.
pub(super) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(text)
}
