//! A list of degrees pasted from a program: `[3, 2, 2]`, `c(3, 2, 2)`, `x = array([3, 2, 2])`, or
//! R's printout with its `[1]` at the start of each line.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::WholeNumbers;
use crate::io::text::table::{is_comment, without_remark};
use crate::io::wording::{at_line, shown};

/// The rest of a line after an index such as `[26]`.
fn after_index(line: &str) -> Option<&str> {
    let (index, rest) = line.trim_start().strip_prefix('[')?.split_once(']')?;
    (index.parse::<u64>().is_ok() && rest.starts_with(' ')).then_some(rest)
}

/// The rest of a line after an optional assignment and constructor, and the opening brackets.
fn after_opening(line: &str) -> Option<&str> {
    let is_name = |c: char| c.is_ascii_alphanumeric() || "._".contains(c);
    let assignment = line.split_once("<-").or_else(|| line.split_once('='));
    let value = assignment
        .filter(|(name, _)| name.trim().chars().all(is_name))
        .map_or(line, |(_, value)| value)
        .trim_start();
    let bracket = value.trim_start_matches(is_name);
    let rest = bracket.trim_start_matches(['(', '[', '{']);
    let opens_list =
        rest.trim_start().chars().next().is_none_or(|c| c.is_ascii_digit() || "-+)]}".contains(c));
    (rest.len() < bracket.len() && opens_list && !value.starts_with(|c: char| c.is_ascii_digit()))
        .then_some(rest)
}

pub(super) fn opens_list(line: &str) -> bool {
    after_opening(line).is_some()
}

/// Reads from the line that opens the list to the end of the input.
pub(super) fn read(lines: &mut Lines, control: &mut Control) -> Result<Vec<u32>> {
    let (mut degrees, mut numbers) = (Vec::new(), WholeNumbers::default());
    let (mut printout, mut opened, mut closed) = (false, false, false);
    while lines.advance(control)? {
        let (line, mut text) = (lines.number(), without_remark(lines.text()));
        if text.is_empty() || is_comment(text) {
            continue;
        }
        if closed {
            return at_line(line, format!("{} follows the end of the list", shown(text)));
        }
        printout |= !opened && after_index(text).is_some();
        if printout {
            text = after_index(text).unwrap_or(text);
        } else if !opened {
            text = after_opening(text).unwrap_or(text);
        }
        opened = true;
        if let Some(end) = text.find([')', ']', '}']).filter(|_| !printout) {
            let tail = text[end..].trim_start_matches([')', ']', '}', ';']);
            if !tail.is_empty() && !tail.starts_with(", dtype=") && !tail.starts_with(", shape=") {
                return at_line(
                    line,
                    format!(
                        "{} follows the end of the list; a list of pairs is not a list of degrees",
                        shown(tail)
                    ),
                );
            }
            (text, closed) = (&text[..end], true);
        }
        let items = text.trim().trim_end_matches([',', ';']);
        for item in items.split([',', ';']).filter(|_| !items.is_empty()) {
            for word in item.split_whitespace().chain(item.trim().is_empty().then_some("")) {
                control.tick(degrees.len())?;
                memory::push(&mut degrees, numbers.parse(word, "degree", line)?)?;
            }
        }
    }
    if !closed && !printout {
        return at_line(
            lines.number(),
            "the list is never closed; the file may have been cut short",
        );
    }
    Ok(degrees)
}
