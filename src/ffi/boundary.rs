//! What every export does on the way in and out: check pointers, catch panics, keep the message.

use std::cell::Cell;
use std::ffi::{CStr, CString, c_char};
use std::panic::{self, AssertUnwindSafe};

use super::status::{
    DEGSEQ_BUFFER_TOO_SMALL, DEGSEQ_NULL_POINTER, DEGSEQ_OK, degseq_status, name_of, record,
    status_of,
};
use crate::base::error::Error;
use crate::base::message::Message;
use crate::degrees::DegreeSequence;

/// A failure on its way to the caller.
pub(super) struct Failure(degseq_status, Message);

impl Failure {
    /// A misuse of the ABI, whose kind is the name of its status.
    pub(super) fn new(status: degseq_status, sentence: String) -> Self {
        Self(status, Message::new(name_of(status).to_str().unwrap_or_default(), sentence))
    }
}

#[cfg(feature = "io")]
impl Failure {
    pub(super) fn in_file(self, path: Option<&std::path::Path>) -> Self {
        let Some(path) = path else { return self };
        Self(self.0, self.1.in_file(path.display()))
    }
}

impl<Cause: Into<Error>> From<Cause> for Failure {
    fn from(cause: Cause) -> Self {
        let error = cause.into();
        Self(status_of(&error), error.message())
    }
}

pub(super) type Outcome<T = ()> = Result<T, Failure>;

thread_local! {
    static INSIDE_CALL: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread is inside a call of the ABI, as none of the library's own threads is.
pub(super) fn is_calling_thread() -> bool {
    INSIDE_CALL.get()
}

/// Runs the body of an export that returns a status.
pub(super) fn guard(body: impl FnOnce() -> Outcome) -> degseq_status {
    let nested = INSIDE_CALL.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        let text = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        Err(Error::Internal(text.unwrap_or("a panic").to_owned()).into())
    });
    INSIDE_CALL.set(nested);
    match outcome {
        Ok(()) => DEGSEQ_OK,
        Err(Failure(status, message)) => {
            record(&message);
            status
        }
    }
}

/// Pointer arguments arrive as `Option<&T>` or `Option<&mut T>`, where NULL is `None`.
pub(super) fn required<T>(pointer: Option<T>, name: &str) -> Outcome<T> {
    pointer.ok_or_else(|| Failure::new(DEGSEQ_NULL_POINTER, format!("`{name}` is NULL")))
}

/// A place for a result, which may be uninitialised. It is checked first and written last.
pub(super) struct Out<T>(std::ptr::NonNull<T>);

impl<T> Out<T> {
    /// # Safety
    /// `pointer` must be NULL, or valid for a write while the result lives.
    pub(super) unsafe fn new(pointer: *mut T, name: &str) -> Outcome<Self> {
        required(std::ptr::NonNull::new(pointer), name).map(Self)
    }

    pub(super) fn set(self, value: T) -> Outcome {
        // SAFETY: the promise made to `new`.
        unsafe { self.0.write(value) };
        Ok(())
    }
}

impl<T> Out<*mut T> {
    /// Hands the caller a new handle.
    pub(super) fn give(self, value: T) -> Outcome {
        self.set(Box::into_raw(Box::new(value)))
    }
}

/// # Safety
/// `handle` must be NULL, or come from [`Out::give`] and not have been freed.
pub(super) unsafe fn free<T>(handle: *mut T) {
    guard(|| {
        if !handle.is_null() {
            // SAFETY: the caller's promise.
            drop(unsafe { Box::from_raw(handle) });
        }
        Ok(())
    });
}

/// An input array. A length past the library's limits is refused before anything is read.
///
/// # Safety
/// `pointer` must be NULL or valid for `len` reads.
pub(super) unsafe fn slice<'a, T>(pointer: *const T, len: usize, name: &str) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    required((!pointer.is_null()).then_some(()), name)?;
    if len > u32::MAX as usize {
        return Err(Error::TooLarge(format!(
            "`{name}` has {len} items; the limit is {}",
            u32::MAX
        ))
        .into());
    }
    // SAFETY: the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts(pointer, len) })
}

/// Input text, which must be UTF-8.
///
/// # Safety
/// `pointer` must be NULL or a C string.
pub(super) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Outcome<&'a str> {
    required((!pointer.is_null()).then_some(()), name)?;
    // SAFETY: the caller's promise.
    let text = unsafe { CStr::from_ptr(pointer) }.to_str();
    text.map_err(|_| Error::InvalidArgument(format!("`{name}` is not UTF-8")).into())
}

/// A path, which on Unix may be any bytes.
///
/// # Safety
/// As for [`text`].
#[cfg(feature = "io")]
pub(super) unsafe fn file_path(pointer: *const c_char) -> Option<std::path::PathBuf> {
    // SAFETY: the caller's promise.
    let name = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) })?;
    #[cfg(unix)]
    let name: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(name.to_bytes());
    #[cfg(not(unix))]
    let name = name.to_string_lossy().into_owned();
    Some(name.into())
}

/// # Safety
/// As for [`slice`].
pub(super) unsafe fn sequence(
    degrees: *const u32,
    n: usize,
    name: &str,
) -> Outcome<DegreeSequence> {
    // SAFETY: the caller's promise.
    Ok(DegreeSequence::new(unsafe { slice(degrees, n, name) }?)?)
}

/// An output array that is known to be large enough. It may be uninitialised.
pub(super) struct Buffer<T>(*mut T, usize);

impl<T: Copy> Buffer<T> {
    /// # Safety
    /// `pointer` must be NULL, or valid for `capacity` writes while the result lives.
    pub(super) unsafe fn new(
        pointer: *mut T,
        capacity: usize,
        needed: usize,
        name: &str,
    ) -> Outcome<Self> {
        required((needed == 0 || !pointer.is_null()).then_some(()), name)?;
        if capacity < needed {
            return Err(Failure::new(
                DEGSEQ_BUFFER_TOO_SMALL,
                format!("`{name}` has room for {capacity} items, and needs {needed}"),
            ));
        }
        Ok(Self(pointer, needed))
    }

    pub(super) fn fill(self, items: &[T]) -> Outcome {
        assert!(items.len() <= self.1);
        if !items.is_empty() {
            // SAFETY: the promise made to `new`, and the check above.
            unsafe { self.0.copy_from(items.as_ptr(), items.len()) };
        }
        Ok(())
    }
}

/// C text ends at its first NUL, so any within `text` is shown as `?`.
pub(super) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "?")).unwrap_or_default()
}

/// What a C constant stands for.
pub(super) fn choice<T: Copy>(value: i32, choices: &[(i32, T)], what: &str) -> Outcome<T> {
    let chosen = choices.iter().find(|(constant, _)| *constant == value).map(|choice| choice.1);
    chosen.ok_or_else(|| Error::InvalidArgument(format!("{value} is not a {what}")).into())
}

#[cfg(test)]
mod tests {
    use super::super::status::{DEGSEQ_INTERNAL_ERROR, degseq_last_error};
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guard(|| panic!("broken {}", 7)), DEGSEQ_INTERNAL_ERROR);
        // SAFETY: the message is a C string that lives as long as this thread.
        let message = unsafe { std::ffi::CStr::from_ptr(degseq_last_error()) };
        assert!(message.to_str().unwrap().ends_with("broken 7"));
    }
}
