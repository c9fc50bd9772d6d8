//! Where a graph came from, for the one line that says what was read.

/// More names than this are only counted.
const NAMES_SHOWN: usize = 4;

/// How a graph was taken from a file or an object. Its rewirings and studies repeat that in the
/// field `reading` of their reports.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Origin {
    /// What follows the word "from", such as "the columns `from` and `to`".
    pub source: String,
    /// Whether the kind of graph was assumed, as neither the input nor an option gave it.
    pub is_assumed: bool,
    /// The names of further columns of the edges that the caller holds, and the graph does not.
    pub further: Vec<String>,
}

/// What some work does with the further columns of the edges.
#[derive(Clone, Copy, Default)]
pub(crate) struct ColumnUse<'a> {
    /// Whether they reach the caller, in a sample or in a metric of their own.
    pub(crate) are_carried: bool,
    /// The one that gives the types of edge.
    pub(crate) types: Option<&'a str>,
}

/// A name between backticks, on one line and of a modest length.
pub(crate) fn quoted(name: &str) -> String {
    let safe = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let head: String = name.chars().take(40).map(safe).collect();
    format!("`{head}{}`", if name.chars().nth(40).is_some() { "..." } else { "" })
}

/// `a`, `b` and `c`.
pub(crate) fn listed(names: &[&str]) -> String {
    let shown = if names.len() > NAMES_SHOWN { NAMES_SHOWN - 1 } else { names.len() };
    let mut parts: Vec<_> = names[..shown].iter().map(|name| quoted(name)).collect();
    parts.extend((shown < names.len()).then(|| format!("{} more", names.len() - shown)));
    match parts.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => parts.concat(),
    }
}

/// "1 edge", "2 edges".
pub(crate) fn counted(count: usize, [one, several]: [&str; 2]) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

impl Origin {
    /// With no further columns.
    pub fn new(source: impl Into<String>, is_assumed: bool) -> Self {
        Self { source: source.into(), is_assumed, further: Vec::new() }
    }

    /// `size` is such as "3 vertices and 2 directed edges".
    pub(super) fn line(&self, size: &str, columns: &[String], using: ColumnUse) -> String {
        let assumed = if self.is_assumed { " (assumed)" } else { "" };
        let mut line = format!("{size}{assumed}, from {}", self.source);
        if let Some(name) = using.types {
            line += &format!("; {} gives the types of edge", quoted(name));
        }
        let others = self.further.iter().filter(|name| !columns.contains(name));
        let names = columns.iter().chain(others).map(String::as_str);
        let is_told = |name: &str| {
            Some(name) == using.types || (!using.are_carried && self.source.contains(&quoted(name)))
        };
        let names: Vec<_> = names.filter(|name| !is_told(name)).collect();
        match (names.len(), using.are_carried) {
            (0, _) => line,
            (_, true) => format!("{line}; the edges carry {}", listed(&names)),
            (1, false) => format!("{line}; {} is not used", listed(&names)),
            (_, false) => format!("{line}; {} are not used", listed(&names)),
        }
    }
}
