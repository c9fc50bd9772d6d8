//! The kind and details of errors and warnings.

use std::ffi::{CString, c_char};

use super::boundary::{c_string, free};
use super::status::recorded;
use crate::base::message::{Detail, Message, Part};

/// An error or a warning: a kind, and a sentence in parts. Each part is prose or a named detail. To
/// show it in other terms, join the texts of the parts, with your own for vertices, edges and
/// options. Kinds and names are stable, and docs/errors.md lists them; prose is not.
pub struct degseq_message {
    kind: CString,
    text: CString,
    parts: Vec<Piece>,
}

struct Piece {
    of_type: i32,
    name: Option<CString>,
    text: CString,
    number: u64,
    value: Option<CString>,
}

/// A part that does not exist.
pub const DEGSEQ_PART_NONE: i32 = 0;
/// Words between details.
pub const DEGSEQ_PART_PROSE: i32 = 1;
/// A vertex, whose number is from 0.
pub const DEGSEQ_PART_VERTEX: i32 = 2;
/// The position of an edge in a list, whose number is from 0.
pub const DEGSEQ_PART_EDGE: i32 = 3;
/// A number that is the same in every language, such as a degree, or a line counted from 1.
pub const DEGSEQ_PART_COUNT: i32 = 4;
/// Text, such as a label or a path.
pub const DEGSEQ_PART_TEXT: i32 = 5;
/// An option, whose name is that of the part. It may have a value.
pub const DEGSEQ_PART_OPTION: i32 = 6;

impl Piece {
    fn new(part: &Part) -> Self {
        let (name, detail) = match part {
            Part::Named(name, detail) => (name, detail),
            Part::Prose(prose) => {
                let text = c_string(prose);
                return Self {
                    of_type: DEGSEQ_PART_PROSE,
                    name: None,
                    text,
                    number: 0,
                    value: None,
                };
            }
        };
        let (of_type, number, value) = match detail {
            Detail::Vertex(vertex) => (DEGSEQ_PART_VERTEX, *vertex, None),
            Detail::Edge(edge) => (DEGSEQ_PART_EDGE, *edge, None),
            Detail::Count(count) => (DEGSEQ_PART_COUNT, *count, None),
            Detail::Text(_) => (DEGSEQ_PART_TEXT, 0, None),
            Detail::Option { value, .. } => (DEGSEQ_PART_OPTION, 0, value.as_deref().map(c_string)),
        };
        let (name, text) = (Some(c_string(name)), c_string(&detail.to_string()));
        Self { of_type, name, text, number, value }
    }
}

impl degseq_message {
    pub(super) fn new(message: &Message) -> Self {
        Self {
            kind: c_string(message.kind()),
            text: c_string(&message.to_string()),
            parts: message.parts().iter().map(Piece::new).collect(),
        }
    }
}

fn piece(message: Option<&degseq_message>, index: usize) -> Option<&Piece> {
    message?.parts.get(index)
}

fn borrowed(text: Option<&CString>) -> *const c_char {
    text.map_or(std::ptr::null(), |text| text.as_ptr())
}

/// Why this thread's latest failed call failed, as a new handle for degseq_message_free. Never
/// NULL. Its kind is "unknown" if no call has failed.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_last_message() -> *mut degseq_message {
    Box::into_raw(Box::new(degseq_message::new(&recorded())))
}

/// What happened, such as "odd_sum" or "repeated_edge", borrowed.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_kind(message: Option<&degseq_message>) -> *const c_char {
    borrowed(message.map(|message| &message.kind))
}

/// The whole sentence in the library's terms, borrowed.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_text(message: Option<&degseq_message>) -> *const c_char {
    borrowed(message.map(|message| &message.text))
}

/// The number of parts.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_count(message: Option<&degseq_message>) -> usize {
    message.map_or(0, |message| message.parts.len())
}

/// One of the DEGSEQ_PART_ constants. Later releases may add some; show the text of those.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_type(message: Option<&degseq_message>, index: usize) -> i32 {
    piece(message, index).map_or(DEGSEQ_PART_NONE, |piece| piece.of_type)
}

/// The name of a detail, such as "vertex", "line" or "swaps_per_edge", borrowed; NULL for prose.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_name(
    message: Option<&degseq_message>,
    index: usize,
) -> *const c_char {
    borrowed(piece(message, index).and_then(|piece| piece.name.as_ref()))
}

/// A part as it stands in the sentence, borrowed.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_text(
    message: Option<&degseq_message>,
    index: usize,
) -> *const c_char {
    borrowed(piece(message, index).map(|piece| &piece.text))
}

/// The number of a vertex, an edge or a count; 0 for other parts.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_number(
    message: Option<&degseq_message>,
    index: usize,
) -> u64 {
    piece(message, index).map_or(0, |piece| piece.number)
}

/// The value that is meant for an option, borrowed: "true", "false", a number or a name. NULL if
/// none is, and for other parts.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_message_part_value(
    message: Option<&degseq_message>,
    index: usize,
) -> *const c_char {
    borrowed(piece(message, index).and_then(|piece| piece.value.as_ref()))
}

/// Frees a message from degseq_last_message. Those of a report are borrowed, and not to be freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn degseq_message_free(message: *mut degseq_message) {
    // SAFETY: the contract of the header.
    unsafe { free(message) }
}
