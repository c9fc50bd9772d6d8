//! How readers and writers word their refusals and warnings.

use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;

/// A message in which `{name=value}` is an option with that value, and `{name=}` the option alone.
/// Any other `{name}` awaits its detail.
pub(super) fn say(kind: &'static str, template: &'static str) -> Message {
    let gaps = template.split('{').skip(1).filter_map(|rest| rest.split_once('}'));
    let options = gaps.filter_map(|(gap, _)| gap.split_once('='));
    let sentence = options.clone().fold(template.to_owned(), |sentence, (name, value)| {
        sentence.replacen(&format!("{{{name}={value}}}"), &format!("{{{name}}}"), 1)
    });
    options.fold(Message::new(kind, sentence), |message, (name, value)| match value {
        "" => message.option(name),
        _ => message.setting(name, value),
    })
}

/// A refusal that advises no option.
pub(super) fn at_line<T>(line: u64, message: impl Into<String>) -> Result<T> {
    Err(Error::Parse { line, message: message.into() })
}

pub(super) fn refuse<T>(line: u64, message: Message) -> Result<T> {
    Err(Error::at_line(line, message))
}

/// A warning or a note about one line.
pub(super) fn on_line(line: u64, message: Message) -> Message {
    message.after(say("", "line {line}: ").count("line", line))
}

/// `first; second`, of the kind of the first.
pub(super) fn joined(first: Message, second: Message) -> Message {
    first.before(say("", "; ")).before(second)
}

/// Adds to the refusal of a line.
pub(super) fn with_advice(error: Error, advice: Message) -> Error {
    match error {
        Error::Parse { line, message } => {
            Error::at_line(line, joined(Message::unpack(&message, "bad_line"), advice))
        }
        other => other,
    }
}

pub(super) fn past_limit(line: u64, what: &str) -> Error {
    Error::too_large(on_line(line, Message::new("too_large", what)))
}

/// Refuses a file as soon as it passes a limit, by its line. `room` is what the vertices take
/// besides themselves, or the attributes if there are no vertices, in the size of an edge.
pub(super) fn check_size(vertices: u64, sum: u64, room: u64, line: u64) -> Result<()> {
    let refusal = |message| Error::too_large(on_line(line, message));
    DegreeSequence::check_limits(vertices, sum).map_err(|cause| refusal(cause.message()))?;
    memory::check_room(vertices, room).map_err(|_| {
        let what = match vertices {
            0 => say("too_large", "the attributes"),
            _ => say("too_large", "{vertices} vertices").count("vertices", vertices),
        };
        let lack = say("", " need more memory than the {mebibytes} MiB of this machine");
        refusal(what.before(lack.count("mebibytes", memory::physical_bytes() >> 20)))
    })
}

/// A piece of input, made short and harmless enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    shortened(text, 40)
}

pub(super) fn shortened(text: &str, length: usize) -> String {
    let safe = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let head: String = text.chars().take(length).map(safe).collect();
    format!("{head}{}", if text.chars().nth(length).is_some() { "..." } else { "" })
}

/// An [`excerpt`] between backticks.
pub(super) fn shown(text: &str) -> String {
    format!("`{}`", excerpt(text))
}
