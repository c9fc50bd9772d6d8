//! Labels that are probably meant to be one: `Ann` and `ann`, `2` and `2.0`, two spellings of `é`.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::DefaultHashBuilder;
use unicode_normalization::UnicodeNormalization;

use super::wording::{excerpt, say};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::Labels;

fn without_zero_decimals(label: &str) -> &str {
    let is_whole = |text: &&str| text.trim_start_matches('-').parse::<u64>().is_ok();
    let short =
        label.strip_suffix('0').and_then(|rest| rest.trim_end_matches('0').strip_suffix('.'));
    short.filter(is_whole).unwrap_or(label)
}

fn fold(label: &str, folded: &mut String) {
    folded.clear();
    if label.is_ascii() {
        folded.push_str(without_zero_decimals(label));
        folded.make_ascii_lowercase();
    } else {
        folded.extend(label.nfkc().flat_map(char::to_lowercase));
    }
}

/// The kinds of difference, each with its warning.
const DIFFERENCES: [(&str, &str); 3] = [
    (
        "labels_differ_in_decimals",
        "`{first}` and `{second}` differ only in a trailing `.0`, and are two vertices",
    ),
    (
        "labels_differ_in_form",
        "`{first}` and `{second}` differ only in Unicode form, and are two vertices",
    ),
    ("labels_differ_in_case", "`{first}` and `{second}` differ only in case, and are two vertices"),
];

fn difference(first: &str, second: &str) -> usize {
    if without_zero_decimals(first) == without_zero_decimals(second) {
        0
    } else if first.nfkc().eq(second.nfkc()) {
        1
    } else {
        2
    }
}

/// One warning for each kind of difference among the labels of one side.
pub(super) fn warnings(
    labels: &Labels,
    side: Range<usize>,
    control: &mut Control,
) -> Result<Vec<Message>> {
    let may_fold = |byte: u8| byte.is_ascii_uppercase() || byte == b'.' || !byte.is_ascii();
    if !labels.joined().bytes().any(may_fold) {
        return Ok(Vec::new());
    }
    let (hasher, mut folded, mut other) =
        (DefaultHashBuilder::default(), String::new(), String::new());
    let mut hashes = memory::with_capacity(side.len())?;
    for vertex in side {
        control.tick(vertex)?;
        fold(labels.get(vertex), &mut folded);
        hashes.push((hasher.hash_one(&folded), vertex));
    }
    hashes.sort_unstable();
    // The number of pairs of each kind, and the earliest.
    let mut found = [(0, [usize::MAX; 2]); 3];
    for pair in hashes.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let vertices = [pair[0].1, pair[1].1];
        let [first, second] = vertices.map(|vertex| labels.get(vertex));
        fold(first, &mut folded);
        fold(second, &mut other);
        if folded == other {
            let (count, earliest) = &mut found[difference(first, second)];
            (*count, *earliest) = (*count + 1, vertices.min(*earliest));
        }
    }
    let warning = |((count, vertices), (kind, sentence)): ((usize, [usize; 2]), _)| {
        let [first, second] = vertices.map(|vertex| excerpt(labels.get(vertex)));
        let message = say(kind, sentence).text("first", first).text("second", second);
        match count {
            1 => message,
            _ => message.before(say("", " ({count} such pairs)").count("count", count)),
        }
    };
    Ok(found
        .into_iter()
        .zip(DIFFERENCES)
        .filter(|((count, _), _)| *count > 0)
        .map(warning)
        .collect())
}
