//! What a call did, and what its result can be trusted for.

use std::fmt;

use crate::base::message::{Detail, Message};

/// How a sample's law relates to the uniform one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Guarantee {
    /// Uniform.
    Exact,
    /// From a Markov chain whose stationary law is uniform.
    Asymptotic,
    /// Not uniform, but corrected by the importance weight that comes with it.
    Weighted,
    /// Not uniform.
    Approximate,
}

impl Guarantee {
    /// The name used in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Asymptotic => "asymptotic",
            Self::Weighted => "weighted",
            Self::Approximate => "approximate",
        }
    }
}

impl fmt::Display for Guarantee {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// The value of one field of a [`Report`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A whole number.
    Count(u64),
    /// A real number.
    Real(f64),
    /// Yes or no.
    Flag(bool),
    /// A name or a sentence.
    Text(String),
}

impl From<u64> for Value {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<f64> for Value {
    fn from(real: f64) -> Self {
        Self::Real(real)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// Named fields that describe a result: `method`, `guarantee`, `seed` and the library's `version`,
/// then whatever the method measured, and `warning` if something deserves attention. Like the
/// result, it is the same on any thread count.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    guarantee: Guarantee,
    fields: Vec<(&'static str, Value)>,
    warnings: Vec<Message>,
}

impl Report {
    /// The seed is filled in by whoever owns it.
    pub(crate) fn new(method: &'static str, guarantee: Guarantee) -> Self {
        // Most reports fit, and a small sample would notice them grow.
        let mut fields = Vec::with_capacity(24);
        fields.extend([
            ("method", method.into()),
            ("guarantee", guarantee.name().into()),
            ("seed", Value::Count(0)),
            ("version", env!("CARGO_PKG_VERSION").into()),
        ]);
        Self { guarantee, fields, warnings: Vec::new() }
    }

    /// Adds a field, or replaces the one with this name.
    pub(crate) fn set(&mut self, name: &'static str, value: impl Into<Value>) {
        match self.fields.iter_mut().find(|(known, _)| *known == name) {
            Some((_, old)) => *old = value.into(),
            None => self.fields.push((name, value.into())),
        }
    }

    /// [`set`](Self::set) for each of many fields whose names differ, in linear time.
    pub(crate) fn set_distinct(&mut self, fields: Vec<(&'static str, Value)>) {
        let earlier = self.fields.len();
        for (name, value) in fields {
            match self.fields[..earlier].iter_mut().find(|(known, _)| *known == name) {
                Some((_, old)) => *old = value,
                None => self.fields.push((name, value)),
            }
        }
    }

    /// Sets the field `reading` to the line that says what was read, such as that of a file of
    /// degrees. The reports on a graph that has an origin have it already.
    pub fn set_reading(&mut self, line: &str) {
        self.set("reading", line);
    }

    /// Adds a warning, and its sentence to the field `warning`.
    pub(crate) fn warn(&mut self, message: Message) {
        self.warnings.push(message);
        self.reword(|_| None);
    }

    /// Words the field `warning` anew, as [`Message::worded`] does.
    pub fn reword(&mut self, mut word: impl FnMut(&Detail) -> Option<String>) {
        let sentences: Vec<_> = self.warnings.iter().map(|each| each.worded(&mut word)).collect();
        if !sentences.is_empty() {
            self.set("warning", Value::Text(sentences.join("; ")));
        }
    }

    /// The kind and details of each sentence of the [`warning`](Self::warning).
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    /// The fields as a JSON object on one line. A number that is not finite becomes `null`.
    pub fn to_json(&self) -> String {
        use serde_json::Value as Json;
        let member = |(name, value): &(&str, Value)| {
            let value: Json = match value {
                Value::Count(count) => (*count).into(),
                Value::Real(real) => (*real).into(),
                Value::Flag(flag) => (*flag).into(),
                Value::Text(text) => text.as_str().into(),
            };
            format!("{}:{value}", Json::from(*name))
        };
        format!("{{{}}}", self.fields.iter().map(member).collect::<Vec<_>>().join(","))
    }

    /// The algorithm that ran, such as `switching` or `prufer`.
    pub fn method(&self) -> &str {
        self.text("method").unwrap_or_default()
    }

    /// What the result can be trusted for.
    pub fn guarantee(&self) -> Guarantee {
        self.guarantee
    }

    /// The seed that reproduces the result.
    pub fn seed(&self) -> u64 {
        self.count("seed").unwrap_or_default()
    }

    /// A reason to distrust the result, if there is one.
    pub fn warning(&self) -> Option<&str> {
        self.text("warning")
    }

    /// Every field, in a fixed order.
    pub fn fields(&self) -> &[(&'static str, Value)] {
        &self.fields
    }

    /// The field with this name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.fields.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// The whole-number field with this name, such as `attempts` or `surviving_swaps`.
    pub fn count(&self, name: &str) -> Option<u64> {
        match self.get(name)? {
            Value::Count(count) => Some(*count),
            _ => None,
        }
    }

    /// The numeric field with this name, such as `log_weight`.
    pub fn real(&self, name: &str) -> Option<f64> {
        match self.get(name)? {
            Value::Real(real) => Some(*real),
            Value::Count(count) => Some(*count as f64),
            _ => None,
        }
    }

    /// The text field with this name.
    pub fn text(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }
}
