//! Status codes, the last message and the version. Codes are numbered by hand and never reused.

use std::cell::Cell;
use std::ffi::{CStr, c_char};

use crate::base::error::Error;
use crate::base::message::Message;

/// 0 for success, or one of the codes DEGSEQ_NULL_POINTER to DEGSEQ_INTERNAL_ERROR. Later releases
/// may add codes.
pub type degseq_status = i32;

/// Success.
pub const DEGSEQ_OK: degseq_status = 0;
/// A pointer that must not be NULL was.
pub const DEGSEQ_NULL_POINTER: degseq_status = 1;
/// An argument is out of range, or options contradict each other.
pub const DEGSEQ_INVALID_ARGUMENT: degseq_status = 2;
/// No simple graph has these degrees.
pub const DEGSEQ_NOT_GRAPHICAL: degseq_status = 3;
/// Simple graphs have these degrees, but no connected one does.
pub const DEGSEQ_NOT_CONNECTABLE: degseq_status = 4;
/// The input is past a limit of the library, or cannot fit in this machine's memory.
pub const DEGSEQ_TOO_LARGE: degseq_status = 5;
/// An allocation failed.
pub const DEGSEQ_OUT_OF_MEMORY: degseq_status = 6;
/// A callback asked to stop.
pub const DEGSEQ_CANCELLED: degseq_status = 7;
/// An output array is too short.
pub const DEGSEQ_BUFFER_TOO_SMALL: degseq_status = 8;
/// The method cannot succeed within its budget of attempts or draws.
pub const DEGSEQ_OUT_OF_REACH: degseq_status = 9;
/// A report has no such field.
pub const DEGSEQ_NO_SUCH_FIELD: degseq_status = 10;
/// The operating system refused something, such as a seed.
pub const DEGSEQ_SYSTEM_ERROR: degseq_status = 11;
/// A bug in the library.
pub const DEGSEQ_INTERNAL_ERROR: degseq_status = 12;

pub(super) fn status_of(error: &Error) -> degseq_status {
    match error {
        Error::InvalidArgument(_) | Error::Parse { .. } => DEGSEQ_INVALID_ARGUMENT,
        Error::Infeasible(cause) if cause.is_graphical() => DEGSEQ_NOT_CONNECTABLE,
        Error::Infeasible(_) => DEGSEQ_NOT_GRAPHICAL,
        Error::TooLarge(_) => DEGSEQ_TOO_LARGE,
        Error::OutOfMemory { .. } => DEGSEQ_OUT_OF_MEMORY,
        Error::Cancelled => DEGSEQ_CANCELLED,
        Error::OutOfReach(_) => DEGSEQ_OUT_OF_REACH,
        Error::Io(_) => DEGSEQ_SYSTEM_ERROR,
        Error::Internal(_) => DEGSEQ_INTERNAL_ERROR,
    }
}

pub(super) fn name_of(status: degseq_status) -> &'static CStr {
    match status {
        DEGSEQ_OK => c"ok",
        DEGSEQ_NULL_POINTER => c"null_pointer",
        DEGSEQ_INVALID_ARGUMENT => c"invalid_argument",
        DEGSEQ_NOT_GRAPHICAL => c"not_graphical",
        DEGSEQ_NOT_CONNECTABLE => c"not_connectable",
        DEGSEQ_TOO_LARGE => c"too_large",
        DEGSEQ_OUT_OF_MEMORY => c"out_of_memory",
        DEGSEQ_CANCELLED => c"cancelled",
        DEGSEQ_BUFFER_TOO_SMALL => c"buffer_too_small",
        DEGSEQ_OUT_OF_REACH => c"out_of_reach",
        DEGSEQ_NO_SUCH_FIELD => c"no_such_field",
        DEGSEQ_SYSTEM_ERROR => c"system_error",
        DEGSEQ_INTERNAL_ERROR => c"internal_error",
        _ => c"unknown",
    }
}

/// The name of a status, such as "not_graphical"; "unknown" if there is none. The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_status_name(status: degseq_status) -> *const c_char {
    name_of(status).as_ptr()
}

const MESSAGE_BYTES: usize = 2048;
type Text = [u8; MESSAGE_BYTES];

// Fixed arrays need no destructor, so the library can be unloaded.
thread_local! {
    static MESSAGE: Cell<Text> = const { Cell::new([0; MESSAGE_BYTES]) };
    static PACKED: Cell<Text> = const { Cell::new([0; MESSAGE_BYTES]) };
}

fn fitted(text: &str) -> Text {
    let text = text.replace('\0', "?");
    let fits = (0..MESSAGE_BYTES).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let mut bytes = [0; MESSAGE_BYTES];
    bytes[..fits].copy_from_slice(&text.as_bytes()[..fits]);
    bytes
}

pub(super) fn record(message: &Message) {
    MESSAGE.set(fitted(&message.to_string()));
    PACKED.set(fitted(&message.shortened(MESSAGE_BYTES / 4).pack()));
}

/// What `record` was last given on this thread.
pub(super) fn recorded() -> Message {
    let bytes = PACKED.get();
    let packed = CStr::from_bytes_until_nul(&bytes).unwrap_or_default();
    Message::unpack(&packed.to_string_lossy(), "unknown")
}

/// Why this thread's latest failed call failed, in UTF-8; empty if none has. Never NULL. The text
/// stands until the next failure on this thread.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// The version of the library that is running, such as "0.1.0". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The DEGSEQ_ABI_VERSION of the library that is running. Releases that only add keep it.
#[unsafe(no_mangle)]
pub extern "C" fn degseq_abi_version() -> u32 {
    env!("DEGSEQ_ABI_VERSION").parse().unwrap_or(0)
}
