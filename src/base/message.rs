//! What an error or a warning says, in parts that a front end can put in its own words.

use std::borrow::Cow;
use std::fmt::{self, Write};

/// A fact that a [`Message`] mentions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// A vertex, numbered from 0.
    Vertex(u64),
    /// The position of an edge in a list, from 0.
    Edge(u64),
    /// A number that is the same in every language, such as a degree, or a line counted from 1.
    Count(u64),
    /// Text, such as a label or a path.
    Text(String),
    /// An option that the message is about, or advises.
    Option {
        /// Its name, such as `swaps_per_edge`.
        name: String,
        /// The value to give it, if one is meant: `true`, `false`, a number or a name.
        value: Option<String>,
    },
}

impl fmt::Display for Detail {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Vertex(number) | Self::Edge(number) | Self::Count(number) => {
                write!(formatter, "{number}")
            }
            Self::Text(text) => formatter.write_str(text),
            Self::Option { name, value: None } => write!(formatter, "`{name}`"),
            Self::Option { name, value: Some(value) } => write!(formatter, "`{name} = {value}`"),
        }
    }
}

impl Detail {
    fn letter(&self) -> char {
        match self {
            Self::Vertex(_) => 'v',
            Self::Edge(_) => 'e',
            Self::Count(_) => 'n',
            Self::Text(_) => 't',
            Self::Option { .. } => 'o',
        }
    }

    /// The inverse of `letter` and `Display`.
    fn from_shown(letter: &str, shown: &str) -> Option<Self> {
        match letter {
            "v" => shown.parse().ok().map(Self::Vertex),
            "e" => shown.parse().ok().map(Self::Edge),
            "n" => shown.parse().ok().map(Self::Count),
            "t" => Some(Self::Text(shown.to_owned())),
            "o" => {
                let mut words = shown.strip_prefix('`')?.strip_suffix('`')?.splitn(2, " = ");
                Some(Self::Option {
                    name: words.next()?.into(),
                    value: words.next().map(Into::into),
                })
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Prose(String),
    Named(Cow<'static, str>, Detail),
}

/// The kind, the details and the sentence of an error or a warning. Kinds and the names of details
/// are stable; the sentence is not.
///
/// ```
/// use degseq::{Detail, Graph, GraphKind};
///
/// let error = Graph::new(GraphKind::Undirected, 3, vec![[0, 1], [2, 2]]).unwrap_err();
/// let message = error.message();
/// assert_eq!(message.kind(), "loop");
/// assert_eq!(message.detail("edge"), Some(&Detail::Edge(1)));
/// let with_letters = message.worded(|detail| match detail {
///     Detail::Vertex(vertex) => Some(["a", "b", "c"][*vertex as usize].to_owned()),
///     _ => None,
/// });
/// assert_eq!(with_letters, "edge 1 (c, c) is a loop");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    kind: Cow<'static, str>,
    parts: Vec<Part>,
}

impl Message {
    /// Each `{name}` in `sentence` awaits a detail. A user's text belongs in [`text`](Self::text),
    /// where its braces mean nothing.
    pub(crate) fn new(kind: &'static str, sentence: impl Into<String>) -> Self {
        Self { kind: kind.into(), parts: vec![Part::Prose(sentence.into())] }
    }

    pub(crate) fn vertex(self, name: &'static str, vertex: impl TryInto<u64>) -> Self {
        self.with(name, Detail::Vertex(vertex.try_into().unwrap_or(u64::MAX)))
    }

    pub(crate) fn edge(self, name: &'static str, position: usize) -> Self {
        self.with(name, Detail::Edge(position as u64))
    }

    pub(crate) fn count(self, name: &'static str, count: impl TryInto<u64>) -> Self {
        self.with(name, Detail::Count(count.try_into().unwrap_or(u64::MAX)))
    }

    pub(crate) fn text(self, name: &'static str, text: impl fmt::Display) -> Self {
        self.with(name, Detail::Text(text.to_string()))
    }

    /// Fills `{name}` with the option of that name.
    pub(crate) fn option(self, name: &'static str) -> Self {
        self.with(name, Detail::Option { name: name.into(), value: None })
    }

    /// Fills the first `{name}` that is left with the option of that name, set to `value`.
    pub(crate) fn setting(self, name: &'static str, value: impl fmt::Display) -> Self {
        self.with(name, Detail::Option { name: name.into(), value: Some(value.to_string()) })
    }

    /// Fills `{name}` with the whole of another message. Call it last.
    pub(crate) fn quoting(self, name: &'static str, other: Self) -> Self {
        self.fill(name, other.parts)
    }

    /// The same message, after `name: `. It gains the detail `file`.
    pub fn in_file(self, name: impl fmt::Display) -> Self {
        self.after(Self::new("", "{file}: ").text("file", name))
    }

    /// The same kind of message, with an opening.
    pub(crate) fn after(mut self, opening: Self) -> Self {
        self.parts.splice(..0, opening.parts);
        self
    }

    /// The same kind of message, with an ending.
    pub(crate) fn before(mut self, ending: Self) -> Self {
        self.parts.extend(ending.parts);
        self
    }

    /// The same message, with another option in place of each mention of one.
    #[cfg(feature = "io")]
    pub(crate) fn with_option_renamed(mut self, old: &str, new: &'static str) -> Self {
        for part in &mut self.parts {
            if let Part::Named(detail, Detail::Option { name, .. }) = part
                && name == old
            {
                (*detail, *name) = (new.into(), new.into());
            }
        }
        self
    }

    fn with(self, name: &'static str, detail: Detail) -> Self {
        self.fill(name, vec![Part::Named(name.into(), detail)])
    }

    fn fill(mut self, name: &str, filling: Vec<Part>) -> Self {
        let gap = format!("{{{name}}}");
        let found = self.parts.iter().enumerate().find_map(|(place, part)| {
            let Part::Prose(prose) = part else { return None };
            let (before, after) = prose.split_once(&gap)?;
            Some((place, Part::Prose(before.into()), Part::Prose(after.into())))
        });
        debug_assert!(found.is_some(), "no {gap} in: {self}");
        if let Some((place, before, after)) = found {
            self.parts.splice(place..=place, [before].into_iter().chain(filling).chain([after]));
            self.parts.retain(|part| !matches!(part, Part::Prose(prose) if prose.is_empty()));
        }
        self
    }

    /// What happened, such as `odd_sum` or `repeated_edge`.
    pub fn kind(&self) -> &str {
        &self.kind
    }

    /// Each detail with its name, in the order of the sentence.
    pub fn details(&self) -> impl Iterator<Item = (&str, &Detail)> {
        self.parts.iter().filter_map(|part| match part {
            Part::Named(name, detail) => Some((name.as_ref(), detail)),
            Part::Prose(_) => None,
        })
    }

    /// The first detail with this name, such as `vertex`, `edge` or `line`.
    pub fn detail(&self, name: &str) -> Option<&Detail> {
        self.details().find(|(known, _)| *known == name).map(|(_, detail)| detail)
    }

    /// The sentence, with each detail as `word` gives it; `None` keeps the library's wording.
    pub fn worded(&self, mut word: impl FnMut(&Detail) -> Option<String>) -> String {
        let shown = self.parts.iter().map(|part| match part {
            Part::Prose(prose) => prose.clone(),
            Part::Named(_, detail) => word(detail).unwrap_or_else(|| detail.to_string()),
        });
        shown.collect()
    }

    /// The same message, with no stretch of prose or text much longer than `bytes`.
    pub(crate) fn shortened(&self, bytes: usize) -> Self {
        let mut short = self.clone();
        for part in &mut short.parts {
            if let Part::Prose(text) | Part::Named(_, Detail::Text(text)) = part
                && let Some(end) = (bytes..text.len()).find(|&end| text.is_char_boundary(end))
            {
                text.replace_range(end.., "…");
            }
        }
        short
    }

    pub(crate) fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The form that fits the `String` of an error's variant, whose type is promised: the sentence,
    /// then the kind and the bytes that each detail takes, as in `edge 1 … [loop edge:e:5:6]`.
    pub(crate) fn pack(&self) -> String {
        let (mut sentence, mut index) = (String::new(), self.kind.to_string());
        for part in &self.parts {
            match part {
                Part::Prose(prose) => sentence.push_str(prose),
                Part::Named(name, detail) => {
                    let start = sentence.len();
                    let _ = write!(sentence, "{detail}");
                    let _ = write!(index, " {name}:{}:{start}:{}", detail.letter(), sentence.len());
                }
            }
        }
        format!("{sentence}{INDEX_OPENING}{index}]")
    }

    /// The inverse of [`pack`](Self::pack). Any other text is a sentence of the kind `otherwise`.
    pub(crate) fn unpack(packed: &str, otherwise: &'static str) -> Self {
        Self::try_unpack(packed).unwrap_or_else(|| Self::new(otherwise, packed))
    }

    fn try_unpack(packed: &str) -> Option<Self> {
        let (sentence, index) = packed.strip_suffix(']')?.rsplit_once(INDEX_OPENING)?;
        let mut entries = index.split(' ');
        let kind = entries.next()?.to_owned().into();
        let (mut parts, mut done) = (Vec::new(), 0);
        for entry in entries {
            let [name, letter, start, end] = entry.split(':').collect::<Vec<_>>()[..] else {
                return None;
            };
            let (start, end) = (start.parse().ok()?, end.parse().ok()?);
            let detail = Detail::from_shown(letter, sentence.get(start..end)?)?;
            parts.push(Part::Prose(sentence.get(done..start)?.into()));
            parts.push(Part::Named(name.to_owned().into(), detail));
            done = end;
        }
        parts.push(Part::Prose(sentence[done..].into()));
        parts.retain(|part| !matches!(part, Part::Prose(prose) if prose.is_empty()));
        Some(Self { kind, parts })
    }
}

const INDEX_OPENING: &str = " [kind=";

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.worded(|_| None))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_loses_nothing_whatever_the_users_text() {
        for label in ["", "é", "{edge}", "x [kind=loop]", "a [kind=b c:v:0:1]", "`k = 3`", "\n"] {
            let message = Message::new("trial", "{label} at {vertex}, {edge}: {k} or {k}, {seed}")
                .text("label", label)
                .vertex("vertex", 7)
                .edge("edge", 12)
                .setting("k", label)
                .setting("k", 4)
                .option("seed");
            let sentence = format!("{label} at 7, 12: `k = {label}` or `k = 4`, `seed`");
            assert_eq!(message.to_string(), sentence);
            assert!(message.pack().starts_with(&sentence));
            assert_eq!(Message::unpack(&message.pack(), "other"), message);
        }
    }

    #[test]
    fn other_text_is_kept_whole() {
        for text in ["plain", "list [1]", "é [kind=a b:t:1:2]", "ab [kind=a b:v:0:9]"] {
            let message = Message::unpack(text, "other");
            assert_eq!((message.kind(), message.to_string().as_str()), ("other", text));
        }
    }
}
