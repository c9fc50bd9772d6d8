//! The progress callback.

use std::ffi::{CString, c_char, c_void};
use std::ops::ControlFlow;

use crate::base::control::Control;

/// Watches long work. `stage` names the work under way and is valid during the call; `fraction` is
/// the part of that stage that is done, from 0 to 1. Return 0 to go on, or anything else to end the
/// work with DEGSEQ_CANCELLED.
///
/// It is called when work starts and then at most 50 times a second, always on the thread that
/// called the library. It must return normally (no exception, no longjmp), and must not use the
/// handle that is at work. NULL means no callback.
pub type degseq_progress_fn = Option<
    unsafe extern "C" fn(user_data: *mut c_void, stage: *const c_char, fraction: f64) -> i32,
>;

/// A callback with its user data. Whoever builds one vouches that it may be called as documented.
#[derive(Clone, Copy)]
pub(super) struct Watcher(pub(super) degseq_progress_fn, pub(super) *mut c_void);

impl Watcher {
    pub(super) fn none() -> Self {
        Self(None, std::ptr::null_mut())
    }

    pub(super) fn control(self) -> Control<'static> {
        let Self(Some(callback), user_data) = self else { return Control::default() };
        Control::new(move |progress| {
            let stage = CString::new(progress.stage).unwrap_or_default();
            // SAFETY: the caller of the library vouches for its callback.
            match unsafe { callback(user_data, stage.as_ptr(), progress.fraction) } {
                0 => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        })
    }
}
