//! What the names of columns say.

use crate::io::columns::MAX_COLUMNS;
use crate::io::text::header::plain_name;

const END_NAMES: [[&str; 2]; 7] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source", "destination"],
    ["src", "tgt"],
    ["fromnodeid", "tonodeid"],
    ["sourceid", "targetid"],
];

/// What tells the names of two ends apart, as in `gene1` and `gene2`.
const END_MARKS: [[&str; 2]; 18] = [
    ["1", "2"],
    ["0", "1"],
    ["a", "b"],
    ["u", "v"],
    ["i", "j"],
    ["from", "to"],
    ["source", "target"],
    ["src", "dst"],
    ["start", "end"],
    ["sender", "receiver"],
    ["sender", "recipient"],
    ["caller", "callee"],
    ["ego", "alter"],
    ["origin", "destination"],
    ["citing", "cited"],
    ["row", "col"],
    ["user", "item"],
    ["user", "movie"],
];

const ROW_NUMBER_NAMES: [&str; 7] = ["index", "idx", "row", "no", "nr", "number", "edge"];

/// The usual names of the first column of a matrix, besides those of vertices.
pub(in crate::io) const CORNER_NAMES: [&str; 8] =
    ["species", "site", "sites", "sample", "plot", "taxon", "rowname", "rownames"];

/// The words of a name, in lower case: `PlotNo.`, `plot_no` and `Plot No` all have two.
pub(in crate::io) fn words_of(name: &str) -> Vec<String> {
    let (mut words, mut before) = (Vec::<String>::new(), ' ');
    for letter in name.chars().take(100) {
        if letter.is_alphabetic() {
            if !before.is_alphabetic() || (before.is_lowercase() && letter.is_uppercase()) {
                words.push(String::new());
            }
            words.last_mut().into_iter().for_each(|word| word.extend(letter.to_lowercase()));
        }
        before = letter;
    }
    words
}

/// The columns with names such as `source` and `target`.
pub(in crate::io) fn named_ends<'a>(names: impl Iterator<Item = &'a str>) -> Option<[usize; 2]> {
    let names: Vec<_> = names.take(MAX_COLUMNS).map(plain_name).collect();
    let find = |wanted: &str| names.iter().position(|name| name == wanted);
    END_NAMES.iter().find_map(|[from, to]| Some([find(from)?, find(to)?]))
}

pub(in crate::io) fn name_a_pair(first: &str, second: &str) -> bool {
    let (first, second) = (plain_name(first), plain_name(second));
    END_MARKS.iter().any(|[one, other]| {
        first
            .match_indices(one)
            .any(|(at, _)| second == [&first[..at], other, &first[at + one.len()..]].concat())
    })
}

/// Whether there are three or more names that differ only in a count: `site1`, `site2`, `site3`,
/// or `a`, `b`, `c`.
pub(super) fn is_series(names: &[String]) -> bool {
    let stem = |name: &'_ str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let is_numbered = |name: &String| stem(name) == stem(&names[0]) && stem(name) != *name;
    let is_lettered = |(name, letter): (&String, char)| {
        let first = plain_name(&names[0]);
        first.strip_suffix('a').is_some_and(|stem| plain_name(name) == format!("{stem}{letter}"))
    };
    names.len() > 2
        && (names.iter().all(is_numbered) || names.iter().zip('a'..='z').all(is_lettered))
}

/// Whether the first two names are a pair, and not just the start of a series.
pub(super) fn heads_a_pair(names: &[String]) -> bool {
    matches!(names, [first, second, ..] if name_a_pair(first, second))
        && !is_series(&names[..names.len().min(3)])
}

pub(in crate::io) fn names_an_id(name: &str) -> bool {
    let plain = plain_name(name);
    plain.ends_with("id") || ROW_NUMBER_NAMES.contains(&plain.as_str())
}
